/* How many cores this process may keep busy. */
#pragma once

#include "base/base.h"

/* Those that the system lets it run on, or its share of them. At least 1. */
int btf_cores(void);

/* For one of several worker processes, before it starts a thread. */
void btf_cores_take_share(int workers);

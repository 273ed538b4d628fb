/* The error for a target that a finished figure does not have. */
#pragma once

#include "base/log.h"
#include "compose/target.h"

/* Fails unless some panel of some page shows the target. The error tells what is there instead. */
bool btf_target_check(const BtfTarget *target, const BtfScene *scene, BtfLog *log);

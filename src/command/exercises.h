/* The parameters of an exercise sheet. */
#pragma once

#include "command/options.h"
#include "figures/parameters.h"

/* Adds the rules and the seed to parameters that have their n. Refuses what no sheet can hold. */
bool btf_parameters_read_exercises(BtfParameters *parameters, BtfOptions *options, GError **error);

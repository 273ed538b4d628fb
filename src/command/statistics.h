/* The options of the statistics. */
#pragma once

#include "command/options.h"
#include "count/growth.h"

/* The orders of a table or plot, which takes no input and at most `most` of them. */
GArray *btf_statistics_orders(BtfOptions *options, int most, GError **error);

/* What btf_leaves_simulate gives for --simulate. `*seen` stays NULL without that option. */
bool btf_statistics_simulate(BtfOptions *options, BtfOrder order, int n, int **seen,
                             GError **error);

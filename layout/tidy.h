/* The tidy layout of Reingold and Tilford (1981), without recursion. */
#pragma once

#include "layout/plane.h"

/* The x of each node, in linear time. With `proposed` positions it keeps their leaves as far apart
   as they are, centres each parent, and moves subtrees further apart only where they then need
   it. */
double *btf_tidy_layout(const BtfPlaneTree *tree, const double *proposed);

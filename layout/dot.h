/* Graphviz's dot, in this process. */
#pragma once

#include "layout/plane.h"

/* The x that dot gives each node, or NULL with the reason. Calls take turns, as Graphviz is not
   thread-safe. */
double *btf_dot_layout(const BtfPlaneTree *tree, GError **error);

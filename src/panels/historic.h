/* Historic trees as panels, and binary search trees, which are drawn like them. */
#pragma once

#include "panels/skeleton.h"

/* H_step, with its vertices where they are in the skeleton's whole tree. `marks` may be NULL. */
BtfPanel *btf_historic_step_panel(BtfCanvas *canvas, const char *name, const BtfSkeleton *skeleton,
                                  const BtfMark *marks, int step);

/* A whole tree on a skeleton of its own. */
BtfPanel *btf_historic_panel(BtfCanvas *canvas, const char *name, const BtfHistoric *tree,
                             BtfSkeletonForm form, const BtfMark *marks);

/* The search tree of a permutation. Vertex j of `labels` is the node of its entry j. */
BtfPanel *btf_bst_panel(BtfCanvas *canvas, const char *name, const int *permutation, int count,
                        const BtfVertexLabels *labels);

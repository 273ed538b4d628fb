/* One B-tree as a panel. */
#pragma once

#include "core/btree.h"
#include "panels/canvas.h"
#include "tree/tree.h"

/* What stands for the keys, which are ranks. */
typedef struct {
    const char *const *names; /* by rank; NULL for the ranks themselves */
    bool dots;
} BtfKeyLabels;

/* `ranks` are those of the tree's keys among the names, or NULL if they are the same. */
BtfPanel *btf_btree_panel(BtfCanvas *canvas, const char *name, const BtfBtree *tree,
                          const int *ranks, BtfKeyLabels labels);

/* With `highlight` it marks what the tree's record tells of the last insertion: the new key, the
   halves of each split, and the keys that went up. */
BtfPanel *btf_live_tree_panel(BtfCanvas *canvas, const char *name, const BtfLiveTree *tree,
                              bool highlight, BtfKeyLabels labels);

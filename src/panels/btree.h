/* One B-tree as a panel. */
#pragma once

#include "core/btree.h"
#include "panels/canvas.h"
#include "tree/moment.h"

/* What stands for the keys, which are ranks, and where they are. */
typedef struct {
    const char *const *names; /* by rank; NULL for the ranks themselves */
    bool dots;
    BtfKeyPlaces places; /* leaves that hold all the keys are chained */
    int slots;           /* the cells of a full node, to draw them all and their pointers; or 0 */
} BtfKeyLabels;

/* `ranks` are those of the tree's keys among the names, or NULL if they are the same. */
BtfPanel *btf_btree_panel(BtfCanvas *canvas, const char *name, const BtfBtree *tree,
                          const int *ranks, BtfKeyLabels labels);

/* Marks the parts that are played. A node without keys is a box of one blank cell. */
BtfPanel *btf_moment_panel(BtfCanvas *canvas, const char *name, const BtfMoment *moment,
                           BtfKeyLabels labels);

/* One B-tree as a panel. */
#pragma once

#include "figures/canvas.h"

typedef struct {
    BtfShow show;
    const int *ranks;     /* of the tree's keys among the subject's; NULL if they are the same */
    const uint8_t *marks; /* of each key's cell, or NULL */
    const bool *halves;   /* whether each key's node is a half of a split, or NULL */
} BtfBtreeStyle;

BtfPanel *btf_btree_panel(BtfCanvas *canvas, const char *name, const BtfBtree *tree,
                          BtfBtreeStyle style);

/* What --labels says, or else `otherwise`. */
BtfShow btf_canvas_show(BtfCanvas *canvas, BtfShow otherwise);

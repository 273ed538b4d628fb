/* A sequence of blocks in rows of their own widths, perhaps round a tall companion. The result is
   an array of bands: blocks that go one below the other, and between which a page may end. */
#pragma once

#include "compose/block.h"

typedef struct {
    BtfBlock *const *blocks;
    int count;
    BtfBlock *companion;  /* or NULL. Rows run beside it, and then on beneath it */
    bool companion_first; /* whether it is read before them, and so stands left or above */
    int columns;          /* the blocks in each row; 0 for as many as suit */
    double aspect;        /* of the whole, width over height, where the composer has no box */
} BtfSequence;

GPtrArray *btf_sequence_bands(BtfComposer *composer, const BtfSequence *sequence);

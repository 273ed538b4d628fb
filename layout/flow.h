/* Boxes set in rows of their own widths, as words are in a paragraph. */
#pragma once

#include "layout/grid.h"

typedef struct {
    const BtfTile *tiles;
    int count;
    double width; /* of a row, which only a tile that stands alone may pass */
    double gap;   /* between tiles, and between rows */
} BtfFlow;

/* Breaks the rows so that the whole is low and they are evenly filled. Returns its size. If given,
   `row_end` gets the end of the row that starts at each tile, as far as one does. */
BtfPoint btf_flow_break(BtfFlow flow, int *row_end);

/* How many of the first tiles go into full rows that are no higher than `height` together. It stops
   at a tile that is wider than a row. */
int btf_flow_count_within(BtfFlow flow, double height);

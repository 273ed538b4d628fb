/* Boxes set out in rows. */
#pragma once

#include "base/geometry.h"

typedef struct {
    double width, height; /* the room that it needs */
    BtfPoint corner;      /* the top left of that room, once placed */
    double row_height;
} BtfTile;

/* Places tiles `columns` to a row, each centred in its column and at the top of its row. Returns
   the size of the whole. */
BtfPoint btf_grid_place(BtfTile *tiles, int count, int columns, double gap);

/* The number of columns that brings the whole nearest to `aspect`, width over height, without
   leaving the last row nearly empty. */
int btf_grid_columns(BtfTile *tiles, int count, double gap, double aspect);

/* Panels with their captions, nested in grids. The canvas owns the blocks, and making one places
   nothing, so a figure can weigh several arrangements of the same panels. */
#pragma once

#include "figures/canvas.h"

/* Where a panel goes in a row that is taller than it is. */
typedef enum {
    BTF_HANGS, /* at the top, with its caption at the foot */
    BTF_SINKS, /* with its caption at the foot */
    BTF_FLOATS /* with its caption in the middle */
} BtfStance;

typedef struct BtfBlock BtfBlock;
struct BtfBlock {
    double width, height;
    BtfPanel *panel; /* or NULL for a grid */
    BtfStance stance;
    int columns, count;
    double gap;
    BtfBlock *children[];
};

/* Measures a finished panel. `caption` is markup, or NULL. */
BtfBlock *btf_block_panel(BtfCanvas *canvas, BtfPanel *panel, const char *caption);

/* The same for a panel that is to be set out as if its ink filled `frame`, as frames are. */
BtfBlock *btf_block_framed(BtfCanvas *canvas, BtfPanel *panel, const char *caption, BtfBox frame);

/* Skips NULL children. */
BtfBlock *btf_block_grid(BtfCanvas *canvas, BtfBlock *const *children, int count, int columns);

#define BTF_BLOCKS(...) (BtfBlock *[]){__VA_ARGS__}, BTF_COUNT(((BtfBlock *[]){__VA_ARGS__}))
#define btf_block_row(canvas, ...) btf_block_grid((canvas), BTF_BLOCKS(__VA_ARGS__), G_MAXINT)
#define btf_block_stack(canvas, ...) btf_block_grid((canvas), BTF_BLOCKS(__VA_ARGS__), 1)

/* The columns that bring a grid near `aspect`, its width over its height. */
int btf_block_columns(BtfCanvas *canvas, BtfBlock *const *children, int count, double aspect);

/* Makes a page of `block`, with the user's caption below. */
void btf_canvas_add_page(BtfCanvas *canvas, BtfBlock *block);

/* Makes a page of panels whose origins are set and whose captions are not to be drawn. */
void btf_canvas_add_placed(BtfCanvas *canvas, const GPtrArray *panels);

/* Makes a page of one panel, whose caption is the user's. */
void btf_canvas_add_panel(BtfCanvas *canvas, BtfPanel *panel);

/* Sets blocks out in --columns, on as many pages as they need if the format has pages. */
void btf_canvas_add_sheet(BtfCanvas *canvas, const GPtrArray *blocks, int most_on_a_page);

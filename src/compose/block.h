/* Panels with their captions, nested in grids. The composer owns the blocks, and making one places
   nothing, so a figure can weigh several arrangements of the same panels. */
#pragma once

#include "compose/composer.h"
#include "layout/grid.h"

/* Where a block goes in a row that is taller than it is. */
typedef enum {
    BTF_ALIGN_TOP,
    BTF_ALIGN_ENDS, /* at the top, with its caption at the foot of the row unless that is far */
    BTF_ALIGN_MIDDLE,
} BtfAlignment;

typedef struct BtfBlock BtfBlock;
struct BtfBlock {
    double width, height;
    BtfAlignment alignment;
    BtfPanel *panel; /* which it owns until it is on a page; NULL for a grid */
    int columns, count;
    double gap;
    BtfBlock *children[];
};

/* Takes a finished panel over. `caption` is markup, or NULL. */
BtfBlock *btf_block_panel(BtfComposer *composer, BtfPanel *panel, const char *caption);

/* The same for a panel that is to be set out as if its ink filled `frame`, as frames are. It
   has been through btf_annotate_and_measure. */
BtfBlock *btf_block_framed(BtfComposer *composer, BtfPanel *panel, const char *caption,
                           BtfBox frame);

/* Skips NULL children. */
BtfBlock *btf_block_grid(BtfComposer *composer, BtfBlock *const *children, int count, int columns);

/* The same with a gap of the caller's. */
BtfBlock *btf_block_spaced(BtfComposer *composer, BtfBlock *const *children, int count, int columns,
                           double gap);

/* Two blocks that reach from the top of their row to its foot, if that is not too far. */
BtfBlock *btf_block_pillar(BtfComposer *composer, BtfBlock *upper, BtfBlock *lower);

/* An array of blocks, one below the other. */
BtfBlock *btf_block_bands(BtfComposer *composer, const GPtrArray *bands);

#define BTF_BLOCKS(...) (BtfBlock *[]){__VA_ARGS__}, BTF_COUNT(((BtfBlock *[]){__VA_ARGS__}))
#define btf_block_row(composer, ...) btf_block_grid((composer), BTF_BLOCKS(__VA_ARGS__), G_MAXINT)
#define btf_block_stack(composer, ...) btf_block_grid((composer), BTF_BLOCKS(__VA_ARGS__), 1)

/* The columns that bring a grid near `aspect`, its width over its height. */
int btf_block_columns(BtfComposer *composer, BtfBlock *const *children, int count, double aspect);

/* The factor by which a block passes the composer's room; at most 1 if it fits. */
double btf_block_excess(const BtfComposer *composer, const BtfBlock *block);

/* Tiles of the sizes of these blocks, for the caller to free. */
BtfTile *btf_block_sizes(BtfBlock *const *blocks, int count);

/* Where a grid's children go, for the caller to free. */
BtfTile *btf_block_tiles(const BtfBlock *grid);

void btf_block_free(BtfBlock *block);

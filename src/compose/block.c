#include "compose/block.h"

#include "compose/caption.h"

static BtfBlock *new_block(BtfComposer *composer, int children)
{
    BtfBlock *block = g_malloc0(sizeof *block + (gsize)children * sizeof(BtfBlock *));
    g_ptr_array_add(composer->blocks, block);
    return block;
}

void btf_block_free(BtfBlock *block)
{
    g_clear_pointer(&block->panel, btf_panel_free);
    g_free(block);
}

BtfBlock *btf_block_framed(BtfComposer *composer, BtfPanel *panel, const char *caption,
                           BtfBox frame)
{
    /* A silhouette has a caption already, which says what it is. */
    if (caption) {
        g_autofree char *both =
            g_strconcat(caption, *panel->caption ? ": " : "", panel->caption, NULL);
        panel->caption = btf_panel_keep(panel, both);
    }
    panel->ink = frame;
    BtfPoint below = btf_caption_size(composer, panel);
    BtfBlock *block = new_block(composer, 0);
    block->panel = panel;
    block->width = MAX(below.x, frame.right - frame.left);
    block->height = below.y + (frame.bottom - frame.top);
    return block;
}

BtfBlock *btf_block_panel(BtfComposer *composer, BtfPanel *panel, const char *caption)
{
    btf_panel_measure(panel, composer->theme, composer->notes);
    return btf_block_framed(composer, panel, caption, panel->ink);
}

static BtfTile *tiles_of(BtfBlock *const *children, int count)
{
    BtfTile *tiles = BTF_NEW(BtfTile, count);
    for (int i = 0; i < count; i++)
        tiles[i] = (BtfTile){.width = children[i]->width, .height = children[i]->height};
    return tiles;
}

BtfTile *btf_block_tiles(const BtfBlock *grid)
{
    BtfTile *tiles = tiles_of(grid->children, grid->count);
    btf_grid_place(tiles, grid->count, grid->columns, grid->gap);
    return tiles;
}

/* Groups stand further apart than their members. */
static double gap_between(const BtfTheme *theme, BtfBlock *const *children, int count)
{
    double gap = theme->panel_gap;
    for (int i = 0; i < count; i++)
        if (children[i]->count > 1)
            gap = MAX(gap, MIN(1.4 * children[i]->gap, 2 * theme->panel_gap));
    return gap;
}

BtfBlock *btf_block_grid(BtfComposer *composer, BtfBlock *const *children, int count, int columns)
{
    BtfBlock *block = new_block(composer, count);
    for (int i = 0; i < count; i++)
        if (children[i])
            block->children[block->count++] = children[i];
    if (block->count <= 1)
        return block->count ? block->children[0] : NULL;

    block->gap = gap_between(composer->theme, block->children, block->count);
    block->columns = MIN(columns, block->count);
    g_autofree BtfTile *tiles = tiles_of(block->children, block->count);
    BtfPoint size = btf_grid_place(tiles, block->count, block->columns, block->gap);
    block->width = size.x;
    block->height = size.y;
    return block;
}

int btf_block_columns(BtfComposer *composer, BtfBlock *const *children, int count, double aspect)
{
    g_autofree BtfTile *tiles = tiles_of(children, count);
    return btf_grid_columns(tiles, count, composer->theme->panel_gap, aspect);
}

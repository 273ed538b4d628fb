#include "compose/block.h"

#include "compose/annotations.h"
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
    bool is_users_own = caption == composer->caption;
    if (caption && !is_users_own && btf_composer_drops_caption(composer))
        caption = NULL;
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
    btf_annotate_and_measure(composer, panel);
    return btf_block_framed(composer, panel, caption, panel->ink);
}

double btf_block_excess(const BtfComposer *composer, const BtfBlock *block)
{
    return MAX(block->width / composer->room.x, block->height / composer->room.y);
}

BtfTile *btf_block_sizes(BtfBlock *const *blocks, int count)
{
    BtfTile *tiles = BTF_NEW(BtfTile, count);
    for (int i = 0; i < count; i++)
        tiles[i] = (BtfTile){.width = blocks[i]->width, .height = blocks[i]->height};
    return tiles;
}

BtfTile *btf_block_tiles(const BtfBlock *grid)
{
    BtfTile *tiles = btf_block_sizes(grid->children, grid->count);
    BtfPoint size = btf_grid_place(tiles, grid->count, grid->columns, grid->gap);
    for (int i = 0; i < grid->count; i++)
        tiles[i].corner.x += (grid->width - size.x) / 2;
    return tiles;
}

/* Groups stand further apart than their members. */
static double gap_between(const BtfTheme *theme, BtfBlock *const *children, int count)
{
    double gap = theme->panel_gap;
    for (int i = 0; i < count; i++)
        if (children[i] && children[i]->count > 1)
            gap = MAX(gap, MIN(1.4 * children[i]->gap, 2 * theme->panel_gap));
    return gap;
}

BtfBlock *btf_block_grid(BtfComposer *composer, BtfBlock *const *children, int count, int columns)
{
    double gap = gap_between(composer->theme, children, count);
    return btf_block_spaced(composer, children, count, columns, gap);
}

BtfBlock *btf_block_pillar(BtfComposer *composer, BtfBlock *upper, BtfBlock *lower)
{
    BtfBlock *pillar = btf_block_stack(composer, upper, lower);
    pillar->alignment = BTF_ALIGN_ENDS;
    return pillar;
}

BtfBlock *btf_block_bands(BtfComposer *composer, const GPtrArray *bands)
{
    return btf_block_spaced(composer, (BtfBlock *const *)bands->pdata, BTF_LEN(bands), 1,
                            composer->theme->panel_gap);
}

BtfBlock *btf_block_spaced(BtfComposer *composer, BtfBlock *const *children, int count, int columns,
                           double gap)
{
    BtfBlock *block = new_block(composer, count);
    for (int i = 0; i < count; i++)
        if (children[i])
            block->children[block->count++] = children[i];
    if (block->count <= 1)
        return block->count ? block->children[0] : NULL;

    block->gap = gap;
    block->columns = MIN(columns, block->count);
    g_autofree BtfTile *tiles = btf_block_sizes(block->children, block->count);
    BtfPoint size = btf_grid_place(tiles, block->count, block->columns, block->gap);
    block->width = size.x;
    block->height = size.y;
    return block;
}

int btf_block_columns(BtfComposer *composer, BtfBlock *const *children, int count, double aspect)
{
    g_autofree BtfTile *tiles = btf_block_sizes(children, count);
    return btf_grid_columns(tiles, count, composer->theme->panel_gap, aspect);
}

#include "compose/page.h"

#include "compose/caption.h"

#define SHEET_ASPECT 1.4
#define PAGE_AREA 1.4e6 /* square points: about a sheet of A2 */
#define MOST_SPREAD 1   /* gaps that two rows of a grid move apart by */
#define MOST_PILLAR_SPREAD 6

static void put_on_page(BtfComposer *composer, BtfPanel *panel)
{
    const BtfScene *scene = composer->scene;
    g_ptr_array_add(BTF_PAGE(scene, scene->pages->len - 1)->panels, panel);
}

static void place_panel(BtfComposer *composer, BtfBlock *block, BtfPoint corner, double slack)
{
    static const double share_above[] = {
        [BTF_ALIGN_TOP] = 0, [BTF_ALIGN_ENDS] = 0, [BTF_ALIGN_MIDDLE] = 0.5};
    BtfPanel *panel = g_steal_pointer(&block->panel);
    double middle = (panel->ink.left + panel->ink.right) / 2;
    panel->origin.x = corner.x + block->width / 2 - middle;
    panel->origin.y = corner.y - panel->ink.top + share_above[block->alignment] * slack;
    bool drops = block->alignment == BTF_ALIGN_ENDS;
    btf_caption_draw(composer, panel, drops ? btf_caption_drop(composer, slack) : 0);
    put_on_page(composer, panel);
}

/* `slack` is the height that the block has beyond its own. A grid spreads its rows over some of
   it, and is centred in the rest unless it is to line up with its neighbours. */
static void place(BtfComposer *composer, BtfBlock *block, BtfPoint corner, double slack)
{
    if (block->panel) {
        place_panel(composer, block, corner, slack);
        return;
    }
    int gaps = (block->count - 1) / block->columns;
    bool is_pillar = block->alignment == BTF_ALIGN_ENDS;
    double most = (is_pillar ? MOST_PILLAR_SPREAD : MOST_SPREAD) * block->gap;
    double spread = gaps ? MIN(slack / gaps, most) : 0;
    double rest = slack - gaps * spread;
    if (!is_pillar)
        corner.y += rest / 2;

    g_autofree BtfTile *tiles = btf_block_tiles(block);
    for (int i = 0; i < block->count; i++) {
        int row = i / block->columns;
        BtfPoint at = {corner.x + tiles[i].corner.x, corner.y + tiles[i].corner.y + row * spread};
        place(composer, block->children[i], at, tiles[i].row_height - tiles[i].height);
    }
}

static void add_title(BtfComposer *composer, BtfBox above)
{
    if (!composer->caption)
        return;
    BtfPanel *title = btf_panel_new("caption");
    title->is_title = true;
    BtfBox frame = {.left = above.left, .right = above.right};
    BtfBlock *block = btf_block_framed(composer, title, composer->caption, frame);
    BtfPoint corner = {(above.left + above.right - block->width) / 2,
                       above.bottom + composer->theme->caption_gap / 2};
    place(composer, block, corner, 0);
    btf_panel_measure(title, composer->theme, NULL);
}

void btf_compose_page(BtfComposer *composer, BtfBlock *block)
{
    btf_scene_add_page(composer->scene);
    place(composer, block, (BtfPoint){0, 0}, 0);
    add_title(composer, (BtfBox){0, 0, block->width, block->height});
}

/* The end of the rows from `first` on that one page has room for. */
static int page_end(const BtfComposer *composer, BtfBlock *const *blocks, int first, int count,
                    int columns, double gap)
{
    if (!composer->paged)
        return count;
    double top = 0;
    for (int start = first; start < count; start += columns) {
        double height = 0;
        for (int i = start; i < MIN(start + columns, count); i++)
            height = MAX(height, blocks[i]->height);
        if (start > first && top + height > composer->room.y)
            return start;
        top += height + gap;
    }
    return count;
}

/* Pages are cropped alike, so each is centred on the same line. */
static void compose_rows(BtfComposer *composer, BtfBlock *const *blocks, int count, int columns,
                         double gap)
{
    for (int first = 0, end; first < count; first = end) {
        end = page_end(composer, blocks, first, count, columns, gap);
        BtfBlock *block = btf_block_spaced(composer, blocks + first, end - first, columns, gap);
        btf_scene_add_page(composer->scene);
        place(composer, block, (BtfPoint){-block->width / 2, 0}, 0);
        add_title(composer, (BtfBox){-block->width / 2, 0, block->width / 2, block->height});
    }
}

void btf_compose_bands(BtfComposer *composer, const GPtrArray *bands)
{
    compose_rows(composer, (BtfBlock *const *)bands->pdata, BTF_LEN(bands), 1,
                 composer->theme->panel_gap);
}

void btf_compose_panel(BtfComposer *composer, BtfPanel *panel)
{
    btf_scene_add_page(composer->scene);
    place(composer, btf_block_panel(composer, panel, composer->caption), (BtfPoint){0, 0}, 0);
}

void btf_compose_finished(BtfComposer *composer, const GPtrArray *panels)
{
    btf_scene_add_page(composer->scene);
    BtfBox ink = BTF_EMPTY_BOX;
    for (int i = 0; i < BTF_LEN(panels); i++) {
        BtfPanel *panel = panels->pdata[i];
        btf_box_join(&ink, panel->ink, panel->origin);
        put_on_page(composer, panel);
    }
    add_title(composer, ink);
}

void btf_compose_placed(BtfComposer *composer, const GPtrArray *panels)
{
    for (int i = 0; i < BTF_LEN(panels); i++)
        btf_panel_measure(panels->pdata[i], composer->theme, composer->notes);
    btf_compose_finished(composer, panels);
}

/* The usual number if the whole then fits, and otherwise the fewest that give the fewest rows. */
static int columns_in_box(BtfComposer *composer, BtfBlock *const *blocks, int count)
{
    int usual = btf_block_columns(composer, blocks, count, SHEET_ASPECT);
    if (btf_block_excess(composer, btf_block_grid(composer, blocks, count, usual)) <= 1)
        return usual;
    int most = 1;
    while (most < count &&
           btf_block_grid(composer, blocks, count, most + 1)->width <= composer->room.x)
        most++;
    int rows = (count + most - 1) / most;
    return (count + rows - 1) / rows;
}

static void compose_sheet_in_box(BtfComposer *composer, BtfBlock *const *blocks, int count,
                                 int columns)
{
    composer->rearranges = true;
    if (columns == 0)
        columns = columns_in_box(composer, blocks, count);
    double gap = btf_block_grid(composer, blocks, count, columns)->gap;
    compose_rows(composer, blocks, count, columns, gap);
}

void btf_compose_sheet(BtfComposer *composer, const GPtrArray *blocks, int columns,
                       int most_on_a_page)
{
    BtfBlock *const *all = (BtfBlock *const *)blocks->pdata;
    int count = BTF_LEN(blocks), on_a_page = count;
    if (btf_composer_has_box(composer)) {
        compose_sheet_in_box(composer, all, count, columns);
        return;
    }
    if (composer->paged) {
        double area = all[0]->width * all[0]->height + 1;
        on_a_page = CLAMP((int)(PAGE_AREA / area), 1, most_on_a_page);
    }
    if (columns == 0)
        columns = btf_block_columns(composer, all, MIN(on_a_page, count), SHEET_ASPECT);
    if (on_a_page < count)
        on_a_page = columns * MAX(1, on_a_page / columns);
    for (int first = 0; first < count; first += on_a_page) {
        int here = MIN(on_a_page, count - first);
        btf_compose_page(composer, btf_block_grid(composer, all + first, here, columns));
    }
}

#include "figures/block.h"

#include "layout/grid.h"

/* As shares of the caption's size. */
#define ASCENT 0.75
#define DESCENT 0.25
#define LEADING 1.25
#define SHORTEST_WRAPPED 30

#define SHEET_ASPECT 1.4
#define PAGE_AREA 1.4e6 /* square points: about a sheet of A2 */

static BtfBlock *new_block(BtfCanvas *canvas, int children)
{
    BtfBlock *block = g_malloc0(sizeof *block + (gsize)children * sizeof(BtfBlock *));
    g_ptr_array_add(canvas->blocks, block);
    return block;
}

/* Breaks a caption at spaces outside its mathematics. */
static GPtrArray *wrap(BtfCanvas *canvas, const char *caption, double room, double *width)
{
    GPtrArray *lines = g_ptr_array_new_with_free_func(g_free);
    double size = canvas->theme->caption_size;
    room = MAX(room, SHORTEST_WRAPPED * size);
    *width = 0;
    for (const char *first = caption; *first;) {
        g_autofree char *line = NULL;
        double line_width = 0;
        bool mathematics = false;
        for (const char *at = first; at == first || at[-1]; at++) {
            mathematics ^= *at == '$' && (at == caption || at[-1] != '\\');
            if (*at && (*at != ' ' || mathematics))
                continue;
            g_autofree char *longer = g_strndup(first, (gsize)(at - first));
            double longer_width =
                btf_text_measure(canvas->theme, (BtfLine){longer, true, size}, canvas->notes).width;
            if (line && *line && longer_width > room)
                break;
            g_free(line);
            line = g_steal_pointer(&longer);
            line_width = longer_width;
        }
        first += strlen(line);
        first += *first == ' ';
        *width = MAX(*width, line_width);
        g_ptr_array_add(lines, g_steal_pointer(&line));
    }
    return lines;
}

static GPtrArray *caption_lines(BtfCanvas *canvas, const BtfPanel *panel, double *width)
{
    return wrap(canvas, panel->caption, panel->ink.right - panel->ink.left, width);
}

BtfBlock *btf_block_framed(BtfCanvas *canvas, BtfPanel *panel, const char *caption, BtfBox frame)
{
    /* A silhouette has a caption already, which says what it is. */
    if (caption) {
        g_autofree char *both =
            g_strconcat(caption, *panel->caption ? ": " : "", panel->caption, NULL);
        panel->caption = btf_panel_keep(panel, both);
    }
    panel->ink = frame;
    BtfBlock *block = new_block(canvas, 0);
    g_autoptr(GPtrArray) lines = caption_lines(canvas, panel, &block->width);
    if (lines->len > 0)
        block->height =
            canvas->theme->caption_gap +
            canvas->theme->caption_size * (ASCENT + DESCENT + LEADING * (lines->len - 1));
    block->panel = panel;
    block->width = MAX(block->width, frame.right - frame.left);
    block->height += frame.bottom - frame.top;
    return block;
}

BtfBlock *btf_block_panel(BtfCanvas *canvas, BtfPanel *panel, const char *caption)
{
    btf_panel_measure(panel, canvas->theme, canvas->notes);
    return btf_block_framed(canvas, panel, caption, panel->ink);
}

static BtfTile *tiles_of(BtfBlock *const *children, int count)
{
    BtfTile *tiles = BTF_NEW(BtfTile, count);
    for (int i = 0; i < count; i++)
        tiles[i] = (BtfTile){.width = children[i]->width, .height = children[i]->height};
    return tiles;
}

BtfBlock *btf_block_grid(BtfCanvas *canvas, BtfBlock *const *children, int count, int columns)
{
    BtfBlock *block = new_block(canvas, count);
    block->gap = canvas->theme->panel_gap;
    for (int i = 0; i < count; i++) {
        if (!children[i])
            continue;
        block->children[block->count++] = children[i];
        if (children[i]->count > 1)
            block->gap = MAX(block->gap, MIN(1.4 * children[i]->gap, 2 * canvas->theme->panel_gap));
    }
    if (block->count <= 1)
        return block->count ? block->children[0] : NULL;
    block->columns = MIN(columns, block->count);
    g_autofree BtfTile *tiles = tiles_of(block->children, block->count);
    BtfPoint size = btf_grid_place(tiles, block->count, block->columns, block->gap);
    block->width = size.x;
    block->height = size.y;
    return block;
}

int btf_block_columns(BtfCanvas *canvas, BtfBlock *const *children, int count, double aspect)
{
    g_autofree BtfTile *tiles = tiles_of(children, count);
    return btf_grid_columns(tiles, count, canvas->theme->panel_gap, aspect);
}

static void put_on_page(BtfCanvas *canvas, BtfPanel *panel)
{
    guint index = 0;
    g_ptr_array_find(canvas->loose_panels, panel, &index);
    g_ptr_array_steal_index(canvas->loose_panels, index);
    g_ptr_array_add(BTF_PAGE(canvas->scene, canvas->scene->pages->len - 1)->panels, panel);
}

static void place_panel(BtfCanvas *canvas, const BtfBlock *block, BtfPoint corner, double slack)
{
    BtfPanel *panel = block->panel;
    BtfBox frame = panel->ink;
    double middle = (frame.left + frame.right) / 2, size = canvas->theme->caption_size, width;
    panel->origin = (BtfPoint){corner.x + block->width / 2 - middle,
                               corner.y - frame.top +
                                   (block->stance == BTF_SINKS    ? slack
                                    : block->stance == BTF_FLOATS ? slack / 2
                                                                  : 0)};
    double baseline = frame.bottom + (block->stance == BTF_HANGS ? slack : 0) +
                      canvas->theme->caption_gap + ASCENT * size;
    g_autoptr(GPtrArray) lines = caption_lines(canvas, panel, &width);
    for (int i = 0; i < BTF_LEN(lines); i++) {
        BtfText text = {
            {lines->pdata[i], true, size}, {middle, baseline + i * LEADING * size}, 0.5, false};
        btf_panel_add_text(panel, text);
        btf_box_join(&panel->ink, btf_text_ink(&text, canvas->theme, NULL), (BtfPoint){0, 0});
    }
    put_on_page(canvas, panel);
}

/* `slack` is the height that the block has beyond its own. A grid spreads its rows over some of
   it, and is centred in the rest unless it sinks. */
static void place(BtfCanvas *canvas, const BtfBlock *block, BtfPoint corner, double slack)
{
    if (block->panel) {
        place_panel(canvas, block, corner, slack);
        return;
    }
    g_autofree BtfTile *tiles = tiles_of(block->children, block->count);
    btf_grid_place(tiles, block->count, block->columns, block->gap);
    int gaps = (block->count - 1) / block->columns;
    double spread = gaps ? MIN(slack / gaps, 4 * block->gap / gaps) : 0;
    corner.y += (slack - gaps * spread) / (block->stance == BTF_SINKS ? 1 : 2);
    for (int i = 0; i < block->count; i++) {
        int row = i / block->columns;
        BtfPoint at = {corner.x + tiles[i].corner.x, corner.y + tiles[i].corner.y + row * spread};
        place(canvas, block->children[i], at, tiles[i].row_height - tiles[i].height);
    }
}

static void add_title(BtfCanvas *canvas, BtfBox above)
{
    if (!canvas->caption)
        return;
    BtfPanel *title = btf_canvas_panel(canvas, "caption");
    title->is_title = true;
    BtfBlock *block =
        btf_block_framed(canvas, title, canvas->caption, (BtfBox){above.left, 0, above.right, 0});
    place(canvas, block,
          (BtfPoint){(above.left + above.right - block->width) / 2,
                     above.bottom + canvas->theme->caption_gap / 2},
          0);
    btf_panel_measure(title, canvas->theme, NULL);
}

void btf_canvas_add_page(BtfCanvas *canvas, BtfBlock *block)
{
    btf_scene_add_page(canvas->scene);
    place(canvas, block, (BtfPoint){0, 0}, 0);
    add_title(canvas, (BtfBox){0, 0, block->width, block->height});
}

void btf_canvas_add_placed(BtfCanvas *canvas, const GPtrArray *panels)
{
    btf_scene_add_page(canvas->scene);
    BtfBox ink = BTF_EMPTY_BOX;
    for (int i = 0; i < BTF_LEN(panels); i++) {
        BtfPanel *panel = panels->pdata[i];
        btf_panel_measure(panel, canvas->theme, canvas->notes);
        btf_box_join(&ink, panel->ink, panel->origin);
        put_on_page(canvas, panel);
    }
    add_title(canvas, ink);
}

void btf_canvas_add_panel(BtfCanvas *canvas, BtfPanel *panel)
{
    btf_scene_add_page(canvas->scene);
    place(canvas, btf_block_panel(canvas, panel, canvas->caption), (BtfPoint){0, 0}, 0);
}

void btf_canvas_add_sheet(BtfCanvas *canvas, const GPtrArray *blocks, int most_on_a_page)
{
    BtfBlock *const *all = (BtfBlock *const *)blocks->pdata;
    int count = BTF_LEN(blocks), each = count;
    if (canvas->paged)
        each = CLAMP((int)(PAGE_AREA / (all[0]->width * all[0]->height + 1)), 1, most_on_a_page);
    int columns = btf_block_columns(canvas, all, MIN(each, count), SHEET_ASPECT);
    columns = btf_options_int(canvas->options, BTF_OPT_COLUMNS, columns);
    if (each < count)
        each = columns * MAX(1, each / columns);
    for (int first = 0; first < count; first += each)
        btf_canvas_add_page(canvas,
                            btf_block_grid(canvas, all + first, MIN(each, count - first), columns));
}

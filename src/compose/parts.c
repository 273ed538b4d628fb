#include "compose/parts.h"

#include "compose/caption.h"
#include "compose/page.h"

#define GAP 1.5              /* between parts, in usual gaps */
#define GROUP_GAP 2.4        /* the same if one has several panels */
#define SIGN_GAP 0.7         /* on each side of a sign */
#define SIGN_SIZE 1.3        /* in caption sizes */
#define NARROWEST_CAPTION 13 /* in caption sizes: below a narrower part it wraps at this width */
#define MATH_AXIS 0.25       /* the middle of a sign above its baseline, as a share of its size */

/* Where a part goes. */
typedef struct {
    BtfBox picture;
    double drop;       /* of its caption, to be in line with the others */
    double sign_level; /* of all signs in its row */
} Place;

static const BtfPage *page_of(const BtfPartRows *rows, int part)
{
    return BTF_PAGE(rows->parts[part].scene, 0);
}

static char *caption_of(BtfComposer *composer, const BtfPartRows *rows, int part)
{
    const char *own = rows->parts[part].caption;
    if (btf_composer_drops_caption(composer))
        return g_strdup(own ? own : "");
    g_autofree char *letter = btf_composer_letter(composer, part);
    return g_strdup_printf("(%s)%s%s", letter, own ? " " : "", own ? own : "");
}

/* A composer that wraps captions for a part of this width. */
static BtfComposer narrowed(const BtfComposer *composer, double width)
{
    BtfComposer narrow = *composer;
    narrow.room.x =
        MIN(composer->room.x, MAX(width, NARROWEST_CAPTION * composer->theme->caption_size));
    narrow.box = narrow.room;
    return narrow;
}

BtfPoint btf_part_size(BtfComposer *composer, const BtfPartRows *rows, int part)
{
    const BtfPage *page = page_of(rows, part);
    g_autofree char *caption = caption_of(composer, rows, part);
    BtfComposer narrow = narrowed(composer, page->width);
    BtfPoint below = btf_caption_size(&narrow, &(BtfPanel){.caption = caption});
    return (BtfPoint){MAX(page->width, below.x), page->height + below.y};
}

static BtfLine sign_line(const BtfComposer *composer, const BtfPartRows *rows)
{
    return (BtfLine){rows->sign, true, SIGN_SIZE * composer->theme->caption_size};
}

static double sign_width(const BtfComposer *composer, const BtfPartRows *rows)
{
    return btf_text_measure(composer->theme, sign_line(composer, rows), composer->notes).width;
}

static double gap_of(const BtfComposer *composer, const BtfPartRows *rows)
{
    double usual = composer->theme->panel_gap;
    if (rows->sign)
        return sign_width(composer, rows) + 2 * SIGN_GAP * usual;
    for (int i = 0; i < rows->count; i++)
        if (page_of(rows, i)->panels->len > 1)
            return GROUP_GAP * usual;
    return GAP * usual;
}

/* The room on the right for the signs that lead on to further rows. */
static double tail_of(const BtfComposer *composer, const BtfPartRows *rows)
{
    if (!rows->sign || rows->columns >= rows->count)
        return 0;
    return sign_width(composer, rows) + SIGN_GAP * composer->theme->panel_gap;
}

double btf_parts_overhead(BtfComposer *composer, const BtfPartRows *rows, int count)
{
    return tail_of(composer, rows) + (count - 1) * gap_of(composer, rows);
}

/* How far below the top of a page its highest root is; 0 if it shows no tree. */
static double root_depth(const BtfPage *page)
{
    double depth = HUGE_VAL;
    for (int i = 0; i < BTF_LEN(page->panels); i++) {
        const BtfPanel *panel = page->panels->pdata[i];
        if (!panel->silhouette && panel->nodes->len > 0)
            depth = MIN(depth, panel->origin.y + BTF_NODE(panel, 0)->centre.y);
    }
    return isinf(depth) ? 0 : depth;
}

/* Places the parts from `first` to `end` down from `top`, and returns the bottom of the row. */
static double place_down(const BtfPartRows *rows, const BtfTile *sizes, Place *places, int first,
                         int end, double top)
{
    double roots = top, foot = top, lowest_top = top, highest_bottom = HUGE_VAL;
    for (int i = first; i < end; i++)
        roots = fmax(roots, top + root_depth(page_of(rows, i)));
    for (int i = first; i < end; i++) {
        const BtfPage *page = page_of(rows, i);
        places[i].picture.top = roots - root_depth(page);
        places[i].picture.bottom = places[i].picture.top + page->height;
        foot = MAX(foot, places[i].picture.bottom);
        lowest_top = MAX(lowest_top, places[i].picture.top);
        highest_bottom = MIN(highest_bottom, places[i].picture.bottom);
    }
    double bottom = foot;
    for (int i = first; i < end; i++) {
        places[i].drop = foot - places[i].picture.bottom;
        places[i].sign_level = (lowest_top + highest_bottom) / 2;
        bottom = fmax(bottom, places[i].picture.top + places[i].drop + sizes[i].height);
    }
    return bottom;
}

/* Parts stand in columns if there is room for that, unless signs lead on to a shorter last row.
   Otherwise each row is centred on x = 0. Returns the width of the widest row. */
static double place_across(BtfComposer *composer, const BtfPartRows *rows, BtfTile *sizes,
                           Place *places)
{
    double gap = gap_of(composer, rows), tail = tail_of(composer, rows);
    double widest = btf_grid_place(sizes, rows->count, rows->columns, gap).x;
    bool is_ragged = rows->sign && rows->count % rows->columns != 0;
    if (is_ragged || tail + widest > composer->room.x) {
        widest = 0;
        for (int first = 0; first < rows->count; first += rows->columns) {
            int count = MIN(rows->columns, rows->count - first);
            double width = btf_grid_place(sizes + first, count, count, gap).x;
            for (int i = first; i < first + count; i++)
                sizes[i].corner.x -= width / 2;
            widest = MAX(widest, width);
        }
    }
    for (int i = 0; i < rows->count; i++) {
        double width = page_of(rows, i)->width;
        places[i].picture.left = sizes[i].corner.x + (sizes[i].width - width) / 2;
        places[i].picture.right = places[i].picture.left + width;
    }
    return tail + widest;
}

static BtfPoint place_all(BtfComposer *composer, const BtfPartRows *rows, Place *places)
{
    g_autofree BtfTile *sizes = BTF_NEW(BtfTile, rows->count);
    for (int i = 0; i < rows->count; i++) {
        BtfPoint size = btf_part_size(composer, rows, i);
        sizes[i] = (BtfTile){.width = size.x, .height = size.y};
    }
    double gap = composer->theme->panel_gap, bottom = -gap;
    for (int first = 0; first < rows->count; first += rows->columns) {
        int end = MIN(first + rows->columns, rows->count);
        bottom = place_down(rows, sizes, places, first, end, bottom + gap);
    }
    return (BtfPoint){place_across(composer, rows, sizes, places), bottom};
}

BtfPoint btf_parts_size(BtfComposer *composer, const BtfPartRows *rows)
{
    g_autofree Place *places = BTF_NEW(Place, rows->count);
    return place_all(composer, rows, places);
}

/* Midway between two pictures, or at the end of a row, level with what the row has side by side. */
static BtfPoint sign_centre(const BtfComposer *composer, const BtfPartRows *rows,
                            const Place *places, int part)
{
    BtfBox after = places[part].picture, before = places[part - 1].picture;
    double level = places[part - 1].sign_level;
    if (part % rows->columns == 0)
        return (BtfPoint){before.right + tail_of(composer, rows) - sign_width(composer, rows) / 2,
                          level};
    return (BtfPoint){(before.right + after.left) / 2, level};
}

static BtfPanel *sign_panel(const BtfComposer *composer, const BtfPartRows *rows, BtfPoint centre)
{
    BtfPanel *panel = btf_panel_new("sign");
    BtfLine line = sign_line(composer, rows);
    panel->caption = btf_panel_keep(panel, rows->sign);
    panel->origin = centre;
    btf_panel_add_text(panel,
                       (BtfText){.line = line, .at = {0, MATH_AXIS * line.size}, .align = 0.5});
    btf_panel_measure(panel, composer->theme, composer->notes);
    return panel;
}

/* A lone panel without a caption gets the part's. Otherwise that is a panel before the others. */
static void add_caption(const BtfComposer *composer, GPtrArray *panels, const char *caption,
                        const Place *place)
{
    BtfBox picture = place->picture;
    BtfPanel *panel = panels->pdata[0];
    if (panels->len > 1 || *panel->caption) {
        panel = btf_panel_new("caption");
        panel->is_heading = true;
        panel->origin = (BtfPoint){(picture.left + picture.right) / 2, picture.bottom};
        g_ptr_array_insert(panels, 0, panel);
    }
    panel->caption = btf_panel_keep(panel, caption);
    BtfComposer narrow = narrowed(composer, picture.right - picture.left);
    btf_caption_draw(&narrow, panel, place->drop);
    if (panel->is_heading)
        btf_panel_measure(panel, composer->theme, NULL);
}

static void add_part(BtfComposer *composer, const BtfPartRows *rows, const Place *places, int part,
                     GPtrArray *all)
{
    GPtrArray *panels = page_of(rows, part)->panels;
    for (int i = 0; i < BTF_LEN(panels); i++) {
        BtfPanel *panel = panels->pdata[i];
        panel->origin.x += places[part].picture.left;
        panel->origin.y += places[part].picture.top;
    }
    g_autofree char *caption = caption_of(composer, rows, part);
    if (*caption)
        add_caption(composer, panels, caption, &places[part]);
    if (rows->sign && part > 0)
        g_ptr_array_insert(panels, 0,
                           sign_panel(composer, rows, sign_centre(composer, rows, places, part)));

    g_autofree char *letter = btf_composer_letter(composer, part);
    gsize count;
    g_autofree void **taken = g_ptr_array_steal(panels, &count);
    for (gsize i = 0; i < count; i++) {
        BtfPanel *panel = taken[i];
        g_autofree char *name = g_strconcat(letter, "-", panel->name, NULL);
        panel->name = btf_panel_keep(panel, name);
        g_ptr_array_add(all, panel);
    }
}

void btf_compose_parts(BtfComposer *composer, const BtfPartRows *rows)
{
    g_autofree Place *places = BTF_NEW(Place, rows->count);
    place_all(composer, rows, places);
    g_autoptr(GPtrArray) all = g_ptr_array_new();
    for (int part = 0; part < rows->count; part++)
        add_part(composer, rows, places, part, all);
    btf_compose_finished(composer, all);
}

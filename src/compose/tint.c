#include "compose/tint.h"

#include "compose/palette.h"

#define RING 0.4          /* its width in label sizes, half of which lies under the node */
#define BAND_CONTRAST 2.2 /* with the edge on it */
#define OUTER_BAND 1.7    /* in widths of the band that it lies beneath */

static BtfPen ring_of(const BtfTheme *theme, const BtfStyle *style, BtfPaint paint)
{
    return (BtfPen){.paint = paint, .width = style->pen.width + RING * theme->font_size};
}

static bool has_fill_of_mark(const BtfStyle *style)
{
    return style->fill == BTF_MARK_FILL || style->fill == BTF_SPLIT_FILL ||
           style->fill >= BTF_OWN_COLOUR;
}

/* What is tinted: a node, or one of its cells. */
typedef struct {
    BtfPoint centre, half;
    bool is_round;
} Outline;

static Outline outline_of(const BtfNode *node, int cell)
{
    Outline outline = {node->centre, {node->width / 2, node->height / 2}, node->kind != BTF_BOX};
    if (cell != BTF_NONE) {
        outline.half.x = btf_cell_width(node) / 2;
        outline.centre = btf_node_cell(node, cell);
    }
    return outline;
}

static bool has_shape_from(const BtfPanel *panel, BtfPoint start)
{
    for (int i = 0; i < BTF_LEN(panel->shapes); i++) {
        const BtfShape *shape = BTF_SHAPE(panel, i);
        const BtfPoint *first = BTF_POINTS(panel, shape->first_point);
        if (shape->behind && first->x == start.x && first->y == start.y)
            return true;
    }
    return false;
}

/* A style has one ring. Further ones are shapes, each outside those before it. */
static void add_outer_ring(BtfPanel *panel, Outline outline, double offset, BtfPen pen)
{
    enum { STEPS = 48 }; /* a multiple of 8, to meet the corners of a box */
    BtfPoint points[STEPS + 2];
    do {
        for (int i = 0; i < BTF_COUNT(points); i++) {
            double x = cos(2 * G_PI * i / STEPS), y = sin(2 * G_PI * i / STEPS);
            double stretch = outline.is_round ? 1 : 1 / fmax(fabs(x), fabs(y));
            points[i].x = outline.centre.x + stretch * x * (outline.half.x + offset);
            points[i].y = outline.centre.y + stretch * y * (outline.half.y + offset);
        }
        offset += pen.width;
    } while (has_shape_from(panel, points[0]));
    BtfShape ring = {.kind = BTF_POLYLINE,
                     .stroke = pen.paint,
                     .width = pen.width,
                     .points = BTF_COUNT(points),
                     .behind = true};
    btf_panel_add_shape(panel, ring, points);
}

static void add_ring(BtfPanel *panel, const BtfTheme *theme, Outline outline, BtfStyle *style,
                     BtfPaint paint)
{
    BtfPen outer = {.paint = paint, .width = RING * theme->font_size / 2};
    if (!style->halo.paint)
        style->halo = ring_of(theme, style, paint);
    else if (style->halo.paint != paint)
        add_outer_ring(panel, outline, (style->halo.width + outer.width) / 2, outer);
}

static BtfStyleId tinted(BtfPanel *panel, const BtfTheme *theme, Outline outline, BtfStyle style,
                         BtfTint tint, bool shows_fill)
{
    if (shows_fill) {
        if (has_fill_of_mark(&style) && style.fill != tint.paint)
            add_ring(panel, theme, outline, &style, style.fill);
        style.fill = tint.paint;
        style.text = btf_text_paint_on(theme, tint.paint);
    } else {
        add_ring(panel, theme, outline, &style, tint.paint);
    }
    style.mark = tint.mark;
    return btf_panel_style(panel, style);
}

static bool shows_own_fill(const BtfPanel *panel, const BtfNode *node)
{
    if (node->kind != BTF_BOX)
        return BTF_STYLE(panel, node->style)->fill != BTF_OUTLINE;
    for (int i = 0; i < node->labels; i++)
        if (!btf_cell_own_style(panel, node, i))
            return true;
    return node->has_pointers;
}

void btf_tint_node(BtfPanel *panel, const BtfTheme *theme, int node, BtfTint tint)
{
    BtfNode *own = BTF_NODE(panel, node);
    own->style = tinted(panel, theme, outline_of(own, BTF_NONE), *BTF_STYLE(panel, own->style),
                        tint, shows_own_fill(panel, own));
}

void btf_tint_cell(BtfPanel *panel, const BtfTheme *theme, int node, int cell, BtfTint tint)
{
    const BtfNode *box = BTF_NODE(panel, node);
    BtfStyle style = *btf_cell_style(panel, box, cell);
    if (!btf_cell_own_style(panel, box, cell) && box->labels > 1) {
        /* The box keeps its ring, and its fill shows in the other cells. */
        style.halo = (BtfPen){0};
        style.fill = BTF_BOX_FILL;
    }
    BTF_LABEL(panel, box->first_label + cell)->style =
        tinted(panel, theme, outline_of(box, cell), style, tint, true);
    if (box->labels == 1)
        btf_name_mark(panel, node, tint.mark);
}

BtfPen btf_tint_band(const BtfTheme *theme, BtfPaint paint, BtfPaint ink)
{
    BtfPen band = btf_edge_style(theme, BTF_BLACK, BTF_MARKED).halo;
    band.paint = btf_paint_beneath(theme, paint, 0, ink, BAND_CONTRAST);
    return band;
}

static void add_outer_band(BtfPanel *panel, const BtfEdge *edge, BtfPen band)
{
    enum { SAMPLES = 16 };
    const BtfPoint *path = BTF_POINTS(panel, edge->first_point);
    g_autoptr(GArray) line = g_array_new(FALSE, FALSE, sizeof(BtfPoint));
    g_array_append_vals(line, path, edge->points == 2 ? 2 : 1);
    for (int first = 0; first + 3 < edge->points; first += 3) {
        for (int i = 1; i <= SAMPLES; i++) {
            BtfPoint point = btf_cubic_at(path + first, (double)i / SAMPLES);
            g_array_append_val(line, point);
        }
    }
    BtfShape shape = {.kind = BTF_POLYLINE,
                      .stroke = band.paint,
                      .width = OUTER_BAND * band.width,
                      .points = BTF_LEN(line),
                      .behind = true};
    btf_panel_add_shape(panel, shape, &g_array_index(line, BtfPoint, 0));
}

void btf_tint_edge(BtfPanel *panel, const BtfTheme *theme, int edge, BtfTint tint)
{
    BtfEdge *own = BTF_EDGE(panel, edge);
    BtfStyle style = *BTF_STYLE(panel, own->style);
    BtfPen band = btf_tint_band(theme, tint.paint, style.pen.paint);
    if (btf_style_has_mark(&style, BTF_MARKED)) {
        /* A violated edge must still look it. */
        add_outer_band(panel, own, band);
        return;
    }
    if (style.halo.paint && style.halo.paint != band.paint)
        add_outer_band(panel, own, style.halo);
    style.halo = band;
    style.mark = tint.mark;
    own->style = btf_panel_style(panel, style);
}

void btf_name_mark(BtfPanel *panel, int node, const char *mark)
{
    BtfNode *own = BTF_NODE(panel, node);
    BtfStyle style = *BTF_STYLE(panel, own->style);
    if (style.mark)
        return;
    style.mark = mark;
    own->style = btf_panel_style(panel, style);
}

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

static BtfStyleId tinted(BtfPanel *panel, const BtfTheme *theme, BtfStyle style, BtfTint tint,
                         bool shows_fill)
{
    if (shows_fill) {
        if (has_fill_of_mark(&style) && style.fill != tint.paint)
            style.halo = ring_of(theme, &style, style.fill);
        style.fill = tint.paint;
        style.text = btf_text_paint_on(theme, tint.paint);
    } else {
        style.halo = ring_of(theme, &style, tint.paint);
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
    return false;
}

void btf_tint_node(BtfPanel *panel, const BtfTheme *theme, int node, BtfTint tint)
{
    BtfNode *own = BTF_NODE(panel, node);
    own->style =
        tinted(panel, theme, *BTF_STYLE(panel, own->style), tint, shows_own_fill(panel, own));
}

void btf_tint_cell(BtfPanel *panel, const BtfTheme *theme, int node, int cell, BtfTint tint)
{
    const BtfNode *box = BTF_NODE(panel, node);
    BtfStyle style = *btf_cell_style(panel, box, cell);
    if (!btf_cell_own_style(panel, box, cell)) {
        /* The box keeps its ring, and its fill shows in the other cells if there are any. */
        style.halo = (BtfPen){0};
        style.fill = box->labels > 1 ? BTF_BOX_FILL : style.fill;
    }
    BTF_LABEL(panel, box->first_label + cell)->style = tinted(panel, theme, style, tint, true);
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

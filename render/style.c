#include "render/style.h"

static const char *const MARK_NAMES[] = {[BTF_MARKED] = "marked", [BTF_SPLIT] = "split"};

BtfStyle btf_node_style(const BtfTheme *theme, BtfNodeKind kind, BtfMark mark)
{
    static const BtfPaint fills[] = {[BTF_VERTEX] = BTF_VERTEX_FILL,
                                     [BTF_BRANCHING] = BTF_BRANCHING_FILL,
                                     [BTF_EXTERNAL] = BTF_EXTERNAL_FILL,
                                     [BTF_BOX] = BTF_BOX_FILL};
    double rim = kind == BTF_BRANCHING ? theme->branching_width : theme->line_width;
    BtfStyle style = {.fill = fills[kind],
                      .text = BTF_TEXT,
                      .pen = {.paint = BTF_OUTLINE, .width = rim},
                      .mark = MARK_NAMES[mark]};
    if (mark == BTF_SPLIT) {
        style.fill = BTF_SPLIT_FILL;
        style.layer = 1;
    } else if (mark == BTF_MARKED) {
        style.fill = BTF_MARK_FILL;
        style.layer = 2;
    }
    return style;
}

static BtfPen edge_pen(const BtfTheme *theme, BtfEdgeKind kind)
{
    if (kind == BTF_RED)
        return (BtfPen){.paint = BTF_RED_EDGE,
                        .width = theme->red_width,
                        .dash = {theme->red_dash, BTF_DASH_GAP * theme->red_dash}};
    if (kind == BTF_DOTTED)
        return (BtfPen){.paint = BTF_BLACK_EDGE,
                        .width = 1.6 * theme->line_width,
                        .dash = {0, 3.8 * theme->line_width}};
    return (BtfPen){.paint = BTF_BLACK_EDGE, .width = theme->line_width};
}

BtfStyle btf_edge_style(const BtfTheme *theme, BtfEdgeKind kind, BtfMark mark)
{
    BtfStyle style = {.pen = edge_pen(theme, kind), .mark = MARK_NAMES[mark]};
    if (mark == BTF_MARKED)
        style.halo =
            (BtfPen){.paint = BTF_MARK_FILL, .width = theme->red_width + 0.8 * theme->arrow_size};
    return style;
}

bool btf_style_has_mark(const BtfStyle *style, BtfMark mark)
{
    return g_strcmp0(style->mark, MARK_NAMES[mark]) == 0;
}

BtfMark btf_style_known_mark(const BtfStyle *style)
{
    if (btf_style_has_mark(style, BTF_MARKED))
        return BTF_MARKED;
    return btf_style_has_mark(style, BTF_SPLIT) ? BTF_SPLIT : BTF_UNMARKED;
}

bool btf_style_looks_like(const BtfStyle *a, const BtfStyle *b)
{
    return a->fill == b->fill && btf_pen_equal(&a->pen, &b->pen) && a->text == b->text &&
           btf_pen_equal(&a->halo, &b->halo);
}

/* How the theme applies to nodes and edges, which is the same in every format. */
#pragma once

#include "render/scene.h"

/* An arrowhead's width and the depth of its notch, as shares of its length. */
#define BTF_HEAD_WIDTH 0.76
#define BTF_HEAD_NOTCH 0.25

static inline double btf_node_rim(const BtfTheme *theme, int kind)
{
    return kind == BTF_BRANCHING ? theme->branching_width : theme->line_width;
}

static inline BtfPaint btf_node_fill(int kind, int mark)
{
    static const BtfPaint fills[] = {BTF_VERTEX_FILL, BTF_BRANCHING_FILL, BTF_EXTERNAL_FILL,
                                     BTF_BOX_FILL};
    return mark == BTF_MARKED ? BTF_MARK_FILL : mark == BTF_SPLIT ? BTF_SPLIT_FILL : fills[kind];
}

static inline double btf_dot_size(const BtfTheme *theme)
{
    return 0.38 * theme->font_size;
}

/* The band under a marked edge. */
static inline double btf_halo_width(const BtfTheme *theme)
{
    return theme->red_width + 0.8 * theme->arrow_size;
}

typedef struct {
    BtfPaint paint;
    double width;
    double dash[2]; /* on and off; both 0 for a solid line. A dash of length 0 is a dot */
} BtfPen;

static inline BtfPen btf_edge_pen(const BtfTheme *theme, int kind)
{
    if (kind == BTF_RED)
        return (BtfPen){BTF_RED_EDGE, theme->red_width, {theme->red_dash, 0.6 * theme->red_dash}};
    if (kind == BTF_DOTTED)
        return (BtfPen){BTF_BLACK_EDGE, 1.6 * theme->line_width, {0, 3.8 * theme->line_width}};
    return (BtfPen){BTF_BLACK_EDGE, theme->line_width, {0, 0}};
}

static inline BtfPen btf_shape_pen(const BtfShape *shape)
{
    return (BtfPen){shape->stroke, shape->width, {shape->dash, 0.6 * shape->dash}};
}

/* How a node, a cell or an edge looks, as data; and the styles that a theme gives. */
#pragma once

#include "render/theme.h"

/* An arrowhead's width and the depth of its notch, as shares of its length. */
#define BTF_HEAD_WIDTH 0.76
#define BTF_HEAD_NOTCH 0.25

/* The gap after a dash, as a share of its length. */
#define BTF_DASH_GAP 0.6

typedef enum { BTF_VERTEX, BTF_BRANCHING, BTF_EXTERNAL, BTF_BOX } BtfNodeKind;

/* A chain edge leads from a leaf of a B⁺-tree to the next. */
typedef enum { BTF_BLACK, BTF_DOTTED, BTF_RED, BTF_CHAIN } BtfEdgeKind;

/* A pen whose paint is BTF_NO_PAINT draws nothing. */
typedef struct {
    BtfPaint paint;
    double width;
    double dash[2]; /* on and off; both 0 for a solid line. A dash of length 0 is a dot */
} BtfPen;

/* An edge uses only its pens and its mark. A cell's style is drawn over its node's. */
typedef struct {
    BtfPaint fill;
    BtfPaint text; /* of labels and dots */
    BtfPen pen;    /* the rim, or the line and its arrowhead */
    BtfPen halo;   /* follows the same path, beneath all nodes and edges */
    const char
        *mark; /* a name for formats to give it, as "split": letters, digits, hyphens; or NULL */
    int layer; /* fills are painted from the lowest layer up */
} BtfStyle;

typedef enum { BTF_UNMARKED, BTF_MARKED, BTF_SPLIT } BtfMark;

BtfStyle btf_node_style(const BtfTheme *theme, BtfNodeKind kind, BtfMark mark);

/* A marked edge has a halo. */
BtfStyle btf_edge_style(const BtfTheme *theme, BtfEdgeKind kind, BtfMark mark);

/* The theme's mark of the same name as the style's, or BTF_UNMARKED. */
BtfMark btf_style_known_mark(const BtfStyle *style);

/* Whether the style's mark has the name that the theme's styles have for `mark`. */
bool btf_style_has_mark(const BtfStyle *style, BtfMark mark);

/* Whether the two are drawn alike, whatever their marks and layers. */
bool btf_style_looks_like(const BtfStyle *a, const BtfStyle *b);

static inline bool btf_pen_equal(const BtfPen *a, const BtfPen *b)
{
    return a->paint == b->paint && a->width == b->width && a->dash[0] == b->dash[0] &&
           a->dash[1] == b->dash[1];
}

static inline bool btf_pen_is_dashed(const BtfPen *pen)
{
    return pen->dash[1] > 0;
}

static inline bool btf_pen_is_dotted(const BtfPen *pen)
{
    return btf_pen_is_dashed(pen) && pen->dash[0] == 0;
}

static inline double btf_dot_size(const BtfTheme *theme)
{
    return 0.38 * theme->font_size;
}

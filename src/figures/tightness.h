/* A theme made tighter or roomier by degrees, and its text smaller. */
#pragma once

#include "render/theme.h"

/* The gaps that can be set apart: those of B-trees, and those of trees of vertices. */
typedef enum {
    BTF_BOXES_ACROSS,
    BTF_BOXES_DOWN,
    BTF_VERTICES_ACROSS,
    BTF_VERTICES_DOWN,
    BTF_SPACINGS
} BtfSpacing;

/* Degree 0 is the theme's own. */
enum { BTF_ROOMIEST = -10, BTF_TIGHTEST = 6 };

typedef struct {
    double font_size; /* of labels; no larger than the theme's */
    int degree[BTF_SPACINGS];
} BtfTightness;

/* Cells and vertices follow the tighter of their two directions. All lengths shrink with the
   labels, but captions no further than to `least_font`. */
BtfTheme btf_theme_tightened(const BtfTheme *theme, BtfTightness tightness, double least_font);

#include "figures/tightness.h"

#include <math.h>

typedef struct {
    double *length;
    int degree;
    double tightest; /* in label sizes, unless the theme is tighter still */
    double roomiest; /* in its own lengths */
} Rule;

static void apply(Rule rule, double font_size)
{
    double own = *rule.length;
    if (rule.degree < 0)
        *rule.length = own * pow(rule.roomiest, (double)rule.degree / BTF_ROOMIEST);
    else
        *rule.length += (MIN(own, rule.tightest * font_size) - own) * rule.degree / BTF_TIGHTEST;
}

BtfTheme btf_theme_tightened(const BtfTheme *theme, BtfTightness tightness, double least_font)
{
    BtfTheme tight = *theme;
    const int *degree = tightness.degree;
    int cells = MAX(degree[BTF_BOXES_ACROSS], degree[BTF_BOXES_DOWN]);
    int vertices = MAX(degree[BTF_VERTICES_ACROSS], degree[BTF_VERTICES_DOWN]);
    int page = MAX(cells, vertices);
    const Rule rules[] = {
        {&tight.cell_size, cells, 1.34, 1.7},
        {&tight.box_gap, degree[BTF_BOXES_ACROSS], 0.36, 12},
        {&tight.box_level_gap, degree[BTF_BOXES_DOWN], 0.85, 5},
        {&tight.vertex_size, vertices, 1.52, 1.4},
        {&tight.external_size, vertices, 0.58, 1.4},
        {&tight.arrow_size, vertices, 0.44, 1},
        {&tight.sibling_gap, degree[BTF_VERTICES_ACROSS], 0.62, 5},
        {&tight.level_gap, degree[BTF_VERTICES_DOWN], 0.72, 3},
        {&tight.padding, page, 0.17, 1},
        {&tight.panel_gap, page, 1.15, 1.5},
        {&tight.caption_gap, page, 0.45, 1},
        {&tight.margin, page, 0.1, 1},
        {&tight.line_width, 0, 0, 1},
        {&tight.branching_width, 0, 0, 1},
        {&tight.red_width, 0, 0, 1},
        {&tight.red_dash, 0, 0, 1},
    };
    double share = tightness.font_size / theme->font_size;
    for (int i = 0; i < BTF_COUNT(rules); i++) {
        apply(rules[i], theme->font_size);
        *rules[i].length *= share;
    }
    tight.font_size = tightness.font_size;
    tight.caption_size = MAX(share * theme->caption_size, MIN(least_font, theme->caption_size));
    return tight;
}

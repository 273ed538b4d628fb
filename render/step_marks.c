#include "render/step_marks.h"

#define HEAVY_RIM 2.4     /* times the theme's line */
#define NEW_ROOT_HALO 1.3 /* times that of the path */
#define TINT 0.25

/* Places among the theme's series. */
enum { BORROW_SERIES = 2, MERGE_SERIES = 4 };

static const char *const NAMES[BTF_STEP_MARKS] = {
    [BTF_STEP_PATH] = "path",         [BTF_STEP_SOUGHT] = "sought",
    [BTF_STEP_OVERFULL] = "overfull", [BTF_STEP_UNDERFULL] = "underfull",
    [BTF_STEP_MOVED] = "moved",       [BTF_STEP_BORROW] = "borrow",
    [BTF_STEP_MERGED] = "merged",     [BTF_STEP_NEW_ROOT] = "new-root",
};

static BtfPaint tint_of_series(const BtfTheme *theme, int series)
{
    BtfColour full = theme->colour[BTF_SERIES + series];
    BtfColour ground = theme->colour[BTF_BOX_FILL];
    return btf_paint_of_colour((BtfColour){.red = TINT * full.red + (1 - TINT) * ground.red,
                                           .green = TINT * full.green + (1 - TINT) * ground.green,
                                           .blue = TINT * full.blue + (1 - TINT) * ground.blue});
}

BtfStyle btf_step_path_edge_style(const BtfTheme *theme)
{
    BtfStyle style = btf_edge_style(theme, BTF_BLACK, BTF_MARKED);
    style.mark = NAMES[BTF_STEP_PATH];
    return style;
}

double btf_step_mark_reach(const BtfTheme *theme)
{
    return NEW_ROOT_HALO * btf_step_path_edge_style(theme).halo.width / 2;
}

BtfStyle btf_step_style(const BtfTheme *theme, BtfStepMark mark)
{
    bool is_of_key = mark == BTF_STEP_SOUGHT || mark == BTF_STEP_MOVED;
    BtfStyle style = btf_node_style(theme, BTF_BOX, is_of_key ? BTF_MARKED : BTF_UNMARKED);
    style.mark = NAMES[mark];
    double heavy = HEAVY_RIM * theme->line_width;
    switch (mark) {
    case BTF_STEP_PATH:
        style.halo = btf_step_path_edge_style(theme).halo;
        break;
    case BTF_STEP_SOUGHT:
        break;
    case BTF_STEP_OVERFULL:
        style.pen = (BtfPen){.paint = BTF_RED_EDGE, .width = heavy};
        break;
    case BTF_STEP_UNDERFULL:
        style.pen = (BtfPen){
            .paint = BTF_RED_EDGE, .width = heavy, .dash = {2 * heavy, BTF_DASH_GAP * 2 * heavy}};
        break;
    case BTF_STEP_MOVED:
        style.pen.width = heavy;
        break;
    case BTF_STEP_BORROW:
        style.fill = tint_of_series(theme, BORROW_SERIES);
        break;
    case BTF_STEP_MERGED:
        style.fill = tint_of_series(theme, MERGE_SERIES);
        style.pen.width = heavy;
        break;
    case BTF_STEP_NEW_ROOT:
        style.halo = (BtfPen){.paint = BTF_SPLIT_FILL, .width = 2 * btf_step_mark_reach(theme)};
        break;
    }
    return style;
}

int btf_style_step_mark(const BtfStyle *style)
{
    for (int mark = 0; style->mark && mark < BTF_STEP_MARKS; mark++)
        if (g_str_equal(style->mark, NAMES[mark]))
            return mark;
    return BTF_NONE;
}

#include "panels/plays.h"

#define HEAVY_RIM 2.4 /* times the theme's line */
#define TINT 0.25

/* Places among the theme's series. */
enum { BORROW_SERIES = 2, MERGE_SERIES = 3 };

static BtfPaint tint_of_series(const BtfTheme *theme, int series)
{
    BtfColour full = theme->colour[BTF_SERIES + series];
    BtfColour ground = theme->colour[BTF_BOX_FILL];
    return btf_paint_of_colour((BtfColour){.red = TINT * full.red + (1 - TINT) * ground.red,
                                           .green = TINT * full.green + (1 - TINT) * ground.green,
                                           .blue = TINT * full.blue + (1 - TINT) * ground.blue});
}

static BtfPen path_halo(const BtfTheme *theme)
{
    return btf_edge_style(theme, BTF_BLACK, BTF_MARKED).halo;
}

static BtfStyle style_off_path(const BtfTheme *theme, BtfPlay play)
{
    BtfStyle style = btf_node_style(theme, BTF_BOX, BTF_UNMARKED);
    double heavy = HEAVY_RIM * theme->line_width;
    switch (play) {
    case BTF_PLAYS_NO_PART:
        break;
    case BTF_PLAYS_SUBJECT:
        return btf_node_style(theme, BTF_BOX, BTF_MARKED);
    case BTF_PLAYS_SPLIT:
        return btf_node_style(theme, BTF_BOX, BTF_SPLIT);
    case BTF_PLAYS_MOVED:
        style = btf_node_style(theme, BTF_BOX, BTF_MARKED);
        style.pen.width = heavy;
        style.mark = "moved";
        break;
    case BTF_PLAYS_OVERFULL:
        style.pen = (BtfPen){.paint = BTF_RED_EDGE, .width = heavy};
        style.mark = "overfull";
        break;
    case BTF_PLAYS_UNDERFULL:
        style.pen = (BtfPen){.paint = BTF_RED_EDGE, .width = heavy, .dash = {2 * heavy, heavy}};
        style.mark = "underfull";
        break;
    case BTF_PLAYS_BORROWER:
        style.fill = tint_of_series(theme, BORROW_SERIES);
        style.mark = "borrow";
        break;
    case BTF_PLAYS_MERGED:
        style.fill = tint_of_series(theme, MERGE_SERIES);
        style.pen.width = heavy;
        style.mark = "merged";
        break;
    case BTF_PLAYS_NEW_ROOT:
        style.halo = (BtfPen){.paint = BTF_SPLIT_FILL, .width = 2 * path_halo(theme).width};
        style.mark = "new-root";
        break;
    }
    return style;
}

BtfStyle btf_play_style(const BtfTheme *theme, BtfPlay play, bool on_path)
{
    BtfStyle style = style_off_path(theme, play);
    if (on_path && play == BTF_PLAYS_NO_PART) {
        style.halo = path_halo(theme);
        style.mark = "path";
    }
    return style;
}

BtfStyle btf_path_edge_style(const BtfTheme *theme)
{
    return btf_edge_style(theme, BTF_BLACK, BTF_MARKED);
}

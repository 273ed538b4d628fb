#include "cli/scope.h"

#include "command/parameters.h"

/* Whether the option fills one of these parameters. */
static bool feeds(BtfOptionId id, BtfParameterSet parameters)
{
    BtfOptions probe = {0};
    btf_parameters_mark_read(&probe, parameters);
    return probe.value[id].read;
}

static bool is_order(BtfOptionId id)
{
    return id == BTF_OPT_ORDER || id == BTF_OPT_M || id == BTF_OPT_SPLIT;
}

/* Of a variant or a convention. */
static bool is_rule(BtfOptionId id)
{
    return id == BTF_OPT_VARIANT || id == BTF_OPT_T || id == BTF_OPT_REPLACE ||
           id == BTF_OPT_BORROW || id == BTF_OPT_MERGE;
}

static bool is_budget(BtfOptionId id)
{
    return id == BTF_OPT_MAX_SECONDS || id == BTF_OPT_MAX_MEMORY || id == BTF_OPT_JOBS;
}

static bool is_destination(BtfOptionId id)
{
    return id == BTF_OPT_OUTPUT || id == BTF_OPT_FORMAT || id == BTF_OPT_JSON;
}

/* Whether the option serves to read an input as far as `need`. */
static bool reads_input(BtfOptionId id, BtfNeed need, bool operates)
{
    if (need == BTF_NEEDS_NOTHING)
        return false;
    switch (id) {
    case BTF_OPT_SEED:
    case BTF_OPT_THEN:
    case BTF_OPT_INSERT:
    case BTF_OPT_COMPARE:
    case BTF_OPT_DUPLICATES:
    case BTF_OPT_COLUMN:
    case BTF_OPT_HEADER:
    case BTF_OPT_SEPARATOR:
    case BTF_OPT_DECIMAL:
    case BTF_OPT_ENCODING:
        return true;
    case BTF_OPT_DELETE:
        return operates;
    case BTF_OPT_PI1:
        return need >= BTF_NEEDS_PI1;
    case BTF_OPT_INDEX:
    case BTF_OPT_MAX_SECONDS: /* to find the labelling of an index takes a count */
    case BTF_OPT_MAX_MEMORY:
    case BTF_OPT_JOBS:
        return need >= BTF_NEEDS_HISTORY;
    default:
        return btf_option_is_input(id) || is_order(id) || (operates && is_rule(id));
    }
}

/* The inspector has G, whatever the figure. */
static bool shows_g(const BtfFigure *figure)
{
    return figure->inspected || figure->has_questions || figure->draw == btf_draw_dag ||
           figure->draw == btf_draw_walkthrough || figure->draw == btf_draw_probabilities;
}

/* For an option that fills no parameter. */
static bool takes_setting(const BtfFigure *figure, BtfOptionId id)
{
    switch (id) {
    case BTF_OPT_CAPTION:
    case BTF_OPT_THEME:
    case BTF_OPT_SET:
    case BTF_OPT_TRANSPARENT:
    case BTF_OPT_FIT:
    case BTF_OPT_MIN_FONT:
    case BTF_OPT_WIDTH:
    case BTF_OPT_DPI:
    case BTF_OPT_STANDALONE:
    case BTF_OPT_SVG_TEXT:
        return true;
    case BTF_OPT_LAYOUT:
    case BTF_OPT_DETAIL:
    case BTF_OPT_MARK:
    case BTF_OPT_LEGEND:
    case BTF_OPT_RELABEL:
    case BTF_OPT_NOTE:
    case BTF_OPT_NAMES:
        return !btf_figure_is_plot(figure);
    case BTF_OPT_NO_CAPTIONS:
        return figure->takes & (BTF_TAKES_COLUMNS | BTF_TAKES_PROPOSAL) || figure->has_questions;
    case BTF_OPT_ANIMATE:
        return figure->takes & BTF_TAKES_FRAMES;
    case BTF_OPT_ROWS:
        return shows_g(figure) || figure->combines;
    case BTF_OPT_MATCH:
        return figure->draw == btf_draw_bijection || figure->draw == btf_draw_walkthrough;
    case BTF_OPT_PART:
        return figure->combines;
    case BTF_OPT_SEED:
        return figure->takes & (BTF_TAKES_SAMPLES | BTF_TAKES_TRIALS);
    default:
        return is_destination(id) || (is_order(id) && !figure->combines) ||
               (is_rule(id) && figure->has_questions);
    }
}

bool btf_figure_takes(const BtfFigure *figure, BtfOptionId id)
{
    BtfNeed need = figure->takes & BTF_TAKES_INDEX ? BTF_NEEDS_HISTORY : figure->need;
    return feeds(id, figure->takes) || reads_input(id, need, figure->operates) ||
           takes_setting(figure, id);
}

bool btf_info_takes(BtfOptionId id)
{
    return reads_input(id, BTF_NEEDS_HISTORY, true) || is_destination(id) || id == BTF_OPT_OF;
}

bool btf_count_takes(BtfOptionId id)
{
    return reads_input(id, BTF_NEEDS_HISTORY, false) || is_destination(id) || id == BTF_OPT_OF ||
           id == BTF_OPT_N;
}

bool btf_list_takes(BtfOptionId id)
{
    return btf_count_takes(id) || id == BTF_OPT_LIMIT;
}

bool btf_sample_takes(BtfOptionId id)
{
    return btf_list_takes(id) || id == BTF_OPT_SAMPLE;
}

bool btf_stats_takes(BtfOptionId id)
{
    return reads_input(id, BTF_NEEDS_PI1, false) || is_destination(id) || is_budget(id) ||
           id == BTF_OPT_N || id == BTF_OPT_SAMPLE || id == BTF_OPT_SIMULATE ||
           id == BTF_OPT_MOMENTS;
}

bool btf_plot_takes(BtfOptionId id)
{
    for (const BtfFigure *figure = btf_figures; figure->name; figure++)
        if ((btf_figure_is_plot(figure) || figure->has_plot) && btf_figure_takes(figure, id))
            return true;
    return false;
}

/* Its -o is a folder, which the line of usage shows. */
bool btf_gallery_takes(BtfOptionId id)
{
    return id == BTF_OPT_JOBS || id == BTF_OPT_SHARD || id == BTF_OPT_FORCE || id == BTF_OPT_SEED;
}

bool btf_theme_takes(BtfOptionId id)
{
    return btf_text_takes(id) || id == BTF_OPT_THEME || id == BTF_OPT_SET;
}

bool btf_text_takes(BtfOptionId id)
{
    return id == BTF_OPT_OUTPUT;
}

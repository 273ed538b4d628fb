#include "figures/figures.h"

enum {
    STEPS = BTF_TAKES_STEPS | BTF_TAKES_HIGHLIGHT,
    PANELS = BTF_TAKES_COLUMNS | BTF_TAKES_PANELS,
    SHEET = BTF_TAKES_INDEX | BTF_TAKES_LIMIT | BTF_TAKES_SAMPLES | BTF_TAKES_BUDGET | PANELS,
    BOXES = BTF_TAKES_SHOW | BTF_TAKES_SLOTS,
    MOST_SERIES = 12,
};

const BtfFigure btf_figures[] = {
    {"btree", "the B-tree T", btf_draw_btree, .need = BTF_NEEDS_TREE,
     .takes = BOXES | BTF_TAKES_TRIM, .operates = true},
    {"history", "T after each operation", btf_draw_history, .need = BTF_NEEDS_HISTORY,
     .need_of = btf_steps_need,
     .takes = BOXES | STEPS | BTF_TAKES_EXPLAIN | BTF_TAKES_FRAMES | PANELS, .operates = true,
     .breaks = true},
    {"historic", "the historic tree H", btf_draw_historic, .need = BTF_NEEDS_HISTORY,
     .takes = BTF_TAKES_FORM | STEPS | BTF_TAKES_FRAMES},
    {"bijection", "the history beside its historic tree H", btf_draw_bijection,
     .need = BTF_NEEDS_HISTORY, .need_of = btf_steps_need,
     .takes = BOXES | BTF_TAKES_FORM | STEPS | BTF_TAKES_FRAMES | PANELS,
     .usual_show = BTF_SHOW_DOTS, .breaks = true, .inspected = true},
    {"bst", "the binary search tree of π⁽¹⁾", btf_draw_bst, .need = BTF_NEEDS_PI1,
     .takes = BTF_TAKES_SHOW, .usual_show = BTF_SHOW_RANKS},
    {"dag", "G(T, π⁽¹⁾), with its red and black edges", btf_draw_dag, .need = BTF_NEEDS_PI1,
     .need_of = btf_dag_need,
     .takes = BTF_TAKES_SHOW | BTF_TAKES_TIMELINE | BTF_TAKES_RANGES | BTF_TAKES_PROPOSAL |
              BTF_TAKES_INDEX,
     .usual_show = BTF_SHOW_RANKS},
    {"walkthrough", "T, the search tree, G, H and its halves", btf_draw_walkthrough,
     .need = BTF_NEEDS_HISTORY, .takes = BOXES | BTF_TAKES_FORM | PANELS, .breaks = true},
    {"labellings", "G under each topological labelling", btf_draw_labellings, .need = BTF_NEEDS_PI1,
     .takes = SHEET | BTF_TAKES_TIMELINE | BTF_TAKES_WITH_HISTORY | BOXES | STEPS,
     .usual_show = BTF_SHOW_DOTS, .breaks = true, .flows = true, .inspected = true},
    {"probabilities", "G, and how often each vertex gets each label", btf_draw_probabilities,
     .need = BTF_NEEDS_PI1, .takes = BTF_TAKES_SAMPLES | BTF_TAKES_SEED | BTF_TAKES_BUDGET | PANELS,
     .has_plot = true},
    {"unfold", "the recursion of Step 3", btf_draw_unfold, .need = BTF_NEEDS_PERMUTATION,
     .takes = BTF_TAKES_SHOW},
    {"histories", "historic trees of one size, or of one B-tree", btf_draw_histories,
     .need = BTF_NEEDS_TREE, .need_of = btf_histories_need,
     .takes = SHEET | BTF_TAKES_FORM | BTF_TAKES_N, .input_optional = true, .breaks = true,
     .flows = true},
    {"exercises", "a sheet of questions to print, by seed", btf_draw_exercises,
     .takes = BTF_TAKES_N | BTF_TAKES_SEED, .breaks = true, .flows = true, .has_questions = true},
    {"solutions", "the worked solutions of that sheet", btf_draw_solutions,
     .takes = BTF_TAKES_N | BTF_TAKES_SEED, .breaks = true, .flows = true, .has_questions = true},
    {"combine", "other figures as the parts (a), (b), (c) of one", btf_draw_combine,
     .takes = BTF_TAKES_COLUMNS | BTF_TAKES_BETWEEN, .combines = true},
    {"plot histories", "the number of histories over the conjectured formula", btf_plot_histories,
     .takes = BTF_TAKES_N | BTF_TAKES_BUDGET, .most_orders = MOST_SERIES},
    {"plot growth", "ρ, which tells how fast the number of histories grows", btf_plot_growth,
     .takes = BTF_TAKES_N | BTF_TAKES_BUDGET, .most_orders = 100},
    {"plot leaves", "the distribution of the number of leaves", btf_plot_leaves,
     .takes = BTF_TAKES_N | BTF_TAKES_BUDGET | BTF_TAKES_TRIALS, .most_orders = 1},
    {"plot constants", "the mean number of leaves a key, and its limit", btf_plot_constants,
     .takes = BTF_TAKES_N | BTF_TAKES_BUDGET, .most_orders = MOST_SERIES},
    {0},
};

const BtfFigure *btf_figure_find(const char *name, GError **error)
{
    const char *names[BTF_COUNT(btf_figures)];
    for (int i = 0; i < BTF_COUNT(btf_figures); i++)
        names[i] = btf_figures[i].name;
    g_autofree char *spaced = g_strdelimit(g_strdup(name), "-_", ' ');
    bool is_alias = g_str_equal(spaced, "plot probabilities");
    int found = btf_find_word(is_alias ? "probabilities" : spaced, names);
    if (found != BTF_NONE)
        return &btf_figures[found];
    btf_set_unknown(error, "figure", name, names);
    return NULL;
}

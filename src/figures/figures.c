#include "figures/figures.h"

const BtfFigure btf_figures[] = {
    {"btree", "the B-tree T", btf_draw_btree, .need = BTF_NEEDS_TREE},
    {"history", "T after each insertion", btf_draw_history, BTF_NEEDS_HISTORY, .framed = true},
    {"historic", "the historic tree H", btf_draw_historic, BTF_NEEDS_HISTORY, .framed = true},
    {"bijection", "the history beside its historic tree H", btf_draw_bijection, BTF_NEEDS_HISTORY,
     .framed = true, .inspected = true},
    {"bst", "the binary search tree of π⁽¹⁾", btf_draw_bst, .need = BTF_NEEDS_PI1},
    {"dag", "G(T, π⁽¹⁾), with its red and black edges", btf_draw_dag, .need = BTF_NEEDS_PI1},
    {"walkthrough", "T, the search tree, G, H and its halves", btf_draw_walkthrough,
     .need = BTF_NEEDS_HISTORY},
    {"labellings", "G under each topological labelling", btf_draw_labellings, BTF_NEEDS_PI1,
     .flows = true, .inspected = true},
    {"unfold", "the recursion of Step 3", btf_draw_unfold, .need = BTF_NEEDS_PERMUTATION},
    {"histories", "historic trees of one size, or of one B-tree", btf_draw_histories,
     BTF_NEEDS_TREE, .input_optional = true, .flows = true},
    {"plot histories", "the number of histories over the conjectured formula",
     .draw = btf_plot_histories},
    {"plot growth", "ρ, which tells how fast the number of histories grows",
     .draw = btf_plot_growth},
    {"plot leaves", "the distribution of the number of leaves", .draw = btf_plot_leaves},
    {"plot constants", "the mean number of leaves a key, and its limit",
     .draw = btf_plot_constants},
    {0},
};

const BtfFigure *btf_figure_find(const char *name, GError **error)
{
    const char *names[BTF_COUNT(btf_figures)];
    for (int i = 0; i < BTF_COUNT(btf_figures); i++)
        names[i] = btf_figures[i].name;
    g_autofree char *spaced = g_strdelimit(g_strdup(name), "-_", ' ');
    int found = btf_find_word(spaced, names);
    if (found != BTF_NONE)
        return &btf_figures[found];
    btf_set_unknown(error, "figure", name, names);
    return NULL;
}

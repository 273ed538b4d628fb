/* The table of figures. A new figure is a file with one BtfDraw, and a row in figures.c. */
#pragma once

#include "figures/drawing.h"

/* For a figure whose need depends on its parameters. */
typedef BtfNeed BtfNeedOf(const BtfParameters *parameters);

typedef struct {
    const char *name, *summary;
    BtfDraw *draw;
    BtfNeedOf *need_of;
    BtfNeed need; /* the least */
    BtfParameterSet takes;
    BtfShow usual_show;
    int most_orders;     /* of a plot */
    bool input_optional; /* whether it can do with the parameter n instead of objects */
    bool operates;       /* whether its objects may be a script */
    bool breaks;         /* whether it goes on to further pages when a box is too low */
    bool flows;          /* whether it takes further pages even without a box */
    bool inspected;      /* whether its HTML is the inspector */
    bool has_plot;       /* whether it has a panel that, like a plot, has no text form */
    bool combines;       /* whether it is made of other figures, and has no input itself */
    bool has_questions;  /* whether it makes up its own trees, by seed, and has no input */
} BtfFigure;

/* Ends with a NULL name. */
extern const BtfFigure btf_figures[];

/* A plot is "plot leaves" or "plot-leaves". */
const BtfFigure *btf_figure_find(const char *name, GError **error);

static inline bool btf_figure_is_plot(const BtfFigure *figure)
{
    return figure->need == BTF_NEEDS_NOTHING && !figure->combines && !figure->has_questions;
}

BtfDraw btf_draw_btree, btf_draw_history, btf_draw_historic, btf_draw_bijection, btf_draw_bst,
    btf_draw_dag, btf_draw_walkthrough, btf_draw_labellings, btf_draw_unfold, btf_draw_histories;
BtfDraw btf_draw_probabilities, btf_draw_combine;
BtfDraw btf_draw_exercises, btf_draw_solutions;
BtfDraw btf_plot_histories, btf_plot_growth, btf_plot_leaves, btf_plot_constants;
BtfNeedOf btf_steps_need, btf_dag_need, btf_histories_need;

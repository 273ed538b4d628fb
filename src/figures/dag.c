#include "base/format.h"
#include "core/labelling.h"
#include "figures/btree_panel.h"
#include "figures/dag_panel.h"
#include "figures/figures.h"
#include "text/historic_text.h"

enum { MOST_NAMED_IN_CAPTION = 6, MOST_SHOWN_VERTICES = 60 };

static BtfPanel *labelled_panel(BtfCanvas *canvas, const BtfVertexLabels *labels, bool checked)
{
    const BtfDag *dag = btf_subject_dag(canvas->subject);
    g_autoptr(BtfSkeleton) skeleton = btf_skeleton_new(canvas, dag->black, BTF_DAG_FORM, labels);
    if (!labels->upto && btf_options_flag(canvas->options, BTF_OPT_TIMELINE))
        btf_skeleton_make_timeline(skeleton, canvas->theme, labels->value);
    return btf_dag_panel(canvas, "G", dag, skeleton, labels, checked);
}

static BtfPanel *ranges_panel(BtfCanvas *canvas)
{
    int n = canvas->subject->n;
    g_autofree BtfLabelRange *range = btf_dag_ranges(btf_subject_dag(canvas->subject));
    g_autofree int *least = BTF_NEW(int, n), *greatest = BTF_NEW(int, n);
    for (int v = 0; v < n; v++) {
        least[v] = range[v].least - 1;
        greatest[v] = range[v].greatest - 1;
    }
    return labelled_panel(canvas, &(BtfVertexLabels){.value = least, .upto = greatest}, false);
}

/* The label that --check gives each vertex of G. */
static int *read_proposal(BtfCanvas *canvas, GError **error)
{
    const BtfDag *dag = btf_subject_dag(canvas->subject);
    const BtfHistoric *black = dag->black;
    g_autoptr(GString) text =
        btf_options_notation(canvas->options, BTF_OPT_CHECK, canvas->notes, error);
    g_autofree int *labels = NULL;
    g_autoptr(BtfHistoric) tree =
        text ? btf_labelled_tree_read(text->str, black->order, 2 * black->n + 1000, &labels, error)
             : NULL;
    if (!tree)
        return NULL;
    if (tree->n == black->n &&
        memcmp(tree->vertex, black->vertex, (size_t)tree->n * sizeof(BtfVertex)) == 0)
        return g_steal_pointer(&labels);
    g_autoptr(GString) example = g_string_new(", which is that of ");
    g_autoptr(BtfHistoric) first = btf_labelling_first_historic(dag);
    btf_append_historic(example, first);
    g_set_error(error, BTF_ERROR, BTF_ERROR_INPUT,
                "this tree has not the shape of G's black edges%s",
                black->n <= MOST_SHOWN_VERTICES ? example->str : "");
    return NULL;
}

static void draw_check(BtfCanvas *canvas)
{
    g_autofree int *label = read_proposal(canvas, &canvas->error);
    if (!label) {
        g_prefix_error(&canvas->error, "--check: ");
        return;
    }
    BtfPanel *panel = labelled_panel(canvas, &(BtfVertexLabels){.value = label}, true);
    g_autoptr(GString) caption = g_string_new(NULL), named = g_string_new(NULL);
    int violated = 0;
    for (int i = 0; i < BTF_LEN(panel->edges); i++) {
        const BtfEdge *edge = BTF_EDGE(panel, i);
        if (!BTF_STYLE(panel, edge->style)->mark)
            continue;
        int from = label[edge->from] + 1, to = label[edge->to] + 1;
        btf_append(named, "\n  the %s edge %d→%d", btf_edge_kinds[edge->kind], from, to);
        if (violated++ < MOST_NAMED_IN_CAPTION)
            btf_append(caption, "%s%s $%d\\to %d$", violated > 1 ? ", " : "violates ",
                       btf_edge_kinds[edge->kind], from, to);
    }
    if (violated > MOST_NAMED_IN_CAPTION)
        btf_append(caption, " and %d more", violated - MOST_NAMED_IN_CAPTION);
    if (violated)
        g_set_error(&canvas->verdict, BTF_ERROR, BTF_ERROR_INPUT,
                    "this is no topological labelling: %d edge%s to a lower label%s", violated,
                    violated == 1 ? " leads" : "s lead", named->str);
    else
        btf_note(canvas->notes, "this is a topological labelling of G");
    btf_canvas_add_page(
        canvas,
        btf_block_panel(canvas, panel, violated ? caption->str : "a topological labelling"));
}

void btf_draw_dag(BtfCanvas *canvas)
{
    BtfOptions *options = canvas->options;
    if (btf_options_has(options, BTF_OPT_CHECK)) {
        draw_check(canvas);
    } else if (btf_options_flag(options, BTF_OPT_RANGES)) {
        btf_canvas_add_panel(canvas, ranges_panel(canvas));
    } else if (btf_options_has(options, BTF_OPT_INDEX) ||
               btf_options_flag(options, BTF_OPT_TIMELINE)) {
        btf_subject_complete(canvas->subject, BTF_NEEDS_HISTORY, canvas->notes, NULL);
        g_autofree int *label = btf_dag_labels(canvas->subject->historic);
        btf_canvas_add_panel(canvas,
                             labelled_panel(canvas, &(BtfVertexLabels){.value = label}, false));
    } else {
        btf_canvas_add_panel(canvas,
                             btf_pi1_dag_panel(canvas, btf_canvas_show(canvas, BTF_SHOW_RANKS)));
    }
}

#include "panels/dag.h"
#include "figures/figures.h"
#include "figures/pi1.h"

enum { MOST_NAMED_IN_CAPTION = 6 };

static bool shows_history(const BtfParameters *parameters)
{
    return !parameters->checks && !parameters->ranges &&
           (parameters->selection.index || parameters->timeline);
}

BtfNeed btf_dag_need(const BtfParameters *parameters)
{
    return shows_history(parameters) ? BTF_NEEDS_HISTORY : BTF_NEEDS_PI1;
}

static BtfPanel *labelled_panel(BtfDrawing *drawing, const BtfVertexLabels *labels, bool timeline,
                                bool checked)
{
    BtfCanvas *canvas = drawing->canvas;
    const BtfDag *dag = btf_drawing_dag(drawing);
    g_autoptr(BtfDagLayout) layout =
        timeline ? btf_dag_timeline_new(canvas, "G", dag, labels->value)
                 : btf_dag_layout_new(canvas, (BtfSkeletonUse){.name = "G"}, dag, labels);
    return btf_dag_panel(canvas, "G", layout, labels, checked);
}

static void draw_ranges(BtfDrawing *drawing)
{
    int n = drawing->objects->n;
    g_autofree BtfLabelRange *range = btf_dag_ranges(btf_drawing_dag(drawing));
    g_autofree int *least = BTF_NEW(int, n);
    g_autofree int *greatest = BTF_NEW(int, n);
    for (int v = 0; v < n; v++) {
        least[v] = range[v].least - 1;
        greatest[v] = range[v].greatest - 1;
    }
    BtfVertexLabels labels = {.value = least, .upto = greatest};
    btf_compose_panel(drawing->composer, labelled_panel(drawing, &labels, false, false));
}

/* Gives the verdict on a panel's labels, and returns a caption that says the same. */
static char *judge(BtfDrawing *drawing, const BtfPanel *panel, const int *label)
{
    g_autoptr(GString) caption = g_string_new("violates ");
    g_autoptr(GString) listed = g_string_new(NULL);
    int violated = 0;
    for (int i = 0; i < BTF_LEN(panel->edges); i++) {
        const BtfEdge *edge = BTF_EDGE(panel, i);
        const char *kind = btf_edge_kinds[edge->kind];
        int from = label[edge->from] + 1, to = label[edge->to] + 1;
        if (from <= to)
            continue;
        g_string_append_printf(listed, "\n  the %s edge %d→%d", kind, from, to);
        if (violated < MOST_NAMED_IN_CAPTION)
            g_string_append_printf(caption, "%s%s $%d\\to %d$", violated ? ", " : "", kind, from,
                                   to);
        violated++;
    }
    if (violated == 0) {
        btf_note(drawing->log->notes, "this is a topological labelling of G");
        return g_strdup("a topological labelling");
    }
    if (violated > MOST_NAMED_IN_CAPTION)
        g_string_append_printf(caption, " and %d more", violated - MOST_NAMED_IN_CAPTION);
    g_set_error(&drawing->verdict, BTF_ERROR, BTF_ERROR_INPUT,
                "this is no topological labelling: %d %s to a lower label%s", violated,
                violated == 1 ? "edge leads" : "edges lead", listed->str);
    return g_strdup(caption->str);
}

static void draw_check(BtfDrawing *drawing, const BtfParameters *parameters)
{
    BtfVertexLabels labels = {.value = parameters->proposal};
    BtfPanel *panel = labelled_panel(drawing, &labels, parameters->timeline, true);
    g_autofree char *caption = judge(drawing, panel, parameters->proposal);
    btf_compose_page(drawing->composer, btf_block_panel(drawing->composer, panel, caption));
}

static void draw_history(BtfDrawing *drawing, bool timeline)
{
    g_autofree int *label = btf_dag_labels(drawing->objects->historic);
    BtfVertexLabels labels = {.value = label};
    btf_compose_panel(drawing->composer, labelled_panel(drawing, &labels, timeline, false));
}

void btf_draw_dag(BtfDrawing *drawing, const BtfParameters *parameters)
{
    if (parameters->checks) {
        drawing->ignored = BTF_TAKES_SHOW | BTF_TAKES_INDEX | BTF_TAKES_RANGES;
        draw_check(drawing, parameters);
    } else if (parameters->ranges) {
        drawing->ignored = BTF_TAKES_SHOW | BTF_TAKES_INDEX | BTF_TAKES_TIMELINE;
        draw_ranges(drawing);
    } else if (shows_history(parameters)) {
        drawing->ignored = BTF_TAKES_SHOW;
        draw_history(drawing, parameters->timeline);
    } else {
        btf_compose_panel(drawing->composer, btf_pi1_dag_panel(drawing, parameters->show));
    }
}

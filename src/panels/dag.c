#include "panels/dag.h"

#include "layout/arcs.h"
#include "panels/silhouette.h"

struct BtfDagLayout {
    const BtfDag *dag;
    BtfSkeleton *skeleton;
    BtfArc *arcs; /* of the red edges, once they are routed */
};

BtfDagLayout *btf_dag_layout_new(BtfCanvas *canvas, const BtfDag *dag,
                                 const BtfVertexLabels *labels)
{
    BtfDagLayout *layout = g_new0(BtfDagLayout, 1);
    layout->dag = dag;
    layout->skeleton =
        btf_skeleton_new(canvas, dag->black, (BtfSkeletonForm){.roomy = true}, labels);
    return layout;
}

void btf_dag_layout_free(BtfDagLayout *layout)
{
    btf_skeleton_free(layout->skeleton);
    g_free(layout->arcs);
    g_free(layout);
}

void btf_dag_layout_make_timeline(BtfDagLayout *layout, const BtfTheme *theme, const int *label)
{
    btf_skeleton_make_timeline(layout->skeleton, theme, label);
    g_clear_pointer(&layout->arcs, g_free);
}

static BtfDisc disc_of(const BtfPanel *panel, int v)
{
    return (BtfDisc){BTF_NODE(panel, v)->centre, BTF_NODE(panel, v)->width / 2};
}

static BtfArc *route_red_edges(const BtfTheme *theme, const BtfPanel *panel, const BtfDag *dag)
{
    int n = dag->black->n;
    g_autofree BtfDisc *discs = BTF_NEW(BtfDisc, n);
    g_autofree BtfLink *black = BTF_NEW(BtfLink, n);
    g_autofree BtfLink *red = BTF_NEW(BtfLink, dag->n1);
    for (int v = 0; v < n; v++)
        discs[v] = disc_of(panel, v);
    for (int v = 1; v < n; v++)
        black[v - 1] = (BtfLink){dag->black->vertex[v].parent, v};
    for (int j = 1; j < dag->n1; j++)
        red[j - 1] = (BtfLink){dag->path[j - 1], dag->path[j]};
    BtfArcProblem problem = {.discs = n,
                             .disc = discs,
                             .lines = n - 1,
                             .line = black,
                             .arcs = dag->n1 - 1,
                             .arc = red,
                             .head = theme->arrow_size};
    return btf_arcs_route(&problem);
}

static void add_red_edges(BtfCanvas *canvas, BtfPanel *panel, BtfDagLayout *layout)
{
    const BtfDag *dag = layout->dag;
    int n = dag->black->n;
    bool is_routed = dag->n1 > 1 && n <= BTF_MOST_ROUTED_DISCS && !btf_canvas_is_rough(canvas, n);
    if (is_routed && !layout->arcs)
        layout->arcs = route_red_edges(canvas->theme, panel, dag);

    BtfStyleId style = btf_panel_style(panel, btf_edge_style(canvas->theme, BTF_RED, BTF_UNMARKED));
    for (int j = 1; j < dag->n1; j++) {
        BtfEdge edge = {
            .from = dag->path[j - 1], .to = dag->path[j], .kind = BTF_RED, .style = style};
        BtfArc arc = is_routed ? layout->arcs[j - 1]
                               : btf_arc_plain(disc_of(panel, edge.from), disc_of(panel, edge.to));
        edge.points = (uint8_t)arc.points;
        btf_panel_add_edge(panel, edge, arc.point);
    }
}

BtfPanel *btf_dag_panel(BtfCanvas *canvas, const char *name, BtfDagLayout *layout,
                        const BtfVertexLabels *labels, bool checked)
{
    int n = layout->dag->black->n;
    BtfPanel *panel = btf_skeleton_panel(canvas, name, layout->skeleton, labels, n);
    add_red_edges(canvas, panel, layout);
    for (int i = 0; i < BTF_LEN(panel->edges); i++) {
        BtfEdge *edge = BTF_EDGE(panel, i);
        edge->arrow = true;
        if (checked && labels->value[edge->from] > labels->value[edge->to])
            edge->style =
                btf_panel_style(panel, btf_edge_style(canvas->theme, edge->kind, BTF_MARKED));
    }
    btf_silhouette_if_needed(canvas, panel, n);
    return panel;
}

int *btf_dag_labels(const BtfHistoric *historic)
{
    g_autofree int *vertex = btf_historic_preorder(historic);
    int *label = BTF_NEW(int, historic->n);
    for (int i = 0; i < historic->n; i++)
        label[vertex[i]] = i;
    return label;
}

#include "panels/dag.h"

#include "layout/gaps.h"
#include "panels/keys.h"
#include "panels/silhouette.h"

static BtfDisc disc_of(const BtfPanel *panel, int v)
{
    return (BtfDisc){BTF_NODE(panel, v)->centre, BTF_NODE(panel, v)->width / 2};
}

/* The panel has only its black edges so far. They are added anew, as gaps follow their points. */
static void break_black_edges(BtfPanel *panel, const BtfDagLayout *layout, const BtfTheme *theme)
{
    g_autoptr(GArray) edges = g_array_copy(panel->edges);
    g_autoptr(GArray) ends = g_array_copy(panel->points);
    g_array_set_size(panel->edges, 0);
    g_array_set_size(panel->points, 0);
    double width = theme->red_width + 0.56 * theme->arrow_size;
    g_autoptr(BtfCrossers) crossers = btf_crossers_new(layout->arcs, layout->dag->n1 - 1);
    for (int i = 0; i < BTF_LEN(edges); i++) {
        BtfEdge edge = g_array_index(edges, BtfEdge, i);
        const BtfPoint *own = &g_array_index(ends, BtfPoint, edge.first_point);
        g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(BtfPoint));
        g_array_append_vals(points, own, 2);
        edge.gaps = (uint16_t)btf_crossers_add_gaps(crossers, (BtfSegment){own[0], own[1]}, width,
                                                    theme->arrow_size, points);
        btf_panel_add_edge(panel, edge, &g_array_index(points, BtfPoint, 0));
    }
}

static void add_red_edges(BtfPanel *panel, const BtfDagLayout *layout, const BtfTheme *theme)
{
    const BtfDag *dag = layout->dag;
    BtfStyleId style = btf_panel_style(panel, btf_edge_style(theme, BTF_RED, BTF_UNMARKED));
    for (int j = 1; j < dag->n1; j++) {
        BtfEdge edge = {
            .from = dag->path[j - 1], .to = dag->path[j], .kind = BTF_RED, .style = style};
        BtfArc arc = layout->arcs
                         ? layout->arcs[j - 1]
                         : btf_arc_plain(disc_of(panel, edge.from), disc_of(panel, edge.to));
        edge.points = (uint8_t)arc.points;
        btf_panel_add_edge(panel, edge, arc.point);
    }
}

BtfPanel *btf_dag_panel(BtfCanvas *canvas, const char *name, const BtfDagLayout *layout,
                        const BtfVertexLabels *labels, bool checked)
{
    int n = layout->dag->black->n;
    BtfPanel *panel = btf_skeleton_panel(canvas, name, layout->skeleton, labels, n);
    btf_panel_set_pivots(panel, layout->dag->black, 0, 0);
    if (layout->has_gaps && layout->dag->n1 > 1)
        break_black_edges(panel, layout, canvas->theme);
    add_red_edges(panel, layout, canvas->theme);
    for (int i = 0; i < BTF_LEN(panel->edges); i++) {
        BtfEdge *edge = BTF_EDGE(panel, i);
        edge->arrow = true;
        if (checked && labels->value[edge->from] > labels->value[edge->to])
            edge->style =
                btf_panel_style(panel, btf_edge_style(canvas->theme, edge->kind, BTF_MARKED));
    }
    if (layout->is_silhouette)
        btf_silhouette_make(canvas, panel, n);
    else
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

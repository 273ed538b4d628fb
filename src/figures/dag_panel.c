#include "figures/dag_panel.h"

#include "core/bst.h"
#include "figures/silhouette.h"

static BtfDisc disc_of(const BtfPanel *panel, int v)
{
    return (BtfDisc){BTF_NODE(panel, v)->centre, BTF_NODE(panel, v)->width / 2};
}

static BtfArc *route_red_edges(BtfCanvas *canvas, const BtfPanel *panel, const BtfDag *dag)
{
    int n = dag->black->n;
    g_autofree BtfDisc *discs = BTF_NEW(BtfDisc, n);
    g_autofree BtfLink *black = BTF_NEW(BtfLink, n), *red = BTF_NEW(BtfLink, dag->n1);
    for (int v = 0; v < n; v++) {
        discs[v] = disc_of(panel, v);
        black[v] = (BtfLink){dag->black->vertex[v].parent, v};
    }
    for (int j = 1; j < dag->n1; j++)
        red[j - 1] = (BtfLink){dag->path[j - 1], dag->path[j]};
    const BtfTheme *theme = canvas->theme;
    return btf_arcs_route(
        &(BtfArcProblem){n, n - 1, dag->n1 - 1, discs, black + 1, red, theme->arrow_size});
}

BtfPanel *btf_dag_panel(BtfCanvas *canvas, const char *name, const BtfDag *dag,
                        BtfSkeleton *skeleton, const BtfVertexLabels *labels, bool checked)
{
    int n = dag->black->n;
    BtfPanel *panel = btf_skeleton_panel(canvas, name, skeleton, labels, n, true);
    if (!skeleton->arcs && dag->n1 > 1 && n <= BTF_MOST_ROUTED_DISCS &&
        !btf_canvas_is_rough(canvas, n))
        skeleton->arcs = route_red_edges(canvas, panel, dag);
    for (int j = 1; j < dag->n1; j++) {
        int from = dag->path[j - 1], to = dag->path[j];
        BtfArc arc = skeleton->arcs ? skeleton->arcs[j - 1]
                                    : btf_arc_plain(disc_of(panel, from), disc_of(panel, to));
        btf_panel_add_edge(
            panel,
            (BtfEdge){from, to, .points = (uint8_t)arc.points, .kind = BTF_RED, .arrow = true},
            arc.point);
    }
    for (int i = 0; i < BTF_LEN(panel->edges); i++) {
        BtfEdge *edge = BTF_EDGE(panel, i);
        bool violated = checked && labels->value[edge->from] > labels->value[edge->to];
        edge->style = btf_panel_style(
            panel, btf_edge_style(canvas->theme, edge->kind, violated ? BTF_MARKED : BTF_UNMARKED));
    }
    btf_silhouette_if_needed(canvas, panel, n);
    return panel;
}

/* What stands for each entry of π⁽¹⁾, in its order: itself, the key's rank in T, or nothing. */
static int *entries_of(const BtfSubject *subject, BtfShow show)
{
    int n1, *entry = BTF_NEW(int, subject->n1);
    g_autofree int *iota = btf_btree_iota(subject->tree, 1, &n1);
    for (int j = 0; j < n1; j++)
        entry[j] = show == BTF_SHOW_KEYS    ? iota[subject->pi1[j]]
                   : show == BTF_SHOW_RANKS ? subject->pi1[j]
                                            : BTF_NONE;
    return entry;
}

BtfPanel *btf_pi1_dag_panel(BtfCanvas *canvas, BtfShow show)
{
    BtfSubject *subject = canvas->subject;
    const BtfDag *dag = btf_subject_dag(subject);
    g_autofree int *entry = entries_of(subject, show), *value = BTF_NEW(int, subject->n);
    for (int v = 0; v < subject->n; v++)
        value[v] = BTF_NONE;
    for (int j = 0; j < dag->n1; j++)
        value[dag->path[j]] = entry[j];
    BtfVertexLabels labels = {.value = value, .keys = show == BTF_SHOW_KEYS ? subject->keys : NULL};
    g_autoptr(BtfSkeleton) skeleton = btf_skeleton_new(canvas, dag->black, BTF_DAG_FORM, &labels);
    return btf_dag_panel(canvas, "G", dag, skeleton, &labels, false);
}

BtfPanel *btf_bst_panel(BtfCanvas *canvas, BtfShow show)
{
    /* A binary tree is a historic tree whose every vertex is a branching. */
    const BtfSubject *subject = canvas->subject;
    g_autofree BtfBstNode *bst = btf_bst_new(subject->pi1, subject->n1);
    g_autofree BtfSlot *slot = BTF_NEW(BtfSlot, subject->n1);
    g_autoptr(BtfHistoric) tree = btf_historic_new((BtfOrder){1, {0, 0}}, subject->n1);
    slot[0] = BTF_ROOT_SLOT;
    for (int j = 0; j < subject->n1; j++) {
        btf_historic_attach(tree, slot[j]);
        const int *child = bst[subject->pi1[j]].child;
        for (BtfSide side = BTF_LEFT; side <= BTF_RIGHT; side++)
            if (child[side] != BTF_NONE)
                slot[bst[child[side]].time] = (BtfSlot){j, side};
    }
    g_autofree int *entry = entries_of(subject, show);
    return btf_historic_panel(
        canvas, "S", tree, (BtfSkeletonForm){0},
        &(BtfVertexLabels){.value = entry, .keys = show == BTF_SHOW_KEYS ? subject->keys : NULL});
}

int *btf_dag_labels(const BtfHistoric *historic)
{
    g_autofree int *vertex = btf_historic_preorder(historic);
    int *label = BTF_NEW(int, historic->n);
    for (int i = 0; i < historic->n; i++)
        label[vertex[i]] = i;
    return label;
}

#include "panels/dag_layout.h"

#include "layout/descent.h"
#include "layout/layers.h"

/* Layers of more keys are twice as high as the largest page, and rows of depth show a shape better.
 */
enum { MOST_LABELLED_IN_LAYERS = 2000 };

#define CROSSABLE_SLOPE 1.3
#define LEAST_SLOPE 0.5

/* G's vertices and edges, as the routers take them. */
typedef struct {
    BtfDisc *discs;
    BtfLink *black, *red;
    BtfArcProblem problem;
} Graph;

static void clear_graph(Graph *graph)
{
    g_free(graph->discs);
    g_free(graph->black);
    g_free(graph->red);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Graph, clear_graph)

static Graph graph_of(const BtfDagLayout *layout, const BtfTheme *theme)
{
    const BtfDag *dag = layout->dag;
    const BtfSkeleton *skeleton = layout->skeleton;
    int n = dag->black->n;
    Graph graph = {BTF_NEW(BtfDisc, n), BTF_NEW(BtfLink, n), .red = BTF_NEW(BtfLink, dag->n1)};
    for (int place = 0; place < skeleton->count; place++)
        if (skeleton->vertex[place] != BTF_NONE)
            graph.discs[skeleton->vertex[place]] =
                (BtfDisc){skeleton->centre[place], skeleton->node[place].height / 2};
    for (int v = 1; v < n; v++)
        graph.black[v - 1] = (BtfLink){dag->black->vertex[v].parent, v};
    for (int j = 1; j < dag->n1; j++)
        graph.red[j - 1] = (BtfLink){dag->path[j - 1], dag->path[j]};
    graph.problem = (BtfArcProblem){.discs = n,
                                    .disc = graph.discs,
                                    .lines = n - 1,
                                    .line = graph.black,
                                    .arcs = MAX(dag->n1 - 1, 0),
                                    .arc = graph.red,
                                    .head = theme->arrow_size};
    return graph;
}

static double clearance_of(const BtfTheme *theme)
{
    return 0.3 * theme->arrow_size + (theme->red_width + theme->branching_width) / 2;
}

static BtfDagLayout *layout_new(BtfCanvas *canvas, BtfSkeletonUse use, const BtfDag *dag,
                                BtfSkeletonForm form, const BtfVertexLabels *labels)
{
    BtfDagLayout *layout = g_new0(BtfDagLayout, 1);
    layout->dag = dag;
    layout->skeleton = btf_skeleton_new(canvas, use, dag->black, form, labels);
    return layout;
}

void btf_dag_layout_free(BtfDagLayout *layout)
{
    btf_skeleton_free(layout->skeleton);
    g_free(layout->arcs);
    g_free(layout);
}

static bool can_route(const BtfCanvas *canvas, const BtfDag *dag)
{
    return dag->black->n <= BTF_MOST_ROUTED_DISCS && !btf_canvas_is_rough(canvas, dag->black->n);
}

/* Finds the red edges a way through vertices that stay where they are, and tells whether all can
   be read. */
static bool route_freely(BtfDagLayout *layout, const BtfTheme *theme)
{
    if (layout->dag->n1 < 2)
        return true;
    g_auto(Graph) graph = graph_of(layout, theme);
    layout->arcs = btf_arcs_route(&graph.problem);
    return btf_arcs_are_legible(&graph.problem, layout->arcs);
}

static bool climbs_in_rows_of_depth(const BtfDag *dag)
{
    g_autofree int *depth = BTF_NEW(int, dag->black->n);
    for (int v = 1; v < dag->black->n; v++)
        depth[v] = depth[dag->black->vertex[v].parent] + 1;
    for (int j = 1; j < dag->n1; j++)
        if (depth[dag->path[j]] < depth[dag->path[j - 1]])
            return true;
    return false;
}

/* The engine's rows give way to layers, but each fork stays at least as wide as it made it. */
static BtfLayerVertex *layer_vertices(const BtfSkeleton *skeleton)
{
    BtfLayerVertex *vertices = BTF_NEW(BtfLayerVertex, skeleton->tree->n);
    for (int place = 0; place < skeleton->count; place++) {
        int v = skeleton->vertex[place], parent = skeleton->node[place].parent;
        if (v == BTF_NONE)
            continue;
        const int *child = skeleton->tree->vertex[v].child;
        vertices[v] = (BtfLayerVertex){.child = {child[BTF_LEFT], child[BTF_RIGHT]},
                                       .radius = skeleton->node[place].height / 2};
        if (parent != BTF_NONE)
            vertices[skeleton->vertex[parent]].least_reach =
                fabs(skeleton->centre[place].x - skeleton->centre[parent].x);
    }
    return vertices;
}

static BtfDagLayout *lay_out_in_layers(BtfCanvas *canvas, BtfSkeletonUse use, const BtfDag *dag,
                                       const BtfVertexLabels *labels)
{
    const BtfTheme *theme = canvas->theme;
    BtfDagLayout *layout = layout_new(canvas, use, dag, (BtfSkeletonForm){.layered = true}, labels);
    BtfSkeleton *skeleton = layout->skeleton;
    g_autofree BtfLayerVertex *vertices = layer_vertices(skeleton);
    g_autofree BtfPoint *centre = BTF_NEW(BtfPoint, dag->black->n);
    BtfPoint names = skeleton->name_room;
    BtfLayerProblem problem = {.vertices = dag->black->n,
                               .vertex = vertices,
                               .forks = dag->n1,
                               .path = dag->path,
                               .head = theme->arrow_size,
                               .shaft = MAX(0.4 * theme->level_gap, 0.5 * theme->arrow_size) +
                                        names.y / 2,
                               .clearance = clearance_of(theme),
                               .gap = MAX(0.5 * theme->sibling_gap, names.x),
                               .layer_gap = 0.36 * theme->level_gap + names.y};
    layout->arcs = btf_layers_place(&problem, centre);
    layout->has_gaps = true;
    for (int place = 0; place < skeleton->count; place++)
        if (skeleton->vertex[place] != BTF_NONE)
            skeleton->centre[place] = centre[skeleton->vertex[place]];
    return layout;
}

/* Layers, whose blank vertices are small, need less height than rows of depth. */
static bool is_too_high(const BtfCanvas *canvas, const BtfSkeleton *skeleton)
{
    for (int place = 0; canvas->most_height > 0 && place < skeleton->count; place++)
        if (skeleton->centre[place].y + skeleton->diameter > canvas->most_height)
            return true;
    return false;
}

static bool can_layer(BtfCanvas *canvas, const BtfDag *dag)
{
    int n = dag->black->n;
    if (btf_canvas_is_rough(canvas, n))
        return false;
    canvas->chose_rows = true;
    if (canvas->rows == BTF_ROWS_DEPTH)
        return false;
    if (n > BTF_MOST_LAYERED_VERTICES)
        btf_note(canvas->log->notes,
                 "G is laid out in layers up to %d keys, so here its red edges may cross",
                 BTF_MOST_LAYERED_VERTICES);
    return n <= BTF_MOST_LAYERED_VERTICES;
}

BtfDagLayout *btf_dag_layout_new(BtfCanvas *canvas, BtfSkeletonUse use, const BtfDag *dag,
                                 const BtfVertexLabels *labels)
{
    bool has_choice = can_layer(canvas, dag);
    if (has_choice && canvas->detail == BTF_DETAIL_AUTO &&
        dag->black->n > MOST_LABELLED_IN_LAYERS) {
        BtfDagLayout *shape =
            layout_new(canvas, use, dag, (BtfSkeletonForm){.roomy = true}, labels);
        shape->is_silhouette = true;
        return shape;
    }
    if (has_choice && (canvas->rows == BTF_ROWS_LAYERS || climbs_in_rows_of_depth(dag) ||
                       !can_route(canvas, dag)))
        return lay_out_in_layers(canvas, use, dag, labels);

    g_autoptr(BtfDagLayout) by_depth =
        layout_new(canvas, use, dag, (BtfSkeletonForm){.roomy = true}, labels);
    if (has_choice && is_too_high(canvas, by_depth->skeleton))
        return lay_out_in_layers(canvas, use, dag, labels);
    bool is_legible = can_route(canvas, dag) && route_freely(by_depth, canvas->theme);
    if (has_choice && !is_legible)
        return lay_out_in_layers(canvas, use, dag, labels);
    return g_steal_pointer(&by_depth);
}

/* In a timeline too each red edge has a band of its own, which these arcs keep to. Tells whether
   each found a clear way. */
static bool route_in_bands(BtfDagLayout *layout, const BtfTheme *theme)
{
    g_auto(Graph) graph = graph_of(layout, theme);
    g_auto(BtfSurroundings) all = btf_surroundings_of(&graph.problem, clearance_of(theme));
    g_auto(BtfSurroundings) near = btf_surroundings_new(all.head, all.clearance);
    bool are_clear = true;
    for (int i = 0; i < graph.problem.arcs; i++) {
        BtfDisc from = graph.discs[graph.red[i].from], to = graph.discs[graph.red[i].to];
        btf_surroundings_select(&near, &all,
                                (BtfBox){-HUGE_VAL, from.centre.y, HUGE_VAL, to.centre.y});
        if (btf_descent_route(&layout->arcs[i], from, to, &near, HUGE_VAL) == HUGE_VAL &&
            !btf_descent_detour(&layout->arcs[i], from, to, &near)) {
            layout->arcs[i] = btf_descent_hook(from, to, all.head);
            are_clear = false;
        }
        BtfTrace trace;
        btf_trace_arc(&trace, &layout->arcs[i]);
        btf_surroundings_add_disc(&all, btf_trace_head(&trace, all.head));
    }
    return are_clear;
}

/* Moves the rows of a timeline apart until each black edge that passes the row of a branching is
   steep enough for a level red edge to cross it, and any other for one to arrive above it. */
static void steepen_timeline(BtfDagLayout *layout, const int *label, const BtfTheme *theme)
{
    BtfSkeleton *skeleton = layout->skeleton;
    int n = skeleton->tree->n;
    g_autofree int *place_of = BTF_NEW(int, n); /* by label */
    for (int place = 0; place < skeleton->count; place++)
        if (skeleton->vertex[place] != BTF_NONE)
            place_of[label[skeleton->vertex[place]]] = place;
    int last_branching = BTF_NONE;
    for (int i = 1; i < n; i++) {
        int place = place_of[i], parent = skeleton->node[place].parent;
        BtfPoint *centre = &skeleton->centre[place], above = skeleton->centre[parent];
        centre->y = skeleton->centre[place_of[i - 1]].y +
                    btf_skeleton_row_height(skeleton, theme, place_of[i - 1], place);
        bool is_crossed = last_branching > label[skeleton->vertex[parent]];
        double slope = is_crossed ? CROSSABLE_SLOPE : LEAST_SLOPE;
        centre->y = MAX(centre->y, above.y + slope * fabs(centre->x - above.x));
        if (btf_historic_is_branching(skeleton->tree, skeleton->vertex[place]))
            last_branching = i;
    }
}

static void move_aside(BtfSkeleton *skeleton, double x, double by)
{
    for (int place = 0; place < skeleton->count; place++) {
        double *own = &skeleton->centre[place].x;
        if (*own != x)
            *own += *own < x ? -by : by;
    }
}

/* Where both children lie far below a branching, their edges would leave it as one line. So the
   other columns make room on either side of it. */
static void open_forks(BtfSkeleton *skeleton, const BtfTheme *theme)
{
    double least_angle = 2.5 * theme->line_width / (skeleton->diameter / 2);
    for (int right = 1; right < skeleton->count; right++) {
        int fork = skeleton->node[right].parent, left = fork + 1;
        if (left == right || skeleton->vertex[left] == BTF_NONE ||
            skeleton->vertex[right] == BTF_NONE)
            continue;
        BtfPoint to_left = btf_point_minus(skeleton->centre[left], skeleton->centre[fork]);
        BtfPoint to_right = btf_point_minus(skeleton->centre[right], skeleton->centre[fork]);
        double angle = to_right.x / to_right.y - to_left.x / to_left.y;
        if (angle < least_angle)
            move_aside(skeleton, skeleton->centre[fork].x,
                       (least_angle - angle) / (1 / to_left.y + 1 / to_right.y));
    }
}

static bool is_topological(const BtfDag *dag, const int *label)
{
    for (int v = 1; v < dag->black->n; v++)
        if (label[dag->black->vertex[v].parent] > label[v])
            return false;
    for (int j = 1; j < dag->n1; j++)
        if (label[dag->path[j - 1]] > label[dag->path[j]])
            return false;
    return true;
}

BtfDagLayout *btf_dag_timeline_new(BtfCanvas *canvas, const char *name, const BtfDag *dag,
                                   const int *label)
{
    BtfVertexLabels labels = {.value = label};
    BtfSkeletonUse use = {.name = name};
    BtfDagLayout *layout = layout_new(canvas, use, dag, (BtfSkeletonForm){.roomy = true}, &labels);
    btf_skeleton_make_timeline(layout->skeleton, canvas->theme, label);
    if (!can_route(canvas, dag))
        return layout;
    if (!is_topological(dag, label)) {
        route_freely(layout, canvas->theme);
        return layout;
    }
    layout->arcs = BTF_NEW(BtfArc, dag->n1);
    layout->has_gaps = true;
    open_forks(layout->skeleton, canvas->theme);
    if (route_in_bands(layout, canvas->theme))
        return layout;
    steepen_timeline(layout, label, canvas->theme);
    open_forks(layout->skeleton, canvas->theme);
    if (!route_in_bands(layout, canvas->theme))
        btf_note(canvas->log->notes, "some red edges of this timeline run close to black ones");
    return layout;
}

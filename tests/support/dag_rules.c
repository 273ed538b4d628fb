#include "dag_rules.h"

#include "polyline.h"
#include "support.h"

#include "render/names.h"

#define EPSILON 1e-3
#define LEAST_DEGREES 35

static const char *const COMPLAINTS[DAG_RULES] = {
    [EDGES_DESCEND] = "an edge does not descend",
    [CROSSINGS_HAVE_GAPS] = "a black edge has no gap for a red one",
    [RED_DOES_NOT_CLIMB] = "a red edge climbs",
    [RED_AVOIDS_RED] = "red edges cross or touch",
    [RED_AVOIDS_VERTICES] = "a red edge touches a vertex",
    [RED_CROSSES_STEEPLY] = "red crosses black at under 35 degrees",
    [HEADS_ARE_APART] = "arrowheads merge",
    [EDGES_AVOID_HEADS] = "an edge runs through an arrowhead",
    [GAPS_HAVE_CROSSINGS] = "no red edge passes through a gap",
    [GAPS_ARE_IN_ORDER] = "a gap is off its line, out of order or in the arrowhead",
    [LEFT_STAYS_LEFT] = "a child is on the wrong side",
    [STEMS_ARE_VERTICAL] = "a stem is not vertical",
    [BLACK_AVOIDS_BLACK] = "black edges cross or touch",
    [BLACK_AVOIDS_VERTICES] = "a black edge touches a vertex",
    [VERTICES_ARE_APART] = "vertices overlap",
    [SMALL_IS_NOT_EXTERNAL] = "a small vertex looks like an external one",
};

typedef struct {
    const BtfEdge *edge;
    double width;
    Polyline line, head;
} Arrow;

typedef struct {
    const BtfScene *scene;
    const BtfPanel *panel;
    Arrow *arrows; /* one for each edge */
    DagFaults *faults;
} Check;

/* Keeps the first fault of a rule, with its place on the page. `names` is taken over. */
static void blame(const Check *check, DagRule rule, GString *names, BtfPoint at)
{
    char *fault = check->faults->of[rule];
    at = btf_scene_place(check->scene, check->panel, at);
    if (!*fault)
        g_snprintf(fault, sizeof check->faults->of[rule], "%s: %s at (%.1f, %.1f)",
                   COMPLAINTS[rule], names->str, at.x, at.y);
    g_string_free(names, TRUE);
}

/* `other` may be NULL. */
static void blame_edges(const Check *check, DagRule rule, const Arrow *arrow, const Arrow *other,
                        BtfPoint at)
{
    GString *names = g_string_new(NULL);
    btf_append_edge_name(names, check->panel, arrow->edge);
    if (other) {
        g_string_append(names, " and ");
        btf_append_edge_name(names, check->panel, other->edge);
    }
    blame(check, rule, names, at);
}

static void blame_vertex(const Check *check, DagRule rule, int v)
{
    GString *name = g_string_new(NULL);
    btf_append_node_name(name, check->panel, v);
    blame(check, rule, name, BTF_NODE(check->panel, v)->centre);
}

static bool is_red(const Arrow *arrow)
{
    return arrow->edge->kind == BTF_RED;
}

static double outer_radius(const BtfPanel *panel, const BtfNode *node)
{
    return (node->width + BTF_STYLE(panel, node->style)->pen.width) / 2;
}

static double brightness(const BtfTheme *theme, BtfPaint paint)
{
    BtfColour colour = btf_theme_colour(theme, paint ? paint : BTF_BACKGROUND, 0);
    return 0.3 * colour.red + 0.59 * colour.green + 0.11 * colour.blue;
}

/* Also in print without colours. */
static bool looks_external(const Check *check, const BtfNode *node)
{
    const BtfTheme *theme = &check->scene->theme;
    BtfPaint fill = BTF_STYLE(check->panel, node->style)->fill;
    return node->labels == 0 && node->width < 1.5 * theme->external_size &&
           fabs(brightness(theme, fill) - brightness(theme, BTF_EXTERNAL_FILL)) < 0.5;
}

static void check_vertex(const Check *check, int v)
{
    const BtfNode *node = BTF_NODE(check->panel, v);
    if (looks_external(check, node))
        blame_vertex(check, SMALL_IS_NOT_EXTERNAL, v);
    for (int w = 0; w < v; w++) {
        const BtfNode *other = BTF_NODE(check->panel, w);
        if (btf_point_distance(node->centre, other->centre) <
            outer_radius(check->panel, node) + outer_radius(check->panel, other))
            blame_vertex(check, VERTICES_ARE_APART, v);
    }
}

static void check_direction(const Check *check, const Arrow *arrow)
{
    const BtfEdge *edge = arrow->edge;
    const BtfNode *from = BTF_NODE(check->panel, edge->from);
    BtfPoint to = BTF_NODE(check->panel, edge->to)->centre;
    BtfPoint shift = btf_point_minus(to, from->centre);
    if (shift.y < EPSILON)
        blame_edges(check, EDGES_DESCEND, arrow, NULL, to);
    for (int i = 1; i < arrow->line.count; i++)
        if (arrow->line.point[i].y < arrow->line.point[i - 1].y - EPSILON)
            blame_edges(check, EDGES_DESCEND, arrow, NULL, arrow->line.point[i]);

    if (is_red(arrow)) {
        if (shift.y < -EPSILON)
            blame_edges(check, RED_DOES_NOT_CLIMB, arrow, NULL, to);
    } else if (from->kind == BTF_BRANCHING) {
        double outwards = edge->side == 'L' ? -shift.x : shift.x;
        if (outwards < 1)
            blame_edges(check, LEFT_STAYS_LEFT, arrow, NULL, to);
    } else if (fabs(shift.x) > EPSILON || arrow->line.box.right - arrow->line.box.left > EPSILON) {
        blame_edges(check, STEMS_ARE_VERTICAL, arrow, NULL, to);
    }
}

/* An edge ends on the rims of its own vertices, and must not run into them. */
static void check_against_vertices(const Check *check, const Arrow *arrow)
{
    DagRule rule = is_red(arrow) ? RED_AVOIDS_VERTICES : BLACK_AVOIDS_VERTICES;
    for (int v = 0; v < BTF_LEN(check->panel->nodes); v++) {
        const BtfNode *node = BTF_NODE(check->panel, v);
        double radius = outer_radius(check->panel, node);
        bool touches;
        if (v == arrow->edge->from || v == arrow->edge->to)
            touches = polyline_reaches(&arrow->line, node->centre, node->width / 2 - 0.05);
        else
            touches = polyline_reaches(&arrow->line, node->centre, radius + arrow->width / 2) ||
                      polyline_reaches(&arrow->head, node->centre, radius);
        if (touches)
            blame_edges(check, rule, arrow, NULL, node->centre);
    }
}

/* Whether what is painted of an edge, between its gaps, comes within `reach` of `other`. */
static bool paint_touches(const Check *check, const Arrow *arrow, const Polyline *other,
                          double reach, BtfPoint *at)
{
    const BtfEdge *edge = arrow->edge;
    if (!polylines_touch(&arrow->line, other, reach, at))
        return false;
    if (edge->gaps == 0)
        return true;
    BtfPoint ends[2] = {arrow->line.point[0]};
    for (int i = 0; i <= edge->gaps; i++) {
        if (i > 0)
            ends[0] = btf_edge_gap(check->panel, edge, i - 1)[1];
        ends[1] = i < edge->gaps ? btf_edge_gap(check->panel, edge, i)[0] : arrow->line.point[1];
        Polyline piece;
        polyline_through(&piece, ends, 2);
        if (polylines_touch(&piece, other, reach, at))
            return true;
    }
    return false;
}

static void check_pair(const Check *check, const Arrow *a, const Arrow *b)
{
    BtfPoint at;
    if (polylines_touch(&a->head, &b->head, 0.1, &at))
        blame_edges(check, HEADS_ARE_APART, a, b, at);
    if (paint_touches(check, a, &b->head, a->width / 2, &at) ||
        paint_touches(check, b, &a->head, b->width / 2, &at))
        blame_edges(check, EDGES_AVOID_HEADS, a, b, at);
    if (is_red(a) == is_red(b) &&
        polylines_touch(&a->line, &b->line, (a->width + b->width) / 2, &at))
        blame_edges(check, is_red(a) ? RED_AVOIDS_RED : BLACK_AVOIDS_BLACK, a, b, at);
}

static void check_gaps(const Check *check, const Arrow *black, const GArray *crossings)
{
    BtfPoint tail = black->line.point[0];
    double shaft = btf_point_distance(tail, black->line.point[1]) - check->scene->theme.arrow_size;
    double reached = 0;
    for (int i = 0; i < black->edge->gaps; i++) {
        const BtfPoint *gap = btf_edge_gap(check->panel, black->edge, i);
        double start = btf_point_distance(tail, gap[0]), end = btf_point_distance(tail, gap[1]);
        if (start < reached || end <= start || end > shaft + EPSILON ||
            !polyline_reaches(&black->line, gap[0], EPSILON) ||
            !polyline_reaches(&black->line, gap[1], EPSILON))
            blame_edges(check, GAPS_ARE_IN_ORDER, black, NULL, gap[0]);
        reached = end;

        bool is_used = false;
        for (int j = 0; j < BTF_LEN(crossings); j++) {
            double along = btf_point_distance(tail, g_array_index(crossings, Crossing, j).at);
            is_used = is_used || (start < along && along < end);
        }
        if (!is_used)
            blame_edges(check, GAPS_HAVE_CROSSINGS, black, NULL, gap[0]);
    }
}

static void check_crossings(const Check *check, const Arrow *black)
{
    g_autoptr(GArray) crossings = g_array_new(FALSE, FALSE, sizeof(Crossing));
    for (int i = 0; i < BTF_LEN(check->panel->edges); i++) {
        const Arrow *red = &check->arrows[i];
        if (!is_red(red))
            continue;
        int first = BTF_LEN(crossings);
        polylines_cross(&black->line, &red->line, crossings);
        for (int j = first; j < BTF_LEN(crossings); j++) {
            Crossing crossing = g_array_index(crossings, Crossing, j);
            if (crossing.degrees < LEAST_DEGREES)
                blame_edges(check, RED_CROSSES_STEEPLY, red, black, crossing.at);
        }
        BtfPoint at;
        if (paint_touches(check, black, &red->line, (black->width + red->width) / 2, &at))
            blame_edges(check, CROSSINGS_HAVE_GAPS, black, red, at);
    }
    check_gaps(check, black, crossings);
}

bool is_dag(const BtfPanel *panel)
{
    return strchr(panel->name, 'G') && !strchr(panel->name, 'T') && panel->nodes->len > 0;
}

bool has_rows_of_depth(const BtfPanel *panel)
{
    int count = BTF_LEN(panel->nodes), deepest = 0;
    g_autofree int *depth = BTF_NEW(int, count);
    g_autofree double *row = BTF_NEW(double, count);
    for (int v = 1; v < count; v++) {
        double y = BTF_NODE(panel, v)->centre.y;
        depth[v] = depth[BTF_EDGE(panel, v - 1)->from] + 1;
        if (depth[v] > deepest)
            row[++deepest] = y;
        if (row[depth[v]] != y)
            return false;
    }
    return true;
}

/* Every pair is tried, but nearly all are told apart by their boxes. */
DagFaults dag_faults(const BtfScene *scene, const BtfPanel *panel)
{
    DagFaults faults = {0};
    int edges = BTF_LEN(panel->edges);
    g_autofree Arrow *arrows = BTF_NEW(Arrow, edges);
    const Check check = {.scene = scene, .panel = panel, .arrows = arrows, .faults = &faults};
    for (int i = 0; i < edges; i++) {
        Arrow *arrow = &arrows[i];
        arrow->edge = BTF_EDGE(panel, i);
        arrow->width = BTF_STYLE(panel, arrow->edge->style)->pen.width;
        polyline_of_edge(&arrow->line, panel, arrow->edge);
        polyline_of_head(&arrow->head, &arrow->line, scene->theme.arrow_size);
    }
    for (int v = 0; v < BTF_LEN(panel->nodes); v++)
        check_vertex(&check, v);
    for (int i = 0; i < edges; i++) {
        check_direction(&check, &arrows[i]);
        check_against_vertices(&check, &arrows[i]);
        for (int j = 0; j < i; j++)
            check_pair(&check, &arrows[j], &arrows[i]);
        if (!is_red(&arrows[i]))
            check_crossings(&check, &arrows[i]);
    }
    return faults;
}

static int report_panel(const BtfScene *scene, const BtfPanel *panel, const char *command,
                        bool layers)
{
    DagFaults faults = dag_faults(scene, panel);
    int count = 0;
    int first = layers || !has_rows_of_depth(panel) ? 0 : FIRST_COMMON_RULE;
    for (int rule = first; rule < DAG_RULES; rule++) {
        if (*faults.of[rule]) {
            /* cmocka would cut a long command short. */
            g_printerr("btfig %s\n    %s\n", command, faults.of[rule]);
            count++;
        }
    }
    return count;
}

int report_dag_faults(const BtfScene *scene, const char *command, bool layers)
{
    int count = 0, graphs = 0;
    for (int page = 0; page < BTF_LEN(scene->pages); page++) {
        const GPtrArray *panels = BTF_PAGE(scene, page)->panels;
        for (int i = 0; i < BTF_LEN(panels); i++) {
            const BtfPanel *panel = panels->pdata[i];
            if (is_dag(panel) && !panel->silhouette) {
                count += report_panel(scene, panel, command, layers);
                graphs++;
            }
        }
    }
    if (graphs == 0)
        fail_msg("btfig %s draws no G in full", command);
    return count;
}

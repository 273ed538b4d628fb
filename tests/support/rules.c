#include "rules.h"

#include "dag_rules.h"
#include "support.h"

#include "render/step_marks.h"
#include "render/style.h"

#define EPSILON 1e-3

static const char *input; /* the command of the scene at hand */

#define REQUIRE(condition)                                                                         \
    do {                                                                                           \
        if (!(condition))                                                                          \
            fail_msg("%s fails for %s", #condition, input);                                        \
    } while (0)

static double cross(BtfPoint origin, BtfPoint a, BtfPoint b)
{
    return (a.x - origin.x) * (b.y - origin.y) - (a.y - origin.y) * (b.x - origin.x);
}

static bool lines_cross(const BtfPoint *a, const BtfPoint *b)
{
    return cross(a[0], a[1], b[0]) * cross(a[0], a[1], b[1]) < -EPSILON &&
           cross(b[0], b[1], a[0]) * cross(b[0], b[1], a[1]) < -EPSILON;
}

static bool boxes_meet(BtfBox a, BtfBox b)
{
    return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

static BtfBox box_of(const BtfNode *node)
{
    BtfBox box = BTF_EMPTY_BOX;
    btf_box_include(&box, node->centre, node->width / 2, node->height / 2);
    return box;
}

static double clearance(const BtfNode *node, BtfPoint at)
{
    if (node->kind != BTF_BOX)
        return btf_point_distance(node->centre, at) - node->width / 2;
    return MAX(fabs(at.x - node->centre.x) - node->width / 2,
               fabs(at.y - node->centre.y) - node->height / 2);
}

/* Points along an edge, about one a point. */
static GArray *trace(const BtfPanel *panel, const BtfEdge *edge)
{
    GArray *points = g_array_new(FALSE, FALSE, sizeof(BtfPoint));
    const BtfPoint *path = BTF_POINTS(panel, edge->first_point);
    for (int first = 0; first + 1 < edge->points; first += 3) {
        double length = 0;
        for (int i = first + 1; i < MIN(first + 4, edge->points); i++)
            length += btf_point_distance(path[i - 1], path[i]);
        for (int steps = (int)length + 2, i = 1; i <= steps; i++) {
            BtfPoint at = edge->points == 2 ? btf_point_between(path[0], path[1], (double)i / steps)
                                            : btf_cubic_at(path + first, (double)i / steps);
            g_array_append_val(points, at);
        }
    }
    return points;
}

static void check_labels(const BtfTheme *theme, const BtfPanel *panel, const BtfNode *node)
{
    for (int i = 0; i < node->labels; i++) {
        const BtfLabel *label = BTF_LABEL(panel, node->first_label + i);
        BtfPoint cell = btf_node_cell(node, i),
                 at = {cell.x, cell.y + BTF_BASELINE_DROP * theme->font_size};
        BtfBox ink =
            btf_text_ink(&(BtfText){btf_label_line(label, theme), at, 0.5, false}, theme, NULL);
        double dx = MAX(cell.x - ink.left, ink.right - cell.x),
               dy = MAX(cell.y - ink.top, ink.bottom - cell.y);
        REQUIRE(label->dot ||
                (node->kind == BTF_BOX ? dx < btf_cell_width(node) / 2 && dy < node->height / 2
                                       : hypot(dx, dy) < node->width / 2));
    }
}

/* In a timeline and in layers, rows and centring give way to the order of time. A G whose red
   edges do not all descend cannot be in layers. */
static bool must_have_rows(const BtfPanel *panel)
{
    if (strstr(input, "timeline"))
        return false;
    if (!is_dag(panel) || strstr(input, "--rows depth"))
        return true;
    for (int i = 0; i < BTF_LEN(panel->edges); i++) {
        const BtfEdge *edge = BTF_EDGE(panel, i);
        if (BTF_NODE(panel, edge->to)->centre.y <= BTF_NODE(panel, edge->from)->centre.y)
            return true;
    }
    return false;
}

static int keys_in(const BtfPanel *panel, int box)
{
    const BtfNode *node = BTF_NODE(panel, box);
    int keys = 0;
    for (int i = 0; i < node->labels; i++)
        keys += BTF_LABEL(panel, node->first_label + i)->key != BTF_NONE;
    for (int i = 0; i < BTF_LEN(panel->covered_keys); i++)
        keys += g_array_index(panel->covered_keys, BtfCoveredKey, i).node == box;
    return keys;
}

/* From the left of a box: the middle of the child's pointer cell, or else the wall between the keys
   that bound it. An only child hangs from the middle. */
static double place_of_edge(const BtfPanel *panel, int box, int child)
{
    const BtfNode *node = BTF_NODE(panel, box);
    double pointer = btf_pointer_width(node);
    if (node->has_pointers)
        return child * (pointer + btf_cell_width(node)) + pointer / 2;
    int keys = keys_in(panel, box);
    return keys > 0 ? (double)node->width * child / keys : node->width / 2;
}

/* After the tree's edges, a level arrow with a shaft leads from each leaf to the next, and no
   other. */
static void check_chain(const BtfTheme *theme, const BtfPanel *panel)
{
    int count = BTF_LEN(panel->nodes), next_edge = count - 1, previous = BTF_NONE;
    if (panel->key_places != BTF_KEYS_IN_LEAVES) {
        for (int i = 0; i < BTF_LEN(panel->edges); i++)
            REQUIRE(BTF_EDGE(panel, i)->kind != BTF_CHAIN);
        return;
    }
    for (int v = 0; v < count; v++) {
        const BtfNode *leaf = BTF_NODE(panel, v);
        if (leaf->centre.y != BTF_NODE(panel, count - 1)->centre.y)
            continue;
        if (previous != BTF_NONE) {
            REQUIRE(next_edge < BTF_LEN(panel->edges));
            const BtfEdge *link = BTF_EDGE(panel, next_edge);
            const BtfPoint *ends = BTF_POINTS(panel, link->first_point);
            REQUIRE(link->kind == BTF_CHAIN && link->arrow);
            REQUIRE(link->from == previous && link->to == v);
            REQUIRE(ends[0].y == leaf->centre.y && ends[1].y == leaf->centre.y);
            REQUIRE(panel->silhouette || ends[1].x - ends[0].x > 2 * theme->arrow_size);
            next_edge++;
        }
        previous = v;
    }
    REQUIRE(next_edge == BTF_LEN(panel->edges));
}

/* Linear time. */
static void check_tree(const BtfPanel *panel, bool rows)
{
    int count = BTF_LEN(panel->nodes);
    g_autofree int *depth = BTF_NEW(int, count), *children = BTF_NEW(int, count),
                   *last_in_row = BTF_NEW(int, count);
    g_autofree double *first_x = BTF_NEW(double, count), *last_x = BTF_NEW(double, count);
    for (int v = 1; v < count; v++) {
        const BtfEdge *edge = BTF_EDGE(panel, v - 1);
        const BtfNode *above = BTF_NODE(panel, edge->from), *node = BTF_NODE(panel, edge->to);
        double shift = node->centre.x - above->centre.x;
        REQUIRE(edge->to == v && node->centre.y > above->centre.y);
        REQUIRE(!rows || box_of(node).top > box_of(above).bottom);
        REQUIRE((edge->side != 0) == (above->kind == BTF_BRANCHING));
        REQUIRE(edge->side == 'L'   ? shift < 0
                : edge->side == 'R' ? shift > 0
                                    : above->kind == BTF_BOX || shift == 0);
        BtfPoint start = *BTF_POINTS(panel, edge->first_point);
        REQUIRE(above->kind != BTF_BOX || panel->silhouette ||
                fabs(start.x - box_of(above).left -
                     place_of_edge(panel, edge->from, children[edge->from])) < EPSILON);
        first_x[edge->from] = children[edge->from]++ ? first_x[edge->from] : shift;
        last_x[edge->from] = shift;
        depth[v] = depth[edge->from] + 1;
        const BtfNode *neighbour =
            last_in_row[depth[v]] ? BTF_NODE(panel, last_in_row[depth[v]]) : NULL;
        REQUIRE(
            !rows || !neighbour ||
            (neighbour->centre.y == node->centre.y && box_of(neighbour).right < box_of(node).left));
        last_in_row[depth[v]] = v;
    }
    for (int v = 0; v < count; v++) {
        REQUIRE(!rows || children[v] < 2 || fabs(first_x[v] + last_x[v]) < EPSILON);
        REQUIRE(BTF_NODE(panel, v)->kind != BTF_BOX || children[v] == 0 ||
                children[v] == keys_in(panel, v) + 1);
    }
}

/* The middle of an arrowhead. */
static BtfPoint head_of(const GArray *points, double size)
{
    const BtfPoint *tip = &g_array_index(points, BtfPoint, points->len - 1), *behind = tip;
    while (behind > (const BtfPoint *)points->data && btf_point_distance(*behind, *tip) < size)
        behind--;
    return btf_point_along(*tip, btf_point_towards(*tip, *behind), 0.7 * size);
}

/* Two edges merge if they stay in touch for longer than a crossing takes. */
static void check_apart(const BtfTheme *theme, const GArray *red, const GArray *other)
{
    REQUIRE(btf_point_distance(head_of(red, theme->arrow_size), head_of(other, theme->arrow_size)) >
            BTF_HEAD_WIDTH * theme->arrow_size);
    double touching = 0;
    for (int i = 1; i < BTF_LEN(red); i++) {
        BtfPoint at = g_array_index(red, BtfPoint, i);
        double nearest = HUGE_VAL;
        for (int j = 0; j < BTF_LEN(other);
             j += 1 + (int)(btf_point_distance(at, g_array_index(other, BtfPoint, j)) / 5))
            nearest = MIN(nearest, btf_point_distance(at, g_array_index(other, BtfPoint, j)));
        touching = nearest < theme->red_width
                       ? touching + btf_point_distance(at, g_array_index(red, BtfPoint, i - 1))
                       : 0;
        REQUIRE(touching < 10 * theme->red_width);
    }
}

static void check_edges(const BtfTheme *theme, const BtfPanel *panel, bool red_too)
{
    g_autoptr(GPtrArray) traces = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (int i = 0; i < BTF_LEN(panel->edges); i++) {
        const BtfEdge *edge = BTF_EDGE(panel, i);
        if (edge->kind == BTF_RED && !red_too)
            return;
        GArray *points = trace(panel, edge);
        g_ptr_array_add(traces, points);
        REQUIRE(fabs(clearance(BTF_NODE(panel, edge->from),
                               *BTF_POINTS(panel, edge->first_point))) < EPSILON);
        REQUIRE(fabs(clearance(BTF_NODE(panel, edge->to),
                               g_array_index(points, BtfPoint, points->len - 1))) < EPSILON);
        for (int v = 0; v < BTF_LEN(panel->nodes); v++) {
            double least = v == edge->from || v == edge->to ? -EPSILON
                           : edge->kind == BTF_RED          ? theme->red_width
                                                            : EPSILON;
            for (int j = 0; j < BTF_LEN(points); j++)
                REQUIRE(clearance(BTF_NODE(panel, v), g_array_index(points, BtfPoint, j)) > least);
        }
        for (int j = 0; j < i; j++) {
            if (edge->kind == BTF_RED)
                check_apart(theme, points, traces->pdata[j]);
            else
                REQUIRE(!lines_cross(BTF_POINTS(panel, edge->first_point),
                                     BTF_POINTS(panel, BTF_EDGE(panel, j)->first_point)));
        }
    }
}

static void check_page(const BtfScene *scene, const BtfPage *page, int keys)
{
    BtfBox all = BTF_EMPTY_BOX;
    g_autofree BtfBox *inks = BTF_NEW(BtfBox, page->panels->len);
    for (int i = 0; i < BTF_LEN(page->panels); i++) {
        BtfPanel *panel = page->panels->pdata[i];
        btf_panel_measure(panel, &scene->theme, NULL);
        inks[i] = BTF_EMPTY_BOX;
        btf_box_join(&inks[i], panel->ink, panel->origin);
        btf_box_join(&all, panel->ink, panel->origin);
        for (int j = 0; j < i && !strstr(input, "unfold"); j++)
            REQUIRE(!boxes_meet(inks[i], inks[j]));
        check_tree(panel, must_have_rows(panel));
        check_chain(&scene->theme, panel);
        if (panel->silhouette)
            continue;
        check_edges(&scene->theme, panel, keys <= 40);
        for (int v = 0; v < BTF_LEN(panel->nodes); v++) {
            check_labels(&scene->theme, panel, BTF_NODE(panel, v));
            for (int j = 0; j < BTF_LEN(panel->texts); j++)
                REQUIRE(btf_text_is_callout(panel, j) ||
                        !boxes_meet(box_of(BTF_NODE(panel, v)),
                                    btf_text_ink(BTF_TEXT_AT(panel, j), &scene->theme, NULL)));
        }
    }
    const double margins[] = {all.left, all.top, page->width - all.right,
                              page->height - all.bottom};
    /* Several pages have the size of the largest, and explained panels have room for any mark. */
    double spare = strstr(input, "--explain") ? btf_step_mark_reach(&scene->theme) : 0;
    for (int i = 0; i < BTF_COUNT(margins); i++) {
        REQUIRE(margins[i] > scene->theme.margin - EPSILON);
        REQUIRE(scene->pages->len > 1 || margins[i] < scene->theme.margin + spare + EPSILON);
    }
}

void check_rules(const BtfScene *scene, const char *command, int keys)
{
    input = command;
    for (int i = 0; i < BTF_LEN(scene->pages); i++)
        check_page(scene, BTF_PAGE(scene, i), keys);
}

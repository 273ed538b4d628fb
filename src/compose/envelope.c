/* The edges of a tree descend and do not cross. So no other node lies between the leftmost and the
   rightmost ink of a subtree at any height, and these two functions of the height outline it. */
#include "compose/envelope.h"

#include "layout/segment.h"

#define WIDEST_PAD 0.5    /* in label sizes */
#define PAD_OF_GAP 0.42   /* so that the envelopes of neighbours stay apart */
#define SOFTEST_BEND 8    /* the radius of a bend inwards, in label sizes */
#define FINEST_STEP 0.125 /* points between two heights */
#define TOLERANCE 0.04    /* points by which the polygon may leave the outline */

enum { LEFT, RIGHT, SIDES, MOST_HEIGHTS = 100000, BENDS = 9 };

typedef struct {
    const BtfPanel *panel;
    const bool *inside;
    double pad;
    double top, step;
    int count;
    double *reach[SIDES]; /* at each height, outwards: -x on the left and x on the right */
} Outline;

/* A node is all that lies within `radius` of `core`. */
typedef struct {
    BtfBox core;
    double radius;
} Body;

static Body body_of(const BtfNode *node, double pad)
{
    if (node->kind == BTF_BOX)
        return (Body){btf_node_box(node, BTF_NONE), pad};
    BtfPoint centre = node->centre;
    return (Body){{centre.x, centre.y, centre.x, centre.y}, node->width / 2 + pad};
}

static double gap_between(Body a, Body b)
{
    double across = fmax(0, fmax(a.core.left - b.core.right, b.core.left - a.core.right));
    double down = fmax(0, fmax(a.core.top - b.core.bottom, b.core.top - a.core.bottom));
    return sqrt(across * across + down * down) - a.radius - b.radius;
}

static double gap_to_others(const BtfPanel *panel, const bool *inside)
{
    double least = HUGE_VAL;
    for (int v = 0; v < BTF_LEN(panel->nodes); v++)
        for (int w = 0; inside[v] && w < BTF_LEN(panel->nodes); w++)
            if (!inside[w])
                least = fmin(least, gap_between(body_of(BTF_NODE(panel, v), 0),
                                                body_of(BTF_NODE(panel, w), 0)));
    return least;
}

static double height_at(const Outline *outline, int i)
{
    return outline->top + i * outline->step;
}

static int first_height(const Outline *outline, Body body)
{
    return MAX(0, (int)ceil((body.core.top - body.radius - outline->top) / outline->step));
}

static int last_height(const Outline *outline, Body body)
{
    int last = (int)floor((body.core.bottom + body.radius - outline->top) / outline->step);
    return MIN(outline->count - 1, last);
}

/* How far a body passes its core sideways at height `y`. */
static double bulge_of(Body body, double y)
{
    double beyond = fmax(0, fmax(body.core.top - y, y - body.core.bottom));
    return sqrt(fmax(0, body.radius * body.radius - beyond * beyond));
}

static void take_in(const Outline *outline, Body body)
{
    for (int i = first_height(outline, body); i <= last_height(outline, body); i++) {
        double bulge = bulge_of(body, height_at(outline, i));
        outline->reach[LEFT][i] = fmax(outline->reach[LEFT][i], bulge - body.core.left);
        outline->reach[RIGHT][i] = fmax(outline->reach[RIGHT][i], bulge + body.core.right);
    }
}

static void take_in_edge(const Outline *outline, const BtfEdge *edge)
{
    const BtfPoint *ends = BTF_POINTS(outline->panel, edge->first_point);
    int pieces = 1 + (int)(fabs(ends[1].y - ends[0].y) / outline->step);
    for (int i = 0; i <= pieces; i++) {
        BtfPoint at = btf_point_between(ends[0], ends[1], (double)i / pieces);
        take_in(outline, (Body){{at.x, at.y, at.x, at.y}, fmax(outline->pad, outline->step)});
    }
}

/* Sets the reaches to hug the subtree at the distance `pad`. */
static void trace(Outline *outline)
{
    const BtfPanel *panel = outline->panel;
    BtfBox all = BTF_EMPTY_BOX;
    for (int v = 0; v < BTF_LEN(panel->nodes); v++)
        if (outline->inside[v])
            btf_box_join(&all, btf_node_box(BTF_NODE(panel, v), BTF_NONE), (BtfPoint){0, 0});
    double height = all.bottom - all.top + 2 * outline->pad;
    outline->count = (int)fmin(MOST_HEIGHTS, ceil(height / FINEST_STEP));
    outline->step = height / outline->count;
    outline->top = all.top - outline->pad + outline->step / 2;
    for (int side = LEFT; side < SIDES; side++) {
        g_free(outline->reach[side]);
        outline->reach[side] = BTF_NEW(double, outline->count);
        for (int i = 0; i < outline->count; i++)
            outline->reach[side][i] = -HUGE_VAL;
    }
    for (int v = 0; v < BTF_LEN(panel->nodes); v++)
        if (outline->inside[v])
            take_in(outline, body_of(BTF_NODE(panel, v), outline->pad));
    for (int i = 0; i < BTF_LEN(panel->edges); i++)
        if (btf_edge_is_in_tree(BTF_EDGE(panel, i)) && outline->inside[BTF_EDGE(panel, i)->from])
            take_in_edge(outline, BTF_EDGE(panel, i));
}

static bool meets(const Outline *outline, Body body)
{
    for (int i = first_height(outline, body); i <= last_height(outline, body); i++) {
        double bulge = bulge_of(body, height_at(outline, i));
        if (body.core.left - bulge < outline->reach[RIGHT][i] &&
            body.core.right + bulge > -outline->reach[LEFT][i])
            return true;
    }
    return false;
}

static bool is_clear(const Outline *outline)
{
    for (int v = 0; v < BTF_LEN(outline->panel->nodes); v++)
        if (!outline->inside[v] &&
            meets(outline, body_of(BTF_NODE(outline->panel, v), outline->pad)))
            return false;
    return true;
}

/* Fills in each bay that bends more sharply than a parabola of this radius: with that parabola
   taken away, the result is a convex hull. */
static void fill_bays(const Outline *outline, double *reach, double radius)
{
    double bend = outline->step * outline->step / (2 * radius);
    g_autofree int *hull = BTF_NEW(int, outline->count);
    int corners = 0;
    for (int i = 0; i < outline->count; i++) {
        reach[i] -= bend * i * i;
        for (; corners >= 2; corners--) {
            int a = hull[corners - 2], b = hull[corners - 1];
            if ((reach[b] - reach[a]) * (i - a) > (reach[i] - reach[a]) * (b - a))
                break;
        }
        hull[corners++] = i;
    }
    for (int corner = 1; corner < corners; corner++) {
        int a = hull[corner - 1], b = hull[corner];
        for (int i = a + 1; i < b; i++)
            reach[i] = reach[a] + (reach[b] - reach[a]) * (i - a) / (b - a);
    }
    for (int i = 0; i < outline->count; i++)
        reach[i] += bend * i * i;
}

/* As much as the other nodes allow. */
static void soften(const Outline *outline, int side, double softest)
{
    g_autofree double *tight = BTF_DUP(outline->reach[side], outline->count);
    for (int i = 0; i < BENDS; i++) {
        fill_bays(outline, outline->reach[side], ldexp(softest, -i));
        if (is_clear(outline))
            return;
        BTF_COPY(outline->reach[side], tight, outline->count);
    }
}

/* Point `i` of a side, down the right and up the left. */
static BtfPoint point_at(const Outline *outline, int side, int i)
{
    if (side == RIGHT)
        return (BtfPoint){outline->reach[RIGHT][i], height_at(outline, i)};
    int from_top = outline->count - 1 - i;
    return (BtfPoint){-outline->reach[LEFT][from_top], height_at(outline, from_top)};
}

static bool is_straight(const Outline *outline, int side, int first, int last)
{
    BtfSegment chord = {point_at(outline, side, first), point_at(outline, side, last)};
    for (int i = first + 1; i < last; i++)
        if (btf_segment_distance_to(chord, point_at(outline, side, i)) > TOLERANCE)
            return false;
    return true;
}

static void add_side(GArray *polygon, const Outline *outline, int side)
{
    for (int at = 0, stride = 1; at < outline->count; at += stride) {
        BtfPoint corner = point_at(outline, side, at);
        g_array_append_val(polygon, corner);
        stride = 1;
        while (at + 2 * stride < outline->count && is_straight(outline, side, at, at + 2 * stride))
            stride *= 2;
    }
}

GArray *btf_envelope(const BtfPanel *panel, const BtfTheme *theme, const bool *inside, double share)
{
    double room = fmin(WIDEST_PAD * theme->font_size, PAD_OF_GAP * gap_to_others(panel, inside));
    Outline outline = {.panel = panel, .inside = inside, .pad = share * fmax(room, 0)};
    trace(&outline);
    /* A long edge may pass closer to another node than its ends do. */
    while (!is_clear(&outline) && outline.pad > FINEST_STEP) {
        outline.pad *= 0.75;
        trace(&outline);
    }
    for (int side = LEFT; side < SIDES; side++)
        soften(&outline, side, SOFTEST_BEND * theme->font_size);

    GArray *polygon = g_array_new(FALSE, FALSE, sizeof(BtfPoint));
    add_side(polygon, &outline, RIGHT);
    add_side(polygon, &outline, LEFT);
    for (int side = LEFT; side < SIDES; side++)
        g_free(outline.reach[side]);
    return polygon;
}

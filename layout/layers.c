/* With the columns fixed (forks.c), the forks are placed from the top. Each goes as high as it can
   while it touches nothing and a plain arc leads to it. There is always such a height: below all
   that is placed there are only vertical edges, and an arc can go down between the children of its
   fork and then level across them. */
#include "layout/layers.h"

#include "layout/descent.h"
#include "layout/forks.h"

/* An arc's band grows by this share of its width, so that a long one is still seen to descend;
   but by no more than the radius of a fork. */
#define BAND_SLOPE 0.02

/* The price of going down by the length of an arrowhead, to weigh against that of a bend. */
#define HEIGHT_PRICE 2.4

#define FAR_BELOW 1e9

typedef struct {
    const BtfLayerProblem *problem;
    const BtfFork *forks;
    BtfPoint *centre;
    BtfArc *arcs;
    int *above;             /* by layer: the vertex above its fork, once that vertex is placed */
    GArray *waiting;        /* the layers that have such a vertex but are not yet placed */
    BtfSurroundings placed; /* without the edges that wait, and without what is far above */
    BtfSurroundings near, trial;
    double bottom; /* of all that is placed */
} Sweep;

static BtfDisc disc_of(const Sweep *sweep, int v)
{
    return (BtfDisc){sweep->centre[v], sweep->problem->vertex[v].radius};
}

/* Sets the centres of a stem's vertices, and adds them to `things` with the arrows between them. */
static void hang_stem(const Sweep *sweep, const BtfStem *stem, BtfPoint at, BtfSurroundings *things)
{
    sweep->centre[stem->first] = at;
    btf_surroundings_add_disc(things, disc_of(sweep, stem->first));
    for (int v = stem->first; v != stem->last;) {
        int child = sweep->problem->vertex[v].child[0];
        at.y += btf_layers_step(sweep->problem, v, child);
        sweep->centre[child] = at;
        btf_surroundings_add_disc(things, disc_of(sweep, child));
        btf_surroundings_add_arrow(things, disc_of(sweep, v), disc_of(sweep, child));
        v = child;
    }
}

/* The same for a fork at the height `y`, with its stems. */
static void hang_fork(const Sweep *sweep, int layer, double y, BtfSurroundings *things)
{
    const BtfFork *fork = &sweep->forks[layer];
    BtfPoint at = {sweep->centre[sweep->above[layer]].x, y};
    sweep->centre[fork->vertex] = at;
    btf_surroundings_add_disc(things, disc_of(sweep, fork->vertex));
    for (int side = 0; side < 2; side++) {
        const BtfStem *stem = &fork->stem[side];
        if (stem->first == BTF_NONE)
            continue;
        hang_stem(sweep, stem, (BtfPoint){at.x + (side ? 1 : -1) * fork->reach, y + fork->drop},
                  things);
        btf_surroundings_add_arrow(things, disc_of(sweep, fork->vertex),
                                   disc_of(sweep, stem->first));
    }
}

/* The edge below a stem, whose end is not yet known. */
static BtfSegment endless_edge(const Sweep *sweep, int v)
{
    BtfDisc disc = disc_of(sweep, v);
    return (BtfSegment){{disc.centre.x, disc.centre.y + disc.radius}, {disc.centre.x, FAR_BELOW}};
}

static bool discs_keep_off(const GArray *discs, const BtfSurroundings *others, double room)
{
    for (int i = 0; i < BTF_LEN(discs); i++) {
        BtfDisc disc = g_array_index(discs, BtfDisc, i);
        for (int j = 0; j < BTF_LEN(others->discs); j++) {
            BtfDisc other = g_array_index(others->discs, BtfDisc, j);
            if (btf_point_distance(disc.centre, other.centre) < disc.radius + other.radius + room)
                return false;
        }
        for (int j = 0; j < BTF_LEN(others->lines); j++)
            if (btf_segment_distance_to(g_array_index(others->lines, BtfSegment, j), disc.centre) <
                disc.radius + room)
                return false;
    }
    return true;
}

static bool lines_keep_off(const GArray *lines, const GArray *others, double room)
{
    for (int i = 0; i < BTF_LEN(lines); i++)
        for (int j = 0; j < BTF_LEN(others); j++)
            if (btf_segment_distance(g_array_index(lines, BtfSegment, i),
                                     g_array_index(others, BtfSegment, j)) < room)
                return false;
    return true;
}

/* Whether the arcs that are there already leave the fork and the head above it free. */
static bool is_below_arcs(const Sweep *sweep, int layer)
{
    const BtfLayerProblem *problem = sweep->problem;
    BtfDisc fork = disc_of(sweep, problem->path[layer]);
    BtfSegment edge = btf_segment_between(disc_of(sweep, sweep->above[layer]), fork);
    BtfDisc head = btf_head_disc(edge, problem->head);
    double reach = head.radius + 1.6 * problem->clearance;
    for (int i = layer - 2; i >= 0; i--) {
        if (sweep->centre[problem->path[i + 1]].y < head.centre.y - reach)
            break;
        BtfTrace trace;
        btf_trace_arc(&trace, &sweep->arcs[i]);
        if (btf_trace_distance_to(&trace, head.centre) < reach)
            return false;
    }
    return true;
}

/* Hangs a fork at `y` as the trial, and tells whether it keeps off all that is placed. */
static bool fits_at(Sweep *sweep, int layer, double y)
{
    const BtfFork *fork = &sweep->forks[layer];
    BtfSurroundings *trial = &sweep->trial, *near = &sweep->near;
    g_array_set_size(trial->discs, 0);
    g_array_set_size(trial->lines, 0);
    hang_fork(sweep, layer, y, trial);
    for (int side = 0; side < 2; side++)
        if (fork->stem[side].end != BTF_NONE)
            btf_surroundings_add_line(trial, endless_edge(sweep, fork->stem[side].last));

    BtfDisc disc = disc_of(sweep, fork->vertex);
    double half = fork->reach + disc.radius + MAX(fork->stem[0].radius, fork->stem[1].radius);
    BtfBox box = {disc.centre.x - half, y - disc.radius, disc.centre.x + half, FAR_BELOW};
    btf_surroundings_select(near, &sweep->placed, box);
    double room = MIN(sweep->problem->clearance, sweep->problem->shaft);
    return is_below_arcs(sweep, layer) && discs_keep_off(trial->discs, near, room) &&
           discs_keep_off(near->discs, trial, room) &&
           lines_keep_off(trial->lines, near->lines, room);
}

/* The price of the arc to the trial fork, or HUGE_VAL if there is none below `most`. */
static double route_to_trial(Sweep *sweep, int layer, BtfArc *arc, double most)
{
    const int *path = sweep->problem->path;
    BtfDisc from = disc_of(sweep, path[layer - 1]), to = disc_of(sweep, path[layer]);
    BtfBox band = BTF_EMPTY_BOX;
    btf_box_include(&band, from.centre, 2 * from.radius, 0);
    btf_box_include(&band, to.centre, 2 * to.radius, 0);

    BtfSurroundings *near = &sweep->near;
    btf_surroundings_select(near, &sweep->placed, band);
    btf_surroundings_add_arrow(near, disc_of(sweep, sweep->above[layer]), to);
    for (int side = 0; side < 2; side++) {
        int child = sweep->forks[layer].stem[side].first;
        if (child == BTF_NONE)
            continue;
        btf_surroundings_add_arrow(near, to, disc_of(sweep, child));
        btf_surroundings_add_disc(near, disc_of(sweep, child));
    }
    for (int i = 0; i < BTF_LEN(sweep->waiting); i++) {
        int other = g_array_index(sweep->waiting, int, i);
        BtfSegment edge = endless_edge(sweep, sweep->above[other]);
        if (other != layer && btf_boxes_are_near(band, btf_segment_box(edge), near->head))
            btf_surroundings_add_line(near, edge);
    }
    return btf_descent_route(arc, from, to, near, most);
}

static double highest_place(const Sweep *sweep, int layer)
{
    const BtfLayerProblem *problem = sweep->problem;
    int fork = problem->path[layer], above = sweep->above[layer];
    double y = sweep->centre[above].y + btf_layers_step(problem, above, fork);
    if (layer == 0)
        return y;
    BtfPoint before = sweep->centre[problem->path[layer - 1]];
    double radius = problem->vertex[fork].radius;
    double width = fabs(before.x - sweep->centre[above].x);
    double band =
        radius + MAX(problem->layer_gap, problem->clearance) + MIN(BAND_SLOPE * width, radius);
    return MAX(y, before.y + band);
}

/* Also sets the arc that leads to the fork. */
static double choose_height(Sweep *sweep, int layer)
{
    const BtfLayerProblem *problem = sweep->problem;
    double highest = highest_place(sweep, layer);
    /* Only a theme of odd proportions leaves no way even down here. */
    double lowest = MAX(highest, sweep->bottom) +
                    8 * (problem->vertex[problem->path[layer]].radius + problem->head);
    double best_y = lowest, best_price = HUGE_VAL;
    double y = highest;
    while (y < lowest) {
        double price = HEIGHT_PRICE * (y - highest) / problem->head;
        if (price >= best_price)
            break;
        BtfArc arc;
        if (fits_at(sweep, layer, y)) {
            price += route_to_trial(sweep, layer, &arc, best_price - price);
            if (price < best_price) {
                best_price = price;
                best_y = y;
                sweep->arcs[layer - 1] = arc;
            }
        }
        y += MAX(0.3 * problem->head, 0.04 * (y - highest));
    }
    if (best_price == HUGE_VAL) {
        fits_at(sweep, layer, best_y);
        sweep->arcs[layer - 1] =
            btf_descent_hook(disc_of(sweep, problem->path[layer - 1]),
                             disc_of(sweep, problem->path[layer]), problem->head);
    }
    return best_y;
}

static void note_stem(Sweep *sweep, const BtfStem *stem)
{
    if (stem->last != BTF_NONE)
        sweep->bottom = MAX(sweep->bottom, sweep->centre[stem->last].y + stem->radius);
    if (stem->end == BTF_NONE)
        return;
    sweep->above[stem->end] = stem->last;
    g_array_append_val(sweep->waiting, stem->end);
}

static void stop_waiting(Sweep *sweep, int layer)
{
    guint i = 0;
    while (g_array_index(sweep->waiting, int, i) != layer)
        i++;
    g_array_remove_index_fast(sweep->waiting, i);
}

/* Nothing that is yet to come lies above `y`. */
static void forget_above(Sweep *sweep, double y)
{
    btf_surroundings_select(&sweep->near, &sweep->placed,
                            (BtfBox){-HUGE_VAL, y, HUGE_VAL, HUGE_VAL});
    BtfSurroundings kept = sweep->near;
    sweep->near = sweep->placed;
    sweep->placed = kept;
}

static void place_fork(Sweep *sweep, int layer)
{
    const BtfFork *fork = &sweep->forks[layer];
    double y = layer == 0 ? highest_place(sweep, 0) : choose_height(sweep, layer);
    hang_fork(sweep, layer, y, &sweep->placed);
    BtfDisc disc = disc_of(sweep, fork->vertex);
    btf_surroundings_add_arrow(&sweep->placed, disc_of(sweep, sweep->above[layer]), disc);
    if (layer > 0) {
        BtfTrace trace;
        btf_trace_arc(&trace, &sweep->arcs[layer - 1]);
        btf_surroundings_add_disc(&sweep->placed, btf_trace_head(&trace, sweep->problem->head));
    }
    stop_waiting(sweep, layer);
    note_stem(sweep, &fork->stem[0]);
    note_stem(sweep, &fork->stem[1]);
    forget_above(sweep, y - disc.radius);
}

BtfArc *btf_layers_place(const BtfLayerProblem *problem, BtfPoint *centre)
{
    BtfStem top;
    g_autofree BtfFork *forks = btf_forks_new(problem, &top);
    g_autofree int *above = BTF_NEW(int, problem->forks);
    g_autoptr(GArray) waiting = g_array_new(FALSE, FALSE, sizeof(int));
    Sweep sweep = {.problem = problem,
                   .forks = forks,
                   .centre = centre,
                   .arcs = BTF_NEW(BtfArc, problem->forks),
                   .above = above,
                   .waiting = waiting,
                   .placed = btf_surroundings_new(problem->head, problem->clearance),
                   .near = btf_surroundings_new(problem->head, problem->clearance),
                   .trial = btf_surroundings_new(problem->head, problem->clearance)};
    hang_stem(&sweep, &top, (BtfPoint){0, 0}, &sweep.placed);
    note_stem(&sweep, &top);
    for (int layer = 0; layer < problem->forks; layer++)
        place_fork(&sweep, layer);
    btf_surroundings_clear(&sweep.placed);
    btf_surroundings_clear(&sweep.near);
    btf_surroundings_clear(&sweep.trial);
    return sweep.arcs;
}

/* Each arc is the cheapest of a family of cubics, tried in the order of their bend until no cheaper
   one can come. Where all of them clash, two cubics meet at a waypoint. Arcs that were in each
   other's way are then taken up and routed again. */
#include "layout/arcs.h"

#include "layout/obstacles.h"

enum { PASSES = 4, ALL_STEPS = 24000000 };
#define FINE 12.0    /* an arc this cheap is not routed again */
#define AWKWARD 90.0 /* and one this dear tries a waypoint */

/* The angles to the chord, in degrees, at which a cubic leaves and arrives, and its handles as
   shares of the chord. Equal angles give a bow, opposite ones an S. */
typedef struct {
    double leave, arrive, handle[2];
    double bend; /* its price */
} Form;

static const double ANGLES[] = {0,  10,  -10, 20,  -20, 32,   -32, 45,  -45,
                                60, -60, 78,  -78, 100, -100, 125, -125};
static const double HANDLES[][2] = {
    {0.36, 0.36}, {0.16, 0.16}, {0.55, 0.55}, {0.16, 0.55}, {0.55, 0.16}};
enum { FORMS = G_N_ELEMENTS(ANGLES) * G_N_ELEMENTS(ANGLES) * G_N_ELEMENTS(HANDLES) };

/* The end of a cubic: the rim of a disc, or a waypoint, which has a direction instead. */
typedef struct {
    BtfDisc disc;
    int group;
    BtfPoint direction;
} End;

typedef struct {
    const BtfArcProblem *problem;
    BtfObstacles *obstacles;
    double room;
    int64_t steps_left; /* for the arc at hand */
} Router;

static double bend_of(double leave, double arrive)
{
    return (leave * leave + arrive * arrive) / 500 + fabs(leave - arrive) / 7;
}

static int by_bend(const void *a, const void *b)
{
    double difference = ((const Form *)a)->bend - ((const Form *)b)->bend;
    return (difference > 0) - (difference < 0);
}

/* The sort is stable, unlike qsort, so forms of one bend come in the same order on every system. */
static GArray *list_forms(void)
{
    GArray *forms = g_array_new(FALSE, FALSE, sizeof(Form));
    for (int i = 0; i < BTF_COUNT(ANGLES); i++) {
        for (int j = 0; j < BTF_COUNT(ANGLES); j++) {
            for (int k = 0; k < BTF_COUNT(HANDLES); k++) {
                Form form = {.leave = ANGLES[i],
                             .arrive = ANGLES[j],
                             .handle = {HANDLES[k][0], HANDLES[k][1]},
                             .bend = bend_of(ANGLES[i], ANGLES[j]) + (k ? 5 + k : 0)};
                g_array_append_val(forms, form);
            }
        }
    }
    g_array_sort(forms, by_bend);
    return forms;
}

static const Form *all_forms(void)
{
    static Form forms[FORMS];
    static gsize ready;
    if (g_once_init_enter(&ready)) {
        g_autoptr(GArray) sorted = list_forms();
        BTF_COPY(forms, sorted->data, FORMS);
        g_once_init_leave(&ready, 1);
    }
    return forms;
}

static BtfPoint turned(BtfPoint direction, double degrees)
{
    double c = cos(degrees * G_PI / 180), s = sin(degrees * G_PI / 180);
    return (BtfPoint){direction.x * c - direction.y * s, direction.x * s + direction.y * c};
}

static double degrees_between(BtfPoint from, BtfPoint to)
{
    return atan2(from.x * to.y - from.y * to.x, btf_point_dot(from, to)) * 180 / G_PI;
}

static void shape(BtfPoint *cubic, BtfDisc from, BtfDisc to, const Form *form)
{
    BtfPoint chord = btf_point_towards(from.centre, to.centre);
    BtfPoint leave = turned(chord, form->leave), arrive = turned(chord, -form->arrive);
    cubic[0] = btf_point_along(from.centre, leave, from.radius);
    cubic[3] = btf_point_along(to.centre, arrive, -to.radius);
    double length = btf_point_distance(cubic[0], cubic[3]);
    cubic[1] = btf_point_along(cubic[0], leave, form->handle[0] * length);
    cubic[2] = btf_point_along(cubic[3], arrive, -form->handle[1] * length);
}

static double rough_length(const BtfPoint *cubic)
{
    return (btf_point_distance(cubic[0], cubic[1]) + btf_point_distance(cubic[1], cubic[2]) +
            btf_point_distance(cubic[2], cubic[3]) + btf_point_distance(cubic[0], cubic[3])) /
           2;
}

static BtfPoint head_centre(BtfPoint tip, BtfPoint behind, double head)
{
    return btf_point_along(tip, btf_point_towards(tip, behind), 0.65 * head);
}

/* The cubic's point that lies about an arrowhead before its end. */
static BtfPoint behind_head(const BtfPoint *cubic, double head)
{
    double t = 1 - MIN(0.5, head / (3 * btf_point_distance(cubic[2], cubic[3]) + head));
    return btf_cubic_at(cubic, t);
}

/* Stops early at `most`. */
static double price_of(Router *router, const BtfPoint *cubic, const End *from, const End *to,
                       double most)
{
    double head = router->problem->head, length = rough_length(cubic);
    double price = 0.5 *
                   (length - btf_point_distance(from->disc.centre, to->disc.centre) +
                    from->disc.radius + to->disc.radius) /
                   router->room;
    if (to->disc.radius > 0)
        price += btf_obstacles_head_price(router->obstacles,
                                          head_centre(cubic[3], behind_head(cubic, head), head),
                                          0.36 * head, to->group);
    int steps = (int)(1.6 * length / router->room) + 4;
    BtfPoint before = cubic[0];
    for (int i = 1; i <= steps && price < most; i++, router->steps_left--) {
        BtfPoint next = btf_cubic_at(cubic, (double)i / steps);
        BtfPoint at = btf_point_between(before, next, 0.5);
        bool leaving = 2 * i <= steps;
        const End *near = leaving ? from : to;
        price += btf_obstacles_price(router->obstacles, at, btf_point_towards(before, next),
                                     near->group) /
                 1.6;
        if (btf_point_distance(at, near->disc.centre) < near->disc.radius)
            price += BTF_CLASH;
        before = next;
    }
    return price;
}

/* Replaces `cubic` and `*best` if this form is cheaper. */
static void try_form(Router *router, const End *from, const End *to, const Form *form,
                     BtfPoint *cubic, double *best)
{
    if (form->bend >= *best)
        return;
    BtfPoint tried[4];
    shape(tried, from->disc, to->disc, form);
    double price = form->bend + price_of(router, tried, from, to, *best - form->bend);
    if (price < *best) {
        *best = price;
        BTF_COPY(cubic, tried, 4);
    }
}

/* The best cubic between a disc and a waypoint, if it is cheaper than `most`. */
static double best_half(Router *router, const End *from, const End *to, BtfPoint *cubic,
                        double most)
{
    bool first = from->disc.radius > 0;
    BtfPoint chord = btf_point_towards(from->disc.centre, to->disc.centre);
    double fixed =
        first ? degrees_between(to->direction, chord) : degrees_between(chord, from->direction);
    for (int k = 0; k < BTF_COUNT(HANDLES); k++) {
        for (int i = 0; i < BTF_COUNT(ANGLES); i++) {
            Form form = {first ? ANGLES[i] : fixed,
                         first ? fixed : ANGLES[i],
                         {HANDLES[k][0], HANDLES[k][1]},
                         bend_of(ANGLES[i], fixed) + (k ? 5 : 0)};
            try_form(router, from, to, &form, cubic, &most);
        }
    }
    return most;
}

static void try_waypoint(Router *router, const End *from, const End *to, const End *waypoint,
                         BtfArc *arc, double *best)
{
    const double joint = 15;
    BtfArc tried = {.points = 7};
    double most = *best - joint, first = best_half(router, from, waypoint, tried.point, most);
    if (first >= most)
        return;
    double second = best_half(router, waypoint, to, tried.point + 3, most - first);
    if (second < most - first) {
        *best = joint + first + second;
        *arc = tried;
    }
}

static void try_waypoints(Router *router, const End *from, const End *to, BtfArc *arc, double *best)
{
    static const double shares[] = {0.5, 0.35, 0.65, 0.2, 0.8};
    BtfPoint a = from->disc.centre, b = to->disc.centre, chord = btf_point_towards(a, b);
    const BtfPoint directions[] = {chord,
                                   {chord.x < 0 ? -1 : 1, 0},
                                   turned(chord, 25),
                                   turned(chord, -25),
                                   {0, chord.y < 0 ? -1 : 1}};
    for (int aside = 0; aside < 60 && router->steps_left > 0; aside++) {
        if (aside >= 16 && *best < 2 * AWKWARD)
            return;
        double offset = (aside % 2 ? aside + 1 : -aside) * 0.6 * router->room;
        for (int i = 0; i < BTF_COUNT(shares); i++) {
            BtfPoint at =
                btf_point_along(btf_point_between(a, b, shares[i]), turned(chord, 90), offset);
            for (int j = 0; j < BTF_COUNT(directions); j++)
                if (btf_obstacles_price(router->obstacles, at, directions[j], BTF_NONE) < 4)
                    try_waypoint(router, from, to, &(End){{at, 0}, BTF_NONE, directions[j]}, arc,
                                 best);
        }
    }
}

static double route(Router *router, BtfLink link, BtfArc *arc)
{
    const BtfDisc *disc = router->problem->disc;
    End from = {disc[link.from], link.from, {0, 0}}, to = {disc[link.to], link.to, {0, 0}};
    double best = HUGE_VAL;
    arc->points = 4;
    const Form *forms = all_forms();
    for (int i = 0; i < FORMS && forms[i].bend < best && (i == 0 || router->steps_left > 0); i++)
        try_form(router, &from, &to, &forms[i], arc->point, &best);
    if (best > AWKWARD)
        try_waypoints(router, &from, &to, arc, &best);
    return best;
}

static void add_head(Router *router, int group, BtfPoint tip, BtfPoint behind)
{
    double head = router->problem->head;
    btf_obstacles_add_disc(router->obstacles, group, head_centre(tip, behind, head), 0.3 * head);
}

static int add_arc(Router *router, const BtfArc *arc)
{
    int group = btf_obstacles_group(router->obstacles);
    for (const BtfPoint *cubic = arc->point; cubic < arc->point + arc->points - 1; cubic += 3) {
        int pieces = CLAMP((int)(rough_length(cubic) / router->room / 2), 3, 24);
        for (int i = 0; i < pieces; i++)
            btf_obstacles_add_line(router->obstacles, group,
                                   btf_cubic_at(cubic, (double)i / pieces),
                                   btf_cubic_at(cubic, (i + 1.0) / pieces));
    }
    const BtfPoint *last = arc->point + arc->points - 4;
    add_head(router, group, last[3], behind_head(last, router->problem->head));
    return group;
}

/* Disc i is group i. */
static BtfObstacles *add_fixed(Router *router)
{
    const BtfArcProblem *problem = router->problem;
    BtfBox bounds = BTF_EMPTY_BOX;
    for (int i = 0; i < problem->discs; i++)
        btf_box_include(&bounds, problem->disc[i].centre, 12 * router->room, 12 * router->room);
    BtfObstacles *obstacles = router->obstacles = btf_obstacles_new(bounds, router->room);
    for (int i = 0; i < problem->discs; i++)
        btf_obstacles_add_disc(obstacles, btf_obstacles_group(obstacles), problem->disc[i].centre,
                               problem->disc[i].radius);
    int lines = btf_obstacles_group(obstacles);
    for (int i = 0; i < problem->lines; i++) {
        BtfPoint line[4];
        shape(line, problem->disc[problem->line[i].from], problem->disc[problem->line[i].to],
              &(Form){0});
        btf_obstacles_add_line(obstacles, lines, line[0], line[3]);
        add_head(router, lines, line[3], line[0]);
    }
    return obstacles;
}

BtfArc *btf_arcs_route(const BtfArcProblem *problem)
{
    Router router = {problem, NULL, problem->head, 0};
    g_autoptr(BtfObstacles) obstacles = add_fixed(&router);
    BtfArc *arcs = BTF_NEW(BtfArc, problem->arcs);
    g_autofree int *group = BTF_NEW(int, problem->arcs);
    int passes = problem->arcs > 100 ? 1 : PASSES;
    double worst = HUGE_VAL;
    for (int pass = 0; pass < passes && worst > (pass < 2 ? FINE : BTF_CLASH / 8); pass++) {
        worst = 0;
        for (int i = 0; i < problem->arcs; i++) {
            if (pass > 0)
                btf_obstacles_remove(obstacles, group[i]);
            router.steps_left = ALL_STEPS / problem->arcs / (problem->arcs > 25 ? passes : 1);
            double price = route(&router, problem->arc[i], &arcs[i]);
            group[i] = add_arc(&router, &arcs[i]);
            worst = MAX(worst, price);
        }
    }
    return arcs;
}

BtfArc btf_arc_plain(BtfDisc from, BtfDisc to)
{
    BtfArc arc = {.points = 4};
    shape(arc.point, from, to, &(Form){20, 20, {0.36, 0.36}, 0});
    return arc;
}

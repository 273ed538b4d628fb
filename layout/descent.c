#include "layout/descent.h"

/* Angles are in degrees below the level direction towards the target, so 90 is straight down. */
static const double LEAVING[] = {4, 12, 21, 32, 48, 64, 78, 90, 102};
static const double ARRIVING[] = {2, 10, 20, 32, 44, 54};

/* As shares of the chord, at the start and at the end. */
static const double HANDLES[][2] = {{0.36, 0.36}, {0.36, 0.75}};

/* In arrowheads: long enough for a dashed arc to show that it is dashed. */
#define SHORTEST 3

#define LONG_HANDLE_PRICE 3
#define HOOK_PRICE 30
#define NARROW_ARRIVAL 44

typedef struct {
    double leave, arrive;
    const double *handle;
    double price;
} Form;

/* The arc's own chord is among the angles at each end. */
enum { FORMS = (G_N_ELEMENTS(LEAVING) + 1) * (G_N_ELEMENTS(ARRIVING) + 1) * G_N_ELEMENTS(HANDLES) };

static BtfPoint direction_of(double degrees, double sense)
{
    return (BtfPoint){sense * cos(degrees * G_PI / 180), sin(degrees * G_PI / 180)};
}

static double sense_of(BtfDisc from, BtfDisc to)
{
    return to.centre.x < from.centre.x ? -1 : 1;
}

/* A cubic descends if its handles stay between the heights of its ends. */
static void join(BtfPoint *cubic, BtfPoint leave, BtfPoint arrive, const double *handle)
{
    double chord = btf_point_distance(cubic[0], cubic[3]), fall = cubic[3].y - cubic[0].y;
    cubic[1] = btf_point_along(cubic[0], leave, fmin(handle[0] * chord, fall / leave.y));
    cubic[2] = btf_point_along(cubic[3], arrive, -fmin(handle[1] * chord, fall / arrive.y));
}

/* False if the form would have to climb, or has no room to bend. */
static bool shape(BtfArc *arc, BtfDisc from, BtfDisc to, const Form *form, double head)
{
    BtfPoint leave = direction_of(form->leave, sense_of(from, to));
    BtfPoint arrive = direction_of(form->arrive, sense_of(from, to));
    BtfPoint *cubic = arc->point;
    arc->points = 4;
    cubic[0] = btf_point_along(from.centre, leave, from.radius);
    cubic[3] = btf_point_along(to.centre, arrive, -to.radius);
    if (cubic[3].y <= cubic[0].y)
        return false;
    join(cubic, leave, arrive, form->handle);
    double chord = btf_point_distance(cubic[0], cubic[3]);
    double least_handle = fmin(0.3 * chord, fmin(2 * head + 0.04 * chord, 5 * head));
    return btf_point_distance(cubic[0], cubic[1]) >= least_handle &&
           btf_point_distance(cubic[2], cubic[3]) >= least_handle;
}

/* A straight line is free, and a bow is cheaper than an S. */
static double price_of(double leave, double arrive, double chord)
{
    double first = leave - chord, second = chord - arrive;
    return (fabs(first) + fabs(second)) / 14 + fabs(first - second) / 12;
}

static int by_price(const void *first, const void *second)
{
    const Form *a = first, *b = second;
    if (a->price != b->price)
        return a->price < b->price ? -1 : 1;
    /* Ties are broken, so that every qsort gives the same. */
    if (a->leave != b->leave)
        return a->leave < b->leave ? -1 : 1;
    return (a->arrive > b->arrive) - (a->arrive < b->arrive);
}

/* Those below the price `most`, the cheapest first. Returns their number. */
static int list_forms(Form *forms, double chord, double most)
{
    int count = 0;
    for (int i = 0; i <= BTF_COUNT(LEAVING); i++) {
        for (int j = 0; j <= BTF_COUNT(ARRIVING); j++) {
            for (int k = 0; k < BTF_COUNT(HANDLES); k++) {
                Form form = {.leave = i < BTF_COUNT(LEAVING) ? LEAVING[i] : chord,
                             .arrive = j < BTF_COUNT(ARRIVING) ? ARRIVING[j] : chord,
                             .handle = HANDLES[k]};
                form.price = price_of(form.leave, form.arrive, chord) + k * LONG_HANDLE_PRICE;
                if (form.price < most)
                    forms[count++] = form;
            }
        }
    }
    qsort(forms, (size_t)count, sizeof *forms, by_price);
    return count;
}

/* Level if there is room for a head between the bend and the disc; otherwise from above. */
BtfArc btf_descent_hook(BtfDisc from, BtfDisc to, double head)
{
    bool is_narrow = fabs(to.centre.x - from.centre.x) < to.radius + 2 * head;
    BtfPoint arrive = direction_of(is_narrow ? NARROW_ARRIVAL : 0, sense_of(from, to));
    BtfPoint start = {from.centre.x, from.centre.y + from.radius};
    BtfPoint end = btf_point_along(to.centre, arrive, -to.radius);
    BtfPoint corner = btf_point_along(end, arrive, (start.x - end.x) / arrive.x);
    BtfPoint bend = {start.x, corner.y - MIN(from.radius, (corner.y - start.y) / 2)};
    return (BtfArc){.points = 7,
                    .point = {start, btf_point_between(start, bend, 1.0 / 3),
                              btf_point_between(start, bend, 2.0 / 3), bend, corner,
                              btf_point_between(end, corner, 0.9), end}};
}

/* Level out of `from`, down the lane at `x`, and level again into `to`. */
static BtfArc through_lane(BtfDisc from, BtfDisc to, double x, double leaving)
{
    BtfPoint leave = direction_of(leaving, x < from.centre.x ? -1 : 1);
    BtfPoint arrive = direction_of(ARRIVING[0], to.centre.x < x ? -1 : 1);
    BtfPoint start = btf_point_along(from.centre, leave, from.radius);
    BtfPoint end = btf_point_along(to.centre, arrive, -to.radius);
    double turn = MIN(fabs(x - start.x), from.radius);
    BtfPoint middle = {x, (start.y + end.y) / 2};
    return (BtfArc){.points = 7,
                    .point = {start,
                              btf_point_along(start, leave, fabs(x - start.x)),
                              {x, start.y + turn},
                              middle,
                              {x, end.y - turn},
                              {x, end.y},
                              end}};
}

/* Straight out of `from` at the angle `leaving` down to the height of `to`, and level into it. */
static BtfArc slanted_hook(BtfDisc from, BtfDisc to, double leaving)
{
    BtfPoint leave = direction_of(leaving, sense_of(from, to));
    BtfPoint start = btf_point_along(from.centre, leave, from.radius);
    BtfPoint corner = btf_point_along(from.centre, leave, (to.centre.y - from.centre.y) / leave.y);
    BtfPoint bend = btf_point_along(corner, leave, -from.radius);
    BtfPoint end = btf_point_along(to.centre, btf_point_towards(to.centre, corner), to.radius);
    return (BtfArc){.points = 7,
                    .point = {start, btf_point_between(start, bend, 1.0 / 3),
                              btf_point_between(start, bend, 2.0 / 3), bend, corner, corner, end}};
}

bool btf_descent_detour(BtfArc *arc, BtfDisc from, BtfDisc to, const BtfSurroundings *surroundings)
{
    for (int leaving = 20; leaving <= 140; leaving += 6) {
        *arc = slanted_hook(from, to, leaving);
        BtfTrace trace;
        btf_trace_arc(&trace, arc);
        if (btf_trace_is_clear(&trace, from, to, surroundings))
            return true;
    }

    double spare = 4 * from.radius, step = 2 * surroundings->clearance;
    double first = MIN(from.centre.x, to.centre.x) - spare;
    int lanes = (int)((fabs(from.centre.x - to.centre.x) + 2 * spare) / step);
    for (int i = 0; i < 2 * lanes; i++) {
        double x = first + step * (i % lanes);
        if (MIN(fabs(x - from.centre.x), fabs(x - to.centre.x)) < 2 * from.radius)
            continue;
        *arc = through_lane(from, to, x, i < lanes ? LEAVING[0] : LEAVING[3]);
        BtfTrace trace;
        btf_trace_arc(&trace, arc);
        if (arc->point[1].y < arc->point[3].y && btf_trace_is_clear(&trace, from, to, surroundings))
            return true;
    }
    return false;
}

double btf_descent_route(BtfArc *arc, BtfDisc from, BtfDisc to, const BtfSurroundings *surroundings,
                         double most)
{
    BtfPoint step = btf_point_minus(to.centre, from.centre);
    double between_rims = btf_point_distance(from.centre, to.centre) - from.radius - to.radius;
    if (between_rims < SHORTEST * surroundings->head)
        return HUGE_VAL;
    Form forms[FORMS];
    int count = list_forms(forms, atan2(step.y, fabs(step.x)) * 180 / G_PI, MIN(most, HOOK_PRICE));
    BtfTrace trace;
    for (int i = 0; i < count; i++) {
        if (!shape(arc, from, to, &forms[i], surroundings->head))
            continue;
        btf_trace_arc(&trace, arc);
        if (btf_trace_is_clear(&trace, from, to, surroundings))
            return forms[i].price;
    }
    if (most <= HOOK_PRICE || fabs(step.x) < to.radius)
        return HUGE_VAL;
    *arc = btf_descent_hook(from, to, surroundings->head);
    bool has_room = arc->point[3].y > arc->point[0].y;
    if (!has_room)
        return HUGE_VAL;
    btf_trace_arc(&trace, arc);
    return btf_trace_is_clear(&trace, from, to, surroundings) ? HOOK_PRICE : HUGE_VAL;
}

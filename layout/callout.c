#include "layout/callout.h"

/* Prices, in points of distance. */
#define LEADER 22.0
#define CROSSED_LINE 30.0
#define FOLLOWED_LINE 150.0
#define CROSSED_NODE 2000.0
#define CROSSED_TEXT 1e7
#define LEVEL_LEADER 6.0    /* which looks like a dash */
#define UPRIGHT_LEADER 40.0 /* which looks like an edge */
#define GROWTH 0.12         /* for each point that the whole gets wider or higher */
#define OVERFLOW 4.0        /* and for each that it passes its room by */

/* In gaps. */
#define FARTHEST_ALONE 2.6
#define STEP_ALONE 0.8
#define SHORTEST_LEADER 6.0
#define LEADER_STEP 2.0
#define LEADER_CLEARANCE 0.6
#define RIVAL_OF_NODE 1.0 /* beyond RIVAL_DISTANCE */
#define RIVAL_OF_LINE 1.8
#define RIVAL_WITH_LEADER 3.2

#define RIVAL_DISTANCE 1.7 /* times that of the owner */
#define STRAIGHT_SINE 0.2
#define SHALLOW_SINE 0.45
#define LEADER_GROWTH 1.12
#define CORNER_BIAS 1000.0
#define SIDE_BIAS 2.0 /* a ray within 30° of an axis meets a side of the box, not a corner */

/* From where a ray meets a box to its centre. A higher bias takes more rays to a corner. */
static BtfPoint contact_of(BtfPoint size, BtfPoint way, double bias)
{
    return (BtfPoint){CLAMP(bias * way.x, -1, 1) * size.x / 2,
                      CLAMP(bias * way.y, -1, 1) * size.y / 2};
}

/* How much further back than the point of contact a corner of the box reaches. */
static double overhang_of(BtfPoint size, BtfPoint way, BtfPoint contact)
{
    return (fabs(way.x) * size.x + fabs(way.y) * size.y) / 2 - btf_point_dot(contact, way);
}

static BtfBox box_at(const BtfAnchor *anchor, double distance, BtfPoint contact, BtfPoint size)
{
    BtfPoint end = btf_point_along(anchor->at, anchor->outwards, distance);
    BtfBox box = BTF_EMPTY_BOX;
    btf_box_include(&box, btf_point_along(end, contact, 1), size.x / 2, size.y / 2);
    return box;
}

static bool is_rival(const BtfCalloutProblem *problem, const BtfBlot *blot)
{
    if (blot->owner == problem->owner)
        return false;
    return blot->kind == BTF_INK_NODE || (blot->kind == BTF_INK_LINE && problem->is_on_line);
}

/* Texts keep further from each other, or they would read as one. */
static bool is_free(BtfInk *ink, const BtfCalloutProblem *problem, BtfBox box, double from_rivals)
{
    const double rounding = 1e-6;
    double from_text = 1.5 * problem->gap;
    const GPtrArray *near = btf_ink_near(ink, box, MAX(from_text, from_rivals));
    for (int i = 0; i < BTF_LEN(near); i++) {
        const BtfBlot *blot = near->pdata[i];
        if (blot->kind == BTF_INK_LABEL || (blot->kind == BTF_INK_SHADE && problem->ignores_shade))
            continue;
        double least = blot->kind == BTF_INK_TEXT ? from_text : problem->gap;
        if (is_rival(problem, blot))
            least = MAX(least, from_rivals);
        if (btf_blot_distance_to_box(blot, box) < least - rounding)
            return false;
    }
    return true;
}

static double price_of_growth(const BtfInk *ink, const BtfCalloutProblem *problem, BtfBox box)
{
    BtfBox before = btf_ink_extent(ink), after = before;
    btf_box_join(&after, box, (BtfPoint){0, 0});
    double width = before.right - before.left, new_width = after.right - after.left;
    double higher = (after.bottom - after.top) - (before.bottom - before.top);
    return GROWTH * (new_width - width + higher) +
           OVERFLOW * fmax(0, new_width - fmax(width, problem->room));
}

static double price_of_line(const BtfBlot *blot, BtfSegment leader, double clearance)
{
    bool is_shallow = !blot->is_box && btf_segments_sine(blot->core, leader) < SHALLOW_SINE;
    double distance = btf_blot_distance_to_segment(blot, leader);
    if (is_shallow && distance < 2 * clearance)
        return FOLLOWED_LINE;
    return distance < clearance ? CROSSED_LINE : 0;
}

/* Pieces of one curve that are found in a row count as one line. */
static double price_of_crossings(BtfInk *ink, const BtfCalloutProblem *problem, BtfSegment leader)
{
    double clearance = LEADER_CLEARANCE * problem->gap, price = 0;
    const GPtrArray *near = btf_ink_near(ink, btf_segment_box(leader), 2 * clearance);
    int last_line = BTF_NONE;
    for (int i = 0; i < BTF_LEN(near); i++) {
        const BtfBlot *blot = near->pdata[i];
        if (blot->kind == BTF_INK_TEXT || blot->kind == BTF_INK_LABEL) {
            double least = blot->kind == BTF_INK_TEXT ? clearance : clearance / 8;
            price += btf_blot_distance_to_segment(blot, leader) < least ? CROSSED_TEXT : 0;
        } else if (blot->owner == problem->owner) {
            continue;
        } else if (blot->kind == BTF_INK_NODE) {
            price += btf_blot_distance_to_segment(blot, leader) < clearance ? CROSSED_NODE : 0;
        } else if (blot->kind == BTF_INK_LINE &&
                   (blot->owner == BTF_NONE || blot->owner != last_line)) {
            double own = price_of_line(blot, leader, clearance);
            last_line = own > 0 ? blot->owner : last_line;
            price += own;
        }
    }
    return price;
}

static void try_alone(BtfInk *ink, const BtfCalloutProblem *problem, const BtfAnchor *anchor,
                      BtfCallout *best)
{
    BtfPoint way = anchor->outwards, size = problem->size;
    BtfPoint contact = contact_of(size, way, SIDE_BIAS);
    if (overhang_of(size, way, contact) > problem->gap / 2)
        contact = contact_of(size, way, CORNER_BIAS);
    double overhang = overhang_of(size, way, contact);
    double margin = (problem->is_on_line ? RIVAL_OF_LINE : RIVAL_OF_NODE) * problem->gap;
    for (int step = 0; 1 + step * STEP_ALONE <= FARTHEST_ALONE; step++) {
        double distance = (1 + step * STEP_ALONE) * problem->gap + overhang;
        BtfBox box = box_at(anchor, distance, contact, size);
        double price = anchor->price + 2 * distance + price_of_growth(ink, problem, box);
        if (price >= best->price || !is_free(ink, problem, box, RIVAL_DISTANCE * distance + margin))
            continue;
        BtfSegment between = {anchor->at, btf_point_along(anchor->at, way, distance)};
        price += price_of_crossings(ink, problem, between);
        if (price < best->price)
            *best = (BtfCallout){.box = box, .leader = between, .price = price};
    }
}

/* Far enough out every box is free, so this ends. */
static void try_with_leader(BtfInk *ink, const BtfCalloutProblem *problem, const BtfAnchor *anchor,
                            BtfCallout *best)
{
    BtfPoint way = anchor->outwards;
    BtfPoint contact = contact_of(problem->size, way, SIDE_BIAS);
    double fixed = anchor->price + LEADER;
    fixed += fabs(way.y) < STRAIGHT_SINE ? LEVEL_LEADER : 0;
    fixed += fabs(way.x) < STRAIGHT_SINE ? UPRIGHT_LEADER : 0;
    double length = MAX(SHORTEST_LEADER * problem->gap, problem->least_leader);
    while (fixed + length < best->price) {
        BtfBox box = box_at(anchor, length + problem->gap / 2, contact, problem->size);
        if (is_free(ink, problem, box, RIVAL_WITH_LEADER * problem->gap)) {
            BtfSegment leader = {anchor->at, btf_point_along(anchor->at, way, length)};
            double price = fixed + length + price_of_crossings(ink, problem, leader) +
                           price_of_growth(ink, problem, box);
            if (price < best->price)
                *best =
                    (BtfCallout){.box = box, .has_leader = true, .leader = leader, .price = price};
            return;
        }
        length = MAX(length + LEADER_STEP * problem->gap, LEADER_GROWTH * length);
    }
}

BtfCallout btf_callout_place(BtfInk *ink, const BtfCalloutProblem *problem)
{
    BtfCallout best = {.price = HUGE_VAL};
    const BtfAnchor *anchors = &g_array_index(problem->anchors, BtfAnchor, 0);
    for (int i = 0; i < BTF_LEN(problem->anchors); i++)
        if (!anchors[i].needs_leader && problem->least_leader == 0)
            try_alone(ink, problem, &anchors[i], &best);
    for (int i = 0; i < BTF_LEN(problem->anchors); i++)
        try_with_leader(ink, problem, &anchors[i], &best);
    best.crosses_text = best.price >= CROSSED_TEXT;
    return best;
}

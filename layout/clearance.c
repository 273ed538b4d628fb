#include "layout/clearance.h"

/* The sine of 39°. What is promised is 35°, of the curve itself and not of its pieces. */
#define LEAST_SINE 0.63

/* As shares of an arrowhead's length. */
#define HEAD_CENTRE 0.65
#define HEAD_RADIUS 0.34
#define LEGIBLE_CLEARANCE 0.3

void btf_trace_arc(BtfTrace *trace, const BtfArc *arc)
{
    trace->pieces = 0;
    trace->point[0] = arc->point[0];
    trace->box = BTF_EMPTY_BOX;
    for (int first = 0; first + 3 < arc->points; first += 3)
        for (int i = 1; i <= BTF_TRACE_PIECES; i++)
            trace->point[++trace->pieces] =
                btf_cubic_at(arc->point + first, (double)i / BTF_TRACE_PIECES);
    for (int i = 0; i <= trace->pieces; i++)
        btf_box_include(&trace->box, trace->point[i], 0, 0);
}

double btf_trace_distance_to(const BtfTrace *trace, BtfPoint point)
{
    double least = HUGE_VAL;
    for (int i = 0; i < trace->pieces; i++)
        least = fmin(least, btf_segment_distance_to(btf_trace_piece(trace, i), point));
    return least;
}

BtfSurroundings btf_surroundings_new(double head, double clearance)
{
    return (BtfSurroundings){.head = head,
                             .clearance = clearance,
                             .discs = g_array_new(FALSE, FALSE, sizeof(BtfDisc)),
                             .lines = g_array_new(FALSE, FALSE, sizeof(BtfSegment))};
}

void btf_surroundings_clear(BtfSurroundings *surroundings)
{
    g_clear_pointer(&surroundings->discs, g_array_unref);
    g_clear_pointer(&surroundings->lines, g_array_unref);
}

void btf_surroundings_add_disc(BtfSurroundings *surroundings, BtfDisc disc)
{
    g_array_append_val(surroundings->discs, disc);
}

void btf_surroundings_add_line(BtfSurroundings *surroundings, BtfSegment line)
{
    g_array_append_val(surroundings->lines, line);
}

BtfSegment btf_segment_between(BtfDisc from, BtfDisc to)
{
    BtfPoint direction = btf_point_towards(from.centre, to.centre);
    return (BtfSegment){btf_point_along(from.centre, direction, from.radius),
                        btf_point_along(to.centre, direction, -to.radius)};
}

BtfDisc btf_head_disc(BtfSegment last_piece, double head)
{
    BtfPoint back = btf_point_towards(last_piece.to, last_piece.from);
    return (BtfDisc){btf_point_along(last_piece.to, back, HEAD_CENTRE * head), HEAD_RADIUS * head};
}

BtfDisc btf_trace_head(const BtfTrace *trace, double head)
{
    BtfPoint tip = trace->point[trace->pieces];
    int behind = trace->pieces - 1;
    while (behind > 0 && btf_point_distance(trace->point[behind], tip) < HEAD_CENTRE * head)
        behind--;
    return btf_head_disc((BtfSegment){trace->point[behind], tip}, head);
}

void btf_surroundings_add_arrow(BtfSurroundings *surroundings, BtfDisc from, BtfDisc to)
{
    BtfSegment line = btf_segment_between(from, to);
    btf_surroundings_add_line(surroundings, line);
    btf_surroundings_add_disc(surroundings, btf_head_disc(line, surroundings->head));
}

BtfSurroundings btf_surroundings_of(const BtfArcProblem *problem, double clearance)
{
    BtfSurroundings surroundings = btf_surroundings_new(problem->head, clearance);
    for (int i = 0; i < problem->discs; i++)
        btf_surroundings_add_disc(&surroundings, problem->disc[i]);
    for (int i = 0; i < problem->lines; i++)
        btf_surroundings_add_arrow(&surroundings, problem->disc[problem->line[i].from],
                                   problem->disc[problem->line[i].to]);
    return surroundings;
}

static BtfBox box_of_point(BtfPoint point)
{
    return (BtfBox){point.x, point.y, point.x, point.y};
}

void btf_surroundings_select(BtfSurroundings *part, const BtfSurroundings *whole, BtfBox box)
{
    double reach = whole->clearance + whole->head;
    g_array_set_size(part->discs, 0);
    g_array_set_size(part->lines, 0);
    for (int i = 0; i < BTF_LEN(whole->discs); i++) {
        BtfDisc disc = g_array_index(whole->discs, BtfDisc, i);
        if (btf_boxes_are_near(box, box_of_point(disc.centre), disc.radius + reach))
            btf_surroundings_add_disc(part, disc);
    }
    for (int i = 0; i < BTF_LEN(whole->lines); i++) {
        BtfSegment line = g_array_index(whole->lines, BtfSegment, i);
        if (btf_boxes_are_near(box, btf_segment_box(line), reach))
            btf_surroundings_add_line(part, line);
    }
}

static bool comes_within(const BtfTrace *trace, BtfPoint point, double reach)
{
    if (!btf_boxes_are_near(trace->box, box_of_point(point), reach))
        return false;
    for (int i = 0; i < trace->pieces; i++) {
        BtfSegment piece = btf_trace_piece(trace, i);
        if (btf_boxes_are_near(btf_segment_box(piece), box_of_point(point), reach) &&
            btf_segment_distance_to(piece, point) < reach)
            return true;
    }
    return false;
}

static bool runs_along(const BtfTrace *trace, BtfSegment line, double reach)
{
    BtfBox box = btf_segment_box(line);
    if (!btf_boxes_are_near(trace->box, box, reach))
        return false;
    for (int i = 0; i < trace->pieces; i++) {
        BtfSegment piece = btf_trace_piece(trace, i);
        if (btf_boxes_are_near(btf_segment_box(piece), box, reach) &&
            btf_segments_sine(piece, line) < LEAST_SINE &&
            btf_segment_distance(piece, line) < reach)
            return true;
    }
    return false;
}

static bool is_same_disc(BtfDisc a, BtfDisc b)
{
    return a.centre.x == b.centre.x && a.centre.y == b.centre.y;
}

static bool enters(const BtfTrace *trace, BtfDisc disc)
{
    for (int i = 1; i < trace->pieces; i++)
        if (btf_point_distance(trace->point[i], disc.centre) < disc.radius)
            return true;
    return false;
}

bool btf_trace_is_clear(const BtfTrace *trace, BtfDisc from, BtfDisc to,
                        const BtfSurroundings *surroundings)
{
    BtfDisc head = btf_trace_head(trace, surroundings->head);
    double clearance = surroundings->clearance;
    for (int i = 0; i < BTF_LEN(surroundings->discs); i++) {
        BtfDisc disc = g_array_index(surroundings->discs, BtfDisc, i);
        if (is_same_disc(disc, from) || is_same_disc(disc, to))
            continue;
        double reach = disc.radius + clearance;
        if (comes_within(trace, disc.centre, reach) ||
            btf_point_distance(head.centre, disc.centre) < reach + head.radius)
            return false;
    }
    for (int i = 0; i < BTF_LEN(surroundings->lines); i++) {
        BtfSegment line = g_array_index(surroundings->lines, BtfSegment, i);
        if (runs_along(trace, line, clearance) ||
            btf_segment_distance_to(line, head.centre) < head.radius + clearance)
            return false;
    }
    return !enters(trace, from) && !enters(trace, to);
}

static bool climbs(const BtfTrace *trace, double allowance)
{
    double lowest = trace->point[0].y;
    for (int i = 1; i <= trace->pieces; i++) {
        if (trace->point[i].y < lowest - allowance)
            return true;
        lowest = MAX(lowest, trace->point[i].y);
    }
    return false;
}

static bool traces_meet(const BtfTrace *a, const BtfTrace *b, double reach)
{
    if (!btf_boxes_are_near(a->box, b->box, reach))
        return false;
    for (int i = 0; i < a->pieces; i++)
        for (int j = 0; j < b->pieces; j++)
            if (btf_segment_distance(btf_trace_piece(a, i), btf_trace_piece(b, j)) < reach)
                return true;
    return false;
}

bool btf_arcs_are_legible(const BtfArcProblem *problem, const BtfArc *arcs)
{
    double clearance = LEGIBLE_CLEARANCE * problem->head;
    g_auto(BtfSurroundings) surroundings = btf_surroundings_of(problem, clearance);
    g_autofree BtfTrace *traces = BTF_NEW(BtfTrace, problem->arcs);
    for (int i = 0; i < problem->arcs; i++) {
        BtfTrace *trace = &traces[i];
        BtfLink link = problem->arc[i];
        btf_trace_arc(trace, &arcs[i]);
        if (climbs(trace, 0.01) || !btf_trace_is_clear(trace, problem->disc[link.from],
                                                       problem->disc[link.to], &surroundings))
            return false;
        for (int earlier = 0; earlier < i; earlier++)
            if (traces_meet(trace, &traces[earlier], clearance))
                return false;
        btf_surroundings_add_disc(&surroundings, btf_trace_head(trace, problem->head));
    }
    return true;
}

#include "polyline.h"

void polyline_through(Polyline *line, const BtfPoint *points, int count)
{
    g_assert(count <= MOST_POLYLINE_POINTS);
    line->count = count;
    line->box = BTF_EMPTY_BOX;
    for (int i = 0; i < count; i++) {
        line->point[i] = points[i];
        btf_box_include(&line->box, points[i], 0, 0);
    }
}

void polyline_of_edge(Polyline *line, const BtfPanel *panel, const BtfEdge *edge)
{
    const BtfPoint *path = BTF_POINTS(panel, edge->first_point);
    if (edge->points == 2) {
        polyline_through(line, path, 2);
        return;
    }
    g_assert(edge->points == 4 || edge->points == 7);
    BtfPoint points[MOST_POLYLINE_POINTS] = {path[0]};
    int count = 1;
    for (int first = 0; first + 3 < edge->points; first += 3)
        for (int i = 1; i <= STEPS_PER_CUBIC; i++)
            points[count++] = btf_cubic_at(path + first, (double)i / STEPS_PER_CUBIC);
    polyline_through(line, points, count);
}

void polyline_of_head(Polyline *head, const Polyline *edge, double size)
{
    BtfPoint tip = edge->point[edge->count - 1];
    int behind = edge->count - 2;
    while (behind > 0 && btf_point_distance(edge->point[behind], tip) < 0.6 * size)
        behind--;
    BtfPoint back = btf_point_towards(tip, edge->point[behind]), across = {-back.y, back.x};
    BtfPoint base = btf_point_along(tip, back, size);
    double side = BTF_HEAD_WIDTH * size / 2;
    const BtfPoint corners[] = {tip, btf_point_along(base, across, side),
                                btf_point_along(base, across, -side), tip};
    polyline_through(head, corners, BTF_COUNT(corners));
}

static bool boxes_are_apart(BtfBox a, BtfBox b, double reach)
{
    return a.left > b.right + reach || b.left > a.right + reach || a.top > b.bottom + reach ||
           b.top > a.bottom + reach;
}

/* A segment is two points in a row. */
static BtfBox box_of_segment(const BtfPoint *segment)
{
    BtfBox box = BTF_EMPTY_BOX;
    btf_box_include(&box, segment[0], 0, 0);
    btf_box_include(&box, segment[1], 0, 0);
    return box;
}

static bool segment_reaches(const BtfPoint *segment, BtfPoint point, double reach)
{
    BtfPoint along = btf_point_minus(segment[1], segment[0]);
    double square = btf_point_dot(along, along);
    double t = square > 0 ? btf_point_dot(btf_point_minus(point, segment[0]), along) / square : 0;
    return btf_point_distance(btf_point_along(segment[0], along, CLAMP(t, 0, 1)), point) < reach;
}

bool polyline_reaches(const Polyline *line, BtfPoint point, double reach)
{
    if (boxes_are_apart(line->box, (BtfBox){point.x, point.y, point.x, point.y}, reach))
        return false;
    for (int i = 0; i + 1 < line->count; i++)
        if (segment_reaches(line->point + i, point, reach))
            return true;
    return false;
}

static double determinant(BtfPoint a, BtfPoint b)
{
    return a.x * b.y - a.y * b.x;
}

static bool segments_cross(const BtfPoint *a, const BtfPoint *b, Crossing *crossing)
{
    const double slack = 1e-9; /* or a crossing might slip through a joint */
    BtfPoint along_a = btf_point_minus(a[1], a[0]), along_b = btf_point_minus(b[1], b[0]);
    BtfPoint between = btf_point_minus(b[0], a[0]);
    double area = determinant(along_a, along_b);
    if (fabs(area) < slack)
        return false;
    double s = determinant(between, along_b) / area, t = determinant(between, along_a) / area;
    if (s < -slack || s > 1 + slack || t < -slack || t > 1 + slack)
        return false;
    crossing->at = btf_point_along(a[0], along_a, s);
    crossing->degrees = atan2(fabs(area), fabs(btf_point_dot(along_a, along_b))) * 180 / G_PI;
    return true;
}

static bool segments_touch(const BtfPoint *a, const BtfPoint *b, double reach, BtfPoint *at)
{
    if (boxes_are_apart(box_of_segment(a), box_of_segment(b), reach))
        return false;
    for (int end = 0; end < 2; end++) {
        *at = a[end];
        if (segment_reaches(b, *at, reach))
            return true;
        *at = b[end];
        if (segment_reaches(a, *at, reach))
            return true;
    }
    Crossing crossing;
    if (!segments_cross(a, b, &crossing))
        return false;
    *at = crossing.at;
    return true;
}

bool polylines_touch(const Polyline *a, const Polyline *b, double reach, BtfPoint *at)
{
    if (boxes_are_apart(a->box, b->box, reach))
        return false;
    for (int i = 0; i + 1 < a->count; i++) {
        if (boxes_are_apart(box_of_segment(a->point + i), b->box, reach))
            continue;
        for (int j = 0; j + 1 < b->count; j++)
            if (segments_touch(a->point + i, b->point + j, reach, at))
                return true;
    }
    return false;
}

void polylines_cross(const Polyline *a, const Polyline *b, GArray *crossings)
{
    if (boxes_are_apart(a->box, b->box, 0))
        return;
    for (int i = 0; i + 1 < a->count; i++) {
        for (int j = 0; j + 1 < b->count; j++) {
            Crossing crossing;
            if (segments_cross(a->point + i, b->point + j, &crossing))
                g_array_append_val(crossings, crossing);
        }
    }
}

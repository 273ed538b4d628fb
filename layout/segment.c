#include "layout/segment.h"

static double cross_product(BtfPoint a, BtfPoint b)
{
    return a.x * b.y - a.y * b.x;
}

double btf_segment_distance_to(BtfSegment segment, BtfPoint point)
{
    BtfPoint step = btf_point_minus(segment.to, segment.from);
    double square = btf_point_dot(step, step);
    double along =
        square > 0 ? btf_point_dot(btf_point_minus(point, segment.from), step) / square : 0;
    return btf_point_distance(point, btf_point_along(segment.from, step, CLAMP(along, 0, 1)));
}

bool btf_segments_cross(BtfSegment a, BtfSegment b, double *along)
{
    BtfPoint a_step = btf_point_minus(a.to, a.from), b_step = btf_point_minus(b.to, b.from);
    BtfPoint offset = btf_point_minus(b.from, a.from);
    double area = cross_product(a_step, b_step);
    if (area == 0)
        return false;
    double along_b = cross_product(offset, a_step) / area;
    *along = cross_product(offset, b_step) / area;
    return *along >= 0 && *along <= 1 && along_b >= 0 && along_b < 1;
}

double btf_segment_distance(BtfSegment a, BtfSegment b)
{
    double along;
    if (btf_segments_cross(a, b, &along))
        return 0;
    return fmin(fmin(btf_segment_distance_to(a, b.from), btf_segment_distance_to(a, b.to)),
                fmin(btf_segment_distance_to(b, a.from), btf_segment_distance_to(b, a.to)));
}

double btf_segments_sine(BtfSegment a, BtfSegment b)
{
    return fabs(cross_product(btf_point_towards(a.from, a.to), btf_point_towards(b.from, b.to)));
}

#include "render/course.h"

static void extend(BtfCourse *course, BtfPoint point)
{
    course->length += btf_point_distance(course->point[course->count - 1], point);
    course->point[course->count++] = point;
}

void btf_course_of_edge(BtfCourse *course, const BtfPanel *panel, const BtfEdge *edge)
{
    const BtfPoint *path = BTF_POINTS(panel, edge->first_point);
    course->count = 1;
    course->point[0] = path[0];
    course->length = 0;
    if (edge->points == 2)
        extend(course, path[1]);
    for (int first = 0; first + 3 < edge->points; first += 3)
        for (int i = 1; i <= BTF_STEPS_PER_CUBIC; i++)
            extend(course, btf_cubic_at(path + first, (double)i / BTF_STEPS_PER_CUBIC));
}

BtfPoint btf_course_at(const BtfCourse *course, double share, BtfPoint *heading)
{
    double rest = share * course->length;
    const BtfPoint *from = course->point;
    for (int i = 2; i < course->count && rest > btf_point_distance(from[0], from[1]); i++) {
        rest -= btf_point_distance(from[0], from[1]);
        from++;
    }
    BtfPoint way = btf_point_towards(from[0], from[1]);
    if (heading)
        *heading = way;
    return btf_point_along(from[0], way, rest);
}

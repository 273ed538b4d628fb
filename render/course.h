/* The course of an edge, straight or curved, by the share of its length. */
#pragma once

#include "render/scene.h"
#include "render/shaft.h"

enum {
    BTF_STEPS_PER_CUBIC = 32,
    BTF_MOST_COURSE_POINTS = BTF_MOST_EDGE_POINTS / 3 * BTF_STEPS_PER_CUBIC + 1,
};

/* A polyline from rim to rim, without regard to gaps. */
typedef struct {
    int count;
    BtfPoint point[BTF_MOST_COURSE_POINTS];
    double length;
} BtfCourse;

void btf_course_of_edge(BtfCourse *course, const BtfPanel *panel, const BtfEdge *edge);

/* The point after a share of the length. `heading`, unless NULL, becomes the unit vector there. */
BtfPoint btf_course_at(const BtfCourse *course, double share, BtfPoint *heading);

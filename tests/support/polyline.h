/* Plane geometry for tests, which owes nothing to that of the layouts. */
#pragma once

#include "render/scene.h"

enum { STEPS_PER_CUBIC = 48, MOST_POLYLINE_POINTS = 2 * STEPS_PER_CUBIC + 1 };

typedef struct {
    int count;
    BtfPoint point[MOST_POLYLINE_POINTS];
    BtfBox box;
} Polyline;

typedef struct {
    BtfPoint at;
    double degrees; /* from 0 to 90 */
} Crossing;

void polyline_through(Polyline *line, const BtfPoint *points, int count);

/* From rim to rim, without regard to gaps. */
void polyline_of_edge(Polyline *line, const BtfPanel *panel, const BtfEdge *edge);

/* The closed triangle round an arrowhead of this length at the end of `edge`. */
void polyline_of_head(Polyline *head, const Polyline *edge, double size);

/* Whether the point is nearer to the line than `reach`. */
bool polyline_reaches(const Polyline *line, BtfPoint point, double reach);

/* Whether the two cross or come nearer than `reach`, and then where. */
bool polylines_touch(const Polyline *a, const Polyline *b, double reach, BtfPoint *at);

/* Appends a Crossing for each place where the two cross. */
void polylines_cross(const Polyline *a, const Polyline *b, GArray *crossings);

/* What an arc should keep away from, in a grid, and the price of passing a point. */
#pragma once

#include "base/geometry.h"

/* The price of what a reader could misread: touching a disc, or two lines or heads that merge. */
#define BTF_CLASH 1000.0

typedef struct BtfObstacles BtfObstacles;

/* Covers `bounds`. `room` is the distance that is comfortable between any two things. */
BtfObstacles *btf_obstacles_new(BtfBox bounds, double room);
void btf_obstacles_free(BtfObstacles *obstacles);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfObstacles, btf_obstacles_free)

/* Obstacles come in groups, which can be taken away again. Returns a new one. */
int btf_obstacles_group(BtfObstacles *obstacles);
void btf_obstacles_remove(BtfObstacles *obstacles, int group);

void btf_obstacles_add_disc(BtfObstacles *obstacles, int group, BtfPoint centre, double radius);
void btf_obstacles_add_line(BtfObstacles *obstacles, int group, BtfPoint from, BtfPoint to);

/* The price of a step of about `room` through `at`, in the unit `direction`. The discs of the
   group `spared` are free. Crossing a line is cheap; running along it is not. */
double btf_obstacles_price(const BtfObstacles *obstacles, BtfPoint at, BtfPoint direction,
                           int spared);

/* The price of an arrowhead of this `radius`, which nothing should touch. */
double btf_obstacles_head_price(const BtfObstacles *obstacles, BtfPoint at, double radius,
                                int spared);

/* Points, boxes and cubics. Lengths are in points, and y grows downwards. */
#pragma once

#include "base/base.h"

#include <math.h>

typedef struct {
    double x, y;
} BtfPoint;

typedef struct {
    double left, top, right, bottom;
} BtfBox;

#define BTF_EMPTY_BOX ((BtfBox){HUGE_VAL, HUGE_VAL, -HUGE_VAL, -HUGE_VAL})

static inline BtfPoint btf_point_minus(BtfPoint a, BtfPoint b)
{
    return (BtfPoint){a.x - b.x, a.y - b.y};
}

/* from + times × step */
static inline BtfPoint btf_point_along(BtfPoint from, BtfPoint step, double times)
{
    return (BtfPoint){from.x + times * step.x, from.y + times * step.y};
}

static inline double btf_point_dot(BtfPoint a, BtfPoint b)
{
    return a.x * b.x + a.y * b.y;
}

static inline double btf_point_distance(BtfPoint a, BtfPoint b)
{
    return sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

/* The unit vector from `from` to `to`; downwards if they are the same. */
static inline BtfPoint btf_point_towards(BtfPoint from, BtfPoint to)
{
    double length = btf_point_distance(from, to);
    return length > 0 ? (BtfPoint){(to.x - from.x) / length, (to.y - from.y) / length}
                      : (BtfPoint){0, 1};
}

static inline BtfPoint btf_point_between(BtfPoint a, BtfPoint b, double t)
{
    return btf_point_along(a, btf_point_minus(b, a), t);
}

static inline BtfPoint btf_cubic_at(const BtfPoint *cubic, double t)
{
    double s = 1 - t, a = s * s * s, b = 3 * s * s * t, c = 3 * s * t * t, d = t * t * t;
    return (BtfPoint){a * cubic[0].x + b * cubic[1].x + c * cubic[2].x + d * cubic[3].x,
                      a * cubic[0].y + b * cubic[1].y + c * cubic[2].y + d * cubic[3].y};
}

/* Grows `box` to hold the rectangle that reaches `dx` and `dy` each way from `centre`. */
static inline void btf_box_include(BtfBox *box, BtfPoint centre, double dx, double dy)
{
    *box = (BtfBox){MIN(box->left, centre.x - dx), MIN(box->top, centre.y - dy),
                    MAX(box->right, centre.x + dx), MAX(box->bottom, centre.y + dy)};
}

/* Grows `box` to hold `other`, moved by `shift`. */
static inline void btf_box_join(BtfBox *box, BtfBox other, BtfPoint shift)
{
    *box =
        (BtfBox){MIN(box->left, other.left + shift.x), MIN(box->top, other.top + shift.y),
                 MAX(box->right, other.right + shift.x), MAX(box->bottom, other.bottom + shift.y)};
}

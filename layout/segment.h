/* Straight pieces of lines, and how near they come to each other. */
#pragma once

#include "base/geometry.h"

typedef struct {
    BtfPoint from, to;
} BtfSegment;

double btf_segment_distance_to(BtfSegment segment, BtfPoint point);

/* 0 if they cross. */
double btf_segment_distance(BtfSegment a, BtfSegment b);

/* If they cross, `along` becomes the share of `a` that lies before the crossing. */
bool btf_segments_cross(BtfSegment a, BtfSegment b, double *along);

/* Of the angle between them, from 0 to 1. */
double btf_segments_sine(BtfSegment a, BtfSegment b);

static inline BtfBox btf_segment_box(BtfSegment segment)
{
    return (BtfBox){MIN(segment.from.x, segment.to.x), MIN(segment.from.y, segment.to.y),
                    MAX(segment.from.x, segment.to.x), MAX(segment.from.y, segment.to.y)};
}

/* A quick test: if it fails, nothing in one box is within `reach` of anything in the other. */
static inline bool btf_boxes_are_near(BtfBox a, BtfBox b, double reach)
{
    return a.left - b.right < reach && b.left - a.right < reach && a.top - b.bottom < reach &&
           b.top - a.bottom < reach;
}

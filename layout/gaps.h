/* Gaps in straight arrows, where arcs pass over them. */
#pragma once

#include "layout/clearance.h"

typedef struct BtfCrossers BtfCrossers;

/* For arcs that follow each other downwards, as those of layers do. */
BtfCrossers *btf_crossers_new(const BtfArc *arcs, int count);
void btf_crossers_free(BtfCrossers *crossers);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfCrossers, btf_crossers_free)

/* Appends to `points` the start and the end of each gap in an arrow that points down, and returns
   their number. A gap is `width` wide across the arc, and leaves the last `head` of the arrow. */
int btf_crossers_add_gaps(const BtfCrossers *crossers, BtfSegment arrow, double width, double head,
                          GArray *points);

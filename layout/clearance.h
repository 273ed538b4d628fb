/* Whether an arc can be read among the discs, straight arrows and arrowheads round it. */
#pragma once

#include "layout/arcs.h"
#include "layout/segment.h"

/* An arc as a line of short pieces. */
enum { BTF_TRACE_PIECES = 24 }; /* for each cubic */

typedef struct {
    int pieces;
    BtfPoint point[2 * BTF_TRACE_PIECES + 1];
    BtfBox box;
} BtfTrace;

void btf_trace_arc(BtfTrace *trace, const BtfArc *arc);

static inline BtfSegment btf_trace_piece(const BtfTrace *trace, int i)
{
    return (BtfSegment){trace->point[i], trace->point[i + 1]};
}

double btf_trace_distance_to(const BtfTrace *trace, BtfPoint point);

typedef struct {
    double head;      /* the length of an arrowhead */
    double clearance; /* the least room between two things */
    GArray *discs;    /* of BtfDisc; arrowheads are among them */
    GArray *lines;    /* of BtfSegment */
} BtfSurroundings;

BtfSurroundings btf_surroundings_new(double head, double clearance);
void btf_surroundings_clear(BtfSurroundings *surroundings);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BtfSurroundings, btf_surroundings_clear)

/* The discs and straight arrows of a problem. */
BtfSurroundings btf_surroundings_of(const BtfArcProblem *problem, double clearance);

void btf_surroundings_add_disc(BtfSurroundings *surroundings, BtfDisc disc);
void btf_surroundings_add_line(BtfSurroundings *surroundings, BtfSegment line);

/* A straight arrow from rim to rim, with its head. */
void btf_surroundings_add_arrow(BtfSurroundings *surroundings, BtfDisc from, BtfDisc to);

/* Makes `part` hold just those things of `whole` that may matter within `box`. */
void btf_surroundings_select(BtfSurroundings *part, const BtfSurroundings *whole, BtfBox box);

/* The disc that stands for the head of an arrow. */
BtfDisc btf_head_disc(BtfSegment last_piece, double head);
BtfDisc btf_trace_head(const BtfTrace *trace, double head);

/* From rim to rim. */
BtfSegment btf_segment_between(BtfDisc from, BtfDisc to);

/* Whether the arc from the disc `from` to the disc `to` keeps clear of all other discs, meets lines
   only at a wide angle, and has its head free. */
bool btf_trace_is_clear(const BtfTrace *trace, BtfDisc from, BtfDisc to,
                        const BtfSurroundings *surroundings);

/* Whether that holds for all of a problem's arcs, and none of them climbs or crosses another. */
bool btf_arcs_are_legible(const BtfArcProblem *problem, const BtfArc *arcs);

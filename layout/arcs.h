/* Curved arrows between discs that keep clear of the other discs, the lines and each other. */
#pragma once

#include "base/geometry.h"

typedef struct {
    BtfPoint centre;
    double radius;
} BtfDisc;

typedef struct {
    int from, to; /* discs */
} BtfLink;

typedef struct {
    int discs, lines, arcs;
    const BtfDisc *disc;
    const BtfLink *line; /* straight arrows that are there already */
    const BtfLink *arc;
    double head; /* the length of an arrowhead */
} BtfArcProblem;

typedef struct {
    int points; /* 4 or 7: one or two cubics, from rim to rim */
    BtfPoint point[7];
} BtfArc;

enum { BTF_MOST_ROUTED_DISCS = 1500 };

/* The work is bounded, so a large problem gets a less careful answer. */
BtfArc *btf_arcs_route(const BtfArcProblem *problem);

/* A gentle curve that looks at nothing, for problems with more than BTF_MOST_ROUTED_DISCS. */
BtfArc btf_arc_plain(BtfDisc from, BtfDisc to);

/* Finding free room for a text that belongs to something drawn. */
#pragma once

#include "layout/ink.h"

/* A way to leave what the text belongs to. */
typedef struct {
    BtfPoint at, outwards; /* a point of its outline, and a unit vector */
    double price;          /* in points of distance that are as bad */
    bool needs_leader;
} BtfAnchor;

typedef struct {
    const GArray *anchors; /* of BtfAnchor; one at least */
    int owner;             /* of the blots that it belongs to */
    bool is_on_line;       /* other lines might then claim it, and not only other nodes */
    bool ignores_shade;
    BtfPoint size;
    double gap;          /* from all ink */
    double least_leader; /* unless 0, it must have a leader, and one so long */
    double room;         /* the width that all ink should stay within, or HUGE_VAL */
} BtfCalloutProblem;

typedef struct {
    BtfBox box;
    bool has_leader, crosses_text;
    BtfSegment leader; /* from the anchor towards the box, also if it is not drawn */
    double price;
} BtfCallout;

/* The cheapest place, which is always clear of the ink. Without a leader it is plainly nearer to
   its owner than to any rival. A leader pays for its length and for what it crosses, and for text
   more than any other way can cost. */
BtfCallout btf_callout_place(BtfInk *ink, const BtfCalloutProblem *problem);

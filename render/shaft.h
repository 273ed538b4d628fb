/* The part of an edge that is stroked: all that lies before its arrowhead. */
#pragma once

#include "render/scene.h"

enum { BTF_MOST_EDGE_POINTS = 7 };

/* How far from the tip a shaft ends within btfig's own arrowhead, as a share of its length. */
#define BTF_HEAD_JOINT (0.9 - BTF_HEAD_NOTCH)

typedef struct {
    BtfPoint point[BTF_MOST_EDGE_POINTS]; /* as many as the edge has */
    BtfPoint end, tip;                    /* of the shaft, and of the edge */
} BtfShaft;

/* The edge's path, cut back to where it is `head` from its tip if it has an arrow. What is left of
   a curve keeps its course. */
BtfShaft btf_edge_shaft(const BtfPanel *panel, const BtfEdge *edge, double head);

/* The ends of piece `i`, from 0 to `gaps`, into which the gaps of a straight edge divide its shaft.
 */
void btf_shaft_piece(const BtfPanel *panel, const BtfEdge *edge, const BtfShaft *shaft, int i,
                     BtfPoint ends[2]);

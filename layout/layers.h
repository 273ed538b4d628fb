/* A binary tree with a path of arcs through its forks, laid out so that the path only descends.

   Each fork has a layer of its own, below that of the fork before it. So each arc has a band of its
   own, and no two can cross. A stem is vertical: its vertices hang close under their fork, and one
   long edge leads from the last of them to the next fork. */
#pragma once

#include "layout/arcs.h"

typedef struct {
    int child[2]; /* left and right, or BTF_NONE; only a fork has a right one */
    double radius;
    double least_reach; /* of a fork: how far to each side its children lie */
} BtfLayerVertex;

typedef struct {
    int vertices, forks;
    const BtfLayerVertex *vertex; /* the root is the first, and parents come before children */
    const int *path;              /* the forks, each after those above it; none is a child of one */
    double head;                  /* the length of an arrowhead */
    double shaft;                 /* the least that shows of an arrow behind its head */
    double clearance;             /* round an arc */
    double gap;                   /* between neighbours */
    double layer_gap;             /* between the rim of a fork and the layer before it */
} BtfLayerProblem;

enum { BTF_MOST_LAYERED_VERTICES = 20000 };

/* Sets the centre of each vertex, and returns the arcs. Time is at worst quadratic. */
BtfArc *btf_layers_place(const BtfLayerProblem *problem, BtfPoint *centre);

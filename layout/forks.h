/* The forks of a layered tree, and how far each must reach for its subtrees to keep apart. */
#pragma once

#include "layout/layers.h"

/* What hangs on one side of a fork, or from the top. */
typedef struct {
    int first, last; /* its vertices above the next fork; BTF_NONE if it has none */
    int end;         /* the layer of that fork, or BTF_NONE */
    double length;   /* from the centre of the first to that of the last */
    double radius;   /* of the largest */
} BtfStem;

typedef struct {
    int vertex;
    BtfStem stem[2];
    double reach, drop; /* from its centre to that of either child */
} BtfFork;

/* By layer. `top` becomes the stem above the first. */
BtfFork *btf_forks_new(const BtfLayerProblem *problem, BtfStem *top);

/* The least distance between the centres of a vertex and its child. */
double btf_layers_step(const BtfLayerProblem *problem, int parent, int child);

/* The inside of a btf_graph. */
#pragma once

#include "btfig/btfig.h"
#include "core/dag.h"

typedef struct {
    btf_edge *at;
    int count;
} BtfGraphEdges;

/* All but `error` is zero in a graph in error. */
struct btf_graph {
    btf_graph_kind kind;
    int size;
    BtfDag *dag;
    int *labels;
    BtfGraphEdges black;
    BtfGraphEdges red;
    GError *error;
};

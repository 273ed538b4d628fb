/* Laying out a plane tree: sizes in, centres out. In every result one depth is one row, a parent is
   centred over its first and last child, children keep their order, and nothing overlaps. */
#pragma once

#include "base/geometry.h"

typedef struct {
    int parent; /* BTF_NONE at the root */
    float width, height;
} BtfPlaneNode;

typedef struct {
    int count;
    const BtfPlaneNode *node; /* in preorder */
    double gap;               /* between neighbours in a row */
    double row_gap;           /* between rows, at least */
    double slope;             /* of the flattest edge, as far as a row can grow to keep it */
    /* Edges that run from centre to centre pass through their parent's row. This share of their
       reach is kept free there. */
    double edge_room;
} BtfPlaneTree;

typedef enum { BTF_ENGINE_AUTO, BTF_ENGINE_DOT, BTF_ENGINE_TIDY } BtfEngine;

enum { BTF_MOST_AUTO_DOT_NODES = 400, BTF_MOST_DOT_NODES = 15000 };

/* `engine` becomes the one that did the work. Only an explicit dot can fail; where
   auto has to go without Graphviz, there is a note. */
BtfPoint *btf_plane_layout(const BtfPlaneTree *tree, BtfEngine *engine, BtfNotes *notes,
                           GError **error);

/* For trees whose nodes choose their own height: the column of each node of a tree with at most
   two children a node. Edges cannot cross, as long as they point down. A node of width 0 takes no
   column. */
int *btf_plane_columns(const BtfPlaneTree *tree);

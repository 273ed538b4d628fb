/* Historic trees (Theorem 1). Vertex v carries the label v + 1, so parents come before children
   and a pass over the indices takes the place of recursion. */
#pragma once

#include "core/order.h"

typedef struct {
    int parent;   /* BTF_NONE at the root */
    int child[2]; /* by side, BTF_NONE where external; only a branching uses BTF_RIGHT */
    int held;     /* keys in the matching leaf just after this step, before any split */
} BtfVertex;

typedef struct {
    BtfOrder order;
    int n;
    BtfVertex *vertex;
} BtfHistoric;

/* A place for a child: an external vertex while it is empty. The root's has no vertex. */
typedef struct {
    int vertex;
    BtfSide side;
} BtfSlot;

#define BTF_ROOT_SLOT ((BtfSlot){BTF_NONE, BTF_LEFT})

/* An empty tree with room for `room` vertices. */
BtfHistoric *btf_historic_new(BtfOrder order, int room);
void btf_historic_free(BtfHistoric *historic);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfHistoric, btf_historic_free)

/* Makes an external vertex internal, with the next label, and returns it. */
int btf_historic_attach(BtfHistoric *historic, BtfSlot slot);

static inline bool btf_historic_is_branching(const BtfHistoric *historic, int v)
{
    return historic->vertex[v].held == historic->order.order;
}

/* The slot that vertex `v` fills. */
BtfSlot btf_historic_slot(const BtfHistoric *historic, int v);

/* The keys in the leaf that matches `slot` while it is external: Proposition 2(iii). */
int btf_historic_slot_keys(const BtfHistoric *historic, BtfSlot slot);

/* The branchings by rising label. */
int *btf_historic_branchings(const BtfHistoric *historic, int *count);

/* The number of vertices in each vertex's subtree. */
int *btf_historic_sizes(const BtfHistoric *historic);

/* Each vertex's position in preorder. */
int *btf_historic_preorder(const BtfHistoric *historic);

/* The keys of T_n, by rank, that are in a vertex's leaf or will come into it or its halves. */
typedef struct {
    int first, count;
    int pivot; /* the key that a branching pushes up; otherwise BTF_NONE */
} BtfSpan;

BtfSpan *btf_historic_spans(const BtfHistoric *historic);

/* The tree on `count` vertices in which vertex i stands where sequence[i] does in `historic`. The
   sequence must list parents before children; NULL means 0, 1, 2, ..., which gives H_count. */
BtfHistoric *btf_historic_relabel(const BtfHistoric *historic, const int *sequence, int count);

/* H⁻ or H⁺ of Step 3.2. The tree must have a branching. */
BtfHistoric *btf_historic_half(const BtfHistoric *historic, BtfSide side);

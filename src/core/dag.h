/* The digraph G(T, π⁽¹⁾) of Step 2. */
#pragma once

#include "core/btree.h"
#include "core/historic.h"

typedef struct {
    BtfHistoric *black; /* the black edges; its vertices are numbered in preorder */
    int n1;
    int *path; /* the branchings along the red edges */
    int *pi1;  /* path[j] is the key pi1[j] of T^(1) */
} BtfDag;

/* Checks that `pi1`, a permutation of the keys of T^(1), belongs to some history of `tree`. */
bool btf_dag_check(const BtfBtree *tree, const int *pi1, GError **error);

/* G for a `pi1` that passes that check. Linear time. */
BtfDag *btf_dag_new(const BtfBtree *tree, const int *pi1);
void btf_dag_free(BtfDag *dag);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfDag, btf_dag_free)

/* The number of vertices in the chain that starts in `slot`, without the branching at its end.
   `end` is that branching, or BTF_NONE for a chain that hangs. */
int btf_dag_chain(const BtfDag *dag, BtfSlot slot, int *end);

typedef struct {
    int least, greatest;
} BtfLabelRange;

/* The labels, from 1, that each vertex takes over all topological labellings. Linear time. */
BtfLabelRange *btf_dag_ranges(const BtfDag *dag);

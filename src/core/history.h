/* Histories (T_1, ..., T_n) and the bijection of Theorem 1. A history is given by the leaf that
   each step enters, counted from the left and from 0. */
#pragma once

#include "core/btree.h"
#include "core/historic.h"

/* The historic tree of a history. It stops short, with fewer than `n` vertices, at a step that
   enters a leaf which is not there. O(n log n). */
BtfHistoric *btf_history_to_historic(BtfOrder order, const int *leaves, int n);

/* The inverse. O(n log n). */
int *btf_history_from_historic(const BtfHistoric *historic);

/* The last tree of a history and the order in which its keys left the leaves (Lemma 5). */
typedef struct {
    BtfBtree *tree;
    int n1;
    int *pi1;     /* ranks in T^(1) */
    int *pi_iota; /* the same keys as ranks in T */
} BtfOutcome;

BtfOutcome *btf_history_outcome(const BtfHistoric *historic);
void btf_outcome_free(BtfOutcome *outcome);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfOutcome, btf_outcome_free)

/* Steps `leaves` to the next history of length `n` in lexicographic order; all zeros is the first.
   Returns false after the last. */
bool btf_history_next(BtfOrder order, int *leaves, int n);

/* Counting and sampling the histories and permutations of one B-tree, over all the trees that can
   have come before it. */
#pragma once

#include "core/btree.h"
#include "core/historic.h"
#include "count/exact.h"

typedef enum { BTF_BY_HISTORIES, BTF_BY_PERMUTATIONS } BtfWeight;

typedef struct BtfAncestry BtfAncestry;

BtfAncestry *btf_ancestry_new(const BtfBtree *tree, BtfBudget budget, GError **error);
void btf_ancestry_free(BtfAncestry *ancestry);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfAncestry, btf_ancestry_free)

/* 0 for a tree that insertion cannot reach. */
mpz_srcptr btf_ancestry_count(const BtfAncestry *ancestry, BtfWeight weight);

/* A history of the tree: a uniform one, or that of a uniform permutation. There must be one. */
BtfHistoric *btf_ancestry_sample(BtfAncestry *ancestry, BtfWeight weight, BtfRandom *random);

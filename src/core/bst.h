/* The binary search tree of a permutation (Step 2). A node is its key. */
#pragma once

#include "core/order.h"

typedef struct {
    int child[2]; /* by side, or BTF_NONE */
    int time;     /* the key's position in the permutation */
} BtfBstNode;

/* Linear time. The root is permutation[0]. */
BtfBstNode *btf_bst_new(const int *permutation, int n);

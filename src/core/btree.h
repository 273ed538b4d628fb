/* B-trees up to isomorphism. Keys are their ranks, from 0. A tree is stored as the level of each
   key from left to right, 0 in a leaf, which fixes its shape. */
#pragma once

#include "core/order.h"

typedef struct {
    BtfOrder order;
    int n;
    uint8_t *level;
} BtfBtree;

/* `n` keys, all on level 0. */
BtfBtree *btf_btree_new(BtfOrder order, int n);
BtfBtree *btf_btree_copy(const BtfBtree *tree);
void btf_btree_free(BtfBtree *tree);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfBtree, btf_btree_free)

bool btf_btree_equal(const BtfBtree *a, const BtfBtree *b);
int btf_btree_height(const BtfBtree *tree);

/* T^(times): the tree without its lowest levels. It has no keys once the root is gone. */
BtfBtree *btf_btree_trim(const BtfBtree *tree, int times);

/* The keys that trimming keeps, in order. For times = 1 this is the injection ι of Step 1. */
int *btf_btree_iota(const BtfBtree *tree, int times, int *count);

/* The number of keys in each leaf, from left to right. */
int *btf_btree_leaf_sizes(const BtfBtree *tree, int *count);

/* The nodes in preorder. Node v holds keys[start[v]] up to keys[start[v + 1] - 1]. */
typedef struct {
    int count;
    int *parent;
    int *start;
    int *keys;
} BtfBtreeNodes;

BtfBtreeNodes *btf_btree_nodes(const BtfBtree *tree);
void btf_btree_nodes_free(BtfBtreeNodes *nodes);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfBtreeNodes, btf_btree_nodes_free)

/* One way in which the last insertion can have gone. `unsplit` is the tree with its splits undone
   but the new key still there, which is any one of the leaf `first` to `first + count - 1`. */
typedef void (*BtfUndoVisitor)(const BtfBtree *unsplit, int first, int count, void *data);

/* Visits each such way. `tree` changes meanwhile and is restored. */
void btf_btree_each_undo(BtfBtree *tree, BtfUndoVisitor visit, void *data);

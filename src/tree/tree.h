/* A B-tree that changes, and the record of what its last operation did.

   A node keeps its number for as long as it lives, and no number is given twice; a key is its own
   identity. So whatever shows a change reads the record, and never compares two trees. */
#pragma once

#include "base/base.h"

typedef int64_t BtfKey;

typedef struct {
    int order;     /* the most children of a node, which splits on reaching this many keys */
    int kept_left; /* the keys that a split leaves in the left half */
} BtfTreeRules;

typedef enum {
    BTF_TREE_DESCEND,  /* the search for `key` went from `node` to its child `other` */
    BTF_TREE_PUT,      /* `key` went into the leaf `node` */
    BTF_TREE_OVERFLOW, /* `node` has a key too many, since `key` came */
    BTF_TREE_SPLIT, /* `node` kept the keys left of `key`; the new node `other` got those right */
    BTF_TREE_NEW_ROOT, /* the new node `node` became the root, above the old root `other` */
    BTF_TREE_PROMOTE,  /* `key` went up from `other`, which has split, into `node` */
} BtfTreeEventKind;

typedef struct {
    BtfTreeEventKind kind;
    int node;
    int other; /* BTF_NONE where the kind has none */
    BtfKey key;
} BtfTreeEvent;

typedef struct {
    int parent; /* BTF_NONE at the root */
    int count;  /* of keys */
    BtfKey *keys;
    int *children; /* one more than the keys; NULL in a leaf */
} BtfTreeNode;

typedef struct BtfLiveTree BtfLiveTree;

BtfLiveTree *btf_live_tree_new(BtfTreeRules rules);
void btf_live_tree_free(BtfLiveTree *tree);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfLiveTree, btf_live_tree_free)

/* False, with the tree unchanged, if the key is there already. The record is then the search. */
bool btf_live_tree_insert(BtfLiveTree *tree, BtfKey key);

int btf_live_tree_size(const BtfLiveTree *tree);

/* BTF_NONE while the tree is empty. */
int btf_live_tree_root(const BtfLiveTree *tree);

/* Whether `node`, which may be any number, is that of a node of the tree. */
bool btf_live_tree_has_node(const BtfLiveTree *tree, int node);

/* Valid until the tree changes. */
const BtfTreeNode *btf_live_tree_node(const BtfLiveTree *tree, int node);

/* The numbers of the nodes in preorder, for the caller to free. */
int *btf_live_tree_preorder(const BtfLiveTree *tree, int *count);

/* What the last operation did, in order. Valid until the next one. */
const BtfTreeEvent *btf_live_tree_record(const BtfLiveTree *tree, int *count);

/* A B-tree that changes, and the record of what its last operation did.

   A node keeps its number for as long as it lives, and only a later operation gives that number to
   another; a key is its own identity. So whatever shows a change reads the record, and never
   compares two trees. */
#pragma once

#include "base/base.h"

typedef int64_t BtfKey;

typedef enum { BTF_BOTTOM_UP, BTF_TOP_DOWN, BTF_B_PLUS } BtfVariant;

/* Courses differ in which side they try first. */
typedef enum { BTF_USUAL_FIRST, BTF_LEFT_FIRST, BTF_RIGHT_FIRST } BtfPreference;

typedef struct {
    int order;     /* the most children of a node; even for top-down */
    int kept_left; /* the keys that a split leaves in the left half; only bottom-up has the choice
                    */
    BtfVariant variant;
    BtfPreference replace; /* left is the predecessor */
    BtfPreference borrow, merge;
} BtfTreeRules;

typedef enum {
    BTF_TREE_DESCEND,  /* the search for `key` went from `node` to its child `other` */
    BTF_TREE_PUT,      /* `key` went into the leaf `node` */
    BTF_TREE_OVERFLOW, /* `node` has a key too many, since `key` came */
    BTF_TREE_SPLIT, /* `node` kept the keys left of `key`; the new node `other` got those right */
    BTF_TREE_NEW_ROOT, /* the new node `node` became the root, above the old root `other` */
    BTF_TREE_PROMOTE,  /* `key` went up from `other`, which has split, into `node` */

    BTF_TREE_COPY_UP,   /* the same, but `key` also stays in the new leaf (B⁺) */
    BTF_TREE_FULL,      /* `node` is full, and must split before it is entered (top-down) */
    BTF_TREE_FOUND,     /* the search found `key` in `node` */
    BTF_TREE_MISSING,   /* it ended without `key` in the leaf `node`; BTF_NONE if there is none */
    BTF_TREE_REMOVE,    /* `key` left the leaf `node` */
    BTF_TREE_REPLACE,   /* `key` left `node`, and `second` came up for it from the leaf `other` */
    BTF_TREE_UNDERFLOW, /* `node` has a key too few */
    BTF_TREE_THIN,      /* `node` has none to spare, and must gain one to be entered (top-down) */
    BTF_TREE_BORROW, /* `node` got `key` by way of its sibling `other`; `second` now parts them */
    BTF_TREE_MERGE,  /* `node` took in its right sibling `other`, from which `key` parted it */
    BTF_TREE_DROP_ROOT, /* the empty root `node` went; `other` is the root now, or BTF_NONE */
    BTF_TREE_RENEW,     /* the separator `key` in `node` became `second` (B⁺) */
} BtfTreeEventKind;

typedef struct {
    BtfTreeEventKind kind;
    int node;
    int other; /* BTF_NONE where the kind has none */
    BtfKey key, second;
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

/* False, with the tree unchanged, if the key is not there. The record is then the search. */
bool btf_live_tree_delete(BtfLiveTree *tree, BtfKey key);

bool btf_live_tree_find(BtfLiveTree *tree, BtfKey key);

/* To start from a given tree: adds its nodes in preorder, each as the next child of `parent`, and
   returns the number. The caller vouches that they make a valid tree. */
int btf_live_tree_graft(BtfLiveTree *tree, int parent, const BtfKey *keys, int count, bool is_leaf);

/* Sees the tree just after each event, when it may be overfull, underfull or have an empty root.
   It is not called after a split or a new root, but after the key has gone up. */
typedef void BtfTreeWatcher(const BtfLiveTree *tree, const BtfTreeEvent *event, void *data);
void btf_live_tree_watch(BtfLiveTree *tree, BtfTreeWatcher *watcher, void *data);

BtfTreeRules btf_live_tree_rules(const BtfLiveTree *tree);

/* The fewest keys of a node that is not the root. */
int btf_tree_rules_least(BtfTreeRules rules, bool is_leaf);

/* Separators of a B⁺-tree do not count. */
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

/* A tree as it stood at one moment, with the part that each node and key plays there. */
#pragma once

#include "tree/tree.h"

typedef enum {
    BTF_PLAYS_NO_PART,
    BTF_PLAYS_NEW_KEY,
    BTF_PLAYS_SOUGHT,    /* the key that is to be found or deleted */
    BTF_PLAYS_MOVED,     /* a key that has just gone up, down or across */
    BTF_PLAYS_OVERFULL,  /* or full, where full nodes split */
    BTF_PLAYS_UNDERFULL, /* or with no key to spare, where such nodes are refilled */
    BTF_PLAYS_SPLIT,     /* a half; in a whole step, also a key that went up */
    BTF_PLAYS_BORROWER,  /* either of the two siblings */
    BTF_PLAYS_MERGED,
    BTF_PLAYS_NEW_ROOT,
} BtfPlay;

typedef struct {
    int number; /* in the live tree, and so the same at every moment */
    int parent; /* its place here; BTF_NONE at the root */
    int first_key, keys;
    BtfPlay play;
    bool on_path;
} BtfMomentNode;

typedef struct {
    int key;
    BtfPlay play;
} BtfMomentKey;

typedef struct {
    GArray *nodes; /* in preorder. An empty tree has one without keys, numbered BTF_NONE */
    GArray *keys;

    /* What has just happened, for a moment within an operation. */
    BtfTreeEvent event;
    bool has_new_root;
    bool is_among_leaves;  /* of a borrow or merge */
    bool is_from_the_left; /* of a borrow */
    int heads_for;         /* on the way to a predecessor -1, to a successor 1; else 0 */
    BtfPlay trouble;       /* overfull or underfull, if the event has left a node so */
} BtfMoment;

#define BTF_MOMENT_NODE(moment, i) (&g_array_index((moment)->nodes, BtfMomentNode, i))
#define BTF_MOMENT_KEY(moment, i) (&g_array_index((moment)->keys, BtfMomentKey, i))

/* The tree as it stands, with no part played. */
BtfMoment *btf_moment_new(const BtfLiveTree *tree);
void btf_moment_free(BtfMoment *moment);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfMoment, btf_moment_free)

/* These take a node's number, and do nothing if the node or key is not there. A key is sought
   in `node`, or in every node if that is BTF_NONE. */
void btf_moment_cast_node(BtfMoment *moment, int node, BtfPlay play);
void btf_moment_cast_key(BtfMoment *moment, int node, BtfKey key, BtfPlay play);
void btf_moment_trace_path(BtfMoment *moment, int node);

/* The inside of a BtfLiveTree, and the edits from which its operations are made. Each edit records
   itself, so an operation only decides which to make, and in what order. */
#pragma once

#include "tree/tree.h"

struct BtfLiveTree {
    BtfTreeRules rules;
    int size;
    int root;

    /* A node is followed in memory by its keys and children, and its address follows from its
       number, so a search misses the cache once a level. Blocks never move. */
    GPtrArray *blocks;
    size_t node_bytes;
    int nodes_made;

    BtfTreeEvent *events;
    int event_count;
    int event_room;
};

enum { BTF_TREE_BLOCK_NODES = 64 };

static inline BtfTreeNode *btf_live_tree_at(const BtfLiveTree *tree, int node)
{
    char *block = tree->blocks->pdata[node / BTF_TREE_BLOCK_NODES];
    return (BtfTreeNode *)(block + (size_t)(node % BTF_TREE_BLOCK_NODES) * tree->node_bytes);
}

static inline void btf_live_tree_log(BtfLiveTree *tree, BtfTreeEventKind kind, int node, int other,
                                     BtfKey key)
{
    if (tree->event_count == tree->event_room) {
        tree->event_room = 2 * tree->event_room + 16;
        tree->events = g_renew(BtfTreeEvent, tree->events, (gsize)tree->event_room);
    }
    tree->events[tree->event_count++] =
        (BtfTreeEvent){.kind = kind, .node = node, .other = other, .key = key};
}

/* The number of the node's keys that are less than `key`. */
static inline int btf_tree_node_position(const BtfTreeNode *node, BtfKey key)
{
    int low = 0;
    int high = node->count;
    while (low < high) {
        int middle = (low + high) / 2;
        if (node->keys[middle] < key)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Gives an empty tree a root, which is a leaf without keys. No event tells of it. */
void btf_live_tree_start(BtfLiveTree *tree);

/* Puts `key` into a leaf that has at most order - 1 keys. */
void btf_live_tree_put(BtfLiveTree *tree, int leaf, int position, BtfKey key);

/* Splits `node` after `kept_left` keys, and moves the next key into the parent, which it makes if
   there is none. Returns that key. */
BtfKey btf_live_tree_split(BtfLiveTree *tree, int node, int kept_left);

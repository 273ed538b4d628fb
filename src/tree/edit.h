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
    int last_gone; /* nodes that have gone are chained by `parent`, to be used again */

    BtfTreeEvent *events;
    int event_count;
    int event_room;

    BtfTreeWatcher *watcher;
    void *watcher_data;
};

enum { BTF_TREE_BLOCK_NODES = 64 };

/* The count of a node that is no longer in the tree. */
enum { BTF_TREE_GONE = -1 };

static inline BtfTreeNode *btf_live_tree_at(const BtfLiveTree *tree, int node)
{
    char *block = tree->blocks->pdata[node / BTF_TREE_BLOCK_NODES];
    return (BtfTreeNode *)(block + (size_t)(node % BTF_TREE_BLOCK_NODES) * tree->node_bytes);
}

void btf_live_tree_tell(BtfLiveTree *tree, BtfTreeEvent event);

static inline void btf_live_tree_log(BtfLiveTree *tree, BtfTreeEventKind kind, int node, int other,
                                     BtfKey key)
{
    btf_live_tree_tell(tree,
                       (BtfTreeEvent){.kind = kind, .node = node, .other = other, .key = key});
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

/* The place of a node among the children of its parent. */
int btf_live_tree_child_position(const BtfLiveTree *tree, int node);

/* Gives an empty tree a root, which is a leaf without keys. No event tells of it. */
void btf_live_tree_start(BtfLiveTree *tree);

/* Puts `key` into a leaf that has at most order - 1 keys. */
void btf_live_tree_put(BtfLiveTree *tree, int leaf, int position, BtfKey key);

/* Splits `node` after `kept_left` keys, and moves the next key into the parent, which it makes if
   there is none; a leaf of a B⁺-tree keeps that key too. Returns it. */
BtfKey btf_live_tree_split(BtfLiveTree *tree, int node, int kept_left);

void btf_live_tree_remove(BtfLiveTree *tree, int leaf, int position);

/* Removes a key of an inner node, and moves the first or last key of `leaf` up in its place. */
void btf_live_tree_replace(BtfLiveTree *tree, int node, int position, int leaf, bool last);

/* Moves one key across the separator `position` of `parent`, to the left or to the right. */
void btf_live_tree_rotate(BtfLiveTree *tree, int parent, int position, bool leftwards);

/* Joins the two children round the separator `position` of `parent`, and returns the result. */
int btf_live_tree_merge(BtfLiveTree *tree, int parent, int position);

/* Does nothing unless the root has no keys. */
void btf_live_tree_drop_empty_root(BtfLiveTree *tree);

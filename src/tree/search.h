/* The way down to a key, which every operation starts with. */
#pragma once

#include "tree/edit.h"

typedef struct {
    int node;
    int position; /* of the key if it is found, or else of the child or the place that it belongs in
                   */
    bool found;
} BtfPlace;

/* Looks in one node. A separator of a B⁺-tree is no find: the key is to its right. */
BtfPlace btf_live_tree_look(const BtfLiveTree *tree, int node, BtfKey key);

/* Whether the key is there; this leaves no record. */
bool btf_live_tree_holds(const BtfLiveTree *tree, BtfKey key);

/* Where `key` is, or else its place in a leaf, in a tree that is not empty. */
BtfPlace btf_live_tree_search(BtfLiveTree *tree, BtfKey key);

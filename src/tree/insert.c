#include "tree/search.h"

/* The key goes into its leaf, and overfull nodes split on the way back up. */
static bool insert_bottom_up(BtfLiveTree *tree, BtfKey key)
{
    BtfPlace place = btf_live_tree_search(tree, key);
    if (place.found)
        return false;
    btf_live_tree_put(tree, place.node, place.position, key);
    BtfKey arrived = key;
    for (int node = place.node; btf_live_tree_at(tree, node)->count == tree->rules.order;
         node = btf_live_tree_at(tree, node)->parent) {
        btf_live_tree_log(tree, BTF_TREE_OVERFLOW, node, BTF_NONE, arrived);
        arrived = btf_live_tree_split(tree, node, tree->rules.kept_left);
    }
    return true;
}

static bool split_if_full(BtfLiveTree *tree, int node, BtfKey key)
{
    if (btf_live_tree_at(tree, node)->count < tree->rules.order - 1)
        return false;
    btf_live_tree_log(tree, BTF_TREE_FULL, node, BTF_NONE, key);
    btf_live_tree_split(tree, node, tree->rules.kept_left);
    return true;
}

/* Every full node on the way down splits before it is entered, so nothing ever overflows. */
static bool insert_top_down(BtfLiveTree *tree, BtfKey key)
{
    if (btf_live_tree_holds(tree, key)) {
        btf_live_tree_search(tree, key);
        return false;
    }
    split_if_full(tree, tree->root, key);
    BtfPlace place = btf_live_tree_look(tree, tree->root, key);
    for (const int *children; (children = btf_live_tree_at(tree, place.node)->children);) {
        if (split_if_full(tree, children[place.position], key))
            place = btf_live_tree_look(tree, place.node, key);
        btf_live_tree_log(tree, BTF_TREE_DESCEND, place.node, children[place.position], key);
        place = btf_live_tree_look(tree, children[place.position], key);
    }
    btf_live_tree_put(tree, place.node, place.position, key);
    return true;
}

bool btf_live_tree_insert(BtfLiveTree *tree, BtfKey key)
{
    tree->event_count = 0;
    if (tree->root == BTF_NONE)
        btf_live_tree_start(tree);
    if (tree->rules.variant == BTF_TOP_DOWN)
        return insert_top_down(tree, key);
    return insert_bottom_up(tree, key);
}

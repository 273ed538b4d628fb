#include "tree/search.h"

enum { MOST_PREFETCHED = 4 };

/* In a large tree of small nodes a search mostly waits for memory. One of the children is next, and
   a deletion may need the others. */
static void prefetch_children(const BtfLiveTree *tree, const BtfTreeNode *node)
{
    for (int i = 0; node->children && node->count < MOST_PREFETCHED && i <= node->count; i++) {
        const char *child = (const char *)btf_live_tree_at(tree, node->children[i]);
        __builtin_prefetch(child);
        __builtin_prefetch(child + tree->node_bytes - 1);
    }
}

BtfPlace btf_live_tree_look(const BtfLiveTree *tree, int node, BtfKey key)
{
    const BtfTreeNode *at = btf_live_tree_at(tree, node);
    prefetch_children(tree, at);
    BtfPlace place = {.node = node, .position = btf_tree_node_position(at, key)};
    bool is_there = place.position < at->count && at->keys[place.position] == key;
    if (is_there && at->children && tree->rules.variant == BTF_B_PLUS)
        place.position++;
    else
        place.found = is_there;
    return place;
}

/* The child to go on to, or BTF_NONE where the search ends. */
static int next_node(const BtfLiveTree *tree, BtfPlace place)
{
    const int *children = btf_live_tree_at(tree, place.node)->children;
    return place.found || !children ? BTF_NONE : children[place.position];
}

bool btf_live_tree_holds(const BtfLiveTree *tree, BtfKey key)
{
    BtfPlace place = {0};
    for (int node = tree->root; node != BTF_NONE; node = next_node(tree, place))
        place = btf_live_tree_look(tree, node, key);
    return place.found;
}

BtfPlace btf_live_tree_search(BtfLiveTree *tree, BtfKey key)
{
    BtfPlace place = btf_live_tree_look(tree, tree->root, key);
    for (int next = next_node(tree, place); next != BTF_NONE; next = next_node(tree, place)) {
        btf_live_tree_log(tree, BTF_TREE_DESCEND, place.node, next, key);
        place = btf_live_tree_look(tree, next, key);
    }
    return place;
}

bool btf_live_tree_find(BtfLiveTree *tree, BtfKey key)
{
    tree->event_count = 0;
    BtfPlace place = {.node = BTF_NONE};
    if (tree->root != BTF_NONE)
        place = btf_live_tree_search(tree, key);
    btf_live_tree_log(tree, place.found ? BTF_TREE_FOUND : BTF_TREE_MISSING, place.node, BTF_NONE,
                      key);
    return place.found;
}

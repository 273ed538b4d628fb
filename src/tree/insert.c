/* Bottom-up insertion: the key goes into its leaf, and overfull nodes split on the way back up. */
#include "tree/edit.h"

typedef struct {
    int node;
    int position;
    bool found;
} Place;

/* Where `key` is, or else its place in a leaf. */
static Place descend(BtfLiveTree *tree, BtfKey key)
{
    int number = tree->root;
    while (true) {
        const BtfTreeNode *node = btf_live_tree_at(tree, number);
        int position = btf_tree_node_position(node, key);
        bool found = position < node->count && node->keys[position] == key;
        if (found || !node->children)
            return (Place){.node = number, .position = position, .found = found};
        btf_live_tree_log(tree, BTF_TREE_DESCEND, number, node->children[position], key);
        number = node->children[position];
    }
}

static void split_upwards(BtfLiveTree *tree, int node, BtfKey arrived)
{
    while (btf_live_tree_at(tree, node)->count == tree->rules.order) {
        btf_live_tree_log(tree, BTF_TREE_OVERFLOW, node, BTF_NONE, arrived);
        arrived = btf_live_tree_split(tree, node, tree->rules.kept_left);
        node = btf_live_tree_at(tree, node)->parent;
    }
}

bool btf_live_tree_insert(BtfLiveTree *tree, BtfKey key)
{
    tree->event_count = 0;
    if (tree->root == BTF_NONE)
        btf_live_tree_start(tree);
    Place place = descend(tree, key);
    if (place.found)
        return false;
    btf_live_tree_put(tree, place.node, place.position, key);
    split_upwards(tree, place.node, key);
    return true;
}

#include "tree/edit.h"

/* With room for a key too many, and for its child. */
static int add_node(BtfLiveTree *tree, bool is_leaf)
{
    if (tree->nodes_made % BTF_TREE_BLOCK_NODES == 0)
        g_ptr_array_add(tree->blocks, g_malloc_n(BTF_TREE_BLOCK_NODES, tree->node_bytes));
    int number = tree->nodes_made++;
    BtfTreeNode *node = btf_live_tree_at(tree, number);
    BtfKey *keys = (BtfKey *)(node + 1);
    *node = (BtfTreeNode){
        .parent = BTF_NONE,
        .keys = keys,
        .children = is_leaf ? NULL : (int *)(keys + tree->rules.order),
    };
    return number;
}

static void insert_key(BtfTreeNode *node, int position, BtfKey key)
{
    BTF_COPY(node->keys + position + 1, node->keys + position, node->count - position);
    node->keys[position] = key;
    node->count++;
}

void btf_live_tree_start(BtfLiveTree *tree)
{
    tree->root = add_node(tree, true);
}

void btf_live_tree_put(BtfLiveTree *tree, int leaf, int position, BtfKey key)
{
    insert_key(btf_live_tree_at(tree, leaf), position, key);
    tree->size++;
    btf_live_tree_log(tree, BTF_TREE_PUT, leaf, BTF_NONE, key);
}

/* Moves the keys from `first` on, and the children round them, into a new node. */
static int move_to_new_node(BtfLiveTree *tree, BtfTreeNode *from, int first)
{
    int number = add_node(tree, !from->children);
    BtfTreeNode *to = btf_live_tree_at(tree, number);
    to->count = from->count - first;
    BTF_COPY(to->keys, from->keys + first, to->count);
    for (int i = 0; from->children && i <= to->count; i++) {
        to->children[i] = from->children[first + i];
        btf_live_tree_at(tree, to->children[i])->parent = number;
    }
    from->count = first;
    return number;
}

static void add_root(BtfLiveTree *tree, BtfKey coming)
{
    int old_root = tree->root;
    tree->root = add_node(tree, false);
    btf_live_tree_at(tree, tree->root)->children[0] = old_root;
    btf_live_tree_at(tree, old_root)->parent = tree->root;
    btf_live_tree_log(tree, BTF_TREE_NEW_ROOT, tree->root, old_root, coming);
}

/* Puts `key` into the parent of `left`, with `right` as the child after it. */
static void promote(BtfLiveTree *tree, int left, BtfKey key, int right)
{
    int number = btf_live_tree_at(tree, left)->parent;
    BtfTreeNode *parent = btf_live_tree_at(tree, number);
    int position = btf_tree_node_position(parent, key);
    int *after = parent->children + position + 1;
    BTF_COPY(after + 1, after, parent->count - position);
    *after = right;
    insert_key(parent, position, key);
    btf_live_tree_at(tree, right)->parent = number;
    btf_live_tree_log(tree, BTF_TREE_PROMOTE, number, left, key);
}

BtfKey btf_live_tree_split(BtfLiveTree *tree, int node, int kept_left)
{
    BtfTreeNode *left = btf_live_tree_at(tree, node);
    int right = move_to_new_node(tree, left, kept_left + 1);
    left->count = kept_left;
    BtfKey pivot = left->keys[kept_left];
    btf_live_tree_log(tree, BTF_TREE_SPLIT, node, right, pivot);
    if (node == tree->root)
        add_root(tree, pivot);
    promote(tree, node, pivot, right);
    return pivot;
}

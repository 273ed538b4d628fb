#include "tree/edit.h"

static size_t node_bytes(int order)
{
    size_t keys = (size_t)order * sizeof(BtfKey);
    size_t children = (size_t)(order + 1) * sizeof(int);
    size_t alignment = MAX(_Alignof(BtfTreeNode), _Alignof(BtfKey));
    return (sizeof(BtfTreeNode) + keys + children + alignment - 1) / alignment * alignment;
}

BtfLiveTree *btf_live_tree_new(BtfTreeRules rules)
{
    if (rules.variant == BTF_TOP_DOWN)
        rules.kept_left = rules.order / 2 - 1;
    if (rules.variant == BTF_B_PLUS)
        rules.kept_left = rules.order / 2;
    g_assert(rules.kept_left >= 1 && rules.kept_left <= rules.order - 2);
    g_assert(rules.variant != BTF_TOP_DOWN || rules.order % 2 == 0);
    BtfLiveTree *tree = g_new(BtfLiveTree, 1);
    *tree = (BtfLiveTree){
        .rules = rules,
        .root = BTF_NONE,
        .last_gone = BTF_NONE,
        .blocks = g_ptr_array_new_with_free_func(g_free),
        .node_bytes = node_bytes(rules.order),
    };
    return tree;
}

void btf_live_tree_free(BtfLiveTree *tree)
{
    if (!tree)
        return;
    g_ptr_array_unref(tree->blocks);
    g_free(tree->events);
    g_free(tree);
}

void btf_live_tree_watch(BtfLiveTree *tree, BtfTreeWatcher *watcher, void *data)
{
    tree->watcher = watcher;
    tree->watcher_data = data;
}

BtfTreeRules btf_live_tree_rules(const BtfLiveTree *tree)
{
    return tree->rules;
}

int btf_tree_rules_least(BtfTreeRules rules, bool is_leaf)
{
    return rules.variant == BTF_B_PLUS && is_leaf ? rules.order / 2 : (rules.order - 1) / 2;
}

int btf_live_tree_size(const BtfLiveTree *tree)
{
    return tree->size;
}

int btf_live_tree_root(const BtfLiveTree *tree)
{
    return tree->root;
}

bool btf_live_tree_has_node(const BtfLiveTree *tree, int node)
{
    return node >= 0 && node < tree->nodes_made &&
           btf_live_tree_at(tree, node)->count != BTF_TREE_GONE;
}

const BtfTreeNode *btf_live_tree_node(const BtfLiveTree *tree, int node)
{
    return btf_live_tree_at(tree, node);
}

/* Recursion is safe here: a B-tree is at most 31 levels deep. */
static void list_subtree(const BtfLiveTree *tree, int number, int *list, int *count)
{
    list[(*count)++] = number;
    const BtfTreeNode *node = btf_live_tree_at(tree, number);
    for (int i = 0; node->children && i <= node->count; i++)
        list_subtree(tree, node->children[i], list, count);
}

int *btf_live_tree_preorder(const BtfLiveTree *tree, int *count)
{
    int *list = BTF_NEW(int, tree->nodes_made);
    *count = 0;
    if (tree->root != BTF_NONE)
        list_subtree(tree, tree->root, list, count);
    return list;
}

const BtfTreeEvent *btf_live_tree_record(const BtfLiveTree *tree, int *count)
{
    *count = tree->event_count;
    return tree->events;
}

#include "core/btree.h"

#include "base/limits.h"

BtfBtree *btf_btree_new(BtfOrder order, int n)
{
    BtfBtree *tree = g_new(BtfBtree, 1);
    *tree = (BtfBtree){order, n, BTF_NEW(uint8_t, n)};
    return tree;
}

BtfBtree *btf_btree_copy(const BtfBtree *tree)
{
    return btf_btree_trim(tree, 0);
}

void btf_btree_free(BtfBtree *tree)
{
    g_free(tree->level);
    g_free(tree);
}

bool btf_btree_equal(const BtfBtree *a, const BtfBtree *b)
{
    return a->n == b->n && memcmp(a->level, b->level, (size_t)a->n) == 0;
}

int btf_btree_height(const BtfBtree *tree)
{
    int height = 0;
    for (int key = 0; key < tree->n; key++)
        height = MAX(height, tree->level[key]);
    return height;
}

BtfBtree *btf_btree_trim(const BtfBtree *tree, int times)
{
    BtfBtree *trimmed = btf_btree_new(tree->order, tree->n);
    trimmed->n = 0;
    for (int key = 0; key < tree->n; key++)
        if (tree->level[key] >= times)
            trimmed->level[trimmed->n++] = (uint8_t)(tree->level[key] - times);
    return trimmed;
}

int *btf_btree_iota(const BtfBtree *tree, int times, int *count)
{
    int *keys = BTF_NEW(int, tree->n);
    *count = 0;
    for (int key = 0; key < tree->n; key++)
        if (tree->level[key] >= times)
            keys[(*count)++] = key;
    return keys;
}

int *btf_btree_leaf_sizes(const BtfBtree *tree, int *count)
{
    int *sizes = BTF_NEW(int, tree->n / 2 + 1), leaf = 0;
    for (int key = 0; key < tree->n; key++) {
        if (tree->level[key] > 0)
            leaf++;
        else
            sizes[leaf]++;
    }
    *count = leaf + 1;
    return sizes;
}

BtfBtreeNodes *btf_btree_nodes(const BtfBtree *tree)
{
    BtfBtreeNodes *nodes = g_new(BtfBtreeNodes, 1);
    int n = tree->n;
    *nodes = (BtfBtreeNodes){0, BTF_NEW(int, n), BTF_NEW(int, n + 2), BTF_NEW(int, n)};
    g_autofree int *node_of = BTF_NEW(int, n);

    /* A key on level j closes the open nodes below j; the next key opens new ones. */
    int open[BTF_MAX_NESTING + 1] = {0}, above = btf_btree_height(tree) + 1;
    open[above] = BTF_NONE;
    for (int key = 0; key < n; key++) {
        for (int level = above - 1; level >= 0; level--) {
            nodes->parent[nodes->count] = open[level + 1];
            open[level] = nodes->count++;
        }
        above = tree->level[key];
        node_of[key] = open[above];
        nodes->start[node_of[key] + 2]++;
    }
    for (int node = 0; node < nodes->count; node++)
        nodes->start[node + 2] += nodes->start[node + 1];
    for (int key = 0; key < n; key++)
        nodes->keys[nodes->start[node_of[key] + 1]++] = key;
    return nodes;
}

void btf_btree_nodes_free(BtfBtreeNodes *nodes)
{
    g_free(nodes->parent);
    g_free(nodes->start);
    g_free(nodes->keys);
    g_free(nodes);
}

/* Walks from `key` in the direction `step` to the first key above `level`, or off the tree.
   Returns the number of keys passed on that level; `end` is the last key passed. */
static int scan(const BtfBtree *tree, int key, int step, int level, int *end)
{
    int count = 0;
    for (key += step; key >= 0 && key < tree->n && tree->level[key] <= level; key += step)
        count += tree->level[key] == level;
    *end = key - step;
    return count;
}

static void undo_arrival(BtfBtree *tree, int level, int first, int last, BtfUndoVisitor visit,
                         void *data);

/* Puts `key` back between the halves of its split, if the nodes beside it can be those halves. */
static void undo_split(BtfBtree *tree, int key, BtfUndoVisitor visit, void *data)
{
    int below = tree->level[key] - 1, first, last;
    if (scan(tree, key, -1, below, &first) != tree->order.kept[BTF_LEFT] ||
        scan(tree, key, 1, below, &last) != tree->order.kept[BTF_RIGHT])
        return;
    tree->level[key]--;
    undo_arrival(tree, below, first, last, visit, data);
    tree->level[key]++;
}

/* Some key of the node on `level` that spans `first` to `last` came last. */
static void undo_arrival(BtfBtree *tree, int level, int first, int last, BtfUndoVisitor visit,
                         void *data)
{
    if (level == 0) {
        visit(tree, first, last - first + 1, data);
        return;
    }
    for (int key = first; key <= last; key++)
        if (tree->level[key] == level)
            undo_split(tree, key, visit, data);
}

void btf_btree_each_undo(BtfBtree *tree, BtfUndoVisitor visit, void *data)
{
    int height = btf_btree_height(tree);
    for (int level = 0; level <= height; level++) {
        for (int first = 0, last; first < tree->n; first = last + 2) {
            int keys = scan(tree, first - 1, 1, level, &last);
            if (level == height || keys > btf_order_least(tree->order))
                undo_arrival(tree, level, first, last, visit, data);
        }
    }
}

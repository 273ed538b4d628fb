#include "tree/tree.h"

#include "api/error.h"
#include "base/limits.h"

G_STATIC_ASSERT(BTF_NO_NODE == BTF_NONE);

struct btf_tree {
    BtfLiveTree *live; /* NULL once in error */
    GArray *events;    /* the record, as btf_event */
    GError *error;
};

static bool check_rules(int order, btf_split_rule rule, GError **error)
{
    if (order < 3 || order > BTF_MAX_ORDER)
        return btf_bad_input(error, "the order must be from 3 to the limit of %d, not %d",
                             BTF_MAX_ORDER, order);
    if (rule != BTF_LOWER_MIDDLE && rule != BTF_UPPER_MIDDLE)
        return btf_bad_input(error, "there is no split rule %d", (int)rule);
    return true;
}

btf_tree *btf_tree_new(int order, btf_split_rule rule)
{
    btf_tree *tree = g_new0(btf_tree, 1);
    tree->events = g_array_new(FALSE, FALSE, sizeof(btf_event));
    if (check_rules(order, rule, &tree->error)) {
        int kept_left = btf_order(order, rule == BTF_UPPER_MIDDLE).kept[BTF_LEFT];
        tree->live = btf_live_tree_new((BtfTreeRules){.order = order, .kept_left = kept_left});
    }
    return tree;
}

void btf_tree_free(btf_tree *tree)
{
    if (!tree)
        return;
    btf_live_tree_free(tree->live);
    g_array_unref(tree->events);
    g_clear_error(&tree->error);
    g_free(tree);
}

btf_status btf_tree_status(const btf_tree *tree)
{
    return btf_error_status(tree->error);
}

const char *btf_tree_error(const btf_tree *tree)
{
    return btf_error_text(tree->error);
}

/* The public numbers are fixed, and the inner ones are free to change. */
static btf_event_kind public_kind(BtfTreeEventKind kind)
{
    switch (kind) {
    case BTF_TREE_DESCEND:
        return BTF_EVENT_DESCEND;
    case BTF_TREE_PUT:
        return BTF_EVENT_PUT;
    case BTF_TREE_OVERFLOW:
        return BTF_EVENT_OVERFLOW;
    case BTF_TREE_SPLIT:
        return BTF_EVENT_SPLIT;
    case BTF_TREE_NEW_ROOT:
        return BTF_EVENT_NEW_ROOT;
    case BTF_TREE_PROMOTE:
        return BTF_EVENT_PROMOTE;
    default:
        g_assert_not_reached();
    }
}

static void copy_record(btf_tree *tree)
{
    int count;
    const BtfTreeEvent *record = btf_live_tree_record(tree->live, &count);
    g_array_set_size(tree->events, (guint)count);
    for (int i = 0; i < count; i++)
        g_array_index(tree->events, btf_event, i) = (btf_event){
            .kind = public_kind(record[i].kind),
            .node = record[i].node,
            .other = record[i].other,
            .key = record[i].key,
        };
}

int btf_tree_insert(btf_tree *tree, int64_t key)
{
    if (tree->error)
        return 0;
    bool inserted = btf_live_tree_insert(tree->live, key);
    if (btf_live_tree_size(tree->live) > BTF_MAX_KEYS) {
        g_clear_pointer(&tree->live, btf_live_tree_free);
        return btf_past_limit(&tree->error, "a tree has a limit of %d keys", BTF_MAX_KEYS);
    }
    copy_record(tree);
    return inserted;
}

size_t btf_tree_size(const btf_tree *tree)
{
    return tree->error ? 0 : (size_t)btf_live_tree_size(tree->live);
}

int btf_tree_root(const btf_tree *tree)
{
    return tree->error ? BTF_NO_NODE : btf_live_tree_root(tree->live);
}

/* One with no parent, keys or children stands for a node that is not there. */
static const BtfTreeNode *node_of(const btf_tree *tree, int node)
{
    static const BtfTreeNode missing = {.parent = BTF_NO_NODE};
    if (tree->error || !btf_live_tree_has_node(tree->live, node))
        return &missing;
    return btf_live_tree_node(tree->live, node);
}

int btf_tree_parent(const btf_tree *tree, int node)
{
    return node_of(tree, node)->parent;
}

const int64_t *btf_tree_keys(const btf_tree *tree, int node, size_t *count)
{
    const BtfTreeNode *own = node_of(tree, node);
    if (count)
        *count = (size_t)own->count;
    return own->keys;
}

const int *btf_tree_children(const btf_tree *tree, int node, size_t *count)
{
    const BtfTreeNode *own = node_of(tree, node);
    if (count)
        *count = own->children ? (size_t)own->count + 1 : 0;
    return own->children;
}

const btf_event *btf_tree_event(const btf_tree *tree, size_t index)
{
    if (tree->error || index >= tree->events->len)
        return NULL;
    return &g_array_index(tree->events, btf_event, index);
}

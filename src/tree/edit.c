#include "tree/edit.h"

void btf_live_tree_tell(BtfLiveTree *tree, BtfTreeEvent event)
{
    if (tree->event_count == tree->event_room) {
        tree->event_room = 2 * tree->event_room + 16;
        tree->events = g_renew(BtfTreeEvent, tree->events, (gsize)tree->event_room);
    }
    tree->events[tree->event_count++] = event;
    bool is_in_pieces = event.kind == BTF_TREE_SPLIT || event.kind == BTF_TREE_NEW_ROOT;
    if (tree->watcher && !is_in_pieces)
        tree->watcher(tree, &event, tree->watcher_data);
}

static bool keeps_all_keys(const BtfLiveTree *tree, const BtfTreeNode *node)
{
    return tree->rules.variant == BTF_B_PLUS && !node->children;
}

static int unused_number(BtfLiveTree *tree)
{
    int gone = tree->last_gone;
    if (gone != BTF_NONE) {
        tree->last_gone = btf_live_tree_at(tree, gone)->parent;
        return gone;
    }
    if (tree->nodes_made % BTF_TREE_BLOCK_NODES == 0)
        g_ptr_array_add(tree->blocks, g_malloc_n(BTF_TREE_BLOCK_NODES, tree->node_bytes));
    return tree->nodes_made++;
}

static void drop_node(BtfLiveTree *tree, int number)
{
    BtfTreeNode *node = btf_live_tree_at(tree, number);
    node->count = BTF_TREE_GONE;
    node->parent = tree->last_gone;
    tree->last_gone = number;
}

/* With room for a key too many, and for its child. */
static int add_node(BtfLiveTree *tree, bool is_leaf)
{
    int number = unused_number(tree);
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

static BtfKey take_key(BtfTreeNode *node, int position)
{
    BtfKey key = node->keys[position];
    node->count--;
    BTF_COPY(node->keys + position, node->keys + position + 1, node->count - position);
    return key;
}

/* These two come before the change of keys that goes with them. */
static void insert_child(BtfLiveTree *tree, int parent, int position, int child)
{
    BtfTreeNode *node = btf_live_tree_at(tree, parent);
    BTF_COPY(node->children + position + 1, node->children + position, node->count + 1 - position);
    node->children[position] = child;
    btf_live_tree_at(tree, child)->parent = parent;
}

static int take_child(BtfTreeNode *node, int position)
{
    int child = node->children[position];
    BTF_COPY(node->children + position, node->children + position + 1, node->count - position);
    return child;
}

int btf_live_tree_child_position(const BtfLiveTree *tree, int node)
{
    const BtfTreeNode *parent = btf_live_tree_at(tree, btf_live_tree_at(tree, node)->parent);
    int position = 0;
    while (parent->children[position] != node)
        position++;
    return position;
}

int btf_live_tree_graft(BtfLiveTree *tree, int parent, const BtfKey *keys, int count, bool is_leaf)
{
    int number = add_node(tree, is_leaf);
    BtfTreeNode *node = btf_live_tree_at(tree, number);
    node->parent = parent;
    node->count = count;
    BTF_COPY(node->keys, keys, count);
    if (is_leaf || tree->rules.variant != BTF_B_PLUS)
        tree->size += count;
    if (parent == BTF_NONE) {
        tree->root = number;
    } else {
        BtfTreeNode *above = btf_live_tree_at(tree, parent);
        above->children[btf_tree_node_position(above, keys[count - 1] + 1)] = number;
    }
    return number;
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
    insert_child(tree, number, position + 1, right);
    insert_key(parent, position, key);
    bool is_copy = keeps_all_keys(tree, btf_live_tree_at(tree, left));
    btf_live_tree_log(tree, is_copy ? BTF_TREE_COPY_UP : BTF_TREE_PROMOTE, number, left, key);
}

BtfKey btf_live_tree_split(BtfLiveTree *tree, int node, int kept_left)
{
    BtfTreeNode *left = btf_live_tree_at(tree, node);
    int right =
        move_to_new_node(tree, left, keeps_all_keys(tree, left) ? kept_left : kept_left + 1);
    left->count = kept_left;
    BtfKey pivot = left->keys[kept_left];
    btf_live_tree_log(tree, BTF_TREE_SPLIT, node, right, pivot);
    if (node == tree->root)
        add_root(tree, pivot);
    promote(tree, node, pivot, right);
    return pivot;
}

void btf_live_tree_remove(BtfLiveTree *tree, int leaf, int position)
{
    BtfKey key = take_key(btf_live_tree_at(tree, leaf), position);
    tree->size--;
    btf_live_tree_log(tree, BTF_TREE_REMOVE, leaf, BTF_NONE, key);
}

void btf_live_tree_replace(BtfLiveTree *tree, int node, int position, int leaf, bool last)
{
    BtfTreeNode *giver = btf_live_tree_at(tree, leaf);
    BtfKey *place = &btf_live_tree_at(tree, node)->keys[position];
    BtfTreeEvent event = {.kind = BTF_TREE_REPLACE, .node = node, .other = leaf, .key = *place};
    event.second = *place = take_key(giver, last ? giver->count - 1 : 0);
    tree->size--;
    btf_live_tree_tell(tree, event);
}

void btf_live_tree_rotate(BtfLiveTree *tree, int parent, int position, bool leftwards)
{
    BtfTreeNode *above = btf_live_tree_at(tree, parent);
    BtfTreeEvent event = {.kind = BTF_TREE_BORROW,
                          .node = above->children[leftwards ? position : position + 1],
                          .other = above->children[leftwards ? position + 1 : position]};
    BtfTreeNode *taker = btf_live_tree_at(tree, event.node);
    BtfTreeNode *giver = btf_live_tree_at(tree, event.other);
    if (giver->children)
        insert_child(tree, event.node, leftwards ? taker->count + 1 : 0,
                     take_child(giver, leftwards ? 0 : giver->count));
    BtfKey given = take_key(giver, leftwards ? 0 : giver->count - 1);
    if (keeps_all_keys(tree, taker)) {
        event.key = given;
        event.second = leftwards ? giver->keys[0] : given;
    } else {
        event.key = above->keys[position];
        event.second = given;
    }
    insert_key(taker, leftwards ? taker->count : 0, event.key);
    above->keys[position] = event.second;
    btf_live_tree_tell(tree, event);
}

int btf_live_tree_merge(BtfLiveTree *tree, int parent, int position)
{
    BtfTreeNode *above = btf_live_tree_at(tree, parent);
    int kept = above->children[position], gone = take_child(above, position + 1);
    BtfKey separator = take_key(above, position);
    BtfTreeNode *left = btf_live_tree_at(tree, kept), *right = btf_live_tree_at(tree, gone);
    if (!keeps_all_keys(tree, left))
        left->keys[left->count++] = separator;
    for (int i = 0; right->children && i <= right->count; i++) {
        left->children[left->count + i] = right->children[i];
        btf_live_tree_at(tree, right->children[i])->parent = kept;
    }
    BTF_COPY(left->keys + left->count, right->keys, right->count);
    left->count += right->count;
    drop_node(tree, gone);
    btf_live_tree_log(tree, BTF_TREE_MERGE, kept, gone, separator);
    return kept;
}

void btf_live_tree_drop_empty_root(BtfLiveTree *tree)
{
    int old_root = tree->root;
    BtfTreeNode *root = btf_live_tree_at(tree, old_root);
    if (root->count > 0)
        return;
    drop_node(tree, old_root);
    tree->root = root->children ? root->children[0] : BTF_NONE;
    if (tree->root != BTF_NONE)
        btf_live_tree_at(tree, tree->root)->parent = BTF_NONE;
    btf_live_tree_log(tree, BTF_TREE_DROP_ROOT, old_root, tree->root, 0);
}

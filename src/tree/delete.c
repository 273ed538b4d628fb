#include "tree/search.h"

static bool can_spare(const BtfLiveTree *tree, int node)
{
    const BtfTreeNode *at = btf_live_tree_at(tree, node);
    return at->count > btf_tree_rules_least(tree->rules, !at->children);
}

static bool merges_left_first(BtfTreeRules rules)
{
    if (rules.merge == BTF_USUAL_FIRST)
        return rules.variant != BTF_TOP_DOWN;
    return rules.merge == BTF_LEFT_FIRST;
}

/* Gives a node that is not the root a key more: from a sibling that can spare one, or else by
   merging with one. Returns the node that now has its keys. */
static int refill(BtfLiveTree *tree, int node)
{
    int parent = btf_live_tree_at(tree, node)->parent;
    const BtfTreeNode *above = btf_live_tree_at(tree, parent);
    int position = btf_live_tree_child_position(tree, node);
    bool has_left = position > 0, has_right = position < above->count;
    bool left_spares = has_left && can_spare(tree, above->children[position - 1]);
    bool right_spares = has_right && can_spare(tree, above->children[position + 1]);
    if (right_spares && (!left_spares || tree->rules.borrow == BTF_RIGHT_FIRST)) {
        btf_live_tree_rotate(tree, parent, position, true);
        return node;
    }
    if (left_spares) {
        btf_live_tree_rotate(tree, parent, position - 1, false);
        return node;
    }
    bool with_left = has_left && (!has_right || merges_left_first(tree->rules));
    return btf_live_tree_merge(tree, parent, with_left ? position - 1 : position);
}

/* Goes from `node` to a child, which top-down first gets a key to spare. */
static int enter(BtfLiveTree *tree, int node, int position, BtfKey key)
{
    int child = btf_live_tree_at(tree, node)->children[position];
    if (tree->rules.variant == BTF_TOP_DOWN && !can_spare(tree, child)) {
        btf_live_tree_log(tree, BTF_TREE_THIN, child, BTF_NONE, key);
        child = refill(tree, child);
        btf_live_tree_drop_empty_root(tree);
    }
    if (child != tree->root)
        btf_live_tree_log(tree, BTF_TREE_DESCEND, node, child, key);
    return child;
}

/* Replaces a key of an inner node by its predecessor or successor, and returns that one's leaf. */
static int replace(BtfLiveTree *tree, BtfPlace place, bool by_predecessor, BtfKey key)
{
    int node = enter(tree, place.node, by_predecessor ? place.position : place.position + 1, key);
    for (const BtfTreeNode *at; (at = btf_live_tree_at(tree, node))->children;)
        node = enter(tree, node, by_predecessor ? at->count : 0, key);
    btf_live_tree_replace(tree, place.node, place.position, node, by_predecessor);
    return node;
}

/* A separator of a B⁺-tree equals the least key to its right, so that of a deleted key changes. */
static void renew_separator(BtfLiveTree *tree, BtfKey deleted)
{
    for (int node = tree->root; node != BTF_NONE && btf_live_tree_at(tree, node)->children;) {
        BtfTreeNode *at = btf_live_tree_at(tree, node);
        int position = btf_tree_node_position(at, deleted);
        if (position == at->count || at->keys[position] != deleted) {
            node = at->children[position];
            continue;
        }
        const BtfTreeNode *least = btf_live_tree_at(tree, at->children[position + 1]);
        while (least->children)
            least = btf_live_tree_at(tree, least->children[0]);
        at->keys[position] = least->keys[0];
        btf_live_tree_tell(tree, (BtfTreeEvent){.kind = BTF_TREE_RENEW,
                                                .node = node,
                                                .other = BTF_NONE,
                                                .key = deleted,
                                                .second = least->keys[0]});
        return;
    }
}

static bool is_underfull(const BtfLiveTree *tree, int node)
{
    const BtfTreeNode *at = btf_live_tree_at(tree, node);
    return node != tree->root && at->count < btf_tree_rules_least(tree->rules, !at->children);
}

/* The key leaves, and underfull nodes are refilled on the way back up. */
static bool delete_bottom_up(BtfLiveTree *tree, BtfKey key)
{
    if (!btf_live_tree_find(tree, key))
        return false;
    BtfPlace place = btf_live_tree_look(tree, tree->events[tree->event_count - 1].node, key);
    int node = place.node;
    if (btf_live_tree_at(tree, node)->children)
        node = replace(tree, place, tree->rules.replace != BTF_RIGHT_FIRST, key);
    else
        btf_live_tree_remove(tree, node, place.position);
    while (is_underfull(tree, node)) {
        btf_live_tree_log(tree, BTF_TREE_UNDERFLOW, node, BTF_NONE, key);
        node = btf_live_tree_at(tree, refill(tree, node))->parent;
    }
    btf_live_tree_drop_empty_root(tree);
    if (tree->rules.variant == BTF_B_PLUS)
        renew_separator(tree, key);
    return true;
}

/* For a key in an inner node. Returns the node that it has moved down into, or BTF_NONE if it could
   be replaced. */
static int replace_or_push_down(BtfLiveTree *tree, BtfPlace place, BtfKey key)
{
    const int *children = btf_live_tree_at(tree, place.node)->children;
    bool left_spares = can_spare(tree, children[place.position]);
    bool right_spares = can_spare(tree, children[place.position + 1]);
    if (left_spares || right_spares) {
        bool by_predecessor =
            left_spares && (!right_spares || tree->rules.replace != BTF_RIGHT_FIRST);
        replace(tree, place, by_predecessor, key);
        return BTF_NONE;
    }
    int merged = btf_live_tree_merge(tree, place.node, place.position);
    btf_live_tree_drop_empty_root(tree);
    if (merged != tree->root)
        btf_live_tree_log(tree, BTF_TREE_DESCEND, place.node, merged, key);
    return merged;
}

/* No node without a key to spare is entered, so nothing ever underflows. */
static bool delete_top_down(BtfLiveTree *tree, BtfKey key)
{
    if (!btf_live_tree_holds(tree, key))
        return btf_live_tree_find(tree, key);
    tree->event_count = 0;
    for (int node = tree->root; node != BTF_NONE;) {
        BtfPlace place = btf_live_tree_look(tree, node, key);
        if (!place.found) {
            node = enter(tree, node, place.position, key);
            continue;
        }
        btf_live_tree_log(tree, BTF_TREE_FOUND, node, BTF_NONE, key);
        if (!btf_live_tree_at(tree, node)->children) {
            btf_live_tree_remove(tree, node, place.position);
            btf_live_tree_drop_empty_root(tree);
            break;
        }
        node = replace_or_push_down(tree, place, key);
    }
    return true;
}

bool btf_live_tree_delete(BtfLiveTree *tree, BtfKey key)
{
    if (tree->rules.variant == BTF_TOP_DOWN)
        return delete_top_down(tree, key);
    return delete_bottom_up(tree, key);
}

#include "tree/moment.h"

static void add_subtree(BtfMoment *moment, const BtfLiveTree *tree, int number, int parent)
{
    const BtfTreeNode *node = btf_live_tree_node(tree, number);
    int place = BTF_LEN(moment->nodes);
    BtfMomentNode copy = {.number = number,
                          .parent = parent,
                          .first_key = BTF_LEN(moment->keys),
                          .keys = node->count};
    g_array_append_val(moment->nodes, copy);
    for (int i = 0; i < node->count; i++) {
        BtfMomentKey key = {.key = (int)node->keys[i]};
        g_array_append_val(moment->keys, key);
    }
    for (int i = 0; node->children && i <= node->count; i++)
        add_subtree(moment, tree, node->children[i], place);
}

BtfMoment *btf_moment_new(const BtfLiveTree *tree)
{
    BtfMoment *moment = g_new(BtfMoment, 1);
    *moment = (BtfMoment){.nodes = g_array_new(FALSE, FALSE, sizeof(BtfMomentNode)),
                          .keys = g_array_new(FALSE, FALSE, sizeof(BtfMomentKey))};
    BtfMomentNode empty = {.number = BTF_NONE, .parent = BTF_NONE};
    if (btf_live_tree_root(tree) == BTF_NONE)
        g_array_append_val(moment->nodes, empty);
    else
        add_subtree(moment, tree, btf_live_tree_root(tree), BTF_NONE);
    return moment;
}

void btf_moment_free(BtfMoment *moment)
{
    g_array_unref(moment->nodes);
    g_array_unref(moment->keys);
    g_free(moment);
}

static int place_of(const BtfMoment *moment, int node)
{
    for (int place = 0; node != BTF_NONE && place < BTF_LEN(moment->nodes); place++)
        if (BTF_MOMENT_NODE(moment, place)->number == node)
            return place;
    return BTF_NONE;
}

void btf_moment_cast_node(BtfMoment *moment, int node, BtfPlay play)
{
    int place = place_of(moment, node);
    if (place != BTF_NONE)
        BTF_MOMENT_NODE(moment, place)->play = play;
}

void btf_moment_cast_key(BtfMoment *moment, int node, BtfKey key, BtfPlay play)
{
    for (int place = 0; place < BTF_LEN(moment->nodes); place++) {
        const BtfMomentNode *at = BTF_MOMENT_NODE(moment, place);
        if (node != BTF_NONE && at->number != node)
            continue;
        for (int i = at->first_key; i < at->first_key + at->keys; i++)
            if (BTF_MOMENT_KEY(moment, i)->key == key)
                BTF_MOMENT_KEY(moment, i)->play = play;
    }
}

void btf_moment_trace_path(BtfMoment *moment, int node)
{
    for (int place = place_of(moment, node); place != BTF_NONE;) {
        BTF_MOMENT_NODE(moment, place)->on_path = true;
        place = BTF_MOMENT_NODE(moment, place)->parent;
    }
}

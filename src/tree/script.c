#include "tree/script.h"

const char *const btf_verbs[] = {"insert", "delete", "find", NULL};
const char *const btf_variants[] = {"bottom-up", "top-down", "bplus", NULL};

void btf_flat_tree_clear(BtfFlatTree *flat)
{
    g_clear_pointer(&flat->keys, g_free);
    g_clear_pointer(&flat->levels, g_free);
}

static void flatten(const BtfLiveTree *tree, int number, int level, BtfFlatTree *flat)
{
    const BtfTreeNode *node = btf_live_tree_node(tree, number);
    for (int i = 0; i <= node->count; i++) {
        if (node->children)
            flatten(tree, node->children[i], level - 1, flat);
        if (i < node->count) {
            flat->keys[flat->count] = (int)node->keys[i];
            flat->levels[flat->count++] = (uint8_t)level;
        }
    }
}

BtfFlatTree btf_live_tree_flatten(const BtfLiveTree *tree)
{
    /* A B⁺-tree has fewer separators than keys. */
    int most = btf_live_tree_size(tree);
    if (btf_live_tree_rules(tree).variant == BTF_B_PLUS)
        most *= 2;
    BtfFlatTree flat = {.keys = BTF_NEW(int, most), .levels = BTF_NEW(uint8_t, most)};
    int root = btf_live_tree_root(tree);
    if (root == BTF_NONE)
        return flat;
    int height = 0;
    for (const BtfTreeNode *node = btf_live_tree_node(tree, root); node->children; height++)
        node = btf_live_tree_node(tree, node->children[0]);
    flatten(tree, root, height, &flat);
    return flat;
}

BtfScript *btf_script_new(BtfTreeRules rules)
{
    BtfScript *script = g_new(BtfScript, 1);
    *script =
        (BtfScript){.rules = rules, .operations = g_array_new(FALSE, FALSE, sizeof(BtfOperation))};
    return script;
}

void btf_script_free(BtfScript *script)
{
    btf_flat_tree_clear(&script->start);
    g_array_unref(script->operations);
    g_free(script);
}

void btf_script_add(BtfScript *script, BtfVerb verb, int key)
{
    BtfOperation operation = {verb, key};
    g_array_append_val(script->operations, operation);
}

int btf_script_first(const BtfScript *script, BtfVerb verb)
{
    for (int i = 0; i < BTF_LEN(script->operations); i++)
        if (BTF_OPERATION(script, i).verb == verb)
            return i;
    return BTF_NONE;
}

/* Adds the subtree of the keys from `first` to before `end`. `room` holds one node's keys. */
static void graft(BtfLiveTree *tree, int parent, const BtfFlatTree *flat, int first, int end,
                  BtfKey *room)
{
    int level = 0;
    for (int i = first; i < end; i++)
        level = MAX(level, flat->levels[i]);
    int count = 0;
    for (int i = first; i < end; i++)
        if (flat->levels[i] == level)
            room[count++] = flat->keys[i];
    int node = btf_live_tree_graft(tree, parent, room, count, level == 0);
    for (int i = first, child_first = first; level > 0 && i <= end; i++) {
        if (i == end || flat->levels[i] == level) {
            graft(tree, node, flat, child_first, i, room);
            child_first = i + 1;
        }
    }
}

BtfLiveTree *btf_script_start(const BtfScript *script)
{
    BtfLiveTree *tree = btf_live_tree_new(script->rules);
    g_autofree BtfKey *room = BTF_NEW(BtfKey, script->rules.order);
    if (script->start.count > 0)
        graft(tree, BTF_NONE, &script->start, 0, script->start.count, room);
    return tree;
}

bool btf_live_tree_apply(BtfLiveTree *tree, BtfOperation operation)
{
    switch (operation.verb) {
    case BTF_INSERT:
        return btf_live_tree_insert(tree, operation.key);
    case BTF_DELETE:
        return btf_live_tree_delete(tree, operation.key);
    default:
        return btf_live_tree_find(tree, operation.key);
    }
}

static void count_events(BtfScriptResult *result, const BtfLiveTree *tree)
{
    int count;
    const BtfTreeEvent *record = btf_live_tree_record(tree, &count);
    for (int i = 0; i < count; i++) {
        result->splits += record[i].kind == BTF_TREE_SPLIT;
        result->borrows += record[i].kind == BTF_TREE_BORROW;
        result->merges += record[i].kind == BTF_TREE_MERGE;
    }
}

int btf_script_run(const BtfScript *script, BtfScriptResult *result)
{
    *result = (BtfScriptResult){.found = g_byte_array_new()};
    g_autoptr(BtfLiveTree) tree = btf_script_start(script);
    for (int i = 0; i < BTF_LEN(script->operations); i++) {
        BtfOperation operation = BTF_OPERATION(script, i);
        uint8_t succeeded = btf_live_tree_apply(tree, operation);
        if (operation.verb == BTF_FIND)
            g_byte_array_append(result->found, &succeeded, 1);
        else if (!succeeded)
            return i;
        result->done[operation.verb]++;
        count_events(result, tree);
    }
    result->tree = btf_live_tree_flatten(tree);
    result->size = btf_live_tree_size(tree);
    return BTF_NONE;
}

void btf_script_result_clear(BtfScriptResult *result)
{
    btf_flat_tree_clear(&result->tree);
    g_clear_pointer(&result->found, g_byte_array_unref);
}

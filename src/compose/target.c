#include "compose/target.h"

void btf_target_clear(BtfTarget *target)
{
    g_clear_pointer(&target->typed, g_free);
    g_clear_pointer(&target->name, g_free);
}

/* In a B⁺-tree it is the key in the leaf, not the separator that equals it. */
static bool find_key(const BtfPanel *panel, int key, BtfNamed *found)
{
    for (int v = 0; v < BTF_LEN(panel->nodes); v++) {
        const BtfNode *node = BTF_NODE(panel, v);
        BtfNamed named = {.panel = panel, .node = v, .cell = BTF_NONE, .edge = BTF_NONE};
        if (panel->key_places == BTF_KEYS_IN_LEAVES && !btf_node_is_leaf(panel, v))
            continue;
        for (int i = 0; node->kind == BTF_BOX && i < node->labels; i++)
            if (BTF_LABEL(panel, node->first_label + i)->key == key)
                named.cell = i;
        if (named.cell != BTF_NONE || btf_node_key(panel, v) == key) {
            *found = named;
            return true;
        }
    }
    for (int i = 0; i < BTF_LEN(panel->covered_keys); i++) {
        const BtfCoveredKey *covered = &g_array_index(panel->covered_keys, BtfCoveredKey, i);
        bool is_separator =
            panel->key_places == BTF_KEYS_IN_LEAVES && !btf_node_is_leaf(panel, covered->node);
        if (covered->key == key && !is_separator) {
            *found = (BtfNamed){.panel = panel, .node = covered->node, .cell = 0, .edge = BTF_NONE};
            return true;
        }
    }
    return false;
}

static bool find_reversed_edge(const BtfPanel *panel, const char *name, BtfNamed *found)
{
    const char *dashes = strstr(name, "--");
    if (!dashes)
        return false;
    g_autofree char *reversed = g_strdup_printf("%s--%.*s", dashes + 2, (int)(dashes - name), name);
    return btf_panel_find(panel, reversed, found);
}

bool btf_target_find(const BtfTarget *target, const BtfPanel *panel, BtfNamed *found)
{
    if (!target->name)
        return find_key(panel, target->key, found);
    return btf_panel_find(panel, target->name, found) ||
           find_reversed_edge(panel, target->name, found);
}

int *btf_panel_parents(const BtfPanel *panel)
{
    int *parent = BTF_NEW(int, panel->nodes->len);
    for (int v = 0; v < BTF_LEN(panel->nodes); v++)
        parent[v] = BTF_NONE;
    for (int i = 0; i < BTF_LEN(panel->edges); i++)
        if (btf_edge_is_in_tree(BTF_EDGE(panel, i)))
            parent[BTF_EDGE(panel, i)->to] = BTF_EDGE(panel, i)->from;
    return parent;
}

bool *btf_panel_subtree(const BtfPanel *panel, int top)
{
    g_autofree int *parent = btf_panel_parents(panel);
    bool *inside = BTF_NEW(bool, panel->nodes->len);
    inside[top] = true;
    for (int v = top + 1; v < BTF_LEN(panel->nodes); v++)
        inside[v] = parent[v] != BTF_NONE && inside[parent[v]];
    return inside;
}

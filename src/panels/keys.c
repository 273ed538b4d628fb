#include "panels/keys.h"

void btf_panel_set_keys(BtfPanel *panel, const int *keys)
{
    panel->node_keys = BTF_NEW(int, panel->nodes->len);
    for (int v = 0; v < BTF_LEN(panel->nodes); v++) {
        const BtfNode *node = BTF_NODE(panel, v);
        panel->node_keys[v] = node->kind == BTF_BRANCHING ? keys[node->number - 1] : BTF_NONE;
    }
}

void btf_panel_set_pivots(BtfPanel *panel, const BtfHistoric *tree, int dropped, int first)
{
    g_autofree BtfSpan *span = btf_historic_spans(tree);
    g_autofree int *keys = BTF_NEW(int, tree->n);
    for (int v = dropped; v < tree->n; v++)
        keys[v - dropped] = first + span[v].pivot;
    btf_panel_set_keys(panel, keys);
}

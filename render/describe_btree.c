#include "render/describe_btree.h"

#include "base/format.h"

static void append_count(GString *out, int count, const char *noun)
{
    btf_printf(out, "%d %s%s", count, noun, btf_plural(count));
}

void btf_describe_btree(GString *out, const BtfPanel *panel)
{
    static const char *const leads[] = {[BTF_KEYS_EVERYWHERE] = " A B-tree of ",
                                        [BTF_KEYS_IN_LEAVES] = " A B⁺-tree of ",
                                        [BTF_SEPARATORS_ONLY] = " The top of a B⁺-tree, with "};
    int nodes = BTF_LEN(panel->nodes);
    g_string_append(out, leads[panel->key_places]);
    append_count(out, btf_panel_count_keys(panel),
                 panel->key_places == BTF_SEPARATORS_ONLY ? "separator" : "key");
    g_string_append(out, " in ");
    if (panel->key_places == BTF_KEYS_IN_LEAVES && nodes > 1) {
        int leaves = 0;
        for (int id = 0; id < nodes; id++)
            leaves += btf_node_is_leaf(panel, id);
        btf_printf(out, "%d %s, under ", leaves,
                   leaves == 1 ? "leaf" : "leaves that are chained from left to right");
        append_count(out, nodes - leaves, "node");
        g_string_append(out, " of separators");
    } else {
        append_count(out, nodes, "node");
    }
    if (BTF_NODE(panel, nodes - 1)->has_pointers)
        g_string_append(out, ", drawn with all pointers and unused cells");
}

void btf_describe_dotted_box(GString *out, const BtfPanel *panel, int id)
{
    const BtfNode *box = BTF_NODE(panel, id);
    int filled = 0;
    for (int i = 0; i < box->labels; i++)
        filled += BTF_LABEL(panel, box->first_label + i)->key != BTF_NONE;
    bool has_keys = panel->key_places == BTF_KEYS_EVERYWHERE ||
                    (panel->key_places == BTF_KEYS_IN_LEAVES && btf_node_is_leaf(panel, id));
    btf_printf(out, "node #%d with ", box->number);
    append_count(out, filled, has_keys ? "key" : "separator");
}

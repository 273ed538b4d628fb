#include "render/names.h"

#include "base/format.h"

void btf_append_name(GString *out, const char *panel, BtfNodeKind kind, int number, int cell)
{
    btf_printf(out, "%s-%s%d", panel, kind == BTF_EXTERNAL ? "x" : "", number);
    if (cell != BTF_NONE)
        btf_printf(out, "-%d", cell + 1);
}

void btf_append_node_name(GString *out, const BtfPanel *panel, int node)
{
    const BtfNode *own = BTF_NODE(panel, node);
    btf_append_name(out, panel->name, own->kind, own->number, BTF_NONE);
}

void btf_append_cell_name(GString *out, const BtfPanel *panel, int node, int cell)
{
    btf_append_name(out, panel->name, BTF_BOX, BTF_NODE(panel, node)->number, cell);
}

void btf_append_edge_name(GString *out, const BtfPanel *panel, const BtfEdge *edge)
{
    btf_append_node_name(out, panel, edge->from);
    g_string_append(out, "--");
    btf_append_node_name(out, panel, edge->to);
}

/* The readers below move `at` past what they read. */
static bool skip(const char **at, const char *word)
{
    if (!g_str_has_prefix(*at, word))
        return false;
    *at += strlen(word);
    return true;
}

/* A positive number without leading zeros, or BTF_NONE. */
static int read_number(const char **at)
{
    enum { MOST_DIGITS = 9 };
    size_t digits = strspn(*at, "0123456789");
    if (digits == 0 || digits > MOST_DIGITS || **at == '0')
        return BTF_NONE;
    int number = (int)g_ascii_strtoll(*at, NULL, 10);
    *at += digits;
    return number;
}

static int read_node(const char **at, const BtfPanel *panel)
{
    if (!skip(at, panel->name) || !skip(at, "-"))
        return BTF_NONE;
    bool external = skip(at, "x");
    int number = read_number(at);
    for (int i = 0; number != BTF_NONE && i < BTF_LEN(panel->nodes); i++) {
        const BtfNode *node = BTF_NODE(panel, i);
        if (node->number == number && (node->kind == BTF_EXTERNAL) == external)
            return i;
    }
    return BTF_NONE;
}

static int edge_between(const BtfPanel *panel, int from, int to)
{
    for (int i = 0; i < BTF_LEN(panel->edges); i++)
        if (BTF_EDGE(panel, i)->from == from && BTF_EDGE(panel, i)->to == to)
            return i;
    return BTF_NONE;
}

bool btf_panel_find(const BtfPanel *panel, const char *name, BtfNamed *found)
{
    const char *at = name;
    int node = read_node(&at, panel);
    if (node == BTF_NONE)
        return false;
    BtfNamed named = {.panel = panel, .node = node, .cell = BTF_NONE, .edge = BTF_NONE};
    if (skip(&at, "--")) {
        named.node = BTF_NONE;
        named.edge = edge_between(panel, node, read_node(&at, panel));
        if (named.edge == BTF_NONE)
            return false;
    } else if (skip(&at, "-")) {
        const BtfNode *box = BTF_NODE(panel, node);
        int number = read_number(&at);
        if (box->kind != BTF_BOX || number == BTF_NONE || number > box->labels)
            return false;
        named.cell = number - 1;
    }
    if (*at)
        return false;
    *found = named;
    return true;
}

bool btf_page_find(const BtfPage *page, const char *name, BtfNamed *found)
{
    for (int i = 0; i < BTF_LEN(page->panels); i++)
        if (btf_panel_find(page->panels->pdata[i], name, found))
            return true;
    return false;
}

BtfBox btf_named_box(const BtfScene *scene, const BtfNamed *named)
{
    const BtfPanel *panel = named->panel;
    BtfBox box = named->edge != BTF_NONE ? btf_edge_box(panel, BTF_EDGE(panel, named->edge))
                                         : btf_node_box(BTF_NODE(panel, named->node), named->cell);
    BtfPoint top_left = btf_scene_place(scene, panel, (BtfPoint){box.left, box.top});
    BtfPoint bottom_right = btf_scene_place(scene, panel, (BtfPoint){box.right, box.bottom});
    return (BtfBox){top_left.x, top_left.y, bottom_right.x, bottom_right.y};
}

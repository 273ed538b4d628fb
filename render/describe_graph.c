#include "render/describe_graph.h"

#include "base/format.h"
#include "render/describe_btree.h"

/* Sentences stop at a length that takes minutes to hear. */
enum { MOST_SENTENCE_BYTES = 4000, MOST_LISTED = 40 };

/* What is known of a node. The first two members are edges, or BTF_NONE. */
typedef struct {
    int first_child, next_sibling;
    bool named; /* whether its labels are in the description */
    bool told;  /* whether its children are */
} Entry;

typedef struct {
    GString *out;
    const BtfPanel *panel;
    Entry *entry;
    int count[BTF_BOX + 1]; /* of the nodes of each kind */
} Describer;

static bool has_room_for_sentences(const GString *out)
{
    return out->len < MOST_SENTENCE_BYTES;
}

static const char *plural(int count, const char *one, const char *several)
{
    return count == 1 ? one : several;
}

/* What stands before an item of a list: "a, b and c". */
static const char *separator(bool first, bool last)
{
    if (first)
        return "";
    return last ? " and " : ", ";
}

static void append_labels(const Describer *describer, int id)
{
    const BtfNode *node = BTF_NODE(describer->panel, id);
    int end = node->labels;
    while (end > 1 && btf_cell_is_blank(describer->panel, node, end - 1))
        end--;
    for (int i = 0; i < end; i++) {
        g_autofree char *plain =
            btf_label_plain(BTF_LABEL(describer->panel, node->first_label + i));
        btf_printf(describer->out, "%s%s", i ? ", " : "", *plain ? plain : "blank");
    }
    describer->entry[id].named = true;
}

static bool has_words(const BtfPanel *panel, const BtfNode *node)
{
    for (int i = 0; i < node->labels; i++)
        if (!BTF_LABEL(panel, node->first_label + i)->dot && !btf_cell_is_blank(panel, node, i))
            return true;
    return false;
}

/* A node without words goes by its number, as in the text format. */
static void append_node(const Describer *describer, int id)
{
    GString *out = describer->out;
    const BtfNode *node = BTF_NODE(describer->panel, id);
    /* Where every vertex is a branching, as in a search tree, the word says nothing. */
    bool branching = node->kind == BTF_BRANCHING && describer->count[BTF_VERTEX] > 0;
    const char *noun = branching ? "branching" : "vertex";
    if (node->kind == BTF_EXTERNAL && has_words(describer->panel, node)) {
        g_string_append(out, "external vertex ");
        append_labels(describer, id);
    } else if (node->kind == BTF_EXTERNAL) {
        g_string_append(out, "an external vertex");
    } else if (btf_box_has_no_keys(describer->panel, node)) {
        g_string_append(out, "an empty node");
        describer->entry[id].named = true;
    } else if (node->kind == BTF_BOX && has_words(describer->panel, node)) {
        g_string_append(out, "node [");
        append_labels(describer, id);
        g_string_append_c(out, ']');
    } else if (node->kind == BTF_BOX) {
        btf_describe_dotted_box(out, describer->panel, id);
    } else if (has_words(describer->panel, node)) {
        btf_printf(out, "%s ", noun);
        append_labels(describer, id);
    } else {
        btf_printf(out, "unlabelled %s #%d", noun, node->number);
    }
}

static void tell_kind(const Describer *describer)
{
    const BtfPanel *panel = describer->panel;
    int boxes = describer->count[BTF_BOX], externals = describer->count[BTF_EXTERNAL];
    int vertices = describer->count[BTF_VERTEX] + describer->count[BTF_BRANCHING];
    bool directed = panel->edges->len > 0 && BTF_EDGE(panel, 0)->arrow;
    if (boxes > 0)
        btf_describe_btree(describer->out, panel);
    else
        btf_printf(describer->out, " A %s of %d %s", directed ? "directed graph" : "tree", vertices,
                   plural(vertices, "vertex", "vertices"));
    if (externals > 0)
        btf_printf(describer->out, " and %d external %s", externals,
                   plural(externals, "vertex", "vertices"));
    if (panel->silhouette) {
        g_string_append(describer->out, ", drawn without labels.");
        return;
    }
    g_string_append(describer->out,
                    directed ? ". Its black edges form a tree, whose root is " : ". Its root is ");
    append_node(describer, 0);
    g_string_append_c(describer->out, '.');
}

/* The red edges are the last ones, in the order of their path. */
static void tell_red_path(const Describer *describer)
{
    const BtfPanel *panel = describer->panel;
    int end = BTF_LEN(panel->edges), first = end;
    while (first > 0 && BTF_EDGE(panel, first - 1)->kind == BTF_RED)
        first--;
    if (first == end)
        return;
    g_string_append(describer->out, " The red path runs from ");
    append_node(describer, BTF_EDGE(panel, first)->from);
    int listed = MIN(end - first, MOST_LISTED);
    for (int i = first; i < first + listed; i++) {
        g_string_append(describer->out, i == first ? " to " : ", then to ");
        append_node(describer, BTF_EDGE(panel, i)->to);
    }
    if (first + listed < end)
        btf_printf(describer->out, ", and on through %d more", end - first - listed);
    g_string_append_c(describer->out, '.');
}

static void tell_edge_mark(const Describer *describer, const BtfEdge *edge)
{
    const BtfStyle *style = BTF_STYLE(describer->panel, edge->style);
    if (!style->mark)
        return;
    btf_printf(describer->out, " The %s edge from ", btf_edge_kinds[edge->kind]);
    append_node(describer, edge->from);
    g_string_append(describer->out, " to ");
    append_node(describer, edge->to);
    if (btf_style_has_mark(style, BTF_MARKED))
        g_string_append(describer->out, " is marked.");
    else
        btf_printf(describer->out, " is marked as %s.", style->mark);
}

static void start_mark_sentence(GString *out, const BtfStyle *style)
{
    if (btf_style_has_mark(style, BTF_MARKED))
        g_string_append(out, " A mark is on ");
    else if (btf_style_has_mark(style, BTF_SPLIT))
        g_string_append(out, " A split made ");
    else
        btf_printf(out, " The mark “%s” is on ", style->mark);
}

static void tell_node_marks(const Describer *describer, int id)
{
    GString *out = describer->out;
    const BtfNode *node = BTF_NODE(describer->panel, id);
    const BtfStyle *style = BTF_STYLE(describer->panel, node->style);
    if (style->mark) {
        start_mark_sentence(out, style);
        append_node(describer, id);
        g_string_append_c(out, '.');
    }
    for (int i = 0; i < node->labels; i++) {
        /* A key that a split moved up was not made by it. */
        const BtfStyle *own = btf_cell_own_style(describer->panel, node, i);
        if (!own || !own->mark || btf_style_has_mark(own, BTF_SPLIT))
            continue;
        start_mark_sentence(out, own);
        btf_printf(out, "cell %d of ", i + 1);
        append_node(describer, id);
        g_string_append_c(out, '.');
    }
}

static void tell_marks(const Describer *describer)
{
    const BtfPanel *panel = describer->panel;
    for (int i = 0; i < BTF_LEN(panel->edges) && has_room_for_sentences(describer->out); i++)
        tell_edge_mark(describer, BTF_EDGE(panel, i));
    for (int id = 0; id < BTF_LEN(panel->nodes) && has_room_for_sentences(describer->out); id++)
        tell_node_marks(describer, id);
}

/* The child of a node that has one and no sides, or BTF_NONE. */
static int next_in_stem(const Describer *describer, int id)
{
    if (describer->entry[id].first_child == BTF_NONE)
        return BTF_NONE;
    const BtfEdge *edge = BTF_EDGE(describer->panel, describer->entry[id].first_child);
    bool alone = !edge->side && describer->entry[edge->to].next_sibling == BTF_NONE;
    return alone ? edge->to : BTF_NONE;
}

static void tell_stem(const Describer *describer, int top)
{
    int id = top;
    for (int listed = 0; listed < MOST_LISTED && next_in_stem(describer, id) != BTF_NONE;
         listed++) {
        describer->entry[id].told = true;
        id = next_in_stem(describer, id);
        g_string_append(describer->out, listed ? ", then to " : " leads down to ");
        append_node(describer, id);
    }
}

static void tell_children(const Describer *describer, int parent)
{
    int first = describer->entry[parent].first_child;
    bool sided = BTF_EDGE(describer->panel, first)->side;
    g_string_append(describer->out, sided ? " has " : " has as children ");
    for (int i = first, next; i != BTF_NONE; i = next) {
        const BtfEdge *edge = BTF_EDGE(describer->panel, i);
        next = describer->entry[edge->to].next_sibling;
        g_string_append(describer->out, separator(i == first, next == BTF_NONE));
        append_node(describer, edge->to);
        if (sided)
            g_string_append(describer->out, edge->side == 'L' ? " on its left" : " on its right");
    }
}

static void tell_tree(const Describer *describer)
{
    GString *out = describer->out;
    for (int id = 0; id < BTF_LEN(describer->panel->nodes); id++) {
        if (describer->entry[id].told || describer->entry[id].first_child == BTF_NONE)
            continue;
        if (!has_room_for_sentences(out)) {
            g_string_append(out, " The other edges are too many to tell.");
            return;
        }
        g_string_append_c(out, ' ');
        gsize start = out->len;
        append_node(describer, id);
        out->str[start] = g_ascii_toupper(out->str[start]);
        if (next_in_stem(describer, id) != BTF_NONE)
            tell_stem(describer, id);
        else
            tell_children(describer, id);
        g_string_append_c(out, '.');
    }
}

static void list_unnamed(const Describer *describer, const char *lead)
{
    GString *out = describer->out;
    gsize start = out->len;
    for (int id = 0;
         id < BTF_LEN(describer->panel->nodes) && out->len <= BTF_MOST_DESCRIPTION_BYTES; id++) {
        if (describer->entry[id].named ||
            !has_words(describer->panel, BTF_NODE(describer->panel, id)))
            continue;
        g_string_append(out, out->len == start ? lead : "; ");
        append_labels(describer, id);
    }
    if (out->len > start)
        g_string_append_c(out, '.');
}

static Entry *entries_of(const BtfPanel *panel)
{
    Entry *entry = BTF_NEW(Entry, panel->nodes->len);
    for (int id = 0; id < BTF_LEN(panel->nodes); id++)
        entry[id] = (Entry){.first_child = BTF_NONE, .next_sibling = BTF_NONE};
    for (int i = BTF_LEN(panel->edges) - 1; i >= 0; i--) {
        const BtfEdge *edge = BTF_EDGE(panel, i);
        if (!btf_edge_is_in_tree(edge))
            continue;
        entry[edge->to].next_sibling = entry[edge->from].first_child;
        entry[edge->from].first_child = i;
    }
    return entry;
}

void btf_describe_graph(GString *out, const BtfPanel *panel)
{
    g_autofree Entry *entry = entries_of(panel);
    Describer describer = {.out = out, .panel = panel, .entry = entry};
    for (int id = 0; id < BTF_LEN(panel->nodes); id++)
        describer.count[BTF_NODE(panel, id)->kind]++;
    if (panel->silhouette) {
        tell_kind(&describer);
    } else if (has_room_for_sentences(out)) {
        tell_kind(&describer);
        tell_red_path(&describer);
        tell_marks(&describer);
        tell_tree(&describer);
        list_unnamed(&describer, " The other labels are ");
    } else {
        list_unnamed(&describer, " Its labels are ");
    }
}

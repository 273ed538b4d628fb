#include "text/historic_text.h"

#include "base/format.h"
#include "text/caret.h"
#include "text/words.h"

typedef struct {
    const char *text, *at;
    BtfHistoric *tree;
    int count; /* of all labels in the text */
    int *labels;
    bool *seen;
    bool must_rise;
} Parser;

#define BAD(parser, ...) btf_bad_at(error, (parser)->text, (parser)->at, __VA_ARGS__)

static bool take(Parser *parser, char c)
{
    bool there = *parser->at == c;
    parser->at = btf_skip_space(parser->at + there);
    return there;
}

static bool read_vertex(Parser *parser, BtfSlot slot, GError **error)
{
    const char *end = parser->at;
    int64_t label = 0;
    for (; g_ascii_isdigit(*end); end++)
        label = MIN(10 * label + (*end - '0'), G_MAXINT);
    if (end == parser->at)
        return BAD(parser, "a label should come here, as in 1(2(3(_,4)))");
    if (label < 1 || label > parser->count)
        return BAD(parser, "the labels of this tree must be 1 to %d", parser->count);
    if (parser->seen[--label])
        return BAD(parser, "the label %d comes twice", (int)label + 1);
    if (parser->must_rise && slot.vertex != BTF_NONE && label < parser->labels[slot.vertex])
        return BAD(parser, "labels rise away from the root, but %d is below %d", (int)label + 1,
                   parser->labels[slot.vertex] + 1);
    parser->seen[label] = true;
    parser->labels[btf_historic_attach(parser->tree, slot)] = (int)label;
    parser->at = btf_skip_space(end);
    return true;
}

/* Goes up from a finished `slot` to the next open one; at the end it has no vertex. */
static bool climb(Parser *parser, BtfSlot *slot, GError **error)
{
    int order = parser->tree->order.order;
    for (; slot->vertex != BTF_NONE; *slot = btf_historic_slot(parser->tree, slot->vertex)) {
        int label = parser->labels[slot->vertex] + 1;
        bool branching = btf_historic_is_branching(parser->tree, slot->vertex);
        if (branching && slot->side == BTF_LEFT) {
            slot->side = BTF_RIGHT;
            return take(parser, ',') ||
                   BAD(parser,
                       "vertex %d is a branching at order %d, so it lists two children, "
                       "with _ for an external one",
                       label, order);
        }
        if (*parser->at == ',')
            return branching ? BAD(parser, "vertex %d has more than two children", label)
                             : BAD(parser,
                                   "vertex %d is no branching at order %d, so it has one "
                                   "child at most; --order sets the order",
                                   label, order);
        if (!take(parser, ')'))
            return BAD(parser, "a ) should come here, after the children of vertex %d", label);
    }
    return !*parser->at || BAD(parser, "the tree has ended before this");
}

static BtfHistoric *read_tree(const char *text, BtfOrder order, int most, bool must_rise,
                              int **labels, GError **error)
{
    int count = 0;
    for (const char *at = text; *at; at++)
        count += g_ascii_isdigit(*at) && !g_ascii_isdigit(at[1]);
    if (count > most && !btf_too_many_keys(most, error))
        return NULL;
    g_autoptr(BtfHistoric) tree = btf_historic_new(order, count);
    g_autofree int *own_labels = BTF_NEW(int, count);
    g_autofree bool *seen = BTF_NEW(bool, count);
    Parser parser = {text, btf_skip_space(text), tree, count, own_labels, seen, must_rise};
    BtfSlot slot = BTF_ROOT_SLOT;
    do {
        bool external = slot.vertex != BTF_NONE && take(&parser, '_');
        if (!external && !read_vertex(&parser, slot, error))
            return NULL;
        if (!external && take(&parser, '('))
            slot = (BtfSlot){tree->n - 1, BTF_LEFT};
        else if (!climb(&parser, &slot, error))
            return NULL;
    } while (slot.vertex != BTF_NONE);
    *labels = g_steal_pointer(&own_labels);
    return g_steal_pointer(&tree);
}

BtfHistoric *btf_labelled_tree_read(const char *text, BtfOrder order, int most, int **labels,
                                    GError **error)
{
    return read_tree(text, order, most, false, labels, error);
}

BtfHistoric *btf_historic_read(const char *text, BtfOrder order, int most, GError **error)
{
    g_autofree int *labels = NULL;
    g_autoptr(BtfHistoric) tree = read_tree(text, order, most, true, &labels, error);
    if (!tree)
        return NULL;
    g_autofree int *sequence = BTF_NEW(int, tree->n);
    for (int v = 0; v < tree->n; v++)
        sequence[labels[v]] = v;
    return btf_historic_relabel(tree, sequence, tree->n);
}

void btf_append_historic(GString *out, const BtfHistoric *historic)
{
    BtfSlot slot = BTF_ROOT_SLOT;
    do {
        int v = slot.vertex == BTF_NONE ? 0 : historic->vertex[slot.vertex].child[slot.side];
        if (v == BTF_NONE) {
            g_string_append_c(out, '_');
        } else {
            btf_append_int(out, v + 1);
            const int *child = historic->vertex[v].child;
            if (child[BTF_LEFT] != BTF_NONE || child[BTF_RIGHT] != BTF_NONE) {
                g_string_append_c(out, '(');
                slot = (BtfSlot){v, BTF_LEFT};
                continue;
            }
        }
        while (slot.vertex != BTF_NONE &&
               (slot.side == BTF_RIGHT || !btf_historic_is_branching(historic, slot.vertex))) {
            g_string_append_c(out, ')');
            slot = btf_historic_slot(historic, slot.vertex);
        }
        if (slot.vertex != BTF_NONE)
            g_string_append_c(out, ',');
        slot.side = BTF_RIGHT;
    } while (slot.vertex != BTF_NONE);
}

void btf_json_historic(BtfJson *json, const char *name, const BtfHistoric *historic)
{
    btf_json_open_plain_string(json, name);
    btf_append_historic(json->out, historic);
    btf_json_close_plain_string(json);
}

#include "text/btree_text.h"

#include "base/limits.h"
#include "text/caret.h"

typedef struct {
    const char *open;
    int keys, children;
} Node;

typedef struct {
    BtfScanner scanner;
    BtfOrder order;
    BtfWords *words;
    GByteArray *depths; /* of each key */
    GArray *places;     /* of int: where each key stands in the text */
    Node stack[BTF_MAX_NESTING];
    int depth, leaf_depth, stars;
} Parser;

#define BAD(parser, at, ...) btf_bad_at(error, (parser)->scanner.text, (at), __VA_ARGS__)

static const char ALTERNATION[] = "an inner node has a child before, between and after its keys";

static bool open_node(Parser *parser, GError **error)
{
    const char *at = parser->scanner.at++;
    if (parser->depth == BTF_MAX_NESTING)
        return BAD(parser, at, "nested deeper than the limit of %d, which no B-tree here reaches",
                   BTF_MAX_NESTING);
    if (parser->depth > 0) {
        Node *parent = &parser->stack[parser->depth - 1];
        if (parent->children++ != parent->keys)
            return BAD(parser, at, ALTERNATION);
    }
    parser->stack[parser->depth++] = (Node){at, 0, 0};
    return true;
}

static bool close_node(Parser *parser, GError **error)
{
    const Node *node = &parser->stack[--parser->depth];
    int order = parser->order.order, least = parser->depth ? btf_order_least(parser->order) : 1;
    if (node->children > 0 && node->children != node->keys + 1)
        return BAD(parser, parser->scanner.at, ALTERNATION);
    if (node->keys < least || node->keys >= order)
        return BAD(parser, node->open,
                   "this node has %d key%s, but at order %d it must have %d to %d; --order sets "
                   "the order",
                   node->keys, btf_plural(node->keys), order, least, order - 1);
    if (node->children == 0 && parser->leaf_depth == BTF_NONE)
        parser->leaf_depth = parser->depth;
    if (node->children == 0 && parser->leaf_depth != parser->depth)
        return BAD(parser, node->open,
                   "all leaves have the same depth, but this one has depth %d and the first %d",
                   parser->depth, parser->leaf_depth);
    parser->scanner.at++;
    return true;
}

static bool read_key(Parser *parser, GError **error)
{
    BtfScanner *scanner = &parser->scanner;
    const char *at = scanner->at;
    Node *node = &parser->stack[parser->depth - 1];
    if (!btf_scan_cell(scanner, error))
        return false;
    if (scanner->cell->len == 0)
        return BAD(parser, at, "a key is missing here");
    if (node->children > 0 && node->children != node->keys + 1)
        return BAD(parser, at, ALTERNATION);
    node->keys++;
    bool star = !scanner->quoted && g_str_equal(scanner->cell->str, "*");
    if (parser->stars != (star ? BTF_LEN(parser->depths) : 0))
        return BAD(parser, at, "* stands for every key or for none");
    parser->stars += star;
    int place = (int)(at - scanner->text);
    g_array_append_val(parser->places, place);
    g_byte_array_append(parser->depths, &(uint8_t){(uint8_t)(parser->depth - 1)}, 1);
    return btf_words_add(parser->words, scanner->cell->str, error);
}

static bool read_item(Parser *parser, GError **error)
{
    switch (*parser->scanner.at) {
    case '[':
        return open_node(parser, error);
    case ']':
        return close_node(parser, error);
    default:
        return read_key(parser, error);
    }
}

static bool read_nodes(Parser *parser, GError **error)
{
    BtfScanner *scanner = &parser->scanner;
    scanner->at = btf_skip_space(scanner->at);
    if (*scanner->at != '[')
        return BAD(parser, scanner->at, "a B-tree starts with [, as in [[1],2,[3]]");
    bool after_item = false;
    do {
        char c = *scanner->at;
        if (c == '\0')
            return BAD(parser, parser->stack[parser->depth - 1].open, "this [ is not closed");
        if (c == ',' && after_item)
            scanner->at++;
        else if (!read_item(parser, error))
            return false;
        after_item = c != '[' && c != ',';
        scanner->at = btf_skip_space(scanner->at);
    } while (parser->depth > 0);
    return !*scanner->at || BAD(parser, scanner->at, "the tree has ended before this");
}

static BtfKeys *order_keys(const Parser *parser, BtfWords *words, const BtfKeyRules *rules,
                           BtfNotes *notes, GError **error)
{
    BtfKeyRules strict = *rules;
    strict.skip_duplicates = false;
    int fault = BTF_NONE;
    g_autoptr(GError) cause = NULL;
    g_autoptr(BtfKeys) keys = btf_keys_new(words, &strict, &fault, notes, &cause);
    for (int i = 1; keys && i < keys->n && fault == BTF_NONE; i++)
        if (keys->ranks[i] < keys->ranks[i - 1])
            fault = i;
    if (fault == BTF_NONE) {
        if (cause)
            g_propagate_error(error, g_steal_pointer(&cause));
        return g_steal_pointer(&keys);
    }
    const char *text = parser->scanner.text;
    btf_set_caret_error(error, text, text + g_array_index(parser->places, int, fault), "%s",
                        cause ? cause->message
                              : "the keys of a B-tree rise from left to right, but this one is "
                                "less than the one before it");
    return NULL;
}

BtfBtree *btf_btree_read(const char *text, BtfOrder order, const BtfKeyRules *rules, BtfKeys **keys,
                         BtfNotes *notes, GError **error)
{
    g_autoptr(GString) cell = g_string_new(NULL);
    g_autoptr(BtfWords) words = btf_words_new(rules->most);
    g_autoptr(GByteArray) depths = g_byte_array_new();
    g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(int));
    Parser parser = {.scanner = {text, text, text + strlen(text), ",[] \t\n", true, cell, false},
                     .order = order,
                     .words = words,
                     .depths = depths,
                     .places = places,
                     .leaf_depth = BTF_NONE};
    *keys = NULL;
    if (!read_nodes(&parser, error))
        return NULL;
    if (parser.stars == 0) {
        *keys = order_keys(&parser, g_steal_pointer(&words), rules, notes, error);
        if (!*keys)
            return NULL;
    }
    BtfBtree *tree = btf_btree_new(order, BTF_LEN(depths));
    for (int key = 0; key < tree->n; key++)
        tree->level[key] = (uint8_t)(parser.leaf_depth - depths->data[key]);
    return tree;
}

static void repeat(GString *out, char c, int times)
{
    for (int i = 0; i < times; i++)
        g_string_append_c(out, c);
}

void btf_append_btree(GString *out, const BtfBtree *tree, const BtfKeys *keys)
{
    int height = btf_btree_height(tree);
    repeat(out, '[', height + 1);
    for (int key = 0; key < tree->n; key++) {
        if (key > 0) {
            repeat(out, ']', tree->level[key]);
            g_string_append_c(out, ',');
            repeat(out, '[', tree->level[key - 1]);
        }
        btf_append_key(out, keys, key);
    }
    repeat(out, ']', height + 1);
}

void btf_json_btree(BtfJson *json, const char *name, const BtfBtree *tree, const BtfKeys *keys)
{
    int height = btf_btree_height(tree);
    int level = height; /* of the innermost open node */
    btf_json_open_array(json, name);
    for (int key = 0; key < tree->n; key++) {
        for (; level > tree->level[key]; level--)
            btf_json_open_array(json, NULL);
        for (; level < tree->level[key]; level++)
            btf_json_close_array(json);
        BtfNameRoom room;
        btf_json_string(json, NULL, btf_key_name(keys, key, &room));
    }
    for (; level <= height; level++)
        btf_json_close_array(json);
}

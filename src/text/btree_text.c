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
    bool is_b_plus;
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
    int order = parser->order.order, least = btf_order_least(parser->order);
    if (parser->depth == 0)
        least = 1;
    else if (parser->is_b_plus && node->children == 0)
        least = order / 2;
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

/* `places` are where the words stand in the text. */
static BtfKeys *order_keys(const char *text, const GArray *places, BtfWords *words,
                           const BtfKeyRules *rules, BtfNotes *notes, GError **error)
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
    btf_set_caret_error(error, text, text + g_array_index(places, int, fault), "%s",
                        cause ? cause->message
                              : "the keys of a B-tree rise from left to right, but this one is "
                                "less than the one before it");
    return NULL;
}

static bool is_in_leaf(const Parser *parser, int i)
{
    return parser->depths->data[i] == parser->leaf_depth;
}

static bool check_separators(const Parser *parser, const BtfKeys *keys, GError **error)
{
    for (int i = 0, rank = 0; i < BTF_LEN(parser->depths); i++) {
        if (is_in_leaf(parser, i)) {
            rank++;
        } else if (btf_keys_find(keys, keys->n, btf_word(parser->words, i)) != rank) {
            g_autofree char *least = btf_excerpt(btf_key_name(keys, rank, NULL));
            return BAD(parser, parser->scanner.text + g_array_index(parser->places, int, i),
                       "a separator of a B⁺-tree equals the least key to its right, here %s",
                       least);
        }
    }
    return true;
}

static BtfKeys *order_leaf_keys(const Parser *parser, const BtfKeyRules *rules, BtfNotes *notes,
                                GError **error)
{
    BtfWords *words = btf_words_new(rules->most);
    g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(int));
    for (int i = 0; i < BTF_LEN(parser->depths); i++) {
        if (is_in_leaf(parser, i)) {
            btf_words_add(words, btf_word(parser->words, i), NULL);
            g_array_append_val(places, g_array_index(parser->places, int, i));
        }
    }
    g_autoptr(BtfKeys) keys = order_keys(parser->scanner.text, places, words, rules, notes, error);
    return keys && check_separators(parser, keys, error) ? g_steal_pointer(&keys) : NULL;
}

static BtfBtree *read_tree(const char *text, BtfOrder order, bool is_b_plus,
                           const BtfKeyRules *rules, BtfKeys **keys, BtfNotes *notes,
                           GError **error)
{
    g_autoptr(GString) cell = g_string_new(NULL);
    g_autoptr(BtfWords) words = btf_words_new(rules->most);
    g_autoptr(GByteArray) depths = g_byte_array_new();
    g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(int));
    Parser parser = {.scanner = {text, text, text + strlen(text), ",[] \t\n", true, cell, false},
                     .order = order,
                     .is_b_plus = is_b_plus,
                     .words = words,
                     .depths = depths,
                     .places = places,
                     .leaf_depth = BTF_NONE};
    *keys = NULL;
    if (!read_nodes(&parser, error))
        return NULL;
    if (parser.stars == 0) {
        *keys = is_b_plus ? order_leaf_keys(&parser, rules, notes, error)
                          : order_keys(text, places, g_steal_pointer(&words), rules, notes, error);
        if (!*keys)
            return NULL;
    }
    BtfBtree *tree = btf_btree_new(order, BTF_LEN(depths));
    for (int key = 0; key < tree->n; key++)
        tree->level[key] = (uint8_t)(parser.leaf_depth - depths->data[key]);
    return tree;
}

BtfBtree *btf_btree_read(const char *text, BtfOrder order, const BtfKeyRules *rules, BtfKeys **keys,
                         BtfNotes *notes, GError **error)
{
    return read_tree(text, order, false, rules, keys, notes, error);
}

BtfBtree *btf_b_plus_read(const char *text, BtfOrder order, const BtfKeyRules *rules,
                          BtfKeys **keys, BtfNotes *notes, GError **error)
{
    return read_tree(text, order, true, rules, keys, notes, error);
}

int *btf_btree_ranks(const BtfBtree *tree, bool is_b_plus)
{
    int *ranks = BTF_NEW(int, tree->n);
    for (int i = 0, rank = 0; i < tree->n; i++) {
        ranks[i] = rank;
        rank += !is_b_plus || tree->level[i] == 0;
    }
    return ranks;
}

bool btf_btree_text_is_empty(const char *text)
{
    const char *open = btf_skip_space(text);
    if (*open != '[')
        return false;
    const char *close = btf_skip_space(open + 1);
    return *close == ']' && !*btf_skip_space(close + 1);
}

static void repeat(GString *out, char c, int times)
{
    for (int i = 0; i < times; i++)
        g_string_append_c(out, c);
}

void btf_append_btree(GString *out, const BtfBtree *tree, const int *ranks, const BtfKeys *keys)
{
    int height = btf_btree_height(tree);
    repeat(out, '[', height + 1);
    for (int key = 0; key < tree->n; key++) {
        if (key > 0) {
            repeat(out, ']', tree->level[key]);
            g_string_append_c(out, ',');
            repeat(out, '[', tree->level[key - 1]);
        }
        btf_append_key(out, keys, ranks ? ranks[key] : key);
    }
    repeat(out, ']', height + 1);
}

void btf_json_btree(BtfJson *json, const char *name, const BtfBtree *tree, const int *ranks,
                    const BtfKeys *keys)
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
        btf_json_string(json, NULL, btf_key_name(keys, ranks ? ranks[key] : key, &room));
    }
    for (; level <= height; level++)
        btf_json_close_array(json);
}

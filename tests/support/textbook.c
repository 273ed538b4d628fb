#include "textbook.h"

enum { MOST_ORDER = 16 };

typedef struct Node {
    int count;
    int key[MOST_ORDER];
    struct Node *child[MOST_ORDER + 1];
} Node;

typedef struct {
    Textbook *result;
    BtfOrder order;
    Node pool[TEXTBOOK_KEYS];
    int used;
} Tree;

static int count_leaves(const Node *node)
{
    int count = node->child[0] == NULL;
    for (int i = 0; node->child[0] && i <= node->count; i++)
        count += count_leaves(node->child[i]);
    return count;
}

static Node *new_node(Tree *tree)
{
    tree->pool[tree->used] = (Node){0};
    return &tree->pool[tree->used++];
}

static void put(Node *node, int at, int key, Node *right)
{
    for (int i = node->count++; i > at; i--) {
        node->key[i] = node->key[i - 1];
        node->child[i + 1] = node->child[i];
    }
    node->key[at] = key;
    node->child[at + 1] = right;
}

static void split_child(Tree *tree, Node *parent, int at)
{
    Node *left = parent->child[at], *right = new_node(tree);
    int middle = left->count = tree->order.kept[BTF_LEFT];
    right->count = tree->order.order - middle - 1;
    BTF_COPY(right->key, left->key + middle + 1, right->count);
    for (int i = 0; i <= right->count; i++)
        right->child[i] = left->child[middle + 1 + i];
    put(parent, at, left->key[middle], right);
    Textbook *result = tree->result;
    if (!left->child[0]) {
        result->split_step[result->splits] = result->n;
        result->pushed[result->splits++] = left->key[middle];
    }
}

static void insert(Tree *tree, Node *node, int key)
{
    int at = 0;
    for (; at < node->count && node->key[at] < key; at++)
        tree->result->entered[tree->result->n] +=
            node->child[0] ? count_leaves(node->child[at]) : 0;
    if (!node->child[0]) {
        put(node, at, key, NULL);
        return;
    }
    insert(tree, node->child[at], key);
    if (node->child[at]->count == tree->order.order)
        split_child(tree, node, at);
}

static void describe(Textbook *result, GString *text, const Node *node)
{
    if (!node->child[0])
        result->leaf_size[result->leaf_count++] = node->count;
    g_string_append_c(text, '[');
    for (int i = 0; i <= node->count; i++) {
        if (node->child[0]) {
            describe(result, text, node->child[i]);
            g_string_append_c(text, ',');
        }
        if (i < node->count)
            g_string_append_printf(text, "%d,", node->key[i] + 1);
    }
    text->str[text->len - 1] = ']';
}

void textbook_insert(Textbook *result, BtfOrder order, const int *permutation, int n)
{
    g_autofree Tree *tree = g_new(Tree, 1);
    *result = (Textbook){0};
    tree->result = result;
    tree->order = order;
    tree->used = 0;
    Node *root = new_node(tree);
    for (; result->n < n; result->n++) {
        insert(tree, root, permutation[result->n]);
        if (root->count < order.order)
            continue;
        Node *above = new_node(tree);
        above->child[0] = root;
        root = above;
        split_child(tree, root, 0);
    }
    g_autoptr(GString) text = g_string_new(NULL);
    describe(result, text, root);
    g_strlcpy(result->tree, text->str, sizeof result->tree);
}

bool next_permutation(int *values, int count)
{
    /* Counts in the factorial number system, by rotations. */
    for (int last = 1; last < count; last++) {
        int first = values[0];
        BTF_COPY(values, values + 1, count - last);
        values[count - last] = first;
        if (first != count - last)
            return true;
    }
    return false;
}

char *list_text(const int *values, int count)
{
    GString *text = g_string_new(NULL);
    for (int i = 0; i < count; i++)
        g_string_append_printf(text, i ? ",%d" : "%d", values[i] + 1);
    return g_string_free(text, FALSE);
}

GHashTable *tally_new(void)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
}

int tally_of(GHashTable *tally, const char *key)
{
    return GPOINTER_TO_INT(g_hash_table_lookup(tally, key));
}

void tally_add(GHashTable *tally, char *key)
{
    g_hash_table_replace(tally, key, GINT_TO_POINTER(tally_of(tally, key) + 1));
}

#include "model.h"

static bool is_leaf(const ModelNode *node)
{
    return !node->children[0];
}

static bool is_b_plus_leaf(const Model *model, const ModelNode *node)
{
    return model->rules.variant == BTF_B_PLUS && is_leaf(node);
}

static int least_key(const ModelNode *node)
{
    return is_leaf(node) ? node->keys[0] : least_key(node->children[0]);
}

static int greatest_key(const ModelNode *node)
{
    return is_leaf(node) ? node->keys[node->count - 1] : greatest_key(node->children[node->count]);
}

int model_key(const Model *model, const ModelNode *node, int i)
{
    if (model->rules.variant == BTF_B_PLUS && !is_leaf(node))
        return least_key(node->children[i + 1]);
    return node->keys[i];
}

/* Where the key is or belongs in the node, or else the child that it is under. */
static int position(const Model *model, const ModelNode *node, int key)
{
    bool equal_goes_right = model->rules.variant == BTF_B_PLUS && !is_leaf(node);
    int i = 0;
    while (i < node->count && model_key(model, node, i) < key + equal_goes_right)
        i++;
    return i;
}

/* The keys that a node has beyond the fewest that it may have. */
static int surplus(const Model *model, const ModelNode *node)
{
    int order = model->rules.order;
    return node->count - (is_b_plus_leaf(model, node) ? order / 2 : (order + 1) / 2 - 1);
}

static void add(ModelNode *node, int i, int key, ModelNode *right_child)
{
    for (int j = node->count++; j > i; j--) {
        node->keys[j] = node->keys[j - 1];
        node->children[j + 1] = node->children[j];
    }
    node->keys[i] = key;
    node->children[i + 1] = right_child;
}

/* Takes out a key and the child to its right. */
static void take(ModelNode *node, int i)
{
    for (node->count--; i < node->count; i++) {
        node->keys[i] = node->keys[i + 1];
        node->children[i + 1] = node->children[i + 2];
    }
}

/* Splits child `i`, which keeps `kept` keys. */
static void split(const Model *model, ModelNode *parent, int i, int kept)
{
    ModelNode *left = parent->children[i], *right = g_new0(ModelNode, 1);
    right->children[0] = is_leaf(left) ? NULL : left->children[kept + 1];
    for (int j = is_b_plus_leaf(model, left) ? kept : kept + 1; j < left->count; j++)
        add(right, right->count, left->keys[j], left->children[j + 1]);
    left->count = kept;
    add(parent, i, left->keys[kept], right);
}

/* Inserts below child `i`, and splits that child if the variant says so. */
static void insert_below(const Model *model, ModelNode *parent, int i, int key)
{
    BtfTreeRules rules = model->rules;
    if (rules.variant == BTF_TOP_DOWN && parent->children[i]->count == rules.order - 1) {
        split(model, parent, i, rules.order / 2 - 1);
        i += key > parent->keys[i];
    }
    ModelNode *node = parent->children[i];
    if (is_leaf(node))
        add(node, position(model, node, key), key, NULL);
    else
        insert_below(model, node, position(model, node, key), key);
    if (node->count == rules.order)
        split(model, parent, i, rules.variant == BTF_B_PLUS ? rules.order / 2 : rules.kept_left);
}

void model_insert(Model *model, int key)
{
    if (!model->root)
        model->root = g_new0(ModelNode, 1);
    ModelNode above = {.children = {model->root}};
    insert_below(model, &above, 0, key);
    if (above.count > 0)
        model->root = g_memdup2(&above, sizeof above);
}

/* Joins the children on either side of key `i`. */
static void merge(const Model *model, ModelNode *parent, int i)
{
    ModelNode *left = parent->children[i], *right = parent->children[i + 1];
    if (!is_b_plus_leaf(model, left))
        add(left, left->count, parent->keys[i], right->children[0]);
    for (int j = 0; j < right->count; j++)
        add(left, left->count, right->keys[j], right->children[j + 1]);
    take(parent, i);
    g_free(right);
}

static void borrow_from_left(const Model *model, ModelNode *parent, int i)
{
    ModelNode *node = parent->children[i], *left = parent->children[i - 1];
    int last = left->keys[left->count - 1];
    add(node, 0, is_b_plus_leaf(model, node) ? last : parent->keys[i - 1], node->children[0]);
    node->children[0] = left->children[left->count--];
    parent->keys[i - 1] = last;
}

static void borrow_from_right(const Model *model, ModelNode *parent, int i)
{
    ModelNode *node = parent->children[i], *right = parent->children[i + 1];
    int first = right->keys[0];
    add(node, node->count, is_b_plus_leaf(model, node) ? first : parent->keys[i],
        right->children[0]);
    right->children[0] = right->children[1];
    take(right, 0);
    parent->keys[i] = first;
}

/* Gives child `i` more keys, and returns where it is then. */
static int refill(const Model *model, ModelNode *parent, int i)
{
    BtfTreeRules rules = model->rules;
    bool left_spares = i > 0 && surplus(model, parent->children[i - 1]) > 0;
    bool right_spares = i < parent->count && surplus(model, parent->children[i + 1]) > 0;
    bool merges_right = rules.merge == BTF_RIGHT_FIRST ||
                        (rules.merge == BTF_USUAL_FIRST && rules.variant == BTF_TOP_DOWN);
    if (left_spares && !(right_spares && rules.borrow == BTF_RIGHT_FIRST)) {
        borrow_from_left(model, parent, i);
    } else if (right_spares) {
        borrow_from_right(model, parent, i);
    } else {
        if (i == parent->count || (i > 0 && !merges_right))
            i--;
        merge(model, parent, i);
    }
    return i;
}

static void delete_below(const Model *model, ModelNode *node, int key)
{
    int i = position(model, node, key);
    if (is_leaf(node)) {
        take(node, i);
        return;
    }
    bool top_down = model->rules.variant == BTF_TOP_DOWN;
    if (model->rules.variant != BTF_B_PLUS && i < node->count && node->keys[i] == key) {
        bool before = !top_down || surplus(model, node->children[i]) > 0;
        bool after = !top_down || surplus(model, node->children[i + 1]) > 0;
        if (before && !(after && model->rules.replace == BTF_RIGHT_FIRST)) {
            key = node->keys[i] = greatest_key(node->children[i]);
        } else if (after) {
            key = node->keys[i] = least_key(node->children[i + 1]);
            i++;
        } else {
            merge(model, node, i);
        }
    } else if (top_down && surplus(model, node->children[i]) == 0) {
        i = refill(model, node, i);
    }
    delete_below(model, node->children[i], key);
    if (surplus(model, node->children[i]) < 0)
        refill(model, node, i);
}

void model_delete(Model *model, int key)
{
    ModelNode *root = model->root;
    delete_below(model, root, key);
    if (root->count == 0) {
        model->root = root->children[0];
        g_free(root);
    }
}

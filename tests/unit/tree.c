/* The tree that changes, against the array of levels and against a replay of its own record. */
#include "../support/support.h"

#include "core/history.h"
#include "core/insertion.h"
#include "tree/tree.h"

enum { MOST_KEYS = 3100 };

typedef enum { RANDOM, RISING, FALLING, INWARDS, NEARLY_RISING, SHAPES } Shape;

static int *keys_of(Shape shape, int n, BtfRandom *random)
{
    int *keys = btf_random_permutation(random, n);
    for (int i = 0; shape != RANDOM && i < n; i++) {
        keys[i] = shape == FALLING ? n - 1 - i : i;
        if (shape == INWARDS)
            keys[i] = i % 2 ? n - 1 - i / 2 : i / 2;
    }
    for (int i = 0; shape == NEARLY_RISING && i < n; i += 7)
        btf_random_shuffle(random, keys + i, MIN(7, n - i));
    return keys;
}

static BtfLiveTree *tree_of(BtfOrder order)
{
    return btf_live_tree_new((BtfTreeRules){order.order, order.kept[BTF_LEFT]});
}

static void assert_same_as_levels(const BtfLiveTree *tree, BtfOrder order, const int *keys,
                                  int count, int bound)
{
    g_autoptr(BtfBtree) levels = btf_insert(order, keys, count, bound);
    g_autoptr(BtfBtreeNodes) expected = btf_btree_nodes(levels);
    g_autofree bool *present = BTF_NEW(bool, bound);
    g_autofree int *key_of_rank = BTF_NEW(int, count);
    for (int i = 0; i < count; i++)
        present[keys[i]] = true;
    for (int key = 0, rank = 0; key < bound; key++)
        if (present[key])
            key_of_rank[rank++] = key;

    int nodes;
    g_autofree int *preorder = btf_live_tree_preorder(tree, &nodes);
    assert_int_equal(btf_live_tree_size(tree), count);
    assert_int_equal(nodes, expected->count);
    for (int v = 0; v < nodes; v++) {
        const BtfTreeNode *node = btf_live_tree_node(tree, preorder[v]);
        assert_int_equal(node->parent, v == 0 ? BTF_NONE : preorder[expected->parent[v]]);
        assert_int_equal(node->count, expected->start[v + 1] - expected->start[v]);
        for (int i = 0; i < node->count; i++)
            assert_int_equal(node->keys[i], key_of_rank[expected->keys[expected->start[v] + i]]);
    }
}

/* A tree that is known from events alone: where each key is, and each node's parent. As it is never
   corrected, it matches the real one only if the numbers of nodes last. */
typedef struct {
    int order, bound, root;
    int holder[MOST_KEYS];
    int parent[MOST_KEYS];
    bool used[MOST_KEYS];
} Replay;

static int keys_in(const Replay *replay, int node)
{
    int count = 0;
    for (int key = 0; key < replay->bound; key++)
        count += replay->holder[key] == node;
    return count;
}

static void add_node(Replay *replay, int node, int parent)
{
    assert_false(replay->used[node]);
    replay->used[node] = true;
    replay->parent[node] = parent;
}

static void replay_split(Replay *replay, BtfTreeEvent event)
{
    assert_int_equal(replay->holder[event.key], event.node);
    add_node(replay, event.other, replay->parent[event.node]);
    for (BtfKey key = event.key + 1; key < replay->bound; key++) {
        int holder = replay->holder[key];
        if (holder == event.node)
            replay->holder[key] = event.other;
        else if (holder != BTF_NONE && replay->parent[holder] == event.node)
            replay->parent[holder] = event.other;
    }
}

static void replay_insertion(Replay *replay, const BtfLiveTree *tree, BtfKey key)
{
    int count;
    const BtfTreeEvent *event = btf_live_tree_record(tree, &count);
    const BtfTreeEvent *end = event + count;
    if (replay->root == BTF_NONE) {
        replay->root = event->node;
        add_node(replay, event->node, BTF_NONE);
    }
    int at = replay->root;
    for (; event->kind == BTF_TREE_DESCEND; event++) {
        assert_true(event->node == at && event->key == key && replay->parent[event->other] == at);
        at = event->other;
    }
    assert_true(event->kind == BTF_TREE_PUT && event->node == at && event->key == key);
    replay->holder[key] = at;
    for (event++; keys_in(replay, at) == replay->order; event++) {
        assert_true(event->kind == BTF_TREE_OVERFLOW && event->node == at && event->key == key);
        event++;
        assert_true(event->kind == BTF_TREE_SPLIT && event->node == at);
        BtfTreeEvent split = *event++;
        replay_split(replay, split);
        key = split.key;
        if (at == replay->root) {
            assert_true(event->kind == BTF_TREE_NEW_ROOT && event->other == at);
            replay->root = event++->node;
            add_node(replay, replay->root, BTF_NONE);
            replay->parent[at] = replay->parent[split.other] = replay->root;
        }
        assert_true(event->kind == BTF_TREE_PROMOTE && event->other == at && event->key == key);
        at = replay->parent[at];
        assert_int_equal(event->node, at);
        replay->holder[key] = at;
    }
    assert_ptr_equal(event, end);
}

static void assert_same_as_replay(const BtfLiveTree *tree, const Replay *replay)
{
    int nodes;
    g_autofree int *preorder = btf_live_tree_preorder(tree, &nodes);
    assert_int_equal(btf_live_tree_root(tree), replay->root);
    for (int v = 0; v < nodes; v++) {
        const BtfTreeNode *node = btf_live_tree_node(tree, preorder[v]);
        assert_int_equal(node->parent, replay->parent[preorder[v]]);
        for (int i = 0; i < node->count; i++)
            assert_int_equal(replay->holder[node->keys[i]], preorder[v]);
    }
}

static void collect_leaf_promotions(const BtfLiveTree *tree, int *promoted, int *count)
{
    int events;
    const BtfTreeEvent *record = btf_live_tree_record(tree, &events);
    for (int i = 0; i < events; i++)
        if (record[i].kind == BTF_TREE_PROMOTE &&
            !btf_live_tree_node(tree, record[i].other)->children)
            promoted[(*count)++] = (int)record[i].key;
}

/* Compares the whole trees at the end, and after every `stride` steps. */
static void check_history(BtfOrder order, const int *keys, int n, int stride)
{
    g_autoptr(BtfLiveTree) tree = tree_of(order);
    g_autofree int *promoted = BTF_NEW(int, n);
    int promotions = 0;
    Replay replay = {.order = order.order, .bound = n, .root = BTF_NONE};
    for (int key = 0; key < n; key++)
        replay.holder[key] = BTF_NONE;
    for (int step = 1; step <= n; step++) {
        assert_true(btf_live_tree_insert(tree, keys[step - 1]));
        replay_insertion(&replay, tree, keys[step - 1]);
        collect_leaf_promotions(tree, promoted, &promotions);
        if (step % stride == 0 || step == n) {
            assert_same_as_levels(tree, order, keys, step, n);
            assert_same_as_replay(tree, &replay);
        }
    }
    g_autoptr(BtfHistoric) historic = btf_insert_historic(order, keys, n);
    g_autoptr(BtfOutcome) outcome = btf_history_outcome(historic);
    assert_int_equal(promotions, outcome->n1);
    assert_memory_equal(promoted, outcome->pi_iota, (size_t)promotions * sizeof(int));
}

static void check_order(int order, int n, int stride, BtfRandom *random)
{
    for (int upper = 0; upper <= (order % 2 == 0); upper++) {
        for (Shape shape = 0; shape < SHAPES; shape++) {
            g_autofree int *keys = keys_of(shape, n, random);
            check_history(btf_order(order, upper), keys, n, stride);
        }
    }
}

TEST(every_step_agrees_with_the_levels_and_the_record)
{
    BtfRandom random = {1};
    for (int round = 0; round < rounds(1); round++)
        for (int order = 3; order <= 16; order++)
            check_order(order, 300, 1, &random);
}

TEST(large_orders_agree_too)
{
    BtfRandom random = {2};
    check_order(50, MOST_KEYS, 100, &random);
    check_order(1000, MOST_KEYS, 500, &random);
    check_order(1001, MOST_KEYS, 500, &random);
}

TEST(every_order_ends_in_the_same_tree)
{
    BtfRandom random = {3};
    for (int d = 3; d <= 1001; d++) {
        for (int upper = 0; upper <= (d % 2 == 0); upper++) {
            int n = 2 * d;
            g_autofree int *keys = keys_of((Shape)(d % SHAPES), n, &random);
            g_autoptr(BtfLiveTree) tree = tree_of(btf_order(d, upper));
            for (int i = 0; i < n; i++)
                btf_live_tree_insert(tree, keys[i]);
            assert_same_as_levels(tree, btf_order(d, upper), keys, n, n);
        }
    }
}

TEST(a_repeated_key_only_searches)
{
    BtfRandom random = {4};
    g_autofree int *keys = keys_of(RANDOM, 50, &random);
    g_autoptr(BtfLiveTree) tree = tree_of(btf_order(3, false));
    for (int i = 0; i < 50; i++)
        btf_live_tree_insert(tree, keys[i]);
    for (int key = 0; key < 50; key++) {
        assert_false(btf_live_tree_insert(tree, key));
        int count;
        const BtfTreeEvent *record = btf_live_tree_record(tree, &count);
        for (int i = 0; i < count; i++)
            assert_int_equal(record[i].kind, BTF_TREE_DESCEND);
        assert_same_as_levels(tree, btf_order(3, false), keys, 50, 50);
    }
}

RUN_TESTS(CASE(every_step_agrees_with_the_levels_and_the_record), CASE(large_orders_agree_too),
          CASE(every_order_ends_in_the_same_tree), CASE(a_repeated_key_only_searches))

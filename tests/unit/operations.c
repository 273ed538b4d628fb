/* Seeded runs of mixed operations in every variant and convention. After each step the tree is held
   against a sorted set, the rules of its kind, and the model. */
#include "../support/support.h"

#include "../support/model.h"
#include "tree/story.h"

enum { MOST_KEYS = 160, EVENT_KINDS = BTF_TREE_RENEW + 1 };

typedef struct {
    BtfLiveTree *tree;
    Model model;
    bool present[MOST_KEYS];
    int size;
    BtfRandom random;
    bool tells; /* whether the operations go through btf_story_tell */
    bool seen[EVENT_KINDS];
} Run;

/* A walk from left to right. */
typedef struct {
    const Run *run;
    int next; /* all lesser keys of the set have been met */
    int leaf_depth;
} Walk;

static int next_present(const Run *run, int key)
{
    while (key < MOST_KEYS && !run->present[key])
        key++;
    return key;
}

static void assert_rules_below(Walk *walk, int number, int parent, int depth)
{
    const BtfTreeNode *node = btf_live_tree_node(walk->run->tree, number);
    int order = walk->run->model.rules.order;
    bool b_plus = walk->run->model.rules.variant == BTF_B_PLUS;
    int fewest = b_plus && !node->children ? order / 2 : (order + 1) / 2 - 1;
    assert_int_equal(node->parent, parent);
    assert_in_range(node->count, depth == 0 ? 1 : fewest, order - 1);
    if (!node->children && walk->leaf_depth == BTF_NONE)
        walk->leaf_depth = depth;
    if (!node->children)
        assert_int_equal(depth, walk->leaf_depth);

    for (int i = 0; i <= node->count; i++) {
        if (node->children)
            assert_rules_below(walk, node->children[i], number, depth + 1);
        if (i == node->count)
            break;
        walk->next = next_present(walk->run, walk->next);
        assert_int_equal(node->keys[i], walk->next);
        bool is_separator = b_plus && node->children;
        walk->next += !is_separator;
    }
}

static void assert_like_model(const Run *run, int number, const ModelNode *expected)
{
    const BtfTreeNode *node = btf_live_tree_node(run->tree, number);
    g_assert(expected);
    assert_int_equal(node->count, expected->count);
    assert_int_equal(!node->children, !expected->children[0]);
    for (int i = 0; i < node->count; i++)
        assert_int_equal(node->keys[i], model_key(&run->model, expected, i));
    for (int i = 0; node->children && i <= node->count; i++)
        assert_like_model(run, node->children[i], expected->children[i]);
}

static void assert_sound(const Run *run)
{
    int root = btf_live_tree_root(run->tree);
    assert_int_equal(btf_live_tree_size(run->tree), run->size);
    assert_int_equal(root == BTF_NONE, run->size == 0);
    if (root == BTF_NONE)
        return;
    Walk walk = {.run = run, .leaf_depth = BTF_NONE};
    assert_rules_below(&walk, root, BTF_NONE, 0);
    assert_int_equal(next_present(run, walk.next), MOST_KEYS);
    assert_like_model(run, root, run->model.root);
}

static void assert_moment_is_tree(const BtfMoment *moment, const BtfLiveTree *tree)
{
    if (btf_live_tree_size(tree) == 0) {
        assert_int_equal(moment->nodes->len, 1);
        assert_int_equal(moment->keys->len, 0);
        return;
    }
    int count;
    g_autofree int *preorder = btf_live_tree_preorder(tree, &count);
    assert_int_equal(moment->nodes->len, count);
    for (int v = 0; v < count; v++) {
        const BtfMomentNode *shown = BTF_MOMENT_NODE(moment, v);
        const BtfTreeNode *node = btf_live_tree_node(tree, preorder[v]);
        assert_int_equal(shown->number, preorder[v]);
        assert_int_equal(v == 0 ? shown->parent : preorder[shown->parent], node->parent);
        assert_int_equal(shown->keys, node->count);
        for (int i = 0; i < node->count; i++)
            assert_int_equal(BTF_MOMENT_KEY(moment, shown->first_key + i)->key, node->keys[i]);
    }
}

/* An operation that cannot be done must say so, and change nothing. */
static void step(Run *run, BtfVerb verb, int key)
{
    BtfOperation operation = {verb, key};
    bool succeeds = run->present[key] == (verb != BTF_INSERT);
    if (run->tells && (succeeds || verb == BTF_FIND)) {
        g_autoptr(GPtrArray) moments = btf_story_tell(run->tree, operation);
        assert_true(moments->len > 0);
        assert_moment_is_tree(moments->pdata[moments->len - 1], run->tree);
    } else {
        assert_int_equal(btf_live_tree_apply(run->tree, operation), succeeds);
    }
    if (succeeds && verb != BTF_FIND) {
        (verb == BTF_INSERT ? model_insert : model_delete)(&run->model, key);
        run->present[key] = verb == BTF_INSERT;
        run->size += verb == BTF_INSERT ? 1 : -1;
    }
    int count;
    const BtfTreeEvent *record = btf_live_tree_record(run->tree, &count);
    for (int i = 0; i < count; i++)
        run->seen[record[i].kind] = true;
    assert_sound(run);
}

/* Of ten operations one is a search, and `insertions` are insertions. */
static void mix(Run *run, int steps, int insertions)
{
    for (int i = 0; i < steps; i++) {
        int lot = btf_random_below(&run->random, 10);
        BtfVerb verb = lot < insertions ? BTF_INSERT : BTF_DELETE;
        step(run, lot == 9 ? BTF_FIND : verb, btf_random_below(&run->random, MOST_KEYS));
    }
}

/* Goes on from a copy, as from a tree that is given. */
static void start_again(Run *run)
{
    g_autoptr(BtfScript) script = btf_script_new(run->model.rules);
    script->start = btf_live_tree_flatten(run->tree);
    btf_live_tree_free(run->tree);
    run->tree = btf_script_start(script);
    assert_sound(run);
}

static void grow_and_empty(Run *run)
{
    mix(run, 2 * MOST_KEYS, 8);
    start_again(run);
    mix(run, 2 * MOST_KEYS, 4);
    g_autofree int *keys = btf_random_permutation(&run->random, MOST_KEYS);
    for (int i = 0; i < MOST_KEYS; i++)
        step(run, BTF_DELETE, keys[i]);
    assert_null(run->model.root);
    step(run, BTF_FIND, 0);
}

static void run_rules(BtfTreeRules rules, uint64_t seed)
{
    Run run = {.tree = btf_live_tree_new(rules), .model = {.rules = rules}, .random = {seed}};
    for (int round = 0; round < rounds(2); round++) {
        run.tells = round % 2;
        grow_and_empty(&run);
    }
    assert_true(run.seen[BTF_TREE_SPLIT] && run.seen[BTF_TREE_BORROW] && run.seen[BTF_TREE_MERGE]);
    assert_int_equal(run.seen[BTF_TREE_OVERFLOW], rules.variant != BTF_TOP_DOWN);
    assert_int_equal(run.seen[BTF_TREE_UNDERFLOW], rules.variant != BTF_TOP_DOWN);
    assert_int_equal(run.seen[BTF_TREE_REPLACE], rules.variant != BTF_B_PLUS);
    btf_live_tree_free(run.tree);
}

static void run_conventions(BtfVariant variant, int order, int kept_left)
{
    BtfTreeRules rules = {.order = order, .kept_left = kept_left, .variant = variant};
    uint64_t seed = 100 * (uint64_t)order;
    for (rules.replace = 0; rules.replace <= BTF_RIGHT_FIRST; rules.replace++)
        for (rules.borrow = 0; rules.borrow <= BTF_RIGHT_FIRST; rules.borrow++)
            for (rules.merge = 0; rules.merge <= BTF_RIGHT_FIRST; rules.merge++)
                run_rules(rules, seed++);
}

TEST(bottom_up_with_either_split)
{
    for (int order = 3; order <= MODEL_MOST_ORDER; order++)
        for (int kept_left = (order - 1) / 2; kept_left <= order / 2; kept_left++)
            run_conventions(BTF_BOTTOM_UP, order, kept_left);
}

TEST(top_down)
{
    for (int order = 4; order <= MODEL_MOST_ORDER; order += 2)
        run_conventions(BTF_TOP_DOWN, order, order / 2);
}

TEST(b_plus)
{
    for (int order = 3; order <= MODEL_MOST_ORDER; order++)
        run_conventions(BTF_B_PLUS, order, (order - 1) / 2);
}

RUN_TESTS(CASE(bottom_up_with_either_split), CASE(top_down), CASE(b_plus))

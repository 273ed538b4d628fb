#include "core/reach.h"

#include "core/insertion.h"
#include "core/labelling.h"
#include "core/step3.h"

/* Below, the thin half is the left one; the other split rule is handled in the mirror. tied[k]
   says that key k - 1 must be inserted before key k. */

static bool is_mirrored(BtfOrder order)
{
    return order.kept[BTF_LEFT] > order.kept[BTF_RIGHT];
}

static BtfBtree *thin_side_left(const BtfBtree *tree)
{
    BtfBtree *result = btf_btree_new(btf_order(tree->order.order, false), tree->n);
    for (int key = 0; key < tree->n; key++)
        result->level[key] = tree->level[is_mirrored(tree->order) ? tree->n - 1 - key : key];
    return result;
}

static void mirror_back(BtfOrder order, int *permutation, int n)
{
    for (int i = 0; is_mirrored(order) && i < n; i++)
        permutation[i] = n - 1 - permutation[i];
}

/* One entry a leaf. Leaf k lies between the keys k - 1 and k of T^(1), so these are its ties. */
static bool *thin_leaves(const BtfBtree *tree)
{
    int leaves;
    g_autofree int *sizes = btf_btree_leaf_sizes(tree, &leaves);
    bool *thin = BTF_NEW(bool, leaves);
    for (int leaf = 0; leaf < leaves; leaf++)
        thin[leaf] = sizes[leaf] < tree->order.kept[BTF_RIGHT];
    return thin;
}

/* How many keys just left of `key` ties force to come before it, counted up to `most`. */
static int forced_before(const bool *tied, int key, int most)
{
    int count = 0;
    while (tied && count < most && key - count > 0 && tied[key - count])
        count++;
    return count;
}

/* The lowest level on which no order can satisfy the ties, or BTF_NONE. When a separator goes up,
   the keys forced before it are there already, and must all fit into the left half. */
static int blocked_level(const BtfBtree *tree, const bool *tied)
{
    if (btf_order_is_odd(tree->order) || btf_btree_height(tree) == 0)
        return BTF_NONE;
    g_autofree bool *thin = thin_leaves(tree);
    int left = tree->order.kept[BTF_LEFT], leaf = 0;
    for (int key = 0; key < tree->n; key++)
        if (tree->level[key] > 0 && !thin[leaf++] && forced_before(tied, key, left + 1) > left)
            return 0;
    if (thin[leaf])
        return 0;
    g_autoptr(BtfBtree) upper = btf_btree_trim(tree, 1);
    int level = blocked_level(upper, thin);
    return level == BTF_NONE ? level : level + 1;
}

bool btf_reach_check(const BtfBtree *tree, GError **error)
{
    g_autoptr(BtfBtree) facing = thin_side_left(tree);
    int level = blocked_level(facing, NULL);
    if (level == BTF_NONE)
        return true;
    BtfOrder order = tree->order;
    return btf_bad_input(error,
                         "no order of insertion gives this B-tree: at order %d a split keeps %d "
                         "key%s on the left and %d on the right, and no such splits leave the "
                         "nodes at height %d as they are; --split changes the rule",
                         order.order, order.kept[BTF_LEFT], btf_plural(order.kept[BTF_LEFT]),
                         order.kept[BTF_RIGHT], level);
}

static int *first_permutation(const BtfBtree *tree, const bool *tied);

static int *first_pi1(const BtfBtree *tree)
{
    g_autoptr(BtfBtree) upper = btf_btree_trim(tree, 1);
    g_autofree bool *thin = thin_leaves(tree);
    return upper->n > 0 ? first_permutation(upper, thin) : BTF_NEW(int, 0);
}

/* Steps 1 to 3. Ascending words respect every tie within a range; the keys forced before the
   separator at its right end are moved to the front. */
static int *first_permutation(const BtfBtree *tree, const bool *tied)
{
    g_autofree int *pi1 = first_pi1(tree);
    g_autoptr(BtfDag) dag = btf_dag_new(tree, pi1);
    g_autoptr(BtfHistoric) historic = btf_labelling_first_historic(dag);
    g_autoptr(BtfStep3) step3 = btf_step3_new(historic);
    for (int i = 0; i < step3->count; i++) {
        BtfChoice *choice = &step3->choices[i];
        int end = choice->range.first + choice->range.count;
        int forced = end < tree->n ? forced_before(tied, end, tree->order.kept[BTF_LEFT]) : 0;
        g_autofree int *ascending = BTF_DUP(choice->word, choice->length);
        for (int j = 0; j < choice->length; j++)
            choice->word[(j + forced) % choice->length] = ascending[j];
    }
    return btf_step3_permutation(step3);
}

int *btf_reach_first_pi1(const BtfBtree *tree)
{
    g_autoptr(BtfBtree) facing = thin_side_left(tree);
    g_autoptr(BtfBtree) upper = btf_btree_trim(tree, 1);
    int *pi1 = first_pi1(facing);
    mirror_back(tree->order, pi1, upper->n);
    return pi1;
}

/* The walk takes keys out of T^(1), last first, in every way that leaves a reachable tree. */
typedef struct {
    BtfBtree *tree;
    int *keys; /* each key's rank in all of T^(1) */
    bool *tied;
    int first_move; /* where the turn through this stage's moves began */
    int moves_tried;
} Stage;

typedef struct {
    const Stage *from;
    Stage *to;
    int seen, wanted;     /* moves are numbered as they are visited */
    const BtfBtree *goal; /* if set, the wanted move is the one that takes `key` and leaves this */
    int key;
} MoveSearch;

static void take_key(const Stage *from, const BtfBtree *unsplit, int taken, Stage *to)
{
    for (int key = 0; key < to->tree->n; key++) {
        int source = key + (key >= taken);
        to->tree->level[key] = unsplit->level[source];
        to->keys[key] = from->keys[source];
        to->tied[key] = from->tied[source];
    }
}

static void consider_moves(const BtfBtree *unsplit, int first, int count, void *data)
{
    MoveSearch *search = data;
    const Stage *from = search->from;
    for (int key = first; key < first + count; key++) {
        if (key + 1 < unsplit->n && from->tied[key + 1])
            continue;
        int move = search->seen++;
        if (search->goal ? from->keys[key] != search->key : move != search->wanted)
            continue;
        take_key(from, unsplit, key, search->to);
        search->key = from->keys[key];
        if (search->goal && btf_btree_equal(search->goal, search->to->tree))
            search->wanted = move;
    }
}

/* Moves from `stage` to the stage below it in the next untried way, and returns the key taken. */
static int next_move(Stage *stage)
{
    MoveSearch all = {.from = stage, .wanted = BTF_NONE};
    btf_btree_each_undo(stage->tree, consider_moves, &all);
    while (stage->moves_tried < all.seen) {
        int move = (stage->first_move + stage->moves_tried++) % all.seen;
        MoveSearch search = {.from = stage, .to = stage - 1, .wanted = move};
        btf_btree_each_undo(stage->tree, consider_moves, &search);
        if (blocked_level(stage[-1].tree, stage[-1].tied) == BTF_NONE)
            return search.key;
    }
    return BTF_NONE;
}

/* Turns the moves of `stage` so that they begin with the one that `pi1` makes. */
static void aim_at(Stage *stage, const int *pi1, int n1)
{
    int left = stage->tree->n - 1;
    g_autofree int *before = BTF_NEW(int, left);
    BTF_COPY(before, pi1, left);
    g_autoptr(BtfBtree) goal = btf_insert(stage->tree->order, before, left, n1);
    MoveSearch search = {.from = stage, .to = stage - 1, .goal = goal, .key = pi1[left]};
    btf_btree_each_undo(stage->tree, consider_moves, &search);
    stage->first_move = search.wanted;
}

static bool walk(Stage *stages, int n1, int *pi1, BtfOrder order, BtfPi1Visitor visit, void *data)
{
    bool first = true;
    for (int size = n1; size <= n1;) {
        if (size == 0) {
            mirror_back(order, pi1, n1);
            if (!visit(pi1, data))
                return false;
            mirror_back(order, pi1, n1);
            first = false;
            size++;
            continue;
        }
        if (first)
            aim_at(&stages[size], pi1, n1);
        pi1[size - 1] = next_move(&stages[size]);
        if (pi1[size - 1] == BTF_NONE)
            size++;
        else
            stages[--size].moves_tried = 0;
    }
    return true;
}

bool btf_reach_each_pi1(const BtfBtree *tree, BtfPi1Visitor visit, void *data)
{
    if (!btf_reach_check(tree, NULL))
        return true;
    g_autoptr(BtfBtree) facing = thin_side_left(tree);
    BtfBtree *upper = btf_btree_trim(facing, 1);
    int n1 = upper->n;
    g_autofree Stage *stages = BTF_NEW(Stage, n1 + 1);
    stages[n1] = (Stage){.tree = upper, .keys = BTF_NEW(int, n1), .tied = thin_leaves(facing)};
    for (int size = 0; size < n1; size++) {
        stages[n1].keys[size] = size;
        stages[size] = (Stage){.tree = btf_btree_new(facing->order, size),
                               .keys = BTF_NEW(int, size),
                               .tied = BTF_NEW(bool, size)};
    }
    g_autofree int *pi1 = first_pi1(facing);
    bool finished = walk(stages, n1, pi1, tree->order, visit, data);
    for (int size = 0; size <= n1; size++) {
        btf_btree_free(stages[size].tree);
        g_free(stages[size].keys);
        g_free(stages[size].tied);
    }
    return finished;
}

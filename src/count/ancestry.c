#include "count/ancestry.h"

#include "base/limits.h"
#include "core/history.h"

#include <math.h>

/* A tree and its counts. The table of them holds each as its own key. */
typedef struct {
    BtfBtree tree;
    mpz_t count[2]; /* by weight */
} Ancestor;

/* The search first finishes the trees of one history, from the smallest up, and each time holds
   just that tree's ancestors. So it sees how far short the prediction falls as the trees grow. */
typedef struct {
    double predicted; /* states of the whole tree; 0 if nobody watches */
    double seconds;   /* that a prediction may take */
    double too_many;  /* a corrected prediction past this ends the search */
    double corrected; /* the prediction that ended it, or 0 */
    double next_look; /* at so many states */
    int finished_keys;
} Watch;

enum { FIRST_LOOK = 20000, LOOK_FACTOR = 2 };

struct BtfAncestry {
    GHashTable *ancestors;
    const Ancestor *last;
    double room; /* for further ancestors; the prediction is only an estimate */
    Watch watch;
};

static guint hash_tree(const void *data)
{
    const BtfBtree *tree = data;
    guint hash = 2166136261U;
    for (int key = 0; key < tree->n; key++)
        hash = (hash ^ tree->level[key]) * 16777619U;
    return hash;
}

static gboolean same_tree(const void *a, const void *b)
{
    return btf_btree_equal(a, b);
}

static void free_ancestor(void *data)
{
    Ancestor *ancestor = data;
    mpz_clears(ancestor->count[0], ancestor->count[1], NULL);
    g_free(ancestor);
}

static const Ancestor *look_up(BtfAncestry *ancestry, const BtfBtree *tree);

/* The tree before a key came into the leaf that starts at `first`. */
static const Ancestor *look_up_without(BtfAncestry *ancestry, const BtfBtree *unsplit, int first)
{
    g_autofree uint8_t *level = BTF_DUP(unsplit->level, unsplit->n);
    BtfBtree before = {unsplit->order, unsplit->n - 1, level};
    BTF_COPY(level + first, level + first + 1, before.n - first);
    return look_up(ancestry, &before);
}

typedef struct {
    BtfAncestry *ancestry;
    Ancestor *ancestor;
} Sum;

static void add_undo(const BtfBtree *unsplit, int first, int count, void *data)
{
    Sum *sum = data;
    if (sum->ancestry->room < 0)
        return;
    const Ancestor *before = look_up_without(sum->ancestry, unsplit, first);
    mpz_t *total = sum->ancestor->count;
    mpz_add(total[BTF_BY_HISTORIES], total[BTF_BY_HISTORIES], before->count[BTF_BY_HISTORIES]);
    mpz_addmul_ui(total[BTF_BY_PERMUTATIONS], before->count[BTF_BY_PERMUTATIONS], (unsigned)count);
}

/* Of the number of a tree's ancestors. */
typedef struct {
    double low, likely;
} Estimate;

static Estimate predict_states(const BtfBtree *tree, double seconds);

static void watch_growth(BtfAncestry *ancestry, const BtfBtree *finished)
{
    Watch *watch = &ancestry->watch;
    if (watch->predicted == 0 || finished->n <= watch->finished_keys || ancestry->room < 0)
        return;
    watch->finished_keys = finished->n;
    double states = g_hash_table_size(ancestry->ancestors);
    if (states < watch->next_look)
        return;
    watch->next_look = LOOK_FACTOR * states;
    double corrected = watch->predicted * states / predict_states(finished, watch->seconds).likely;
    if (corrected > watch->too_many) {
        watch->corrected = corrected;
        ancestry->room = -1;
    }
}

/* Recurses once a key, which BTF_MAX_LISTED_TREE_KEYS bounds. */
static const Ancestor *look_up(BtfAncestry *ancestry, const BtfBtree *tree)
{
    Ancestor *ancestor = g_hash_table_lookup(ancestry->ancestors, tree);
    if (ancestor)
        return ancestor;
    ancestry->room--;
    ancestor = g_malloc(sizeof *ancestor + (gsize)tree->n);
    ancestor->tree = (BtfBtree){tree->order, tree->n, (uint8_t *)(ancestor + 1)};
    BTF_COPY(ancestor->tree.level, tree->level, tree->n);
    for (int weight = 0; weight < 2; weight++)
        mpz_init_set_ui(ancestor->count[weight], tree->n == 0);
    btf_btree_each_undo(&ancestor->tree, add_undo, &(Sum){ancestry, ancestor});
    g_hash_table_add(ancestry->ancestors, ancestor);
    watch_growth(ancestry, &ancestor->tree);
    return ancestor;
}

static BtfAncestry *explore(const BtfBtree *tree, double room, Watch watch)
{
    BtfAncestry *ancestry = g_new(BtfAncestry, 1);
    *ancestry =
        (BtfAncestry){.ancestors = g_hash_table_new_full(hash_tree, same_tree, free_ancestor, NULL),
                      .room = room,
                      .watch = watch};
    ancestry->last = look_up(ancestry, tree);
    return ancestry;
}

static BtfCost cost_of(const BtfBtree *tree, double states)
{
    double n = tree->n, undos = 1 + n / tree->order.order / 2;
    return (BtfCost){.states = states,
                     .bytes = states * (170 + n * (1 + log2(n + 1) / 4)),
                     .seconds = states * undos * (150 + 6 * n) * 1e-9};
}

/* The trimmed tree has several ways to one ancestor, which free different leaves. This is how
   free that makes the others, from 0 to 1; it is fitted to random trees of orders 3 to 301. */
static double likely_freedom(BtfOrder order)
{
    return order.order % 2 ? 0.35 : 0.2;
}

/* An ancestor is an ancestor of the trimmed tree with a size for each leaf. A leaf that is two
   merged ones can have any size; another can only be smaller than it is now. */
static Estimate predict_states(const BtfBtree *tree, double seconds)
{
    g_autoptr(BtfBtree) upper = btf_btree_trim(tree, 1);
    if (upper->n == 0)
        return (Estimate){tree->n, tree->n};
    Estimate of_upper = predict_states(upper, seconds);
    if (!(cost_of(upper, of_upper.low).seconds < seconds))
        return (Estimate){of_upper.low * of_upper.low, of_upper.likely * of_upper.likely};

    int leaves, least = btf_order_least(tree->order);
    g_autofree int *sizes = btf_btree_leaf_sizes(tree, &leaves);
    double log_any = log(tree->order.order - least), log_smaller = 0;
    for (int leaf = 0; leaf < leaves; leaf++)
        log_smaller += log(sizes[leaf] - least + 1) / leaves;
    double log_likely = log_smaller + likely_freedom(tree->order) * (log_any - log_smaller);

    Estimate states = {0};
    g_autoptr(BtfAncestry) above = explore(upper, 4 * of_upper.low + 100, (Watch){0});
    GHashTableIter iterator;
    g_hash_table_iter_init(&iterator, above->ancestors);
    for (void *ancestor; g_hash_table_iter_next(&iterator, &ancestor, NULL);) {
        int count = ((const BtfBtree *)ancestor)->n + 1, merged = MIN(count, leaves - count);
        states.low += exp(merged * log_any + (count - merged) * log_smaller);
        states.likely += exp(merged * log_any + (count - merged) * log_likely);
    }
    return states;
}

static Estimate estimate_for(const BtfBtree *tree, double seconds)
{
    if (tree->n > BTF_MAX_LISTED_TREE_KEYS)
        return (Estimate){HUGE_VAL, HUGE_VAL};
    return predict_states(tree, seconds);
}

BtfAncestry *btf_ancestry_new(const BtfBtree *tree, BtfBudget budget, GError **error)
{
    const char *task = "counting the histories of this tree";
    /* A low limit must not make the prediction a worse one. */
    double to_predict = MAX(budget.seconds, BTF_DEFAULT_BUDGET.seconds) / 150;
    Estimate states = estimate_for(tree, to_predict);
    /* What may fit is tried, but a refusal names what is likely. */
    if (!btf_budget_allows(budget, cost_of(tree, states.low), task, NULL)) {
        btf_budget_allows(budget, cost_of(tree, states.likely), task, error);
        return NULL;
    }
    BtfCost one = cost_of(tree, 1);
    double room = MIN(4 * budget.seconds / one.seconds, budget.gib * (1 << 30) / one.bytes);
    /* The correction can overshoot, so a wide margin spares a count that would have fitted. */
    Watch watch = {.predicted = states.likely,
                   .seconds = to_predict,
                   .too_many = 2 * room,
                   .next_look = FIRST_LOOK};
    g_autoptr(BtfAncestry) ancestry = explore(tree, room, watch);
    if (ancestry->room >= 0)
        return g_steal_pointer(&ancestry);
    if (ancestry->watch.corrected > 0)
        btf_budget_allows(budget, cost_of(tree, ancestry->watch.corrected), task, error);
    else
        g_set_error(
            error, BTF_ERROR, BTF_ERROR_LIMIT,
            "gave up %s after %.2g states, more than predicted and all that the limits of %.10g s "
            "and %.10g GiB allow; raise them with --max-seconds and --max-memory",
            task, room, budget.seconds, budget.gib);
    return NULL;
}

void btf_ancestry_free(BtfAncestry *ancestry)
{
    g_hash_table_unref(ancestry->ancestors);
    g_free(ancestry);
}

mpz_srcptr btf_ancestry_count(const BtfAncestry *ancestry, BtfWeight weight)
{
    return ancestry->last->count[weight];
}

typedef struct {
    BtfAncestry *ancestry;
    BtfWeight weight;
    mpz_ptr ticket;
    const Ancestor *before;
    int leaf;
} Draw;

static void draw_undo(const BtfBtree *unsplit, int first, int count, void *data)
{
    Draw *draw = data;
    if (draw->before)
        return;
    const Ancestor *before = look_up_without(draw->ancestry, unsplit, first);
    BTF_MPZ(ways);
    mpz_mul_ui(ways, before->count[draw->weight],
               draw->weight == BTF_BY_HISTORIES ? 1 : (unsigned)count);
    if (!btf_mpz_draws(draw->ticket, ways))
        return;
    draw->before = before;
    for (int key = 0; key < first; key++)
        draw->leaf += unsplit->level[key] > 0;
}

BtfHistoric *btf_ancestry_sample(BtfAncestry *ancestry, BtfWeight weight, BtfRandom *random)
{
    const BtfBtree *last = &ancestry->last->tree;
    g_autofree int *leaves = BTF_NEW(int, last->n);
    BTF_MPZ(ticket);
    for (const Ancestor *now = ancestry->last; now && now->tree.n > 0;) {
        g_autoptr(BtfBtree) tree = btf_btree_copy(&now->tree);
        btf_mpz_random_below(ticket, random, now->count[weight]);
        Draw draw = {ancestry, weight, ticket, NULL, 0};
        btf_btree_each_undo(tree, draw_undo, &draw);
        leaves[tree->n - 1] = draw.leaf;
        now = draw.before;
    }
    return btf_history_to_historic(last->order, leaves, last->n);
}

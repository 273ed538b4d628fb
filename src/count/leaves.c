/* Leaves are balls in an urn: a leaf of k keys is entered with probability (k + 1) / (n + 1). */
#include "count/leaves.h"

#include "core/insertion.h"
#include "count/histories.h"

#include <math.h>

static int most_leaves(BtfOrder order, int n)
{
    return MAX(1, (n + 1) / (btf_order_least(order) + 1));
}

/* At order 3 the number of leaves L fixes the urn: n + 1 - 2L of them are full. */
static BtfIntegers *two_three_distribution(int n)
{
    BtfIntegers *ways = btf_integers_new((n + 1) / 2 + 2);
    mpz_set_ui(ways->at[1], 1);
    for (int keys = 1; keys < n; keys++) {
        for (int leaves = (keys + 1) / 2; 3 * leaves >= keys + 1; leaves--) {
            int splitting = 3 * (keys + 1 - 2 * leaves);
            mpz_addmul_ui(ways->at[leaves + 1], ways->at[leaves], (unsigned)splitting);
            mpz_mul_ui(ways->at[leaves], ways->at[leaves], (unsigned)(keys + 1 - splitting));
        }
    }
    return ways;
}

static void add_product(BtfIntegers *sum, const BtfIntegers *a, const BtfIntegers *b,
                        const mpz_t factor)
{
    BTF_MPZ(scaled);
    for (int i = 1; i < a->count; i++) {
        mpz_mul(scaled, a->at[i], factor);
        for (int j = 1; mpz_sgn(scaled) && j < b->count; j++)
            if (mpz_sgn(b->at[j]))
                mpz_addmul(sum->at[i + j], scaled, b->at[j]);
    }
}

/* The coefficients of the paper's differential equation for W(x, u). */
static BtfIntegers *general_distribution(BtfOrder order, int n)
{
    g_autoptr(GPtrArray) by_keys =
        g_ptr_array_new_with_free_func((GDestroyNotify)btf_integers_free);
    BTF_MPZ(factor);
    for (int keys = 0; keys <= n; keys++) {
        BtfIntegers *ways = btf_integers_new(most_leaves(order, keys) + 1);
        g_ptr_array_add(by_keys, ways);
        int rest = keys - order.order;
        if (rest < 0)
            mpz_fac_ui(ways->at[1], (unsigned)keys);
        btf_branching_arrangements(factor, order);
        for (int left = 0; left <= rest; left++) {
            add_product(ways, by_keys->pdata[order.kept[BTF_LEFT] + left],
                        by_keys->pdata[order.kept[BTF_RIGHT] + rest - left], factor);
            mpz_mul_ui(factor, factor, (unsigned)(rest - left));
            mpz_divexact_ui(factor, factor, (unsigned)left + 1);
        }
    }
    return g_ptr_array_steal_index(by_keys, (guint)n);
}

BtfIntegers *btf_leaves_distribution(BtfOrder order, int n, BtfBudget budget, GError **error)
{
    double limbs = n * log2(n + 1) / 64,
           width = most_leaves(order, n) - n / (double)order.order + 1;
    double states = n * width / 2;
    BtfCost cost = {.states = states, .bytes = 8 * width * limbs, .seconds = states * limbs * 2e-9};
    if (order.order > 3)
        cost = (BtfCost){.states = states,
                         .bytes = 4 * states * limbs,
                         .seconds = states * states / 3 * (30 + 0.4 * pow(limbs, 1.7)) * 1e-9};
    if (!btf_budget_allows(budget, cost, "the distribution of the leaves", error))
        return NULL;
    return order.order == 3 ? two_three_distribution(n) : general_distribution(order, n);
}

/* What entering a leaf of one type does to the urn. A type is a leaf's keys less the fewest. */
typedef struct {
    int count;
    struct {
        int type, sign;
    } change[3];
} Move;

static Move move_of(BtfOrder order, int type)
{
    int least = btf_order_least(order);
    if (least + type + 1 < order.order)
        return (Move){2, {{type, -1}, {type + 1, 1}}};
    return (Move){3, {{type, -1}, {order.kept[0] - least, 1}, {order.kept[1] - least, 1}}};
}

static void add_multiple(mpz_t sum, const mpz_t term, int factor)
{
    (factor < 0 ? mpz_submul_ui : mpz_addmul_ui)(sum, term, (unsigned)abs(factor));
}

/* Moments summed over all permutations: X_i at index i, and X_i X_j at (i + 1) * types + j. */
static void step_moments(BtfIntegers *next, const BtfIntegers *now, BtfOrder order, int keys)
{
    int least = btf_order_least(order), types = order.order - least;
    for (int i = 0; i < now->count; i++)
        mpz_mul_ui(next->at[i], now->at[i], (unsigned)keys + 1);
    for (int type = 0; type < types; type++) {
        Move move = move_of(order, type);
        for (int c = 0; c < move.count; c++) {
            int i = move.change[c].type, gaps = move.change[c].sign * (least + type + 1);
            add_multiple(next->at[i], now->at[type], gaps);
            for (int j = 0; j < types; j++) {
                add_multiple(next->at[(i + 1) * types + j], now->at[(type + 1) * types + j], gaps);
                add_multiple(next->at[(j + 1) * types + i], now->at[(type + 1) * types + j], gaps);
            }
            for (int d = 0; d < move.count; d++)
                add_multiple(next->at[(i + 1) * types + move.change[d].type], now->at[type],
                             gaps * move.change[d].sign);
        }
    }
}

static void average(mpq_t result, const BtfIntegers *sums, int first, int end, const mpz_t total)
{
    BTF_MPZ(sum);
    for (int i = first; i < end; i++)
        mpz_add(sum, sum, sums->at[i]);
    btf_mpq_set_ratio(result, sum, total);
}

/* Of the first `count` sums. Lowest terms would cost far more than a step of the urn. */
static double rounded_average(const BtfIntegers *sums, int count, const mpz_t total)
{
    BTF_MPZ(sum);
    for (int i = 0; i < count; i++)
        mpz_add(sum, sum, sums->at[i]);
    long sum_exponent, total_exponent;
    double ratio = mpz_get_d_2exp(&sum_exponent, sum) / mpz_get_d_2exp(&total_exponent, total);
    return ldexp(ratio, (int)(sum_exponent - total_exponent));
}

/* About the share of the moments that are not 0. Pairs of types begin to fill in with the third
   leaf, and have all occurred an order's worth of keys later. */
static double share_in_use(BtfOrder order, double keys)
{
    return CLAMP(keys / order.order - 1.5, 1.0 / order.order, 1);
}

/* Sums over a sample of the steps. A moment is about as long as the product of the keys so far. */
BtfCost btf_leaves_moments_cost(BtfOrder order, int n)
{
    enum { SAMPLES = 32 };
    int least = btf_order_least(order);
    double types = order.order - least, moments = types * (types + 1);
    double operations = 5 * moments + 4 * types, steps = MAX(n - least, 0) / (double)SAMPLES;
    double cache_misses = MIN(1 + types / 100, 2.5); /* a factor: large tables are slower */
    double limbs = 0;
    BtfCost cost = {.states = moments};
    for (int i = 0; i < SAMPLES; i++) {
        double keys = least + (i + 0.5) * steps;
        limbs += steps * log2(keys) / 64;
        double nanoseconds = 4 + share_in_use(order, keys) * (12 + limbs) * cache_misses;
        cost.seconds += steps * operations * nanoseconds * 1e-9;
    }
    cost.bytes = 2 * moments * (48 + 8 * limbs * share_in_use(order, n));
    return cost;
}

bool btf_leaves_moments(mpq_t mean, mpq_t variance, double *means, BtfOrder order, int n,
                        BtfBudget budget, GError **error)
{
    int least = btf_order_least(order), types = order.order - least, count = types * (types + 1);
    BtfCost cost = btf_leaves_moments_cost(order, n);
    if (!btf_budget_allows(budget, cost, "the mean and variance", error))
        return false;

    /* The urn starts from one leaf with the fewest keys. */
    g_autoptr(BtfIntegers) now = btf_integers_new(count);
    g_autoptr(BtfIntegers) next = btf_integers_new(count);
    BTF_MPZ(total);
    mpz_set_ui(total, 1);
    mpz_set_ui(now->at[0], 1);
    mpz_set_ui(now->at[types], 1);
    for (int keys = 1; keys <= n; keys++) {
        if (keys > least) {
            step_moments(next, now, order, keys - 1);
            BtfIntegers *old = now;
            now = next;
            next = old;
            mpz_mul_ui(total, total, (unsigned)keys);
        }
        if (means)
            means[keys] = rounded_average(now, types, total);
    }
    average(mean, now, 0, types, total);
    BTF_MPQ(square);
    mpq_mul(square, mean, mean);
    average(variance, now, types, count, total);
    mpq_sub(variance, variance, square);
    return true;
}

bool btf_leaves_can_simulate(int n, int trials, BtfBudget budget, GError **error)
{
    double keys = (double)trials * n;
    BtfCost cost = {
        .states = keys, .bytes = 40.0 * n, .seconds = (60 * keys + 1000.0 * trials) * 1e-9};
    return btf_budget_allows(budget, cost, "this simulation", error);
}

int *btf_leaves_simulate(BtfOrder order, int n, int trials, BtfRandom *random)
{
    int *seen = BTF_NEW(int, n + 1);
    for (int trial = 0; trial < trials; trial++) {
        g_autofree int *keys = btf_random_permutation(random, n);
        g_autoptr(BtfBtree) tree = btf_insert(order, keys, n, n);
        int leaves;
        g_free(btf_btree_leaf_sizes(tree, &leaves));
        seen[leaves]++;
    }
    return seen;
}

void btf_leaves_constant(mpq_t constant, mpq_t use, BtfOrder order)
{
    /* In the steady state with one split a step, x_k (k + 2) = k x_(k-1) + the halves of k keys. */
    BTF_MPQ(share);
    BTF_MPQ(keys);
    BTF_MPQ(leaves);
    BTF_MPQ(term);
    for (int k = btf_order_least(order); k < order.order; k++) {
        mpq_set_si(term, (k == order.kept[0]) + (k == order.kept[1]), 1);
        mpq_add(share, share, term);
        mpq_set_si(term, k + 2, 1);
        mpq_div(share, share, term);
        mpq_add(leaves, leaves, share);
        mpq_set_si(term, k, 1);
        mpq_mul(term, term, share);
        mpq_add(keys, keys, term);
        mpq_add(share, share, term);
    }
    mpq_add(term, keys, leaves);
    mpq_div(constant, leaves, term);
    mpq_set_si(term, order.order - 1, 1);
    mpq_mul(term, term, leaves);
    mpq_div(use, keys, term);
}

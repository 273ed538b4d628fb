#include "count/histories.h"

#include <math.h>

void btf_branching_arrangements(mpz_t count, BtfOrder order)
{
    mpz_bin_uiui(count, (unsigned)order.order - 1, (unsigned)order.kept[BTF_LEFT]);
    mpz_mul_ui(count, count, (unsigned)order.order);
}

void btf_history_permutations(mpz_t count, const BtfHistoric *historic)
{
    BtfOrder order = historic->order;
    g_autofree unsigned *leaves_of_size = BTF_NEW(unsigned, order.order);
    unsigned branchings = 0;
    for (int v = 0; v < historic->n; v++) {
        BtfSide last = btf_historic_is_branching(historic, v) ? BTF_RIGHT : BTF_LEFT;
        branchings += last == BTF_RIGHT;
        for (BtfSide side = BTF_LEFT; side <= last; side++)
            if (historic->vertex[v].child[side] == BTF_NONE)
                leaves_of_size[btf_historic_slot_keys(historic, (BtfSlot){v, side})]++;
    }
    BTF_MPZ(factor);
    btf_branching_arrangements(count, order);
    mpz_pow_ui(count, count, branchings);
    for (int size = 2; size < order.order; size++) {
        if (leaves_of_size[size] == 0)
            continue;
        mpz_fac_ui(factor, (unsigned)size);
        mpz_pow_ui(factor, factor, leaves_of_size[size]);
        mpz_mul(count, count, factor);
    }
}

/* The histories with `rest` steps after the first split, `left` of them in its left half.
   `binomial` carries C(rest, left) from one call to the next, with `left` rising from 0. */
static void split_ways(mpz_t ways, mpz_t binomial, BtfOrder order, const BtfIntegers *counts,
                       int rest, int left)
{
    if (left == 0) {
        mpz_set_ui(binomial, 1);
    } else {
        mpz_mul_ui(binomial, binomial, (unsigned)(rest - left + 1));
        mpz_divexact_ui(binomial, binomial, (unsigned)left);
    }
    mpz_mul(ways, counts->at[order.kept[BTF_LEFT] + left],
            counts->at[order.kept[BTF_RIGHT] + rest - left]);
    mpz_mul(ways, ways, binomial);
}

/* About the size of a count: n! 2^D / ρ^n, where ρ is near 0.7 D + 0.3. Soon after the first split
   that falls short, and the count is nearly 2 to the steps since. */
static double count_limbs(BtfOrder order, double length)
{
    double rho = 0.7 * order.order + 0.3;
    double bits = length * log2(length / (G_E * rho)) + order.order;
    return MAX(bits, length - order.order) / 64;
}

/* Sums over a sample of the lengths from the first split on. */
BtfCost btf_histories_cost(BtfOrder order, int n)
{
    enum { SAMPLES = 32 };
    double lengths = MAX(n - order.order, 0) / (double)SAMPLES;
    BtfCost cost = {.bytes = 32.0 * n};
    for (int i = 0; i < SAMPLES; i++) {
        double rest = (i + 0.5) * lengths, limbs = count_limbs(order, order.order + rest);
        double products = lengths * (btf_order_is_odd(order) ? rest / 2 : rest);
        cost.states += products;
        cost.bytes += lengths * limbs * 8;
        cost.seconds += products * (60 + 1.2 * pow(limbs, 1.6)) * 1e-9;
    }
    return cost;
}

BtfIntegers *btf_histories_counts(BtfOrder order, int n, BtfBudget budget, GError **error)
{
    if (!btf_budget_allows(budget, btf_histories_cost(order, n), "counting the histories", error))
        return NULL;
    BtfIntegers *counts = btf_integers_new(n + 1);
    BTF_MPZ(ways);
    BTF_MPZ(binomial);
    for (int length = 0; length <= n; length++) {
        int rest = length - order.order;
        mpz_set_ui(counts->at[length], rest < 0);
        /* At odd order the terms are symmetric. */
        int last = btf_order_is_odd(order) && rest > 0 ? rest / 2 : rest;
        for (int left = 0; left <= last; left++) {
            split_ways(ways, binomial, order, counts, rest, left);
            mpz_addmul_ui(counts->at[length], ways, rest - left > last ? 2 : 1);
        }
    }
    return counts;
}

/* The steps labels[first] to labels[first + count - 1] go below `slot`. */
typedef struct {
    BtfSlot slot;
    int held, first, count;
} Subtree;

/* Moves a random `chosen` of the labels to the front; both parts stay in order. */
static void partition(int *labels, int count, int chosen, BtfRandom *random)
{
    g_autofree int *copy = BTF_DUP(labels, count);
    for (int i = 0, front = 0, back = chosen; i < count; i++)
        labels[btf_random_below(random, count - i) < chosen - front ? front++ : back++] = copy[i];
}

static int draw_left_size(BtfOrder order, const BtfIntegers *counts, int rest, BtfRandom *random)
{
    BTF_MPZ(ticket);
    BTF_MPZ(ways);
    BTF_MPZ(binomial);
    btf_mpz_random_below(ticket, random, counts->at[rest + order.order]);
    int left = -1;
    do
        split_ways(ways, binomial, order, counts, rest, ++left);
    while (!btf_mpz_draws(ticket, ways));
    return left;
}

BtfHistoric *btf_histories_sample(BtfOrder order, const BtfIntegers *counts, BtfRandom *random)
{
    int n = counts->count - 1;
    g_autofree int *labels = BTF_NEW(int, n);
    g_autofree BtfSlot *slots = BTF_NEW(BtfSlot, n);
    g_autofree Subtree *stack = BTF_NEW(Subtree, n);
    for (int v = 0; v < n; v++)
        labels[v] = v;
    stack[0] = (Subtree){BTF_ROOT_SLOT, 0, 0, n};
    for (int depth = 1; depth > 0;) {
        Subtree next = stack[--depth];
        for (; next.count > 0 && next.held < order.order; next.count--, next.held++) {
            slots[labels[next.first]] = next.slot;
            next.slot = (BtfSlot){labels[next.first++], BTF_LEFT};
        }
        if (next.count == 0)
            continue;
        int left = draw_left_size(order, counts, next.count, random);
        partition(labels + next.first, next.count, left, random);
        stack[depth++] = (Subtree){next.slot, order.kept[BTF_LEFT], next.first, left};
        stack[depth++] = (Subtree){{next.slot.vertex, BTF_RIGHT},
                                   order.kept[BTF_RIGHT],
                                   next.first + left,
                                   next.count - left};
    }
    BtfHistoric *historic = btf_historic_new(order, n);
    for (int v = 0; v < n; v++)
        btf_historic_attach(historic, slots[v]);
    return historic;
}

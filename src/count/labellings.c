#include "count/labellings.h"

#include "count/bound.h"
#include "count/primes.h"

#include <math.h>

enum { MOST_WALKED = 20000, MOST_SAMPLED_PREFIXES = 64 };

/* The ways to complete `labelling`. */
static void count_rest(mpz_t count, const BtfLabelling *labelling, BtfBudget budget)
{
    g_autoptr(BtfPlan) plan = btf_plan_new(labelling);
    btf_plan_count(count, plan, budget, btf_residue_loops_best());
}

static BtfCost cost_of_rest(const BtfLabelling *labelling, BtfBudget budget)
{
    g_autoptr(BtfPlan) plan = btf_plan_new(labelling);
    return btf_plan_cost(plan, budget);
}

/* Whether there is time for so many `counts` of the ways to complete `labelling`. */
static bool allows(const BtfLabelling *labelling, double counts, BtfBudget budget, const char *task,
                   GError **error)
{
    BtfCost cost = cost_of_rest(labelling, budget);
    cost.seconds *= counts;
    return btf_budget_allows(budget, cost, task, error);
}

bool btf_labellings_count(mpz_t count, const BtfDag *dag, BtfBudget budget, GError **error)
{
    g_autoptr(BtfLabelling) empty = btf_labelling_new(dag);
    if (!allows(empty, 1, budget, "counting the labellings", error))
        return false;
    count_rest(count, empty, budget);
    return true;
}

static bool past_the_last(const mpz_t count, GError **error)
{
    g_autofree char *text = btf_mpz_text(count);
    return btf_bad_input(error, "--index is past the last labelling: G has %s", text);
}

/* An early labelling is reached at once, also in a graph that is too large to count. */
static bool walk_to(BtfLabelling *labelling, const mpz_t index, GError **error)
{
    BTF_MPZ(reached);
    btf_labelling_complete(labelling);
    for (mpz_set_ui(reached, 1); mpz_cmp(reached, index) < 0; mpz_add_ui(reached, reached, 1))
        if (!btf_labelling_next(labelling))
            return past_the_last(reached, error);
    return true;
}

static int count_choices(const BtfLabelling *labelling)
{
    int choices = 0;
    for (int v = BTF_NONE; (v = btf_labelling_available(labelling, v)) != BTF_NONE;)
        choices++;
    return choices;
}

/* Each further label takes up to a count for each choice, and counts get cheaper as labels are
   given. The first completion of `labelling` stands in for the one that will be found. */
static BtfCost cost_of_descent(BtfLabelling *labelling, BtfBudget budget)
{
    int start = labelling->placed;
    int stride = (labelling->dag->black->n - start) / MOST_SAMPLED_PREFIXES + 1;
    BtfCost cost = cost_of_rest(labelling, budget);
    btf_labelling_complete(labelling);
    while (labelling->placed > start) {
        btf_labelling_undo(labelling);
        if ((labelling->placed - start) % stride != 0)
            continue;
        int counts = stride * (count_choices(labelling) - 1);
        if (counts > 0)
            cost.seconds += counts * cost_of_rest(labelling, budget).seconds;
    }
    return cost;
}

static bool has_surely_fewer_completions(const BtfLabelling *labelling, const mpz_t index)
{
    g_autoptr(BtfPlan) plan = btf_plan_new(labelling);
    return btf_plan_bound_bits(plan) < btf_mpz_log(index) / G_LN2;
}

/* The labellings that start like the first are the earliest. So this takes labels off the first
   until the rest can be completed in `index` ways, and leaves only that rest to be counted. */
static bool keep_common_start(BtfLabelling *labelling, const mpz_t index, BtfBudget budget,
                              GError **error)
{
    int n = labelling->dag->black->n;
    BTF_MPZ(count);
    btf_labelling_complete(labelling);
    do {
        if (labelling->placed == 0)
            return past_the_last(count, error);
        int open = MIN(n, (n - labelling->placed) * 9 / 8 + 1);
        while (labelling->placed > n - open)
            btf_labelling_undo(labelling);
        if (labelling->placed > 0 && has_surely_fewer_completions(labelling, index))
            continue;
        if (!btf_budget_allows(budget, cost_of_descent(labelling, budget), "finding this labelling",
                               error))
            return false;
        count_rest(count, labelling, budget);
    } while (mpz_cmp(count, index) < 0);
    return true;
}

static bool descend_to(BtfLabelling *labelling, const mpz_t index, BtfBudget budget, GError **error)
{
    int n = labelling->dag->black->n;
    if (!keep_common_start(labelling, index, budget, error))
        return false;
    BTF_MPZ(ticket);
    BTF_MPZ(count);
    mpz_sub_ui(ticket, index, 1);
    for (int v = BTF_NONE; labelling->placed < n;) {
        v = btf_labelling_available(labelling, v);
        bool settled = mpz_sgn(ticket) == 0 || btf_labelling_available(labelling, v) == BTF_NONE;
        btf_labelling_place(labelling, v);
        if (!settled)
            count_rest(count, labelling, budget);
        if (settled || btf_mpz_draws(ticket, count))
            v = BTF_NONE;
        else
            btf_labelling_undo(labelling);
    }
    return true;
}

BtfLabelling *btf_labellings_at(const BtfDag *dag, const mpz_t index, BtfBudget budget,
                                GError **error)
{
    g_autoptr(BtfLabelling) labelling = btf_labelling_new(dag);
    bool found = mpz_cmp_ui(index, MOST_WALKED) <= 0 ? walk_to(labelling, index, error)
                                                     : descend_to(labelling, index, budget, error);
    return found ? g_steal_pointer(&labelling) : NULL;
}

bool btf_labellings_index(mpz_t index, const BtfLabelling *labelling, BtfBudget budget,
                          GError **error)
{
    g_autoptr(BtfLabelling) prefix = btf_labelling_new(labelling->dag);
    if (!allows(prefix, labelling->placed, budget, "numbering this labelling", error))
        return false;
    BTF_MPZ(count);
    mpz_set_ui(index, 1);
    for (int v = BTF_NONE; prefix->placed < labelling->placed;) {
        v = btf_labelling_available(prefix, v);
        bool taken = v == labelling->sequence[prefix->placed];
        btf_labelling_place(prefix, v);
        if (taken) {
            v = BTF_NONE;
            continue;
        }
        count_rest(count, prefix, budget);
        mpz_add(index, index, count);
        btf_labelling_undo(prefix);
    }
    return true;
}

#include "command/statistics.h"

#include "command/subject.h"
#include "count/leaves.h"

GArray *btf_statistics_orders(BtfOptions *options, int most, GError **error)
{
    if (btf_options_have_input(options)) {
        g_set_error(error, BTF_ERROR, BTF_ERROR_INPUT,
                    "statistics take no keys; -n N gives their number");
        return NULL;
    }
    g_autoptr(GArray) orders = btf_options_orders(options, error);
    if (!orders || BTF_LEN(orders) <= most)
        return g_steal_pointer(&orders);
    g_set_error(error, BTF_ERROR, BTF_ERROR_LIMIT, "this takes at most %d order%s at a time", most,
                btf_plural(most));
    return NULL;
}

int btf_statistics_terms(BtfOptions *options, GError **error)
{
    int terms = btf_options_int(options, BTF_OPT_N, BTF_GROWTH_TERMS);
    if (terms >= 4 && terms <= BTF_MAX_GROWTH_TERMS)
        return terms;
    g_set_error(error, BTF_ERROR, BTF_ERROR_LIMIT,
                "estimating ρ takes -n from 4 to the limit of %d", BTF_MAX_GROWTH_TERMS);
    return 0;
}

bool btf_statistics_simulate(BtfOptions *options, BtfOrder order, int n, int **seen, GError **error)
{
    int trials = btf_options_int(options, BTF_OPT_SIMULATE, 0);
    double keys = (double)trials * n;
    if (trials == 0)
        return true;
    BtfCost cost = {keys, 40.0 * n, (60 * keys + 1000.0 * trials) * 1e-9};
    if (!btf_budget_allows(btf_options_budget(options), cost, "this simulation", error))
        return false;
    BtfRandom random = btf_options_random(options);
    *seen = btf_leaves_simulate(order, n, trials, &random);
    return true;
}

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

bool btf_statistics_simulate(BtfOptions *options, BtfOrder order, int n, int **seen, GError **error)
{
    int trials = btf_options_int(options, BTF_OPT_SIMULATE, 0);
    if (trials == 0)
        return true;
    if (!btf_leaves_can_simulate(n, trials, btf_options_budget(options), error))
        return false;
    BtfRandom random = btf_options_random(options);
    *seen = btf_leaves_simulate(order, n, trials, &random);
    return true;
}

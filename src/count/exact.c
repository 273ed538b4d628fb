#include "count/exact.h"

#include "base/format.h"

#include <math.h>

BtfIntegers *btf_integers_new(int count)
{
    BtfIntegers *integers = g_malloc(sizeof *integers + (gsize)count * sizeof(mpz_t));
    integers->count = count;
    for (int i = 0; i < count; i++)
        mpz_init(integers->at[i]);
    return integers;
}

void btf_integers_free(BtfIntegers *integers)
{
    for (int i = 0; i < integers->count; i++)
        mpz_clear(integers->at[i]);
    g_free(integers);
}

char *btf_mpz_text(const mpz_t number)
{
    return mpz_get_str(g_malloc(mpz_sizeinbase(number, 10) + 2), 10, number);
}

char *btf_mpq_text(const mpq_t number)
{
    size_t digits = mpz_sizeinbase(mpq_numref(number), 10) + mpz_sizeinbase(mpq_denref(number), 10);
    return mpq_get_str(g_malloc(digits + 3), 10, number);
}

double btf_mpz_log(const mpz_t number)
{
    long exponent;
    double fraction = mpz_get_d_2exp(&exponent, number);
    return log(fraction) + (double)exponent * G_LN2;
}

void btf_mpq_set_ratio(mpq_t result, const mpz_t numerator, const mpz_t denominator)
{
    mpq_set_num(result, numerator);
    mpq_set_den(result, denominator);
    mpq_canonicalize(result);
}

void btf_mpz_random_below(mpz_t result, BtfRandom *random, const mpz_t bound)
{
    size_t bits = mpz_sizeinbase(bound, 2), count = (bits + 63) / 64;
    g_autofree uint64_t *words = BTF_NEW(uint64_t, count);
    do {
        for (size_t i = 0; i < count; i++)
            words[i] = btf_random_next(random);
        mpz_import(result, count, -1, sizeof *words, 0, 0, words);
        mpz_fdiv_r_2exp(result, result, bits);
    } while (mpz_cmp(result, bound) >= 0);
}

bool btf_mpz_draws(mpz_t ticket, const mpz_t weight)
{
    if (mpz_cmp(ticket, weight) < 0)
        return true;
    mpz_sub(ticket, ticket, weight);
    return false;
}

/* Keeps at least two digits. It rounds up, so that a cost past its limit also reads so. */
static double rounded_up(double cost)
{
    if (cost <= 0)
        return 0;
    double unit = MIN(1, pow(10, floor(log10(cost)) - 1));
    return ceil(cost / unit) * unit;
}

bool btf_budget_allows(BtfBudget budget, BtfCost cost, const char *task, GError **error)
{
    const double hopeless = 1e15;
    double gib = cost.bytes / (1 << 30);
    if (cost.seconds <= budget.seconds && gib <= budget.gib)
        return true;
    if (!(cost.states < hopeless))
        return btf_past_limit(
            error,
            "%s is predicted to need more than 10^15 states, too many for any "
            "budget; no --max-seconds or --max-memory will reach that; use fewer keys",
            task);
    g_autoptr(GString) passed = g_string_new(NULL), advice = g_string_new(NULL);
    if (!(cost.seconds <= budget.seconds)) {
        btf_printf(passed, "%.10g s", budget.seconds);
        btf_printf(advice, " --max-seconds %.0f", ceil(cost.seconds));
    }
    if (gib > budget.gib) {
        btf_printf(passed, "%s%.10g GiB", passed->len ? " and " : "", budget.gib);
        btf_printf(advice, " --max-memory %.0f", ceil(gib));
    }
    bool two_would_do = cost.seconds > budget.seconds && cost.seconds / 2 <= budget.seconds;
    if (cost.one_thread_cause && two_would_do)
        btf_printf(advice, "; that is on one thread, as %s", cost.one_thread_cause);
    return btf_past_limit(error,
                          "%s is predicted to need %.2g states, %.10g s and %.10g GiB, past the "
                          "limit of %s; allow it with%s",
                          task, cost.states, rounded_up(cost.seconds), rounded_up(gib), passed->str,
                          advice->str);
}

/* Conveniences over GMP, and the budget that keeps an exponential count from running away. */
#pragma once

#include "core/random.h"

#include <gmp.h>

static inline void btf_mpz_clear(mpz_t *number)
{
    mpz_clear(*number);
}

static inline void btf_mpq_clear(mpq_t *number)
{
    mpq_clear(*number);
}

/* These declare a zero that is cleared at the end of its scope. */
#define BTF_MPZ(name)                                                                              \
    __attribute__((cleanup(btf_mpz_clear))) mpz_t name;                                            \
    mpz_init(name)
#define BTF_MPQ(name)                                                                              \
    __attribute__((cleanup(btf_mpq_clear))) mpq_t name;                                            \
    mpq_init(name)

typedef struct {
    int count;
    mpz_t at[];
} BtfIntegers;

/* `count` zeros. */
BtfIntegers *btf_integers_new(int count);
void btf_integers_free(BtfIntegers *integers);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfIntegers, btf_integers_free)

/* In decimal, to be freed with g_free. A fraction reads "3/7", or "3" if it is whole. */
char *btf_mpz_text(const mpz_t number);
char *btf_mpq_text(const mpq_t number);

/* The natural logarithm, also of a number past the range of a double. */
double btf_mpz_log(const mpz_t number);

/* The fraction in lowest terms. */
void btf_mpq_set_ratio(mpq_t result, const mpz_t numerator, const mpz_t denominator);

/* Exactly uniform on 0 to bound - 1. */
void btf_mpz_random_below(mpz_t result, BtfRandom *random, const mpz_t bound);

/* For a weighted choice: whether `ticket` falls within `weight`. If not, it moves past it. */
bool btf_mpz_draws(mpz_t ticket, const mpz_t weight);

typedef struct {
    double seconds, gib;
    int threads; /* 0 for one a core */
} BtfBudget;

#define BTF_DEFAULT_BUDGET ((BtfBudget){.seconds = 60, .gib = 4})

/* A prediction. Its seconds are those of a nominal machine, so a refusal is the same everywhere. */
typedef struct {
    double states, bytes, seconds;
    const char *one_thread_cause; /* what keeps it from a second, which would halve it; or NULL */
} BtfCost;

/* Refuses a `task` ("counting ...") that costs more, and names the option that raises the limit. */
bool btf_budget_allows(BtfBudget budget, BtfCost cost, const char *task, GError **error);

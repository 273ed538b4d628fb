#include "count/primes.h"

#include "base/cores.h"
#include "base/progress.h"
#include "count/bound.h"
#include "count/integral.h"

#include <math.h>

enum { NOMINAL_CORES = 2 };

/* The primes are those from here on. Four million of them are below 2^31, and so fit a residue. */
#define LEAST_PRIME 2050000000

/* On the nominal machine. */
#define NANOSECONDS_A_STATE 0.45
#define NANOSECONDS_A_SHIFT 0.45
#define NANOSECONDS_A_VERTEX 100
#define SECONDS_WORTH_A_THREAD 0.002

/* What the threads share. */
typedef struct {
    const BtfPlan *plan;
    const BtfResidueLoops *loops;
    int count;
    BtfResidue *primes, *residues;
    int next, done; /* atomic */
} Work;

static int primes_needed(const BtfPlan *plan)
{
    return (int)(btf_plan_bound_bits(plan) / log2(LEAST_PRIME)) + 1;
}

static double table_bytes(const BtfPlan *plan)
{
    return plan->most_states * sizeof(BtfResidue);
}

static double seconds_on_one_core(const BtfPlan *plan, int primes)
{
    double nanoseconds = NANOSECONDS_A_STATE * plan->all_states +
                         NANOSECONDS_A_SHIFT * plan->shifts +
                         NANOSECONDS_A_VERTEX * (double)plan->n;
    return primes * nanoseconds * 1e-9;
}

static int threads_for(const BtfPlan *plan, int primes, BtfBudget budget, int cores)
{
    double worthwhile = seconds_on_one_core(plan, primes) / SECONDS_WORTH_A_THREAD;
    double tables = budget.gib * (1 << 30) / table_bytes(plan);
    double most = fmin(fmin(worthwhile, tables), MIN(cores, primes));
    return (int)fmax(most, 1);
}

BtfCost btf_plan_cost(const BtfPlan *plan, BtfBudget budget)
{
    int cores = budget.threads ? MIN(budget.threads, NOMINAL_CORES) : NOMINAL_CORES;
    int primes = primes_needed(plan);
    int threads = threads_for(plan, primes, budget, cores);
    int useful_threads = threads_for(plan, primes, (BtfBudget){.gib = HUGE_VAL}, NOMINAL_CORES);
    BtfCost cost = {.states = plan->most_states,
                    .bytes = table_bytes(plan),
                    .seconds = seconds_on_one_core(plan, primes) / threads};
    if (threads < useful_threads)
        cost.one_thread_cause =
            cores == 1 ? "-j leaves it no more" : "--max-memory has no room for a second";
    return cost;
}

static void *take_primes(void *data)
{
    Work *work = data;
    g_autoptr(BtfIntegral) integral = btf_integral_new(work->plan, work->loops);
    for (int i; (i = g_atomic_int_add(&work->next, 1)) < work->count;) {
        work->residues[i] = btf_integral_evaluate(integral, work->primes[i]);
        btf_progress_report(g_atomic_int_add(&work->done, 1) + 1, work->count);
    }
    return NULL;
}

/* This thread works too, so it is no loss if the system refuses others. */
static void share_out(Work *work, int threads)
{
    g_autofree GThread **others = BTF_NEW(GThread *, threads);
    for (int i = 1; i < threads; i++)
        others[i] = g_thread_try_new("btfig count", take_primes, work, NULL);
    take_primes(work);
    for (int i = 1; i < threads; i++)
        if (others[i])
            g_thread_join(others[i]);
}

/* The factorials that the integral leaves out. */
static void find_scale(mpz_t scale, const BtfPlan *plan)
{
    BTF_MPZ(divisor);
    BTF_MPZ(factorial);
    mpz_set_ui(divisor, 1);
    for (int i = 0; i < BTF_LEN(plan->chains); i++) {
        mpz_fac_ui(factorial, (unsigned)g_array_index(plan->chains, int, i));
        if (mpz_cmp_ui(factorial, 1) > 0)
            mpz_mul(divisor, divisor, factorial);
    }
    mpz_fac_ui(scale, (unsigned)plan->n);
    mpz_divexact(scale, scale, divisor);
}

/* By the Chinese remainder theorem. */
static void put_together(mpz_t count, const Work *work)
{
    BTF_MPZ(scale);
    BTF_MPZ(modulus);
    BTF_MPZ(inverse);
    find_scale(scale, work->plan);
    mpz_set_ui(count, 0);
    mpz_set_ui(modulus, 1);
    for (int i = 0; i < work->count; i++) {
        uint64_t prime = work->primes[i];
        uint64_t residue = work->residues[i] * (uint64_t)mpz_fdiv_ui(scale, prime) % prime;
        uint64_t missing = residue + prime - mpz_fdiv_ui(count, prime);
        mpz_set_ui(inverse, prime);
        mpz_invert(inverse, modulus, inverse);
        mpz_addmul_ui(count, modulus, missing * mpz_get_ui(inverse) % prime);
        mpz_mul_ui(modulus, modulus, prime);
    }
}

void btf_plan_count(mpz_t count, const BtfPlan *plan, BtfBudget budget,
                    const BtfResidueLoops *loops)
{
    int needed = primes_needed(plan);
    g_autofree BtfResidue *primes = BTF_NEW(BtfResidue, needed);
    g_autofree BtfResidue *residues = BTF_NEW(BtfResidue, needed);
    BTF_MPZ(prime);
    mpz_set_ui(prime, LEAST_PRIME);
    for (int i = 0; i < needed; i++) {
        mpz_nextprime(prime, prime);
        primes[i] = (BtfResidue)mpz_get_ui(prime);
    }
    Work work = {
        .plan = plan, .loops = loops, .count = needed, .primes = primes, .residues = residues};
    int cores = budget.threads ? budget.threads : btf_cores();
    btf_progress_report(0, needed);
    share_out(&work, threads_for(plan, needed, budget, cores));
    put_together(count, &work);
}

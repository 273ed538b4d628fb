/* Give each vertex a uniform time and let y_j be the time left at the j-th branching. The count is
   n! times the integral over 1 = y_0 > y_1 > ... > 0 of (y_parent - y_j)^L / L! for each stem and
   y_j^s / s! for each hanging chain. Integrating from the last y, the integrand stays a homogeneous
   polynomial: a state's digits are the powers of earlier y, and the degree gives the last power.
   It is done modulo one prime at a time, so that a state takes one word. */
#include "count/labellings.h"

#include "count/plan.h"

enum { PRIME_BITS = 31, MOST_WALKED = 20000 };

typedef uint32_t Residue;

typedef struct {
    Residue value, quotient; /* the second is value * 2^32 / prime, for Shoup's multiplication */
} Factor;

typedef struct {
    Residue prime;
    Factor *inverse; /* of 1 to n */
    Residue *table;
    BtfDigits digits;
} Integral;

static inline Residue reduce(Residue sum, Residue prime)
{
    return sum >= prime ? sum - prime : sum;
}

static void find_inverses(Integral *integral, int n)
{
    uint64_t prime = integral->prime;
    for (uint64_t i = 1; i <= (uint64_t)n; i++) {
        uint64_t value =
            i == 1 ? 1 : (prime - prime / i) * integral->inverse[prime % i].value % prime;
        integral->inverse[i] = (Factor){(Residue)value, (Residue)((value << 32) / prime)};
    }
}

/* The powers of y_step join those of the variable being integrated, which is now y_step. */
static void merge(Integral *integral, int step)
{
    size_t before = btf_digits_states(&integral->digits);
    btf_digits_close(&integral->digits, step);
    size_t states = btf_digits_states(&integral->digits);
    Residue *table = integral->table, prime = integral->prime;
    for (size_t slice = states; slice < before; slice += states)
        for (size_t i = 0; i < states; i++)
            table[i] = reduce(table[i] + table[slice + i], prime);
}

/* Multiplies by y_parent - y, in place. */
static void multiply(Integral *integral, int parent)
{
    BtfDigits *digits = &integral->digits;
    int place = btf_digits_widen(digits, parent, 1);
    size_t inner = digits->stride[place], block = digits->stride[place + 1], old = block - inner;
    Residue prime = integral->prime;
    for (size_t outer = btf_digits_states(digits) / block; outer-- > 0;) {
        const Residue *from = integral->table + outer * old;
        Residue *to = integral->table + outer * block;
        for (size_t i = block; i-- > old;)
            to[i] = from[i - inner];
        for (size_t i = old; i-- > inner;)
            to[i] = reduce(from[i - inner] + prime - from[i], prime);
        for (size_t i = inner; i-- > 0;)
            to[i] = reduce(prime - from[i], prime);
    }
}

/* `degree` is that of the result. */
static void integrate(Integral *integral, int degree)
{
    int digit[BTF_MOST_DIGITS] = {0};
    size_t states = btf_digits_states(&integral->digits);
    Residue *table = integral->table, prime = integral->prime;
    for (size_t i = 0; i < states; i++) {
        Factor factor = integral->inverse[degree];
        Residue quotient = (Residue)(((uint64_t)table[i] * factor.quotient) >> 32);
        table[i] = reduce(table[i] * factor.value - quotient * prime, prime);
        degree -= btf_digits_next(&integral->digits, digit);
    }
}

/* The integral without its factorials. */
static Residue evaluate(Integral *integral, const BtfPlan *plan)
{
    find_inverses(integral, plan->n);
    integral->digits = BTF_NO_DIGITS;
    integral->table[0] = 1;
    for (int j = plan->steps, degree = 0; j >= 1; j--) {
        const BtfStep *step = &plan->step[j];
        merge(integral, j);
        for (int i = 0; i < step->stem; i++)
            multiply(integral, step->parent);
        degree += step->hang[BTF_LEFT] + step->hang[BTF_RIGHT] + step->stem + 1;
        integrate(integral, degree);
    }
    merge(integral, 0);
    return integral->table[0];
}

static BtfCost predict(const BtfPlan *plan)
{
    double primes = plan->bits / (PRIME_BITS - 1) + 1;
    double nanoseconds = 4 * plan->all_states + plan->shifts + 60.0 * plan->n;
    return (BtfCost){plan->most_states, plan->most_states * sizeof(Residue),
                     primes * nanoseconds * 1e-9};
}

static void count_plan(mpz_t count, const BtfPlan *plan)
{
    BTF_MPZ(scale);
    BTF_MPZ(modulus);
    BTF_MPZ(prime);
    BTF_MPZ(term);
    mpz_set_ui(modulus, 1);
    for (int i = 0; i < BTF_LEN(plan->chains); i++) {
        mpz_fac_ui(term, (unsigned)g_array_index(plan->chains, int, i));
        if (mpz_cmp_ui(term, 1) > 0)
            mpz_mul(modulus, modulus, term);
    }
    mpz_fac_ui(scale, (unsigned)plan->n);
    mpz_divexact(scale, scale, modulus);

    g_autofree Factor *inverse = BTF_NEW(Factor, plan->n + 1);
    g_autofree Residue *table = BTF_NEW(Residue, plan->most_states * 1.001);
    Integral integral = {.inverse = inverse, .table = table};
    mpz_set_ui(count, 0);
    mpz_set_ui(modulus, 1);
    mpz_setbit(prime, PRIME_BITS - 1);
    while ((double)mpz_sizeinbase(modulus, 2) - 1 < plan->bits) {
        mpz_nextprime(prime, prime);
        uint64_t p = integral.prime = (Residue)mpz_get_ui(prime);
        uint64_t residue = evaluate(&integral, plan) * (uint64_t)mpz_fdiv_ui(scale, p) % p;
        mpz_invert(term, modulus, prime);
        mpz_addmul_ui(count, modulus, (residue + p - mpz_fdiv_ui(count, p)) * mpz_get_ui(term) % p);
        mpz_mul(modulus, modulus, prime);
    }
}

/* The ways to complete `labelling`. */
static void count_rest(mpz_t count, const BtfLabelling *labelling)
{
    g_autoptr(BtfPlan) plan = btf_plan_new(labelling);
    count_plan(count, plan);
}

static bool allows(const BtfDag *dag, double counts, BtfBudget budget, const char *task,
                   GError **error)
{
    g_autoptr(BtfLabelling) empty = btf_labelling_new(dag);
    g_autoptr(BtfPlan) plan = btf_plan_new(empty);
    BtfCost cost = predict(plan);
    cost.seconds *= counts;
    return btf_budget_allows(budget, cost, task, error);
}

bool btf_labellings_count(mpz_t count, const BtfDag *dag, BtfBudget budget, GError **error)
{
    if (!allows(dag, 1, budget, "counting the labellings", error))
        return false;
    g_autoptr(BtfLabelling) empty = btf_labelling_new(dag);
    count_rest(count, empty);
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

static bool descend_to(BtfLabelling *labelling, const mpz_t index, BtfBudget budget, GError **error)
{
    int n = labelling->dag->black->n;
    if (!allows(labelling->dag, n, budget, "finding this labelling", error))
        return false;
    BTF_MPZ(ticket);
    BTF_MPZ(count);
    count_rest(count, labelling);
    if (mpz_cmp(index, count) > 0)
        return past_the_last(count, error);
    mpz_sub_ui(ticket, index, 1);
    for (int v = BTF_NONE; labelling->placed < n;) {
        v = btf_labelling_available(labelling, v);
        bool settled = mpz_sgn(ticket) == 0 || btf_labelling_available(labelling, v) == BTF_NONE;
        btf_labelling_place(labelling, v);
        if (!settled)
            count_rest(count, labelling);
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
    if (!allows(labelling->dag, labelling->placed, budget, "numbering this labelling", error))
        return false;
    g_autoptr(BtfLabelling) prefix = btf_labelling_new(labelling->dag);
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
        count_rest(count, prefix);
        mpz_add(index, index, count);
        btf_labelling_undo(prefix);
    }
    return true;
}

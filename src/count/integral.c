/* The states are taken a chunk at a time: all those that share their high digits. Within a chunk
   the work is loops over runs of residues, and nothing looks at digits. */
#include "count/integral.h"

/* A chunk stays in the nearest cache. */
enum { MOST_CHUNK = 2048, FACTOR_SLOTS = 32 };

/* Copying fewer residues than this is not worth a call. */
enum { SHORT_RUN = 8 };

struct BtfIntegral {
    const BtfPlan *plan;
    const BtfResidueLoops *loops;
    BtfResidue prime;
    BtfFactors inverse; /* of 1 to n */
    BtfResidue *table;
    BtfDigits digits;

    int low_digits;
    size_t chunk, chunk_room;
    int *low_sum;      /* of the digits of each state of a chunk */
    BtfResidue *work;  /* a chunk */
    BtfResidue *zeros; /* a chunk of them, and then room for one more */

    /* The factors of a chunk depend only on its degree. Chunks of one degree lie close together. */
    BtfFactors factors[FACTOR_SLOTS];
    int factors_degree[FACTOR_SLOTS];
};

BtfIntegral *btf_integral_new(const BtfPlan *plan, const BtfResidueLoops *loops)
{
    size_t states = (size_t)(plan->most_states * 1.001) + 1;
    size_t room = MIN(states, MOST_CHUNK);
    BtfIntegral *integral = g_new(BtfIntegral, 1);
    *integral = (BtfIntegral){
        .plan = plan,
        .loops = loops,
        .inverse = {BTF_NEW(BtfResidue, plan->n + 1), BTF_NEW(BtfResidue, plan->n + 1)},
        .table = BTF_NEW(BtfResidue, states),
        .chunk_room = room,
        .low_sum = BTF_NEW(int, room),
        .work = BTF_NEW(BtfResidue, room),
        .zeros = BTF_NEW(BtfResidue, 2 * room),
    };
    BtfResidue *slots = g_new(BtfResidue, room * 2 * FACTOR_SLOTS);
    for (size_t slot = 0; slot < FACTOR_SLOTS; slot++)
        integral->factors[slot] =
            (BtfFactors){slots + 2 * slot * room, slots + (2 * slot + 1) * room};
    return integral;
}

void btf_integral_free(BtfIntegral *integral)
{
    g_free(integral->inverse.values);
    g_free(integral->inverse.quotients);
    g_free(integral->table);
    g_free(integral->low_sum);
    g_free(integral->work);
    g_free(integral->zeros);
    g_free(integral->factors[0].values);
    g_free(integral);
}

static void find_inverses(BtfIntegral *integral)
{
    uint64_t prime = integral->prime;
    BtfFactors inverse = integral->inverse;
    for (uint64_t i = 1; i <= (uint64_t)integral->plan->n; i++) {
        uint64_t value = i == 1 ? 1 : (prime - prime / i) * inverse.values[prime % i] % prime;
        inverse.values[i] = (BtfResidue)value;
        inverse.quotients[i] = (BtfResidue)((value << 32) / prime);
    }
}

/* For the digits as they are now. */
static void choose_chunk(BtfIntegral *integral)
{
    const BtfDigits *digits = &integral->digits;
    int low = 0;
    integral->low_sum[0] = 0;
    for (; low < digits->count && digits->stride[low + 1] <= integral->chunk_room; low++)
        for (size_t i = digits->stride[low]; i < digits->stride[low + 1]; i++)
            integral->low_sum[i] = integral->low_sum[i - digits->stride[low]] + 1;
    integral->low_digits = low;
    integral->chunk = digits->stride[low];
    memset(integral->factors_degree, 0, sizeof integral->factors_degree);
}

/* What integrates each state of a chunk whose high digits leave it this degree. */
static BtfFactors factors_for(BtfIntegral *integral, int degree)
{
    int slot = degree % FACTOR_SLOTS;
    BtfFactors factors = integral->factors[slot];
    if (integral->factors_degree[slot] == degree)
        return factors;
    integral->factors_degree[slot] = degree;
    for (size_t i = 0; i < integral->chunk; i++) {
        factors.values[i] = integral->inverse.values[degree - integral->low_sum[i]];
        factors.quotients[i] = integral->inverse.quotients[degree - integral->low_sum[i]];
    }
    return factors;
}

static int high_sum(const BtfIntegral *integral, size_t state)
{
    const BtfDigits *digits = &integral->digits;
    int sum = 0;
    uint64_t rest = state / integral->chunk;
    for (int place = integral->low_digits; place < digits->count; place++) {
        sum += (int)(rest % (uint64_t)digits->radix[place]);
        rest /= (uint64_t)digits->radix[place];
    }
    return sum;
}

/* Puts the chunk in `work` at `state`, integrated to `degree` unless that is 0. */
static void store(BtfIntegral *integral, size_t state, int degree)
{
    BtfResidue *out = integral->table + state;
    if (degree == 0) {
        BTF_COPY(out, integral->work, integral->chunk);
        return;
    }
    BtfFactors factors = factors_for(integral, degree - high_sum(integral, state));
    integral->loops->scale(out, integral->work, factors, integral->chunk, integral->prime);
}

/* The powers of y_step join those of the variable being integrated, which is now y_step. */
static void merge(BtfIntegral *integral, int step)
{
    size_t before = btf_digits_states(&integral->digits);
    btf_digits_close(&integral->digits, step);
    size_t states = btf_digits_states(&integral->digits);
    BtfResidue *table = integral->table;
    for (size_t first = 0; first < states; first += MOST_CHUNK)
        for (size_t slice = states; slice < before; slice += states)
            integral->loops->add(table + first, table + slice + first,
                                 MIN(MOST_CHUNK, states - first), integral->prime);
}

/* Works out the chunk at `state` from the table as it was before a high digit was widened. */
static void multiply_across_chunks(BtfIntegral *integral, int place, size_t state)
{
    size_t inner = integral->digits.stride[place], block = integral->digits.stride[place + 1];
    size_t old = block - inner, within = state % block;
    const BtfResidue *before = integral->table + state / block * old;
    const BtfResidue *lower = within >= inner ? before + (within - inner) : integral->zeros;
    const BtfResidue *same = within < old ? before + within : integral->zeros;
    integral->loops->subtract(integral->work, lower, same, integral->chunk, integral->prime);
}

/* The same for a low digit. The old states are spread out to their new places, between zeros that
   stay from chunk to chunk. */
static void multiply_within_chunk(BtfIntegral *integral, int place, size_t state)
{
    size_t inner = integral->digits.stride[place], block = integral->digits.stride[place + 1];
    size_t old = block - inner, blocks = integral->chunk / block;
    const BtfResidue *before = integral->table + state / block * old;
    BtfResidue *spread = integral->zeros + integral->chunk_room;
    if (old < SHORT_RUN) {
        for (size_t i = 0; i < old; i++)
            for (size_t outer = 0; outer < blocks; outer++)
                spread[outer * block + i] = before[outer * old + i];
    } else {
        for (size_t outer = 0; outer < blocks; outer++)
            BTF_COPY(spread + outer * block, before + outer * old, old);
    }
    integral->loops->subtract(integral->work, spread - inner, spread, integral->chunk,
                              integral->prime);
}

/* Multiplies by y_parent - y, and integrates to `degree` unless that is 0. A state comes from
   states with lower numbers, so it can be done in place from the top. */
static void multiply(BtfIntegral *integral, int parent, int degree)
{
    int place = btf_digits_widen(&integral->digits, parent, 1);
    choose_chunk(integral);
    memset(integral->zeros + integral->chunk_room, 0, integral->chunk * sizeof(BtfResidue));
    for (size_t state = btf_digits_states(&integral->digits); state > 0;) {
        state -= integral->chunk;
        if (place < integral->low_digits)
            multiply_within_chunk(integral, place, state);
        else
            multiply_across_chunks(integral, place, state);
        store(integral, state, degree);
    }
}

static void integrate(BtfIntegral *integral, int degree)
{
    choose_chunk(integral);
    for (size_t state = 0; state < btf_digits_states(&integral->digits); state += integral->chunk) {
        BTF_COPY(integral->work, integral->table + state, integral->chunk);
        store(integral, state, degree);
    }
}

BtfResidue btf_integral_evaluate(BtfIntegral *integral, BtfResidue prime)
{
    const BtfPlan *plan = integral->plan;
    integral->prime = prime;
    find_inverses(integral);
    integral->digits = BTF_NO_DIGITS;
    integral->table[0] = 1;
    for (int j = plan->steps, degree = 0; j >= 1; j--) {
        const BtfStep *step = &plan->step[j];
        merge(integral, j);
        degree += step->hang[BTF_LEFT] + step->hang[BTF_RIGHT] + step->stem + 1;
        for (int i = 1; i <= step->stem; i++)
            multiply(integral, step->parent, i == step->stem ? degree : 0);
        if (step->stem == 0)
            integrate(integral, degree);
    }
    merge(integral, 0);
    return integral->table[0];
}

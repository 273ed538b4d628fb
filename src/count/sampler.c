/* The integral of labellings.c has signs, so it cannot guide a random choice. This count has none.
   It builds a labelling from its end. A digit is the number of stem vertices below one branching
   that are still unplaced, to stand earlier; the two stems are shuffled into one as the second
   joins. The table of step j counts the ends that start somewhere after branching j - 1. */
#include "count/sampler.h"

#include "count/plan.h"

typedef struct {
    BtfDigits digits;
    int place;  /* of the parent's digit */
    int length; /* the vertices that this step and the later ones bring */
    mp_limb_t *ways;
} Table;

struct BtfSampler {
    const BtfDag *dag;
    BtfPlan *plan;
    mp_size_t limbs; /* of every number: none exceeds the count */
    Table *table;    /* by step, and one past the last */
};

static mp_limb_t *cell(const BtfSampler *sampler, int j, size_t state)
{
    return sampler->table[j].ways + state * (size_t)sampler->limbs;
}

static void multiply_binomial(mpz_t product, int n, int k)
{
    for (int i = 1; i <= k; i++) {
        mpz_mul_ui(product, product, (unsigned)(n - k + i));
        mpz_divexact_ui(product, product, (unsigned)i);
    }
}

/* The ends that start with branching j itself. Returns the state that follows, if there are any. */
static size_t ways_from_branching(mpz_t ways, const BtfSampler *sampler, int j, size_t state)
{
    const Table *table = &sampler->table[j], *later = table + 1;
    const BtfStep *step = &sampler->plan->step[j];
    size_t next = 0, stride = 1;
    int length = later->length, shuffled = 0;
    mpz_set_ui(ways, 0);
    for (int place = 0; place < table->digits.count; place++) {
        int radix = table->digits.radix[place], unplaced = (int)(state % (size_t)radix);
        state /= (size_t)radix;
        if (place == table->place) {
            shuffled = unplaced;
            unplaced -= step->stem;
            radix -= step->stem;
        }
        if (unplaced < 0)
            return 0;
        next += (size_t)unplaced * stride;
        stride *= (size_t)radix;
        length -= unplaced;
    }
    mpz_t view;
    mpz_set(ways, mpz_roinit_n(view, cell(sampler, j + 1, next), sampler->limbs));
    multiply_binomial(ways, shuffled, step->stem);
    for (int side = 0; side < 2; side++) {
        length += step->hang[side];
        multiply_binomial(ways, length, step->hang[side]);
    }
    return next;
}

static void fill_table(BtfSampler *sampler, int j)
{
    Table *table = &sampler->table[j];
    const BtfStep *step = &sampler->plan->step[j];
    *table = table[1];
    table->length += step->stem + 1 + step->hang[BTF_LEFT] + step->hang[BTF_RIGHT];
    btf_digits_close(&table->digits, j);
    table->place = btf_digits_widen(&table->digits, step->parent, step->stem);
    size_t states = btf_digits_states(&table->digits);
    table->ways = BTF_NEW(mp_limb_t, states * (size_t)sampler->limbs);

    BTF_MPZ(ways);
    int room[BTF_MOST_DIGITS] = {0}; /* counts up as the state counts down */
    for (size_t state = states; state-- > 0; btf_digits_next(&table->digits, room)) {
        mp_limb_t *sum = cell(sampler, j, state);
        ways_from_branching(ways, sampler, j, state);
        BTF_COPY(sum, mpz_limbs_read(ways), mpz_size(ways));
        for (int place = 0; place < table->digits.count; place++)
            if (room[place] > 0)
                mpn_add_n(sum, sum, cell(sampler, j, state + table->digits.stride[place]),
                          sampler->limbs);
    }
}

BtfSampler *btf_sampler_new(const BtfDag *dag, BtfBudget budget, GError **error)
{
    g_autoptr(BtfLabelling) empty = btf_labelling_new(dag);
    g_autoptr(BtfPlan) plan = btf_plan_new(empty);
    double limbs = plan->bits / GMP_NUMB_BITS + 1, steps = plan->steps;
    BtfCost cost = {
        .states = plan->all_states,
        .bytes = plan->all_states * limbs * sizeof(mp_limb_t) + steps * sizeof(Table),
        .seconds = 1e-9 * ((plan->all_states * 8 + plan->shifts) * (limbs + 20) + steps * plan->n)};
    if (!btf_budget_allows(budget, cost, "sampling the labellings", error))
        return NULL;

    BtfSampler *sampler = g_new(BtfSampler, 1);
    int last = plan->steps + 1;
    *sampler = (BtfSampler){dag, g_steal_pointer(&plan), (mp_size_t)limbs, BTF_NEW(Table, last)};
    sampler->table[last] = (Table){BTF_NO_DIGITS, 0, 0, BTF_NEW(mp_limb_t, sampler->limbs)};
    sampler->table[last].ways[0] = 1;
    for (int j = last - 1; j >= 1; j--)
        fill_table(sampler, j);
    return sampler;
}

void btf_sampler_free(BtfSampler *sampler)
{
    for (int j = 1; j <= sampler->plan->steps + 1; j++)
        g_free(sampler->table[j].ways);
    g_free(sampler->table);
    btf_plan_free(sampler->plan);
    g_free(sampler);
}

typedef struct {
    const BtfSampler *sampler;
    BtfRandom *random;
    int *sequence; /* a stem vertex not yet named stands as -1 - the step above it */
    int length;
    size_t state;
} Trace;

/* Adds stem vertices up to branching j, and that branching. */
static void trace_step(Trace *trace, int j)
{
    const BtfSampler *sampler = trace->sampler;
    const BtfDigits *digits = &sampler->table[j].digits;
    BTF_MPZ(ticket);
    BTF_MPZ(ways);
    mpz_t view;
    btf_mpz_random_below(ticket, trace->random,
                         mpz_roinit_n(view, cell(sampler, j, trace->state), sampler->limbs));
    size_t next = ways_from_branching(ways, sampler, j, trace->state);
    while (!btf_mpz_draws(ticket, ways)) {
        for (int place = 0; place < digits->count; place++) {
            size_t stride = digits->stride[place], more = trace->state + stride;
            if ((int)(trace->state % digits->stride[place + 1] / stride) + 1 <
                    digits->radix[place] &&
                btf_mpz_draws(ticket, mpz_roinit_n(view, cell(sampler, j, more), sampler->limbs))) {
                trace->sequence[trace->length++] = -1 - digits->owner[place];
                trace->state = more;
                break;
            }
        }
        next = ways_from_branching(ways, sampler, j, trace->state);
    }

    /* A random choice of the unplaced vertices is this branching's stem. */
    const BtfStep *step = &sampler->plan->step[j];
    int place = sampler->table[j].place;
    int unplaced = (int)(trace->state % digits->stride[place + 1] / digits->stride[place]);
    for (int i = trace->length - 1, named = 0; named < step->stem; i--)
        if (trace->sequence[i] == -1 - step->parent &&
            btf_random_below(trace->random, unplaced--) < step->stem - named)
            trace->sequence[i] = step->vertex - ++named;
    trace->sequence[trace->length++] = step->vertex;
    trace->state = next;
}

/* Shuffles the chain that hangs from `slot` into what follows that branching. */
static void shuffle_in(Trace *trace, BtfSlot slot, int count)
{
    int first = trace->sampler->dag->black->vertex[slot.vertex].child[slot.side];
    int start = trace->length, from = trace->length;
    while (trace->sequence[start - 1] != slot.vertex)
        start--;
    trace->length += count;
    for (int to = trace->length; count > 0; to--)
        trace->sequence[to - 1] = btf_random_below(trace->random, to - start) < count
                                      ? first + --count
                                      : trace->sequence[--from];
}

int *btf_sampler_draw(const BtfSampler *sampler, BtfRandom *random)
{
    const BtfPlan *plan = sampler->plan;
    Trace trace = {sampler, random, BTF_NEW(int, plan->n), 0, 0};
    for (int v = 0; plan->steps == 0 && v < plan->n; v++)
        trace.sequence[v] = v;
    for (int j = 1; j <= plan->steps; j++)
        trace_step(&trace, j);
    for (int j = plan->steps; j >= 1; j--)
        for (BtfSide side = BTF_LEFT; side <= BTF_RIGHT; side++)
            if (plan->step[j].hang[side] > 0)
                shuffle_in(&trace, (BtfSlot){plan->step[j].vertex, side}, plan->step[j].hang[side]);
    return trace.sequence;
}

/* The labellings that give v the label t are the orders of the first t - 1 vertices times those of
   the rest, summed over the sets that can come first. Such a set is a state of a stage, which is
   the number of its branchings. A state has a digit for each stem that has begun: its vertices so
   far.

   The chains that end in no branching hold nothing up, so they share one digit, the pool: each is
   shuffled into what is left of the pool when it begins. To learn about one of them, a run gives it
   a digit of its own. */
#include "count/probabilities.h"

#include "base/limits.h"
#include "count/sampler.h"

#include <math.h>

enum { MOST_DIGITS = 48 };

typedef struct {
    int first, length; /* its vertices are consecutive, as G is numbered in preorder */
    int end;           /* the branching below it, or BTF_NONE */
} Chain;

typedef struct {
    int digits;
    Chain chain[MOST_DIGITS]; /* the first is the pool, whose length is all that has joined it */
    size_t stride[MOST_DIGITS + 1];
    double states;
    int finished;  /* the vertices that are placed in every state and have no digit */
    int joined[2]; /* the lengths of the chains that its branching added to the pool */
} Stage;

typedef struct {
    const BtfDag *dag;
    int watched; /* the first vertex of the chain that is kept out of the pool, or BTF_NONE */
    Stage *stage;
    BtfIntegers **orders_of_rest; /* by stage and state */
} Run;

static Chain chain_from(const BtfDag *dag, BtfSlot slot)
{
    Chain chain = {
        .first = slot.vertex == BTF_NONE ? 0 : dag->black->vertex[slot.vertex].child[slot.side]};
    chain.length = btf_dag_chain(dag, slot, &chain.end);
    return chain;
}

/* Returns what it adds to the pool. */
static int begin_chain(Stage *stage, Chain chain, int watched)
{
    if (chain.length == 0)
        return 0;
    if (chain.end == BTF_NONE && chain.first != watched) {
        stage->chain[0].length += chain.length;
        return chain.length;
    }
    if (stage->digits < MOST_DIGITS)
        stage->chain[stage->digits++] = chain;
    return 0;
}

static void set_strides(Stage *stage)
{
    stage->stride[0] = 1;
    stage->states = stage->digits < MOST_DIGITS ? 1 : HUGE_VAL;
    for (int i = 0; i < stage->digits; i++) {
        stage->stride[i + 1] = stage->stride[i] * (size_t)(stage->chain[i].length + 1);
        stage->states *= stage->chain[i].length + 1;
    }
}

/* The digit of the stem above a branching. */
static int digit_above(const Stage *stage, int branching)
{
    int digit = 1;
    while (digit < stage->digits - 1 && stage->chain[digit].end != branching)
        digit++;
    return digit;
}

/* A stage keeps the digits of the one before in their order, and adds its own above them. */
static Stage *stages_of(const BtfDag *dag, int watched)
{
    Stage *stages = BTF_NEW(Stage, dag->n1 + 1);
    stages[0] = (Stage){.digits = 1, .chain = {{.first = BTF_NONE, .end = BTF_NONE}}};
    begin_chain(&stages[0], chain_from(dag, BTF_ROOT_SLOT), watched);
    set_strides(&stages[0]);
    for (int j = 0; j < dag->n1; j++) {
        Stage *next = &stages[j + 1];
        *next = stages[j];
        int done = digit_above(next, dag->path[j]);
        next->finished += next->chain[done].length + 1;
        next->digits--;
        BTF_COPY(next->chain + done, next->chain + done + 1, next->digits - done);
        for (BtfSide side = BTF_LEFT; side <= BTF_RIGHT; side++)
            next->joined[side] =
                begin_chain(next, chain_from(dag, (BtfSlot){dag->path[j], side}), watched);
        set_strides(next);
    }
    return stages;
}

static int digit_of(const Stage *stage, size_t state, int digit)
{
    return (int)(state % stage->stride[digit + 1] / stage->stride[digit]);
}

static size_t states_of(const Stage *stage)
{
    return stage->stride[stage->digits];
}

/* Whether branching j can come next. If so, sets the state that follows in the next stage, and the
   ways to shuffle its chains into the pool. */
static bool branch(const Run *run, int j, size_t state, size_t *next, mpz_t shuffles)
{
    const Stage *stage = &run->stage[j];
    if (j == run->dag->n1)
        return false;
    int done = digit_above(stage, run->dag->path[j]);
    if (digit_of(stage, state, done) < stage->chain[done].length)
        return false;
    *next = state % stage->stride[done] + state / stage->stride[done + 1] * stage->stride[done];

    /* The pool is the lowest digit, and its radix grows. */
    size_t placed = *next % stage->stride[1];
    *next = placed + *next / stage->stride[1] * stage[1].stride[1];
    unsigned long left = (unsigned long)stage->chain[0].length - placed;
    BTF_MPZ(ways);
    mpz_set_ui(shuffles, 1);
    for (int side = 0; side < 2; side++) {
        left += (unsigned long)stage[1].joined[side];
        mpz_bin_uiui(ways, left, (unsigned long)stage[1].joined[side]);
        mpz_mul(shuffles, shuffles, ways);
    }
    return true;
}

static void count_backwards(const Run *run)
{
    BTF_MPZ(shuffles);
    for (int j = run->dag->n1; j >= 0; j--) {
        const Stage *stage = &run->stage[j];
        BtfIntegers *rest = run->orders_of_rest[j] = btf_integers_new((int)states_of(stage));
        if (j == run->dag->n1)
            mpz_set_ui(rest->at[rest->count - 1], 1);
        for (size_t state = states_of(stage), next; state-- > 0;) {
            if (branch(run, j, state, &next, shuffles))
                mpz_mul(rest->at[state], shuffles, run->orders_of_rest[j + 1]->at[next]);
            for (int digit = 0; digit < stage->digits; digit++)
                if (digit_of(stage, state, digit) < stage->chain[digit].length)
                    mpz_add(rest->at[state], rest->at[state],
                            rest->at[state + stage->stride[digit]]);
        }
    }
}

/* Passes the orders of one state on to the states of its stage that follow it, and tallies the
   vertices that this run is about. Returns the label that comes next. */
static int step_from(const Run *run, int j, size_t state, BtfIntegers *orders,
                     BtfProbabilities *result)
{
    const Stage *stage = &run->stage[j];
    int placed[MOST_DIGITS], label = stage->finished;
    for (int digit = 0; digit < stage->digits; digit++) {
        placed[digit] = digit_of(stage, state, digit);
        label += placed[digit];
    }
    for (int digit = 0; digit < stage->digits; digit++) {
        const Chain *chain = &stage->chain[digit];
        if (placed[digit] == chain->length)
            continue;
        size_t next = state + stage->stride[digit];
        mpz_add(orders->at[next], orders->at[next], orders->at[state]);
        if (digit > 0 && (run->watched == BTF_NONE || run->watched == chain->first))
            mpz_addmul(btf_probabilities_ways(result, chain->first + placed[digit], label),
                       orders->at[state], run->orders_of_rest[j]->at[next]);
    }
    return label;
}

static void count_forwards(const Run *run, BtfProbabilities *result)
{
    BTF_MPZ(ways);
    BtfIntegers *orders = btf_integers_new((int)states_of(&run->stage[0]));
    mpz_set_ui(orders->at[0], 1);
    for (int j = 0; j <= run->dag->n1; j++) {
        BtfIntegers *later = NULL;
        if (j < run->dag->n1)
            later = btf_integers_new((int)states_of(&run->stage[j + 1]));
        for (size_t state = 0, next; state < states_of(&run->stage[j]); state++) {
            int label = step_from(run, j, state, orders, result);
            if (!later || !branch(run, j, state, &next, ways))
                continue;
            mpz_mul(later->at[next], ways, orders->at[state]);
            if (run->watched == BTF_NONE)
                mpz_addmul(btf_probabilities_ways(result, run->dag->path[j], label),
                           later->at[next], run->orders_of_rest[j + 1]->at[next]);
        }
        btf_integers_free(orders);
        orders = later;
    }
}

/* Tallies the chain that starts at `watched`; for BTF_NONE, the stems and the branchings. */
static void tally(BtfProbabilities *result, const BtfDag *dag, int watched)
{
    g_autofree Stage *stages = stages_of(dag, watched);
    g_autofree BtfIntegers **orders_of_rest = BTF_NEW(BtfIntegers *, dag->n1 + 1);
    Run run = {dag, watched, stages, orders_of_rest};
    count_backwards(&run);
    count_forwards(&run, result);
    mpz_set(result->total, orders_of_rest[0]->at[0]);
    for (int j = 0; j <= dag->n1; j++)
        btf_integers_free(orders_of_rest[j]);
}

/* What to watch in each run. */
static GArray *runs_for(const BtfDag *dag)
{
    GArray *watched = g_array_new(FALSE, FALSE, sizeof(int));
    g_array_append_vals(watched, &(int){BTF_NONE}, 1);
    for (int v = 0; v < dag->black->n; v++) {
        int parent = dag->black->vertex[v].parent;
        bool starts_chain = parent == BTF_NONE || btf_historic_is_branching(dag->black, parent);
        if (starts_chain && chain_from(dag, btf_historic_slot(dag->black, v)).end == BTF_NONE)
            g_array_append_val(watched, v);
    }
    return watched;
}

static BtfCost predict(const BtfDag *dag, const GArray *runs)
{
    int n = dag->black->n;
    double limbs = 1 + n * log2(n) / 2 / GMP_NUMB_BITS;
    BtfCost cost = {0};
    for (int i = 0; i < BTF_LEN(runs); i++) {
        g_autofree Stage *stages = stages_of(dag, g_array_index(runs, int, i));
        double states = 0;
        for (int j = 0; j <= dag->n1; j++) {
            states += stages[j].states;
            cost.seconds += 1e-9 * stages[j].states * (150 + stages[j].digits * (20 + limbs));
        }
        cost.states = MAX(cost.states, states);
    }
    if (cost.states > G_MAXINT)
        cost.states = HUGE_VAL;
    cost.bytes = cost.states * (48 + 8 * limbs);
    return cost;
}

static BtfProbabilities *empty_table(const BtfDag *dag, int samples)
{
    BtfProbabilities *result = g_new(BtfProbabilities, 1);
    result->n = dag->black->n;
    result->samples = samples;
    result->ways = btf_integers_new(result->n * result->n);
    mpz_init_set_si(result->total, samples);
    return result;
}

static bool fits_a_table(const BtfDag *dag, GError **error)
{
    return dag->black->n <= BTF_MAX_PROBABILITY_KEYS ||
           btf_past_limit(error, "the probabilities of labels have a limit of %d keys",
                          BTF_MAX_PROBABILITY_KEYS);
}

BtfProbabilities *btf_probabilities_exact(const BtfDag *dag, BtfBudget budget, GError **error)
{
    if (!fits_a_table(dag, error))
        return NULL;
    g_autoptr(GArray) runs = runs_for(dag);
    BtfCost cost = predict(dag, runs);
    if (isinf(cost.states))
        cost.seconds = HUGE_VAL;
    if (!btf_budget_allows(budget, cost, "finding the exact probabilities", error))
        return NULL;
    BtfProbabilities *result = empty_table(dag, 0);
    for (int i = 0; i < BTF_LEN(runs); i++)
        tally(result, dag, g_array_index(runs, int, i));
    return result;
}

BtfProbabilities *btf_probabilities_sampled(const BtfDag *dag, int samples, BtfRandom *random,
                                            BtfBudget budget, GError **error)
{
    g_autoptr(BtfSampler) sampler =
        fits_a_table(dag, error) ? btf_sampler_new(dag, budget, error) : NULL;
    if (!sampler)
        return NULL;
    BtfProbabilities *result = empty_table(dag, samples);
    for (int i = 0; i < samples; i++) {
        g_autofree int *vertex = btf_sampler_draw(sampler, random);
        for (int label = 0; label < result->n; label++) {
            mpz_ptr seen = btf_probabilities_ways(result, vertex[label], label);
            mpz_add_ui(seen, seen, 1);
        }
    }
    return result;
}

BtfProbabilities *btf_probabilities_new(const BtfDag *dag, BtfProbabilityMethod method,
                                        GError **error)
{
    BtfBudget hurried = method.budget;
    if (!method.has_time_limit)
        hurried.seconds = BTF_QUICK_PROBABILITY_SECONDS;
    BtfProbabilities *exact = method.samples ? NULL : btf_probabilities_exact(dag, hurried, NULL);
    if (exact)
        return exact;
    int samples = method.samples ? method.samples : BTF_USUAL_PROBABILITY_SAMPLES;
    return btf_probabilities_sampled(dag, samples, &method.random, method.budget, error);
}

void btf_probabilities_free(BtfProbabilities *probabilities)
{
    btf_integers_free(probabilities->ways);
    mpz_clear(probabilities->total);
    g_free(probabilities);
}

double btf_probabilities_share(const BtfProbabilities *probabilities, int v, int label)
{
    mpz_srcptr ways = btf_probabilities_ways(probabilities, v, label);
    return mpz_sgn(ways) ? exp(btf_mpz_log(ways) - btf_mpz_log(probabilities->total)) : 0;
}

#include "count/plan.h"

#include <math.h>

static void predict(BtfPlan *plan)
{
    g_autofree int *unplaced = BTF_NEW(int, plan->steps + 1);
    double log_states = 0;
    for (int j = plan->steps; j >= 1; j--) {
        const BtfStep *step = &plan->step[j];
        log_states -= log(unplaced[j] + 1) + log(unplaced[step->parent] + 1);
        unplaced[step->parent] += step->stem;
        log_states += log(unplaced[step->parent] + 1);
        double states = exp(log_states);
        plan->most_states = MAX(plan->most_states, states);
        plan->all_states += states;
        plan->shifts += states * step->stem;
    }
}

/* Adds the chain that ends in `last`, which is no branching. Returns its length, and in `above`
   the vertex that it hangs from. */
static int add_chain(BtfPlan *plan, const BtfLabelling *labelling, int last, int *above)
{
    const BtfHistoric *black = labelling->dag->black;
    int length = 0, v = last;
    for (; v != BTF_NONE && !labelling->is_placed[v] && !btf_historic_is_branching(black, v);
         v = black->vertex[v].parent)
        length++;
    g_array_append_val(plan->chains, length);
    *above = v;
    return length;
}

BtfPlan *btf_plan_new(const BtfLabelling *labelling)
{
    const BtfDag *dag = labelling->dag;
    const BtfHistoric *black = dag->black;
    BtfPlan *plan = g_new0(BtfPlan, 1);
    plan->steps = dag->n1 - labelling->branchings_placed;
    plan->step = BTF_NEW(BtfStep, plan->steps + 1);
    plan->chains = g_array_new(FALSE, FALSE, sizeof(int));
    plan->most_states = 1;

    g_autofree int *step_of = BTF_NEW(int, black->n);
    int above;
    for (int j = 1; j <= plan->steps; j++) {
        int v = dag->path[labelling->branchings_placed + j - 1];
        int stem = add_chain(plan, labelling, black->vertex[v].parent, &above);
        plan->step[j] = (BtfStep){v, above == BTF_NONE ? 0 : step_of[above], stem, {0, 0}};
        step_of[v] = j;
    }

    g_autofree int *size = btf_historic_sizes(black);
    for (int v = 0; v < black->n; v++) {
        if (labelling->is_placed[v])
            continue;
        plan->bits += log2((double)++plan->n / size[v]);
        if (size[v] > 1 || btf_historic_is_branching(black, v))
            continue;
        int length = add_chain(plan, labelling, v, &above);
        if (above != BTF_NONE && step_of[above])
            plan->step[step_of[above]].hang[btf_historic_slot(black, v - length + 1).side] = length;
    }
    plan->bits += 2; /* for rounding */
    predict(plan);
    return plan;
}

void btf_plan_free(BtfPlan *plan)
{
    g_array_unref(plan->chains);
    g_free(plan->step);
    g_free(plan);
}

void btf_digits_close(BtfDigits *digits, int step)
{
    if (digits->count > 0 && digits->owner[digits->count - 1] == step)
        digits->count--;
}

int btf_digits_widen(BtfDigits *digits, int owner, int more)
{
    int place = 0;
    while (place < digits->count && digits->owner[place] < owner)
        place++;
    if (place == digits->count || digits->owner[place] != owner) {
        BTF_COPY(digits->owner + place + 1, digits->owner + place, digits->count - place);
        BTF_COPY(digits->radix + place + 1, digits->radix + place, digits->count - place);
        digits->owner[place] = owner;
        digits->radix[place] = 1;
        digits->count++;
    }
    digits->radix[place] += more;
    for (int i = place; i < digits->count; i++)
        digits->stride[i + 1] = digits->stride[i] * (size_t)digits->radix[i];
    return place;
}

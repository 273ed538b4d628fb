/* G as the counting and the sampling of labellings see it: its branchings in the order of the red
   path, each with the chains above and below it.

   Both work from the last branching to the first. A state has one digit for each earlier branching
   that still has a child to come, and that digit runs up to the number of stem vertices between
   them. States are numbered in mixed radix with the latest branching as the highest digit. */
#pragma once

#include "core/labelling.h"

typedef struct {
    int vertex;
    int parent;  /* the step of the branching above, or 0 */
    int stem;    /* the vertices between the two */
    int hang[2]; /* those of the chains below that end in no branching */
} BtfStep;

typedef struct {
    int n;          /* the vertices that have no label yet */
    int steps;      /* the branchings among them */
    BtfStep *step;  /* from 1 */
    GArray *chains; /* the lengths of all stems and hanging chains */
    double bits;    /* a bound on log2 of the count: that of the black edges alone */
    double most_states, all_states;
    double shifts; /* states times stem vertices, summed */
} BtfPlan;

/* The plan for what `labelling` has left to label. Linear time. */
BtfPlan *btf_plan_new(const BtfLabelling *labelling);
void btf_plan_free(BtfPlan *plan);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfPlan, btf_plan_free)

enum { BTF_MOST_DIGITS = 64 };

/* The digits of the states at one step, lowest first. Fits any plan that a budget allows. */
typedef struct {
    int count;
    int owner[BTF_MOST_DIGITS], radix[BTF_MOST_DIGITS];
    size_t stride[BTF_MOST_DIGITS + 1]; /* the last is the number of states */
} BtfDigits;

#define BTF_NO_DIGITS ((BtfDigits){.stride = {1}})

static inline size_t btf_digits_states(const BtfDigits *digits)
{
    return digits->stride[digits->count];
}

/* Drops the digit of `step`, if it has one. The states where that was 0 keep their numbers. */
void btf_digits_close(BtfDigits *digits, int step);

/* Lets the digit of `owner` run `more` further, and returns its place. */
int btf_digits_widen(BtfDigits *digits, int owner, int more);

/* Steps `digit` to the next state and returns the change in the sum of the digits. */
static inline int btf_digits_next(const BtfDigits *digits, int *digit)
{
    int change = 1, place = 0;
    for (; place < digits->count && digit[place] + 1 == digits->radix[place]; place++) {
        change -= digit[place];
        digit[place] = 0;
    }
    if (place < digits->count)
        digit[place]++;
    return change;
}

/* How often each vertex of G gets each label, over all topological labellings. */
#pragma once

#include "core/dag.h"
#include "count/exact.h"

typedef struct {
    int n;
    int samples;       /* that the shares are estimated from; 0 if they are exact */
    BtfIntegers *ways; /* see btf_probabilities_ways */
    mpz_t total;       /* the labellings, or the samples */
} BtfProbabilities;

enum { BTF_MAX_PROBABILITY_KEYS = 1000, BTF_USUAL_PROBABILITY_SAMPLES = 10000 };

/* The seconds that exact shares may take unless the user has allowed more. */
#define BTF_QUICK_PROBABILITY_SECONDS 4

BtfProbabilities *btf_probabilities_exact(const BtfDag *dag, BtfBudget budget, GError **error);
BtfProbabilities *btf_probabilities_sampled(const BtfDag *dag, int samples, BtfRandom *random,
                                            BtfBudget budget, GError **error);

typedef struct {
    int samples; /* if not 0, samples are wanted even where exact shares are within reach */
    BtfRandom random;
    BtfBudget budget;
    bool has_time_limit; /* whether the budget's seconds are the user's own */
} BtfProbabilityMethod;

/* Exact where that is quick or the user has allowed the time; otherwise from samples. */
BtfProbabilities *btf_probabilities_new(const BtfDag *dag, BtfProbabilityMethod method,
                                        GError **error);

void btf_probabilities_free(BtfProbabilities *probabilities);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfProbabilities, btf_probabilities_free)

/* The labellings, or samples, that give vertex `v` the label, from 0. */
static inline mpz_ptr btf_probabilities_ways(const BtfProbabilities *probabilities, int v,
                                             int label)
{
    return probabilities->ways->at[v * probabilities->n + label];
}

double btf_probabilities_share(const BtfProbabilities *probabilities, int v, int label);

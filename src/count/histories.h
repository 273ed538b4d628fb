/* Counting and sampling all histories of one length, and the permutations of one history. */
#pragma once

#include "core/historic.h"
#include "count/exact.h"

/* D! / (a! b!): the arrangements that Step 3.1 allows at one branching. */
void btf_branching_arrangements(mpz_t count, BtfOrder order);

/* Proposition 3. */
void btf_history_permutations(mpz_t count, const BtfHistoric *historic);

/* The number of histories of each length from 0 to `n`. */
BtfIntegers *btf_histories_counts(BtfOrder order, int n, BtfBudget budget, GError **error);

/* What btf_histories_counts is predicted to need. */
BtfCost btf_histories_cost(BtfOrder order, int n);

/* A uniform history of the greatest length in `counts`. */
BtfHistoric *btf_histories_sample(BtfOrder order, const BtfIntegers *counts, BtfRandom *random);

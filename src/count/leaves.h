/* The number of leaves of a B-tree after random insertions (Section 5). */
#pragma once

#include "core/order.h"
#include "count/exact.h"

/* At index L, the permutations of `n` keys that give L leaves. */
BtfIntegers *btf_leaves_distribution(BtfOrder order, int n, BtfBudget budget, GError **error);

/* The exact mean and variance, without the distribution. `means`, if given, receives the mean for
   each number of keys from 1 to `n`, at that index. */
bool btf_leaves_moments(mpq_t mean, mpq_t variance, double *means, BtfOrder order, int n,
                        BtfBudget budget, GError **error);

/* What btf_leaves_moments is predicted to need. */
BtfCost btf_leaves_moments_cost(BtfOrder order, int n);

/* At index L, how many of `trials` B-trees built from `n` random keys have L leaves. */
int *btf_leaves_simulate(BtfOrder order, int n, int trials, BtfRandom *random);

/* Whether that fits the budget. */
bool btf_leaves_can_simulate(int n, int trials, BtfBudget budget, GError **error);

enum { BTF_DEFAULT_LEAVES_KEYS = 100 };

/* The limit of leaves per key, κ_m/(m+1)! at odd order, and the share of the room in the leaves
   that is then in use. */
void btf_leaves_constant(mpq_t constant, mpq_t use, BtfOrder order);

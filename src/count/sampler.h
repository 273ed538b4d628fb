/* Exactly uniform topological labellings of G. */
#pragma once

#include "core/dag.h"
#include "count/exact.h"

typedef struct BtfSampler BtfSampler;

/* Does the counting, once. `dag` must outlive the result. */
BtfSampler *btf_sampler_new(const BtfDag *dag, BtfBudget budget, GError **error);
void btf_sampler_free(BtfSampler *sampler);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfSampler, btf_sampler_free)

/* The vertices of G by rising label. */
int *btf_sampler_draw(const BtfSampler *sampler, BtfRandom *random);

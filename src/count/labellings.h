/* The number of topological labellings of G, and the K-th of them. */
#pragma once

#include "core/labelling.h"
#include "count/exact.h"

bool btf_labellings_count(mpz_t count, const BtfDag *dag, BtfBudget budget, GError **error);

/* Labelling number `index`, from 1, in lexicographic order of the leaves entered. */
BtfLabelling *btf_labellings_at(const BtfDag *dag, const mpz_t index, BtfBudget budget,
                                GError **error);

/* The inverse. */
bool btf_labellings_index(mpz_t index, const BtfLabelling *labelling, BtfBudget budget,
                          GError **error);

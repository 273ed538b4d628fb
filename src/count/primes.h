/* A plan's count, put together from its remainders modulo enough primes. The primes are
   independent, so threads share them out, each with a table of its own. */
#pragma once

#include "count/exact.h"
#include "count/plan.h"
#include "count/residues.h"

BtfCost btf_plan_cost(const BtfPlan *plan, BtfBudget budget);

/* Uses as many threads as the budget's number and memory allow. */
void btf_plan_count(mpz_t count, const BtfPlan *plan, BtfBudget budget,
                    const BtfResidueLoops *loops);

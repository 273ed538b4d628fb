/* How large a plan's count can be, which decides how many primes it takes. */
#pragma once

#include "count/plan.h"

/* A proved bound on log2 of the count, and for random keys within about ten bits of it. Linear
   time. */
double btf_plan_bound_bits(const BtfPlan *plan);

/* The integral that counts labellings, modulo one prime, so that a state takes one word.

   Give each vertex a uniform time and let y_j be the time left at the j-th branching. The count is
   n! times the integral over 1 = y_0 > y_1 > ... > 0 of (y_parent - y_j)^L / L! for each stem and
   y_j^s / s! for each hanging chain. Integrating from the last y, the integrand stays a homogeneous
   polynomial: a state's digits are the powers of earlier y, and the degree gives the last power. */
#pragma once

#include "count/plan.h"
#include "count/residues.h"

/* The memory for one thread. The plan must outlive it. */
typedef struct BtfIntegral BtfIntegral;

BtfIntegral *btf_integral_new(const BtfPlan *plan, const BtfResidueLoops *loops);
void btf_integral_free(BtfIntegral *integral);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfIntegral, btf_integral_free)

/* The integral without its factorials. `prime` is above the plan's n. */
BtfResidue btf_integral_evaluate(BtfIntegral *integral, BtfResidue prime);

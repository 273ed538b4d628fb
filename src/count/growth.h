/* How fast the number of histories grows (Section 4), and the roots b of Section 5. */
#pragma once

#include "count/blowup.h"
#include "count/exact.h"

#include <complex.h>

/* The digits on which both bounds agree once rounded, or NULL if there are none. */
char *btf_estimate_text(BtfEstimate estimate);

typedef struct {
    bool known; /* false past BTF_MAX_BLOWUP_ORDER, where nothing is computed */
    bool has_c; /* at odd order, if the pole is stable */
    BtfEstimate rho, inverse;
    BtfEstimate c; /* (2m+1)!/m! ρ^(-m-1) */
} BtfGrowth;

BtfGrowth btf_growth(BtfOrder order);

/* A small disturbance of the pole that Conjecture 10 assumes makes the fit swing by about n to this
   power: the real part of the second root b, less m + 1. */
double btf_growth_swing_exponent(int m);

/* False where a disturbance outgrows the pole. Orders 2m + 1 and 2m + 2 have the same roots. */
bool btf_growth_pole_is_stable(BtfOrder order);

enum { BTF_GROWTH_TERMS = 20000, BTF_MAX_GROWTH_TERMS = 100000 };

/* Whether a user may ask for this many terms. */
bool btf_growth_takes(int terms, GError **error);

/* Whether the budget allows, at each order, btf_growth and `terms` scaled counts, or none. */
bool btf_growth_fits(const BtfOrder *orders, int count, int terms, BtfBudget budget,
                     GError **error);

/* h(n) ρ^n / n! at each index n up to `terms`, with h(n) the histories of length n. */
double *btf_growth_scaled_counts(BtfOrder order, double rho, int terms);

/* (n + 1) h(n) / h(n + 1), which tends to ρ if the scaled counts have a limit. It does not depend
   on the `rho` that scaled them. */
double btf_growth_ratio(const double *scaled, double rho, int n);

/* ρ from those ratios alone: their range over the last three quarters of `terms` lengths, widened
   by its width on each side. The bounds are empirical. Too few terms give bounds of 0. */
BtfEstimate btf_growth_ratio_estimate(BtfOrder order, double rho, int terms);

/* h_n, the count of reduced trees with n > 0 vertices, over the formula of Conjecture 10. */
double btf_growth_fit(int m, int n, const double *scaled, double rho);

/* The same with (n + 1) ... (n + m) for the formula's n^m: the exact coefficient of its pole. */
double btf_growth_pole_fit(int m, int n, const double *scaled, double rho);

/* The m + 1 roots of b (b + 1) ... (b + m) = (2m + 2)! / (m + 1)!, by falling real part. */
double complex *btf_growth_roots(int m);

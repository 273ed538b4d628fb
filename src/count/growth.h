/* How fast the number of histories grows (Section 4), and the roots b of Section 5. */
#pragma once

#include "core/order.h"
#include "count/exact.h"

#include <complex.h>

/* A real number known to lie between two bounds. */
typedef struct {
    double low, high;
} BtfEstimate;

/* The digits on which both bounds agree once rounded, or NULL if there are none. */
char *btf_estimate_text(BtfEstimate estimate);

typedef struct {
    bool settles; /* if not, the estimates mean nothing */
    BtfEstimate rho, inverse;
    BtfEstimate c; /* (2m+1)!/m! ρ^(-m-1), at odd order only */
} BtfGrowth;

/* With more terms, the highest orders that can settle would leave the range of a double. */
enum { BTF_GROWTH_TERMS = 20000, BTF_MAX_GROWTH_TERMS = 100000 };

/* Whether btf_growth can work with this many terms. */
bool btf_growth_takes(int terms, GError **error);

/* False where a second root b has a real part above m + 1, so that the estimate's error need not
   die away. btf_growth then computes nothing. */
bool btf_growth_can_settle(BtfOrder order);

/* From histories of up to `terms` steps. The bounds are empirical: the range of the estimate over
   the last three quarters of them, widened by its width on each side. `ratios`, if given, receives
   the estimate from each length n < terms at index n. */
BtfGrowth btf_growth(BtfOrder order, int terms, double *ratios);

/* h_n, the count of reduced trees with n > 0 vertices, over the formula of Conjecture 10. */
double btf_growth_fit(int m, int n, const mpz_t count, double rho);

/* The m + 1 roots of b (b + 1) ... (b + m) = (2m + 2)! / (m + 1)!, by falling real part. */
double complex *btf_growth_roots(int m);

/* ρ as the point where the generating function of the histories becomes infinite. */
#pragma once

#include "core/order.h"

/* A real number taken to lie between two bounds. */
typedef struct {
    double low, high;
} BtfEstimate;

static inline double btf_estimate_middle(BtfEstimate estimate)
{
    return (estimate.low + estimate.high) / 2;
}

/* Both orders with m = 100. */
enum { BTF_MAX_BLOWUP_ORDER = 202 };

/* ρ to about 15 digits, for an order up to that limit. The bounds cover two runs of different
   precision and length of series, widened by their difference: an estimate of the error, no proof.
 */
BtfEstimate btf_blowup_point(BtfOrder order);

/* The time that this takes on the nominal machine. */
double btf_blowup_seconds(BtfOrder order);

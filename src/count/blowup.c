/* Let F be the exponential generating function of the histories at order D, and let a split keep a
   and b keys. Cutting a history at its first split gives F^(D) = F^(a) F^(b), and the lower
   derivatives are 1 at 0. With m the smaller of a and b, and H = F^(m), that is

       H^(m+1) = H²             at order 2m + 1, the paper's equation;
       H^(m+1) = (H² + 1) / 2   at order 2m + 2, which is H^(m+2) = H H' integrated once;

   with H(0) = ... = H^(m)(0) = 1. No coefficient is negative, so the radius of convergence at any
   x ≥ 0 is the distance to the blow-up (Pringsheim), and no sum below loses digits by cancelling.
 */
#include "count/blowup.h"

#include <float.h>
#include <gmp.h>
#include <math.h>

/* A step covers this share of the least distance that can remain. */
#define STEP_SHARE 0.25

/* A run ends when the bounds on the remaining distance differ by this share of the way gone. */
#define TOLERANCE 1e-17

/* Covers the rounding of the logarithms from which those bounds come. */
#define BOUND_SLACK 1e-11

typedef struct {
    unsigned bits;
    double tail; /* a series ends where its terms fall below this share of its sum */
} Accuracy;

static const Accuracy coarse = {.bits = 64, .tail = 1e-18}, fine = {.bits = 128, .tail = 1e-24};

typedef struct {
    int m, length;
    bool even;
    mpf_t x, step;
    mpf_t *term;    /* H^(n)(x) step^n / n!; between steps only those up to m are current */
    mpf_t *divisor; /* (n + 1) ... (n + m + 1) */
    mpf_t sum, product, power; /* scratch */
} Series;

/* Near a pole of order m + 1, the terms of the series for H^(m), as shares of their sum, are a
   negative binomial distribution. The lower derivatives converge sooner. */
static int series_length(int m, Accuracy accuracy)
{
    double share = pow(1 - STEP_SHARE, 2 * m + 1);
    int n = 0;
    for (; n < m || share > accuracy.tail; n++)
        share *= STEP_SHARE * (2 * m + 1 + n) / (n + 1);
    return m + 1 + n;
}

static void series_init(Series *series, BtfOrder order, Accuracy accuracy)
{
    int m = btf_order_least(order), length = series_length(m, accuracy);
    *series = (Series){.m = m,
                       .length = length,
                       .even = !btf_order_is_odd(order),
                       .term = BTF_NEW(mpf_t, length),
                       .divisor = BTF_NEW(mpf_t, length)};
    mpf_init2(series->x, accuracy.bits);
    mpf_init2(series->step, accuracy.bits);
    mpf_init2(series->sum, accuracy.bits);
    mpf_init2(series->product, accuracy.bits);
    mpf_init2(series->power, accuracy.bits);
    for (int n = 0; n < length; n++) {
        mpf_init2(series->term[n], accuracy.bits);
        mpf_init2(series->divisor[n], accuracy.bits);
        mpf_set_ui(series->divisor[n], 1);
        for (int i = 1; i <= m + 1; i++)
            mpf_mul_ui(series->divisor[n], series->divisor[n], (unsigned)(n + i));
    }
    mpf_set_ui(series->step, 1);
    mpf_set_ui(series->term[0], 1);
    for (int n = 1; n <= m; n++)
        mpf_div_ui(series->term[n], series->term[n - 1], (unsigned)n);
}

static void series_clear(Series *series)
{
    for (int n = 0; n < series->length; n++)
        mpf_clears(series->term[n], series->divisor[n], NULL);
    mpf_clears(series->x, series->step, series->sum, series->product, series->power, NULL);
    g_free(series->term);
    g_free(series->divisor);
}

static double logarithm(const mpf_t number)
{
    long exponent;
    double mantissa = mpf_get_d_2exp(&exponent, number);
    return log(mantissa) + (double)exponent * G_LN2;
}

/* Bounds on ρ - x. For every d, the pole (2m+1)!/m! (x + d - t)^(-m-1) solves H^(m+1) = H², and a
   solution whose derivatives up to the mth all start above another's stays above it. So ρ - x lies
   between the least and the greatest d at which one derivative of the pole equals that of H. At
   even order the right side stays between H²/2 and (1 + H(x)^-2) H²/2, which scales the pole. */
static BtfEstimate remaining_distance(const Series *series)
{
    int m = series->m;
    double log_step = logarithm(series->step);
    double log_pole = series->even ? G_LN2 : 0;
    double log_excess = series->even ? log1p(exp(-2 * logarithm(series->term[0]))) : 0;
    for (int i = m + 1; i <= 2 * m + 1; i++)
        log_pole += log(i);
    BtfEstimate distance = {HUGE_VAL, 0};
    for (int n = 0; n <= m; n++) {
        double log_power = log_pole + n * log_step - logarithm(series->term[n]);
        distance.low = fmin(distance.low, exp((log_power - log_excess) / (m + 1 + n)));
        distance.high = fmax(distance.high, exp(log_power / (m + 1 + n)));
        log_pole += log((m + 1.0 + n) / (n + 1));
    }
    return (BtfEstimate){distance.low * (1 - BOUND_SLACK), distance.high * (1 + BOUND_SLACK)};
}

static void set_step(Series *series, double step)
{
    mpf_set_d(series->product, step);
    mpf_div(series->product, series->product, series->step);
    mpf_set_d(series->step, step);
    mpf_set_ui(series->power, 1);
    for (int n = 1; n <= series->m; n++) {
        mpf_mul(series->power, series->power, series->product);
        mpf_mul(series->term[n], series->term[n], series->power);
    }
}

/* Leaves term n of the equation's right side in `sum`. */
static void right_side(Series *series, int n)
{
    mpf_set_ui(series->sum, 0);
    for (int i = 0; 2 * i < n; i++) {
        mpf_mul(series->product, series->term[i], series->term[n - i]);
        mpf_add(series->sum, series->sum, series->product);
    }
    mpf_mul_2exp(series->sum, series->sum, 1);
    if (n % 2 == 0) {
        mpf_mul(series->product, series->term[n / 2], series->term[n / 2]);
        mpf_add(series->sum, series->sum, series->product);
    }
    if (series->even) {
        mpf_add_ui(series->sum, series->sum, n == 0);
        mpf_div_2exp(series->sum, series->sum, 1);
    }
}

static void take_step(Series *series)
{
    int m = series->m;
    mpf_pow_ui(series->power, series->step, (unsigned)m + 1);
    for (int n = 0; n + m + 1 < series->length; n++) {
        right_side(series, n);
        mpf_mul(series->sum, series->sum, series->power);
        mpf_div(series->term[n + m + 1], series->sum, series->divisor[n]);
    }
    /* Horner's scheme: each pass moves one more term to x + step. */
    for (int moved = 0; moved <= m; moved++)
        for (int n = series->length - 2; n >= moved; n--)
            mpf_add(series->term[n], series->term[n], series->term[n + 1]);
    mpf_add(series->x, series->x, series->step);
}

static BtfEstimate integrate(BtfOrder order, Accuracy accuracy)
{
    Series series;
    series_init(&series, order, accuracy);
    BtfEstimate distance = remaining_distance(&series);
    while (distance.high - distance.low > TOLERANCE * mpf_get_d(series.x)) {
        set_step(&series, STEP_SHARE * distance.low);
        take_step(&series);
        distance = remaining_distance(&series);
    }
    double x = mpf_get_d(series.x);
    series_clear(&series);
    return (BtfEstimate){x + distance.low, x + distance.high};
}

BtfEstimate btf_blowup_point(BtfOrder order)
{
    BtfEstimate first = integrate(order, coarse), second = integrate(order, fine);
    double difference = fabs(btf_estimate_middle(first) - btf_estimate_middle(second));
    double margin = difference + 2 * DBL_EPSILON * second.high;
    return (BtfEstimate){fmin(first.low, second.low) - margin,
                         fmax(first.high, second.high) + margin};
}

double btf_blowup_seconds(BtfOrder order)
{
    const double seconds_a_pair_of_terms = 2e-6;
    double length = series_length(btf_order_least(order), fine);
    return length * length * seconds_a_pair_of_terms;
}

#include "count/growth.h"

#include <math.h>
#include <mpfr.h>

enum { PRECISION = 100, MOST_DIGITS = 13, NEWTON_STEPS = 60 };

char *btf_estimate_text(BtfEstimate estimate)
{
    char low[G_ASCII_DTOSTR_BUF_SIZE], high[G_ASCII_DTOSTR_BUF_SIZE], format[16];
    for (int digits = MOST_DIGITS; digits >= 2; digits--) {
        g_snprintf(format, sizeof format, "%%#.%dg", digits);
        g_ascii_formatd(low, sizeof low, format, estimate.low);
        g_ascii_formatd(high, sizeof high, format, estimate.high);
        if (g_str_equal(low, high) && !strchr(low, 'e') && !g_str_has_suffix(low, "."))
            return g_strdup(low);
    }
    return NULL;
}

/* With h(n) histories of length n, h(n)/n! behaves like a multiple of ρ^-n at every order, so the
   estimate is (n + 1) h(n) / h(n + 1). half[side][i] is h(kept + i) / i!. */
static void find_ratios(BtfOrder order, int terms, double *ratios)
{
    mpfr_t *half[2] = {BTF_NEW(mpfr_t, terms), BTF_NEW(mpfr_t, terms)};
    mpfr_t *factorial = BTF_NEW(mpfr_t, terms), count, previous, term;
    mpfr_inits2(PRECISION, count, previous, term, NULL);
    for (int n = 0; n <= terms; n++) {
        mpfr_inits2(PRECISION, half[0][n], half[1][n], factorial[n], NULL);
        mpfr_set_si(factorial[n], 1, MPFR_RNDN);
        if (n > 0)
            mpfr_mul_si(factorial[n], factorial[n - 1], n, MPFR_RNDN);

        int rest = n - order.order;
        mpfr_set_si(count, rest < 0, MPFR_RNDN);
        for (int left = 0; left <= rest; left++) {
            mpfr_mul(term, half[0][left], half[1][rest - left], MPFR_RNDN);
            mpfr_add(count, count, term, MPFR_RNDN);
        }
        mpfr_mul(count, count, factorial[MAX(rest, 0)], MPFR_RNDN);
        for (int side = 0; side < 2; side++) {
            int i = n - order.kept[side];
            if (i >= 0)
                mpfr_div(half[side][i], count, factorial[i], MPFR_RNDN);
        }
        mpfr_div(term, previous, count, MPFR_RNDN);
        if (n > 0)
            ratios[n - 1] = n * mpfr_get_d(term, MPFR_RNDN);
        mpfr_swap(previous, count);
    }
    for (int n = 0; n <= terms; n++)
        mpfr_clears(half[0][n], half[1][n], factorial[n], NULL);
    mpfr_clears(count, previous, term, NULL);
    g_free(half[0]);
    g_free(half[1]);
    g_free(factorial);
}

/* log (first (first + 1) ... last) */
static double log_product(int first, int last)
{
    double sum = 0;
    for (int i = first; i <= last; i++)
        sum += log(i);
    return sum;
}

BtfGrowth btf_growth(BtfOrder order, int terms, double *ratios)
{
    g_autofree double *own = ratios ? NULL : BTF_NEW(double, terms);
    ratios = ratios ? ratios : own;
    find_ratios(order, terms, ratios);
    BtfEstimate rho = {HUGE_VAL, 0};
    for (int n = terms / 4; n < terms; n++)
        rho = (BtfEstimate){MIN(rho.low, ratios[n]), MAX(rho.high, ratios[n])};
    double width = MAX(rho.high - rho.low, rho.high * 1e-14);
    rho = (BtfEstimate){rho.low - width, rho.high + width};

    /* A second root past m + 1 makes the error of the estimate grow with n. */
    int m = btf_order_least(order);
    g_autofree double complex *roots = btf_growth_roots(m);
    g_autofree char *digits = btf_estimate_text(rho);
    double scale = log_product(m + 1, 2 * m + 1);
    return (BtfGrowth){
        digits && terms >= 8 * order.order && creal(roots[1]) < m + 1,
        rho,
        {1 / rho.high, 1 / rho.low},
        {exp(scale - (m + 1) * log(rho.high)), exp(scale - (m + 1) * log(rho.low))},
    };
}

double btf_growth_fit(int m, int n, const mpz_t count, double rho)
{
    long exponent;
    double log_count = log(mpz_get_d_2exp(&exponent, count));
    log_count += (double)exponent * G_LN2;
    return exp(log_count - log_product(1, n) - log_product(m + 1, 2 * m + 1) + log_product(1, m) -
               m * log(n) + (n + m + 1) * log(rho));
}

double complex *btf_growth_roots(int m)
{
    /* In the upper half-plane, root k solves Σ log(b + i) = log(right side) + 2πik. */
    double complex *roots = BTF_NEW(double complex, m + 1);
    double target = log_product(m + 2, 2 * m + 2);
    roots[0] = m + 2;
    roots[m] = -2 * m - 2;
    for (int k = 1, found = 1; 2 * k < m + 1; k++) {
        double complex b = (1.5 * m + 2) * cexp(CMPLX(0, 2 * G_PI * k / (m + 1))) - m / 2.0;
        double complex change = 1;
        for (int step = 0; step < NEWTON_STEPS && cabs(change) > 1e-13 * m; step++) {
            double complex value = -CMPLX(target, 2 * G_PI * k), slope = 0;
            for (int i = 0; i <= m; i++) {
                value += clog(b + i);
                slope += 1 / (b + i);
            }
            change = value / slope;
            b -= change;
        }
        roots[found++] = b;
        roots[found++] = conj(b);
    }
    return roots;
}

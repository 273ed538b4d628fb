#include "count/growth.h"

#include <math.h>

enum { LANES = 8, MOST_DIGITS = 12, NEWTON_STEPS = 60 };

char *btf_estimate_text(BtfEstimate estimate)
{
    char low[G_ASCII_DTOSTR_BUF_SIZE], high[G_ASCII_DTOSTR_BUF_SIZE], format[16];
    for (int digits = MOST_DIGITS; digits >= 2 && estimate.low > 0; digits--) {
        g_snprintf(format, sizeof format, "%%#.%dg", digits);
        g_ascii_formatd(low, sizeof low, format, estimate.low);
        g_ascii_formatd(high, sizeof high, format, estimate.high);
        if (g_str_equal(low, high) && !strchr(low, 'e') && !g_str_has_suffix(low, "."))
            return g_strdup(low);
    }
    return NULL;
}

/* (n + 1) (n + 2) ... (n + count) */
static double rising(int n, int count)
{
    double product = 1;
    for (int i = 1; i <= count; i++)
        product *= n + i;
    return product;
}

/* Σ a[i] b[last - i]. Separate sums do not wait for each other. */
static double convolve(const double *a, const double *b, int last)
{
    double sums[LANES] = {0};
    int i = 0;
    for (; i + LANES <= last; i += LANES)
        for (int lane = 0; lane < LANES; lane++)
            sums[lane] += a[i + lane] * b[last - i - lane];
    for (; i <= last; i++)
        sums[0] += a[i] * b[last - i];
    for (int lane = 1; lane < LANES; lane++)
        sums[0] += sums[lane];
    return sums[0];
}

/* g[n] = h(n) scale^n / n! for n up to `terms`, with h(n) the histories of length n. */
static void scaled_counts(BtfOrder order, double scale, int terms, double *g)
{
    g_autofree double *left = BTF_NEW(double, terms), *right = BTF_NEW(double, terms);
    for (int n = 0; n <= terms; n++) {
        int rest = n - order.order;
        if (rest < 0) {
            g[n] = n == 0 ? 1 : g[n - 1] * scale / n;
            continue;
        }
        left[rest] = g[rest + order.kept[BTF_LEFT]] * rising(rest, order.kept[BTF_LEFT]);
        right[rest] = g[rest + order.kept[BTF_RIGHT]] * rising(rest, order.kept[BTF_RIGHT]);
        g[n] = scale * convolve(left, right, rest) / rising(rest, order.order);
    }
}

/* h(n)/n! behaves like a multiple of ρ^-n at every order, so the estimate is (n + 1) h(n) / h(n +
   1). Shorter runs find a scale near ρ, which keeps a longer one within the range of a double. */
static void find_ratios(BtfOrder order, int terms, double *ratios)
{
    g_autofree double *g = BTF_NEW(double, terms + 1);
    double scale = 1;
    for (int length = order.order; length < terms / 2; length *= 2) {
        scaled_counts(order, scale, length, g);
        scale /= pow(g[length], 1.0 / length);
    }
    scaled_counts(order, scale, terms, g);
    for (int n = 0; n < terms; n++)
        ratios[n] = scale * g[n] / g[n + 1];
}

/* log (first (first + 1) ... last) */
static double log_product(int first, int last)
{
    double sum = 0;
    for (int i = first; i <= last; i++)
        sum += log(i);
    return sum;
}

bool btf_growth_can_settle(BtfOrder order)
{
    int m = btf_order_least(order);
    g_autofree double complex *roots = btf_growth_roots(m);
    return creal(roots[1]) < m + 1;
}

bool btf_growth_takes(int terms, GError **error)
{
    return (terms >= 4 && terms <= BTF_MAX_GROWTH_TERMS) ||
           btf_past_limit(error, "estimating ρ takes an n from 4 to the limit of %d",
                          BTF_MAX_GROWTH_TERMS);
}

BtfGrowth btf_growth(BtfOrder order, int terms, double *ratios)
{
    if (!btf_growth_can_settle(order))
        return (BtfGrowth){0};
    g_autofree double *own = ratios ? NULL : BTF_NEW(double, terms);
    ratios = ratios ? ratios : own;
    find_ratios(order, terms, ratios);
    BtfEstimate rho = {HUGE_VAL, 0};
    for (int n = terms / 4; n < terms; n++)
        rho = (BtfEstimate){MIN(rho.low, ratios[n]), MAX(rho.high, ratios[n])};
    double width = MAX(rho.high - rho.low, rho.high * 1e-14);
    rho = (BtfEstimate){rho.low - width, rho.high + width};

    int m = btf_order_least(order);
    g_autofree char *digits = btf_estimate_text(rho);
    double scale = log_product(m + 1, 2 * m + 1);
    return (BtfGrowth){
        digits && terms >= 8 * order.order,
        rho,
        {1 / rho.high, 1 / rho.low},
        {exp(scale - (m + 1) * log(rho.high)), exp(scale - (m + 1) * log(rho.low))},
    };
}

double btf_growth_fit(int m, int n, const mpz_t count, double rho)
{
    return exp(btf_mpz_log(count) - log_product(1, n) - log_product(m + 1, 2 * m + 1) +
               log_product(1, m) - m * log(n) + (n + m + 1) * log(rho));
}

double complex *btf_growth_roots(int m)
{
    /* In the upper half-plane, root k solves Σ log(b + i) = log(right side) + 2πik. */
    double complex *roots = BTF_NEW(double complex, m + 1);
    double target = log_product(m + 2, 2 * m + 2);
    roots[0] = m + 2;
    roots[m] = -2 * m - 2;
    for (int k = 1, found = 1; 2 * k < m + 1; k++) {
        double complex turn = 2 * G_PI * k * (double complex)I;
        double complex b = (1.5 * m + 2) * cexp(turn / (m + 1)) - m / 2.0;
        double complex change = 1;
        for (int step = 0; step < NEWTON_STEPS && cabs(change) > 1e-13 * m; step++) {
            double complex value = -target - turn, slope = 0;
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

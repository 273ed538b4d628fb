#include "count/growth.h"

#include <math.h>

enum { LANES = 8, MOST_DIGITS = 12, NEWTON_STEPS = 60, LEAST_TERMS_AN_ORDER = 8 };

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

/* (n + 1) (n + 2) ... (n + count), which can pass the range of a double. */
static long double rising(int n, int count)
{
    long double product = 1;
    for (int i = 1; i <= count; i++)
        product *= n + i;
    return product;
}

/* Σ a[i] b[last - i] over i < count. Separate sums do not wait for each other. */
static double convolve(const double *a, const double *b, int last, int count)
{
    double sums[LANES] = {0};
    int i = 0;
    for (; i + LANES <= count; i += LANES)
        for (int lane = 0; lane < LANES; lane++)
            sums[lane] += a[i + lane] * b[last - i - lane];
    for (; i < count; i++)
        sums[0] += a[i] * b[last - i];
    for (int lane = 1; lane < LANES; lane++)
        sums[0] += sums[lane];
    return sums[0];
}

/* Σ a[i] a[last - i], from half of the products. */
static double square(const double *a, int last)
{
    double middle = last % 2 == 0 ? a[last / 2] * a[last / 2] : 0;
    return 2 * convolve(a, a, last, (last + 1) / 2) + middle;
}

/* The factors of the convolution grow like n^m. On passing LARGE they are all divided by SHRINK.
   Those then below NEGLIGIBLE no longer count, and would slow the sums as denormal numbers. */
#define LARGE 0x1p300
#define SHRINK 0x1p200
#define NEGLIGIBLE 0x1p-400

static void shrink(double *factors, int count)
{
    for (int i = 0; i < count; i++)
        factors[i] = factors[i] < NEGLIGIBLE * SHRINK ? 0 : factors[i] / SHRINK;
}

double *btf_growth_scaled_counts(BtfOrder order, double rho, int terms)
{
    double *scaled = BTF_NEW(double, terms + 1);
    g_autofree double *left = BTF_NEW(double, terms), *right = BTF_NEW(double, terms);
    int kept_left = order.kept[BTF_LEFT], kept_right = order.kept[BTF_RIGHT];
    long double unit = powl(rho, kept_left);
    scaled[0] = 1;
    for (int n = 1; n <= terms; n++) {
        int rest = n - order.order;
        if (rest < 0) {
            scaled[n] = scaled[n - 1] * rho / n;
            continue;
        }
        left[rest] = (double)(scaled[rest + kept_left] * rising(rest, kept_left) / unit);
        right[rest] = (double)(scaled[rest + kept_right] * rising(rest, kept_right) / unit);
        if (left[rest] > LARGE) {
            shrink(left, rest + 1);
            shrink(right, rest + 1);
            unit *= SHRINK;
        }
        double sum =
            btf_order_is_odd(order) ? square(left, rest) : convolve(left, right, rest, rest + 1);
        scaled[n] = (double)(unit * unit * sum * rho / rising(rest, order.order));
    }
    return scaled;
}

double btf_growth_ratio(const double *scaled, double rho, int n)
{
    return rho * scaled[n] / scaled[n + 1];
}

BtfEstimate btf_growth_ratio_estimate(BtfOrder order, double rho, int terms)
{
    if (terms < LEAST_TERMS_AN_ORDER * order.order)
        return (BtfEstimate){0, 0};
    g_autofree double *scaled = btf_growth_scaled_counts(order, rho, terms);
    BtfEstimate range = {HUGE_VAL, 0};
    for (int n = terms / 4; n < terms; n++) {
        double ratio = btf_growth_ratio(scaled, rho, n);
        range = (BtfEstimate){MIN(range.low, ratio), MAX(range.high, ratio)};
    }
    double width = MAX(range.high - range.low, range.high * 1e-14);
    return (BtfEstimate){range.low - width, range.high + width};
}

/* log (first (first + 1) ... last) */
static double log_product(int first, int last)
{
    double sum = 0;
    for (int i = first; i <= last; i++)
        sum += log(i);
    return sum;
}

double btf_growth_swing_exponent(int m)
{
    g_autofree double complex *roots = btf_growth_roots(m);
    return creal(roots[1]) - (m + 1);
}

bool btf_growth_pole_is_stable(BtfOrder order)
{
    return btf_growth_swing_exponent(btf_order_least(order)) < 0;
}

bool btf_growth_takes(int terms, GError **error)
{
    return (terms >= 4 && terms <= BTF_MAX_GROWTH_TERMS) ||
           btf_past_limit(error, "estimating ρ takes an n from 4 to the limit of %d",
                          BTF_MAX_GROWTH_TERMS);
}

bool btf_growth_fits(const BtfOrder *orders, int count, int terms, BtfBudget budget, GError **error)
{
    const double seconds_a_product = 0.6e-9;
    BtfCost cost = {.bytes = 3.0 * sizeof(double) * terms};
    for (int i = 0; i < count; i++) {
        if (orders[i].order > BTF_MAX_BLOWUP_ORDER)
            continue;
        double products = (double)terms * terms / (btf_order_is_odd(orders[i]) ? 4 : 2);
        cost.states += orders[i].order + terms;
        cost.seconds += btf_blowup_seconds(orders[i]) + seconds_a_product * products;
    }
    return btf_budget_allows(budget, cost, "computing ρ", error);
}

static double constant_for(int m, double rho)
{
    return (double)(rising(m, m + 1) / powl(rho, m + 1));
}

BtfGrowth btf_growth(BtfOrder order)
{
    if (order.order > BTF_MAX_BLOWUP_ORDER)
        return (BtfGrowth){0};
    int m = btf_order_least(order);
    BtfEstimate rho = btf_blowup_point(order);
    return (BtfGrowth){
        .known = true,
        .has_c = btf_order_is_odd(order) && btf_growth_pole_is_stable(order),
        .rho = rho,
        .inverse = {1 / rho.high, 1 / rho.low},
        .c = {constant_for(m, rho.high), constant_for(m, rho.low)},
    };
}

double btf_growth_pole_fit(int m, int n, const double *scaled, double rho)
{
    return (double)(scaled[n + m] * rho * rising(0, m) / rising(m, m + 1));
}

double btf_growth_fit(int m, int n, const double *scaled, double rho)
{
    return (double)(btf_growth_pole_fit(m, n, scaled, rho) * rising(n, m) / powl(n, m));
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

/* The plots of Section 4. */
#include "count/growth.h"
#include "count/histories.h"
#include "figures/figures.h"
#include "panels/plot.h"

#include <math.h>

enum {
    DEFAULT_LENGTH = 100,
    POLE_FROM_M = 10, /* from here on the formula's n^m hides the fit at any useful length */
    POINTS_A_DECADE = 1000,
    RATIOS_AN_ORDER = 12, /* the lengths at which an estimate of ρ is shown by default */
};

static int length_or(const BtfParameters *parameters, int otherwise)
{
    return parameters->n ? parameters->n : otherwise;
}

static bool fits_budget(BtfDrawing *drawing, const BtfParameters *parameters, int terms)
{
    return btf_growth_fits(parameters->orders, parameters->order_count, terms, parameters->budget,
                           &drawing->log->error);
}

/* Why the formula is not there for one of the orders, or NULL if it is there for all. */
static const char *formula_obstacle(const BtfParameters *parameters)
{
    for (int i = 0; i < parameters->order_count; i++) {
        BtfOrder order = parameters->orders[i];
        if (!btf_order_is_odd(order))
            return "the conjectured formula is for odd orders";
        if (order.order > BTF_MAX_BLOWUP_ORDER)
            return "ρ is not computed at so high an order";
        if (parameters->n && parameters->n <= btf_order_least(order))
            return "the formula starts past this length";
    }
    return NULL;
}

static void plot_counts(BtfDrawing *drawing, const BtfParameters *parameters)
{
    int n = length_or(parameters, DEFAULT_LENGTH);
    g_auto(BtfPlot) plot =
        btf_plot_new("length $n$", "$\\mathrm{log}_{10}$ of the number of histories");
    for (int i = 0; i < parameters->order_count && !drawing->log->error; i++) {
        BtfOrder order = parameters->orders[i];
        g_autoptr(BtfIntegers) counts =
            btf_histories_counts(order, n, parameters->budget, &drawing->log->error);
        g_autofree char *label =
            parameters->by_m ? btf_order_markup(order) : g_strdup_printf("order %d", order.order);
        btf_plot_series(&plot, BTF_CURVE, i, label);
        for (int length = 1; counts && length <= n; length++)
            btf_plot_point(&plot, length, btf_mpz_log(counts->at[length]) / G_LN10);
    }
    btf_drawing_add_plot(drawing, &plot);
}

/* The first ratios can be huge, and would flatten the rest. So the curve starts after the last one
   above a ceiling, or half way at the latest. */
static void add_formula_fit(BtfPlot *plot, int m, const double *scaled, double rho, int last)
{
    const double ceiling = 3;
    int first = (last + 1) / 2;
    while (first > 1 && btf_growth_fit(m, first - 1, scaled, rho) < ceiling)
        first--;
    for (int n = first; n <= last; n++)
        btf_plot_point(plot, n, btf_growth_fit(m, n, scaled, rho));
}

/* The fit swings with a fixed period in log n, so the points are spaced evenly in that. */
static void add_pole_fit(BtfPlot *plot, int m, const double *scaled, double rho, int first,
                         int last)
{
    double growth = pow(10, 1.0 / POINTS_A_DECADE);
    for (int n = first; n < last; n = MAX(n + 1, (int)(n * growth)))
        btf_plot_point(plot, log10(n), btf_growth_pole_fit(m, n, scaled, rho));
    btf_plot_point(plot, log10(last), btf_growth_pole_fit(m, last, scaled, rho));
}

/* Whether the roots let the swings shrink or grow less than threefold from `first` to `last`. The
   peaks may then well go the other way. */
static bool hides_trend(int m, int first, int last)
{
    return fabs(btf_growth_swing_exponent(m)) * log((double)last / first) < log(3);
}

/* The formula's n^m alone lifts the ratio by about m (m + 1) / 2n. This keeps that to a tenth, so
   that a curve which tends to 1 does not seem to level off above it. */
static int length_for_formula(int m)
{
    return DEFAULT_LENGTH * (int)ceil(5.0 * m * (m + 1) / DEFAULT_LENGTH);
}

static void plot_fit(BtfDrawing *drawing, const BtfParameters *parameters)
{
    int highest_m = 0;
    for (int i = 0; i < parameters->order_count; i++)
        highest_m = MAX(highest_m, btf_order_least(parameters->orders[i]));
    bool to_pole = highest_m >= POLE_FROM_M;
    int n = length_or(parameters, to_pole ? BTF_GROWTH_TERMS : length_for_formula(highest_m));
    if (n > BTF_MAX_GROWTH_TERMS) {
        g_set_error(&drawing->log->error, BTF_ERROR, BTF_ERROR_LIMIT,
                    "this plot takes an n up to the limit of %d", BTF_MAX_GROWTH_TERMS);
        return;
    }
    if (!fits_budget(drawing, parameters, n))
        return;
    g_auto(BtfPlot) plot =
        to_pole ? btf_plot_new("$\\mathrm{log}_{10}$ of the vertices $n$ of the reduced tree",
                               "$h_n$ / conjectured pole")
                : btf_plot_new("vertices $n$ of the reduced tree", "$h_n$ / conjectured formula");
    /* The trees with fewer vertices have hardly branched. */
    int first = CLAMP((n - highest_m) / 2, 1, 2 * highest_m);
    btf_plot_series(&plot, BTF_DASHED, BTF_NONE, NULL);
    btf_plot_point(&plot, to_pole ? log10(first) : 0, 1);
    btf_plot_point(&plot, to_pole ? log10(n) : n, 1);
    for (int i = 0; i < parameters->order_count; i++) {
        BtfOrder order = parameters->orders[i];
        int m = btf_order_least(order);
        double rho = btf_estimate_middle(btf_blowup_point(order));
        g_autofree double *scaled = btf_growth_scaled_counts(order, rho, n);
        g_autofree char *label = btf_order_markup(order);
        btf_plot_series(&plot, BTF_CURVE, i, label);
        if (to_pole)
            add_pole_fit(&plot, m, scaled, rho, first, n - m);
        else
            add_formula_fit(&plot, m, scaled, rho, n - m);
        if (to_pole && hides_trend(m, first, n - m))
            btf_note(drawing->log->notes,
                     "at m = %d these lengths are too short to show whether the swings die away",
                     m);
    }
    btf_drawing_add_plot(drawing, &plot);
}

void btf_plot_histories(BtfDrawing *drawing, const BtfParameters *parameters)
{
    if (btf_drawing_repeat_plot(drawing))
        return;
    const char *obstacle = formula_obstacle(parameters);
    if (obstacle) {
        btf_note(drawing->log->notes, "%s, so the counts themselves are plotted", obstacle);
        plot_counts(drawing, parameters);
    } else {
        plot_fit(drawing, parameters);
    }
}

static void plot_convergence(BtfDrawing *drawing, const BtfParameters *parameters)
{
    BtfOrder order = parameters->orders[0];
    int terms = length_or(parameters, RATIOS_AN_ORDER * order.order + 1);
    if (!fits_budget(drawing, parameters, terms))
        return;
    BtfEstimate bounds = btf_blowup_point(order);
    double rho = btf_estimate_middle(bounds);
    g_autofree double *scaled = btf_growth_scaled_counts(order, rho, terms);
    g_auto(BtfPlot) plot = btf_plot_new("length $n$", "estimate of $\\rho$");
    g_autofree char *name = btf_order_markup(order), *digits = btf_estimate_text(bounds);
    g_autofree char *label = g_strconcat("from lengths $n$ and $n+1$, ", name, NULL);
    btf_plot_series(&plot, BTF_CURVE, 0, label);
    for (int n = 1; n < terms; n++)
        btf_plot_point(&plot, n, btf_growth_ratio(scaled, rho, n));
    g_autofree char *limit = g_strdup_printf("$\\rho\\approx %s$", digits);
    btf_plot_series(&plot, BTF_DASHED, BTF_NONE, limit);
    btf_plot_point(&plot, 0, rho);
    btf_plot_point(&plot, terms - 1, rho);
    btf_drawing_add_plot(drawing, &plot);
}

static void plot_rho_by_order(BtfDrawing *drawing, const BtfParameters *parameters)
{
    if (!fits_budget(drawing, parameters, 0))
        return;
    drawing->ignored |= BTF_TAKES_N;
    bool by_m = parameters->by_m;
    g_auto(BtfPlot) plot = btf_plot_new(by_m ? "$m$" : "order $D$", by_m ? "$\\rho_m$" : "$\\rho$");
    btf_plot_series(&plot, BTF_MARKERS, 0, NULL);
    for (int i = 0; i < parameters->order_count; i++) {
        BtfOrder order = parameters->orders[i];
        BtfGrowth growth = btf_growth(order);
        if (growth.known)
            btf_plot_point(&plot, by_m ? btf_order_least(order) : order.order,
                           btf_estimate_middle(growth.rho));
        else
            btf_note(drawing->log->notes, "orders past the limit of %d for ρ are left out",
                     BTF_MAX_BLOWUP_ORDER);
    }
    btf_drawing_add_plot(drawing, &plot);
}

void btf_plot_growth(BtfDrawing *drawing, const BtfParameters *parameters)
{
    if (btf_drawing_repeat_plot(drawing))
        return;
    if (parameters->n && !btf_growth_takes(parameters->n, &drawing->log->error))
        return;
    /* The orders rise, so none has a ρ if the first has none. */
    if (parameters->orders[0].order > BTF_MAX_BLOWUP_ORDER)
        g_set_error(&drawing->log->error, BTF_ERROR, BTF_ERROR_LIMIT,
                    "ρ is computed up to the limit of order %d", BTF_MAX_BLOWUP_ORDER);
    else if (parameters->order_count == 1)
        plot_convergence(drawing, parameters);
    else
        plot_rho_by_order(drawing, parameters);
}

/* The plots of Section 4. */
#include "command/statistics.h"
#include "count/histories.h"
#include "figures/figures.h"
#include "figures/plot.h"

enum { MOST_SERIES = 12, MOST_ORDERS = 100, DEFAULT_LENGTH = 100 };

/* ρ for each order, or NULL if the formula is not there for one of them. */
static double *rhos_of(BtfCanvas *canvas, const GArray *orders, int n)
{
    g_autofree double *rho = BTF_NEW(double, orders->len);
    for (int i = 0; i < BTF_LEN(orders); i++) {
        BtfOrder order = g_array_index(orders, BtfOrder, i);
        bool odd = btf_order_is_odd(order), short_history = n <= btf_order_least(order);
        BtfGrowth growth =
            odd && !short_history ? btf_growth(order, BTF_GROWTH_TERMS, NULL) : (BtfGrowth){0};
        if (!growth.settles) {
            btf_note(canvas->notes, "%s, so the counts themselves are plotted",
                     !odd            ? "the conjectured formula is for odd orders"
                     : short_history ? "the formula starts past -n"
                                     : "the estimate of ρ does not settle");
            return NULL;
        }
        rho[i] = (growth.rho.low + growth.rho.high) / 2;
    }
    return g_steal_pointer(&rho);
}

/* The first ratios can be huge, and would flatten the rest. So the curve starts after the last one
   above a ceiling, or half way at the latest. */
static void add_ratios(BtfPlot *plot, int m, const BtfIntegers *counts, double rho)
{
    const double ceiling = 3;
    int last = counts->count - 1 - m, first = (last + 1) / 2;
    while (first > 1 && btf_growth_fit(m, first - 1, counts->at[first - 1 + m], rho) < ceiling)
        first--;
    for (int n = first; n <= last; n++)
        btf_plot_point(plot, n, btf_growth_fit(m, n, counts->at[n + m], rho));
}

void btf_plot_histories(BtfCanvas *canvas)
{
    g_autoptr(GArray) orders = btf_statistics_orders(canvas->options, MOST_SERIES, &canvas->error);
    if (!orders)
        return;
    int n = btf_options_int(canvas->options, BTF_OPT_N, DEFAULT_LENGTH);
    g_autofree double *rho = rhos_of(canvas, orders, n);
    BtfPlot plot =
        rho ? btf_plot_new("vertices $n$ of the reduced tree", "$h_n$ / conjectured formula")
            : btf_plot_new("length $n$", "$\\mathrm{log}_{10}$ of the number of histories");
    if (rho) {
        btf_plot_series(&plot, BTF_DASHED, BTF_NONE, NULL);
        btf_plot_point(&plot, 0, 1);
        btf_plot_point(&plot, n, 1);
    }
    for (int i = 0; i < BTF_LEN(orders) && !canvas->error; i++) {
        BtfOrder order = g_array_index(orders, BtfOrder, i);
        g_autoptr(BtfIntegers) counts =
            btf_histories_counts(order, n, btf_options_budget(canvas->options), &canvas->error);
        g_autofree char *label = btf_order_markup(order);
        btf_plot_series(&plot, BTF_CURVE, i, label);
        if (counts && rho)
            add_ratios(&plot, btf_order_least(order), counts, rho[i]);
        for (int length = 1; counts && !rho && length <= n; length++)
            btf_plot_point(&plot, length, btf_mpz_log(counts->at[length]) / G_LN10);
    }
    btf_plot_finish(&plot, canvas);
}

static void plot_convergence(BtfCanvas *canvas, BtfOrder order, int terms)
{
    g_autofree double *ratios = BTF_NEW(double, terms);
    BtfGrowth growth = btf_growth(order, terms, ratios);
    int last =
        btf_options_has(canvas->options, BTF_OPT_N) ? terms - 1 : MIN(terms - 1, 12 * order.order);
    BtfPlot plot = btf_plot_new("length $n$", "estimate of $\\rho$");
    g_autofree char *name = btf_order_markup(order), *digits = btf_estimate_text(growth.rho);
    g_autofree char *label = g_strconcat("from lengths $n$ and $n+1$, ", name, NULL);
    btf_plot_series(&plot, BTF_CURVE, 0, label);
    for (int n = 1; n <= last; n++)
        btf_plot_point(&plot, n, ratios[n]);
    if (growth.settles) {
        g_autofree char *limit = g_strdup_printf("$\\rho\\approx %s$", digits);
        btf_plot_series(&plot, BTF_DASHED, BTF_NONE, limit);
        btf_plot_point(&plot, 0, growth.rho.low);
        btf_plot_point(&plot, last, growth.rho.low);
    } else {
        btf_note(canvas->notes, "the estimate of ρ does not settle");
    }
    btf_plot_finish(&plot, canvas);
}

void btf_plot_growth(BtfCanvas *canvas)
{
    g_autoptr(GArray) orders = btf_statistics_orders(canvas->options, MOST_ORDERS, &canvas->error);
    int terms = orders ? btf_statistics_terms(canvas->options, &canvas->error) : 0;
    if (terms == 0)
        return;
    if (orders->len == 1 && btf_growth_can_settle(g_array_index(orders, BtfOrder, 0))) {
        plot_convergence(canvas, g_array_index(orders, BtfOrder, 0), terms);
        return;
    }
    bool by_m = btf_options_has(canvas->options, BTF_OPT_M), any = false;
    BtfPlot plot = btf_plot_new(by_m ? "$m$" : "order $D$", by_m ? "$\\rho_m$" : "$\\rho$");
    btf_plot_series(&plot, BTF_MARKERS, 0, NULL);
    for (int i = 0; i < BTF_LEN(orders); i++) {
        BtfOrder order = g_array_index(orders, BtfOrder, i);
        BtfGrowth growth = btf_growth(order, terms, NULL);
        if (growth.settles)
            btf_plot_point(&plot, by_m ? btf_order_least(order) : order.order,
                           (growth.rho.low + growth.rho.high) / 2);
        else
            btf_note(canvas->notes,
                     "orders at which the estimate of ρ does not settle are left out");
        any = any || growth.settles;
    }
    if (!any)
        g_set_error(&canvas->error, BTF_ERROR, BTF_ERROR_INPUT,
                    "the estimate of ρ does not settle here, so there is nothing to plot");
    btf_plot_finish(&plot, canvas);
}

/* The plots of Section 4. */
#include "count/growth.h"
#include "count/histories.h"
#include "figures/figures.h"
#include "panels/plot.h"

enum { DEFAULT_LENGTH = 100 };

/* ρ for each order, or NULL if the formula is not there for one of them. */
static double *rhos_of(BtfDrawing *drawing, const BtfParameters *parameters, int n)
{
    g_autofree double *rho = BTF_NEW(double, parameters->order_count);
    for (int i = 0; i < parameters->order_count; i++) {
        BtfOrder order = parameters->orders[i];
        BtfGrowth growth = {0};
        const char *obstacle = "the estimate of ρ does not settle";
        if (!btf_order_is_odd(order))
            obstacle = "the conjectured formula is for odd orders";
        else if (n <= btf_order_least(order))
            obstacle = "the formula starts past this length";
        else
            growth = btf_growth(order, BTF_GROWTH_TERMS, NULL);
        if (!growth.settles) {
            btf_note(drawing->log->notes, "%s, so the counts themselves are plotted", obstacle);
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

void btf_plot_histories(BtfDrawing *drawing, const BtfParameters *parameters)
{
    if (btf_drawing_repeat_plot(drawing))
        return;
    int n = parameters->n ? parameters->n : DEFAULT_LENGTH;
    g_autofree double *rho = rhos_of(drawing, parameters, n);
    g_auto(BtfPlot) plot =
        rho ? btf_plot_new("vertices $n$ of the reduced tree", "$h_n$ / conjectured formula")
            : btf_plot_new("length $n$", "$\\mathrm{log}_{10}$ of the number of histories");
    if (rho) {
        btf_plot_series(&plot, BTF_DASHED, BTF_NONE, NULL);
        btf_plot_point(&plot, 0, 1);
        btf_plot_point(&plot, n, 1);
    }
    for (int i = 0; i < parameters->order_count && !drawing->log->error; i++) {
        BtfOrder order = parameters->orders[i];
        g_autoptr(BtfIntegers) counts =
            btf_histories_counts(order, n, parameters->budget, &drawing->log->error);
        g_autofree char *label = btf_order_markup(order);
        btf_plot_series(&plot, BTF_CURVE, i, label);
        if (counts && rho)
            add_ratios(&plot, btf_order_least(order), counts, rho[i]);
        for (int length = 1; counts && !rho && length <= n; length++)
            btf_plot_point(&plot, length, btf_mpz_log(counts->at[length]) / G_LN10);
    }
    btf_drawing_add_plot(drawing, &plot);
}

static void plot_convergence(BtfDrawing *drawing, const BtfParameters *parameters, BtfOrder order,
                             int terms)
{
    g_autofree double *ratios = BTF_NEW(double, terms);
    BtfGrowth growth = btf_growth(order, terms, ratios);
    int last = parameters->n ? terms - 1 : MIN(terms - 1, 12 * order.order);
    g_auto(BtfPlot) plot = btf_plot_new("length $n$", "estimate of $\\rho$");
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
        btf_note(drawing->log->notes, "the estimate of ρ does not settle");
    }
    btf_drawing_add_plot(drawing, &plot);
}

void btf_plot_growth(BtfDrawing *drawing, const BtfParameters *parameters)
{
    if (btf_drawing_repeat_plot(drawing))
        return;
    int terms = parameters->n ? parameters->n : BTF_GROWTH_TERMS;
    if (!btf_growth_takes(terms, &drawing->log->error))
        return;
    if (parameters->order_count == 1 && btf_growth_can_settle(parameters->orders[0])) {
        plot_convergence(drawing, parameters, parameters->orders[0], terms);
        return;
    }
    bool by_m = parameters->by_m, any = false;
    g_auto(BtfPlot) plot = btf_plot_new(by_m ? "$m$" : "order $D$", by_m ? "$\\rho_m$" : "$\\rho$");
    btf_plot_series(&plot, BTF_MARKERS, 0, NULL);
    for (int i = 0; i < parameters->order_count; i++) {
        BtfOrder order = parameters->orders[i];
        BtfGrowth growth = btf_growth(order, terms, NULL);
        if (growth.settles)
            btf_plot_point(&plot, by_m ? btf_order_least(order) : order.order,
                           (growth.rho.low + growth.rho.high) / 2);
        else
            btf_note(drawing->log->notes,
                     "orders at which the estimate of ρ does not settle are left out");
        any = any || growth.settles;
    }
    if (!any)
        g_set_error(&drawing->log->error, BTF_ERROR, BTF_ERROR_INPUT,
                    "the estimate of ρ does not settle here, so there is nothing to plot");
    btf_drawing_add_plot(drawing, &plot);
}

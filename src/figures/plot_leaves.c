/* The plots of Section 5. */
#include "count/leaves.h"
#include "figures/figures.h"
#include "panels/plot.h"

enum { CURVE_POINTS = 160, DEFAULT_KEYS = 60, LONGEST_FRACTION = 12 };

#define DEVIATIONS 4.2 /* on each side of the mean; bars further out would have no height */

static void add_normal_curve(BtfPlot *plot, double mean, double variance, double low, double high)
{
    btf_plot_series(plot, BTF_CURVE, 1, "normal curve");
    for (int i = 0; i <= CURVE_POINTS; i++) {
        double x = low + (high - low) * i / CURVE_POINTS;
        btf_plot_point(plot, x,
                       exp(-(x - mean) * (x - mean) / (2 * variance)) / sqrt(2 * G_PI * variance));
    }
}

static void plot_distribution(BtfDrawing *drawing, const BtfParameters *parameters, BtfOrder order,
                              int n, const BtfIntegers *ways, const int *seen)
{
    BTF_MPZ(total);
    BTF_MPQ(share);
    mpz_fac_ui(total, (unsigned)n);
    g_autofree double *probability = BTF_NEW(double, ways->count);
    double mean = 0, variance = 0;
    for (int leaves = 0; leaves < ways->count; leaves++) {
        btf_mpq_set_ratio(share, ways->at[leaves], total);
        probability[leaves] = mpq_get_d(share);
        mean += leaves * probability[leaves];
    }
    for (int leaves = 0; leaves < ways->count; leaves++)
        variance += (leaves - mean) * (leaves - mean) * probability[leaves];
    double reach = MAX(DEVIATIONS * sqrt(variance), 1.5), low = MAX(mean - reach, 0),
           high = mean + reach;
    int first = (int)ceil(low), last = MIN((int)high, ways->count - 1);

    g_autofree char *title = g_strdup_printf("leaves $k$ after %d keys, order %d", n, order.order);
    g_autofree char *height = g_strdup_printf("$\\mathrm{P}(L_{%d}=k)$", n);
    g_auto(BtfPlot) plot = btf_plot_new(title, height);
    btf_plot_series(&plot, BTF_BARS, 0, "exact");
    for (int leaves = first; leaves <= last; leaves++)
        if (probability[leaves] > 0)
            btf_plot_point(&plot, leaves, probability[leaves]);
    if (btf_order_is_odd(order) && variance > 0)
        add_normal_curve(&plot, mean, variance, low, high);
    int trials = parameters->trials;
    g_autofree char *label = g_strdup_printf("%d random tree%s", trials, btf_plural(trials));
    if (seen)
        btf_plot_series(&plot, BTF_MARKERS, BTF_NONE, label);
    for (int leaves = 1; seen && leaves <= n; leaves++)
        if (seen[leaves])
            btf_plot_point(&plot, leaves, (double)seen[leaves] / trials);
    btf_drawing_add_plot(drawing, &plot);
}

void btf_plot_leaves(BtfDrawing *drawing, const BtfParameters *parameters)
{
    if (btf_drawing_repeat_plot(drawing))
        return;
    BtfOrder order = parameters->orders[0];
    int n = parameters->n ? parameters->n : BTF_DEFAULT_LEAVES_KEYS;
    g_autoptr(BtfIntegers) ways =
        btf_leaves_distribution(order, n, parameters->budget, &drawing->log->error);
    g_autofree int *seen = NULL;
    if (!ways)
        return;
    if (parameters->trials) {
        if (!btf_leaves_can_simulate(n, parameters->trials, parameters->budget,
                                     &drawing->log->error))
            return;
        BtfRandom random = parameters->simulation;
        seen = btf_leaves_simulate(order, n, parameters->trials, &random);
    }
    plot_distribution(drawing, parameters, order, n, ways, seen);
}

static void add_means(BtfDrawing *drawing, const BtfParameters *parameters, BtfPlot *plot,
                      BtfOrder order, int colour, int n)
{
    BTF_MPQ(mean);
    BTF_MPQ(other);
    g_autofree double *means = BTF_NEW(double, n + 1);
    if (!btf_leaves_moments(mean, other, means, order, n, parameters->budget, &drawing->log->error))
        return;
    btf_leaves_constant(mean, other, order);
    btf_plot_series(plot, BTF_DASHED, colour, NULL);
    btf_plot_point(plot, 0, mpq_get_d(mean));
    btf_plot_point(plot, n, mpq_get_d(mean));

    char decimal[G_ASCII_DTOSTR_BUF_SIZE];
    g_autofree char *name = btf_order_markup(order), *fraction = btf_mpq_text(mean);
    bool exact = strlen(fraction) <= LONGEST_FRACTION;
    g_autofree char *label = g_strdup_printf(
        "%s, limit $%s%s$", name, exact ? "" : "\\approx ",
        exact ? fraction : g_ascii_formatd(decimal, sizeof decimal, "%.4g", mpq_get_d(mean)));
    btf_plot_series(plot, BTF_CURVE, colour, label);
    for (int keys = MIN(order.order - 1, MAX(1, n - 1)); keys <= n; keys++)
        btf_plot_point(plot, keys, means[keys] / keys);
}

void btf_plot_constants(BtfDrawing *drawing, const BtfParameters *parameters)
{
    if (btf_drawing_repeat_plot(drawing))
        return;
    int highest = parameters->orders[parameters->order_count - 1].order;
    int n = parameters->n ? parameters->n : MAX(DEFAULT_KEYS, 8 * highest);
    g_auto(BtfPlot) plot = btf_plot_new("keys $n$", "$\\mathrm{E}(L_n)/n$");
    for (int i = 0; i < parameters->order_count && !drawing->log->error; i++)
        add_means(drawing, parameters, &plot, parameters->orders[i], i, n);
    btf_drawing_add_plot(drawing, &plot);
}

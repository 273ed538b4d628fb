/* The tables of Sections 4 and 5. Each fills a table and, beside it, the members of a JSON object.
 */
#include "base/format.h"
#include "base/json.h"
#include "base/limits.h"
#include "base/progress.h"
#include "command/report/probabilities.h"
#include "command/report/table.h"
#include "command/statistics.h"
#include "count/histories.h"
#include "count/leaves.h"

#include <math.h>

enum { STATS_FORMAT = 1, DEFAULT_LENGTH = 20, MOST_ROOTS_SHOWN = 3, ROOT_DECIMALS = 9 };

/* Past this the distribution is left out unless the user sets a budget. */
#define QUICK_SECONDS 3
#define MOST_DISTRIBUTED_KEYS 3000

const char *const btf_statistics[] = {"histories", "growth",        "leaves",
                                      "constants", "probabilities", NULL};

typedef struct {
    BtfOptions *options;
    BtfNotes *notes;
    const BtfOrder *order;
    int orders;
    BtfTable *table;
    BtfJson *json;
} Stats;

static bool histories(const Stats *stats, GError **error)
{
    int n = btf_options_int(stats->options, BTF_OPT_N, DEFAULT_LENGTH),
        m = btf_order_least(*stats->order);
    g_autoptr(BtfIntegers) counts =
        btf_histories_counts(*stats->order, n, btf_options_budget(stats->options), error);
    if (!counts)
        return false;
    bool odd = btf_order_is_odd(*stats->order);
    btf_table_column(stats->table, "length", "length", "length");
    if (odd) {
        btf_table_column(stats->table, "reduced_n", "paper's n", "$n$");
        btf_printf(stats->table->remarks,
                   "The paper's h_n counts reduced trees: the histories of length n + %d.\n", m);
    }
    btf_table_column(stats->table, "histories", "histories", odd ? "$h_n$" : "histories");
    btf_json_int(stats->json, "order", stats->order->order);
    btf_json_open_array(stats->json, "counts");
    for (int length = 1; length <= n; length++) {
        char *count = btf_mpz_text(counts->at[length]);
        btf_json_string(stats->json, NULL, count);
        btf_table_int(stats->table, length);
        if (odd)
            btf_table_take(stats->table, length >= m ? g_strdup_printf("%d", length - m) : NULL);
        btf_table_take(stats->table, count);
    }
    btf_json_close_array(stats->json);
    return true;
}

/* Starts a row of the table, and opens its object in the JSON. Only an odd order has an m. */
static void start_row(const Stats *stats, int i)
{
    BtfOrder order = stats->order[i];
    btf_json_new_line(stats->json, 1);
    btf_json_open_object(stats->json, NULL);
    if (btf_order_is_odd(order)) {
        btf_json_int(stats->json, "m", btf_order_least(order));
        btf_table_int(stats->table, btf_order_least(order));
    } else {
        btf_json_null(stats->json, "m");
        btf_table_take(stats->table, NULL);
    }
    btf_json_int(stats->json, "order", order.order);
    btf_table_int(stats->table, order.order);
}

static void add_order_columns(BtfTable *table)
{
    btf_table_column(table, "m", "m", "$m$");
    btf_table_column(table, "order", "order", "order");
}

static void add_estimate(const Stats *stats, const char *name, BtfEstimate estimate, bool known)
{
    char *digits = known ? btf_estimate_text(estimate) : NULL;
    if (digits)
        btf_json_digits(stats->json, name, digits);
    else
        btf_json_null(stats->json, name);
    btf_table_take(stats->table, digits);
}

/* `terms` is 0 unless the estimate from ratios of counts was asked for. */
static void add_growth_row(const Stats *stats, int i, int terms)
{
    BtfOrder order = stats->order[i];
    BtfGrowth found = btf_growth(order);
    start_row(stats, i);
    add_estimate(stats, "rho", found.rho, found.known);
    add_estimate(stats, "inverse_rho", found.inverse, found.known);
    add_estimate(stats, "c", found.c, found.has_c);
    btf_json_bool(stats->json, "settles", found.known);
    if (terms > 0) {
        BtfEstimate estimate = {0, 0};
        if (found.known)
            estimate = btf_growth_ratio_estimate(order, btf_estimate_middle(found.rho), terms);
        add_estimate(stats, "ratio_estimate", estimate, found.known);
    }
    btf_json_close_object(stats->json);
}

/* What the column c is, and why a row has none. */
static void add_constant_remarks(const Stats *stats)
{
    bool stable = false, unstable = false, even = false;
    for (int i = 0; i < stats->orders && stats->order[i].order <= BTF_MAX_BLOWUP_ORDER; i++) {
        if (!btf_order_is_odd(stats->order[i]))
            even = true;
        else if (btf_growth_pole_is_stable(stats->order[i]))
            stable = true;
        else
            unstable = true;
    }
    GString *remarks = stats->table->remarks;
    if (stable)
        btf_printf(remarks,
                   "c is the constant of Conjecture 10, which is proved for m = 1 only.\n");
    if (unstable)
        btf_printf(remarks, "c is left out where a disturbance would outgrow the conjectured pole: "
                            "evidence against it, no proof.\n");
    if (even)
        btf_printf(remarks, "An even order has no c, as the conjecture is for odd ones.\n");
}

/* The orders rise. */
static void add_growth_remarks(const Stats *stats, int terms)
{
    if (stats->order[stats->orders - 1].order > BTF_MAX_BLOWUP_ORDER)
        btf_note(stats->notes, "ρ is computed up to the limit of order %d", BTF_MAX_BLOWUP_ORDER);
    if (stats->order[0].order > BTF_MAX_BLOWUP_ORDER)
        return;
    GString *remarks = stats->table->remarks;
    btf_printf(remarks, "These are the digits on which two integrations to the blow-up agree; "
                        "they are not proved.\n");
    if (terms > 0)
        btf_printf(remarks,
                   "The ratios of counts give the digits that hold from length %d to %d.\n",
                   terms / 4, terms);
    add_constant_remarks(stats);
}

static bool growth(const Stats *stats, GError **error)
{
    int terms = btf_options_int(stats->options, BTF_OPT_N, 0);
    if (btf_options_has(stats->options, BTF_OPT_N) && !btf_growth_takes(terms, error))
        return false;
    if (!btf_growth_fits(stats->order, stats->orders, terms, btf_options_budget(stats->options),
                         error))
        return false;
    add_order_columns(stats->table);
    btf_table_column(stats->table, "rho", "ρ", "$\\rho$");
    btf_table_column(stats->table, "inverse_rho", "1/ρ", "$1/\\rho$");
    btf_table_column(stats->table, "c", "c", "$c$");
    if (terms > 0)
        btf_table_column(stats->table, "ratio_estimate", "ρ from ratios", "$\\rho$ from ratios");
    btf_json_open_array(stats->json, "rows");
    for (int i = 0; i < stats->orders; i++) {
        add_growth_row(stats, i, terms);
        btf_progress_report(i + 1, stats->orders);
    }
    btf_json_close_array(stats->json);
    add_growth_remarks(stats, terms);
    return true;
}

static void add_moment(const Stats *stats, const char *name, const mpq_t value)
{
    g_autofree char *fraction = btf_mpq_text(value), *decimal = btf_real_text(mpq_get_d(value));
    btf_json_string(stats->json, name, fraction);
    btf_printf(stats->table->remarks, "%s: %s ≈ %s\n", name, fraction, decimal);
}

/* Whether a number of leaves has a row. `ways` or `seen` may be NULL, but not both. */
static bool occurs(int leaves, const BtfIntegers *ways, const int *seen)
{
    if (ways)
        return leaves < ways->count && mpz_sgn(ways->at[leaves]) != 0;
    return seen && seen[leaves] > 0;
}

static void add_simulated_json(BtfJson *json, const BtfIntegers *ways, int n, const int *seen)
{
    btf_json_new_line(json, 1);
    btf_json_open_object(json, "simulated");
    for (int leaves = 1; leaves <= n; leaves++)
        if (occurs(leaves, ways, seen))
            btf_json_int(json, btf_number(leaves).text, seen[leaves]);
    btf_json_close_object(json);
}

static void add_distribution(const Stats *stats, const BtfIntegers *ways, int n, const int *seen)
{
    BTF_MPZ(total);
    BTF_MPQ(share);
    mpz_fac_ui(total, (unsigned)n);
    btf_table_column(stats->table, "leaves", "leaves", "leaves");
    if (ways)
        btf_table_column(stats->table, "decimal", "probability", "probability");
    if (seen)
        btf_table_column(stats->table, "simulated", "simulated", "simulated");
    if (ways)
        btf_table_column(stats->table, "probability", "exactly", "exactly");
    if (ways)
        btf_json_open_object(stats->json, "distribution");
    for (int leaves = 1; leaves <= n; leaves++) {
        if (!occurs(leaves, ways, seen))
            continue;
        btf_table_int(stats->table, leaves);
        if (ways) {
            btf_mpq_set_ratio(share, ways->at[leaves], total);
            btf_table_real(stats->table, mpq_get_d(share));
        }
        if (seen) {
            btf_table_real(stats->table, (double)seen[leaves] /
                                             btf_options_int(stats->options, BTF_OPT_SIMULATE, 1));
        }
        if (ways) {
            char *fraction = btf_mpq_text(share);
            btf_json_new_line(stats->json, 1);
            btf_json_string(stats->json, btf_number(leaves).text, fraction);
            btf_table_take(stats->table, fraction);
        }
    }
    if (ways)
        btf_json_close_object(stats->json);
    if (seen)
        add_simulated_json(stats->json, ways, n, seen);
}

/* NULL, with a note, if it is large and the user has set no budget for it. */
static BtfIntegers *distribution_if_quick(const Stats *stats, int n)
{
    if (btf_options_flag(stats->options, BTF_OPT_MOMENTS))
        return NULL;
    BtfBudget budget = btf_options_budget(stats->options);
    if (!btf_options_has(stats->options, BTF_OPT_MAX_SECONDS))
        budget.seconds = n > MOST_DISTRIBUTED_KEYS ? 0 : QUICK_SECONDS;
    BtfIntegers *ways = btf_leaves_distribution(*stats->order, n, budget, NULL);
    if (!ways)
        btf_note(stats->notes, "the distribution is large, so only the mean and variance are "
                               "given; a higher --max-seconds asks for it");
    return ways;
}

static bool leaves(const Stats *stats, GError **error)
{
    int n = btf_options_int(stats->options, BTF_OPT_N, BTF_DEFAULT_LEAVES_KEYS);
    BTF_MPQ(mean);
    BTF_MPQ(variance);
    g_autofree int *seen = NULL;
    if (!btf_leaves_moments(mean, variance, NULL, *stats->order, n,
                            btf_options_budget(stats->options), error) ||
        !btf_statistics_simulate(stats->options, *stats->order, n, &seen, error))
        return false;
    btf_json_int(stats->json, "order", stats->order->order);
    btf_json_int(stats->json, "n", n);
    add_moment(stats, "mean", mean);
    add_moment(stats, "variance", variance);
    g_autoptr(BtfIntegers) ways = distribution_if_quick(stats, n);
    if (ways || seen) {
        add_distribution(stats, ways, n, seen);
        return true;
    }
    btf_table_column(stats->table, "n", "keys", "$n$");
    btf_table_column(stats->table, "mean", "mean", "mean");
    btf_table_column(stats->table, "variance", "variance", "variance");
    btf_table_int(stats->table, n);
    btf_table_take(stats->table, btf_mpq_text(mean));
    btf_table_take(stats->table, btf_mpq_text(variance));
    g_string_truncate(stats->table->remarks, 0);
    return true;
}

/* JSON gets all roots, and the table the first few, with a pair as one. */
static void add_roots(const Stats *stats, int m)
{
    g_autofree double complex *roots = btf_growth_roots(m);
    GString *cell = g_string_new(NULL);
    btf_json_open_array(stats->json, "roots");
    int shown = 0;
    for (int i = 0; i <= m; i++) {
        double real = creal(roots[i]), imaginary = cimag(roots[i]);
        btf_json_open_array(stats->json, NULL);
        btf_json_number(stats->json, NULL, real, ROOT_DECIMALS);
        btf_json_number(stats->json, NULL, imaginary, ROOT_DECIMALS);
        btf_json_close_array(stats->json);
        if (imaginary < 0 || shown == MOST_ROOTS_SHOWN)
            continue;
        shown++;
        btf_printf(cell, "%s%s", i ? "; " : "", btf_number(real).text);
        if (imaginary > 0)
            btf_printf(cell, "±%si", btf_number(imaginary).text);
    }
    btf_json_close_array(stats->json);
    btf_table_take(stats->table, g_string_free(cell, FALSE));
}

static bool constants(const Stats *stats, GError **error)
{
    (void)error;
    add_order_columns(stats->table);
    btf_table_column(stats->table, "constant", "κ/(m+1)!", "$\\kappa_m/(m+1)!$");
    btf_table_column(stats->table, "decimal", "leaves a key", "leaves a key");
    btf_table_column(stats->table, "storage_use", "storage use", "storage use");
    btf_table_column(stats->table, "roots", "first roots b", "first roots $b$");
    BTF_MPQ(constant);
    BTF_MPQ(use);
    btf_json_open_array(stats->json, "rows");
    for (int i = 0; i < stats->orders; i++) {
        btf_leaves_constant(constant, use, stats->order[i]);
        g_autofree char *fraction = btf_mpq_text(constant), *share = btf_mpq_text(use);
        start_row(stats, i);
        btf_json_string(stats->json, "constant", fraction);
        btf_json_string(stats->json, "storage_use", share);
        btf_table_take(stats->table, g_steal_pointer(&fraction));
        btf_table_real(stats->table, mpq_get_d(constant));
        btf_table_real(stats->table, mpq_get_d(use));
        if (btf_order_is_odd(stats->order[i]))
            add_roots(stats, btf_order_least(stats->order[i]));
        else
            btf_table_take(stats->table, NULL);
        btf_json_close_object(stats->json);
    }
    btf_json_close_array(stats->json);
    g_string_append(stats->table->remarks,
                    "Storage use is the share of the room in the leaves that holds keys.\n");
    return true;
}

bool btf_report_stats(BtfAnswer *answer, const char *what, GError **error)
{
    static const struct {
        bool (*fill)(const Stats *, GError **);
        int most_orders;
    } tables[] = {{histories, 1}, {growth, BTF_MAX_ORDER}, {leaves, 1}, {constants, BTF_MAX_ORDER}};
    int which = btf_report_word("stats", what, btf_statistics, error);
    if (which == BTF_NONE)
        return false;
    if (g_str_equal(btf_statistics[which], "probabilities"))
        return btf_report_probabilities(answer, error);
    g_autoptr(GArray) orders =
        btf_statistics_orders(answer->options, tables[which].most_orders, error);
    if (!orders)
        return false;
    g_autoptr(BtfTable) table = btf_table_new();
    g_autoptr(GString) json_text = g_string_new(NULL);
    BtfJson json = btf_json_start(json_text);
    Stats stats = {.options = answer->options,
                   .notes = answer->notes,
                   .order = &g_array_index(orders, BtfOrder, 0),
                   .orders = BTF_LEN(orders),
                   .table = table,
                   .json = &json};
    btf_json_open_object(&json, NULL);
    btf_json_int(&json, "format", STATS_FORMAT);
    if (!tables[which].fill(&stats, error))
        return false;
    btf_json_close_object(&json);
    btf_json_finish(&json);
    for (int format = 0; format < BTF_REPORT_FORMATS; format++) {
        GString *out = answer->out[format];
        if (out && format == BTF_AS_JSON)
            g_string_append(out, json_text->str);
        else if (out)
            btf_append_table(out, table, (BtfReportFormat)format);
    }
    return true;
}

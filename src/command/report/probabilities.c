#include "command/report/probabilities.h"

#include "base/format.h"
#include "base/json.h"
#include "base/limits.h"
#include "command/report/table.h"
#include "command/subject.h"
#include "count/probabilities.h"

enum { PROBABILITIES_FORMAT = 1 };

/* NULL for a share of 0. */
static char *fraction_of(const BtfProbabilities *shares, int v, int label)
{
    mpz_srcptr ways = btf_probabilities_ways(shares, v, label);
    if (mpz_sgn(ways) == 0)
        return NULL;
    BTF_MPQ(share);
    btf_mpq_set_ratio(share, ways, shares->total);
    return btf_mpq_text(share);
}

static void write_row(BtfJson *json, const BtfProbabilities *shares, int v)
{
    g_autofree char *name = g_strdup_printf("G-%d", v + 1);
    btf_json_new_line(json, 1);
    btf_json_open_object(json, NULL);
    btf_json_string(json, "vertex", name);
    btf_json_open_object(json, "labels");
    for (int label = 0; label < shares->n; label++) {
        g_autofree char *fraction = fraction_of(shares, v, label);
        g_autofree char *number = g_strdup_printf("%d", label + 1);
        if (fraction)
            btf_json_string(json, number, fraction);
    }
    btf_json_close_object(json);
    btf_json_close_object(json);
}

static void write_json(GString *out, const BtfProbabilities *shares, BtfOrder order)
{
    BtfJson json = btf_json_start(out);
    g_autofree char *total = btf_mpz_text(shares->total);
    btf_json_open_object(&json, NULL);
    btf_json_int(&json, "format", PROBABILITIES_FORMAT);
    btf_json_int(&json, "order", order.order);
    btf_json_int(&json, "n", shares->n);
    btf_json_bool(&json, "exact", shares->samples == 0);
    if (shares->samples)
        btf_json_int(&json, "samples", shares->samples);
    else
        btf_json_string(&json, "labellings", total);
    btf_json_open_array(&json, "rows");
    for (int v = 0; v < shares->n; v++)
        write_row(&json, shares, v);
    btf_json_close_array(&json);
    btf_json_close_object(&json);
    btf_json_finish(&json);
}

/* Estimates have a heading of their own, as CSV has no remarks. */
static BtfTable *table_of(const BtfProbabilities *shares)
{
    BtfTable *table = btf_table_new();
    const char *heading = shares->samples ? "estimate" : "probability";
    btf_table_column(table, "vertex", "vertex", "vertex");
    btf_table_column(table, "label", "label", "label");
    btf_table_column(table, heading, heading, heading);
    btf_table_column(table, "decimal", "decimal", "decimal");
    for (int v = 0; v < shares->n; v++) {
        for (int label = 0; label < shares->n; label++) {
            char *fraction = fraction_of(shares, v, label);
            if (!fraction)
                continue;
            btf_table_take(table, g_strdup_printf("G-%d", v + 1));
            btf_table_int(table, label + 1);
            btf_table_take(table, fraction);
            btf_table_real(table, btf_probabilities_share(shares, v, label));
        }
    }
    g_autofree char *total = btf_mpz_text(shares->total);
    const char *plural = mpz_cmp_ui(shares->total, 1) == 0 ? "" : "s";
    if (shares->samples)
        btf_printf(table->remarks, "Estimated from %s uniform sample%s.\n", total, plural);
    else
        btf_printf(table->remarks, "Exact, over %s labelling%s.\n", total, plural);
    return table;
}

static BtfProbabilities *find_shares(BtfAnswer *answer, const BtfDag *dag, GError **error)
{
    BtfOptions *options = answer->options;
    BtfOptions view = btf_options_view(options);
    BtfProbabilityMethod method = {.samples = btf_options_int(options, BTF_OPT_SAMPLE, 0),
                                   .random = btf_options_sampling(&view),
                                   .budget = btf_options_budget(options),
                                   .has_time_limit = btf_options_has(options, BTF_OPT_MAX_SECONDS)};
    BtfProbabilities *shares = btf_probabilities_new(dag, method, error);
    if (!shares || !shares->samples)
        return shares;
    btf_options_mark_read(options, BTF_OPT_SEED);
    if (!method.samples)
        btf_note(answer->notes,
                 "exact probabilities would cost too much, so these are from %d samples; "
                 "--max-seconds and --max-memory allow more",
                 shares->samples);
    return shares;
}

bool btf_report_probabilities(BtfAnswer *answer, GError **error)
{
    g_autoptr(BtfSubject) subject = btf_subject_read(answer->options, BTF_NEEDS_PI1,
                                                     BTF_MAX_COUNTED_KEYS, answer->notes, error);
    if (!subject)
        return false;
    g_autoptr(BtfProbabilities) shares = find_shares(answer, btf_subject_dag(subject), error);
    if (!shares)
        return false;
    g_autoptr(BtfTable) table = table_of(shares);
    for (int format = 0; format < BTF_REPORT_FORMATS; format++) {
        GString *out = answer->out[format];
        if (out && format == BTF_AS_JSON)
            write_json(out, shares, subject->order);
        else if (out)
            btf_append_table(out, table, (BtfReportFormat)format);
    }
    return true;
}

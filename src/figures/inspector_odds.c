#include "figures/inspector_odds.h"

#include "count/family.h"
#include "count/labellings.h"
#include "count/probabilities.h"
#include "count/sampler.h"

enum { SAMPLES = 100, MOST_KEYS_WITHOUT_SAMPLES = 40 };

static BtfBudget quick_budget(const BtfParameters *parameters)
{
    BtfBudget budget = parameters->budget;
    if (!parameters->has_time_limit)
        budget.seconds = BTF_QUICK_PROBABILITY_SECONDS;
    return budget;
}

static void write_row(BtfJson *json, const BtfProbabilities *shares, int v, BtfLabelRange range)
{
    btf_json_open_array(json, NULL);
    for (int label = range.least; label <= range.greatest; label++) {
        char digits[G_ASCII_DTOSTR_BUF_SIZE];
        g_ascii_formatd(digits, sizeof digits, "%.4g",
                        btf_probabilities_share(shares, v, label - 1));
        btf_json_digits(json, NULL, digits);
    }
    btf_json_close_array(json);
}

void btf_write_label_shares(BtfJson *json, const BtfDag *dag, const BtfParameters *parameters)
{
    g_autofree BtfLabelRange *ranges = btf_dag_ranges(dag);
    btf_json_open_array(json, "ranges");
    for (int v = 0; v < dag->black->n; v++) {
        btf_json_open_array(json, NULL);
        btf_json_int(json, NULL, ranges[v].least);
        btf_json_int(json, NULL, ranges[v].greatest);
        btf_json_close_array(json);
    }
    btf_json_close_array(json);

    BtfProbabilityMethod method = {.random = parameters->selection.random,
                                   .budget = quick_budget(parameters),
                                   .has_time_limit = parameters->has_time_limit};
    g_autoptr(GError) refusal = NULL;
    g_autoptr(BtfProbabilities) shares = btf_probabilities_new(dag, method, &refusal);
    if (!shares)
        return;
    btf_json_int(json, "sharesFrom", shares->samples);
    btf_json_open_array(json, "shares");
    for (int v = 0; v < dag->black->n; v++)
        write_row(json, shares, v, ranges[v]);
    btf_json_close_array(json);
}

void btf_write_label_samples(BtfJson *json, const BtfDag *dag, const BtfParameters *parameters,
                             BtfNotes *notes)
{
    if (dag->black->n <= MOST_KEYS_WITHOUT_SAMPLES)
        return;
    g_autoptr(GError) refusal = NULL;
    g_autoptr(BtfSampler) sampler = btf_sampler_new(dag, quick_budget(parameters), &refusal);
    if (!sampler) {
        btf_note(notes, "where the page cannot count, its Random is only approximately uniform: %s",
                 refusal->message);
        return;
    }
    BtfRandom random = parameters->selection.random;
    btf_json_open_array(json, "samples");
    for (int i = 0; i < SAMPLES; i++) {
        g_autofree int *sequence = btf_sampler_draw(sampler, &random);
        btf_json_open_array(json, NULL);
        for (int label = 0; label < dag->black->n; label++)
            btf_json_int(json, NULL, sequence[label]);
        btf_json_close_array(json);
    }
    btf_json_close_array(json);
}

void btf_write_own_labelling(BtfJson *json, const BtfDag *dag, const BtfHistoric *own,
                             const BtfParameters *parameters)
{
    g_autoptr(BtfLabelling) labelling = btf_labelling_of(dag, own);
    btf_json_open_array(json, "own");
    for (int label = 0; label < own->n; label++)
        btf_json_int(json, NULL, labelling->sequence[label]);
    btf_json_close_array(json);
    BTF_MPZ(index);
    g_autoptr(GError) refusal = NULL;
    if (!btf_labellings_index(index, labelling, quick_budget(parameters), &refusal))
        return;
    g_autofree char *digits = btf_mpz_text(index);
    btf_json_string(json, "ownIndex", digits);
}

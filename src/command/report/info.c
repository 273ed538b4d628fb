#include "base/format.h"
#include "base/limits.h"
#include "command/report/report.h"
#include "command/subject.h"
#include "core/reach.h"
#include "count/ancestry.h"
#include "count/histories.h"
#include "text/btree_text.h"
#include "text/historic_text.h"
#include "text/sequence_text.h"

enum { INFO_FORMAT = 1, TITLE_COLUMNS = 22 };

typedef struct {
    GString *out;
    bool json;
} Sheet;

/* Starts a field, which has a name in JSON and a title in text. */
static GString *field(const Sheet *sheet, const char *name, const char *title)
{
    if (sheet->json)
        btf_append(sheet->out, ",\n %j: ", name);
    else
        g_string_append_printf(sheet->out, "%s%s%*s", sheet->out->len ? "\n" : "", title,
                               TITLE_COLUMNS - (int)g_utf8_strlen(title, -1), "");
    return sheet->out;
}

/* `values` count from 0. */
static void sequence(const Sheet *sheet, const char *name, const char *title, const int *values,
                     int count)
{
    g_string_append(field(sheet, name, title), sheet->json ? "[" : count ? "" : "none");
    btf_append_sequence(sheet->out, values, count, ",");
    g_string_append(sheet->out, sheet->json ? "]" : "");
}

/* Takes `text` over. */
static void exact(const Sheet *sheet, const char *name, const char *title, char *text)
{
    btf_append(field(sheet, name, title), sheet->json ? "\"%s\"" : "%s", text);
    g_free(text);
}

static void describe_history(const Sheet *sheet, const BtfSubject *subject)
{
    const char *quote = sheet->json ? "\"" : "";
    g_string_append(field(sheet, "historic", "historic tree"), quote);
    btf_append_historic(sheet->out, subject->historic);
    g_string_append(sheet->out, quote);

    int count;
    g_autofree int *branchings = btf_historic_branchings(subject->historic, &count);
    sequence(sheet, "branchings", "branchings", branchings, count);
    sequence(sheet, "pi1", "π⁽¹⁾", subject->pi1, count);
    g_autofree int *iota = btf_btree_iota(subject->tree, 1, &count), *lifted = BTF_NEW(int, count);
    for (int j = 0; j < count; j++)
        lifted[j] = iota[subject->pi1[j]];
    sequence(sheet, "pi_iota", "π_ι", lifted, count);

    BTF_MPZ(permutations);
    btf_history_permutations(permutations, subject->historic);
    exact(sheet, "permutations", "permutations", btf_mpz_text(permutations));
}

static void describe_ancestry(const Sheet *sheet, const BtfAncestry *ancestry, int n)
{
    BTF_MPZ(all);
    BTF_MPQ(probability);
    mpz_fac_ui(all, (unsigned)n);
    btf_mpq_set_ratio(probability, btf_ancestry_count(ancestry, BTF_BY_PERMUTATIONS), all);
    exact(sheet, "tree_histories", "histories of T",
          btf_mpz_text(btf_ancestry_count(ancestry, BTF_BY_HISTORIES)));
    exact(sheet, "tree_permutations", "permutations of T",
          btf_mpz_text(btf_ancestry_count(ancestry, BTF_BY_PERMUTATIONS)));
    exact(sheet, "probability", "probability of T", btf_mpq_text(probability));
    char decimal[G_ASCII_DTOSTR_BUF_SIZE];
    if (!sheet->json && mpq_get_d(probability) > 0 && mpq_get_d(probability) < 1)
        btf_append(sheet->out, " ≈ %s",
                   g_ascii_formatd(decimal, sizeof decimal, "%.4g", mpq_get_d(probability)));
}

static void describe(const Sheet *sheet, const BtfSubject *subject, const BtfAncestry *ancestry)
{
    if (sheet->json)
        btf_append(sheet->out, "{\"format\": %d", INFO_FORMAT);
    btf_append_int(field(sheet, "order", "order"), subject->order.order);
    btf_append_int(field(sheet, "n", "keys"), subject->n);
    btf_append_btree(field(sheet, "tree", "tree"), subject->tree, subject->keys, sheet->json);
    int leaves;
    g_autofree int *sizes = btf_btree_leaf_sizes(subject->tree, &leaves);
    for (int leaf = 0; leaf < leaves; leaf++)
        sizes[leaf]--;
    sequence(sheet, "leaf_sizes", "leaf sizes", sizes, leaves);
    describe_history(sheet, subject);
    if (ancestry)
        describe_ancestry(sheet, ancestry, subject->n);
    g_string_append(sheet->out, sheet->json ? "}\n" : "\n");
}

bool btf_report_info(BtfAnswer *answer, const char *what, GError **error)
{
    (void)what;
    g_autoptr(BtfSubject) subject =
        btf_subject_read(answer->options, BTF_NEEDS_TREE, BTF_MAX_KEYS, answer->notes, error);
    if (!subject)
        return false;
    btf_options_mark_need(answer->options, BTF_NEEDS_HISTORY);
    bool of_tree = btf_options_flag(answer->options, BTF_OPT_OF);
    g_autoptr(BtfAncestry) ancestry =
        of_tree ? btf_ancestry_new(subject->tree, btf_options_budget(answer->options), error)
                : NULL;
    if ((of_tree && !ancestry) ||
        !btf_subject_complete(subject, BTF_NEEDS_HISTORY, answer->notes, error))
        return false;

    for (int format = BTF_AS_TEXT; format <= BTF_AS_JSON; format++)
        if (answer->out[format])
            describe(&(Sheet){answer->out[format], format == BTF_AS_JSON}, subject, ancestry);
    return true;
}

#include "base/format.h"
#include "base/json.h"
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

/* Each fact has a title in text and a name in JSON. */
typedef struct {
    GString *out;  /* NULL for JSON */
    BtfJson *json; /* NULL for text */
} Facts;

/* Starts a line of text, and returns where its value goes. */
static GString *text_line(const Facts *facts, const char *title)
{
    if (facts->out->len)
        g_string_append_c(facts->out, '\n');
    int padding = TITLE_COLUMNS - (int)g_utf8_strlen(title, -1);
    btf_printf(facts->out, "%s%*s", title, padding, "");
    return facts->out;
}

static BtfJson *json_line(const Facts *facts)
{
    btf_json_new_line(facts->json, 1);
    return facts->json;
}

static void add_int(const Facts *facts, const char *name, const char *title, int value)
{
    if (facts->json)
        btf_json_int(json_line(facts), name, value);
    else
        btf_append_int(text_line(facts, title), value);
}

/* Takes `text` over. */
static void add_text(const Facts *facts, const char *name, const char *title, char *text)
{
    if (facts->json)
        btf_json_string(json_line(facts), name, text);
    else
        btf_printf(text_line(facts, title), "%s", text);
    g_free(text);
}

/* `values` count from 0, and are shown from 1. */
static void add_sequence(const Facts *facts, const char *name, const char *title, const int *values,
                         int count)
{
    if (facts->json)
        btf_json_sequence(json_line(facts), name, values, count);
    else if (count > 0)
        btf_append_sequence(text_line(facts, title), values, count, ",");
    else
        btf_printf(text_line(facts, title), "none");
}

static void add_tree(const Facts *facts, const BtfSubject *subject)
{
    if (facts->json)
        btf_json_btree(json_line(facts), "tree", subject->tree, subject->result.tree.keys,
                       subject->keys);
    else
        btf_append_btree(text_line(facts, "tree"), subject->tree, subject->result.tree.keys,
                         subject->keys);
}

static void add_insertion(const Facts *facts, const BtfSubject *subject)
{
    if (!facts->json) {
        btf_append_keys(text_line(facts, "insertion"), subject->keys, subject->permutation,
                        subject->n);
        return;
    }
    BtfNameRoom room;
    btf_json_open_array(json_line(facts), "insertion");
    for (int i = 0; i < subject->n; i++)
        btf_json_string(facts->json, NULL,
                        btf_key_name(subject->keys, subject->permutation[i], &room));
    btf_json_close_array(facts->json);
}

static void add_leaf_sizes(const Facts *facts, const BtfBtree *tree)
{
    int leaves;
    g_autofree int *sizes = btf_btree_leaf_sizes(tree, &leaves);
    if (facts->json) {
        btf_json_open_array(json_line(facts), "leaf_sizes");
        for (int leaf = 0; leaf < leaves; leaf++)
            btf_json_int(facts->json, NULL, sizes[leaf]);
        btf_json_close_array(facts->json);
        return;
    }
    GString *out = text_line(facts, "leaf sizes");
    for (int leaf = 0; leaf < leaves; leaf++)
        btf_printf(out, "%s%d", leaf ? "," : "", sizes[leaf]);
}

static void add_historic(const Facts *facts, const BtfHistoric *historic)
{
    if (facts->json)
        btf_json_historic(json_line(facts), "historic", historic);
    else
        btf_append_historic(text_line(facts, "historic tree"), historic);
}

static void describe_history(const Facts *facts, const BtfSubject *subject)
{
    add_historic(facts, subject->historic);

    int count;
    g_autofree int *branchings = btf_historic_branchings(subject->historic, &count);
    add_sequence(facts, "branchings", "branchings", branchings, count);
    add_sequence(facts, "pi1", "π⁽¹⁾", subject->pi1, count);
    g_autofree int *iota = btf_btree_iota(subject->tree, 1, &count), *lifted = BTF_NEW(int, count);
    for (int j = 0; j < count; j++)
        lifted[j] = iota[subject->pi1[j]];
    add_sequence(facts, "pi_iota", "π_ι", lifted, count);

    BTF_MPZ(permutations);
    btf_history_permutations(permutations, subject->historic);
    add_text(facts, "permutations", "permutations", btf_mpz_text(permutations));
}

static void describe_ancestry(const Facts *facts, const BtfAncestry *ancestry, int n)
{
    BTF_MPZ(all);
    BTF_MPQ(probability);
    mpz_fac_ui(all, (unsigned)n);
    btf_mpq_set_ratio(probability, btf_ancestry_count(ancestry, BTF_BY_PERMUTATIONS), all);
    add_text(facts, "tree_histories", "histories of T",
             btf_mpz_text(btf_ancestry_count(ancestry, BTF_BY_HISTORIES)));
    add_text(facts, "tree_permutations", "permutations of T",
             btf_mpz_text(btf_ancestry_count(ancestry, BTF_BY_PERMUTATIONS)));
    add_text(facts, "probability", "probability of T", btf_mpq_text(probability));
    char decimal[G_ASCII_DTOSTR_BUF_SIZE];
    if (!facts->json && mpq_get_d(probability) > 0 && mpq_get_d(probability) < 1)
        btf_printf(facts->out, " ≈ %s",
                   g_ascii_formatd(decimal, sizeof decimal, "%.4g", mpq_get_d(probability)));
}

static void add_searches(const Facts *facts, const BtfSubject *subject)
{
    const BtfScript *script = subject->script;
    if (facts->json)
        btf_json_open_array(json_line(facts), "searches");
    for (int i = 0, search = 0; i < BTF_LEN(script->operations); i++) {
        if (BTF_OPERATION(script, i).verb != BTF_FIND)
            continue;
        bool found = subject->result.found->data[search++];
        BtfNameRoom room;
        const char *key = btf_key_name(subject->keys, BTF_OPERATION(script, i).key, &room);
        if (!facts->json) {
            btf_printf(text_line(facts, "find"), "%s at step %d: %s", key, i + 1,
                       found ? "found" : "not there");
            continue;
        }
        btf_json_open_object(facts->json, NULL);
        btf_json_int(facts->json, "step", i + 1);
        btf_json_string(facts->json, "key", key);
        btf_json_bool(facts->json, "found", found);
        btf_json_close_object(facts->json);
    }
    if (facts->json)
        btf_json_close_array(facts->json);
}

static void describe_result(const Facts *facts, const BtfSubject *subject)
{
    const BtfScriptResult *result = &subject->result;
    add_text(facts, "variant", "variant", g_strdup(btf_variants[subject->script->rules.variant]));
    add_int(facts, "n", "keys", result->size);
    add_tree(facts, subject);
    if (facts->json || result->size > 0)
        add_leaf_sizes(facts, subject->tree);
    add_int(facts, "height", "height", btf_btree_height(subject->tree));
    add_int(facts, "insertions", "insertions", result->done[BTF_INSERT]);
    add_int(facts, "deletions", "deletions", result->done[BTF_DELETE]);
    add_int(facts, "splits", "splits", result->splits);
    add_int(facts, "borrows", "borrows", result->borrows);
    add_int(facts, "merges", "merges", result->merges);
    add_searches(facts, subject);
}

static void describe(const Facts *facts, const BtfSubject *subject, const BtfAncestry *ancestry)
{
    add_int(facts, "order", "order", subject->order.order);
    if (subject->script) {
        describe_result(facts, subject);
        return;
    }
    add_int(facts, "n", "keys", subject->n);
    if (subject->permutation)
        add_insertion(facts, subject);
    add_tree(facts, subject);
    add_leaf_sizes(facts, subject->tree);
    describe_history(facts, subject);
    if (ancestry)
        describe_ancestry(facts, ancestry, subject->n);
}

static void write_text(GString *out, const BtfSubject *subject, const BtfAncestry *ancestry)
{
    describe(&(Facts){.out = out}, subject, ancestry);
    g_string_append_c(out, '\n');
}

static void write_json(GString *out, const BtfSubject *subject, const BtfAncestry *ancestry)
{
    BtfJson json = btf_json_start(out);
    json.tight = true;
    btf_json_open_object(&json, NULL);
    btf_json_int(&json, "format", INFO_FORMAT);
    describe(&(Facts){.json = &json}, subject, ancestry);
    btf_json_close_object(&json);
    btf_json_finish(&json);
}

/* Works out the history, and the `ancestry` if the counts of the tree are asked for. */
static bool work_out_history(BtfAnswer *answer, BtfSubject *subject, BtfAncestry **ancestry,
                             GError **error)
{
    btf_options_mark_need(answer->options, BTF_NEEDS_HISTORY);
    if (btf_options_flag(answer->options, BTF_OPT_OF)) {
        *ancestry = btf_ancestry_new(subject->tree, btf_options_budget(answer->options), error);
        if (!*ancestry)
            return false;
    }
    return btf_subject_complete(subject, BTF_NEEDS_HISTORY, answer->notes, error);
}

bool btf_report_info(BtfAnswer *answer, const char *what, GError **error)
{
    (void)what;
    g_autoptr(BtfSubject) subject =
        btf_subject_read_any(answer->options, BTF_NEEDS_TREE, BTF_MAX_KEYS, answer->notes, error);
    g_autoptr(BtfAncestry) ancestry = NULL;
    if (!subject || (!subject->script && !work_out_history(answer, subject, &ancestry, error)))
        return false;

    if (answer->out[BTF_AS_TEXT])
        write_text(answer->out[BTF_AS_TEXT], subject, ancestry);
    if (answer->out[BTF_AS_JSON])
        write_json(answer->out[BTF_AS_JSON], subject, ancestry);
    return true;
}

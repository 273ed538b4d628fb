#include "command/subject.h"

#include "base/decode.h"
#include "base/limits.h"
#include "command/encoding.h"
#include "command/operations.h"
#include "core/history.h"
#include "core/insertion.h"
#include "core/reach.h"
#include "core/step3.h"
#include "count/labellings.h"
#include "text/btree_text.h"
#include "text/historic_text.h"
#include "text/keyfile.h"
#include "text/sequence_text.h"

#define OWN_INDEX_BUDGET ((BtfBudget){.seconds = 1, .gib = 1})

/* The next form of input that was given, or BTF_NONE. */
static int next_form(const BtfOptions *options, int after)
{
    for (int id = after + 1; id < BTF_OPTION_COUNT; id++)
        if (btf_option_is_input((BtfOptionId)id) && btf_options_has(options, (BtfOptionId)id))
            return id;
    return BTF_NONE;
}

bool btf_options_have_input(const BtfOptions *options)
{
    return next_form(options, BTF_NONE) != BTF_NONE || btf_options_has(options, BTF_OPT_THEN);
}

/* The rules that hold for the keys of a --tree too. */
static BtfKeyRules order_rules(BtfOptions *options, int most)
{
    return (BtfKeyRules){.most = most,
                         .compare = (BtfCompare)btf_options_int(options, BTF_OPT_COMPARE, 0),
                         .decimal = (BtfDecimal)btf_options_int(options, BTF_OPT_DECIMAL, 0)};
}

BtfKeyRules btf_options_key_rules(BtfOptions *options, int most)
{
    BtfKeyRules rules = order_rules(options, most);
    rules.header = (BtfHeader)btf_options_int(options, BTF_OPT_HEADER, 0);
    rules.separator = (BtfSeparator)btf_options_int(options, BTF_OPT_SEPARATOR, 0);
    rules.skip_duplicates = btf_options_flag(options, BTF_OPT_DUPLICATES);
    rules.column = btf_options_text(options, BTF_OPT_COLUMN);
    return rules;
}

static GString *decode_text(const char *given, BtfNotes *notes, GError **error)
{
    g_autoptr(GString) text = g_string_new(given);
    return btf_decode(text, NULL, notes, error) ? g_steal_pointer(&text) : NULL;
}

static GString *read_file(BtfOptions *options, const char *path, BtfNotes *notes, GError **error)
{
    const char *encoding = btf_options_text(options, BTF_OPT_ENCODING);
    if (encoding && btf_theme_needs_encoding(options, encoding))
        return btf_read_unicode_or(path, BTF_MAX_FILE_MIB, encoding, notes, error);
    return btf_read_text(path, BTF_MAX_FILE_MIB, encoding, notes, error);
}

GString *btf_options_decode(BtfOptions *options, const char *given, BtfNotes *notes, GError **error)
{
    if (*given != '@')
        return decode_text(given, notes, error);
    GString *text = read_file(options, given + 1, notes, error);
    if (text)
        btf_blank_comments(text->str, notes);
    return text;
}

GString *btf_options_notation(BtfOptions *options, BtfOptionId id, BtfNotes *notes, GError **error)
{
    const char *given = btf_options_text(options, id);
    if (btf_option_table[id].kind == BTF_KIND_NOTATION)
        return btf_options_decode(options, given, notes, error);
    return id == BTF_OPT_INPUT ? read_file(options, given, notes, error)
                               : decode_text(given, notes, error);
}

static bool read_keys(BtfSubject *subject, BtfOptions *options, char *text, int most,
                      BtfNotes *notes, GError **error)
{
    BtfKeyRules rules = btf_options_key_rules(options, most);
    bool is_file = btf_options_has(options, BTF_OPT_INPUT);
    const char *extension =
        is_file ? btf_path_extension(btf_options_file(options, BTF_OPT_INPUT)) : NULL;
    rules.is_spreadsheet =
        extension && btf_find_word(extension, (const char *[]){"csv", "tsv", NULL}) != BTF_NONE;
    subject->keys = btf_keys_read(text, is_file, &rules, notes, error);
    if (!subject->keys)
        return false;
    subject->n = subject->keys->n;
    subject->permutation = g_steal_pointer(&subject->keys->ranks);
    if (!is_file && subject->n == 1 && strchr(text, '.') &&
        g_file_test(text, G_FILE_TEST_IS_REGULAR))
        btf_note(notes, "'%s' is taken as one key; to read that file, put -i before it", text);
    return true;
}

static bool read_pi1(BtfSubject *subject, BtfOptions *options, BtfNotes *notes, GError **error)
{
    BtfOptions view = btf_options_view(options);
    g_autoptr(GString) text = btf_options_notation(&view, BTF_OPT_PI1, notes, error);
    if (view.value[BTF_OPT_ENCODING].read)
        btf_options_mark_read(options, BTF_OPT_ENCODING);
    subject->pi1 = text ? btf_pi1_read(text->str, subject->n1, error) : NULL;
    subject->fixed = BTF_NEEDS_PI1;
    if (subject->pi1 && btf_dag_check(subject->tree, subject->pi1, error))
        return true;
    g_prefix_error(error, "--pi1: ");
    return false;
}

static void read_tree(BtfSubject *subject, BtfOptions *options, const char *text, int most,
                      BtfNotes *notes, GError **error)
{
    BtfKeyRules rules = order_rules(options, most);
    bool is_b_plus = btf_options_int(options, BTF_OPT_VARIANT, BTF_BOTTOM_UP) == BTF_B_PLUS;
    subject->tree = (is_b_plus ? btf_b_plus_read : btf_btree_read)(text, subject->order, &rules,
                                                                   &subject->keys, notes, error);
    for (int i = 0; subject->tree && i < subject->tree->n; i++)
        subject->n += !is_b_plus || subject->tree->level[i] == 0;
}

static bool read_text_form(BtfSubject *subject, BtfOptions *options, BtfOptionId form, int most,
                           BtfNotes *notes, GError **error)
{
    g_autoptr(GString) text = btf_options_notation(options, form, notes, error);
    if (!text)
        return false;
    if (form == BTF_OPT_KEYS || form == BTF_OPT_INPUT) {
        bool done = read_keys(subject, options, text->str, most, notes, error);
        if (!done && form == BTF_OPT_INPUT)
            g_prefix_error(error, "%s: ", btf_source_name(btf_options_text(options, form)));
        return done;
    }
    if (form == BTF_OPT_TREE && btf_btree_text_is_empty(text->str))
        return true;
    if (form == BTF_OPT_TREE) {
        read_tree(subject, options, text->str, most, notes, error);
    } else {
        subject->historic = (form == BTF_OPT_HISTORIC ? btf_historic_read : btf_leaves_read)(
            text->str, subject->order, most, error);
        subject->n = subject->historic ? subject->historic->n : 0;
    }
    if (subject->n == 0)
        g_prefix_error(error, "--%s: ", btf_option_table[form].name);
    return subject->n > 0;
}

static bool read_form(BtfSubject *subject, BtfOptions *options, int most, BtfNotes *notes,
                      GError **error)
{
    int form = next_form(options, BTF_NONE), second = next_form(options, form);
    if (form == BTF_NONE && btf_options_has(options, BTF_OPT_THEN))
        return true;
    if (form == BTF_NONE)
        return btf_bad_input(error, "there are no keys; give some, as 6,1,2,4, or use -i FILE, "
                                    "--random N, --tree, --historic or --leaves");
    if (second != BTF_NONE)
        return btf_bad_input(error, "there are two inputs, %s%s and --%s; give one",
                             form == BTF_OPT_KEYS ? "" : "--", btf_option_table[form].name,
                             btf_option_table[second].name);
    if (btf_options_has(options, BTF_OPT_PI1) && form != BTF_OPT_TREE)
        return btf_bad_input(error, "--pi1 goes with --tree; any other input fixes π⁽¹⁾ itself");
    if (form != BTF_OPT_RANDOM)
        return read_text_form(subject, options, (BtfOptionId)form, most, notes, error);
    subject->n = btf_options_int(options, BTF_OPT_RANDOM, 0);
    if (subject->n > most)
        return btf_too_many_keys(most, error);
    BtfRandom random = btf_options_random(options);
    subject->permutation = btf_random_permutation(&random, subject->n);
    return true;
}

/* Works out all that the input fixes. */
static void derive(BtfSubject *subject)
{
    subject->fixed = subject->permutation ? BTF_NEEDS_PERMUTATION
                     : subject->historic  ? BTF_NEEDS_HISTORY
                                          : BTF_NEEDS_TREE;
    if (subject->permutation)
        subject->historic = btf_insert_historic(subject->order, subject->permutation, subject->n);
    if (subject->tree) {
        g_free(btf_btree_iota(subject->tree, 1, &subject->n1));
        return;
    }
    g_autoptr(BtfOutcome) outcome = btf_history_outcome(subject->historic);
    subject->n1 = outcome->n1;
    subject->tree = btf_btree_copy(outcome->tree);
    subject->pi1 = g_steal_pointer(&outcome->pi1);
}

static bool take_own_labelling(BtfSubject *subject, BtfNotes *notes, GError **error)
{
    if (!subject->historic)
        return btf_bad_input(error, "--index own needs an input that fixes the history, which a "
                                    "B-tree does not; give keys, --historic or --leaves");
    if (subject->n > BTF_MAX_COUNTED_KEYS)
        return true;
    BTF_MPZ(index);
    g_autoptr(BtfLabelling) labelling =
        btf_labelling_of(btf_subject_dag(subject), subject->historic);
    if (btf_labellings_index(index, labelling, OWN_INDEX_BUDGET, NULL)) {
        g_autofree char *digits = btf_mpz_text(index);
        btf_note(notes, "the input's own labelling is number %s", digits);
    }
    return true;
}

static bool apply_index(BtfSubject *subject, BtfOptions *options, BtfNotes *notes, GError **error)
{
    BtfOptions view = btf_options_view(options);
    const char *chosen = btf_options_text(&view, BTF_OPT_INDEX);
    if (btf_means_own(chosen))
        return take_own_labelling(subject, notes, error);
    if (!btf_subject_complete(subject, BTF_NEEDS_PI1, notes, error))
        return false;
    BTF_MPZ(index);
    mpz_set_str(index, chosen, 10);
    g_autoptr(BtfLabelling) labelling =
        btf_labellings_at(btf_subject_dag(subject), index, btf_options_budget(options), error);
    if (!labelling)
        return false;
    const BtfHistoric *own = subject->historic;
    subject->displaced = subject->historic;
    subject->historic = btf_labelling_historic(labelling);
    if (!own ||
        memcmp(own->vertex, subject->historic->vertex, (size_t)own->n * sizeof(BtfVertex)) != 0)
        subject->displaced_permutation = g_steal_pointer(&subject->permutation);
    return true;
}

void btf_options_mark_need(BtfOptions *options, BtfNeed need)
{
    if (need >= BTF_NEEDS_PI1)
        btf_options_mark_read(options, BTF_OPT_PI1);
    if (need >= BTF_NEEDS_HISTORY)
        btf_options_mark_read(options, BTF_OPT_INDEX);
}

static bool derive_with_pi1(BtfSubject *subject, BtfOptions *options, BtfNotes *notes,
                            GError **error)
{
    derive(subject);
    return !btf_options_has(options, BTF_OPT_PI1) || read_pi1(subject, options, notes, error);
}

/* Leaves the subject with a script if that is taken and needed, and else with a permutation. */
static bool apply_operations(BtfSubject *subject, BtfOptions *options, BtfTreeRules rules,
                             bool takes_script, int most, BtfNotes *notes, GError **error)
{
    if (subject->historic && rules.variant != BTF_BOTTOM_UP)
        return btf_bad_input(error, "--historic and --leaves give a history of bottom-up "
                                    "insertions; for another variant give keys or --tree");
    if (subject->historic || (subject->tree && !takes_script)) {
        btf_options_mark_need(options, BTF_NEEDS_PI1);
        if (!derive_with_pi1(subject, options, notes, error) ||
            !btf_subject_complete(subject, BTF_NEEDS_PERMUTATION, notes, error))
            return false;
    }
    if (!btf_subject_operate(subject, options, rules, order_rules(options, most), notes, error))
        return false;
    if (takes_script && !btf_script_is_history(subject->script))
        return true;
    return btf_subject_keep_insertions(subject, notes, error);
}

static BtfSubject *read_subject(BtfOptions *options, BtfNeed need, bool takes_script, int most,
                                BtfNotes *notes, GError **error)
{
    g_autoptr(BtfSubject) subject = g_new0(BtfSubject, 1);
    BtfTreeRules rules;
    if ((!takes_script && !btf_options_order(options, &subject->order, error)) ||
        !btf_options_rules(options, &rules, error))
        return NULL;
    subject->order = btf_order(rules.order, rules.kept_left == rules.order / 2);
    if (!read_form(subject, options, most, notes, error))
        return NULL;

    bool operates =
        btf_options_has(options, BTF_OPT_THEN) || rules.variant != BTF_BOTTOM_UP || subject->n == 0;
    if (operates && !apply_operations(subject, options, rules, takes_script, most, notes, error))
        return NULL;
    if (subject->script)
        return g_steal_pointer(&subject);
    if (operates)
        derive(subject);
    else if (!derive_with_pi1(subject, options, notes, error))
        return NULL;
    if (btf_options_has(options, BTF_OPT_INDEX) && !apply_index(subject, options, notes, error))
        return NULL;
    btf_options_mark_need(options, need);
    return btf_subject_complete(subject, need, notes, error) ? g_steal_pointer(&subject) : NULL;
}

BtfSubject *btf_subject_read(BtfOptions *options, BtfNeed need, int most, BtfNotes *notes,
                             GError **error)
{
    return read_subject(options, need, false, most, notes, error);
}

BtfSubject *btf_subject_read_any(BtfOptions *options, BtfNeed need, int most, BtfNotes *notes,
                                 GError **error)
{
    return read_subject(options, need, true, most, notes, error);
}

void btf_subject_forget(BtfSubject *subject)
{
    g_clear_pointer(&subject->tree, btf_btree_free);
    g_clear_pointer(&subject->displaced, btf_historic_free);
    g_clear_pointer(&subject->historic, btf_historic_free);
    g_clear_pointer(&subject->displaced_permutation, g_free);
    g_clear_pointer(&subject->dag, btf_dag_free);
    g_clear_pointer(&subject->pi1, g_free);
    g_clear_pointer(&subject->permutation, g_free);
}

void btf_subject_free(BtfSubject *subject)
{
    btf_subject_forget(subject);
    g_clear_pointer(&subject->keys, btf_keys_free);
    g_clear_pointer(&subject->script, btf_script_free);
    btf_script_result_clear(&subject->result);
    g_free(subject);
}

bool btf_subject_complete(BtfSubject *subject, BtfNeed need, BtfNotes *notes, GError **error)
{
    if (need >= BTF_NEEDS_PI1 && !subject->pi1) {
        if (!btf_reach_check(subject->tree, error))
            return false;
        subject->pi1 = btf_reach_first_pi1(subject->tree);
        if (subject->n1 > 1)
            btf_note(notes, "a B-tree does not fix π⁽¹⁾, so the first that fits is used; --pi1 "
                            "gives another");
    }
    if (need >= BTF_NEEDS_HISTORY && !subject->historic) {
        subject->historic = btf_labelling_first_historic(btf_subject_dag(subject));
        if (subject->n1 > 0)
            btf_note(notes, "the input does not fix the history, so the first labelling of G is "
                            "used; --index K gives another");
    }
    if (need >= BTF_NEEDS_PERMUTATION && !subject->permutation) {
        subject->permutation = btf_step3_first_permutation(subject->historic);
        btf_note(notes, "a history does not fix the order of the keys, so its first permutation "
                        "is used");
    }
    return true;
}

const BtfHistoric *btf_subject_own(const BtfSubject *subject)
{
    if (subject->fixed < BTF_NEEDS_HISTORY)
        return NULL;
    return subject->displaced ? subject->displaced : subject->historic;
}

const int *btf_subject_own_permutation(const BtfSubject *subject)
{
    if (subject->fixed < BTF_NEEDS_PERMUTATION)
        return NULL;
    return subject->displaced_permutation ? subject->displaced_permutation : subject->permutation;
}

const BtfDag *btf_subject_dag(BtfSubject *subject)
{
    if (!subject->dag)
        subject->dag = btf_dag_new(subject->tree, subject->pi1);
    return subject->dag;
}

bool btf_options_have_n_or_input(const BtfOptions *options, GError **error)
{
    return btf_options_has(options, BTF_OPT_N) != btf_options_have_input(options) ||
           btf_bad_input(error, "give either -n N, for all histories of N keys, or an input, for "
                                "those of its B-tree");
}

bool btf_subject_histories(BtfFamily *family, const BtfSubject *subject, BtfOptions *options,
                           GError **error)
{
    BtfOrder order;
    if (!btf_options_have_n_or_input(options, error) || !btf_options_order(options, &order, error))
        return false;
    BtfBudget budget = btf_options_budget(options);
    *family = subject ? btf_family_of_tree(subject->tree, budget)
                      : btf_family_of_length(order, btf_options_int(options, BTF_OPT_N, 0), budget);
    return true;
}

BtfFamily btf_subject_labellings(BtfSubject *subject, BtfOptions *options)
{
    return btf_family_of_labellings(btf_subject_dag(subject), btf_options_budget(options));
}

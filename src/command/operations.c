#include "command/operations.h"

#include "base/decode.h"
#include "base/limits.h"
#include "text/btree_text.h"
#include "text/operations_text.h"

enum { USUAL_TOP_DOWN_ORDER = 4 };

/* The order that --order, -m and --split give, whatever the variant. */
static bool read_plain_order(const BtfOptions *options, BtfOrder *order, GError **error)
{
    BtfOptions view = btf_options_view(options);
    view.value[BTF_OPT_T].texts = view.value[BTF_OPT_VARIANT].texts = NULL;
    return btf_options_order(&view, order, error);
}

static bool settle_top_down(BtfOptions *options, BtfTreeRules *rules, GError **error)
{
    bool has_order = btf_options_has(options, BTF_OPT_ORDER) || btf_options_has(options, BTF_OPT_M);
    int t = btf_options_int(options, BTF_OPT_T, 0);
    if (t && has_order && rules->order != 2 * t)
        return btf_bad_input(error, "-t T means --order 2T; give only one");
    if (!has_order)
        rules->order = t ? 2 * t : USUAL_TOP_DOWN_ORDER;
    return rules->order % 2 == 0 ||
           btf_bad_input(error,
                         "a top-down tree splits a full node at its middle key, so its order is "
                         "even, not %d; -t T gives order 2T",
                         rules->order);
}

bool btf_options_rules(BtfOptions *options, BtfTreeRules *rules, GError **error)
{
    BtfOrder order;
    if (!read_plain_order(options, &order, error))
        return false;
    bool has_t = btf_options_has(options, BTF_OPT_T);
    int variant = btf_options_int(options, BTF_OPT_VARIANT, has_t ? BTF_TOP_DOWN : BTF_BOTTOM_UP);
    *rules = (BtfTreeRules){
        .order = order.order, .kept_left = order.kept[BTF_LEFT], .variant = (BtfVariant)variant};
    btf_options_mark_read(options, BTF_OPT_ORDER);
    btf_options_mark_read(options, BTF_OPT_M);
    if (variant == BTF_BOTTOM_UP && !btf_order_is_odd(order))
        btf_options_mark_read(options, BTF_OPT_SPLIT);
    if (has_t && variant != BTF_TOP_DOWN)
        return btf_bad_input(error, "-t is for top-down trees; give the order of this one with "
                                    "--order");
    return variant != BTF_TOP_DOWN || settle_top_down(options, rules, error);
}

static BtfPreference preference(BtfOptions *options, BtfOptionId id)
{
    if (!btf_options_has(options, id))
        return BTF_USUAL_FIRST;
    return btf_options_int(options, id, 0) == 0 ? BTF_LEFT_FIRST : BTF_RIGHT_FIRST;
}

void btf_options_conventions(BtfOptions *options, BtfTreeRules *rules)
{
    if (rules->variant != BTF_B_PLUS)
        rules->replace = preference(options, BTF_OPT_REPLACE);
    rules->borrow = preference(options, BTF_OPT_BORROW);
    rules->merge = preference(options, BTF_OPT_MERGE);
}

/* The input's keys are their own ranks so far. */
static BtfScript *script_of_input(BtfSubject *subject, BtfTreeRules rules)
{
    BtfScript *script = btf_script_new(rules);
    for (int i = 0; subject->permutation && i < subject->n; i++)
        btf_script_add(script, BTF_INSERT, subject->permutation[i]);
    const BtfBtree *tree = subject->tree;
    if (!subject->permutation && tree)
        script->start = (BtfFlatTree){.count = tree->n,
                                      .keys = btf_btree_ranks(tree, rules.variant == BTF_B_PLUS),
                                      .levels = g_memdup2(tree->level, (gsize)tree->n)};
    return script;
}

static bool read_operations(BtfOptions *options, BtfWords *words, GByteArray *verbs,
                            const BtfKeyRules *rules, BtfNotes *notes, GError **error)
{
    const GPtrArray *texts = btf_options_value(options, BTF_OPT_THEN)->texts;
    for (int i = 0; i < BTF_LEN(texts); i++) {
        const char *given = texts->pdata[i];
        g_autoptr(GString) text = btf_options_decode(options, given, notes, error);
        if (!text)
            return false;
        if (btf_operations_read(text->str, words, verbs, rules, notes, error))
            continue;
        if (*given == '@')
            g_prefix_error(error, "%s: ", btf_source_name(given + 1));
        return false;
    }
    return true;
}

/* Reads --then, and ranks its keys together with the input's. */
static bool add_operations(BtfSubject *subject, BtfOptions *options, BtfKeyRules rules,
                           BtfNotes *notes, GError **error)
{
    g_autoptr(BtfWords) words = btf_words_new(G_MAXINT);
    BtfNameRoom room;
    for (int rank = 0; rank < subject->n; rank++)
        if (!btf_words_add(words, btf_key_name(subject->keys, rank, &room), error))
            return false;
    g_autoptr(GByteArray) verbs = g_byte_array_new();
    if (!read_operations(options, words, verbs, &rules, notes, error))
        return false;
    if (verbs->len > BTF_MAX_OPERATIONS)
        return btf_past_limit(error, "there are %u operations, past the limit of %d", verbs->len,
                              BTF_MAX_OPERATIONS);

    rules.shares_ranks = true;
    if (subject->keys && subject->keys->numeric && subject->keys->style.mark == ',')
        rules.decimal = BTF_DECIMAL_COMMA;
    BtfNotes *doubts = words->start->len > 1 ? notes : NULL;
    BtfKeys *keys = btf_keys_new(g_steal_pointer(&words), &rules, NULL, doubts, error);
    if (!keys)
        return false;
    BtfScript *script = subject->script;
    for (int i = 0; i < script->start.count; i++)
        script->start.keys[i] = keys->ranks[script->start.keys[i]];
    for (int i = 0; i < BTF_LEN(script->operations); i++)
        BTF_OPERATION(script, i).key = keys->ranks[BTF_OPERATION(script, i).key];
    for (int i = 0; i < BTF_LEN(verbs); i++)
        btf_script_add(script, (BtfVerb)verbs->data[i], keys->ranks[subject->n + i]);
    bool keeps_order = true;
    for (int rank = 1; rank < subject->n; rank++)
        keeps_order = keeps_order && keys->ranks[rank - 1] < keys->ranks[rank];
    g_clear_pointer(&subject->keys, btf_keys_free);
    subject->keys = keys;
    subject->n = keys->n;
    if (!keeps_order && script->start.count > 0)
        return btf_bad_input(error, "the keys of this tree are 1, 2, 3 and so on, which are out "
                                    "of order as text");
    return keys->n <= rules.most || btf_too_many_keys(rules.most, error);
}

static char *describe_step(const BtfSubject *subject, int i)
{
    BtfOperation operation = BTF_OPERATION(subject->script, i);
    BtfNameRoom room;
    g_autofree char *key = btf_excerpt(btf_key_name(subject->keys, operation.key, &room));
    return g_strdup_printf("step %d, %s %s", i + 1, btf_verbs[operation.verb], key);
}

static bool run(BtfSubject *subject, GError **error)
{
    int failed = btf_script_run(subject->script, &subject->result);
    if (failed != BTF_NONE) {
        g_autofree char *step = describe_step(subject, failed);
        bool inserts = BTF_OPERATION(subject->script, failed).verb == BTF_INSERT;
        return btf_bad_input(error, "%s: that key is %s", step,
                             inserts ? "in the tree already" : "not in the tree");
    }
    const BtfFlatTree *flat = &subject->result.tree;
    subject->tree = btf_btree_new(subject->order, flat->count);
    BTF_COPY(subject->tree->level, flat->levels, flat->count);
    return true;
}

bool btf_subject_operate(BtfSubject *subject, BtfOptions *options, BtfTreeRules rules,
                         BtfKeyRules key_rules, BtfNotes *notes, GError **error)
{
    subject->script = script_of_input(subject, rules);
    btf_subject_forget(subject);
    if (btf_options_has(options, BTF_OPT_THEN) &&
        !add_operations(subject, options, key_rules, notes, error))
        return false;
    if (btf_script_first(subject->script, BTF_DELETE) != BTF_NONE)
        btf_options_conventions(options, &subject->script->rules);
    return run(subject, error);
}

bool btf_script_is_history(const BtfScript *script)
{
    return script->rules.variant == BTF_BOTTOM_UP && script->start.count == 0 &&
           script->operations->len > 0 && btf_script_first(script, BTF_DELETE) == BTF_NONE &&
           btf_script_first(script, BTF_FIND) == BTF_NONE;
}

bool btf_subject_keep_insertions(BtfSubject *subject, BtfNotes *notes, GError **error)
{
    const BtfScript *script = subject->script;
    int deletion = btf_script_first(script, BTF_DELETE);
    if (deletion != BTF_NONE) {
        g_autofree char *step = describe_step(subject, deletion);
        return btf_bad_input(error,
                             "%s: this rests on the bijection between histories and historic "
                             "trees, which knows only insertions; btree, history and info take "
                             "deletions",
                             step);
    }
    const BtfFlatTree *tree = &subject->result.tree;
    if (tree->count == 0)
        return btf_bad_input(error, "no key is inserted, so there is no history");
    if (subject->result.done[BTF_FIND] > 0)
        btf_note(notes, "a search is no step of a history, so find is left out");

    /* A key that was only sought has a rank, which the others now close up. */
    g_autofree int *rank = BTF_NEW(int, subject->n);
    for (int i = 0; i < tree->count; i++) {
        rank[tree->keys[i]] = i;
        if (subject->keys)
            subject->keys->word_of[i] = subject->keys->word_of[tree->keys[i]];
    }
    subject->n = tree->count;
    if (subject->keys)
        subject->keys->n = tree->count;
    btf_subject_forget(subject);
    subject->permutation = BTF_NEW(int, subject->n);
    for (int i = 0, count = 0; i < BTF_LEN(script->operations); i++)
        if (BTF_OPERATION(script, i).verb == BTF_INSERT)
            subject->permutation[count++] = rank[BTF_OPERATION(script, i).key];
    g_clear_pointer(&subject->script, btf_script_free);
    btf_script_result_clear(&subject->result);
    return true;
}

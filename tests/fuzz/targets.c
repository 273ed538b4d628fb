#include "targets.h"

#include "base/decode.h"
#include "cli/cli.h"
#include "core/history.h"
#include "core/reach.h"
#include "gallery/manifest.h"
#include "render/markup.h"
#include "text/btree_text.h"
#include "text/historic_text.h"
#include "text/keyfile.h"
#include "text/keylist.h"
#include "text/operations_text.h"
#include "text/sequence_text.h"

enum { MOST_KEYS = 500, SETTINGS = 2 };

/* The first two bytes choose the options, and the rest is the text. */
typedef struct {
    GString *text;
    BtfOrder order;
    BtfKeyRules rules;
    GError *error;
} Input;

static void clear_input(Input *input)
{
    g_assert_true(!input->error || g_utf8_validate(input->error->message, -1, NULL));
    g_clear_error(&input->error);
    g_string_free(input->text, TRUE);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Input, clear_input)

static bool open_input(Input *input, const uint8_t *bytes, size_t size)
{
    static const char *const columns[] = {NULL, "1", "2", "key", "all"};
    input->text = g_string_new(NULL);
    if (size < SETTINGS)
        return false;
    int a = bytes[0] ^ '0', b = bytes[1] ^ '0';
    input->order = btf_order(3 + a % 4, b % 2);
    input->rules = (BtfKeyRules){MOST_KEYS,
                                 (BtfCompare)(a % 3),
                                 (BtfDecimal)(a / 3 % 3),
                                 (BtfHeader)(a / 9 % 3),
                                 (BtfSeparator)(b / 5 % 6),
                                 b / 30 % 2,
                                 .column = columns[b % 5]};
    g_string_append_len(input->text, (const char *)bytes + SETTINGS, (gssize)size - SETTINGS);
    return btf_decode(input->text, NULL, NULL, &input->error);
}

static void fuzz_keys(const uint8_t *bytes, size_t size)
{
    g_auto(Input) input = {0};
    if (!open_input(&input, bytes, size))
        return;
    g_autoptr(BtfNotes) notes = btf_notes_new();
    g_autoptr(BtfKeys) keys =
        btf_keys_read(input.text->str, true, &input.rules, notes, &input.error);
    g_assert_true(!keys != !input.error);
    if (!keys)
        return;
    g_autoptr(GString) written = g_string_new(NULL);
    btf_append_keys(written, keys, keys->ranks, keys->n);
    BtfKeyRules as_text = {MOST_KEYS, BTF_COMPARE_TEXT, .separator = BTF_SEPARATOR_COMMA};
    g_autoptr(BtfKeys) again = btf_keys_read(written->str, false, &as_text, NULL, NULL);
    g_assert_true(again && again->n == keys->n);
    for (int i = 0; i < keys->n; i++)
        g_assert_cmpstr(btf_key_name(keys, keys->ranks[i], NULL), ==,
                        btf_key_name(again, again->ranks[i], NULL));
}

static void fuzz_btree(const uint8_t *bytes, size_t size)
{
    g_auto(Input) input = {0};
    if (!open_input(&input, bytes, size))
        return;
    g_autoptr(BtfKeys) keys = NULL, again_keys = NULL;
    g_autoptr(BtfBtree) tree =
        btf_btree_read(input.text->str, input.order, &input.rules, &keys, NULL, &input.error);
    g_assert_true(!tree != !input.error);
    if (!tree)
        return;
    g_autoptr(GString) written = g_string_new(NULL);
    btf_append_btree(written, tree, NULL, keys);
    input.rules.compare = keys ? input.rules.compare : BTF_COMPARE_AUTO; /* stars became ranks */
    g_autoptr(BtfBtree) again =
        btf_btree_read(written->str, input.order, &input.rules, &again_keys, NULL, NULL);
    g_assert_true(again && btf_btree_equal(tree, again));
    g_autofree int *pi1 = btf_reach_check(tree, NULL) ? btf_reach_first_pi1(tree) : NULL;
    g_assert_true(!pi1 || btf_dag_check(tree, pi1, NULL));
}

static void fuzz_b_plus(const uint8_t *bytes, size_t size)
{
    g_auto(Input) input = {0};
    if (!open_input(&input, bytes, size))
        return;
    g_autoptr(BtfKeys) keys = NULL, again_keys = NULL;
    g_autoptr(BtfBtree) tree =
        btf_b_plus_read(input.text->str, input.order, &input.rules, &keys, NULL, &input.error);
    g_assert_true(!tree != !input.error);
    if (!tree)
        return;
    g_autofree int *ranks = btf_btree_ranks(tree, true);
    g_autoptr(GString) written = g_string_new(NULL);
    btf_append_btree(written, tree, ranks, keys);
    input.rules.compare = keys ? input.rules.compare : BTF_COMPARE_AUTO; /* stars became ranks */
    g_autoptr(BtfBtree) again =
        btf_b_plus_read(written->str, input.order, &input.rules, &again_keys, NULL, NULL);
    g_assert_true(again && btf_btree_equal(tree, again));
}

static void fuzz_operations(const uint8_t *bytes, size_t size)
{
    g_auto(Input) input = {0};
    if (!open_input(&input, bytes, size))
        return;
    g_autoptr(BtfWords) words = btf_words_new(MOST_KEYS), again = btf_words_new(MOST_KEYS);
    g_autoptr(GByteArray) verbs = g_byte_array_new(), again_verbs = g_byte_array_new();
    bool done =
        btf_operations_read(input.text->str, words, verbs, &input.rules, NULL, &input.error);
    g_assert_true(done == !input.error);
    if (!done)
        return;
    g_assert_true(verbs->len > 0 && verbs->len == words->start->len);
    if (strchr(input.text->str, '\\'))
        return; /* before a closing quote, it would read as an escape */

    g_autoptr(GString) written = g_string_new(NULL);
    for (int i = 0; i < BTF_LEN(verbs); i++) {
        g_autoptr(GString) key = g_string_new(btf_word(words, i));
        g_string_replace(key, "\"", "\"\"", 0);
        g_string_append_printf(written, "%s \"%s\"\n", btf_verbs[verbs->data[i]], key->str);
    }
    BtfKeyRules as_text = {.most = MOST_KEYS, .compare = BTF_COMPARE_TEXT};
    g_assert_true(btf_operations_read(written->str, again, again_verbs, &as_text, NULL, NULL));
    g_assert_cmpmem(verbs->data, verbs->len, again_verbs->data, again_verbs->len);
    for (int i = 0; i < BTF_LEN(verbs); i++)
        g_assert_cmpstr(btf_word(words, i), ==, btf_word(again, i));
}

static void check_historic(const Input *input, BtfHistoric *parsed)
{
    g_autoptr(BtfHistoric) tree = parsed;
    g_assert_true(!tree != !input->error);
    if (!tree)
        return;
    g_autoptr(GString) written = g_string_new(NULL);
    btf_append_historic(written, tree);
    g_autoptr(BtfHistoric) again = btf_historic_read(written->str, input->order, MOST_KEYS, NULL);
    g_assert_true(again && again->n == tree->n);
    g_assert_true(memcmp(again->vertex, tree->vertex, (size_t)tree->n * sizeof(BtfVertex)) == 0);
}

static void fuzz_historic(const uint8_t *bytes, size_t size)
{
    g_auto(Input) input = {0};
    if (open_input(&input, bytes, size))
        check_historic(&input,
                       btf_historic_read(input.text->str, input.order, MOST_KEYS, &input.error));
}

static void fuzz_sequence(const uint8_t *bytes, size_t size)
{
    g_auto(Input) input = {0};
    if (!open_input(&input, bytes, size))
        return;
    g_free(btf_pi1_read(input.text->str, bytes[1] % 8, NULL));
    check_historic(&input, btf_leaves_read(input.text->str, input.order, MOST_KEYS, &input.error));
}

static void fuzz_markup(const uint8_t *bytes, size_t size)
{
    g_auto(Input) input = {0};
    if (!open_input(&input, bytes, size))
        return;
    g_autoptr(GArray) pieces = btf_markup_parse(input.text->str, &input.error);
    g_autofree char *plain = btf_markup_plain(input.text->str, true);
    g_assert_true(!pieces != !input.error && g_utf8_validate(plain, -1, NULL));

    g_autoptr(GString) literal = g_string_new(NULL);
    btf_markup_append_literal(literal, g_strdelimit(input.text->str, "\n\t", ' '));
    g_autofree char *again = btf_markup_plain(literal->str, true);
    g_assert_cmpstr(again, ==, input.text->str);
}

/* The fuzzer is not to wander over the machine's files. */
static bool names_a_path(const Input *input)
{
    return strchr(input->text->str, '/');
}

static void fuzz_theme(const uint8_t *bytes, size_t size)
{
    g_auto(Input) input = {0};
    BtfTheme theme;
    if (!open_input(&input, bytes, size) || names_a_path(&input))
        return;
    btf_theme_load(&theme, "paper", NULL, NULL, NULL);
    btf_theme_assign(&theme, input.text->str, NULL);
    g_assert_true(btf_theme_parse(&theme, input.text->str, "theme.ini", &input.error) ==
                  !input.error);
}

static void fuzz_manifest(const uint8_t *bytes, size_t size)
{
    g_auto(Input) input = {0};
    if (!open_input(&input, bytes, size) || names_a_path(&input) ||
        g_regex_match_simple("\\d{3}|\\d\\d\\s*$", input.text->str, G_REGEX_MULTILINE, 0))
        return;
    GArray *sections = btf_ini_parse(input.text->str, "gallery.ini", &input.error);
    g_autoptr(BtfManifest) manifest =
        sections ? btf_manifest_new(sections, "gallery.ini", NULL, &input.error) : NULL;
    g_assert_true(!manifest != !input.error);
    for (int i = 0; manifest && i < MIN(BTF_LEN(manifest->entries), 20); i++) {
        g_auto(BtfEntrySpec) spec = {0};
        g_assert_true(
            btf_spec_read(&spec, manifest, &g_array_index(manifest->entries, BtfEntry, i), NULL));
        g_assert_true(*spec.stem != '.' && !strchr(spec.stem, '/'));
        g_free(btf_spec_command(&spec));
    }
}

/* Each line is one argument. */
static void fuzz_arguments(const uint8_t *bytes, size_t size)
{
    g_auto(Input) input = {0};
    if (!open_input(&input, bytes, size))
        return;
    g_auto(GStrv) arguments = g_strsplit(input.text->str, "\n", 0);
    g_autoptr(BtfOptions) options = btf_options_new();
    g_autoptr(GPtrArray) words = g_ptr_array_new();
    if (!btf_arguments_read(arguments, options, words, &input.error))
        return;
    btf_arguments_check_flags(arguments, words, 0, options, NULL, NULL);
    g_autofree char *list = btf_keylist_join((const char *const *)words->pdata, BTF_LEN(words));
    g_autoptr(BtfKeys) keys = btf_keys_read(list, false, &input.rules, NULL, &input.error);
    g_assert_true(!keys != !input.error);
}

FuzzTarget *fuzz_target(const char *name)
{
    static const struct {
        const char *name;
        FuzzTarget *run;
    } targets[] = {
        {"keys", fuzz_keys},         {"btree", fuzz_btree},
        {"bplus", fuzz_b_plus},      {"operations", fuzz_operations},
        {"historic", fuzz_historic}, {"sequence", fuzz_sequence},
        {"markup", fuzz_markup},     {"theme", fuzz_theme},
        {"manifest", fuzz_manifest}, {"arguments", fuzz_arguments},
    };
    for (int i = 0; i < BTF_COUNT(targets); i++)
        if (g_strcmp0(name, targets[i].name) == 0)
            return targets[i].run;
    return fuzz_option_target(name);
}

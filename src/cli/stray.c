/* A word after a flag is a key, but may have been meant as the flag's value. */
#include "cli/cli.h"

#include "base/decode.h"
#include "base/format.h"
#include "base/limits.h"
#include "command/subject.h"
#include "text/keyfile.h"
#include "text/keylist.h"

/* Whether the words after the first `used` are a list of keys, without the one at `left_out`. */
static bool are_keys(const GPtrArray *words, int used, int left_out, const BtfOptions *options)
{
    g_autoptr(GPtrArray) kept = g_ptr_array_new();
    for (int i = used; i < BTF_LEN(words); i++)
        if (i != left_out)
            g_ptr_array_add(kept, words->pdata[i]);
    g_autofree char *list = btf_keylist_join((const char *const *)kept->pdata, BTF_LEN(kept));
    g_autoptr(GString) text = g_string_new(list);
    BtfOptions view = btf_options_view(options);
    BtfKeyRules rules = btf_options_key_rules(&view, BTF_MAX_KEYS);
    if (!btf_decode(text, NULL, NULL, NULL))
        return false;
    g_autoptr(BtfKeys) keys = btf_keys_read(text->str, false, &rules, NULL, NULL);
    return keys != NULL;
}

static bool has_input(const BtfOptions *options)
{
    for (BtfOptionId id = 0; id < BTF_OPTION_COUNT; id++)
        if (btf_option_is_input(id) && btf_options_has(options, id))
            return true;
    return false;
}

static bool is_list(const char *word)
{
    return (strpbrk(word, ",; ") && !g_str_has_suffix(word, ",")) || strstr(word, "..");
}

/* All but the start of the keys, as the 5 is in --highlight 5 1 2. */
static bool stands_apart(const GPtrArray *words, int used, int i)
{
    bool is_last = i == BTF_LEN(words) - 1;
    return i > used || (!is_list(words->pdata[i]) && (is_last || is_list(words->pdata[i + 1])));
}

bool btf_refuse_flag_value(const char *flag, const char *word, GError **error)
{
    g_autofree char *shown = btf_excerpt(word);
    bool is_on;
    if (btf_parse_bool(word, &is_on) && !is_on && !g_ascii_isdigit(*word))
        return btf_bad_input(error, "%s takes no value; leave out both it and '%s'", flag, shown);
    return btf_bad_input(error, "%s takes no value; leave out '%s'", flag, shown);
}

bool btf_arguments_check_flags(char **arguments, const GPtrArray *words, int used,
                               const BtfOptions *options, BtfNotes *notes, GError **error)
{
    g_autoptr(GPtrArray) flags = btf_arguments_flags_before(arguments);
    for (int i = used; i < BTF_LEN(words); i++) {
        const char *flag = flags->pdata[i], *word = words->pdata[i];
        if (!flag)
            continue;
        bool is_only_word = BTF_LEN(words) == used + 1;
        if (is_only_word && has_input(options) && !is_list(word))
            return btf_refuse_flag_value(flag, word, error);
        bool spoils_keys = !is_only_word && !are_keys(words, used, BTF_NONE, options) &&
                           are_keys(words, used, i, options);
        if (spoils_keys && stands_apart(words, used, i))
            return btf_refuse_flag_value(flag, word, error);
        g_autofree char *shown = btf_excerpt(word);
        if (spoils_keys || stands_apart(words, used, i))
            btf_note(notes, "%s takes no value, so '%s' is read as a key", flag, shown);
    }
    return true;
}

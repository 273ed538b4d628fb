#include "text/operations_text.h"

#include "text/caret.h"
#include "text/keylist.h"

/* The verb that the text at `at` starts with, or BTF_NONE. */
static int verb_at(const char *at)
{
    for (int verb = 0; verb < BTF_VERBS; verb++) {
        size_t length = strlen(btf_verbs[verb]);
        if (g_ascii_strncasecmp(at, btf_verbs[verb], length) == 0 && strchr(" \t\n:;", at[length]))
            return verb;
    }
    return BTF_NONE;
}

static const char *skip_breaks(const char *at)
{
    return at + strspn(at, " \t\n;");
}

/* Where the keys that start at `at` end: at the break before the next verb. */
static const char *end_of_keys(const char *at, const char *end)
{
    for (const char *stop; (stop = btf_find_unquoted(at, end, ";\n"));) {
        at = skip_breaks(stop);
        if (at == end || verb_at(at) != BTF_NONE)
            return stop;
    }
    return end;
}

/* A verb that is taken for a key, as in "insert 1, delete 2", is a slip. A line or a clause that
   starts with a word and goes on in numbers has a verb that btfig does not know. */
static bool check_keys(const char *text, const char *first, const char *end, GError **error)
{
    for (const char *at = first; (at = btf_find_unquoted(at, end, " ,;\n"));) {
        bool starts_clause = *at == ';' || *at == '\n';
        const char *word = at = btf_skip_space(at + 1);
        if (word >= end)
            break;
        const char *after = word;
        while (after < end && g_ascii_isalpha(*after))
            after++;
        bool has_more = after > word && after < end && *after == ' ';
        if (has_more && verb_at(word) != BTF_NONE)
            return btf_bad_at(error, text, word,
                              "a semicolon comes before each new operation; a key of this name "
                              "needs quotes");
        if (has_more && starts_clause && btf_numbers_only(first, word) &&
            !btf_numbers_only(word, after))
            return btf_bad_at(error, text, word, "an operation is insert, delete or find");
    }
    return true;
}

bool btf_operations_read(const char *text, BtfWords *words, GByteArray *verbs,
                         const BtfKeyRules *rules, BtfNotes *notes, GError **error)
{
    const char *end = text + strlen(text);
    const char *at = skip_breaks(text);
    if (at == end)
        return btf_bad_input(error, "there are no operations; write them as 'insert 9, 45; "
                                    "delete 30; find 8'");
    while (at < end) {
        int verb = verb_at(at);
        if (verb == BTF_NONE)
            return btf_bad_at(error, text, at,
                              "an operation is insert, delete or find, and then its keys");
        const char *first = at + strlen(btf_verbs[verb]);
        first += *first == ':';
        const char *last = end_of_keys(first, end);
        int before = BTF_LEN(words->start);
        if (!check_keys(text, first, last, error) ||
            !btf_keylist_read(words, text, first, last, rules, notes, error))
            return false;
        if (BTF_LEN(words->start) == before)
            return btf_bad_at(error, text, at, "%s needs at least one key", btf_verbs[verb]);
        for (int i = before; i < BTF_LEN(words->start); i++)
            g_byte_array_append(verbs, &(uint8_t){(uint8_t)verb}, 1);
        at = skip_breaks(last);
    }
    return true;
}

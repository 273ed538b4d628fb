#include "text/words.h"

#include "base/limits.h"
#include "text/caret.h"

/* A quotation mark that is not closed within this many bytes is not closed. */
enum { LONGEST_CELL = 1 << 16 };

BtfWords *btf_words_new(int most)
{
    BtfWords *words = g_new(BtfWords, 1);
    *words = (BtfWords){
        .pool = g_string_new(NULL), .start = g_array_new(FALSE, FALSE, sizeof(int)), .most = most};
    return words;
}

void btf_words_free(BtfWords *words)
{
    g_string_free(words->pool, TRUE);
    g_array_unref(words->start);
    g_free(words);
}

bool btf_too_many_keys(int most, GError **error)
{
    return btf_past_limit(error, "more than %d keys, which is the limit here; use fewer%s", most,
                          most < BTF_MAX_KEYS ? ", or 'btfig info', which takes 10000000" : "");
}

bool btf_words_add(BtfWords *words, const char *word, GError **error)
{
    size_t length = strlen(word);
    if (length > BTF_MAX_KEY_BYTES)
        return btf_past_limit(error,
                              "key %d is longer than the limit of %d bytes; shorten it, or put "
                              "commas between the keys",
                              BTF_LEN(words->start) + 1, BTF_MAX_KEY_BYTES);
    if (BTF_LEN(words->start) == words->most)
        return btf_too_many_keys(words->most, error);
    int start = (int)words->pool->len;
    g_array_append_val(words->start, start);
    g_string_append_len(words->pool, word, (gssize)length + 1);
    return true;
}

const char *btf_closing_mark(const char *at)
{
    if (*at == '"' || *at == '\'')
        return *at == '"' ? "\"" : "'";
    if ((guchar)*at < 0x80)
        return NULL;
    return g_str_has_prefix(at, "“") ? "”" : g_str_has_prefix(at, "‘") ? "’" : NULL;
}

static int read_hex(const char *at, const char *end)
{
    if (end - at < 6 || at[0] != '\\' || at[1] != 'u')
        return BTF_NONE;
    int value = 0;
    for (int i = 2; i < 6; i++) {
        if (!g_ascii_isxdigit(at[i]))
            return BTF_NONE;
        value = 16 * value + g_ascii_xdigit_value(at[i]);
    }
    return value;
}

/* Appends the JSON escape at `at` and returns its length; 0 if the backslash is just that. */
static int read_escape(const char *at, const char *end, GString *cell)
{
    int code = read_hex(at, end), length = 6;
    if (code == BTF_NONE) {
        if (end - at < 2 || !strchr("\"\\/'nt", at[1]))
            return 0;
        g_string_append_c(cell, g_ascii_isalpha(at[1]) ? ' ' : at[1]);
        return 2;
    }
    int low = read_hex(at + 6, end);
    if (code >= 0xd800 && code < 0xdc00 && low >= 0xdc00 && low < 0xe000) {
        code = 0x10000 + ((code - 0xd800) << 10) + (low - 0xdc00);
        length = 12;
    }
    gunichar c = (gunichar)code;
    if (!g_unichar_validate(c) || g_unichar_iscntrl(c) || c == 0xfffe || c == 0xffff)
        return 0;
    g_string_append_unichar(cell, c);
    return length;
}

static bool ends_cell(const BtfScanner *scanner, const char *at)
{
    return at == scanner->end || strchr(scanner->stops, *at);
}

static const char *skip_padding(const BtfScanner *scanner, const char *at)
{
    while (!ends_cell(scanner, at) && g_ascii_isspace(*at))
        at++;
    return at;
}

/* Reads a cell that is one whole quotation. False, with nothing consumed, if it is not. */
static bool scan_quoted(BtfScanner *scanner, const char *mark)
{
    size_t size = strlen(mark);
    const char *at = scanner->at + size;
    const char *end = at + MIN(scanner->end - at, *mark == '"' ? LONGEST_CELL : BTF_MAX_KEY_BYTES);
    while (at < end && (*at != '\n' || *mark == '"')) {
        int escape = scanner->json && *at == '\\' ? read_escape(at, end, scanner->cell) : 0;
        at += escape;
        if (escape)
            continue;
        if (strncmp(at, mark, size) == 0) {
            bool doubled = *mark == '"' && at + 1 < end && at[1] == '"';
            at += size;
            if (!doubled) {
                at = skip_padding(scanner, at);
                if (!ends_cell(scanner, at))
                    return false;
                scanner->at = at;
                return true;
            }
        }
        g_string_append_c(scanner->cell, g_ascii_isspace(*at) ? ' ' : *at);
        at++;
    }
    return false;
}

bool btf_scan_cell(BtfScanner *scanner, GError **error)
{
    const char *first = scanner->at = skip_padding(scanner, scanner->at);
    const char *mark = first < scanner->end ? btf_closing_mark(first) : NULL;
    g_string_truncate(scanner->cell, 0);
    scanner->quoted = mark && scan_quoted(scanner, mark);
    if (scanner->quoted)
        return true;

    while (!ends_cell(scanner, scanner->at) && scanner->at - first < LONGEST_CELL)
        scanner->at++;
    if (!ends_cell(scanner, scanner->at))
        return btf_past_limit(error,
                              "a key is longer than the limit of %d bytes; put commas or line "
                              "breaks between the keys",
                              BTF_MAX_KEY_BYTES);
    const char *last = scanner->at;
    while (last > first && g_ascii_isspace(last[-1]))
        last--;
    if (last - first > 1 && *first == '"' && !memchr(first + 1, '"', (size_t)(last - first - 1)))
        return btf_bad_at(error, scanner->text, first, "this quotation mark is not closed");
    g_string_truncate(scanner->cell, 0);
    for (const char *at = first; at < last; at++)
        g_string_append_c(scanner->cell, g_ascii_isspace(*at) ? ' ' : *at);
    return true;
}

/* The mark that closes the quotation at `open`; or `open` itself, if that starts none. */
static const char *end_of_quotation(const char *open, const char *end, const char *mark)
{
    size_t size = strlen(mark);
    const char *last = open + MIN(end - open, *mark == '"' ? LONGEST_CELL : BTF_MAX_KEY_BYTES);
    for (const char *at = open + 1; at < last; at += *at == '\\' ? 2 : 1)
        if (strncmp(at, mark, size) == 0)
            return at + size >= end || !g_ascii_isalnum(at[size]) ? at : open;
    return open;
}

const char *btf_find_unquoted(const char *text, const char *end, const char *wanted)
{
    bool stops[256] = {false};
    for (; *wanted; wanted++)
        stops[(guchar)*wanted] = true;
    for (const char *at = text; at < end; at++) {
        if (stops[(guchar)*at])
            return at;
        const char *mark = g_ascii_isalnum(*at) ? NULL : btf_closing_mark(at);
        if (!mark || (at > text && !strchr(" \t\n,;([{\"", at[-1])))
            continue;
        at = end_of_quotation(at, end, mark);
    }
    return NULL;
}

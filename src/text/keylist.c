#include "text/keylist.h"

#include "text/caret.h"
#include "text/decoration.h"
#include "text/doubts.h"
#include "text/number.h"
#include "text/ranges.h"

enum { LONGEST_NAME = 40, LONGEST_NUMBER = 64 };

static void trim(const char **first, const char **end)
{
    while (*first < *end && g_ascii_isspace(**first))
        ++*first;
    while (*end > *first && g_ascii_isspace((*end)[-1]))
        --*end;
}

static bool has(const char *first, const char *end, const char *wanted)
{
    return btf_find_unquoted(first, end, wanted) != NULL;
}

/* Strips one pair of delimiters, if they belong to each other and not to two keys. */
static bool strip_pair(const char **first, const char **end, const char *open, const char *close)
{
    size_t before = strlen(open), after = strlen(close);
    bool full_stop = *end > *first && strchr(".;,", (*end)[-1]);
    const char *last = *end - full_stop;
    if ((size_t)(last - *first) < before + after || strncmp(*first, open, before) != 0 ||
        strncmp(last - after, close, after) != 0)
        return false;
    const char *from = *first + before, *to = last - after;
    const char opening[] = {open[before - 1], '\0'}, closing[] = {close[after - 1], '\0'};
    const char *inner_close = btf_find_unquoted(from, to, closing);
    if (inner_close && (*open == '$' || !has(from, inner_close, opening)))
        return false;
    if (*open == '$' && !has(from, to, ",; ="))
        return false;
    *first = from;
    *end = to;
    trim(first, end);
    return true;
}

static void strip_name(const char **first, const char **end)
{
    const char *equals = memchr(*first, '=', (size_t)MIN(*end - *first, LONGEST_NAME));
    if (!equals || equals == *first || strchr("\"'([{", **first) || equals[-1] == '.')
        return;
    const char *name = *first, *name_end = equals, *rest = equals + 1, *rest_end = *end;
    trim(&name, &name_end);
    trim(&rest, &rest_end);
    if (rest == rest_end || has(name, name_end, ",; \n") || has(rest, rest_end, "="))
        return;
    if (strchr("([{", *rest) || g_str_has_prefix(rest, "\\left") ||
        btf_numbers_only(rest, rest_end) || (name_end < equals && has(rest, rest_end, ",")))
        *first = rest;
}

char btf_unwrap(const char **first, const char **end)
{
    static const char *const mathematics[][2] = {
        {"$$", "$$"}, {"$", "$"}, {"\\(", "\\)"}, {"\\[", "\\]"}};
    static const char *const brackets[][2] = {{"(", ")"},
                                              {"[", "]"},
                                              {"{", "}"},
                                              {"\\{", "\\}"},
                                              {"\\left(", "\\right)"},
                                              {"\\left[", "\\right]"}};
    trim(first, end);
    for (int i = 0; i < BTF_COUNT(mathematics); i++)
        if (strip_pair(first, end, mathematics[i][0], mathematics[i][1]))
            break;
    strip_name(first, end);
    for (int i = 0; i < BTF_COUNT(brackets); i++)
        if (strip_pair(first, end, brackets[i][0], brackets[i][1]))
            return brackets[i][0][strlen(brackets[i][0]) - 1];
    return '\0';
}

const char *btf_separator_stops(BtfSeparator separator)
{
    static const char *const stops[] = {" \t,;\n", ",\n", ";\n", "\t\n", " \t\n", "\n"};
    return stops[separator];
}

/* Whether "1,5 2,5" or "1,000, 2,000" is meant as two numbers. */
static bool commas_may_be_in_numbers(const char *at, const char *end)
{
    int chunks = 0, with_comma = 0, thousands = 0;
    bool loose_commas = false;
    while ((at = btf_skip_space(at)) < end) {
        size_t length = 0;
        while (at + length < end && !strchr(" \t\n", at[length]))
            length++;
        char chunk[LONGEST_NUMBER] = {0};
        if (length >= sizeof chunk)
            return false;
        bool loose = at[length - 1] == ',';
        memcpy(chunk, at, length - loose);
        at += length;
        loose_commas = loose_commas || loose;
        if (*chunk == ',' || !btf_number_like(chunk))
            return false;
        chunks++;
        with_comma += strchr(chunk, ',') != NULL;
        thousands +=
            strchr(chunk, ',') && btf_number_read(chunk, (BtfNumberStyle){'.', true}, NULL);
    }
    return chunks > 1 && with_comma > 0 &&
           (!loose_commas || with_comma == chunks || thousands == with_comma);
}

/* Checks a list of numbers for what is not an insertion order, or may be read in two ways. */
static bool check_numbers(const char *text, const char *first, const char *end,
                          const BtfKeyRules *rules, BtfNotes *notes, GError **error)
{
    const char *bracket = btf_find_unquoted(first, end, "()[]{}");
    const char *close = btf_find_unquoted(first, end, ")");
    if (*first == '(' && close && *btf_skip_space(close + 1) == '(')
        return btf_bad_input(error, "this is cycle notation, which is not an insertion order; "
                                    "list the keys in the order in which they arrive, as 3,4,1,2");
    if (bracket && rules->compare != BTF_COMPARE_TEXT)
        return btf_bad_at(error, text, bracket,
                          "a list of keys has one pair of brackets at most; a B-tree goes after "
                          "--tree, and a historic tree after --historic");
    if (rules->decimal == BTF_DECIMAL_AUTO && rules->separator == BTF_SEPARATOR_AUTO &&
        commas_may_be_in_numbers(first, end))
        return btf_bad_input(error, "these commas may separate keys (--separator comma), be "
                                    "decimal marks (--decimal comma) or stand between thousands "
                                    "(--decimal point); say which");
    return rules->separator != BTF_SEPARATOR_AUTO || rules->compare == BTF_COMPARE_TEXT ||
           btf_check_spaced_thousands(first, end, notes, error);
}

/* Spaces separate numbers always, and text only when nothing else does. */
static const char *choose_stops(const char *first, const char *end, const BtfKeyRules *rules,
                                bool numbers)
{
    if (rules->separator != BTF_SEPARATOR_AUTO)
        return numbers && rules->separator == BTF_SEPARATOR_COMMA
                   ? ", \t\n"
                   : btf_separator_stops(rules->separator);
    const char *comma = btf_find_unquoted(first, end, ",");
    const char *semicolon = btf_find_unquoted(first, end, ";");
    if (semicolon == end - 1 && comma)
        semicolon = NULL;
    if (numbers && comma && rules->decimal == BTF_DECIMAL_AUTO && !semicolon)
        return btf_separator_stops(BTF_SEPARATOR_AUTO);
    if (numbers)
        return rules->decimal == BTF_DECIMAL_POINT && !has(first, end, " ;\t") ? ",\n" : " \t;\n";
    if (semicolon && (!comma || semicolon[1] == ' '))
        return ";\n";
    return comma ? ",\n" : has(first, end, "\t") ? "\t\n" : " \n";
}

/* Whether the text is numbers and separators alone. Such a list, which may be huge, is not cut
   into tokens. */
static bool is_bare_numbers(const char *first, const char *end)
{
    static const char *const signs[] = {"..", "- ", "– ", "+ "};
    if (!btf_numbers_only(first, end) || end[-1] == '.' || g_str_has_prefix(first, "[1] "))
        return false;
    for (int i = 0; i < BTF_COUNT(signs); i++)
        for (const char *at = first; (at = memchr(at, *signs[i], (size_t)(end - at))); at++)
            if (strncmp(at, signs[i], strlen(signs[i])) == 0)
                return false;
    return true;
}

static BtfBareList *strip(const char *first, const char *end)
{
    btf_unwrap(&first, &end);
    return is_bare_numbers(first, end) ? NULL : btf_decoration_strip(first, end);
}

bool btf_keylist_is_decorated(const char *text)
{
    g_autoptr(BtfBareList) bare = strip(text, text + strlen(text));
    return bare != NULL;
}

bool btf_keylist_is_plain(const char *first, const char *end)
{
    g_autoptr(BtfBareList) bare = strip(first, end);
    return bare && bare->is_no_table;
}

/* Adds the cells of a list without decoration, and fills in its ranges. */
static bool add_cells(BtfWords *words, char **cells, BtfNotes *notes, GError **error)
{
    int written_from = BTF_LEN(words->start);
    const char *dots = NULL;
    for (; *cells; cells++) {
        char *cell = *cells;
        if (g_str_has_suffix(cell, ","))
            cell[strlen(cell) - 1] = '\0';
        if (!*cell)
            continue;
        if (dots) {
            bool stands_alone = g_str_equal(dots, BTF_UP_TO);
            BtfRange range = {.follows_pattern = g_str_equal(dots, BTF_AND_SO_ON),
                              .written = stands_alone ? 1 : BTF_LEN(words->start) - written_from,
                              .last = cell};
            if (!btf_range_expand(words, &range, notes, error))
                return false;
            written_from = BTF_LEN(words->start) + 1;
        }
        dots = g_str_has_prefix(cell, BTF_SPAN) || g_str_equal(cell, BTF_UP_TO) ? cell : NULL;
        if (!dots && !btf_words_add(words, cell, error))
            return false;
    }
    return !dots || btf_bad_input(error, "dots need a key on each side, as in '1, 2, ..., 7'");
}

static bool read_bare_list(BtfWords *words, const BtfBareList *bare, const BtfKeyRules *rules,
                           BtfNotes *notes, GError **error)
{
    const char *list = bare->list->str, *end = list + bare->list->len;
    if (bare->doubt && bare->is_generated)
        return btf_bad_input(error,
                             "'%s' stands beside numbers that are not the keys themselves; list "
                             "the keys, or give a range as FIRST..LAST, which includes both",
                             bare->doubt);
    if (bare->doubt)
        return btf_refuse_doubt(bare->doubt, list, error);
    if (bare->numbers && !check_numbers(list, list, end, rules, notes, error))
        return false;
    const char *stops = bare->numbers ? choose_stops(list, end, rules, true)
                                      : btf_separator_stops(BTF_SEPARATOR_AUTO);
    g_auto(GStrv) cells = g_strsplit_set(list, stops, -1);
    int start = BTF_LEN(words->start);
    if (!add_cells(words, cells, notes, error))
        return false;
    if (bare->dropped)
        btf_note(notes, "dropped %s as decoration; a key in double quotes is kept as it is",
                 bare->dropped);
    return btf_check_direction(words, start, bare->direction, error);
}

bool btf_keylist_read(BtfWords *words, const char *text, const char *first, const char *end,
                      const BtfKeyRules *rules, BtfNotes *notes, GError **error)
{
    char bracket = btf_unwrap(&first, &end);
    bool numbers = is_bare_numbers(first, end);
    bool literal = rules->compare == BTF_COMPARE_TEXT || (rules->separator != BTF_SEPARATOR_AUTO &&
                                                          rules->separator != BTF_SEPARATOR_COMMA);
    g_autoptr(BtfBareList) bare = numbers || literal ? NULL : btf_decoration_strip(first, end);
    if (bare)
        return read_bare_list(words, bare, rules, notes, error);
    numbers = numbers || btf_numbers_only(first, end);
    if (numbers && !check_numbers(text, first, end, rules, notes, error))
        return false;
    if (bracket == '(' && numbers && !has(first, end, ",;") && has(first, end, " "))
        btf_note(notes, "the keys in brackets are read as an insertion order, not as a cycle");

    g_autoptr(GString) cell = g_string_new(NULL);
    BtfScanner scanner = {text,           first, end,  choose_stops(first, end, rules, numbers),
                          bracket == '[', cell,  false};
    for (bool after_key = false; scanner.at < end; scanner.at++) {
        if (!btf_scan_cell(&scanner, error))
            return false;
        if (numbers && !scanner.quoted && cell->len > 0 && cell->str[cell->len - 1] == ',')
            g_string_truncate(cell, cell->len - 1);
        bool hard_stop = scanner.at < end && !g_ascii_isspace(*scanner.at);
        if (cell->len == 0 && (scanner.quoted || (hard_stop && !after_key)))
            return btf_bad_at(error, text, scanner.at, "a key is missing here");
        if (cell->len > 0 && !btf_words_add(words, cell->str, error))
            return false;
        after_key = !hard_stop && (after_key || cell->len > 0);
    }
    return true;
}

static bool is_one_key(const char *argument, bool among_spaced)
{
    const char *end = argument + strlen(argument), *quote = strchr(argument, '"');
    if (btf_numbers_only(argument, end) || (quote == argument && end - quote > 1 && end[-1] == '"'))
        return false;
    return argument == end || strchr(argument, ' ') ||
           (among_spaced && (quote || strpbrk(argument, "';")));
}

/* Whether only the breaks between arguments part the keys, and no "6, 1" or "π = " is at work. */
static bool are_spaced(const char *const *arguments, int count)
{
    int semicolons = 0;
    for (int i = 0; i < count; i++) {
        if (g_str_has_suffix(arguments[i], ",") || (i == 1 && g_str_equal(arguments[i], "=")))
            return false;
        semicolons += g_str_has_suffix(arguments[i], ";");
    }
    return semicolons == 0 || 2 * semicolons < count - 1;
}

/* The arguments as one line, if they are a decorated list that the shell has cut at its spaces. */
static char *join_paste(const char *const *arguments, int count)
{
    g_autoptr(GString) line = g_string_new(NULL);
    for (int i = 0; i < count; i++) {
        if (!*arguments[i] || strchr(arguments[i], ' '))
            return NULL;
        g_string_append_printf(line, "%s%s", i > 0 ? " " : "", arguments[i]);
    }
    if (!g_utf8_validate(line->str, -1, NULL) || !btf_keylist_is_decorated(line->str))
        return NULL;
    return g_strdup(line->str);
}

char *btf_keylist_join(const char *const *arguments, int count)
{
    char *paste = join_paste(arguments, count);
    if (paste)
        return paste;
    bool spaced = are_spaced(arguments, count), commas = false;
    for (int i = 0; spaced && i < count; i++)
        commas = commas || (strchr(arguments[i], ',') && !strchr(arguments[i], '=') &&
                            !btf_numbers_only(arguments[i], arguments[i] + strlen(arguments[i])));
    GString *list = g_string_new(NULL);
    for (int i = 0; i < count; i++) {
        g_autoptr(GString) argument = g_string_new(arguments[i]);
        bool protect = count > 1 && is_one_key(arguments[i], spaced) &&
                       (spaced || !strpbrk(arguments[i], ",;"));
        if (protect)
            g_string_replace(argument, "\"", "\"\"", 0);
        if (i > 0)
            g_string_append_c(list, commas ? ',' : ' ');
        const char *quote = protect ? "\"" : "";
        g_string_append_printf(list, "%s%s%s", quote, argument->str, quote);
    }
    return g_string_free(list, FALSE);
}

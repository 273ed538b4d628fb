#include "text/keyfile.h"

#include "base/decode.h"
#include "base/limits.h"
#include "text/caret.h"
#include "text/keyjson.h"
#include "text/keylines.h"
#include "text/keylist.h"
#include "text/keytable.h"
#include "text/markdown.h"
#include "text/number.h"

static const char *line_end(const char *at)
{
    return at + strcspn(at, "\n");
}

void btf_blank_comments(char *text, BtfNotes *notes)
{
    const char *end = text + strlen(text);
    bool noted = false;
    for (const char *at = text; (at = btf_find_unquoted(at, end, "#")); at++) {
        const char *before = at;
        while (before > text && before[-1] == ' ')
            before--;
        bool own_line = before == text || before[-1] == '\n';
        bool spaced = at[1] == '\0' || strchr(" \t\n#", at[1]);
        bool after_number = before < at && !own_line && g_ascii_isdigit(before[-1]);
        bool is_cell = at[1] && strchr(",;", at[1]);
        if (is_cell || (!own_line && !(g_ascii_isspace(at[-1]) && (spaced || after_number))))
            continue;
        if (!spaced && !noted)
            btf_note(notes, "line %d has a comment from its #; quote a key that starts with #",
                     btf_line_of(text, at));
        noted = noted || !spaced;
        memset(text + (at - text), ' ', (size_t)(line_end(at) - at));
    }
}

/* Refuses too many numbers before any memory goes into them. */
static bool check_size(const char *text, const char *end, const BtfKeyRules *rules, GError **error)
{
    if (end - text < 2 * (int64_t)rules->most)
        return true;
    int lines = 0, numbers = 0;
    bool plain = !rules->column && rules->decimal == BTF_DECIMAL_AUTO;
    bool titled = !plain || rules->header == BTF_HEADER_YES ||
                  !btf_numbers_only(text, text + MIN(line_end(text) - text, BTF_MAX_KEY_BYTES));
    const char *body = titled ? btf_skip_space(line_end(text)) : text;
    char before = '\n';
    for (const char *at = body < end ? body : text; at < end; before = *at++) {
        numbers += ((guchar)before <= ' ' || before == ',') && (guchar)*at > ' ' && *at != ',' &&
                   *at != ']' && (*at != '[' || g_ascii_isdigit(at[1]));
        lines += before == '\n' && (guchar)*at > ' ';
        plain =
            plain && *at != ';' && *at != '"' && ((guchar)*at < 'A' || *at == '[' || *at == ']');
    }
    return (plain ? numbers : lines) <= rules->most + (titled ? BTF_MOST_TITLE_LINES : 0) ||
           btf_too_many_keys(rules->most, error);
}

static bool is_one_list(const char *first, const char *end)
{
    const char *from = first, *to = end;
    return btf_unwrap(&from, &to) || btf_skip_space(line_end(first)) >= end;
}

/* Whether every line but the last ends in a comma, as in a list that was wrapped. */
static bool is_wrapped_list(const char *first, const char *end)
{
    for (const char *at = first, *next; at < end; at = next) {
        const char *last = line_end(at);
        next = btf_skip_space(last);
        while (last[-1] == ' ')
            last--;
        if ((last[-1] == ',') != (next < end))
            return false;
    }
    return true;
}

/* The list of numbers that follows a title, or NULL. A header with a name for each number is no
   title: that is a table. */
static const char *list_below_title(const char *first, const char *end, const BtfKeyRules *rules)
{
    for (int lines = 0; lines < BTF_MOST_TITLE_LINES; lines++) {
        const char *title = first, *title_end = line_end(first), *to = end;
        const char *from = first = btf_skip_space(title_end);
        if (first >= end || btf_numbers_only(title, title_end))
            return NULL;
        bool bracketed = btf_unwrap(&from, &to);
        if (!is_one_list(first, end) || !btf_numbers_only(from, to))
            continue;
        bool named = btf_find_unquoted(title, title_end, ",;\t") && !bracketed;
        return named && rules->header != BTF_HEADER_YES ? NULL : first;
    }
    return NULL;
}

static bool reads_every_cell(const BtfKeyRules *rules)
{
    return rules->column && g_ascii_strcasecmp(rules->column, "all") == 0;
}

static bool may_have_title(const BtfKeyRules *rules)
{
    return rules->header == BTF_HEADER_YES ||
           (rules->header == BTF_HEADER_AUTO && rules->compare != BTF_COMPARE_TEXT);
}

/* Where the cells start, below any title or header. */
static const char *find_cells(const char *first, const char *end, const BtfKeyRules *rules)
{
    if (!may_have_title(rules) || is_one_list(first, end))
        return first;
    const char *keys = btf_key_lines(first, end, rules).first;
    if (keys && keys > first)
        return keys;
    return rules->header == BTF_HEADER_YES ? btf_skip_space(line_end(first)) : first;
}

/* Where the list starts, after any title; NULL if the text is a table. */
static const char *find_list(const char *first, const char *end, const BtfKeyRules *rules,
                             BtfNotes *notes)
{
    if (rules->column)
        return reads_every_cell(rules) ? find_cells(first, end, rules) : NULL;
    bool pasted = rules->compare != BTF_COMPARE_TEXT && btf_keylist_is_plain(first, end);
    if (pasted || is_one_list(first, end))
        return first;
    BtfKeyLines lines = btf_key_lines(first, end, rules);
    bool fits_header =
        lines.first == first ? rules->header != BTF_HEADER_YES : may_have_title(rules);
    bool is_literal = rules->compare == BTF_COMPARE_TEXT || rules->separator == BTF_SEPARATOR_LINE;
    bool is_list = lines.is_list && fits_header && !is_literal;
    if ((!is_list || lines.first == first) && is_wrapped_list(first, end))
        return first;
    if (!is_list)
        return may_have_title(rules) ? list_below_title(first, end, rules) : NULL;
    if (lines.is_wrapped)
        btf_note(notes, "the lines are read as one list; if they are a table, give --column");
    return lines.first;
}

/* Such a header shows that the commas in 7,2 below it part cells. */
static bool has_header_with_commas(const char *header, const char *body, const BtfKeyRules *rules)
{
    if (rules->separator != BTF_SEPARATOR_AUTO || rules->decimal != BTF_DECIMAL_AUTO)
        return false;
    return btf_find_unquoted(header, body, ",") && !strpbrk(body, "; \t");
}

static bool read_words(BtfWords *words, const char *text, const BtfKeyRules *rules, BtfNotes *notes,
                       GError **error)
{
    const char *first = btf_skip_space(text), *end = first + strlen(first);
    if (btf_json_has_records(first, end, rules))
        return btf_json_read_records(words, text, first, end, rules, error);
    if (!check_size(first, end, rules, error))
        return false;
    if (*first == '{' && btf_find_unquoted(first, end, ":") && *btf_skip_space(first + 1) == '"')
        return btf_bad_input(error, "this is a JSON object; give the keys as a JSON array");
    const char *list = find_list(first, end, rules, notes);
    if (!list)
        return btf_keytable_read(words, text, rules, notes, error);
    if (list > first)
        btf_note_title(notes, text, list);
    if (rules->compare != BTF_COMPARE_TEXT && !btf_json_check_array(text, list, end, error))
        return false;
    BtfKeyRules settled = *rules;
    if (reads_every_cell(rules) && has_header_with_commas(first, list, rules))
        settled.separator = BTF_SEPARATOR_COMMA;
    return btf_keylist_read(words, text, list, end, &settled, notes, error);
}

BtfKeys *btf_keys_read(char *text, bool is_file, const BtfKeyRules *rules, BtfNotes *notes,
                       GError **error)
{
    if (is_file)
        btf_blank_comments(text, notes);
    BtfKeyRules settled = *rules;
    if (btf_blank_table_rules(text) && rules->header == BTF_HEADER_AUTO)
        settled.header = BTF_HEADER_YES;
    if (rules->compare != BTF_COMPARE_TEXT && (!rules->column || reads_every_cell(rules))) {
        btf_blank_item_numbers(text, notes);
        btf_blank_exercise_label(text, notes);
    }
    g_autoptr(BtfWords) words = btf_words_new(rules->most);
    if (!read_words(words, text, &settled, notes, error))
        return NULL;
    return btf_keys_new(g_steal_pointer(&words), rules, NULL, notes, error);
}

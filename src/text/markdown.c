#include "text/markdown.h"

#include "text/caret.h"
#include "text/keylines.h"
#include "text/keylist.h"
#include "text/keytable.h"
#include "text/number.h"

enum { LONGEST_LABEL = 32 };

static char *first_line(char *text)
{
    return text + (btf_skip_space(text) - text);
}

/* The next line that is not blank, after its indent. */
static char *next_line(char *line)
{
    return first_line(line + strcspn(line, "\n"));
}

static size_t label_length(const char *text)
{
    static const char label[] = "^((\\(?([0-9]{1,2}[a-z]?|[A-Za-z]|[ivx]{2,4})\\)|"
                                "([0-9]{1,2}[a-z]?|[a-z])\\.) +)+";
    g_autofree char *start = g_strndup(text, LONGEST_LABEL);
    g_autoptr(GRegex) regex = g_regex_new(label, G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    int end = 0;
    if (g_regex_match(regex, start, 0, &match))
        g_match_info_fetch_pos(match, 0, NULL, &end);
    return (size_t)end;
}

/* Whether the text is several numbers or letters, and none is written like a label, as they are
   in "1. 2. 3." and "(1) (2 3)". */
static bool can_follow_label(const char *label, const char *list)
{
    const char *first = list, *end = list + strlen(list);
    bool is_cycle = *label == '(' && g_ascii_isdigit(label[1]) && *list == '(';
    if (is_cycle || g_regex_match_simple("[0-9]\\.[\\s,]+[-0-9]|^[0-9]+\\.\\s*$", list, 0, 0))
        return false;
    if (btf_keylist_is_decorated(list))
        return true;
    btf_unwrap(&first, &end);
    if (btf_numbers_only(first, end))
        return btf_find_unquoted(first, end, ",; \t") != NULL;
    g_autofree char *start = g_strndup(first, (gsize)(end - first));
    return g_regex_match_simple("^\\pL[,;\\s]+\\pL([,;\\s]|$)", start, 0, 0);
}

void btf_blank_exercise_label(char *text, BtfNotes *notes)
{
    char *label = first_line(text);
    size_t length = label_length(label);
    if (length == 0 || !can_follow_label(label, label + length))
        return;
    g_autofree char *shown = g_strchomp(g_strndup(label, length));
    btf_note(notes, "dropped '%s' as the label of an exercise; if it is a key, put it in quotes",
             shown);
    memset(label, ' ', length);
}

/* Whether the line is item `number` with one plain key. Markdown lets every item be number 1. */
static bool is_item(const char *line, long number)
{
    char *mark;
    long written = strtol(line, &mark, 10);
    if (!g_ascii_isdigit(*line) || (written != number && written != 1) ||
        (*mark != '.' && *mark != ')') || (mark[1] != ' ' && mark[1] != '\t'))
        return false;
    g_autofree char *key = g_strstrip(g_strndup(mark + 1, strcspn(mark + 1, "\n")));
    return !strpbrk(key, ", ") && (btf_number_like(key) || btf_is_single_letter(key));
}

void btf_blank_item_numbers(char *text, BtfNotes *notes)
{
    char *top = first_line(text);
    for (int titles = 0; titles < BTF_MOST_TITLE_LINES && g_ascii_isalpha(*top); titles++)
        top = next_line(top);
    long items = 0;
    for (char *line = top; *line; line = next_line(line))
        if (!is_item(line, ++items))
            return;
    if (items < 2)
        return;
    for (char *line = top; *line; line = next_line(line))
        memset(line, ' ', strcspn(line, " \t"));
    btf_note(notes, "dropped '1.' and so on as the numbers of a list's items");
}

/* As |---|:-:| is. */
static bool is_rule(const char *line)
{
    size_t length = strcspn(line, "\n");
    return strspn(line, "|-: \t") == length && memchr(line, '|', length) &&
           memchr(line, '-', length);
}

static void blank_bars(char *row)
{
    char *end = row + strcspn(row, "\n");
    while (g_ascii_isspace(end[-1]))
        end--;
    for (char *at = row; at < end; at++)
        if (*at == '|' && (at == row || at[-1] != '\\'))
            *at = at == row || at == end - 1 ? ' ' : '\t';
}

bool btf_blank_table_rules(char *text)
{
    char *top = first_line(text), *header = top, *rule = next_line(top);
    for (int titles = 0; titles < BTF_MOST_TITLE_LINES && !is_rule(rule); titles++) {
        header = rule;
        rule = next_line(rule);
    }
    if (!is_rule(rule) || !memchr(header, '|', strcspn(header, "\n")))
        return false;
    char *body = next_line(rule);
    memset(rule, ' ', strcspn(rule, "\n"));
    for (char *row = header; *row; row = next_line(row))
        blank_bars(row);
    g_autofree char *name = g_strstrip(g_strndup(header, strcspn(header, "\t\n")));
    return header == top && *body && !btf_number_like(name);
}

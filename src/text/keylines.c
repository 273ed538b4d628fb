#include "text/keylines.h"

#include "text/caret.h"
#include "text/keytable.h"

/* Rows of two are more often pairs, initials or decimals than a list. */
enum { SAMPLE_LINES = 40, SAMPLE_BYTES = 4096, LEAST_IN_A_LINE = 3 };

typedef enum { NOTHING, NUMBERS, LETTERS, WORDS } Kind;

typedef struct {
    const char *first, *end;
    Kind kind;       /* of its last word */
    const char *run; /* where the words of that kind at its end start */
    int keys;        /* in that run */
    bool has_title;  /* other words come before the run */
    bool has_range;
} Line;

bool btf_is_single_letter(const char *word)
{
    return *word && !*g_utf8_next_char(word) && g_unichar_isalpha(g_utf8_get_char(word));
}

static bool has(const Line *line, const char *part)
{
    return g_strstr_len(line->first, MIN(line->end - line->first, SAMPLE_BYTES), part) != NULL;
}

static bool ends_in(const Line *line, const char *mark)
{
    size_t length = strlen(mark);
    return (size_t)(line->end - line->first) >= length &&
           memcmp(line->end - length, mark, length) == 0;
}

static bool is_among(gunichar c, const char *characters)
{
    return g_utf8_strchr(characters, -1, c) != NULL;
}

/* What a word is, without the marks that the reader of lists drops. It takes the word apart. */
static Kind kind_of(char *word, bool *is_range)
{
    static const char *const links[] = {"", "-", "and", "then", "to", "dots", "ldots", NULL};
    static const char marks[] = "$*`\\()[]{}⟨⟩<>\"'.…。→";
    while (*word && is_among(g_utf8_get_char(word), marks))
        word = g_utf8_next_char(word);
    char *end = word + strlen(word);
    while (end > word && is_among(g_utf8_get_char(g_utf8_prev_char(end)), marks))
        end = g_utf8_prev_char(end);
    *end = '\0';
    char *dots = strstr(word, "..");
    *is_range = dots != NULL;
    if (dots)
        *dots = '\0';
    if (g_strv_contains(links, word))
        return NOTHING;
    if (btf_number_like(word))
        return NUMBERS;
    return btf_is_single_letter(word) ? LETTERS : WORDS;
}

static const char *separators_of(const Line *line, const BtfKeyRules *rules)
{
    if (has(line, ";"))
        return ";";
    return rules->decimal == BTF_DECIMAL_AUTO || has(line, ", ") ? " \t,，、；|&" : " \t";
}

static Line read_line(const char *first, const BtfKeyRules *rules)
{
    Line line = {.first = first, .end = first + strcspn(first, "\n"), .run = first};
    while (g_ascii_isspace(line.end[-1]))
        line.end--;
    const char *separators = separators_of(&line, rules);
    for (const char *at = first, *end; at < line.end && at - first < SAMPLE_BYTES;
         at = g_utf8_next_char(end)) {
        end = at;
        while (end < line.end && !is_among(g_utf8_get_char(end), separators))
            end = g_utf8_next_char(end);
        g_autofree char *word = g_strndup(at, (gsize)(end - at));
        bool is_range;
        Kind kind = kind_of(g_strstrip(word), &is_range);
        if (kind == NOTHING)
            continue;
        if (kind != line.kind && line.kind != NOTHING) {
            line.has_title = true;
            line.run = at;
            line.keys = 0;
        }
        line.kind = kind;
        line.keys++;
        line.has_range = line.has_range || is_range;
    }
    return line;
}

/* Whether the keys at the end of a title start the list, as in "Insert 7, 2, 11". */
static bool starts_list(const Line *title)
{
    const char *before = title->run;
    while (before > title->first && before[-1] == ' ')
        before--;
    bool is_announced = before > title->first && strchr(":=", before[-1]);
    return title->keys >= (is_announced ? 2 : LEAST_IN_A_LINE) || ends_in(title, ",");
}

/* Whether `title` has a cell for each of `columns`. */
static bool names_columns(const Line *title, int columns)
{
    int cells = 1;
    for (const char *at = title->first; (at = btf_find_unquoted(at, title->end, ",;\t")); at++)
        cells++;
    return cells >= columns && !ends_in(title, ":");
}

/* As 1 300,75 and 2 000 are. */
static bool is_one_number(const Line *line)
{
    if (line->end - line->first > SAMPLE_BYTES)
        return false;
    g_autofree char *whole = g_strndup(line->first, (gsize)(line->end - line->first));
    return btf_number_like(whole) && (strpbrk(whole, ",.") || strstr(whole, " 0"));
}

/* Whether the lines are filled as text is, and not as the rows of a table are. */
static bool is_wrapped(const Line *lines, int count, const Line *title)
{
    bool is_ragged = false;
    bool is_prose = lines->kind == LETTERS && !has(lines, ",") && !has(lines, ";");
    is_prose = is_prose || has(lines, ", ") || (title && ends_in(title, ":"));
    for (int i = 0; i < count; i++) {
        const Line *line = &lines[i];
        bool is_last = i == count - 1;
        bool runs_on = ends_in(line, ",") && !ends_in(&lines[count - 1], ",");
        bool is_pair_and_rest =
            count == 2 && line->keys == 2 && lines[1].keys == 1 && has(line, ", ");
        if (has(line, "\t") || has(line, ",,") || has(line, ";;"))
            return false;
        if (!is_last && !runs_on && !is_pair_and_rest && !line->has_title &&
            (line->keys < LEAST_IN_A_LINE || is_one_number(line)))
            return false;
        is_ragged = is_ragged || runs_on || line->has_title || line->keys != lines->keys;
    }
    return is_ragged || is_prose;
}

static bool is_list(const Line *lines, int count, const Line *title)
{
    int widest = 0;
    for (int i = 0; i < count; i++)
        widest = MAX(widest, lines[i].keys);
    if (title && count == 1 && lines->has_range)
        return true;
    if (title && names_columns(title, widest))
        return false;
    if (count > 1)
        return is_wrapped(lines, count, title);
    return widest >= LEAST_IN_A_LINE || (widest == 2 && has(lines, ", "));
}

BtfKeyLines btf_key_lines(const char *first, const char *end, const BtfKeyRules *rules)
{
    Line lines[SAMPLE_LINES];
    int count = 0;
    for (const char *at = first; at < end && count < SAMPLE_LINES;) {
        lines[count] = read_line(at, rules);
        count += lines[count].kind != NOTHING;
        at = btf_skip_space(at + strcspn(at, "\n"));
    }
    Kind kind = count > 0 ? lines[count - 1].kind : NOTHING;
    int top = count;
    while (top > 0 && lines[top - 1].kind == kind && !lines[top - 1].has_title)
        top--;
    if (top == count || top > BTF_MOST_TITLE_LINES || kind == WORDS)
        return (BtfKeyLines){NULL, false, false};
    if (top > 0 && lines[top - 1].kind == kind && starts_list(&lines[top - 1]))
        top--;
    for (int i = 0; i < top; i++)
        if (lines[i].kind == kind && (!lines[i].has_title || starts_list(&lines[i])))
            return (BtfKeyLines){NULL, false, false};

    const Line *title = top > 0 && !lines[top].has_title ? &lines[top - 1] : NULL;
    const char *keys = title ? btf_skip_space(title->end) : lines[top].run;
    return (BtfKeyLines){.first = top == 0 && !lines->has_title ? first : keys,
                         .is_list = is_list(lines + top, count - top, title),
                         .is_wrapped = count - top > 1};
}

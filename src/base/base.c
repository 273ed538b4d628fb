#include "base/base.h"

enum { EXCERPT_LENGTH = 48, MOST_LISTED = 16 };

GQuark btf_error_quark(void)
{
    return g_quark_from_static_string("btfig-error");
}

BtfNotes *btf_notes_new(void)
{
    return g_ptr_array_new_with_free_func(g_free);
}

void btf_note(BtfNotes *notes, const char *format, ...)
{
    if (!notes)
        return;
    va_list arguments;
    va_start(arguments, format);
    char *note = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (g_ptr_array_find_with_equal_func(notes, note, g_str_equal, NULL))
        g_free(note);
    else
        g_ptr_array_add(notes, note);
}

char *btf_excerpt(const char *text)
{
    g_autofree char *head = g_strndup(text, (gsize)8 * EXCERPT_LENGTH);
    g_autofree char *valid = g_utf8_make_valid(head, -1);
    GString *excerpt = g_string_new(NULL);
    const char *at = valid;
    for (int i = 0; *at && i < EXCERPT_LENGTH; i++, at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        g_string_append_unichar(excerpt, g_unichar_iscntrl(c) ? ' ' : c);
    }
    if (*at)
        g_string_append(excerpt, "…");
    return g_string_free(excerpt, FALSE);
}

/* Edits between two words, a swap of neighbours being one. */
static int edit_distance(const char *a, const char *b)
{
    enum { LONGEST = 40 };
    int rows = (int)strnlen(a, LONGEST), columns = (int)strnlen(b, LONGEST);
    int cost[LONGEST + 1][LONGEST + 1] = {{0}};
    for (int i = 0; i <= rows; i++) {
        for (int j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            int differs = g_ascii_tolower(a[i - 1]) != g_ascii_tolower(b[j - 1]);
            cost[i][j] = MIN(cost[i - 1][j - 1] + differs, MIN(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[i][j] = MIN(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[rows][columns];
}

static const char *nearest_word(const char *word, const char *const *known)
{
    int length = (int)strnlen(word, EXCERPT_LENGTH);
    int least = length > 4 ? 3 : 2;
    const char *nearest = NULL;
    for (; *known; known++) {
        int distance = edit_distance(word, *known);
        if (length > 3 && g_str_has_prefix(*known, word))
            distance = MIN(distance, 2);
        if (distance < least && distance < length) {
            least = distance;
            nearest = *known;
        }
    }
    return nearest;
}

void btf_set_unknown(GError **error, const char *what, const char *word, const char *const *known)
{
    g_autofree char *shown = btf_excerpt(word);
    g_autoptr(GString) message = g_string_new(NULL);
    g_string_printf(message, "unknown %s '%s'", what, shown);
    const char *nearest = nearest_word(word, known);
    if (nearest) {
        g_string_append_printf(message, "; did you mean '%s'?", nearest);
    } else if (g_strv_length((char **)known) <= MOST_LISTED) {
        g_autofree char *all = g_strjoinv(", ", (char **)known);
        g_string_append_printf(message, "; choose from %s", all);
    }
    g_set_error_literal(error, BTF_ERROR, BTF_ERROR_INPUT, message->str);
}

int btf_find_word(const char *word, const char *const *known)
{
    for (int i = 0; known[i]; i++)
        if (g_ascii_strcasecmp(word, known[i]) == 0)
            return i;
    return BTF_NONE;
}

int btf_text_columns(const char *text, const char *end)
{
    int columns = 0;
    for (; end ? text < end : *text != '\0'; text = g_utf8_next_char(text)) {
        gunichar c = g_utf8_get_char(text);
        columns += g_unichar_iszerowidth(c) ? 0 : 1 + g_unichar_iswide(c);
    }
    return columns;
}

const char *btf_path_extension(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot && !strchr(dot, '/') ? dot + 1 : NULL;
}

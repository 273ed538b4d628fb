#include "text/caret.h"

#include "base/decode.h"

enum { SHOWN_BEFORE = 50, SHOWN_AFTER = 22 };

void btf_set_caret_error(GError **error, const char *text, const char *at, const char *format, ...)
{
    g_autoptr(GString) message = g_string_new(NULL);
    const char *line_end = strchr(text, '\n');
    if (line_end && *btf_skip_space(line_end))
        g_string_printf(message, "line %d: ", btf_line_of(text, at));
    va_list arguments;
    va_start(arguments, format);
    g_string_append_vprintf(message, format, arguments);
    va_end(arguments);

    while (at > text && at[-1] == '\n' && !*btf_skip_space(at))
        at--;
    const char *from = at, *to = at;
    for (int i = 0; i < SHOWN_BEFORE && from > text && from[-1] != '\n'; i++)
        from = g_utf8_prev_char(from);
    for (int i = 0; i < SHOWN_AFTER && *to && *to != '\n'; i++)
        to = g_utf8_next_char(to);
    bool cut = from > text && from[-1] != '\n';
    int column = cut + btf_text_columns(from, at);
    g_autofree char *shown = g_strdelimit(g_strndup(from, (gsize)(to - from)), "\t", ' ');
    g_string_append_printf(message, "\n  %s%s%s\n  %*s^", cut ? "…" : "", shown,
                           *to && *to != '\n' ? "…" : "", column, "");
    g_set_error_literal(error, BTF_ERROR, BTF_ERROR_INPUT, message->str);
}

#include "base/format.h"

#include <math.h>

void btf_append_int(GString *out, int64_t value)
{
    char digits[24];
    char *end = digits + sizeof digits, *at = end;
    uint64_t rest = value < 0 ? -(uint64_t)value : (uint64_t)value;
    do {
        *--at = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest);
    if (value < 0)
        *--at = '-';
    g_string_append_len(out, at, end - at);
}

void btf_append_number(GString *out, double value, int decimals)
{
    int64_t unit = 1;
    for (int i = 0; i < decimals && fabs(value) * (double)unit < 1e17; i++)
        unit *= 10;
    int64_t scaled = llround(fabs(value) * (double)unit);
    if (value < 0 && scaled)
        g_string_append_c(out, '-');
    btf_append_int(out, scaled / unit);
    if (scaled % unit)
        g_string_append_c(out, '.');
    for (int64_t rest = scaled % unit; rest; rest %= unit) {
        unit /= 10;
        g_string_append_c(out, (char)('0' + rest / unit));
    }
}

static void append_json(GString *out, const char *text)
{
    g_string_append_c(out, '"');
    for (const char *at = text; *at; at++) {
        /* Only "</" and "<!" can end or derail a script element. */
        bool opens_tag = *at == '<' && (at[1] == '/' || at[1] == '!');
        if ((guchar)*at < ' ' || opens_tag) {
            g_string_append_printf(out, "\\u%04x", (unsigned)*at);
            continue;
        }
        if (*at == '"' || *at == '\\')
            g_string_append_c(out, '\\');
        g_string_append_c(out, *at);
    }
    g_string_append_c(out, '"');
}

static void append_xml(GString *out, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *escaped = g_markup_escape_text(valid, -1);
    g_string_append(out, escaped);
}

void btf_append(GString *out, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    for (const char *at = format; *at; at++) {
        if (*at != '%' || *++at == '%')
            g_string_append_c(out, *at);
        else if (*at == 'd')
            btf_append_int(out, va_arg(arguments, int));
        else if (*at == 'f')
            btf_append_number(out, va_arg(arguments, double), 3);
        else if (*at == 'j')
            append_json(out, va_arg(arguments, const char *));
        else if (*at == 'x')
            append_xml(out, va_arg(arguments, const char *));
        else
            g_string_append(out, va_arg(arguments, const char *));
    }
    va_end(arguments);
}

void btf_append_shell_word(GString *out, const char *text)
{
    bool plain = *text != '\0';
    for (const char *at = text; *at; at++)
        plain = plain && (g_ascii_isalnum(*at) || strchr("_-+.,/=@:", *at));
    g_autofree char *quoted = plain ? NULL : g_shell_quote(text);
    g_string_append(out, plain ? text : quoted);
}

bool btf_parse_int(const char *text, int64_t least, int64_t most, int64_t *value)
{
    return g_ascii_string_to_signed(text, 10, least, most, value, NULL);
}

bool btf_parse_range(const char *text, int64_t least, int64_t most, int64_t range[2])
{
    g_auto(GStrv) ends = g_strsplit(text, strstr(text, "..") ? ".." : "-", 2);
    if (!ends[0])
        return false;
    const char *from = g_strstrip(ends[0]), *to = ends[1] ? g_strstrip(ends[1]) : from;
    if (!*from && (!*to || !strstr(text, "..")))
        return false;
    range[0] = least;
    range[1] = most;
    return (!*from || btf_parse_int(from, least, most, &range[0])) &&
           (!*to || btf_parse_int(to, least, most, &range[1])) && range[0] <= range[1];
}

bool btf_parse_bool(const char *text, bool *value)
{
    static const char *const words[] = {"no", "yes", "false", "true", "off", "on", "0", "1", NULL};
    int found = btf_find_word(text, words);
    *value = found % 2 == 1;
    return found != BTF_NONE;
}

bool btf_parse_length(const char *text, double *points)
{
    static const char *const units[] = {"", "pt", "bp", "mm", "cm", "in", NULL};
    static const double sizes[] = {1, 1, 1, 72 / 25.4, 72 / 2.54, 72};
    g_autofree char *pointed = g_strdelimit(g_strdup(text), ",", '.');
    char *end = NULL;
    double number = g_ascii_strtod(pointed, &end);
    if (end == pointed || !isfinite(number))
        return false;
    int unit = btf_find_word(g_strstrip(end), units);
    if (unit == BTF_NONE)
        return false;
    *points = number * sizes[unit];
    return true;
}

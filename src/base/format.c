#include "base/format.h"

#include <math.h>

/* Writes at least `width` digits, and returns their end. */
static char *write_digits(char *at, uint64_t value, int width)
{
    int count = 1;
    for (uint64_t rest = value / 10; rest; rest /= 10)
        count++;
    count = MAX(count, width);
    for (int i = count - 1; i >= 0; i--) {
        at[i] = (char)('0' + value % 10);
        value /= 10;
    }
    return at + count;
}

void btf_append_int(GString *out, int64_t value)
{
    char digits[24];
    uint64_t size = value < 0 ? -(uint64_t)value : (uint64_t)value;
    if (value < 0)
        g_string_append_c(out, '-');
    const char *end = write_digits(digits, size, 1);
    g_string_append_len(out, digits, end - digits);
}

BtfDigits btf_rounded(double value, int decimals)
{
    uint64_t unit = 1;
    int places = 0;
    for (; places < decimals && fabs(value) * (double)unit < 1e17; places++)
        unit *= 10;
    uint64_t scaled = (uint64_t)llround(fabs(value) * (double)unit);
    uint64_t fraction = scaled % unit;

    BtfDigits digits = {0};
    char *at = digits.text;
    if (value < 0 && scaled)
        *at++ = '-';
    at = write_digits(at, scaled / unit, 1);
    if (fraction) {
        for (; fraction % 10 == 0; fraction /= 10)
            places--;
        *at++ = '.';
        write_digits(at, fraction, places);
    }
    return digits;
}

BtfDigits btf_number(double value)
{
    return btf_rounded(value, 3);
}

void btf_append_number(GString *out, double value, int decimals)
{
    BtfDigits digits = btf_rounded(value, decimals);
    g_string_append(out, digits.text);
}

char *btf_xml_text(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    return g_markup_escape_text(valid, -1);
}

void btf_append_xml(GString *out, const char *text)
{
    g_autofree char *escaped = btf_xml_text(text);
    g_string_append(out, escaped);
}

void btf_printf(GString *out, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    for (const char *at = format; *at; at++) {
        if (*at != '%') {
            g_string_append_c(out, *at);
            continue;
        }
        const char *conversion = at++;
        if (*at == 's') {
            const char *text = va_arg(arguments, const char *);
            g_string_append(out, text);
        } else if (*at == 'd') {
            btf_append_int(out, va_arg(arguments, int));
        } else {
            g_string_append_vprintf(out, conversion, arguments);
            break;
        }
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

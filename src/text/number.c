#include "text/number.h"

#include "base/limits.h"

enum { MOST_EXPONENT_DIGITS = 15, EXACT_DIGITS = 15 };

/* sign × 0.DIGITS × 10^exponent, with no zero at either end of the digits. */
typedef struct {
    int sign;
    int64_t exponent;
    int length;
    char digits[BTF_MAX_KEY_BYTES + 1];
} Decimal;

/* The bytes of a minus sign at `at`: a hyphen, or what a word processor makes of one. */
static int minus_length(const char *at)
{
    static const char *const signs[] = {"−", "–", "‐", "‑", "‒", "－"};
    for (int i = 0; (guchar)*at >= 0x80 && i < BTF_COUNT(signs); i++)
        if (g_str_has_prefix(at, signs[i]))
            return (int)strlen(signs[i]);
    return *at == '-';
}

static int read_sign(const char **at)
{
    int minus = minus_length(*at);
    *at += minus ? minus : **at == '+';
    return minus ? -1 : 1;
}

static int read_digits(const char **at, Decimal *number, bool whole)
{
    int count = 0;
    for (; g_ascii_isdigit(**at) && number->length < BTF_MAX_KEY_BYTES; ++*at, count++) {
        bool leading_zero = number->length == 0 && **at == '0';
        if (!leading_zero)
            number->digits[number->length++] = **at;
        number->exponent += whole ? !leading_zero : -leading_zero;
    }
    return count;
}

static bool read_exponent(const char **at, Decimal *number)
{
    int sign = read_sign(at), count = 0;
    int64_t exponent = 0;
    for (; g_ascii_isdigit(**at) && count < MOST_EXPONENT_DIGITS; ++*at, count++)
        exponent = 10 * exponent + (**at - '0');
    number->exponent += sign * exponent;
    return count > 0;
}

/* What stands between thousands, if that is at `at`; or NULL. */
static const char *group_mark(const char *at, BtfNumberStyle style)
{
    if (*at == '\0' || *at == style.mark)
        return NULL;
    static const char *const marks[] = {",", ".", " ", "'", "’"};
    for (int i = 0; i < BTF_COUNT(marks); i++)
        if (g_str_has_prefix(at, marks[i]))
            return marks[i];
    return NULL;
}

static bool read_decimal(const char *at, BtfNumberStyle style, Decimal *number)
{
    number->sign = read_sign(&at);
    number->exponent = number->length = 0;
    int count = read_digits(&at, number, true);
    const char *group = style.grouped && count >= 1 && count <= 3 ? group_mark(at, style) : NULL;
    while (group && g_str_has_prefix(at, group)) {
        at += strlen(group);
        if (number->length == 0 || read_digits(&at, number, true) != 3)
            return false;
    }
    if (*at == style.mark) {
        at++;
        count += read_digits(&at, number, false);
    }
    if (*at == 'e' || *at == 'E') {
        at++;
        if (!read_exponent(&at, number))
            return false;
    }
    while (number->length > 0 && number->digits[number->length - 1] == '0')
        number->length--;
    number->digits[number->length] = '\0';
    if (number->length == 0)
        number->exponent = number->sign = 0;
    return count > 0 && *at == '\0';
}

static double nearest_double(const Decimal *number)
{
    if (number->length <= number->exponent && number->exponent <= EXACT_DIGITS) {
        int64_t whole = 0;
        for (int i = 0; i < number->exponent; i++)
            whole = 10 * whole + (i < number->length ? number->digits[i] - '0' : 0);
        return (double)(number->sign * whole);
    }
    g_autofree char *text =
        g_strdup_printf("0.%se%" G_GINT64_FORMAT, number->digits, (gint64)number->exponent);
    return number->sign * g_ascii_strtod(text, NULL);
}

bool btf_number_read(const char *text, BtfNumberStyle style, double *near)
{
    Decimal number;
    if (!read_decimal(text, style, &number))
        return false;
    if (near)
        *near = nearest_double(&number);
    return true;
}

int btf_number_compare(const char *a, const char *b, BtfNumberStyle style)
{
    Decimal x, y;
    read_decimal(a, style, &x);
    read_decimal(b, style, &y);
    if (x.sign != y.sign)
        return x.sign - y.sign;
    if (x.exponent != y.exponent)
        return x.exponent < y.exponent ? -x.sign : x.sign;
    return x.sign < 0 ? strcmp(y.digits, x.digits) : strcmp(x.digits, y.digits);
}

bool btf_number_like(const char *text)
{
    return btf_number_read(text, (BtfNumberStyle){'.', true}, NULL) ||
           btf_number_read(text, (BtfNumberStyle){',', true}, NULL);
}

bool btf_numbers_only(const char *text, const char *end)
{
    bool digit = false;
    for (const char *at = text; at < end; at++) {
        if (g_ascii_isdigit(*at))
            digit = true;
        else if (minus_length(at))
            at += minus_length(at) - 1;
        else if (!strchr(" \n\t,;.+\"'()[]{}", *at) &&
                 !(g_ascii_tolower(*at) == 'e' && at > text && g_ascii_isdigit(at[-1])))
            return false;
    }
    return digit;
}

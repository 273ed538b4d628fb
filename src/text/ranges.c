#include "text/ranges.h"

#include "base/limits.h"
#include "text/number.h"

#include <stdlib.h>

#define LARGEST_END 1e15

/* A whole number, or a letter's code point. */
static bool read_value(const char *key, int64_t *value)
{
    double near;
    if (btf_number_read(key, BTF_PLAIN_NUMBERS, &near)) {
        if (near < -LARGEST_END || near > LARGEST_END || strpbrk(key, ".eE"))
            return false;
        *value = (int64_t)near;
        return true;
    }
    *value = g_utf8_get_char(key);
    return g_unichar_isalpha((gunichar)*value) && !*g_utf8_next_char(key);
}

/* The key that is `back` places before the end, from 1. */
static const char *key_before(const BtfWords *words, int back)
{
    return btf_word(words, BTF_LEN(words->start) - back);
}

static bool leads_to(int64_t step, int64_t distance)
{
    return step != 0 && distance % step == 0 && distance / step > 0;
}

static bool find_step(const BtfWords *words, const BtfRange *range, int64_t from, int64_t to,
                      int64_t *step, GError **error)
{
    int64_t previous, earlier = 0;
    *step = to < from ? -1 : 1;
    if (range->written < 2 || !read_value(key_before(words, 2), &previous) ||
        from - previous == *step)
        return true;
    const char *a = key_before(words, 2), *b = key_before(words, 1);
    bool leads = leads_to(from - previous, to - from);
    bool has_three = range->written > 2 && read_value(key_before(words, 3), &earlier);
    bool steady = has_three && previous - earlier == from - previous;
    if (!range->follows_pattern && !(leads && steady)) {
        if (!leads || has_three)
            return true;
        return btf_bad_input(error,
                             "the step of this range is in doubt; write '%s, %s, ..., %s' for the "
                             "step from %s to %s, or '%s, %s to %s' for steps of one",
                             a, b, range->last, a, b, a, b, range->last);
    }
    *step = from - previous;
    bool speeds_up = has_three && !steady && (previous > earlier) == (*step > 0);
    if (leads && !speeds_up)
        return true;
    return btf_bad_input(error,
                         "the keys before the dots do not lead to %s in equal steps; write every "
                         "key, or '%s to %s' for steps of one",
                         range->last, b, range->last);
}

static bool check_room(BtfWords *words, int64_t count, GError **error)
{
    bool operations = words->most > BTF_MAX_KEYS;
    if (operations && words->from_ranges + count > BTF_MAX_OPERATIONS)
        return btf_past_limit(error, "the ranges give more operations than the limit of %d",
                              BTF_MAX_OPERATIONS);
    if (BTF_LEN(words->start) + count - 1 > words->most)
        return btf_too_many_keys(words->most, error);
    words->from_ranges += (int)count;
    return true;
}

/* Whether all between two letters are letters of the same case, as they are not in "Z..a". */
static bool are_one_alphabet(int64_t from, int64_t to)
{
    GUnicodeType type = g_unichar_type((gunichar)from);
    for (int64_t c = MIN(from, to); c <= MAX(from, to); c++)
        if (g_unichar_type((gunichar)c) != type || type == G_UNICODE_OTHER_LETTER)
            return false;
    return true;
}

/* The digits of an end that is padded with zeros, as in "01..12"; else 0. */
static int padded_width(const char *key)
{
    return key[0] == '0' && key[1] ? (int)strlen(key) : 0;
}

bool btf_range_expand(BtfWords *words, const BtfRange *range, BtfNotes *notes, GError **error)
{
    g_autofree char *first = g_strdup(key_before(words, 1));
    bool letters = !btf_number_like(first);
    int64_t from, to, step;
    if (!read_value(first, &from) || !read_value(range->last, &to) ||
        letters == btf_number_like(range->last) || (letters && !are_one_alphabet(from, to)))
        return btf_bad_input(error, "a range runs between whole numbers of up to 15 digits, or "
                                    "letters of one alphabet and case; write every key");
    if (from == to)
        return btf_bad_input(error, "this range ends where it starts; write the key once");
    if (!find_step(words, range, from, to, &step, error) ||
        !check_room(words, (to - from) / step + 1, error))
        return false;
    int width = MAX(padded_width(first), padded_width(range->last));
    for (int64_t value = from + step; value != to; value += step) {
        char key[BTF_MAX_KEY_BYTES + 1];
        if (letters)
            key[g_unichar_to_utf8((gunichar)value, key)] = '\0';
        else
            g_snprintf(key, sizeof key, "%0*" G_GINT64_FORMAT, width, (gint64)value);
        if (!btf_words_add(words, key, error))
            return false;
    }
    if (range->follows_pattern || llabs(step) > 1)
        btf_note(notes, "the dots go from %s to %s in steps of %lld", first, range->last,
                 llabs(step));
    return true;
}

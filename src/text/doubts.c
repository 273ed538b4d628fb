#include "text/doubts.h"

#include "text/decoration.h"
#include "text/keylines.h"

enum { LONGEST_SPELLING = 400, MOST_INSPECTED_WORDS = 1000 };

static char *replace_all(const char *pattern, const char *text, const char *replacement)
{
    g_autoptr(GRegex) regex = g_regex_new(pattern, 0, 0, NULL);
    return g_regex_replace(regex, text, -1, 0, replacement, 0, NULL);
}

static bool matches(const char *pattern, const char *text)
{
    return g_regex_match_simple(pattern, text, 0, 0);
}

/* "1..7" for "1-7", "1:7" and the like; else NULL. */
static char *as_range(const char *key)
{
    if (!matches("^([0-9]{1,7} ?[-–—:~] ?[0-9]{1,7}|[A-Z] ?[-–—] ?[A-Z]|[a-z] ?[-–—] ?[a-z])$",
                 key))
        return NULL;
    return replace_all(" ?[-–—:~] ?", key, "..");
}

/* The list that one key may have been meant as, or NULL. */
static char *as_several(const char *key)
{
    if (strlen(key) > LONGEST_SPELLING)
        return NULL;
    char *range = as_range(key);
    if (range)
        return range;
    if (matches("^(\\p{Lu}{2,}|\\p{Ll}{2,})$", key))
        return replace_all("(.)(?=.)", key, "\\1,");
    if (matches("^(\\pL([-.,;: ]+\\pL)+|[0-9]+([-–:/][0-9]+)+)$", key))
        return replace_all("[-–.,;:/ ]+", key, ",");
    if (matches("^-?[0-9.]+([,; ]+-?[0-9.]+)+$", key))
        return replace_all("[,; ]+", key, ",");
    return NULL;
}

static bool has_repeats(const char *list)
{
    g_auto(GStrv) keys = g_strsplit(list, ",", -1);
    for (char **key = keys; *key; key++)
        if (g_strv_contains((const char *const *)key + 1, *key))
            return true;
    return false;
}

static bool note_lone_key(const char *key, bool numeric, const BtfKeyRules *rules, BtfNotes *notes)
{
    g_autofree char *shown = btf_excerpt(key);
    size_t digits = strspn(key, "0123456789");
    if (digits >= 2 && !key[digits]) {
        btf_note(notes, "%s is one key; if you meant several, put commas between them", shown);
        return true;
    }
    g_autofree char *several =
        numeric || rules->compare == BTF_COMPARE_TEXT ? NULL : as_several(key);
    if (several)
        btf_note(notes, "'%s' is one key; if you meant several, write '%s'%s", shown, several,
                 has_repeats(several) ? " with --duplicates skip" : "");
    return several != NULL;
}

static bool are_roman_numerals(const BtfKeys *keys)
{
    bool several_letters = false;
    for (int rank = 0; rank < keys->n; rank++) {
        const char *key = btf_key_name(keys, rank, NULL);
        if (key[strspn(key, "IVXLCDMivxlcdm")] ||
            !matches("(?i)^M*(C[MD]|D?C{0,3})(X[CL]|L?X{0,3})(I[XV]|V?I{0,3})$", key))
            return false;
        several_letters = several_letters || key[1];
    }
    return several_letters && keys->n > 1;
}

/* Whether `low` comes before `high` only because it has a capital where they first differ. */
static bool capital_decides(const char *low, const char *high)
{
    while (*low && g_utf8_get_char(low) == g_utf8_get_char(high)) {
        low = g_utf8_next_char(low);
        high = g_utf8_next_char(high);
    }
    gunichar capital = g_utf8_get_char(low), small = g_utf8_get_char(high);
    return g_unichar_isupper(capital) && g_unichar_islower(small) &&
           g_unichar_tolower(capital) > small &&
           g_unichar_get_script(capital) == g_unichar_get_script(small);
}

static void note_capitals(const BtfKeys *keys, BtfNotes *notes)
{
    for (int rank = 1; rank < MIN(keys->n, MOST_INSPECTED_WORDS); rank++) {
        const char *low = btf_key_name(keys, rank - 1, NULL),
                   *high = btf_key_name(keys, rank, NULL);
        if (!capital_decides(low, high))
            continue;
        g_autofree char *before = btf_excerpt(low), *after = btf_excerpt(high);
        btf_note(notes,
                 "capitals come before small letters, so '%s' is less than '%s'; for the order of "
                 "a dictionary, give all keys in one case",
                 before, after);
        return;
    }
}

/* A full stop may belong to a name, so it stays; but it must not hide that the name came before. */
static void note_final_stop(const BtfKeys *keys, BtfNotes *notes)
{
    const char *last = btf_word(keys->words, BTF_LEN(keys->words->start) - 1);
    if (!g_str_has_suffix(last, "."))
        return;
    g_autofree char *name = g_strndup(last, strlen(last) - 1), *shown = btf_excerpt(name);
    if (btf_keys_find(keys, keys->n, name) != BTF_NONE)
        btf_note(notes, "'%s' comes twice but for the final full stop, which makes it another key",
                 shown);
}

static bool any_looks_decorated(const BtfWords *words)
{
    for (int i = 0; i < MIN(BTF_LEN(words->start), MOST_INSPECTED_WORDS); i++)
        if (!btf_number_like(btf_word(words, i)) && btf_looks_decorated(btf_word(words, i)))
            return true;
    return false;
}

static void note_digits(const BtfWords *words, BtfNotes *notes)
{
    const char *first = btf_word(words, 0), *at = first;
    while (*at && !g_unichar_isdigit(g_utf8_get_char(at)))
        at = g_utf8_next_char(at);
    if (!*at)
        return;
    g_autofree char *shown = btf_excerpt(first);
    btf_note(notes,
             "keys such as '%s' are not numbers, so they compare as text, with 10 before 9%s",
             shown, btf_looks_decorated(first) ? "" : "; --compare text says that you mean this");
}

/* Notes words at either end of what is mostly single letters, as in "K, B, R (5 points)". */
static void note_words_beside_letters(const BtfWords *words, BtfNotes *notes)
{
    int count = BTF_LEN(words->start), from = 0, letters = 0;
    if (count > MOST_INSPECTED_WORDS)
        return;
    while (from < count && !btf_is_single_letter(btf_word(words, from)))
        from++;
    for (int i = from; i < count; i++) {
        if (!btf_is_single_letter(btf_word(words, i)))
            continue;
        if (i != from + letters)
            return;
        letters++;
    }
    if (letters == 0 || letters == count || 2 * letters < count)
        return;
    const char *odd = btf_word(words, from > 0 ? 0 : letters);
    if (g_unichar_iswide(g_utf8_get_char(odd)))
        return; /* in such scripts one character is a word like any other */
    if (letters == 1 && !matches("^\\pL | \\pL$", odd))
        return;
    g_autofree char *shown = btf_excerpt(odd);
    btf_note(notes,
             "'%s' is read as one key, among single letters; if it is not one, give the letters "
             "alone, with commas between them",
             shown);
}

void btf_note_surprises(const BtfKeys *keys, const BtfKeyRules *rules, BtfNotes *notes)
{
    const BtfWords *words = keys->words;
    if (!notes)
        return;
    if (BTF_LEN(words->start) == 1 &&
        note_lone_key(btf_word(words, 0), keys->numeric, rules, notes))
        return;
    if (keys->numeric || rules->compare != BTF_COMPARE_AUTO)
        return;
    note_digits(words, notes);
    note_words_beside_letters(words, notes);
    note_capitals(keys, notes);
    note_final_stop(keys, notes);
    if (are_roman_numerals(keys))
        btf_note(notes, "Roman numerals compare as text, with IX before V; for the order of their "
                        "values, give them in digits");
}

char *btf_advice_on_mixed_keys(const BtfWords *words, int text)
{
    g_autofree char *range = as_range(btf_word(words, text));
    if (range)
        return g_strdup_printf("for a range, write '%s' in its place", range);
    if (any_looks_decorated(words))
        return g_strdup("give the keys alone, with commas between them");
    return g_strdup("--compare text orders them all as text");
}

/* Whether the space at `at` has one to three digits before it, and just three after it. */
static bool may_part_thousands(const char *first, const char *at, const char *end)
{
    const char *group = at;
    while (group > first && g_ascii_isdigit(group[-1]))
        group--;
    bool whole = group == first || !strchr(".eE", group[-1]);
    bool leads = *group != '0' || (group - first >= 2 && g_ascii_isdigit(group[-2]));
    return whole && leads && at - group <= 3 && end - at > 3 && strspn(at + 1, "0123456789") == 3;
}

static bool refuse_thousands(const char *first, const char *end, GError **error)
{
    static const char doubt[] = "these spaces may stand between thousands, or between keys";
    if (end - first > LONGEST_SPELLING)
        return btf_bad_input(error, "%s; take them out, or put commas in their place", doubt);
    g_autofree char *list = g_strdelimit(g_strndup(first, (gsize)(end - first)), "\n", '\t');
    g_autofree char *joined = replace_all("(?<=[0-9]) (?=[0-9])", list, "");
    g_autofree char *parted =
        replace_all("(?<=[0-9]) (?=[0-9])", list, strchr(list, ';') ? "; " : ", ");
    return btf_bad_input(error, "%s; write '%s' or '%s'", doubt, joined, parted);
}

bool btf_check_spaced_thousands(const char *first, const char *end, BtfNotes *notes, GError **error)
{
    bool doubtful = false, zeros = false;
    for (const char *at = first; (at = btf_find_unquoted(at, end, " ")); at++) {
        if (at == first || !g_ascii_isdigit(at[-1]) || !g_ascii_isdigit(at[1]))
            continue;
        if (may_part_thousands(first, at, end)) {
            doubtful = true;
            zeros = zeros || g_str_has_prefix(at, " 000");
        } else if (!zeros) {
            return true;
        }
    }
    if (doubtful && btf_find_unquoted(first, end - 1, ",;"))
        return refuse_thousands(first, end, error);
    if (zeros)
        btf_note(notes, "'000' is a key of its own: spaces part keys, and not thousands");
    return true;
}

bool btf_refuse_doubt(const char *doubt, const char *list, GError **error)
{
    g_autofree char *spelling = NULL;
    if (strlen(list) <= LONGEST_SPELLING)
        spelling = g_strdelimit(replace_all("\t(?![.t])(?<![.o]\t)", list, ", "), "\t", ' ');
    g_autofree char *advice = spelling ? g_strdup_printf("if it does neither, write '%s'", spelling)
                                       : g_strdup("give the keys alone");
    return btf_bad_input(
        error, "'%s' stands beside the list of keys, and may add to them or change them; %s", doubt,
        advice);
}

bool btf_check_direction(const BtfWords *words, int start, int direction, GError **error)
{
    for (int i = start + 1; direction != 0 && i < BTF_LEN(words->start); i++) {
        const char *a = btf_word(words, i - 1), *b = btf_word(words, i);
        int order = btf_number_like(a) ? btf_number_compare(b, a, BTF_PLAIN_NUMBERS) : strcmp(b, a);
        if (order != 0 && (order > 0) != (direction > 0))
            return btf_bad_input(error,
                                 "the words say that the keys %s, but the list does not; give the "
                                 "keys alone, in the order in which they arrive",
                                 direction > 0 ? "rise" : "fall");
    }
    return true;
}

#include "text/keys.h"

#include "base/format.h"
#include "base/json.h"
#include "text/doubts.h"
#include "text/keylist.h"
#include "text/number.h"

typedef struct {
    double near; /* orders the keys, up to ties */
    int word;
} Entry;

typedef struct {
    const BtfWords *words;
    bool numeric;
    BtfNumberStyle style;
} Ordering;

static char *composed(const char *text)
{
    return g_str_is_ascii(text) ? NULL : g_utf8_normalize(text, -1, G_NORMALIZE_NFC);
}

static int compare_words(const Ordering *ordering, const char *x, const char *y)
{
    if (g_str_equal(x, y))
        return 0;
    if (ordering->numeric)
        return btf_number_compare(x, y, ordering->style);
    g_autofree char *nfc_x = composed(x), *nfc_y = composed(y);
    return strcmp(nfc_x ? nfc_x : x, nfc_y ? nfc_y : y);
}

static int compare_entries(const void *first, const void *second, void *data)
{
    const Entry *a = first, *b = second;
    if (a->near != b->near)
        return a->near < b->near ? -1 : 1;
    const Ordering *ordering = data;
    const char *x = btf_word(ordering->words, a->word), *y = btf_word(ordering->words, b->word);
    return compare_words(ordering, x, y);
}

/* The first six bytes as a number. */
static double text_prefix(const char *word)
{
    g_autofree char *nfc = composed(word);
    const char *at = nfc ? nfc : word;
    double prefix = 0;
    for (int i = 0; i < 6; i++)
        prefix = 256 * prefix + (*at ? (guchar)*at++ : 0);
    return prefix;
}

/* Commas within keys are decimal or stand between thousands; some key must show which. */
static bool find_style(Ordering *ordering, BtfDecimal decimal, BtfNotes *notes, GError **error)
{
    const BtfNumberStyle point = {'.', true}, comma = {',', true};
    const char *with_comma = NULL, *only_point = NULL, *only_comma = NULL;
    for (int i = 0; decimal == BTF_DECIMAL_AUTO && i < BTF_LEN(ordering->words->start); i++) {
        const char *word = btf_word(ordering->words, i);
        if (!strpbrk(word, ",.") || !btf_number_like(word))
            continue;
        with_comma = strchr(word, ',') ? word : with_comma;
        only_point = btf_number_read(word, comma, NULL) ? only_point : word;
        only_comma = btf_number_read(word, point, NULL) ? only_comma : word;
    }
    ordering->style = decimal == BTF_DECIMAL_COMMA ? comma : point;
    if (!with_comma)
        return true;
    g_autofree char *shown = btf_excerpt(only_comma ? only_comma : with_comma);
    if (!only_point == !only_comma)
        return btf_bad_input(error,
                             "the comma in '%s' may be a decimal mark or stand between thousands; "
                             "say --decimal comma or --decimal point",
                             shown);
    ordering->style = only_comma ? comma : point;
    btf_note(notes, "commas, as in '%s', are read as %s", shown,
             only_comma ? "decimal marks" : "standing between thousands");
    return true;
}

/* Decides between numbers and text, and fills in the entries. */
static bool classify(Entry *entries, Ordering *ordering, const BtfKeyRules *rules, BtfNotes *notes,
                     GError **error)
{
    const BtfWords *words = ordering->words;
    int n = BTF_LEN(words->start), number = BTF_NONE, text = BTF_NONE;
    bool as_text = rules->compare == BTF_COMPARE_TEXT;
    if (!as_text && !find_style(ordering, rules->decimal, notes, error))
        return false;
    for (int i = n - 1; i >= 0; i--) {
        entries[i].word = i;
        if (!as_text && btf_number_read(btf_word(words, i), ordering->style, &entries[i].near)) {
            number = i;
        } else {
            text = i;
            entries[i].near = text_prefix(btf_word(words, i));
        }
    }
    ordering->numeric = text == BTF_NONE;
    if (ordering->numeric || (number == BTF_NONE && rules->compare != BTF_COMPARE_NUMBER))
        return true;
    g_autofree char *shown = btf_excerpt(btf_word(words, text));
    if (rules->compare == BTF_COMPARE_NUMBER)
        return btf_bad_input(error, "key %d, '%s', is not a number", text + 1, shown);
    g_autofree char *example = btf_excerpt(btf_word(words, number));
    g_autofree char *advice = btf_advice_on_mixed_keys(words, text);
    return btf_bad_input(error, "numbers are mixed with text: key %d is %s and key %d is '%s'; %s",
                         number + 1, example, text + 1, shown, advice);
}

static char *describe_duplicate(const BtfWords *words, int first, int second)
{
    g_autofree char *a = btf_excerpt(btf_word(words, first));
    g_autofree char *b = btf_excerpt(btf_word(words, second));
    g_autofree char *also = g_str_equal(a, b) ? g_strdup("") : g_strdup_printf(" (as '%s')", b);
    return g_strdup_printf("the key '%s' comes twice, at positions %d and %d%s", a, first + 1,
                           second + 1, also);
}

BtfKeys *btf_keys_new(BtfWords *words, const BtfKeyRules *rules, int *fault, BtfNotes *notes,
                      GError **error)
{
    int count = BTF_LEN(words->start);
    g_autoptr(BtfKeys) keys = g_new(BtfKeys, 1);
    *keys = (BtfKeys){.ranks = BTF_NEW(int, count), .words = words, .word_of = BTF_NEW(int, count)};
    g_autofree Entry *entries = BTF_NEW(Entry, count);
    Ordering ordering = {words, false, BTF_PLAIN_NUMBERS};
    if (count == 0)
        g_set_error_literal(error, BTF_ERROR, BTF_ERROR_INPUT, "there are no keys");
    if (count == 0 || !classify(entries, &ordering, rules, notes, error))
        return NULL;
    keys->numeric = ordering.numeric;
    keys->style = ordering.style;

    /* The sort is stable, so the first of equal keys comes first. */
    g_qsort_with_data(entries, count, sizeof *entries, compare_entries, &ordering);
    int first = 0, second = count;
    for (int i = 0; i < count; i++) {
        int word = entries[i].word;
        bool repeats = i > 0 && compare_entries(&entries[i - 1], &entries[i], &ordering) == 0;
        keys->ranks[word] = repeats ? BTF_NONE : keys->n;
        if (!repeats) {
            keys->word_of[keys->n++] = word;
        } else if (rules->shares_ranks) {
            keys->ranks[word] = keys->n - 1;
        } else if (word < second) {
            first = keys->word_of[keys->n - 1];
            second = word;
        }
    }
    btf_note_surprises(keys, rules, notes);
    if (keys->n == count || rules->shares_ranks)
        return g_steal_pointer(&keys);

    g_autofree char *duplicate = describe_duplicate(words, first, second);
    if (!rules->skip_duplicates) {
        g_set_error(error, BTF_ERROR, BTF_ERROR_INPUT, "%s%s", duplicate,
                    fault ? "" : "; --duplicates skip keeps the first");
        if (fault)
            *fault = second;
        return NULL;
    }
    btf_note(notes, "skipped %d duplicate%s: %s", count - keys->n, btf_plural(count - keys->n),
             duplicate);
    for (int i = 0, kept = 0; i < count; i++)
        if (keys->ranks[i] != BTF_NONE)
            keys->ranks[kept++] = keys->ranks[i];
    return g_steal_pointer(&keys);
}

void btf_keys_free(BtfKeys *keys)
{
    btf_words_free(keys->words);
    g_free(keys->ranks);
    g_free(keys->word_of);
    g_free(keys);
}

const char *btf_key_name(const BtfKeys *keys, int rank, BtfNameRoom *room)
{
    if (keys)
        return btf_word(keys->words, keys->word_of[rank]);
    char *at = room->digits + sizeof room->digits;
    *--at = '\0';
    for (int rest = rank + 1; rest; rest /= 10)
        *--at = (char)('0' + rest % 10);
    return at;
}

int btf_keys_find(const BtfKeys *keys, int n, const char *text)
{
    Ordering ordering = {.numeric = !keys || keys->numeric,
                         .style = keys ? keys->style : BTF_PLAIN_NUMBERS};
    if (ordering.numeric && !btf_number_read(text, ordering.style, NULL))
        return BTF_NONE;
    for (int low = 0, end = n; low < end;) {
        BtfNameRoom room;
        int middle = low + (end - low) / 2;
        int order = compare_words(&ordering, text, btf_key_name(keys, middle, &room));
        if (order == 0)
            return middle;
        if (order < 0)
            end = middle;
        else
            low = middle + 1;
    }
    return BTF_NONE;
}

static bool needs_quotes(const char *name)
{
    return strpbrk(name, " ,;\"'()[]{}*$=\\#@") || g_str_has_prefix(name, "“") ||
           g_str_has_prefix(name, "‘") || (*name == '-' && !btf_number_like(name));
}

void btf_append_key(GString *out, const BtfKeys *keys, int rank)
{
    BtfNameRoom room;
    const char *name = btf_key_name(keys, rank, &room);
    if (keys && needs_quotes(name))
        btf_append_json_string(out, name);
    else
        g_string_append(out, name);
}

void btf_append_keys(GString *out, const BtfKeys *keys, const int *ranks, int count)
{
    /* Only within square brackets does a backslash escape. */
    bool bracketed = false;
    for (int i = 0; keys && i < count && !bracketed; i++)
        bracketed = needs_quotes(btf_key_name(keys, ranks[i], NULL));
    size_t start = out->len;
    g_string_append(out, bracketed ? "[" : "");
    for (int i = 0; i < count; i++) {
        g_string_append(out, i ? "," : "");
        btf_append_key(out, keys, ranks[i]);
    }
    g_string_append(out, bracketed ? "]" : "");
    if (!keys || keys->numeric || !btf_keylist_is_decorated(out->str + start))
        return;
    g_string_truncate(out, start);
    for (int i = 0; i < count; i++) {
        g_string_append_c(out, i ? ',' : '[');
        btf_append_json_string(out, btf_key_name(keys, ranks[i], NULL));
    }
    g_string_append_c(out, ']');
}

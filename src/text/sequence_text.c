#include "text/sequence_text.h"

#include "base/format.h"
#include "core/history.h"
#include "text/caret.h"
#include "text/keylist.h"

/* Adds the numbers, from 0, to `values`. It stops before entry number `most`, counted from 0, and
   returns the place where it stopped; NULL after an error. */
static const char *read_entries(GArray *values, const char *text, int most, GError **error)
{
    const char *at = text, *end = text + strlen(text);
    btf_unwrap(&at, &end);
    while (at < end && BTF_LEN(values) < most) {
        const char *first = at;
        int64_t number = 0;
        for (; at < end && g_ascii_isdigit(*at); at++)
            number = MIN(10 * number + (*at - '0'), G_MAXINT);
        if (number == 0 || (at < end && !strchr(" \t\n,;", *at))) {
            btf_set_caret_error(error, text, first, "a whole number from 1 should come here");
            return NULL;
        }
        int value = (int)number - 1;
        g_array_append_val(values, value);
        at = btf_skip_space(at);
        at = btf_skip_space(at + (*at == ',' || *at == ';'));
    }
    return MIN(at, end);
}

static const char *place_of(const char *text, int entry)
{
    g_autoptr(GArray) values = g_array_new(FALSE, FALSE, sizeof(int));
    return read_entries(values, text, entry, NULL);
}

BtfHistoric *btf_leaves_read(const char *text, BtfOrder order, int most, GError **error)
{
    g_autoptr(GArray) values = g_array_new(FALSE, FALSE, sizeof(int));
    if (!read_entries(values, text, most + 1, error))
        return NULL;
    int n = BTF_LEN(values), branchings;
    if (n == 0 ? !btf_bad_input(error, "there are no steps")
               : n > most && !btf_too_many_keys(most, error))
        return NULL;
    g_autoptr(BtfHistoric) historic = btf_history_to_historic(order, (void *)values->data, n);
    if (historic->n == n)
        return g_steal_pointer(&historic);
    g_free(btf_historic_branchings(historic, &branchings));
    btf_set_caret_error(error, text, place_of(text, historic->n),
                        "step %d enters a leaf that is not there: the tree then has %d %s",
                        historic->n + 1, branchings + 1, branchings ? "leaves" : "leaf");
    return NULL;
}

/* What is wrong at entry `j`, or NULL. */
static const char *pi1_fault(const GArray *values, int j, int n1, const bool *seen)
{
    if (j == BTF_LEN(values))
        return "it ends too early";
    if (j == n1)
        return "it is too long";
    int value = g_array_index(values, int, j);
    if (value >= n1)
        return "this entry is too large";
    return seen[value] ? "this entry comes twice" : NULL;
}

int *btf_pi1_read(const char *text, int n1, GError **error)
{
    g_autoptr(GArray) values = g_array_new(FALSE, FALSE, sizeof(int));
    if (!read_entries(values, text, n1 + 1, error))
        return NULL;
    g_autofree bool *seen = BTF_NEW(bool, n1);
    g_autofree int *pi1 = BTF_NEW(int, n1);
    for (int j = 0; j < MAX(n1, BTF_LEN(values)); j++) {
        const char *fault = pi1_fault(values, j, n1, seen);
        if (fault) {
            btf_set_caret_error(error, text, place_of(text, j),
                                "π⁽¹⁾ must be a permutation of the ranks of the %d key%s above the "
                                "leaves, but %s",
                                n1, btf_plural(n1), fault);
            return NULL;
        }
        pi1[j] = g_array_index(values, int, j);
        seen[pi1[j]] = true;
    }
    return g_steal_pointer(&pi1);
}

void btf_append_sequence(GString *out, const int *values, int count, const char *separator)
{
    for (int i = 0; i < count; i++)
        btf_printf(out, "%s%d", i ? separator : "", values[i] + 1);
}

void btf_json_sequence(BtfJson *json, const char *name, const int *values, int count)
{
    btf_json_open_array(json, name);
    for (int i = 0; i < count; i++)
        btf_json_int(json, NULL, values[i] + 1);
    btf_json_close_array(json);
}

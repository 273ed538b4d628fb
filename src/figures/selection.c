#include "figures/selection.h"

#include "base/limits.h"

#define QUICK_SECONDS 5

enum { MOST_DIGITS_SHOWN = 21 };

typedef struct {
    GPtrArray *chosen;
    int wanted;
} Collection;

static bool collect(const BtfHistoric *historic, void *data)
{
    Collection *collection = data;
    g_ptr_array_add(collection->chosen, btf_historic_relabel(historic, NULL, historic->n));
    return BTF_LEN(collection->chosen) < collection->wanted;
}

static int number_wanted(const BtfSelection *selection, int usual_limit)
{
    if (selection->samples)
        return selection->samples;
    if (selection->limit != BTF_NONE)
        return selection->limit;
    return selection->index ? 1 : usual_limit;
}

GPtrArray *btf_select(BtfDrawing *drawing, const BtfSelection *selection, const BtfFamily *family,
                      const BtfHistoric *start, int usual_limit)
{
    BtfLog *log = drawing->log;
    int wanted = number_wanted(selection, usual_limit);
    if (wanted == 0)
        btf_log_fail(log, BTF_ERROR_INPUT, BTF_NO_REMEDY, "a limit of 0 leaves nothing to draw");
    if (selection->samples && selection->index)
        btf_log_fail(log, BTF_ERROR_INPUT, BTF_NO_REMEDY, "give an index or samples, not both");
    if (log->error)
        return NULL;

    /* One more than fits is enough to know that it is too many. */
    int most = CLAMP(BTF_MAX_PANEL_KEYS / family->n, 2, BTF_MAX_PANELS);
    g_autoptr(GPtrArray) chosen = g_ptr_array_new_with_free_func((GDestroyNotify)btf_historic_free);
    Collection collection = {chosen, MIN(wanted, most + 1)};
    if (selection->samples) {
        BtfRandom random = selection->random;
        drawing->ignored |= BTF_TAKES_LIMIT;
        btf_family_sample(family, &random, collect, &collection, &log->error);
    } else {
        btf_family_list(family, start, collect, &collection, &log->error);
    }
    double keys = (double)chosen->len * family->n;
    if (log->error || !btf_drawing_allows(drawing, chosen->len, keys, BTF_REMEDY_FEWER_HISTORIES))
        return NULL;
    return g_steal_pointer(&chosen);
}

bool btf_count_if_quick(mpz_t count, const BtfFamily *family, const BtfParameters *parameters,
                        BtfNotes *notes)
{
    BtfFamily hurried = *family;
    if (!parameters->has_time_limit)
        hurried.budget.seconds = QUICK_SECONDS;
    g_autoptr(GError) refusal = NULL;
    if (!btf_family_count(count, &hurried, &refusal))
        btf_note(notes, "the total is left out: %s", refusal->message);
    return !refusal;
}

char *btf_count_markup(const mpz_t count)
{
    g_autofree char *digits = btf_mpz_text(count);
    if (strlen(digits) <= MOST_DIGITS_SHOWN)
        return g_steal_pointer(&digits);
    return g_strdup_printf("$%c.%.4s\\dots\\times 10^{%d}$", *digits, digits + 1,
                           (int)strlen(digits) - 1);
}

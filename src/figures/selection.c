#include "figures/selection.h"

#include "base/limits.h"

#define QUICK_SECONDS 5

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

GPtrArray *btf_canvas_select(BtfCanvas *canvas, const BtfFamily *family, const BtfHistoric *start,
                             int default_limit)
{
    int samples = btf_options_int(canvas->options, BTF_OPT_SAMPLE, 0);
    int wanted = samples
                     ? samples
                     : btf_options_int(canvas->options, BTF_OPT_LIMIT, start ? 1 : default_limit);
    if (wanted == 0 || (samples && start)) {
        g_set_error(&canvas->error, BTF_ERROR, BTF_ERROR_INPUT,
                    wanted ? "give --index or --sample, not both"
                           : "--limit 0 leaves nothing to draw");
        return NULL;
    }
    /* One more than fits is enough to know that it is too many. */
    g_autoptr(GPtrArray) chosen = g_ptr_array_new_with_free_func((GDestroyNotify)btf_historic_free);
    Collection collection = {
        chosen, MIN(wanted, CLAMP(BTF_MAX_PANEL_KEYS / family->n, 2, BTF_MAX_PANELS) + 1)};
    if (samples) {
        BtfRandom random = btf_options_sampling(canvas->options);
        btf_family_sample(family, &random, collect, &collection, &canvas->error);
    } else {
        btf_family_list(family, start, collect, &collection, &canvas->error);
    }
    if (canvas->error ||
        !btf_canvas_allows(canvas, chosen->len, (double)chosen->len * family->n,
                           "choose some with --limit or --sample, or use a gallery"))
        return NULL;
    return g_steal_pointer(&chosen);
}

bool btf_canvas_count(BtfCanvas *canvas, mpz_t count, const BtfFamily *family)
{
    BtfFamily hurried = *family;
    hurried.budget.seconds = btf_options_real(canvas->options, BTF_OPT_MAX_SECONDS, QUICK_SECONDS);
    g_autoptr(GError) refusal = NULL;
    if (!btf_family_count(count, &hurried, &refusal))
        btf_note(canvas->notes, "the total is left out: %s", refusal->message);
    return !refusal;
}

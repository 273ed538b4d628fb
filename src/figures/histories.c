#include "count/histories.h"
#include "core/reach.h"
#include "figures/choice.h"
#include "figures/figures.h"
#include "figures/selection.h"
#include "panels/historic.h"
#include "panels/keys.h"

enum { MOST_ON_A_PAGE = 40, MOST_WALKED = 1000000, MOST_WALKED_KEYS = 50 * MOST_WALKED };

typedef struct {
    int64_t steps_left;
    BtfHistoric *found;
} Walk;

static bool step_on(const BtfHistoric *historic, void *data)
{
    Walk *walk = data;
    if (--walk->steps_left == 0)
        walk->found = btf_historic_relabel(historic, NULL, historic->n);
    return walk->steps_left > 0;
}

static BtfHistoric *walk_to(BtfDrawing *drawing, const BtfFamily *family, const char *index)
{
    Walk walk = {.steps_left = g_ascii_strtoll(index, NULL, 10)};
    if (walk.steps_left <= MOST_WALKED && walk.steps_left * family->n <= MOST_WALKED_KEYS)
        btf_family_list(family, NULL, step_on, &walk, NULL);
    if (!walk.found)
        btf_log_fail(drawing->log, BTF_ERROR_INPUT, BTF_REMEDY_SAMPLES,
                     "the index is past the last history, or too far to walk to");
    return walk.found;
}

/* With objects, an index counts the labellings of their G, as it does everywhere. */
static BtfFamily family_of(BtfDrawing *drawing, const BtfParameters *parameters)
{
    if (!drawing->objects)
        return btf_family_of_length(parameters->orders[0], parameters->n, parameters->budget);
    if (parameters->selection.index)
        return btf_family_of_labellings(btf_drawing_dag(drawing), parameters->budget);
    return btf_family_of_tree(drawing->objects->tree, parameters->budget);
}

BtfNeed btf_histories_need(const BtfParameters *parameters)
{
    return parameters->selection.index ? BTF_NEEDS_HISTORY : BTF_NEEDS_TREE;
}

static GPtrArray *choose(BtfDrawing *drawing, const BtfSelection *selection,
                         const BtfFamily *family)
{
    if (!selection->index)
        return btf_select(drawing, selection, family, NULL, G_MAXINT);
    if (drawing->objects)
        return btf_select(drawing, selection, family, drawing->objects->historic, G_MAXINT);
    if (btf_means_own(selection->index)) {
        btf_log_fail(drawing->log, BTF_ERROR_INPUT, BTF_NO_REMEDY,
                     "there is no input whose own history could be the first");
        return NULL;
    }
    g_autoptr(BtfHistoric) start = walk_to(drawing, family, selection->index);
    return start ? btf_select(drawing, selection, family, start, G_MAXINT) : NULL;
}

static BtfBlock *draw_one(BtfDrawing *drawing, const BtfParameters *parameters,
                          const BtfHistoric *tree, int place)
{
    BTF_MPZ(count);
    btf_history_permutations(count, tree);
    g_autofree char *number = btf_count_markup(count);
    g_autofree char *caption =
        g_strconcat(number, mpz_cmp_ui(count, 1) == 0 ? " permutation" : " permutations", NULL);
    g_autofree char *name = g_strdup_printf("H%d", place + 1);
    BtfSkeletonForm form = btf_drawing_form(drawing, parameters, tree);
    BtfPanel *panel = btf_historic_panel(drawing->canvas, name, tree, form, NULL);
    btf_panel_set_pivots(panel, tree, form.dropped, 0);
    return btf_block_panel(drawing->composer, panel, caption);
}

/* They belong to the drawing. NULL after an error. */
static const GPtrArray *find_histories(BtfDrawing *drawing, const BtfParameters *parameters)
{
    const GPtrArray *known = btf_drawing_recall(drawing);
    if (known)
        return known;
    BtfFamily family = family_of(drawing, parameters);
    if ((family.tree && !btf_reach_check(family.tree, btf_log_error(drawing->log))) ||
        !btf_drawing_allows(drawing, 3, family.n, BTF_REMEDY_SHORTER_HISTORIES))
        return NULL;
    GPtrArray *chosen = choose(drawing, &parameters->selection, &family);
    if (!chosen)
        return NULL;

    BTF_MPZ(count);
    BtfNotes *notes = drawing->log->notes;
    if (parameters->selection.limit != BTF_NONE &&
        btf_count_if_quick(count, &family, parameters, notes)) {
        g_autofree char *total = btf_mpz_text(count);
        btf_note(notes, "this shows %d of %s histories%s", BTF_LEN(chosen), total,
                 family.dag ? " with this π⁽¹⁾" : "");
    }
    btf_drawing_remember(drawing, chosen, (GDestroyNotify)g_ptr_array_unref);
    return chosen;
}

void btf_draw_histories(BtfDrawing *drawing, const BtfParameters *parameters)
{
    const GPtrArray *chosen = find_histories(drawing, parameters);
    if (!chosen)
        return;
    g_autoptr(GArray) places = btf_choose_from_sheet(drawing, parameters, "H", BTF_LEN(chosen));
    if (!places)
        return;
    g_autoptr(GPtrArray) blocks = g_ptr_array_new();
    for (int i = 0; i < BTF_LEN(places); i++) {
        int place = BTF_CHOSEN(places, i);
        g_ptr_array_add(blocks, draw_one(drawing, parameters, chosen->pdata[place], place));
    }
    btf_compose_sheet(drawing->composer, blocks, parameters->columns, MOST_ON_A_PAGE);
}

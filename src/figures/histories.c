#include "count/histories.h"
#include "core/reach.h"
#include "figures/figures.h"
#include "figures/historic_panel.h"
#include "figures/selection.h"

enum { MOST_ON_A_PAGE = 40, MOST_WALKED = 1000000 };

typedef struct {
    int64_t left;
    BtfHistoric *found;
} Walk;

static bool walk(const BtfHistoric *historic, void *data)
{
    Walk *state = data;
    if (--state->left == 0)
        state->found = btf_historic_relabel(historic, NULL, historic->n);
    return state->left > 0;
}

/* With an input, --index means a labelling as it does everywhere; with -n, a history. */
static BtfHistoric *find_start(BtfCanvas *canvas, BtfFamily *family, const char *index)
{
    BtfSubject *subject = canvas->subject;
    if (subject) {
        btf_options_mark_need(canvas->options, BTF_NEEDS_HISTORY);
        *family = btf_family_of_labellings(subject, canvas->options);
        return btf_historic_relabel(subject->historic, NULL, subject->n);
    }
    Walk state = {g_ascii_strtoll(index, NULL, 10), NULL};
    if (state.left <= MOST_WALKED && state.left * family->n <= (int64_t)50 * MOST_WALKED)
        btf_family_list(family, NULL, walk, &state, NULL);
    if (!state.found)
        g_set_error(&canvas->error, BTF_ERROR, BTF_ERROR_INPUT,
                    "--index is past the last history, or too far to walk to; try --sample");
    return state.found;
}

void btf_draw_histories(BtfCanvas *canvas)
{
    BtfFamily family;
    if (!btf_family_of_histories(&family, canvas->subject, canvas->options, &canvas->error) ||
        (family.tree && !btf_reach_check(family.tree, &canvas->error)) ||
        !btf_canvas_allows(canvas, 3, family.n, "use a smaller -n"))
        return;
    const char *index = btf_options_text(canvas->options, BTF_OPT_INDEX);
    g_autoptr(BtfHistoric) start = index ? find_start(canvas, &family, index) : NULL;
    g_autoptr(GPtrArray) chosen =
        canvas->error ? NULL : btf_canvas_select(canvas, &family, start, G_MAXINT);
    if (!chosen)
        return;

    BTF_MPZ(count);
    if (btf_options_has(canvas->options, BTF_OPT_LIMIT) &&
        btf_canvas_count(canvas, count, &family)) {
        g_autofree char *total = btf_mpz_text(count);
        btf_note(canvas->notes, "this shows %d of %s histories%s", BTF_LEN(chosen), total,
                 family.dag ? " with this π⁽¹⁾" : "");
    }
    g_autoptr(GPtrArray) blocks = g_ptr_array_new();
    for (int i = 0; i < BTF_LEN(chosen); i++) {
        const BtfHistoric *tree = chosen->pdata[i];
        btf_history_permutations(count, tree);
        g_autofree char *number = btf_count_markup(count), *name = g_strdup_printf("H%d", i + 1);
        g_autofree char *caption =
            g_strconcat(number, " permutation", btf_plural(mpz_cmp_ui(count, 1) ? 2 : 1), NULL);
        BtfPanel *panel = btf_historic_panel(canvas, name, tree, btf_canvas_form(canvas, tree),
                                             &(BtfVertexLabels){0});
        g_ptr_array_add(blocks, btf_block_panel(canvas, panel, caption));
    }
    btf_canvas_add_sheet(canvas, blocks, MOST_ON_A_PAGE);
}

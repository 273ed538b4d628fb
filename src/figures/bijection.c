#include "figures/figures.h"
#include "figures/matching.h"
#include "figures/steps.h"
#include "panels/historic.h"
#include "panels/keys.h"

#define ASPECT 1.4

static BtfBlock *historic_block(BtfDrawing *drawing, const BtfParameters *parameters,
                                BtfSteps steps)
{
    g_autoptr(BtfHistoric) tree =
        btf_historic_relabel(drawing->objects->historic, NULL, steps.last);
    g_autofree BtfMark *marks = btf_steps_marks(drawing, parameters, steps);
    BtfSkeletonForm form = btf_drawing_form(drawing, parameters, tree);
    g_autofree char *caption =
        g_strdup_printf("$H_{%d}$%s", steps.last, form.dropped ? ", reduced" : "");
    btf_matching_widen(drawing);
    BtfPanel *panel = btf_historic_panel(drawing->canvas, "H", tree, form, marks);
    btf_matching_restore(drawing);
    btf_panel_set_pivots(panel, drawing->objects->historic, form.dropped, 0);
    btf_matching_join(drawing, parameters, panel);
    return btf_block_panel(drawing->composer, panel, caption);
}

void btf_draw_bijection(BtfDrawing *drawing, const BtfParameters *parameters)
{
    BtfComposer *composer = drawing->composer;
    BtfChosenSteps chosen;
    btf_matching_allow(drawing);
    if (parameters->frames) {
        btf_steps_add_frames(drawing, parameters, true, true);
        return;
    }
    if (!btf_steps_choose_panels(drawing, parameters, true, &chosen))
        return;
    g_autoptr(GPtrArray) blocks = chosen.trees;
    BtfBlock *historic = NULL;
    if (chosen.h_place != BTF_NONE)
        historic = historic_block(drawing, parameters, chosen.steps);

    /* Before or after the B-trees, H stands beside their rows. */
    bool is_at_an_end = chosen.h_place == 0 || chosen.h_place == BTF_LEN(blocks);
    if (historic && (!is_at_an_end || blocks->len == 0))
        g_ptr_array_insert(blocks, chosen.h_place, g_steal_pointer(&historic));
    BtfSequence sequence = btf_steps_sequence(blocks, ASPECT);
    sequence.columns = parameters->columns;
    sequence.companion = historic;
    sequence.companion_first = chosen.h_place == 0;
    g_autoptr(GPtrArray) bands = btf_sequence_bands(composer, &sequence);
    btf_compose_bands(composer, bands);
}

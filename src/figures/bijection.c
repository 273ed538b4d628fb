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
    const BtfObjects *objects = drawing->objects;
    BtfComposer *composer = drawing->composer;
    BtfSteps steps;
    btf_matching_allow(drawing);
    if (parameters->frames) {
        btf_steps_add_frames(drawing, parameters, true, true);
        return;
    }
    if (!btf_steps_choose(drawing, parameters, 1, &steps))
        return;
    BtfBlock *historic = historic_block(drawing, parameters, steps);
    g_autoptr(GPtrArray) trees =
        btf_steps_blocks(drawing, parameters, "", objects->historic, objects->permutation, steps);
    BtfSequence sequence = btf_steps_sequence(trees, ASPECT);
    sequence.columns = parameters->columns;
    sequence.companion = historic;
    g_autoptr(GPtrArray) bands = btf_sequence_bands(composer, &sequence);
    btf_compose_bands(composer, bands);
}

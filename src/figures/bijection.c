#include "figures/figures.h"
#include "figures/steps.h"
#include "panels/historic.h"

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
    BtfPanel *panel = btf_historic_panel(drawing->canvas, "H", tree, form, marks);
    return btf_block_panel(drawing->composer, panel, caption);
}

void btf_draw_bijection(BtfDrawing *drawing, const BtfParameters *parameters)
{
    const BtfObjects *objects = drawing->objects;
    BtfComposer *composer = drawing->composer;
    BtfSteps steps;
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

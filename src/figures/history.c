#include "figures/figures.h"
#include "figures/steps.h"

#define ASPECT 1.7

void btf_draw_history(BtfDrawing *drawing, const BtfParameters *parameters)
{
    BtfComposer *composer = drawing->composer;
    BtfChosenSteps chosen;
    if (parameters->frames) {
        btf_steps_add_frames(drawing, parameters, true, false);
        return;
    }
    if (!btf_steps_choose_panels(drawing, parameters, false, &chosen))
        return;
    g_autoptr(GPtrArray) blocks = chosen.trees;
    BtfSequence sequence = btf_steps_sequence(blocks, ASPECT);
    sequence.columns = parameters->columns;
    g_autoptr(GPtrArray) bands = btf_sequence_bands(composer, &sequence);
    btf_compose_bands(composer, bands);
}

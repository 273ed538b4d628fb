#include "figures/figures.h"
#include "figures/steps.h"

#define ASPECT 1.7

void btf_draw_history(BtfDrawing *drawing, const BtfParameters *parameters)
{
    const BtfObjects *objects = drawing->objects;
    BtfComposer *composer = drawing->composer;
    BtfSteps steps;
    if (parameters->frames) {
        btf_steps_add_frames(drawing, parameters, true, false);
        return;
    }
    if (!btf_steps_choose(drawing, parameters, 1, &steps))
        return;
    g_autoptr(GPtrArray) blocks =
        btf_steps_blocks(drawing, parameters, "", objects->historic, objects->permutation, steps);
    BtfSequence sequence = btf_steps_sequence(blocks, ASPECT);
    sequence.columns = parameters->columns;
    g_autoptr(GPtrArray) bands = btf_sequence_bands(composer, &sequence);
    btf_compose_bands(composer, bands);
}

#include "figures/choice.h"
#include "figures/figures.h"
#include "figures/stages.h"
#include "figures/steps.h"
#include "render/step_marks.h"

#define ASPECT 1.7

static BtfPanel *stage_panel(BtfDrawing *drawing, const BtfParameters *parameters,
                             const BtfStage *stage)
{
    BtfKeyLabels labels = btf_drawing_key_labels(drawing, parameters->show);
    return btf_moment_panel(drawing->canvas, stage->name, stage->moment, labels);
}

static void add_stage_frames(BtfDrawing *drawing, const BtfParameters *parameters)
{
    drawing->ignored |= BTF_TAKES_COLUMNS | BTF_TAKES_PANELS;
    g_autoptr(GPtrArray) stages = btf_stages_new(drawing, parameters);
    if (!stages)
        return;
    g_autoptr(GPtrArray) panels = g_ptr_array_new();
    g_autoptr(GPtrArray) captions = g_ptr_array_new();
    for (int i = 0; i < BTF_LEN(stages); i++) {
        const BtfStage *stage = stages->pdata[i];
        g_ptr_array_add(panels, stage_panel(drawing, parameters, stage));
        g_ptr_array_add(captions, stage->caption);
    }
    g_autofree BtfBlock **blocks = btf_frame_blocks(drawing->composer, panels, captions);
    for (int i = 0; i < BTF_LEN(stages); i++)
        btf_compose_page(drawing->composer, btf_block_row(drawing->composer, blocks[i]));
}

/* Every panel has room for the marks that any has, so that trees and captions stay in line. */
static BtfBlock *explained_block(BtfComposer *composer, BtfPanel *panel, const char *caption)
{
    btf_annotate_and_measure(composer, panel);
    BtfBox frame = panel->ink;
    double reach = btf_step_mark_reach(composer->theme);
    for (int v = 0; !panel->silhouette && v < BTF_LEN(panel->nodes); v++) {
        const BtfNode *node = BTF_NODE(panel, v);
        btf_box_include(&frame, node->centre, 0, node->height / 2 + reach);
    }
    return btf_block_framed(composer, panel, caption, frame);
}

static GPtrArray *stage_blocks(BtfDrawing *drawing, const BtfParameters *parameters)
{
    g_autoptr(GPtrArray) stages = btf_stages_new(drawing, parameters);
    if (!stages)
        return NULL;
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (int i = 0; i < BTF_LEN(stages); i++)
        g_ptr_array_add(names, ((BtfStage *)stages->pdata[i])->name);
    g_autoptr(GArray) places = btf_choose_panels(drawing, parameters, names);
    if (!places)
        return NULL;
    GPtrArray *blocks = g_ptr_array_new();
    for (int i = 0; i < BTF_LEN(places); i++) {
        const BtfStage *stage = stages->pdata[BTF_CHOSEN(places, i)];
        BtfPanel *panel = stage_panel(drawing, parameters, stage);
        g_ptr_array_add(blocks, (parameters->explains ? explained_block : btf_block_panel)(
                                    drawing->composer, panel, stage->caption));
    }
    return blocks;
}

static GPtrArray *step_blocks(BtfDrawing *drawing, const BtfParameters *parameters)
{
    BtfChosenSteps chosen;
    return btf_steps_choose_panels(drawing, parameters, false, &chosen) ? chosen.trees : NULL;
}

void btf_draw_history(BtfDrawing *drawing, const BtfParameters *parameters)
{
    BtfComposer *composer = drawing->composer;
    bool has_stages = btf_has_stages(drawing->objects, parameters);
    if (parameters->frames) {
        if (has_stages)
            add_stage_frames(drawing, parameters);
        else
            btf_steps_add_frames(drawing, parameters, true, false);
        return;
    }
    g_autoptr(GPtrArray) blocks =
        has_stages ? stage_blocks(drawing, parameters) : step_blocks(drawing, parameters);
    if (!blocks)
        return;
    BtfSequence sequence = btf_steps_sequence(blocks, ASPECT);
    sequence.columns = parameters->columns;
    g_autoptr(GPtrArray) bands = btf_sequence_bands(composer, &sequence);
    btf_compose_bands(composer, bands);
}

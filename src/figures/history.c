#include "figures/figures.h"
#include "figures/steps.h"

#define ASPECT 1.7
#define LINE_OF_TEXT 48 /* in caption sizes */

/* A short history reads best as one line, if that fits a page of text. */
static int usual_columns(BtfComposer *composer, BtfBlock *const *blocks, int count)
{
    const BtfBlock *line = btf_block_grid(composer, blocks, count, count);
    if (line->width < LINE_OF_TEXT * composer->theme->caption_size)
        return count;
    return btf_block_columns(composer, blocks, count, ASPECT);
}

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
    BtfBlock *const *all = (BtfBlock *const *)blocks->pdata;
    int count = BTF_LEN(blocks);
    int columns = parameters->columns ? parameters->columns : usual_columns(composer, all, count);
    btf_compose_page(composer, btf_block_grid(composer, all, count, columns));
}

#include "figures/figures.h"
#include "figures/steps.h"
#include "panels/historic.h"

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
    historic->alignment = BTF_ALIGN_MIDDLE;
    g_autoptr(GPtrArray) trees =
        btf_steps_blocks(drawing, parameters, "", objects->historic, objects->permutation, steps);
    BtfBlock *history = parameters->columns
                            ? btf_block_grid(composer, (BtfBlock *const *)trees->pdata,
                                             BTF_LEN(trees), parameters->columns)
                            : btf_steps_beside(composer, trees, historic->height);
    btf_compose_page(composer, btf_block_row(composer, history, historic));
}

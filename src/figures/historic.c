#include "figures/figures.h"
#include "figures/historic_panel.h"
#include "figures/steps.h"

void btf_draw_historic(BtfCanvas *canvas)
{
    if (btf_options_flag(canvas->options, BTF_OPT_FRAMES)) {
        btf_steps_add_frames(canvas, BTF_SHOW_DOTS, false, true);
        return;
    }
    const BtfHistoric *tree = canvas->subject->historic;
    BtfSteps steps = {tree->n, tree->n};
    if (btf_options_has(canvas->options, BTF_OPT_STEPS) && !btf_canvas_steps(canvas, 0, &steps))
        return;
    g_autoptr(BtfHistoric) earlier =
        steps.last < tree->n ? btf_historic_relabel(tree, NULL, steps.last) : NULL;
    tree = earlier ? earlier : tree;
    g_autofree uint8_t *marks = btf_steps_marks(canvas, steps);
    btf_canvas_add_panel(canvas,
                         btf_historic_panel(canvas, "H", tree, btf_canvas_form(canvas, tree),
                                            &(BtfVertexLabels){.marks = marks}));
}

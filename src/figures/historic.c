#include "panels/historic.h"
#include "figures/figures.h"
#include "figures/steps.h"
#include "panels/keys.h"

void btf_draw_historic(BtfDrawing *drawing, const BtfParameters *parameters)
{
    if (parameters->frames) {
        btf_steps_add_frames(drawing, parameters, false, true);
        return;
    }
    const BtfHistoric *whole = drawing->objects->historic;
    BtfSteps steps = {whole->n, whole->n};
    if (parameters->steps.first && !btf_steps_choose(drawing, parameters, 0, &steps))
        return;
    g_autoptr(BtfHistoric) earlier = NULL;
    if (steps.last < whole->n)
        earlier = btf_historic_relabel(whole, NULL, steps.last);
    const BtfHistoric *tree = earlier ? earlier : whole;

    g_autofree BtfMark *marks = btf_steps_marks(drawing, parameters, steps);
    BtfSkeletonForm form = btf_drawing_form(drawing, parameters, tree);
    BtfPanel *panel = btf_historic_panel(drawing->canvas, "H", tree, form, marks);
    btf_panel_set_pivots(panel, whole, form.dropped, 0);
    btf_compose_panel(drawing->composer, panel);
}

#include "figures/btree_panel.h"
#include "figures/figures.h"
#include "figures/historic_panel.h"
#include "figures/steps.h"

void btf_draw_bijection(BtfCanvas *canvas)
{
    BtfShow show = btf_canvas_show(canvas, BTF_SHOW_DOTS);
    BtfSteps steps;
    if (btf_options_flag(canvas->options, BTF_OPT_FRAMES)) {
        btf_steps_add_frames(canvas, show, true, true);
        return;
    }
    if (!btf_canvas_steps(canvas, 1, &steps))
        return;
    g_autoptr(BtfHistoric) tree = btf_historic_relabel(canvas->subject->historic, NULL, steps.last);
    g_autofree uint8_t *marks = btf_steps_marks(canvas, steps);
    BtfSkeletonForm form = btf_canvas_form(canvas, tree);
    g_autofree char *caption =
        g_strdup_printf("$H_{%d}$%s", steps.last, form.dropped ? ", reduced" : "");
    BtfBlock *historic = btf_block_panel(
        canvas, btf_historic_panel(canvas, "H", tree, form, &(BtfVertexLabels){.marks = marks}),
        caption);
    BtfBlock *history =
        btf_steps_block(canvas, "", btf_canvas_permutation(canvas, show), steps, show,
                        historic->height, btf_options_int(canvas->options, BTF_OPT_COLUMNS, 0));
    historic->stance = BTF_FLOATS;
    btf_canvas_add_page(canvas, btf_block_row(canvas, history, historic));
}

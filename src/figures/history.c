#include "figures/btree_panel.h"
#include "figures/figures.h"
#include "figures/steps.h"

void btf_draw_history(BtfCanvas *canvas)
{
    BtfShow show = btf_canvas_show(canvas, BTF_SHOW_KEYS);
    BtfSteps steps;
    if (btf_options_flag(canvas->options, BTF_OPT_FRAMES))
        btf_steps_add_frames(canvas, show, true, false);
    else if (btf_canvas_steps(canvas, 1, &steps))
        btf_canvas_add_page(
            canvas, btf_steps_block(canvas, "", btf_canvas_permutation(canvas, show), steps, show,
                                    0, btf_options_int(canvas->options, BTF_OPT_COLUMNS, 0)));
}

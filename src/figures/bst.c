#include "figures/btree_panel.h"
#include "figures/dag_panel.h"
#include "figures/figures.h"

void btf_draw_bst(BtfCanvas *canvas)
{
    if (canvas->subject->n1 == 0)
        btf_note(canvas->notes, "nothing has split yet, so π⁽¹⁾ and its search tree are empty");
    btf_canvas_add_panel(canvas, btf_bst_panel(canvas, btf_canvas_show(canvas, BTF_SHOW_RANKS)));
}

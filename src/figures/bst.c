#include "figures/figures.h"
#include "figures/pi1.h"

void btf_draw_bst(BtfDrawing *drawing, const BtfParameters *parameters)
{
    if (drawing->objects->n1 == 0)
        btf_note(drawing->log->notes,
                 "nothing has split yet, so π⁽¹⁾ and its search tree are empty");
    btf_compose_panel(drawing->composer, btf_pi1_bst_panel(drawing, parameters->show));
}

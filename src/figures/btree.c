#include "core/reach.h"
#include "figures/btree_panel.h"
#include "figures/figures.h"

void btf_draw_btree(BtfCanvas *canvas)
{
    const BtfSubject *subject = canvas->subject;
    int times = btf_options_int(canvas->options, BTF_OPT_TRIM, 0), count;
    g_autoptr(BtfBtree) tree = btf_btree_trim(subject->tree, times);
    if (tree->n == 0) {
        g_set_error(&canvas->error, BTF_ERROR, BTF_ERROR_INPUT,
                    "--trim %d leaves nothing: this tree has height %d", times,
                    btf_btree_height(subject->tree));
        return;
    }
    g_autoptr(GError) unreachable = NULL;
    if (!subject->pi1 && !btf_reach_check(subject->tree, &unreachable))
        btf_note(canvas->notes, "%s", unreachable->message);

    /* The ranks of a trimmed tree are its own, as in π⁽¹⁾. */
    BtfShow show = btf_canvas_show(canvas, BTF_SHOW_KEYS);
    g_autofree int *ranks =
        show == BTF_SHOW_KEYS ? btf_btree_iota(subject->tree, times, &count) : NULL;
    btf_canvas_add_panel(
        canvas, btf_btree_panel(canvas, "T", tree, (BtfBtreeStyle){.show = show, .ranks = ranks}));
}

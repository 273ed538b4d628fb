#include "core/reach.h"
#include "figures/figures.h"

static void draw_empty_tree(BtfDrawing *drawing)
{
    g_autoptr(BtfLiveTree) tree = btf_live_tree_new(drawing->objects->script->rules);
    g_autoptr(BtfMoment) moment = btf_moment_new(tree);
    BtfKeyLabels labels = btf_drawing_key_labels(drawing, BTF_SHOW_KEYS);
    btf_compose_panel(drawing->composer, btf_moment_panel(drawing->canvas, "T", moment, labels));
}

void btf_draw_btree(BtfDrawing *drawing, const BtfParameters *parameters)
{
    const BtfObjects *objects = drawing->objects;
    if (objects->tree->n == 0 && parameters->trim == 0) {
        draw_empty_tree(drawing);
        return;
    }
    g_autoptr(BtfBtree) tree = btf_btree_trim(objects->tree, parameters->trim);
    if (tree->n == 0) {
        btf_log_fail(drawing->log, BTF_ERROR_INPUT, BTF_NO_REMEDY,
                     "to trim %d level%s leaves nothing: this tree has height %d", parameters->trim,
                     btf_plural(parameters->trim), btf_btree_height(objects->tree));
        return;
    }
    g_autoptr(GError) unreachable = NULL;
    if (!objects->pi1 && !objects->script && !btf_reach_check(objects->tree, &unreachable))
        btf_note(drawing->log->notes, "%s", unreachable->message);

    /* The ranks of a trimmed tree are its own, as in π⁽¹⁾; its keys are those of the whole.
       After a script, ranks are those among all the keys that it names. */
    int count;
    g_autofree int *ranks = btf_btree_iota(objects->tree, parameters->trim, &count);
    for (int i = 0; objects->script && i < count; i++)
        ranks[i] = objects->tree_ranks[ranks[i]];
    bool shows_keys = parameters->show == BTF_SHOW_KEYS || objects->script;
    BtfKeyLabels labels = btf_drawing_key_labels(drawing, parameters->show);
    if (labels.places == BTF_KEYS_IN_LEAVES && parameters->trim > 0)
        labels.places = BTF_SEPARATORS_ONLY;
    BtfPanel *panel =
        btf_btree_panel(drawing->canvas, "T", tree, shows_keys ? ranks : NULL, labels);
    for (int i = 0; !shows_keys && i < BTF_LEN(panel->labels); i++)
        if (BTF_LABEL(panel, i)->key != BTF_NONE)
            BTF_LABEL(panel, i)->key = ranks[BTF_LABEL(panel, i)->key];
    for (int i = 0; !shows_keys && i < BTF_LEN(panel->covered_keys); i++) {
        BtfCoveredKey *covered = &g_array_index(panel->covered_keys, BtfCoveredKey, i);
        covered->key = ranks[covered->key];
    }
    btf_compose_panel(drawing->composer, panel);
}

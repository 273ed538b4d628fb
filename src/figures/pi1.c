#include "figures/pi1.h"

#include "panels/dag.h"
#include "panels/historic.h"
#include "panels/keys.h"

/* What stands for each entry of π⁽¹⁾, in its order: the key's rank in T, itself, or nothing. */
static int *entries_of(const BtfObjects *objects, BtfShow show)
{
    int n1;
    g_autofree int *iota = btf_btree_iota(objects->tree, 1, &n1);
    int *entry = BTF_NEW(int, n1);
    for (int j = 0; j < n1; j++) {
        if (show == BTF_SHOW_DOTS)
            entry[j] = BTF_NONE;
        else
            entry[j] = show == BTF_SHOW_KEYS ? iota[objects->pi1[j]] : objects->pi1[j];
    }
    return entry;
}

BtfPanel *btf_pi1_bst_panel(BtfDrawing *drawing, BtfShow show)
{
    const BtfObjects *objects = drawing->objects;
    g_autofree int *entry = entries_of(objects, show);
    BtfVertexLabels labels = {.value = entry, .names = btf_drawing_key_labels(drawing, show).names};
    BtfPanel *panel = btf_bst_panel(drawing->canvas, "S", objects->pi1, objects->n1, &labels);
    g_autofree int *keys = entries_of(objects, BTF_SHOW_KEYS);
    btf_panel_set_keys(panel, keys);
    return panel;
}

BtfPanel *btf_pi1_dag_panel(BtfDrawing *drawing, BtfShow show)
{
    const BtfDag *dag = btf_drawing_dag(drawing);
    g_autofree int *entry = entries_of(drawing->objects, show);
    g_autofree int *value = BTF_NEW(int, dag->black->n);
    for (int v = 0; v < dag->black->n; v++)
        value[v] = BTF_NONE;
    for (int j = 0; j < dag->n1; j++)
        value[dag->path[j]] = entry[j];
    BtfVertexLabels labels = {.value = value, .names = btf_drawing_key_labels(drawing, show).names};
    g_autoptr(BtfDagLayout) layout =
        btf_dag_layout_new(drawing->canvas, (BtfSkeletonUse){.name = "G"}, dag, &labels);
    return btf_dag_panel(drawing->canvas, "G", layout, &labels, false);
}

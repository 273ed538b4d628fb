#include "panels/historic.h"

#include "core/bst.h"
#include "panels/silhouette.h"

static BtfPanel *finished_panel(BtfCanvas *canvas, const char *name, const BtfSkeleton *skeleton,
                                const BtfVertexLabels *labels, int shown)
{
    BtfPanel *panel = btf_skeleton_panel(canvas, name, skeleton, labels, shown);
    btf_silhouette_if_needed(canvas, panel, shown);
    return panel;
}

BtfPanel *btf_historic_step_panel(BtfCanvas *canvas, const char *name, const BtfSkeleton *skeleton,
                                  const BtfMark *marks, int step)
{
    return finished_panel(canvas, name, skeleton, &(BtfVertexLabels){.marks = marks}, step);
}

BtfPanel *btf_historic_panel(BtfCanvas *canvas, const char *name, const BtfHistoric *tree,
                             BtfSkeletonForm form, const BtfMark *marks)
{
    g_autoptr(BtfSkeleton) skeleton =
        btf_skeleton_new(canvas, (BtfSkeletonUse){.name = name}, tree, form, &(BtfVertexLabels){0});
    return btf_historic_step_panel(canvas, name, skeleton, marks, tree->n);
}

/* A binary tree is a historic tree of order 1: its every vertex is a branching. */
static BtfHistoric *search_tree_of(const int *permutation, int count)
{
    g_autofree BtfBstNode *bst = btf_bst_new(permutation, count);
    g_autofree BtfSlot *slot = BTF_NEW(BtfSlot, count);
    BtfHistoric *tree = btf_historic_new((BtfOrder){.order = 1}, count);
    slot[0] = BTF_ROOT_SLOT;
    for (int j = 0; j < count; j++) {
        btf_historic_attach(tree, slot[j]);
        const int *child = bst[permutation[j]].child;
        for (BtfSide side = BTF_LEFT; side <= BTF_RIGHT; side++)
            if (child[side] != BTF_NONE)
                slot[bst[child[side]].time] = (BtfSlot){j, side};
    }
    return tree;
}

BtfPanel *btf_bst_panel(BtfCanvas *canvas, const char *name, const int *permutation, int count,
                        const BtfVertexLabels *labels)
{
    g_autoptr(BtfHistoric) tree = search_tree_of(permutation, count);
    g_autoptr(BtfSkeleton) skeleton = btf_skeleton_new(canvas, (BtfSkeletonUse){.name = name}, tree,
                                                       (BtfSkeletonForm){0}, labels);
    return finished_panel(canvas, name, skeleton, labels, count);
}

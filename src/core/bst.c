#include "core/bst.h"

BtfBstNode *btf_bst_new(const int *permutation, int n)
{
    BtfBstNode *node = BTF_NEW(BtfBstNode, n);
    for (int i = 0; i < n; i++)
        node[permutation[i]] = (BtfBstNode){{BTF_NONE, BTF_NONE}, i};

    /* It is the Cartesian tree of the times: add keys from the left along the right spine. */
    g_autofree int *spine = BTF_NEW(int, n);
    for (int key = 0, depth = 0; key < n; key++) {
        while (depth > 0 && node[spine[depth - 1]].time > node[key].time)
            node[key].child[BTF_LEFT] = spine[--depth];
        if (depth > 0)
            node[spine[depth - 1]].child[BTF_RIGHT] = key;
        spine[depth++] = key;
    }
    return node;
}

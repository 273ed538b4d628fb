#include "core/historic.h"

BtfHistoric *btf_historic_new(BtfOrder order, int room)
{
    BtfHistoric *historic = g_new(BtfHistoric, 1);
    *historic = (BtfHistoric){order, 0, BTF_NEW(BtfVertex, room)};
    return historic;
}

void btf_historic_free(BtfHistoric *historic)
{
    g_free(historic->vertex);
    g_free(historic);
}

int btf_historic_slot_keys(const BtfHistoric *historic, BtfSlot slot)
{
    if (slot.vertex == BTF_NONE)
        return 0;
    return btf_historic_is_branching(historic, slot.vertex) ? historic->order.kept[slot.side]
                                                            : historic->vertex[slot.vertex].held;
}

int btf_historic_attach(BtfHistoric *historic, BtfSlot slot)
{
    int v = historic->n++, held = btf_historic_slot_keys(historic, slot) + 1;
    historic->vertex[v] = (BtfVertex){slot.vertex, {BTF_NONE, BTF_NONE}, held};
    if (slot.vertex != BTF_NONE)
        historic->vertex[slot.vertex].child[slot.side] = v;
    return v;
}

BtfSlot btf_historic_slot(const BtfHistoric *historic, int v)
{
    int parent = historic->vertex[v].parent;
    bool right = parent != BTF_NONE && historic->vertex[parent].child[BTF_RIGHT] == v;
    return (BtfSlot){parent, right ? BTF_RIGHT : BTF_LEFT};
}

int *btf_historic_branchings(const BtfHistoric *historic, int *count)
{
    int *branchings = BTF_NEW(int, historic->n / 2);
    *count = 0;
    for (int v = 0; v < historic->n; v++)
        if (btf_historic_is_branching(historic, v))
            branchings[(*count)++] = v;
    return branchings;
}

int *btf_historic_sizes(const BtfHistoric *historic)
{
    int *size = BTF_NEW(int, historic->n);
    for (int v = historic->n - 1; v >= 0; v--) {
        size[v]++;
        if (v > 0)
            size[historic->vertex[v].parent] += size[v];
    }
    return size;
}

int *btf_historic_preorder(const BtfHistoric *historic)
{
    /* An entry holds the subtree's size until the parent replaces it by the position. */
    int *position = btf_historic_sizes(historic);
    position[0] = 0;
    for (int v = 0; v < historic->n; v++) {
        int next = position[v] + 1;
        for (int side = 0; side < 2; side++) {
            int child = historic->vertex[v].child[side];
            if (child == BTF_NONE)
                continue;
            int size = position[child];
            position[child] = next;
            next += size;
        }
    }
    return position;
}

BtfSpan *btf_historic_spans(const BtfHistoric *historic)
{
    g_autofree int *size = btf_historic_sizes(historic);
    BtfSpan *span = BTF_NEW(BtfSpan, historic->n);
    for (int v = 0; v < historic->n; v++) {
        const BtfVertex *vertex = &historic->vertex[v];
        int left = vertex->child[BTF_LEFT], right = vertex->child[BTF_RIGHT];
        span[v].count = vertex->held - 1 + size[v];
        span[v].pivot = BTF_NONE;
        if (btf_historic_is_branching(historic, v))
            span[v].pivot = span[v].first + historic->order.kept[BTF_LEFT] +
                            (left == BTF_NONE ? 0 : size[left]);
        if (left != BTF_NONE)
            span[left].first = span[v].first;
        if (right != BTF_NONE)
            span[right].first = span[v].pivot + 1;
    }
    return span;
}

BtfHistoric *btf_historic_relabel(const BtfHistoric *historic, const int *sequence, int count)
{
    BtfHistoric *result = btf_historic_new(historic->order, count);
    g_autofree int *image = BTF_NEW(int, historic->n);
    for (int i = 0; i < count; i++) {
        int v = sequence ? sequence[i] : i;
        BtfSlot slot = btf_historic_slot(historic, v);
        if (slot.vertex != BTF_NONE)
            slot.vertex = image[slot.vertex];
        image[v] = btf_historic_attach(result, slot);
    }
    return result;
}

BtfHistoric *btf_historic_half(const BtfHistoric *historic, BtfSide side)
{
    BtfHistoric *half = btf_historic_new(historic->order, historic->n);
    BtfSlot stem = BTF_ROOT_SLOT;
    for (int i = 0; i < historic->order.kept[side]; i++)
        stem.vertex = btf_historic_attach(half, stem);

    /* No vertex of the subtree becomes the root, so an image of 0 means outside it. */
    g_autofree int *image = BTF_NEW(int, historic->n);
    int top = historic->vertex[historic->order.order - 1].child[side];
    for (int v = historic->order.order; v < historic->n; v++) {
        BtfSlot slot = btf_historic_slot(historic, v);
        if (v == top)
            image[v] = btf_historic_attach(half, stem);
        else if (image[slot.vertex])
            image[v] = btf_historic_attach(half, (BtfSlot){image[slot.vertex], slot.side});
    }
    return half;
}

#include "core/insertion.h"

#include "base/limits.h"
#include "core/intset.h"

#include <stdlib.h>

/* One level of nodes. Key k owns cell k + 1. The node right of the separator k has its head in that
   cell and its keys in the cells that follow, which belong to keys of its own range; cell 0 heads
   the leftmost node. */
typedef struct {
    int vertex; /* with `side`, the slot of the matching external vertex */
    int16_t size;
    uint8_t side;
} Head;

typedef union {
    Head head;
    int key;
} Cell;

G_STATIC_ASSERT(BTF_MAX_ORDER <= INT16_MAX);

static Head head_of(int size, BtfSlot slot)
{
    return (Head){.vertex = slot.vertex, .size = (int16_t)size, .side = (uint8_t)slot.side};
}

static int compare_cells(const void *a, const void *b)
{
    return ((const Cell *)a)->key - ((const Cell *)b)->key;
}

static void sort_cells(Cell *cells, int count)
{
    enum { FEW = 16 };
    if (count > FEW) {
        qsort(cells, (size_t)count, sizeof *cells, compare_cells);
        return;
    }
    for (int i = 1; i < count; i++) {
        Cell cell = cells[i];
        int j = i;
        for (; j > 0 && cells[j - 1].key > cell.key; j--)
            cells[j] = cells[j - 1];
        cells[j] = cell;
    }
}

/* Splits the full node at `head` and returns the key that goes up. */
static int split(BtfOrder order, Cell *cells, int head)
{
    Cell *keys = cells + head + 1;
    int left = order.kept[BTF_LEFT], right = order.kept[BTF_RIGHT];
    int branching = cells[head].head.vertex;
    sort_cells(keys, order.order);
    int pivot = keys[left].key;
    BTF_COPY(cells + pivot + 2, keys + left + 1, right);
    cells[head].head = head_of(left, (BtfSlot){branching, BTF_LEFT});
    cells[pivot + 1].head = head_of(right, (BtfSlot){branching, BTF_RIGHT});
    return pivot;
}

/* Inserts keys into one level and replaces them by those pushed up, whose number it returns. */
static int fill_level(BtfOrder order, int *keys, int count, int bound, Cell *cells,
                      BtfHistoric *historic)
{
    g_autoptr(BtfIntSet) heads = btf_intset_new(bound);
    btf_intset_add(heads, 0);
    cells[0].head = head_of(0, BTF_ROOT_SLOT);
    int pushed = 0;
    for (int i = 0; i < count; i++) {
        int head = btf_intset_floor(heads, keys[i]);
        Head before = cells[head].head;
        if (historic)
            btf_historic_attach(historic, (BtfSlot){before.vertex, (BtfSide)before.side});
        int size = before.size + 1;
        cells[head].head = head_of(size, (BtfSlot){i, BTF_LEFT});
        cells[head + size].key = keys[i];
        if (size == order.order) {
            int pivot = split(order, cells, head);
            btf_intset_add(heads, pivot + 1);
            keys[pushed++] = pivot;
        }
    }
    return pushed;
}

BtfBtree *btf_insert(BtfOrder order, const int *keys, int count, int bound)
{
    g_autofree int *arriving = BTF_DUP(keys, count);
    g_autofree Cell *cells = BTF_NEW(Cell, bound + 1);
    g_autofree uint8_t *levels_reached = BTF_NEW(uint8_t, bound);
    BtfBtree *tree = btf_btree_new(order, count);
    for (; count > 0; count = fill_level(order, arriving, count, bound, cells, NULL))
        for (int i = 0; i < count; i++)
            levels_reached[arriving[i]]++;
    for (int key = 0, rank = 0; key < bound; key++)
        if (levels_reached[key])
            tree->level[rank++] = (uint8_t)(levels_reached[key] - 1);
    return tree;
}

BtfHistoric *btf_insert_historic(BtfOrder order, const int *permutation, int n)
{
    g_autofree int *arriving = BTF_DUP(permutation, n);
    g_autofree Cell *cells = BTF_NEW(Cell, n + 1);
    BtfHistoric *historic = btf_historic_new(order, n);
    fill_level(order, arriving, n, n, cells, historic);
    return historic;
}

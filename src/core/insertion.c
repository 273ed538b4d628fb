#include "core/insertion.h"

#include "core/intset.h"

#include <stdlib.h>

/* One level of nodes. Key k owns cell k + 1. The node right of the separator k keeps its size in
   that cell and its keys in the cells that follow, which belong to keys of its own range; cell 0
   heads the leftmost node. */
typedef struct {
    int value;
    int slot; /* in a head cell: the matching external vertex, as 2 * vertex + side + 2 */
} Cell;

static int compare_cells(const void *a, const void *b)
{
    return ((const Cell *)a)->value - ((const Cell *)b)->value;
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
        for (; j > 0 && cells[j - 1].value > cell.value; j--)
            cells[j] = cells[j - 1];
        cells[j] = cell;
    }
}

/* Splits the full node at `head` and returns the key that goes up. */
static int split(BtfOrder order, Cell *cells, int head)
{
    Cell *keys = cells + head + 1;
    int left = order.kept[BTF_LEFT], right = order.kept[BTF_RIGHT];
    sort_cells(keys, order.order);
    int pivot = keys[left].value;
    BTF_COPY(cells + pivot + 2, keys + left + 1, right);
    cells[head].value = left;
    cells[pivot + 1] = (Cell){right, cells[head].slot + BTF_RIGHT};
    return pivot;
}

/* Inserts keys into one level and replaces them by those pushed up, whose number it returns. */
static int fill_level(BtfOrder order, int *keys, int count, int bound, Cell *cells,
                      BtfHistoric *historic)
{
    g_autoptr(BtfIntSet) heads = btf_intset_new(bound);
    btf_intset_add(heads, 0);
    cells[0] = (Cell){0, 0};
    int pushed = 0;
    for (int i = 0; i < count; i++) {
        int head = btf_intset_floor(heads, keys[i]);
        Cell *node = &cells[head];
        if (historic)
            btf_historic_attach(historic, (BtfSlot){node->slot / 2 - 1, (BtfSide)(node->slot % 2)});
        node->slot = 2 * i + 2;
        node[++node->value].value = keys[i];
        if (node->value == order.order) {
            keys[pushed] = split(order, cells, head);
            btf_intset_add(heads, keys[pushed++] + 1);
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

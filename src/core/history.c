#include "core/history.h"

#include "core/insertion.h"

static void *pack_slot(int vertex, BtfSide side)
{
    return GINT_TO_POINTER(2 * (vertex + 1) + (int)side);
}

BtfHistoric *btf_history_to_historic(BtfOrder order, const int *leaves, int n)
{
    BtfHistoric *historic = btf_historic_new(order, n);
    g_autoptr(GSequence) externals = g_sequence_new(NULL);
    g_sequence_append(externals, pack_slot(BTF_NONE, BTF_LEFT));
    for (int step = 0, count = 1; step < n && leaves[step] >= 0 && leaves[step] < count; step++) {
        GSequenceIter *external = g_sequence_get_iter_at_pos(externals, leaves[step]);
        int packed = GPOINTER_TO_INT(g_sequence_get(external));
        int v = btf_historic_attach(historic, (BtfSlot){packed / 2 - 1, (BtfSide)(packed % 2)});
        bool splits = btf_historic_is_branching(historic, v);
        g_sequence_set(external, pack_slot(v, splits ? BTF_RIGHT : BTF_LEFT));
        if (splits) {
            g_sequence_insert_before(external, pack_slot(v, BTF_LEFT));
            count++;
        }
    }
    return historic;
}

int *btf_history_from_historic(const BtfHistoric *historic)
{
    /* A step's leaf is the number of keys pushed up so far to its left: a Fenwick tree. */
    int n = historic->n, *leaves = BTF_NEW(int, n);
    g_autofree BtfSpan *span = btf_historic_spans(historic);
    g_autofree int *pushed = BTF_NEW(int, n + 1);
    for (int v = 0; v < n; v++) {
        for (int i = span[v].first; i > 0; i -= i & -i)
            leaves[v] += pushed[i];
        for (int i = span[v].pivot + 1; i > 0 && i <= n; i += i & -i)
            pushed[i]++;
    }
    return leaves;
}

BtfOutcome *btf_history_outcome(const BtfHistoric *historic)
{
    int n = historic->n;
    BtfOutcome *outcome = g_new0(BtfOutcome, 1);
    BtfBtree *tree = outcome->tree = btf_btree_new(historic->order, n);
    g_autofree BtfSpan *span = btf_historic_spans(historic);
    int *pi_iota = outcome->pi_iota = btf_historic_branchings(historic, &outcome->n1);
    int n1 = outcome->n1;
    for (int j = 0; j < n1; j++) {
        pi_iota[j] = span[pi_iota[j]].pivot;
        tree->level[pi_iota[j]] = 1;
    }

    g_autofree int *upper_rank = BTF_NEW(int, n);
    for (int key = 1; key < n; key++)
        upper_rank[key] = upper_rank[key - 1] + tree->level[key - 1];
    outcome->pi1 = BTF_NEW(int, n1);
    for (int j = 0; j < n1; j++)
        outcome->pi1[j] = upper_rank[pi_iota[j]];

    g_autoptr(BtfBtree) upper = btf_insert(historic->order, outcome->pi1, n1, n1);
    for (int key = 0; key < n; key++)
        if (tree->level[key])
            tree->level[key] = (uint8_t)(upper->level[upper_rank[key]] + 1);
    return outcome;
}

void btf_outcome_free(BtfOutcome *outcome)
{
    btf_btree_free(outcome->tree);
    g_free(outcome->pi1);
    g_free(outcome->pi_iota);
    g_free(outcome);
}

bool btf_history_next(BtfOrder order, int *leaves, int n)
{
    g_autoptr(BtfHistoric) historic = btf_history_to_historic(order, leaves, n);
    int last_free = BTF_NONE;
    for (int step = 0, count = 1; step < n; step++) {
        if (leaves[step] + 1 < count)
            last_free = step;
        count += btf_historic_is_branching(historic, step);
    }
    if (last_free == BTF_NONE)
        return false;
    leaves[last_free]++;
    for (int step = last_free + 1; step < n; step++)
        leaves[step] = 0;
    return true;
}

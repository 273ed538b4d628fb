#include "core/dag.h"

#include "core/bst.h"
#include "core/insertion.h"

static bool check_upper_tree(const BtfBtree *upper, const int *pi1, GError **error)
{
    g_autoptr(BtfBtree) built = btf_insert(upper->order, pi1, upper->n, upper->n);
    for (int key = 0; key < upper->n; key++)
        if (built->level[key] != upper->level[key])
            return btf_bad_input(error,
                                 "this π⁽¹⁾ cannot give T: inserting it does not build the trimmed "
                                 "tree T⁽¹⁾, as it puts the entry %d at height %d and not %d",
                                 key + 1, built->level[key], upper->level[key]);
    return true;
}

bool btf_dag_check(const BtfBtree *tree, const int *pi1, GError **error)
{
    g_autoptr(BtfBtree) upper = btf_btree_trim(tree, 1);
    if (upper->n == 0)
        return true;
    if (!check_upper_tree(upper, pi1, error))
        return false;

    /* A leaf is a half from the later of the two splits beside it, and never shrinks. */
    int leaves;
    g_autofree int *sizes = btf_btree_leaf_sizes(tree, &leaves);
    g_autofree BtfBstNode *bst = btf_bst_new(pi1, upper->n);
    for (int leaf = 0; leaf < leaves; leaf++) {
        bool left = leaf < upper->n && bst[leaf].child[BTF_LEFT] == BTF_NONE;
        int kept = tree->order.kept[left ? BTF_LEFT : BTF_RIGHT];
        if (sizes[leaf] < kept)
            return btf_bad_input(error,
                                 "this π⁽¹⁾ cannot give T: it makes leaf %d the %s half of a "
                                 "split, which has %d keys, but that leaf has %d",
                                 leaf + 1, left ? "left" : "right", kept, sizes[leaf]);
    }
    return true;
}

/* Grows a chain from `slot` until its leaf holds `keys` keys, and returns the last vertex. */
static int grow_chain(BtfHistoric *black, BtfSlot slot, int keys)
{
    while (btf_historic_slot_keys(black, slot) < keys) {
        slot = (BtfSlot){btf_historic_attach(black, slot), BTF_LEFT};
        if (btf_historic_is_branching(black, slot.vertex))
            break;
    }
    return slot.vertex;
}

BtfDag *btf_dag_new(const BtfBtree *tree, const int *pi1)
{
    int leaves;
    g_autofree int *sizes = btf_btree_leaf_sizes(tree, &leaves);
    int n1 = leaves - 1;
    BtfDag *dag = g_new(BtfDag, 1);
    *dag = (BtfDag){btf_historic_new(tree->order, tree->n), n1, BTF_NEW(int, n1), BTF_NEW(int, n1)};
    if (n1 > 0)
        BTF_COPY(dag->pi1, pi1, n1);

    /* Walk the search tree in preorder. Its nodes become branchings at the ends of full chains,
       and its empty places, from left to right, chains that match the leaves of T. */
    g_autofree BtfBstNode *bst = btf_bst_new(pi1, n1);
    typedef struct {
        BtfSlot slot;
        int key;
    } Pending;
    g_autofree Pending *stack = BTF_NEW(Pending, leaves);
    stack[0] = (Pending){BTF_ROOT_SLOT, n1 > 0 ? pi1[0] : BTF_NONE};
    for (int depth = 1, leaf = 0; depth > 0;) {
        Pending next = stack[--depth];
        if (next.key == BTF_NONE) {
            grow_chain(dag->black, next.slot, sizes[leaf++]);
            continue;
        }
        int branching = grow_chain(dag->black, next.slot, tree->order.order);
        dag->path[bst[next.key].time] = branching;
        stack[depth++] = (Pending){{branching, BTF_RIGHT}, bst[next.key].child[BTF_RIGHT]};
        stack[depth++] = (Pending){{branching, BTF_LEFT}, bst[next.key].child[BTF_LEFT]};
    }
    return dag;
}

void btf_dag_free(BtfDag *dag)
{
    btf_historic_free(dag->black);
    g_free(dag->path);
    g_free(dag->pi1);
    g_free(dag);
}

int btf_dag_chain(const BtfDag *dag, BtfSlot slot, int *end)
{
    const BtfHistoric *black = dag->black;
    int length = 0, v = slot.vertex == BTF_NONE ? 0 : black->vertex[slot.vertex].child[slot.side];
    for (; v != BTF_NONE && !btf_historic_is_branching(black, v); length++)
        v = black->vertex[v].child[BTF_LEFT];
    *end = v;
    return length;
}

BtfLabelRange *btf_dag_ranges(const BtfDag *dag)
{
    /* A vertex can come right after its ancestors in G, and right before its descendants. Before
       a branching lie the earlier ones with the chains above them, and after it the later ones
       with the chains below them. */
    const BtfHistoric *black = dag->black;
    int n = black->n, end;
    BtfLabelRange *range = BTF_NEW(BtfLabelRange, n);
    for (int j = 0, before = 0; j < dag->n1; j++) {
        int v = dag->path[j];
        do {
            before++;
            v = black->vertex[v].parent;
        } while (v != BTF_NONE && !btf_historic_is_branching(black, v));
        range[dag->path[j]].least = before;
    }
    for (int j = dag->n1 - 1, after = 0; j >= 0; j--, after++) {
        after += btf_dag_chain(dag, (BtfSlot){dag->path[j], BTF_LEFT}, &end);
        after += btf_dag_chain(dag, (BtfSlot){dag->path[j], BTF_RIGHT}, &end);
        range[dag->path[j]].greatest = n - after;
    }
    for (int v = 0; v < n; v++)
        if (!btf_historic_is_branching(black, v))
            range[v].least = v == 0 ? 1 : range[black->vertex[v].parent].least + 1;
    for (int v = n - 1; v >= 0; v--) {
        int child = black->vertex[v].child[BTF_LEFT];
        if (!btf_historic_is_branching(black, v))
            range[v].greatest = child == BTF_NONE ? n : range[child].greatest - 1;
    }
    return range;
}

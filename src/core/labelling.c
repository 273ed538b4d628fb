#include "core/labelling.h"

BtfLabelling *btf_labelling_new(const BtfDag *dag)
{
    int n = dag->black->n;
    BtfLabelling *labelling = g_new(BtfLabelling, 1);
    *labelling = (BtfLabelling){dag, 0, BTF_NEW(int, n), 0, btf_intset_new(n), BTF_NEW(bool, n)};
    btf_intset_add(labelling->available, 0);
    return labelling;
}

void btf_labelling_free(BtfLabelling *labelling)
{
    btf_intset_free(labelling->available);
    g_free(labelling->sequence);
    g_free(labelling->is_placed);
    g_free(labelling);
}

int btf_labelling_available(const BtfLabelling *labelling, int after)
{
    return btf_intset_ceiling(labelling->available, after + 1);
}

static void refresh(BtfLabelling *labelling, int v)
{
    if (v == BTF_NONE)
        return;
    const BtfDag *dag = labelling->dag;
    int parent = dag->black->vertex[v].parent;
    bool ready = !labelling->is_placed[v] && (parent == BTF_NONE || labelling->is_placed[parent]);
    if (ready && btf_historic_is_branching(dag->black, v))
        ready = dag->path[labelling->branchings_placed] == v;
    (ready ? btf_intset_add : btf_intset_remove)(labelling->available, v);
}

static void set_placed(BtfLabelling *labelling, int v, bool placed)
{
    const BtfDag *dag = labelling->dag;
    labelling->is_placed[v] = placed;
    if (btf_historic_is_branching(dag->black, v)) {
        int j = placed ? labelling->branchings_placed++ : --labelling->branchings_placed;
        if (j + 1 < dag->n1)
            refresh(labelling, dag->path[j + 1]);
    }
    refresh(labelling, v);
    refresh(labelling, dag->black->vertex[v].child[BTF_LEFT]);
    refresh(labelling, dag->black->vertex[v].child[BTF_RIGHT]);
}

void btf_labelling_place(BtfLabelling *labelling, int vertex)
{
    labelling->sequence[labelling->placed++] = vertex;
    set_placed(labelling, vertex, true);
}

int btf_labelling_undo(BtfLabelling *labelling)
{
    int vertex = labelling->sequence[--labelling->placed];
    set_placed(labelling, vertex, false);
    return vertex;
}

void btf_labelling_complete(BtfLabelling *labelling)
{
    while (labelling->placed < labelling->dag->black->n)
        btf_labelling_place(labelling, btf_labelling_available(labelling, BTF_NONE));
}

bool btf_labelling_next(BtfLabelling *labelling)
{
    while (labelling->placed > 0) {
        int other = btf_labelling_available(labelling, btf_labelling_undo(labelling));
        if (other != BTF_NONE) {
            btf_labelling_place(labelling, other);
            btf_labelling_complete(labelling);
            return true;
        }
    }
    return false;
}

BtfHistoric *btf_labelling_historic(const BtfLabelling *labelling)
{
    return btf_historic_relabel(labelling->dag->black, labelling->sequence, labelling->placed);
}

BtfHistoric *btf_labelling_first_historic(const BtfDag *dag)
{
    g_autoptr(BtfLabelling) labelling = btf_labelling_new(dag);
    btf_labelling_complete(labelling);
    return btf_labelling_historic(labelling);
}

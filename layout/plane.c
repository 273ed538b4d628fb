#include "layout/plane.h"

#include "layout/dot.h"
#include "layout/tidy.h"

enum { MOST_ROW_GROWTH = 5 };

static void place_rows(const BtfPlaneTree *tree, const double *x, BtfPoint *centre)
{
    typedef struct {
        double height, reach, y;
    } Row;
    g_autofree int *depth = BTF_NEW(int, tree->count);
    int rows = 1;
    for (int v = 1; v < tree->count; v++) {
        depth[v] = depth[tree->node[v].parent] + 1;
        rows = MAX(rows, depth[v] + 1);
    }
    g_autofree Row *row = BTF_NEW(Row, rows);
    for (int v = 0; v < tree->count; v++) {
        Row *own = &row[depth[v]];
        own->height = MAX(own->height, tree->node[v].height);
        if (v > 0)
            own->reach = MAX(own->reach, fabs(x[v] - x[tree->node[v].parent]));
    }
    for (int i = 1; i < rows; i++) {
        double least = (row[i - 1].height + row[i].height) / 2 + tree->row_gap;
        row[i].y = row[i - 1].y + CLAMP(tree->slope * row[i].reach, least, MOST_ROW_GROWTH * least);
    }
    for (int v = 0; v < tree->count; v++)
        centre[v] = (BtfPoint){x[v], row[depth[v]].y};
}

BtfPoint *btf_plane_layout(const BtfPlaneTree *tree, BtfEngine *engine, BtfNotes *notes,
                           GError **error)
{
    bool required = *engine == BTF_ENGINE_DOT;
    if (required && tree->count > BTF_MOST_DOT_NODES) {
        g_set_error(error, BTF_ERROR, BTF_ERROR_LIMIT,
                    "%d nodes are past the limit of %d for Graphviz", tree->count,
                    BTF_MOST_DOT_NODES);
        return NULL;
    }
    g_autofree double *proposed = NULL;
    g_autoptr(GError) failure = NULL;
    if (required || (*engine == BTF_ENGINE_AUTO && tree->count <= BTF_MOST_AUTO_DOT_NODES))
        proposed = btf_dot_layout(tree, &failure);
    if (failure && required) {
        g_propagate_error(error, g_steal_pointer(&failure));
        return NULL;
    }
    if (failure)
        btf_note(notes, "%s, so the layout is tidy", failure->message);
    *engine = proposed ? BTF_ENGINE_DOT : BTF_ENGINE_TIDY;
    g_autofree double *x = btf_tidy_layout(tree, proposed);
    BtfPoint *centre = BTF_NEW(BtfPoint, tree->count);
    place_rows(tree, x, centre);
    return centre;
}

int *btf_plane_columns(const BtfPlaneTree *tree)
{
    /* In-order: a leaf takes the next column, a fork the one after its first subtree, and a node
       with one child that of the child. */
    int *column = BTF_NEW(int, tree->count), next = 0;
    g_autofree bool *is_set = BTF_NEW(bool, tree->count);
    for (int v = 0; v < tree->count; v++) {
        int parent = tree->node[v].parent;
        if (v > 0 && parent != v - 1) {
            is_set[parent] = true;
            column[parent] = next++;
        }
        is_set[v] = v + 1 == tree->count || tree->node[v + 1].parent != v;
        if (is_set[v] && tree->node[v].width > 0)
            column[v] = next++;
    }
    for (int v = tree->count - 2; v >= 0; v--)
        if (!is_set[v])
            column[v] = column[v + 1];
    return column;
}

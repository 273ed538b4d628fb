/* Written for Graphviz 2.42 and later alike, hence the casts to writable strings. */
#include "layout/dot.h"

#include "base/format.h"

#include <gvc.h>

/* dot rounds to whole points, so it works on an enlarged tree. */
enum { ZOOM = 4 };

typedef struct {
    Agraph_t *graph;
    Agsym_t *width, *group;
    GString *value;
} Builder;

static Agsym_t *declare(Agraph_t *graph, int kind, const char *name, const char *value)
{
    return agattr(graph, kind, (char *)name, (char *)value);
}

static char *number(Builder *builder, double value)
{
    g_string_truncate(builder->value, 0);
    btf_append_number(builder->value, value, 4);
    return builder->value->str;
}

static Agnode_t *add_node(Builder *builder, int name, double width, int group)
{
    Agnode_t *node = agnode(builder->graph, number(builder, name), 1);
    agxset(node, builder->width, number(builder, MAX(width * ZOOM / POINTS_PER_INCH, 0.02)));
    agxset(node, builder->group, number(builder, group));
    return node;
}

/* A stem is one group, which dot keeps straight. */
static void add_tree(Builder *builder, const BtfPlaneTree *tree, Agnode_t **nodes)
{
    g_autofree int *children = BTF_NEW(int, tree->count), *group = BTF_NEW(int, tree->count);
    for (int v = 1; v < tree->count; v++)
        children[tree->node[v].parent]++;
    for (int v = 0; v < tree->count; v++) {
        int parent = tree->node[v].parent;
        group[v] = v > 0 && children[parent] == 1 ? group[parent] : v;
        nodes[v] = add_node(builder, v, tree->node[v].width, group[v]);
        if (v > 0)
            agedge(builder->graph, nodes[parent], nodes[v], NULL, 1);
    }
}

/* dot skips its last phase, the routing of edges, when there are to be no splines. */
static Builder start_graph(const BtfPlaneTree *tree, GString *value)
{
    Builder builder = {.graph = agopen((char *)"tree", Agdirected, NULL), .value = value};
    Agraph_t *graph = builder.graph;
    declare(graph, AGRAPH, "ordering", "out");
    declare(graph, AGRAPH, "splines", "none");
    declare(graph, AGRAPH, "nodesep", number(&builder, tree->gap * ZOOM / POINTS_PER_INCH));
    declare(graph, AGNODE, "label", "");
    declare(graph, AGNODE, "shape", "box");
    declare(graph, AGNODE, "fixedsize", "true");
    builder.width = declare(graph, AGNODE, "width", "");
    builder.group = declare(graph, AGNODE, "group", "");
    return builder;
}

static void set_failure(GError **error)
{
    char *said = aglasterr();
    if (said && strstr(said, "not recognized")) {
        g_set_error(error, BTF_ERROR, BTF_ERROR_SYSTEM,
                    "Graphviz has no dot engine registered (install the package graphviz, or run "
                    "'dot -c' as root)");
    } else {
        g_autofree char *shown = btf_excerpt(said ? said : "it gave no reason");
        g_set_error(error, BTF_ERROR, BTF_ERROR_SYSTEM, "Graphviz failed (%s)", g_strstrip(shown));
    }
    free(said);
}

double *btf_dot_layout(const BtfPlaneTree *tree, GError **error)
{
    static GMutex turn;
    static GVC_t *context; /* each one leaks, so there is only this */
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&turn);
    (void)locker;
    agerrlevel_t old_level = agseterr(AGMAX);
    if (!context)
        context = gvContext();
    agreseterrors();

    g_autoptr(GString) value = g_string_new(NULL);
    g_autofree Agnode_t **nodes = BTF_NEW(Agnode_t *, tree->count);
    Builder builder = start_graph(tree, value);
    add_tree(&builder, tree, nodes);
    bool laid_out = gvLayout(context, builder.graph, "dot") == 0;
    bool sound = laid_out && agerrors() < AGERR;
    g_autofree double *x = BTF_NEW(double, tree->count);
    for (int v = 0; sound && v < tree->count; v++) {
        x[v] = ND_coord(nodes[v]).x / ZOOM;
        sound = isfinite(x[v]) && (v == 0 || ND_coord(nodes[v]).y < ND_coord(nodes[0]).y);
    }
    if (!sound)
        set_failure(error);
    if (laid_out)
        gvFreeLayout(context, builder.graph);
    agclose(builder.graph);
    agseterr(old_level);
    return sound ? g_steal_pointer(&x) : NULL;
}

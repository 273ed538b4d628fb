#include "api/graph.h"

#include "api/error.h"
#include "api/evolution.h"
#include "core/history.h"

static btf_side side_of(const BtfHistoric *black, BtfSlot slot)
{
    if (!btf_historic_is_branching(black, slot.vertex))
        return BTF_NO_SIDE;
    return slot.side == BTF_LEFT ? BTF_LEFT_SIDE : BTF_RIGHT_SIDE;
}

static BtfGraphEdges black_edges(const BtfHistoric *black)
{
    BtfGraphEdges edges = {.at = BTF_NEW(btf_edge, black->n), .count = black->n - 1};
    for (int v = 1; v < black->n; v++) {
        BtfSlot slot = btf_historic_slot(black, v);
        edges.at[v - 1] = (btf_edge){.from = slot.vertex, .to = v, .side = side_of(black, slot)};
    }
    return edges;
}

static BtfGraphEdges red_edges(const BtfDag *dag)
{
    BtfGraphEdges edges = {.at = BTF_NEW(btf_edge, dag->n1), .count = MAX(dag->n1 - 1, 0)};
    for (int j = 0; j < edges.count; j++)
        edges.at[j] = (btf_edge){.from = dag->path[j], .to = dag->path[j + 1], .side = BTF_NO_SIDE};
    return edges;
}

static int *labels_in_preorder(const BtfHistoric *historic)
{
    g_autofree int *position = btf_historic_preorder(historic);
    int *labels = BTF_NEW(int, historic->n);
    for (int v = 0; v < historic->n; v++)
        labels[position[v]] = v + 1;
    return labels;
}

static bool check_source(const btf_evolution *evolution, btf_graph_kind kind, GError **error)
{
    if (!evolution)
        return btf_bad_input(error, "there is no evolution to take a graph from");
    if (evolution->rejection) {
        g_propagate_error(error, g_error_copy(evolution->rejection));
        return false;
    }
    if (kind != BTF_GRAPH_H && kind != BTF_GRAPH_G)
        return btf_bad_input(error, "there is no kind of graph %d", (int)kind);
    return true;
}

btf_graph *btf_graph_new(const btf_evolution *evolution, btf_graph_kind kind)
{
    btf_graph *graph = g_new0(btf_graph, 1);
    if (!check_source(evolution, kind, &graph->error))
        return graph;
    g_autoptr(BtfOutcome) outcome = btf_history_outcome(evolution->historic);
    graph->kind = kind;
    graph->size = evolution->historic->n;
    graph->dag = btf_dag_new(outcome->tree, outcome->pi1);
    graph->labels = labels_in_preorder(evolution->historic);
    graph->black = black_edges(graph->dag->black);
    if (kind == BTF_GRAPH_G)
        graph->red = red_edges(graph->dag);
    return graph;
}

void btf_graph_free(btf_graph *graph)
{
    if (!graph)
        return;
    g_clear_pointer(&graph->dag, btf_dag_free);
    g_free(graph->labels);
    g_free(graph->black.at);
    g_free(graph->red.at);
    g_clear_error(&graph->error);
    g_free(graph);
}

btf_status btf_graph_status(const btf_graph *graph)
{
    return btf_error_status(graph->error);
}

const char *btf_graph_error(const btf_graph *graph)
{
    return btf_error_text(graph->error);
}

size_t btf_graph_size(const btf_graph *graph)
{
    return (size_t)graph->size;
}

static bool has_vertex(const btf_graph *graph, int vertex)
{
    return vertex >= 0 && vertex < graph->size;
}

int btf_graph_label(const btf_graph *graph, int vertex)
{
    return has_vertex(graph, vertex) ? graph->labels[vertex] : 0;
}

int btf_graph_is_branching(const btf_graph *graph, int vertex)
{
    return has_vertex(graph, vertex) && btf_historic_is_branching(graph->dag->black, vertex);
}

const btf_edge *btf_graph_edges(const btf_graph *graph, btf_edge_colour colour, size_t *count)
{
    BtfGraphEdges edges = {0};
    if (colour == BTF_BLACK_EDGES)
        edges = graph->black;
    else if (colour == BTF_RED_EDGES)
        edges = graph->red;
    if (count)
        *count = (size_t)edges.count;
    return edges.at;
}

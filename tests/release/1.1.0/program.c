/* Calls every function that is new in the headers beside it, but that of Cairo, which a program
   need not link. It prints program.txt. */
#include <btfig/btfig.h>
#include <stdio.h>

static void print_tree(void)
{
    btf_tree *tree = btf_tree_new(4, BTF_UPPER_MIDDLE);
    for (int key = 10; key <= 40; key += 10)
        btf_tree_insert(tree, key);
    const btf_event *event;
    for (size_t i = 0; (event = btf_tree_event(tree, i)); i++)
        printf("event: %d %d %d %d\n", event->kind, event->node, event->other, (int)event->key);
    size_t keys, children;
    int root = btf_tree_root(tree);
    int middle = (int)btf_tree_keys(tree, root, &keys)[0];
    int last = btf_tree_children(tree, root, &children)[1];
    printf("tree: %zu %d %zu %zu %d %d\n", btf_tree_size(tree), middle, keys, children, last,
           btf_tree_parent(tree, last));
    printf("again: %d\n", btf_tree_insert(tree, 10));
    printf("status: %d %d\n", btf_tree_status(tree), btf_tree_error(tree) != NULL);
    btf_tree_free(tree);
}

static void print_graph(const btf_graph *graph)
{
    for (int v = 0; v < (int)btf_graph_size(graph); v++)
        printf("vertex: %d %d\n", btf_graph_label(graph, v), btf_graph_is_branching(graph, v));
    for (int colour = BTF_BLACK_EDGES; colour <= BTF_RED_EDGES; colour++) {
        size_t count;
        const btf_edge *edges = btf_graph_edges(graph, (btf_edge_colour)colour, &count);
        for (size_t i = 0; i < count; i++)
            printf("edge: %d %d %d %d\n", colour, edges[i].from, edges[i].to, edges[i].side);
    }
    printf("status: %d %d\n", btf_graph_status(graph), btf_graph_error(graph) != NULL);
}

static void print_labellings(const btf_graph *graph)
{
    enum { MOVING_VERTEX = 5 };
    btf_labellings *labellings = btf_labellings_new(graph);
    btf_labellings_set_budget(labellings, 10, 1);
    btf_labellings_set_seed(labellings, 5);
    printf("total: %s\n", btf_labellings_total(labellings));
    printf("next: %d\n", btf_labellings_next(labellings)[MOVING_VERTEX]);
    printf("third: %d\n", btf_labellings_seek(labellings, "3")[MOVING_VERTEX]);
    for (int i = 0; i < 4; i++)
        printf("sample: %d\n", btf_labellings_sample(labellings)[MOVING_VERTEX]);
    printf("fourth: %d\n", btf_labellings_seek(labellings, "4") != NULL);
    printf("status: %d %d\n", btf_labellings_status(labellings),
           btf_labellings_error(labellings) != NULL);
    btf_labellings_free(labellings);
}

static void print_figures(const btf_request *request)
{
    btf_figure *parts[] = {btf_figure_new(request, "walkthrough"),
                           btf_figure_new(request, "bijection")};
    printf("to files: %d\n", btf_figure_render_file(parts[0], "walkthrough.png") ||
                                 btf_figure_render_file(parts[1], "bijection.svg"));
    btf_request *plain = btf_request_new();
    btf_figure *whole = btf_figure_combine(plain, parts, 2);
    btf_request_free(plain);
    btf_figure_free(parts[0]);
    btf_figure_free(parts[1]);

    btf_box box;
    int is_found = btf_figure_locate(whole, 0, "b-H-5", &box);
    printf("pages: %d\n", btf_figure_pages(whole));
    printf("on its page: %d\n", is_found && box.x + box.width < btf_figure_width(whole, 0) &&
                                    box.y + box.height < btf_figure_height(whole, 0));
    char *bytes;
    btf_status status = btf_figure_render(whole, "pdf", &bytes, NULL);
    printf("to memory: %d %.4s\n", status, bytes);
    btf_free(bytes);
    printf("status: %d %d %d\n", btf_figure_status(whole), btf_figure_error(whole) != NULL,
           btf_figure_note(whole, 99) != NULL);
    btf_figure_free(whole);
}

int main(void)
{
    print_tree();
    btf_request *request = btf_request_new();
    btf_request_set(request, "keys", "6,1,2,4,7,5,9,8,3");
    btf_evolution *evolution = btf_evolution_new(request);
    btf_graph *graph = btf_graph_new(evolution, BTF_GRAPH_G);
    print_graph(graph);
    print_labellings(graph);
    print_figures(request);
    btf_graph_free(graph);
    btf_evolution_free(evolution);
    btf_request_free(request);
    return 0;
}

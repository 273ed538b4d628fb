/* The library's trees, graphs and labellings. */
#include "../support/support.h"

#include <btfig/btfig.h>

static void append_subtree(GString *out, const btf_tree *tree, int node)
{
    size_t key_count, child_count;
    const int64_t *keys = btf_tree_keys(tree, node, &key_count);
    const int *children = btf_tree_children(tree, node, &child_count);
    g_string_append_c(out, '[');
    for (size_t i = 0; i <= key_count; i++) {
        if (i < child_count) {
            assert_int_equal(btf_tree_parent(tree, children[i]), node);
            append_subtree(out, tree, children[i]);
            g_string_append_c(out, ',');
        }
        if (i < key_count)
            g_string_append_printf(out, "%" G_GINT64_FORMAT ",", keys[i]);
    }
    out->str[out->len - 1] = ']';
}

static char *text_after(int order, btf_split_rule rule, const int64_t *keys, int count)
{
    btf_tree *tree = btf_tree_new(order, rule);
    for (int i = 0; i < count; i++)
        assert_true(btf_tree_insert(tree, keys[i]));
    assert_false(btf_tree_insert(tree, keys[0]));
    assert_int_equal(btf_tree_status(tree), BTF_OK);
    assert_int_equal(btf_tree_size(tree), count);
    GString *out = g_string_new(NULL);
    append_subtree(out, tree, btf_tree_root(tree));
    btf_tree_free(tree);
    return g_string_free(out, FALSE);
}

TEST(trees_are_walked)
{
    const int64_t paper[] = {6, 1, 2, 4, 7, 5, 9, 8, 3};
    assert_text(text_after(3, BTF_LOWER_MIDDLE, paper, 9), "[[[1],2,[3],4,[5]],6,[[7],8,[9]]]");
    assert_text(text_after(4, BTF_LOWER_MIDDLE, paper, 4), "[[1],2,[4,6]]");
    assert_text(text_after(4, BTF_UPPER_MIDDLE, paper, 4), "[[1,2],4,[6]]");
    assert_text(text_after(3, BTF_LOWER_MIDDLE, (const int64_t[]){INT64_MAX, INT64_MIN, 0}, 3),
                "[[-9223372036854775808],0,[9223372036854775807]]");
}

static void assert_event(const btf_tree *tree, size_t index, btf_event_kind kind, int node,
                         int other, int64_t key)
{
    const btf_event *event = btf_tree_event(tree, index);
    assert_true(event->kind == kind && event->node == node);
    assert_true(event->other == other && event->key == key);
}

TEST(events_tell_the_last_insertion)
{
    btf_tree *tree = btf_tree_new(3, BTF_LOWER_MIDDLE);
    assert_null(btf_tree_event(tree, 0));
    assert_int_equal(btf_tree_root(tree), BTF_NO_NODE);
    btf_tree_insert(tree, 10);
    int leaf = btf_tree_root(tree);
    btf_tree_insert(tree, 20);
    btf_tree_insert(tree, 30);
    size_t count;
    int root = btf_tree_root(tree);
    int right = btf_tree_children(tree, root, &count)[1];
    assert_event(tree, 0, BTF_EVENT_PUT, leaf, BTF_NO_NODE, 30);
    assert_event(tree, 1, BTF_EVENT_OVERFLOW, leaf, BTF_NO_NODE, 30);
    assert_event(tree, 2, BTF_EVENT_SPLIT, leaf, right, 20);
    assert_event(tree, 3, BTF_EVENT_NEW_ROOT, root, leaf, 20);
    assert_event(tree, 4, BTF_EVENT_PROMOTE, root, leaf, 20);
    btf_tree_insert(tree, 40);
    assert_event(tree, 0, BTF_EVENT_DESCEND, root, right, 40);
    assert_null(btf_tree_event(tree, 2));
    assert_null(btf_tree_keys(tree, 3, &count));
    assert_null(btf_tree_keys(tree, BTF_NO_NODE, &count));
    btf_tree_free(tree);
}

/* Of random keys, or with NULL of the paper's. */
static btf_graph *graph_of(const char *random, const char *order, btf_graph_kind kind)
{
    btf_request *request = btf_request_new();
    btf_request_set(request, random ? "random" : "keys", random ? random : PAPER_KEYS);
    btf_request_set(request, "order", order);
    btf_evolution *evolution = btf_evolution_new(request);
    btf_graph *graph = btf_graph_new(evolution, kind);
    btf_evolution_free(evolution);
    btf_request_free(request);
    return graph;
}

static char *edges_by_label(const btf_graph *graph, btf_edge_colour colour)
{
    static const char *const sides[] = {
        [BTF_NO_SIDE] = "-", [BTF_LEFT_SIDE] = "L", [BTF_RIGHT_SIDE] = "R"};
    size_t count;
    const btf_edge *edges = btf_graph_edges(graph, colour, &count);
    GString *out = g_string_new(NULL);
    for (size_t i = 0; i < count; i++)
        g_string_append_printf(out, "%d%s%d ", btf_graph_label(graph, edges[i].from),
                               sides[edges[i].side], btf_graph_label(graph, edges[i].to));
    return g_string_free(out, FALSE);
}

/* H is 1(2(3(_,4(5(6(9),7(8)))))). */
TEST(graphs_are_the_papers)
{
    for (btf_graph_kind kind = BTF_GRAPH_H; kind <= BTF_GRAPH_G; kind++) {
        btf_graph *graph = graph_of(NULL, "3", kind);
        assert_int_equal(btf_graph_size(graph), 9);
        assert_text(edges_by_label(graph, BTF_BLACK_EDGES), "1-2 2-3 3R4 4-5 5L6 6-9 5R7 7-8 ");
        assert_text(edges_by_label(graph, BTF_RED_EDGES),
                    kind == BTF_GRAPH_G ? "3-5 5-8 8-9 " : "");
        for (int v = -1; v <= 9; v++) {
            int label = btf_graph_label(graph, v);
            assert_int_equal(btf_graph_is_branching(graph, v),
                             label == 3 || label == 5 || label >= 8);
        }
        btf_graph_free(graph);
    }
}

static btf_labellings *labellings_of(const char *random, const char *order)
{
    btf_graph *graph = graph_of(random, order, BTF_GRAPH_G);
    btf_labellings *labellings = btf_labellings_new(graph);
    btf_graph_free(graph);
    return labellings;
}

/* Checks that the labels rise along every edge, and gives the historic tree that they make. */
static char *labelled_text(const btf_graph *graph, BtfOrder order, const int *labels)
{
    int n = (int)btf_graph_size(graph);
    size_t count;
    const btf_edge *red = btf_graph_edges(graph, BTF_RED_EDGES, &count);
    for (size_t i = 0; i < count; i++)
        assert_true(labels[red[i].from] < labels[red[i].to]);
    const btf_edge *black = btf_graph_edges(graph, BTF_BLACK_EDGES, &count);
    g_autofree BtfSlot *slots = BTF_NEW(BtfSlot, n);
    slots[0] = BTF_ROOT_SLOT;
    for (size_t i = 0; i < count; i++) {
        assert_true(labels[black[i].from] < labels[black[i].to]);
        BtfSide side = black[i].side == BTF_RIGHT_SIDE ? BTF_RIGHT : BTF_LEFT;
        slots[labels[black[i].to] - 1] = (BtfSlot){labels[black[i].from] - 1, side};
    }
    g_autoptr(BtfHistoric) historic = btf_historic_new(order, n);
    for (int v = 0; v < n; v++)
        btf_historic_attach(historic, slots[v]);
    return historic_text(historic);
}

TEST(labellings_are_those_that_the_command_lists)
{
    for (int n = 1; n <= 12; n++) {
        for (int order = 3; order <= 4; order++) {
            g_autofree char *keys = g_strdup_printf("%d", n);
            const char *order_text = order == 3 ? "3" : "4";
            btf_graph *graph = graph_of(keys, order_text, BTF_GRAPH_G);
            btf_labellings *stepped = btf_labellings_new(graph);
            btf_labellings *sought = btf_labellings_new(graph);
            g_autofree char *list =
                report_of("list", "labellings", "--random %d --order %d", n, order);
            g_auto(GStrv) lines = g_strsplit(list, "\n", 0);
            for (int i = 0; lines[i]; i++) {
                const int *labels = btf_labellings_next(stepped);
                assert_text(labelled_text(graph, btf_order(order, false), labels), lines[i]);
                g_autofree char *index = g_strdup_printf("%d", i + 1);
                assert_memory_equal(btf_labellings_seek(sought, index), labels, n * sizeof(int));
                if (!lines[i + 1])
                    assert_string_equal(btf_labellings_total(stepped), index);
            }
            assert_null(btf_labellings_next(stepped));
            assert_null(btf_labellings_next(stepped));
            assert_null(btf_labellings_next(sought));
            assert_non_null(btf_labellings_seek(stepped, "1"));
            assert_int_equal(btf_labellings_next(stepped) != NULL, lines[1] != NULL);
            btf_labellings_free(stepped);
            btf_labellings_free(sought);
            btf_graph_free(graph);
        }
    }
}

TEST(seeks_pass_64_bits_and_samples_follow_the_seed)
{
    btf_graph *graph = graph_of("50", "3", BTF_GRAPH_G);
    btf_labellings *labellings = btf_labellings_new(graph);
    BtfOrder order = btf_order(3, false);
    btf_labellings_seek(labellings, "18446744073709551617");
    g_autofree char *after =
        report_of("list", "labellings", "--random 50 --index 18446744073709551618");
    assert_text(labelled_text(graph, order, btf_labellings_next(labellings)), after);

    g_autofree char *samples = report_of("sample", "labellings", "--random 50 --limit 2");
    g_auto(GStrv) lines = g_strsplit(samples, "\n", 0);
    assert_text(labelled_text(graph, order, btf_labellings_sample(labellings)), lines[0]);
    assert_text(labelled_text(graph, order, btf_labellings_sample(labellings)), lines[1]);
    btf_labellings_set_seed(labellings, 2);
    g_autofree char *other = labelled_text(graph, order, btf_labellings_sample(labellings));
    assert_string_not_equal(other, lines[0]);
    btf_labellings_set_seed(labellings, 1);
    assert_text(labelled_text(graph, order, btf_labellings_sample(labellings)), lines[0]);
    btf_labellings_free(labellings);
    btf_graph_free(graph);
}

/* Frees them. */
static void assert_keeps_error(btf_labellings *labellings, const char *part)
{
    assert_null(btf_labellings_next(labellings));
    assert_null(btf_labellings_seek(labellings, "other"));
    assert_null(btf_labellings_sample(labellings));
    assert_null(btf_labellings_total(labellings));
    btf_labellings_set_budget(labellings, -1, -1);
    assert_int_equal(btf_labellings_status(labellings), BTF_BAD_INPUT);
    assert_contains(btf_labellings_error(labellings), part);
    assert_null(strstr(btf_labellings_error(labellings), "--"));
    assert_null(strchr(btf_labellings_error(labellings), '"'));
    btf_labellings_free(labellings);
}

TEST(the_first_error_is_kept)
{
    size_t count;
    btf_tree *tree = btf_tree_new(2, BTF_LOWER_MIDDLE);
    assert_false(btf_tree_insert(tree, 1));
    assert_int_equal(btf_tree_size(tree), 0);
    assert_null(btf_tree_children(tree, btf_tree_root(tree), &count));
    assert_null(btf_tree_event(tree, 0));
    assert_contains(btf_tree_error(tree), "not 2");
    btf_tree_free(tree);

    btf_graph *graph = btf_graph_new(NULL, BTF_GRAPH_G);
    assert_int_equal(btf_graph_status(graph), BTF_BAD_INPUT);
    assert_null(btf_graph_edges(graph, BTF_BLACK_EDGES, &count));
    assert_int_equal(btf_graph_label(graph, 0), 0);
    assert_keeps_error(btf_labellings_new(graph), "no evolution");
    btf_graph_free(graph);
    graph = graph_of(NULL, "3", BTF_GRAPH_H);
    assert_keeps_error(btf_labellings_new(graph), "this graph is H");
    btf_graph_free(graph);

    static const char *const seeks[][2] = {{"4", "the index is past the last labelling: G has 3"},
                                           {"0", "not '0'"},
                                           {"1 1", "not '1 1'"},
                                           {"-1", "not '-1'"},
                                           {NULL, "not ''"}};
    for (int i = 0; i < BTF_COUNT(seeks); i++) {
        btf_labellings *labellings = labellings_of(NULL, "3");
        btf_labellings_seek(labellings, seeks[i][0]);
        assert_keeps_error(labellings, seeks[i][1]);
    }
    btf_labellings *labellings = labellings_of("60", "3");
    btf_labellings_set_budget(labellings, 0, 0);
    btf_labellings_total(labellings);
    assert_keeps_error(labellings, "past the limit of 0 s and 0 GiB");
    labellings = labellings_of("2000", "3");
    btf_labellings_sample(labellings);
    assert_keeps_error(labellings, "is predicted to need");
}

TEST(out_parameters_and_evolutions_may_be_null)
{
    btf_tree *tree = btf_tree_new(3, BTF_LOWER_MIDDLE);
    btf_tree_insert(tree, 7);
    assert_int_equal(btf_tree_keys(tree, btf_tree_root(tree), NULL)[0], 7);
    assert_null(btf_tree_children(tree, btf_tree_root(tree), NULL));
    btf_tree_free(tree);
    btf_graph *graph = graph_of(NULL, "3", BTF_GRAPH_G);
    assert_int_equal(btf_graph_edges(graph, BTF_BLACK_EDGES, NULL)[0].to, 1);
    btf_graph_free(graph);

    size_t count = 1;
    assert_string_equal(btf_evolution_tree(NULL), "");
    assert_string_equal(btf_evolution_historic(NULL), "");
    assert_null(btf_evolution_sequence(NULL, BTF_PI1, NULL));
    assert_null(btf_evolution_sequence(NULL, BTF_PI1, &count));
    assert_int_equal(count, 0);
}

TEST(a_refusal_shows_which_limit_is_passed)
{
    btf_labellings *labellings = labellings_of("30", "3");
    btf_labellings_set_budget(labellings, 0.5, 1e-9);
    assert_null(btf_labellings_total(labellings));
    g_auto(GStrv) parts = g_regex_split_simple("states, (\\S+) s and (\\S+) GiB",
                                               btf_labellings_error(labellings), 0, 0);
    assert_int_equal(g_strv_length(parts), 4);
    assert_true(g_ascii_strtod(parts[1], NULL) < 0.5);
    assert_true(g_ascii_strtod(parts[2], NULL) > 1e-9);
    btf_labellings_free(labellings);
}

RUN_TESTS(CASE(trees_are_walked), CASE(events_tell_the_last_insertion), CASE(graphs_are_the_papers),
          CASE(labellings_are_those_that_the_command_lists),
          CASE(seeks_pass_64_bits_and_samples_follow_the_seed), CASE(the_first_error_is_kept),
          CASE(out_parameters_and_evolutions_may_be_null),
          CASE(a_refusal_shows_which_limit_is_passed))

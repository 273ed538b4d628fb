#include "../support/support.h"

#include <btfig/btfig.h>

static btf_request *paper_request(void)
{
    btf_request *request = btf_request_new();
    assert_int_equal(
        btf_request_set_keys(request, (const long long[]){60, -1, 2, 40, 70, 50, 90, 80, 30}, 9),
        BTF_OK);
    return request;
}

TEST(objects_answer_queries)
{
    static const int expected[][10] = {[BTF_PERMUTATION] = {6, 1, 2, 4, 7, 5, 9, 8, 3},
                                       [BTF_LEAVES] = {1, 1, 1, 2, 2, 2, 3, 3, 2},
                                       [BTF_LEAF_SIZES] = {1, 1, 1, 1, 1},
                                       [BTF_BRANCHINGS] = {3, 5, 8, 9},
                                       [BTF_PI1] = {1, 3, 4, 2},
                                       [BTF_PI_IOTA] = {2, 6, 8, 4}};
    btf_request *request = paper_request();
    btf_evolution *evolution = btf_evolution_new(request);
    btf_request_free(request);
    assert_string_equal(btf_evolution_tree(evolution), "[[[-1],2,[30],40,[50]],60,[[70],80,[90]]]");
    assert_string_equal(btf_evolution_historic(evolution), "1(2(3(_,4(5(6(9),7(8))))))");
    for (btf_sequence which = BTF_PERMUTATION; which <= BTF_PI_IOTA; which++) {
        size_t count;
        const int *sequence = btf_evolution_sequence(evolution, which, &count);
        assert_memory_equal(sequence, expected[which], count * sizeof(int));
        assert_int_equal(expected[which][count], 0);
    }
    btf_evolution_free(evolution);
}

static int stop_at_five(const char *line G_GNUC_UNUSED, void *seen)
{
    return ++*(int *)seen < 5;
}

TEST(counts_and_lists)
{
    btf_request *request = paper_request();
    char *digits;
    assert_int_equal(btf_request_set(request, "of", "tree"), BTF_OK);
    assert_int_equal(btf_request_count(request, "permutations", &digits), BTF_OK);
    assert_text(digits, "51840");
    int seen = 0;
    assert_int_equal(btf_request_report(request, "list", "permutations", stop_at_five, &seen),
                     BTF_OK);
    assert_int_equal(seen, 5);
    btf_request_free(request);
}

static int collect_line(const char *line, void *text)
{
    g_string_append_printf(text, "%s|", line);
    return 1;
}

TEST(json_comes_in_whole_lines_and_a_count_in_digits)
{
    btf_request *request = btf_request_new();
    btf_request_set(request, "n", "4");
    btf_request_set(request, "json", "yes");
    g_autoptr(GString) text = g_string_new(NULL);
    assert_int_equal(btf_request_report(request, "list", "histories", collect_line, text), BTF_OK);
    assert_string_equal(text->str, "{\"format\": 1, \"what\": \"histories\", \"items\": [|"
                                   " \"1(2(3(4,_)))\",| \"1(2(3(_,4)))\"|]}|");
    char *digits;
    assert_int_equal(btf_request_count(request, "histories", &digits), BTF_OK);
    assert_text(digits, "2");
    btf_request_free(request);
}

TEST(errors_and_notes_come_back)
{
    char *message, *bytes;
    size_t size;
    assert_int_equal(btf_draw("dag", "1 1", "never.svg", &message), BTF_BAD_INPUT);
    assert_contains(message, "twice");
    btf_free(message);
    assert_int_equal(btf_draw("dag", "1 2", "no such folder/a.svg", NULL), BTF_FAILED);
    assert_int_equal(btf_draw(NULL, NULL, NULL, NULL), BTF_BAD_INPUT);

    btf_request *request = btf_request_new();
    assert_int_equal(btf_request_set(request, "order", "2"), BTF_BAD_INPUT);
    assert_null(btf_evolution_new(request));
    assert_int_equal(btf_request_render(request, "dag", "svg", &bytes, &size), BTF_BAD_INPUT);
    assert_null(bytes);
    assert_int_equal(btf_request_set(request, "tree", "[[1],2,[3],4,[5]]"), BTF_OK);
    assert_int_equal(btf_request_render(request, "dag", "json", &bytes, &size), BTF_OK);
    assert_null(btf_request_error(request));
    assert_contains(btf_request_note(request, 0), "first that fits");
    assert_null(btf_request_note(request, 1));
    assert_int_equal(strlen(bytes), size);
    btf_free(bytes);
    btf_request_free(request);
}

static void assert_only_note(const btf_request *request, const char *note)
{
    assert_non_null(btf_request_note(request, 0));
    assert_string_equal(btf_request_note(request, 0), note);
    assert_null(btf_request_note(request, 1));
}

TEST(each_call_notes_the_options_that_it_ignores)
{
    btf_request *request = paper_request();
    btf_request_set(request, "trim", "1");
    assert_null(btf_request_note(request, 0));
    char *bytes;
    size_t size;
    assert_int_equal(btf_request_render(request, "btree", "svg", &bytes, &size), BTF_OK);
    btf_free(bytes);
    assert_null(btf_request_note(request, 0));

    assert_int_equal(btf_request_render(request, "dag", "svg", &bytes, &size), BTF_OK);
    btf_free(bytes);
    assert_only_note(request, "--trim has no effect here");
    assert_int_equal(btf_request_render_file(request, "dag", "/dev/null/a.svg"), BTF_FAILED);
    assert_null(btf_request_note(request, 0));
    assert_int_equal(btf_request_count(request, "labellings", &bytes), BTF_OK);
    btf_free(bytes);
    assert_only_note(request, "--trim has no effect here");
    int seen = 0;
    assert_int_equal(btf_request_report(request, "info", NULL, stop_at_five, &seen), BTF_OK);
    assert_only_note(request, "--trim has no effect here");
    btf_evolution_free(btf_evolution_new(request));
    assert_only_note(request, "--trim has no effect here");
    btf_request_free(request);
}

static void *draw_several(void *unused G_GNUC_UNUSED)
{
    static const char *const formats[] = {"svg", "pdf", "png", "tex"};
    GString *all = g_string_new(NULL);
    btf_request *request = paper_request();
    for (int i = 0; i < 3 * BTF_COUNT(formats); i++) {
        char *bytes;
        size_t size;
        btf_request_render(request, "walkthrough", formats[i % BTF_COUNT(formats)], &bytes, &size);
        g_string_append_len(all, bytes, (gssize)size);
        btf_free(bytes);
    }
    btf_request_free(request);
    return all;
}

TEST(threads_draw_the_same)
{
    GThread *threads[4];
    for (int i = 0; i < BTF_COUNT(threads); i++)
        threads[i] = g_thread_new(NULL, draw_several, NULL);
    g_autoptr(GString) expected = draw_several(NULL);
    assert_true(expected->len > 100000);
    for (int i = 0; i < BTF_COUNT(threads); i++) {
        g_autoptr(GString) drawn = g_thread_join(threads[i]);
        assert_true(g_string_equal(drawn, expected));
    }
}

RUN_TESTS(CASE(objects_answer_queries), CASE(counts_and_lists),
          CASE(json_comes_in_whole_lines_and_a_count_in_digits), CASE(errors_and_notes_come_back),
          CASE(each_call_notes_the_options_that_it_ignores), CASE(threads_draw_the_same))

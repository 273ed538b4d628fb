/* The library's figures, and the wording of their errors. */
#include "../support/support.h"

#include <btfig/cairo.h>
#include <glib/gstdio.h>
#include <math.h>

/* `options` is "name=value|name=value". */
static btf_request *request_of(const char *options)
{
    btf_request *request = btf_request_new();
    g_auto(GStrv) settings = g_strsplit(options, "|", 0);
    for (int i = 0; settings[i]; i++) {
        g_auto(GStrv) parts = g_strsplit(settings[i], "=", 2);
        assert_int_equal(btf_request_set(request, parts[0], parts[1]), BTF_OK);
    }
    return request;
}

static btf_figure *figure_of(const char *name, const char *options)
{
    btf_request *request = request_of(options);
    btf_figure *figure = btf_figure_new(request, name);
    btf_request_free(request);
    return figure;
}

#define PAPER "keys=" PAPER_KEYS

TEST(one_figure_gives_the_bytes_of_every_format)
{
    static const char *const names[] = {"bijection", "history", "dag", "labellings"};
    static const char *const formats[] = {"png", "txt", "pdf", "html", "tex", "dot", "json", "svg"};
    const char *options = PAPER "|width=9cm|dpi=50|set=red-edge=blue|set=font-size=9";
    btf_request *request = request_of(options);
    for (int i = 0; i < BTF_COUNT(names); i++) {
        btf_figure *figure = figure_of(names[i], options);
        for (int j = 0; j < BTF_COUNT(formats); j++) {
            g_autofree char *bytes = NULL, *expected = NULL;
            size_t size, expected_size;
            btf_request_render(request, names[i], formats[j], &expected, &expected_size);
            assert_int_equal(btf_figure_render(figure, formats[j], &bytes, &size), BTF_OK);
            assert_int_equal(size, expected_size);
            assert_memory_equal(bytes, expected, size + 1);
            assert_true(fabs(btf_figure_width(figure, 0) - 9 * 72 / 2.54) < 1e-6);
        }
        btf_figure_free(figure);
    }
    btf_request_free(request);
}

TEST(frames_are_pages_and_files)
{
    btf_figure *figure = figure_of("history", "keys=1,2,3|frames=yes");
    assert_int_equal(btf_figure_pages(figure), 3);
    assert_true(btf_figure_height(figure, 2) > 0 && btf_figure_height(figure, 3) == 0);
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autofree char *path = g_build_filename(folder, "f.svg", NULL);
    assert_int_equal(btf_figure_render_file(figure, path), BTF_OK);
    for (int frame = 1; frame <= 3; frame++) {
        g_autofree char *written = g_strdup_printf("%s/f-%d.svg", folder, frame);
        assert_int_equal(g_remove(written), 0);
    }
    assert_int_equal(g_rmdir(folder), 0);
    btf_figure_free(figure);
}

TEST(notes_name_idle_options_and_a_failed_check)
{
    btf_figure *figure = figure_of("btree", PAPER "|dpi=72|standalone=yes|timeline=yes");
    assert_contains(btf_figure_note(figure, 0), "\"timeline\" has no effect");
    assert_null(btf_figure_note(figure, 1));
    btf_figure_free(figure);
    figure = figure_of("dag", PAPER "|check=1(2(3(_,4(5(6(7),8(9))))))");
    assert_int_equal(btf_figure_status(figure), BTF_OK);
    assert_contains(btf_figure_note(figure, 0), "no topological labelling");
    btf_figure_free(figure);
}

static uint32_t pixel(cairo_surface_t *surface, double x, double y)
{
    cairo_surface_flush(surface);
    const unsigned char *row =
        cairo_image_surface_get_data(surface) + (int)y * cairo_image_surface_get_stride(surface);
    return ((const uint32_t *)row)[(int)x];
}

TEST(painting_keeps_to_its_box_and_nodes_are_where_they_are_said_to_be)
{
    enum { SIDE = 500, LEFT = 30, TOP = 20, ZOOM = 2 };
    btf_figure *figure = figure_of("historic", PAPER "|width=90pt|set=background=#00ff00");
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, SIDE, 2 * SIDE);
    cairo_t *cairo = cairo_create(surface);
    cairo_translate(cairo, LEFT, TOP);
    cairo_scale(cairo, ZOOM, ZOOM);
    cairo_set_line_width(cairo, 17);
    cairo_move_to(cairo, 3, 4);
    assert_int_equal(btf_figure_paint(figure, cairo, 0), BTF_OK);
    double x, y;
    cairo_get_current_point(cairo, &x, &y);
    assert_true(x == 3 && y == 4 && cairo_get_line_width(cairo) == 17);

    double right = LEFT + ZOOM * btf_figure_width(figure, 0);
    double bottom = TOP + ZOOM * btf_figure_height(figure, 0);
    assert_true(right < SIDE && bottom < 2 * SIDE);
    for (int row = 0; row < 2 * SIDE; row++) {
        for (int column = 0; column < SIDE; column++) {
            if (column < LEFT || row < TOP || column >= right || row >= bottom)
                assert_int_equal(pixel(surface, column, row), 0);
            else if (column + 1 < right && row + 1 < bottom)
                assert_int_equal(pixel(surface, column, row) >> 24, 0xff);
        }
    }
    for (int label = 1; label <= 9; label++) {
        g_autofree char *name = g_strdup_printf("H-%d", label);
        btf_box box;
        assert_true(btf_figure_locate(figure, 0, name, &box));
        double middle = TOP + ZOOM * (box.y + box.height / 2);
        assert_int_not_equal(pixel(surface, LEFT + ZOOM * box.x, middle), 0xff00ff00);
        assert_int_not_equal(pixel(surface, LEFT + ZOOM * (box.x + box.width), middle), 0xff00ff00);
    }
    assert_int_equal(btf_figure_paint(figure, cairo, 1), BTF_BAD_INPUT);
    assert_contains(btf_figure_error(figure), "no page 1: the figure has 1 page, counted from 0");
    cairo_destroy(cairo);
    cairo_surface_destroy(surface);
    btf_figure_free(figure);
}

TEST(a_key_has_a_cell_of_its_node)
{
    btf_figure *figure = figure_of("btree", PAPER);
    btf_box node, cell;
    assert_true(btf_figure_locate(figure, 0, "T-2", &node));
    assert_true(btf_figure_locate(figure, 0, "T-2-2", &cell));
    assert_true(fabs(cell.width - node.width / 2) < 1e-4 && fabs(cell.y - node.y) < 1e-4);
    assert_true(fabs(cell.x - (node.x + node.width / 2)) < 1e-4);
    static const char *const missing[] = {"T-2-3", "T-99", "H-1", "T-1--T-2", "", NULL};
    for (int i = 0; i < BTF_COUNT(missing); i++)
        assert_false(btf_figure_locate(figure, 0, missing[i], &cell));
    assert_false(btf_figure_locate(figure, 1, "T-2", &cell));
    assert_null(btf_figure_error(figure));
    btf_figure_free(figure);
}

/* Frees the figure, after checking that it keeps this error and does nothing more. */
static char *kept_error(btf_figure *figure)
{
    char *error = g_strdup(btf_figure_error(figure));
    assert_non_null(error);
    char *bytes;
    size_t size;
    btf_box box;
    assert_int_not_equal(btf_figure_render(figure, "svg", &bytes, &size), BTF_OK);
    assert_null(bytes);
    assert_int_not_equal(btf_figure_render_file(figure, "other"), BTF_OK);
    assert_int_not_equal(btf_figure_paint(figure, NULL, 0), BTF_OK);
    assert_false(btf_figure_locate(figure, 0, "T-1", &box));
    assert_true(btf_figure_pages(figure) == 0 && btf_figure_width(figure, 0) == 0);
    assert_string_equal(btf_figure_error(figure), error);
    btf_figure_free(figure);
    return error;
}

static char *error_of(const char *name, const char *options, const char *format)
{
    btf_figure *figure = figure_of(name, options);
    g_autofree char *bytes = NULL;
    size_t size;
    btf_figure_render(figure, format, &bytes, &size);
    return kept_error(figure);
}

TEST(errors_keep_their_cause_and_give_no_command_line_advice)
{
    /* The figure, its options, the format, and a part of the cause. */
    static const char *const cases[][4] = {
        {"btree", "", "svg", "there are no keys"},
        {"btre", PAPER, "svg", "did you mean 'btree'?"},
        {"btree", PAPER, "jpg", "unknown format 'jpg'"},
        {"btree", "keys=1,2,1", "svg", "1"},
        {"btree", "keys=1,a", "svg", "numbers are mixed with text"},
        {"btree", "keys=[[1],2,[3]]", "svg", "one pair of brackets"},
        {"btree", PAPER "|random=5", "svg", "two inputs, keys and \"random\"; give one"},
        {"btree", PAPER "|pi1=1", "svg", "\"pi1\" goes with \"tree\""},
        {"btree", PAPER "|m=2|order=3", "svg", "\"m\" M means \"order\""},
        {"btree", PAPER "|order=3..5", "svg", "not a range"},
        {"btree", PAPER "|trim=9", "svg", "leaves nothing"},
        {"btree", PAPER "|set=red", "svg", "\"set\" takes KEY=VALUE"},
        {"btree", PAPER "|set=red-edge=zz", "svg", "is no colour; write it as"},
        {"btree", PAPER "|dpi=20000|width=100cm", "png", "limit"},
        {"btree", "tree=[1,2,3]", "svg", "\"tree\": this node has 3 keys"},
        {"btree", "random=2000000", "svg", "which is the limit here"},
        {"btree", "input=" TESTS_FOLDER "/CMakeLists.txt|encoding=zz", "svg", "zz"},
        {"historic", "historic=1(2,3)", "svg", "no branching at order 3"},
        {"historic", PAPER "|index=4", "svg", "G has 3"},
        {"historic", "keys=1|order=7|reduced=yes", "svg", "but this tree has only 1"},
        {"historic", "random=20000|layout=dot|detail=full", "svg", "past the limit"},
        {"history", PAPER "|steps=1..20", "svg", "the history has 9 steps"},
        {"history", "random=3000", "svg", "more panels than the limit"},
        {"history", PAPER "|frames=yes", "svg", "memory holds one file"},
        {"history", PAPER "|frames=yes", "png", "use pdf, or btf_figure_render_file"},
        {"histories", "", "svg", "give either \"n\""},
        {"histories", "n=3|index=99", "svg", "past the last history"},
        {"labellings", PAPER "|limit=0", "svg", "leaves nothing to draw"},
        {"labellings", PAPER "|index=1|sample=1", "svg", "not both"},
        {"labellings", "random=60|sample=1|max-seconds=0", "svg", "past the limit of 0 s"},
        {"labellings", "random=2000|sample=1", "svg", "more than 10^15 states"},
        {"dag", PAPER "|check=1(", "svg", "\"check\": "},
        {"plot leaves", "n=10", "txt", "no text form"},
        {"plot leaves", PAPER, "svg", "statistics take no keys"},
    };
    for (int i = 0; i < BTF_COUNT(cases); i++) {
        g_autofree char *error = error_of(cases[i][0], cases[i][1], cases[i][2]);
        assert_contains(error, cases[i][3]);
        if (g_regex_match_simple("--|(^| )-[a-z]|btfig |`|gallery|[;,] *$", error, 0, 0))
            fail_msg("%s", error);
    }
    assert_text(kept_error(btf_figure_new(NULL, "btree")),
                "there is no request to make a figure from");
}

TEST(errors_leave_the_users_text_alone)
{
    /* The options, and what the error must hold. */
    static const char *const cases[][2] = {
        {"keys=1,--order", "is '--order'"},
        {"keys=1,\"a; -n it's\"", "is 'a; -n it's'"},
        {"keys=1,\"a' --m; -n\"", "is 'a' --m; -n'"},
        {PAPER "|theme=x' --m; -n", "'x' --m; -n'"},
        {"input=no --order; -n.txt", "no --order; -n.txt: "},
        {"tree=@no --order; -n.txt", "no --order; -n.txt: "},
        {"tree=[1, --m; -n", "\n  [1, --m; -n\n"},
    };
    for (int i = 0; i < BTF_COUNT(cases); i++) {
        g_autofree char *error = error_of("btree", cases[i][0], "svg");
        assert_contains(error, cases[i][1]);
    }
    btf_figure *figure = figure_of("btree", PAPER);
    assert_int_equal(btf_figure_render_file(figure, "no --m; -n/t.svg"), BTF_FAILED);
    g_autofree char *error = kept_error(figure);
    assert_contains(error, "cannot write no --m; -n/t.svg: ");
}

TEST(out_parameters_may_be_null)
{
    btf_request *request = request_of(PAPER);
    assert_int_equal(btf_request_count(request, "labellings", NULL), BTF_OK);
    assert_int_equal(btf_request_render(request, "btree", "svg", NULL, NULL), BTF_OK);
    btf_figure *figure = btf_figure_new(request, "btree");
    assert_true(btf_figure_locate(figure, 0, "T-1", NULL));
    assert_false(btf_figure_locate(figure, 0, "T-99", NULL));
    g_autofree char *bytes = NULL;
    size_t size;
    assert_int_equal(btf_figure_render(figure, "svg", &bytes, NULL), BTF_OK);
    assert_int_equal(btf_figure_render(figure, "svg", NULL, &size), BTF_OK);
    assert_int_equal(size, strlen(bytes));
    btf_figure_free(figure);
    btf_request_free(request);
}

/* Of a figure and of labellings. `part` is NULL for no error. */
static void assert_born_with(btf_request *request, const char *part)
{
    btf_figure *figure = btf_figure_new(request, "btree");
    btf_evolution *evolution = btf_evolution_new(request);
    assert_non_null(evolution);
    btf_graph *graph = btf_graph_new(evolution, BTF_GRAPH_G);
    btf_labellings *labellings = btf_labellings_new(graph);
    const char *errors[] = {btf_figure_error(figure), btf_labellings_error(labellings)};
    for (int i = 0; i < BTF_COUNT(errors); i++) {
        assert_int_equal(errors[i] != NULL, part != NULL);
        if (part)
            assert_contains(errors[i], part);
    }
    btf_labellings_free(labellings);
    btf_graph_free(graph);
    btf_evolution_free(evolution);
    btf_figure_free(figure);
}

TEST(a_rejected_option_stays_until_it_is_put_right)
{
    btf_request *request = request_of(PAPER);
    btf_request_set(request, "order", "1");
    btf_request_set(request, "order", "0");
    btf_request_set(request, "ordr", "4");
    btf_request_set(request, "theme", "dark");
    assert_int_equal(btf_request_render(request, "btree", "svg", NULL, NULL), BTF_OK);
    assert_born_with(request, "\"order\" takes");
    assert_born_with(request, "not '0'");
    btf_request_set(request, "order", "4");
    assert_born_with(request, "unknown option 'ordr'");
    assert_int_equal(btf_request_set(request, "ordr", NULL), BTF_BAD_INPUT);
    assert_born_with(request, NULL);
    btf_request_set(request, "layout", "neat");
    assert_born_with(request, "'neat'");
    btf_request_set(request, "layout", NULL);
    assert_born_with(request, NULL);
    btf_request_free(request);
}

TEST(notes_give_no_command_line_advice)
{
    /* The figure, its options, and how its first note ends. */
    static const char *const cases[][3] = {
        {"btree", "keys=a9,a10", "with 10 before 9"},
        {"historic", "tree=[[[1],2,[3],4,[5]],6,[[7],8,[9]]]", "the first that fits is used"},
        {"btree", "random=500|width=3cm", "this is a silhouette"},
    };
    for (int i = 0; i < BTF_COUNT(cases); i++) {
        btf_figure *figure = figure_of(cases[i][0], cases[i][1]);
        const char *note = btf_figure_note(figure, 0);
        assert_non_null(note);
        if (!g_str_has_suffix(note, cases[i][2]))
            fail_msg("%s", note);
        btf_figure_free(figure);
    }
}

TEST(figures_are_combined)
{
    btf_request *request = request_of("between=$\\to$");
    btf_figure *parts[] = {figure_of("btree", "keys=1,2,3"), figure_of("historic", PAPER),
                           figure_of("btree", "keys=1,1")};
    btf_figure *inner = btf_figure_combine(request, parts, 2);
    btf_figure *outer = btf_figure_combine(request, (btf_figure *[]){parts[1], inner}, 2);
    btf_figure *spoilt = btf_figure_combine(request, parts, 3);
    btf_figure *empty = btf_figure_combine(request, NULL, 0);
    for (int i = 0; i < BTF_COUNT(parts); i++)
        btf_figure_free(parts[i]);
    btf_figure_free(inner);
    btf_request_free(request);

    btf_box first, second;
    assert_true(btf_figure_locate(outer, 0, "a-H-1", &first));
    assert_true(btf_figure_locate(outer, 0, "b-i-T-1-1", &second));
    assert_true(first.x + first.width < second.x);
    assert_true(fabs(first.y + first.height / 2 - second.y - second.height / 2) < 1e-6);
    g_autofree char *text = NULL;
    assert_int_equal(btf_figure_render(outer, "txt", &text, NULL), BTF_OK);
    assert_contains(text, "[1] [3]");
    assert_null(btf_figure_note(outer, 0));
    assert_contains(btf_figure_error(spoilt), "part 3: ");
    assert_contains(btf_figure_error(empty), "needs parts");
    btf_figure_free(outer);
    btf_figure_free(spoilt);
    btf_figure_free(empty);
}

RUN_TESTS(CASE(figures_are_combined), CASE(one_figure_gives_the_bytes_of_every_format),
          CASE(frames_are_pages_and_files), CASE(notes_name_idle_options_and_a_failed_check),
          CASE(painting_keeps_to_its_box_and_nodes_are_where_they_are_said_to_be),
          CASE(a_key_has_a_cell_of_its_node),
          CASE(errors_keep_their_cause_and_give_no_command_line_advice),
          CASE(errors_leave_the_users_text_alone), CASE(out_parameters_may_be_null),
          CASE(a_rejected_option_stays_until_it_is_put_right),
          CASE(notes_give_no_command_line_advice))

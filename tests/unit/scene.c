/* Styles and names as data, and painting on a caller's context. */
#include "../support/readback.h"
#include "../support/support.h"

#include "render/describe.h"
#include "render/names.h"
#include "render/paint.h"
#include "render/writers.h"

static BtfPanel *first_panel(const BtfScene *scene)
{
    return BTF_PAGE(scene, 0)->panels->pdata[0];
}

TEST(equal_styles_share_an_id)
{
    g_autoptr(BtfPanel) panel = btf_panel_new("T");
    char mark[] = "new";
    const BtfStyle styles[] = {{0},
                               {.fill = BTF_GRID},
                               {.text = BTF_GRID},
                               {.pen.paint = BTF_GRID},
                               {.pen.width = 1},
                               {.pen.dash = {1, 0}},
                               {.pen.dash = {0, 1}},
                               {.halo.width = 1},
                               {.mark = mark},
                               {.layer = 1}};
    for (int i = 0; i < 2 * BTF_COUNT(styles); i++)
        assert_int_equal(btf_panel_style(panel, styles[i % BTF_COUNT(styles)]),
                         i % BTF_COUNT(styles) + 1);
    BtfStyleId id = btf_panel_style(panel, (BtfStyle){.mark = "new"});
    mark[0] = 'f';
    assert_string_equal(BTF_STYLE(panel, id)->mark, "new");
}

/* Empties `name`. */
static void assert_found(const BtfPage *page, GString *name, BtfNamed expected)
{
    BtfNamed found;
    assert_true(btf_page_find(page, name->str, &found));
    assert_ptr_equal(found.panel, expected.panel);
    assert_int_equal(found.node, expected.node);
    assert_int_equal(found.cell, expected.cell);
    assert_int_equal(found.edge, expected.edge);
    g_string_truncate(name, 0);
}

static void assert_names_lead_back(const BtfPage *page, const BtfPanel *panel)
{
    g_autoptr(GString) name = g_string_new(NULL);
    for (int id = 0; id < BTF_LEN(panel->nodes); id++) {
        btf_append_node_name(name, panel, id);
        assert_found(page, name, (BtfNamed){panel, id, BTF_NONE, BTF_NONE});
        const BtfNode *node = BTF_NODE(panel, id);
        for (int i = 0; node->kind == BTF_BOX && i < node->labels; i++) {
            btf_append_cell_name(name, panel, id, i);
            assert_found(page, name, (BtfNamed){panel, id, i, BTF_NONE});
        }
    }
    for (int i = 0; i < BTF_LEN(panel->edges); i++) {
        btf_append_edge_name(name, panel, BTF_EDGE(panel, i));
        assert_found(page, name, (BtfNamed){panel, BTF_NONE, BTF_NONE, i});
    }
}

TEST(each_name_leads_back_to_its_owner)
{
    static const char *const figures[] = {"walkthrough", "bijection", "dag"};
    for (int i = 0; i < BTF_COUNT(figures); i++) {
        g_autoptr(BtfScene) scene = scene_of(figures[i], "--random 14");
        const BtfPage *page = BTF_PAGE(scene, 0);
        for (int j = 0; j < BTF_LEN(page->panels); j++)
            assert_names_lead_back(page, page->panels->pdata[j]);
    }
}

TEST(other_names_lead_nowhere)
{
    static const char *const names[] = {"",      "T",        "T-",        "T-0",   "T-01",
                                        "T-4",   "T-x1",     "T-1-",      "T-1-2", "T-1-1-1",
                                        "T-1--", "T-2--T-1", "T-1--T-2x", "H-1",   "T-99999999999"};
    g_autoptr(BtfScene) scene = scene_of("btree", "1,2,3,4");
    BtfNamed found;
    for (int i = 0; i < BTF_COUNT(names); i++)
        assert_false(btf_page_find(BTF_PAGE(scene, 0), names[i], &found));

    assert_true(btf_page_find(BTF_PAGE(scene, 0), "T-3", &found));
    BtfBox whole = btf_named_box(scene, &found);
    assert_true(btf_page_find(BTF_PAGE(scene, 0), "T-3-2", &found));
    BtfBox cell = btf_named_box(scene, &found);
    assert_float_equal(cell.left, (whole.left + whole.right) / 2, 1e-4);
    assert_float_equal(cell.right, whole.right, 1e-4);
}

static void assert_written(const BtfScene *scene, BtfWriter *write, const char *part)
{
    g_autoptr(GString) out = g_string_new(NULL);
    assert_true(write(out, scene, &(BtfPrint){.pages = 1}, NULL));
    assert_contains(out->str, part);
}

TEST(writers_tell_only_what_differs)
{
    g_autoptr(BtfScene) scene = scene_of("btree", "1,2,3,4");
    BtfPanel *panel = first_panel(scene);
    BtfStyle box = btf_node_style(&scene->theme, BTF_BOX, BTF_SPLIT);
    box.fill = btf_paint_of_colour((BtfColour){1, 0.6, 0});
    BTF_NODE(panel, 0)->style = btf_panel_style(panel, box);
    BtfStyle cell = btf_node_style(&scene->theme, BTF_BOX, BTF_UNMARKED);
    cell.text = BTF_GRID;
    cell.mark = "sought";
    BTF_LABEL(panel, 3)->style = btf_panel_style(panel, cell);
    BtfStyle edge = btf_edge_style(&scene->theme, BTF_BLACK, BTF_UNMARKED);
    edge.pen.width = 2;
    BTF_EDGE(panel, 0)->style = btf_panel_style(panel, edge);

    assert_written(scene, btf_write_json, "\"id\": 0, \"name\": \"T-1\",");
    assert_written(scene, btf_write_json, "\"to\": 2, \"name\": \"T-1--T-3\",");
    assert_written(scene, btf_write_json,
                   "\"mark\": \"split\", \"style\": {\"fill\": \"#FF9900\"}}");
    assert_written(scene, btf_write_json, "\"labels\": [\"1\"]}");
    assert_written(
        scene, btf_write_json,
        "\"cell_marks\": [\"\", \"sought\"], \"cell_styles\": [null, {\"text\": \"grid\"}]}");
    assert_written(scene, btf_write_json,
                   "{\"pen\": {\"paint\": \"black-edge\", \"width\": 2, \"dash\": [0, 0]}}");
    assert_written(scene, btf_write_tex,
                   ", btf split, fill={rgb,255:red,255;green,153;blue,0}] (T-1-1)");
    assert_written(scene, btf_write_tex, ", btf mark sought/.try] (T-3-2)");
    assert_written(scene, btf_write_tex, "[btf black edge, line width=2bp]");
    g_autofree char *description = btf_page_description(BTF_PAGE(scene, 0));
    assert_contains(description, "The mark “sought” is on cell 2 of node [3, 4].");
}

TEST(a_broken_edge_is_still_one_edge)
{
    g_autoptr(BtfScene) scene = scene_of("dag", "1");
    draw_specimen(scene);
    assert_written(scene, btf_write_json,
                   "\"path\": [[50, 36.25], [50, 132.75]], "
                   "\"gaps\": [[[50, 56], [50, 68]], [[50, 115], [50, 122]]], \"arrow\": true}");
    assert_written(scene, btf_write_json, "[51.591, 32.409]], \"arrow\": true}");
    assert_written(scene, btf_write_tex,
                   "\\draw[btf black edge, btf arrow] "
                   "(G-5) -- (50,56) (50,68) -- (50,115) (50,122) -- (G-6);");
}

static void unsettle(cairo_t *cairo)
{
    cairo_set_operator(cairo, CAIRO_OPERATOR_XOR);
    cairo_set_dash(cairo, (const double[]){1, 2}, 2, 0);
    cairo_set_line_cap(cairo, CAIRO_LINE_CAP_SQUARE);
    cairo_set_line_join(cairo, CAIRO_LINE_JOIN_BEVEL);
    cairo_set_fill_rule(cairo, CAIRO_FILL_RULE_EVEN_ODD);
    cairo_set_antialias(cairo, CAIRO_ANTIALIAS_NONE);
    cairo_set_tolerance(cairo, 5);
    cairo_move_to(cairo, 1, 2);
    cairo_line_to(cairo, 30, 40);
}

static void assert_unsettled(cairo_t *cairo)
{
    assert_int_equal(cairo_get_operator(cairo), CAIRO_OPERATOR_XOR);
    assert_int_equal(cairo_get_dash_count(cairo), 2);
    double left, top, right, bottom;
    cairo_path_extents(cairo, &left, &top, &right, &bottom);
    assert_true(left == 1 && top == 2 && right == 30 && bottom == 40);
}

enum { SIDE = 400 };

static GBytes *painted(const BtfScene *scene, bool unsettled)
{
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, SIDE, SIDE);
    cairo_t *cairo = cairo_create(image);
    cairo_translate(cairo, 10, 10);
    if (unsettled)
        unsettle(cairo);
    assert_true(btf_paint_on(cairo, scene, BTF_PAGE(scene, 0), NULL));
    if (unsettled)
        assert_unsettled(cairo);
    cairo_destroy(cairo);
    cairo_surface_flush(image);
    GBytes *pixels =
        g_bytes_new(cairo_image_surface_get_data(image), sizeof(uint32_t) * SIDE * SIDE);
    cairo_surface_destroy(image);
    return pixels;
}

TEST(a_callers_context_does_not_matter_and_is_kept)
{
    g_autoptr(BtfScene) scene = scene_of("btree", PAPER_KEYS);
    scene->scale = 2;
    g_autoptr(GBytes) plain = painted(scene, false), unsettled = painted(scene, true);
    assert_true(g_bytes_equal(plain, unsettled));
    const uint32_t *pixels = g_bytes_get_data(plain, NULL);
    int covered = 0;
    for (int x = 0; x < SIDE; x++)
        covered += pixels[12 * SIDE + x] != 0;
    assert_int_equal(covered, (int)ceil(2 * BTF_PAGE(scene, 0)->width));
}

RUN_TESTS(CASE(equal_styles_share_an_id), CASE(each_name_leads_back_to_its_owner),
          CASE(other_names_lead_nowhere), CASE(writers_tell_only_what_differs),
          CASE(a_broken_edge_is_still_one_edge),
          CASE(a_callers_context_does_not_matter_and_is_kept))

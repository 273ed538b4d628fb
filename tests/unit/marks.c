/* The shapes and colours of an author's marks. */
#include "../support/support.h"

#include "compose/palette.h"

static const char *const THEMES[] = {"paper", "mono", "colourblind", "slides", "dark"};

static const BtfPanel *first_panel(const BtfScene *scene)
{
    return BTF_PAGE(scene, 0)->panels->pdata[0];
}

static bool holds(const BtfPanel *panel, const BtfShape *polygon, BtfPoint point)
{
    const BtfPoint *corner = BTF_POINTS(panel, polygon->first_point);
    bool inside = false;
    for (int i = 0; i < polygon->points; i++) {
        BtfPoint a = corner[i], b = corner[(i + 1) % polygon->points];
        if ((a.y > point.y) != (b.y > point.y) &&
            point.x < a.x + (b.x - a.x) * (point.y - a.y) / (b.y - a.y))
            inside = !inside;
    }
    return inside;
}

static bool descends_from(const BtfPanel *panel, int node, int top)
{
    for (int i = BTF_LEN(panel->edges) - 1; i >= 0 && node != top; i--)
        if (BTF_EDGE(panel, i)->kind != BTF_RED && BTF_EDGE(panel, i)->to == node)
            node = BTF_EDGE(panel, i)->from;
    return node == top;
}

static BtfPoint on_rim(const BtfNode *node, double angle)
{
    double x = cos(angle), y = sin(angle);
    double stretch = node->kind == BTF_BOX ? 1 / fmax(fabs(x), fabs(y)) : 1;
    return (BtfPoint){node->centre.x + stretch * x * node->width / 2,
                      node->centre.y + stretch * y * node->height / 2};
}

static void assert_envelope(const BtfPanel *panel, int number)
{
    enum { ANGLES = 16 };
    int top = 0;
    while (BTF_NODE(panel, top)->number != number || BTF_NODE(panel, top)->kind == BTF_EXTERNAL)
        top++;
    assert_int_equal(panel->shapes->len, 1);
    assert_true(BTF_SHAPE(panel, 0)->behind);
    for (int v = 0; v < BTF_LEN(panel->nodes); v++) {
        const BtfNode *node = BTF_NODE(panel, v);
        bool belongs = descends_from(panel, v, top);
        assert_int_equal(BTF_STYLE(panel, node->style)->mark != NULL, belongs);
        for (int i = 0; i < ANGLES; i++)
            assert_int_equal(holds(panel, BTF_SHAPE(panel, 0), on_rim(node, 2 * G_PI * i / ANGLES)),
                             belongs);
    }
}

TEST(a_subtree_lies_on_a_shape_that_holds_no_other_node)
{
    static const struct {
        const char *figure, *panel, *options;
    } kinds[] = {
        {"historic", "H", ""},
        {"historic", "H", "--fit 5cm"},
        {"btree", "T", ""},
        {"btree", "T", "--fit 5cm"},
        {"dag", "G", "--rows layers"},
        {"dag", "G", "--rows depth"},
        {"dag", "G", "--timeline"},
        {"bst", "S", ""},
    };
    for (int round = 0; round < rounds(80); round++) {
        int kind = round % BTF_COUNT(kinds), number = 1 + round * 5 % 13;
        g_autoptr(BtfScene) scene = scene_of(
            kinds[kind].figure, "--random 40 --seed %d --layout tidy %s --mark subtree:%s-%d",
            round, kinds[kind].options, kinds[kind].panel, number);
        assert_envelope(first_panel(scene), number);
    }
}

static double grey_of(const BtfTheme *theme, BtfPaint paint)
{
    return btf_lightness(btf_theme_colour(theme, paint, 0));
}

TEST(lightness_and_contrast_have_their_published_values)
{
    assert_float_equal(btf_lightness((BtfColour){1, 0, 0}), 53.24, 0.02);
    assert_float_equal(btf_contrast((BtfColour){0, 0, 1}, (BtfColour){1, 1, 1}), 8.59, 0.01);
}

TEST(default_colours_differ_in_grey)
{
    const double least = 4.5;
    for (int t = 0; t < BTF_COUNT(THEMES); t++) {
        BtfTheme theme;
        assert_true(btf_theme_load(&theme, THEMES[t], NULL, NULL, NULL));
        for (int i = 0; i < BTF_MARK_COLOURS; i++) {
            double own = grey_of(&theme, btf_mark_paint(&theme, (BtfColoursInUse){0}, i));
            for (int j = 0; j < i; j++)
                assert_true(fabs(own - grey_of(&theme, btf_mark_paint(&theme, (BtfColoursInUse){0},
                                                                      j))) > least);
            for (BtfPaint fill = BTF_VERTEX_FILL; fill <= BTF_SPLIT_FILL; fill++)
                assert_true(fabs(own - grey_of(&theme, fill)) > least);
        }
    }
}

static BtfPaint fill_of_first_node(const BtfScene *scene)
{
    return BTF_STYLE(first_panel(scene), BTF_NODE(first_panel(scene), 0)->style)->fill;
}

TEST(default_colours_pass_for_no_pair)
{
    for (int t = 0; t < BTF_COUNT(THEMES); t++) {
        g_autoptr(BtfScene) scene = scene_of(
            "bijection", PAPER_KEYS " --theme %s --panels H,T9 --match --mark H-1", THEMES[t]);
        const BtfTheme *theme = &scene->theme;
        BtfColoursInUse in_use = {.match = true};
        assert_int_equal(fill_of_first_node(scene), btf_mark_paint(theme, in_use, 0));
        for (int i = 0; i < BTF_MARK_COLOURS; i++)
            for (int place = 0; place < 33; place++)
                assert_true(fabs(grey_of(theme, btf_mark_paint(theme, in_use, i)) -
                                 grey_of(theme, btf_match_paint(theme, place))) > 15);
    }
}

TEST(a_mark_beside_blue_splits_is_not_blue)
{
    static const char *const themes[] = {"paper", "colourblind", "dark"};
    for (int t = 0; t < BTF_COUNT(themes); t++) {
        g_autoptr(BtfScene) scene =
            scene_of("historic", PAPER_KEYS " --theme %s --highlight --mark H-1", themes[t]);
        BtfColour colour = btf_theme_colour(&scene->theme, fill_of_first_node(scene), 0);
        assert_true(colour.blue < fmax(colour.red, colour.green));
    }
}

TEST(no_mark_erases_another)
{
    g_autoptr(BtfScene) scene =
        scene_of("historic", PAPER_KEYS
                 " --mark H-1=#000001 --mark H-1=#000002 --mark H-1=#000003 --mark H-1=#000004");
    const BtfPanel *panel = first_panel(scene);
    assert_int_equal(fill_of_first_node(scene), BTF_OWN_COLOUR + 4);
    assert_int_equal(BTF_STYLE(panel, BTF_NODE(panel, 0)->style)->halo.paint, BTF_OWN_COLOUR + 1);
    assert_int_equal(panel->shapes->len, 2);
    const BtfShape *inner = BTF_SHAPE(panel, 0), *outer = BTF_SHAPE(panel, 1);
    assert_int_equal(inner->stroke, BTF_OWN_COLOUR + 2);
    assert_int_equal(outer->stroke, BTF_OWN_COLOUR + 3);
    assert_true(holds(panel, outer, *BTF_POINTS(panel, inner->first_point + 1)));
}

TEST(subtrees_differ_in_grey_from_other_marks)
{
    for (int t = 0; t < BTF_COUNT(THEMES); t++) {
        g_autoptr(BtfScene) scene = scene_of(
            "historic", PAPER_KEYS " --theme %s --mark H-1 --mark subtree:H-4 --mark subtree:H-7",
            THEMES[t]);
        const BtfPanel *panel = first_panel(scene);
        const BtfPaint paints[] = {BTF_BACKGROUND,
                                   BTF_STYLE(panel, BTF_NODE(panel, 0)->style)->fill,
                                   BTF_SHAPE(panel, 0)->fill, BTF_SHAPE(panel, 1)->fill};
        for (int i = 0; i < BTF_COUNT(paints); i++)
            for (int j = 0; j < i; j++)
                assert_true(fabs(grey_of(&scene->theme, paints[i]) -
                                 grey_of(&scene->theme, paints[j])) > 4.5);
    }
}

TEST(text_is_legible_on_any_fill)
{
    BtfRandom random = {5};
    for (int round = 0; round < rounds(50); round++) {
        g_autoptr(BtfScene) scene =
            scene_of("btree", "1 --layout tidy --theme %s --mark 'key:1=#%06x'",
                     THEMES[round % BTF_COUNT(THEMES)], (unsigned)(btf_random_next(&random) >> 40));
        const BtfPanel *panel = first_panel(scene);
        const BtfStyle *style = btf_cell_style(panel, BTF_NODE(panel, 0), 0);
        assert_true(style->fill >= BTF_OWN_COLOUR);
        assert_true(btf_contrast(btf_theme_colour(&scene->theme, style->fill, 0),
                                 btf_theme_colour(&scene->theme, style->text, 0)) >= 4.5);
    }
}

RUN_TESTS(CASE(a_subtree_lies_on_a_shape_that_holds_no_other_node),
          CASE(lightness_and_contrast_have_their_published_values),
          CASE(default_colours_differ_in_grey), CASE(subtrees_differ_in_grey_from_other_marks),
          CASE(default_colours_pass_for_no_pair), CASE(a_mark_beside_blue_splits_is_not_blue),
          CASE(no_mark_erases_another), CASE(text_is_legible_on_any_fill))

/* Figures in boxes. */
#include "../support/rules.h"
#include "../support/support.h"

#include "command/box.h"
#include "layout/flow.h"

#define CM (72 / 2.54)
#define COLUMN ((BtfPoint){8.5 * CM, 22 * CM})
#define PAGE ((BtfPoint){14 * CM, 20 * CM})
#define SLIDE ((BtfPoint){14 * CM, 7 * CM})

static BtfPoint size_of(const BtfScene *scene)
{
    const BtfPage *page = BTF_PAGE(scene, 0);
    return (BtfPoint){scene->scale * page->width, scene->scale * page->height};
}

static double label_size(const BtfScene *scene)
{
    return scene->scale * scene->theme.font_size;
}

static void check_within(const BtfScene *scene, BtfPoint box, const char *command)
{
    BtfPoint size = size_of(scene);
    if (size.x > box.x || size.y > box.y)
        fail_msg("%s is %g by %g, in a box of %g by %g", command, size.x, size.y, box.x, box.y);
}

static int random_below(BtfRandom *random, int bound)
{
    return (int)(btf_random_next(random) % (uint64_t)bound);
}

TEST(boxes_are_read)
{
    const struct {
        const char *text;
        BtfPoint box;
    } good[] = {{"column", COLUMN},        {"page", PAGE},
                {"slide", SLIDE},          {"8.5x22cm", COLUMN},
                {"85mmx22cm", COLUMN},     {"8,5 cm × 22", COLUMN},
                {"72.27ptx1in", {72, 72}}, {"72.27x144.54", {72, 144}}};
    BtfPoint box;
    for (int i = 0; i < BTF_COUNT(good); i++) {
        assert_true(btf_parse_box(good[i].text, &box));
        assert_true(btf_point_distance(box, good[i].box) < 1e-9);
    }
    assert_true(btf_parse_box("100bp", &box) && box.x == 100 && isinf(box.y));
    const char *const bad[] = {"", "x", "8cmx", "x8cm", "0x5cm", "-3cm", "8x9x10cm", "8em", "nan"};
    for (int i = 0; i < BTF_COUNT(bad); i++)
        assert_false(btf_parse_box(bad[i], &box));
}

TEST(rows_are_balanced)
{
    BtfTile tiles[7];
    for (int i = 0; i < BTF_COUNT(tiles); i++)
        tiles[i] = (BtfTile){.width = 10, .height = 20};
    BtfFlow flow = {.tiles = tiles, .count = 7, .width = 70, .gap = 2};
    int row_end[7];
    BtfPoint size = btf_flow_break(flow, row_end);
    assert_true(size.x == 46 && size.y == 42);
    assert_in_range(row_end[0], 3, 4);
    assert_int_equal(btf_flow_count_within(flow, 41), 6);
    assert_int_equal(btf_flow_count_within(flow, 42), 7);
}

static void check_capacity(const char *figure, int keys, const char *name, BtfPoint box)
{
    int seeds = rounds(10), scaled = 0;
    for (int seed = 1; seed <= seeds; seed++) {
        g_autofree char *options =
            g_strdup_printf("--random %d --seed %d --fit %s", keys, seed, name);
        g_autofree char *command = g_strjoin(" ", figure, options, NULL);
        g_autoptr(BtfScene) scene = scene_of(figure, "%s", options);
        check_within(scene, box, command);
        check_rules(scene, command, keys);
        scaled += label_size(scene) < 7;
    }
    if (10 * scaled > seeds)
        fail_msg("%s of %d keys passes a %s for %d seeds of %d", figure, keys, name, scaled, seeds);
}

TEST(the_documented_sizes_fit)
{
    static const struct {
        const char *figure;
        int column, page;
    } keys[] = {{"bijection", 20, 30},
                {"history", 20, 25},
                {"walkthrough", 20, 25},
                {"btree", 30, 50},
                {"dag", 40, 70}};
    for (int i = 0; i < BTF_COUNT(keys); i++) {
        check_capacity(keys[i].figure, keys[i].column, "column", COLUMN);
        check_capacity(keys[i].figure, keys[i].page, "page", PAGE);
    }
}

static void check_text_sizes(const BtfScene *scene, const BtfTheme *own, double least)
{
    const BtfTheme *theme = &scene->theme;
    assert_true(scene->scale <= 1);
    assert_true(theme->font_size <= own->font_size && theme->font_size >= least);
    assert_true(theme->caption_size <= own->caption_size && theme->caption_size >= least);
    assert_true(scene->scale == 1 || theme->font_size == least);
    const GPtrArray *panels = BTF_PAGE(scene, 0)->panels;
    for (int i = 0; i < BTF_LEN(panels); i++) {
        const BtfPanel *panel = panels->pdata[i];
        for (int j = 0; j < BTF_LEN(panel->texts); j++) {
            double size = BTF_TEXT_AT(panel, j)->line.size;
            assert_true(size == theme->font_size || size == theme->caption_size);
        }
    }
}

TEST(nothing_passes_its_box)
{
    static const char *const figures[][2] = {{"btree", ""},
                                             {"history", "--highlight"},
                                             {"historic", ""},
                                             {"bijection", ""},
                                             {"bst", ""},
                                             {"bijection", "--columns 3 --labels keys"},
                                             {"dag", ""},
                                             {"walkthrough", ""},
                                             {"unfold", ""},
                                             {"walkthrough", "--columns 2"},
                                             {"histories", "--limit 5"},
                                             {"labellings", "--limit 3 --with-history"},
                                             {"plot leaves", ""},
                                             {"plot constants", "-m 1..4"}};
    static const char *const themes[] = {"paper", "slides", "mono"};
    BtfRandom random = {12};
    for (int round = 0; round < rounds(5 * BTF_COUNT(figures)); round++) {
        const char *const *figure = figures[round % BTF_COUNT(figures)];
        const char *theme = themes[random_below(&random, BTF_COUNT(themes))];
        int keys = 1 + random_below(&random, 18), least = 5 + random_below(&random, 4);
        int width = 40 + random_below(&random, 400), height = 40 + random_below(&random, 600);
        g_autofree char *options = g_strdup_printf(
            "%s %s %d --seed %d --theme %s --fit %dx%dbp --min-font %d %s", figure[1],
            g_str_has_prefix(figure[0], "plot") ? "-n" : "--random", keys, round, theme, width,
            height, least,
            round % 3 ? "" : "--caption 'A caption that is long enough to need several lines'");
        g_autofree char *command = g_strjoin(" ", figure[0], options, NULL);
        g_autoptr(BtfScene) scene = scene_of(figure[0], "%s", options);
        BtfTheme own;
        assert_true(btf_theme_load(&own, theme, NULL, NULL, NULL));
        check_within(scene, (BtfPoint){width, height}, command);
        check_text_sizes(scene, &own, least);
        check_rules(scene, command, keys);
    }
}

TEST(what_fits_is_left_alone)
{
    static const char *const figures[] = {"btree", "dag", "history", "bijection", "walkthrough"};
    for (int i = 0; i < BTF_COUNT(figures); i++) {
        g_autoptr(GString) plain = file_of(figures[i], "json", PAPER_KEYS);
        g_autoptr(GString) fitted = file_of(figures[i], "json", PAPER_KEYS " --fit page");
        assert_string_equal(fitted->str, plain->str);
    }
}

TEST(gaps_give_way_before_text)
{
    g_autoptr(BtfScene) plain = scene_of("btree", "--random 30");
    int width = (int)size_of(plain).x;
    g_autoptr(BtfScene) tighter = scene_of("btree", "--random 30 --fit %dbp", width * 9 / 10);
    assert_true(label_size(tighter) == 9 && tighter->theme.box_gap < plain->theme.box_gap);
    assert_true(tighter->theme.box_level_gap == plain->theme.box_level_gap);
    g_autoptr(BtfScene) smaller = scene_of("btree", "--random 30 --fit %dbp", width * 7 / 10);
    assert_true(smaller->scale == 1 && label_size(smaller) < 9);
}

TEST(frames_fill_a_slide)
{
    static const char *const figures[] = {"history", "bijection"};
    for (int i = 0; i < BTF_COUNT(figures); i++) {
        g_autoptr(BtfScene) scene = scene_of(figures[i], PAPER_KEYS " --frames --fit slide");
        check_within(scene, SLIDE, figures[i]);
        assert_true(size_of(scene).x > 0.8 * SLIDE.x && size_of(scene).y > 0.8 * SLIDE.y);
        assert_true(label_size(scene) == 9);
    }
}

TEST(long_histories_fill_their_page)
{
    g_autoptr(BtfScene) scene = scene_of("bijection", "--random 40");
    const BtfPage *page = BTF_PAGE(scene, 0);
    double covered = 0;
    for (int i = 0; i < BTF_LEN(page->panels); i++) {
        const BtfPanel *panel = page->panels->pdata[i];
        covered += (panel->ink.right - panel->ink.left) * (panel->ink.bottom - panel->ink.top);
        double foot = 0;
        for (int v = 0; v < BTF_LEN(panel->nodes); v++)
            foot = MAX(foot, btf_node_box(BTF_NODE(panel, v), BTF_NONE).bottom);
        assert_true(BTF_TEXT_AT(panel, 0)->at.y - foot < 2 * scene->theme.caption_size);
    }
    assert_true(covered > 0.6 * page->width * page->height);
}

RUN_TESTS(CASE(boxes_are_read), CASE(rows_are_balanced), CASE(the_documented_sizes_fit),
          CASE(nothing_passes_its_box), CASE(what_fits_is_left_alone),
          CASE(gaps_give_way_before_text), CASE(frames_fill_a_slide),
          CASE(long_histories_fill_their_page))

/* The author's labels, notes and names, judged by the geometry of the scene. */
#include "../support/dag_rules.h"
#include "../support/polyline.h"
#include "../support/rules.h"
#include "../support/support.h"

#include "command/texts.h"
#include "core/random.h"
#include "render/names.h"

#define CLEARANCE 0.8 /* points that a text keeps from all ink, at least */

static const char *const FIGURES[][2] = {
    {"btree", ""},
    {"historic", ""},
    {"historic", "--no-externals"},
    {"dag", ""},
    {"dag", "--rows layers"},
    {"dag", "--timeline"},
    {"dag", "--ranges"},
    {"walkthrough", "--caption 'A caption'"},
    {"labellings", "--limit 2"},
    {"bijection", "--labels dots"},
    {"unfold", ""},
};

static char command[2048];

#define REQUIRE(condition, subject)                                                                \
    do {                                                                                           \
        if (!(condition))                                                                          \
            fail_msg("%s fails for '%s' in %s", #condition, subject, command);                     \
    } while (0)

static const char *figure_of(int round)
{
    return FIGURES[round % BTF_COUNT(FIGURES)][0];
}

static GString *options_for(int round, BtfRandom *random)
{
    static const char *const themes[] = {"paper", "paper", "slides"};
    GString *options = g_string_new(NULL);
    g_string_printf(options, "--random %d --seed %d --order %d --theme %s --layout %s %s",
                    8 + btf_random_below(random, 33), round, round % 4 ? 3 : 5, themes[round % 3],
                    round % 5 ? "tidy" : "dot", FIGURES[round % BTF_COUNT(FIGURES)][1]);
    return options;
}

static BtfScene *draw(int round, const GString *options)
{
    g_snprintf(command, sizeof command, "%s %s", figure_of(round), options->str);
    return scene_of(figure_of(round), "%s", options->str);
}

static const BtfPanel *random_panel(const BtfScene *scene, BtfRandom *random)
{
    const GPtrArray *panels = BTF_PAGE(scene, 0)->panels;
    for (;;) {
        const BtfPanel *panel = panels->pdata[btf_random_below(random, BTF_LEN(panels))];
        if (panel->nodes->len > 0)
            return panel;
    }
}

static char *random_name(const BtfPanel *panel, BtfRandom *random, bool cells, bool edges)
{
    GString *name = g_string_new(NULL);
    int node = btf_random_below(random, BTF_LEN(panel->nodes));
    if (edges && panel->edges->len > 0 && btf_random_below(random, 3) == 0)
        btf_append_edge_name(name, panel,
                             BTF_EDGE(panel, btf_random_below(random, BTF_LEN(panel->edges))));
    else if (cells && BTF_NODE(panel, node)->kind == BTF_BOX)
        btf_append_cell_name(name, panel, node,
                             btf_random_below(random, BTF_NODE(panel, node)->labels));
    else
        btf_append_node_name(name, panel, node);
    return g_string_free(name, FALSE);
}

static BtfNamed find(const BtfScene *scene, const char *name)
{
    BtfNamed named;
    REQUIRE(btf_page_find(BTF_PAGE(scene, 0), name, &named), name);
    return named;
}

static void check_dags(const BtfScene *scene)
{
    if (is_dag(BTF_PAGE(scene, 0)->panels->pdata[0]) || g_str_has_prefix(command, "walkthrough"))
        assert_int_equal(report_dag_faults(scene, command, false), 0);
}

TEST(relabelled_figures_keep_the_rules)
{
    static const char *const texts[] = {"$v_i$", "$x_{i+1}^2$", "root", "a rather long label", "7"};
    BtfRandom random = {1};
    for (int round = 0; round < rounds(110); round++) {
        g_autoptr(GString) options = options_for(round, &random);
        g_autoptr(BtfScene) plain = draw(round, options);
        g_autoptr(GHashTable) wanted = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
        for (int i = 0; i < 4; i++) {
            char *name = random_name(random_panel(plain, &random), &random, round % 2, false);
            const char *text = texts[btf_random_below(&random, BTF_COUNT(texts))];
            g_string_append_printf(options, " --relabel '%s=%s'", name, text);
            g_hash_table_insert(wanted, name, (char *)text);
        }
        g_autoptr(BtfScene) scene = draw(round, options);
        check_rules(scene, command, 40);
        check_dags(scene);
        GHashTableIter each;
        g_hash_table_iter_init(&each, wanted);
        for (void *name, *text; g_hash_table_iter_next(&each, &name, &text);) {
            BtfNamed named = find(scene, name);
            int label = BTF_NODE(named.panel, named.node)->first_label + MAX(named.cell, 0);
            assert_string_equal(BTF_LABEL(named.panel, label)->text, text);
            assert_true(BTF_LABEL(named.panel, label)->markup);
        }
    }
}

static const BtfNode *node_named(const BtfScene *scene, const char *name)
{
    BtfNamed named = find(scene, name);
    return BTF_NODE(named.panel, named.node);
}

TEST(only_the_relabelled_node_grows)
{
    g_autoptr(BtfScene) scene = scene_of(
        "walkthrough", PAPER_KEYS " --relabel H-5=fifth --relabel T-2-1=smallest --relabel H-2=");
    assert_true(node_named(scene, "H-5")->width > 20);
    assert_true(node_named(scene, "H-4")->width == 15.5F);
    assert_true(btf_cell_width(node_named(scene, "T-2")) > 30);
    assert_true(btf_cell_width(node_named(scene, "T-3")) == 13);
    assert_int_equal(node_named(scene, "H-2")->labels, 0);

    g_autoptr(BtfScene) frames =
        scene_of("historic", PAPER_KEYS " --frames --relabel H-x1=leftmost");
    assert_true(node_named(frames, "H-x1")->width > 30);
    assert_true(node_named(frames, "H-1")->width == 15.5F);
}

static double distance_to_box(BtfBox box, BtfPoint at)
{
    return hypot(at.x - CLAMP(at.x, box.left, box.right), at.y - CLAMP(at.y, box.top, box.bottom));
}

static double distance_to_node(BtfBox box, const BtfNode *node)
{
    if (node->kind != BTF_BOX)
        return distance_to_box(box, node->centre) - node->width / 2;
    BtfBox grown = {box.left - node->width / 2, box.top - node->height / 2,
                    box.right + node->width / 2, box.bottom + node->height / 2};
    return distance_to_box(grown, node->centre);
}

/* By samples, two to a point. */
static double distance_to_line(BtfBox box, const BtfPoint *points, int count)
{
    double least = HUGE_VAL;
    for (int i = 1; i < count; i++) {
        int steps = 1 + (int)(2 * btf_point_distance(points[i - 1], points[i]));
        for (int j = 0; j <= steps; j++) {
            BtfPoint at = btf_point_between(points[i - 1], points[i], (double)j / steps);
            least = fmin(least, distance_to_box(box, at));
        }
    }
    return least;
}

static BtfBox ink_of(const BtfScene *scene, const BtfPanel *panel, int text)
{
    return btf_text_ink(BTF_TEXT_AT(panel, text), &scene->theme, NULL);
}

static bool is_leader(const BtfShape *shape)
{
    return shape->kind == BTF_POLYLINE && shape->stroke == BTF_TEXT;
}

static void check_clear(const BtfScene *scene, const BtfPanel *panel, int text)
{
    const char *words = BTF_TEXT_AT(panel, text)->line.text;
    BtfBox box = ink_of(scene, panel, text);
    for (int v = 0; v < BTF_LEN(panel->nodes); v++)
        REQUIRE(distance_to_node(box, BTF_NODE(panel, v)) > CLEARANCE, words);
    for (int i = 0; i < BTF_LEN(panel->edges); i++) {
        Polyline line, head;
        polyline_of_edge(&line, panel, BTF_EDGE(panel, i));
        polyline_of_head(&head, &line, scene->theme.arrow_size);
        REQUIRE(distance_to_line(box, line.point, line.count) > CLEARANCE, words);
        if (BTF_EDGE(panel, i)->arrow)
            REQUIRE(distance_to_line(box, head.point, head.count) > CLEARANCE, words);
    }
    for (int i = 0; i < BTF_LEN(panel->shapes); i++) {
        const BtfShape *shape = BTF_SHAPE(panel, i);
        REQUIRE(distance_to_line(box, BTF_POINTS(panel, shape->first_point), shape->points) > 0.3,
                words);
    }
    for (int i = 0; i < BTF_LEN(panel->texts); i++) {
        BtfBox other = ink_of(scene, panel, i);
        bool meet = box.left < other.right && other.left < box.right && box.top < other.bottom &&
                    other.top < box.bottom;
        REQUIRE(i == text || !meet, words);
    }
}

static void check_leader(const BtfScene *scene, const BtfPanel *panel, const BtfShape *leader)
{
    REQUIRE(leader->width < scene->theme.line_width, "a leader");
    for (int v = 0; v < BTF_LEN(panel->nodes); v++) {
        for (int i = 0; i < BTF_NODE(panel, v)->labels; i++) {
            BtfText label = btf_label_text(panel, BTF_NODE(panel, v), i, &scene->theme);
            BtfBox box = btf_text_ink(&label, &scene->theme, NULL);
            REQUIRE(distance_to_line(box, BTF_POINTS(panel, leader->first_point), 2) > 0,
                    label.line.text);
        }
    }
}

static void check_callouts(const BtfScene *scene)
{
    const GPtrArray *panels = BTF_PAGE(scene, 0)->panels;
    for (int p = 0; p < BTF_LEN(panels); p++) {
        const BtfPanel *panel = panels->pdata[p];
        for (int i = 0; i < panel->callouts; i++)
            check_clear(scene, panel, panel->first_callout + i);
        for (int i = 0; i < BTF_LEN(panel->shapes); i++)
            if (is_leader(BTF_SHAPE(panel, i)))
                check_leader(scene, panel, BTF_SHAPE(panel, i));
    }
    check_rules(scene, command, 40);
}

static double distance_to_named(BtfBox box, const BtfNamed *named)
{
    if (named->edge != BTF_NONE) {
        Polyline line;
        polyline_of_edge(&line, named->panel, BTF_EDGE(named->panel, named->edge));
        return distance_to_line(box, line.point, line.count);
    }
    BtfNode node = *BTF_NODE(named->panel, named->node);
    if (named->cell != BTF_NONE) {
        node.centre = btf_node_cell(&node, named->cell);
        node.width /= (float)node.labels;
    }
    return distance_to_node(box, &node);
}

static bool has_leader(BtfBox box, const BtfNamed *named, double size)
{
    for (int i = 0; i < BTF_LEN(named->panel->shapes); i++) {
        const BtfShape *shape = BTF_SHAPE(named->panel, i);
        const BtfPoint *ends = BTF_POINTS(named->panel, shape->first_point);
        BtfBox tip = {ends[0].x, ends[0].y, ends[0].x, ends[0].y};
        if (is_leader(shape) && distance_to_named(tip, named) < 1.5 &&
            distance_to_box(box, ends[1]) < size / 2)
            return true;
    }
    return false;
}

/* A text of one line is close to what it is about and nearer to no other node, or has a leader.
   Returns whether it has. */
static bool check_belongs(const BtfScene *scene, const char *name, const char *words)
{
    BtfNamed named = find(scene, name);
    const BtfPanel *panel = named.panel;
    int text = panel->first_callout;
    while (btf_text_is_callout(panel, text) &&
           !g_str_equal(BTF_TEXT_AT(panel, text)->line.text, words))
        text++;
    REQUIRE(btf_text_is_callout(panel, text), words);
    BtfBox box = ink_of(scene, panel, text);
    double size = BTF_TEXT_AT(panel, text)->line.size, own = distance_to_named(box, &named);
    if (has_leader(box, &named, size))
        return true;
    REQUIRE(own < size, words);
    for (int v = 0; v < BTF_LEN(panel->nodes); v++)
        REQUIRE(v == named.node || distance_to_node(box, BTF_NODE(panel, v)) > own, words);
    return false;
}

TEST(notes_are_clear_of_all_ink)
{
    enum { NOTES = 7 };
    BtfRandom random = {2};
    int with_leader = 0, all = 0;
    for (int round = 0; round < rounds(66); round++) {
        g_autoptr(GString) options = options_for(round, &random);
        g_autoptr(BtfScene) plain = draw(round, options);
        const BtfPanel *panel = random_panel(plain, &random);
        g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
        for (int i = 0; i < NOTES; i++) {
            char *name = random_name(panel, &random, i % 2, true);
            g_ptr_array_add(names, name);
            if (i < NOTES - 1)
                g_string_append_printf(options, " --note %s=Note%d", name, i);
            else
                g_string_append_printf(
                    options, " --note '%s=a long note on $x_i^2$, which goes on for lines'", name);
        }
        g_string_append(options, round % 7 ? "" : " --names");
        g_autoptr(BtfScene) scene = draw(round, options);
        check_callouts(scene);
        for (int i = 0; i < NOTES - 1; i++, all++) {
            g_autofree char *words = g_strdup_printf("Note%d", i);
            with_leader += check_belongs(scene, names->pdata[i], words);
        }
    }
    assert_in_range(with_leader, 1, 2 * all / 3);
}

TEST(each_node_has_its_name_beside_it)
{
    BtfRandom random = {3};
    int with_leader = 0, all = 0;
    for (int round = 0; round < rounds(33); round++) {
        g_autoptr(GString) options = options_for(round, &random);
        g_string_append(options, " --names");
        g_autoptr(BtfScene) scene = draw(round, options);
        check_callouts(scene);
        check_dags(scene);
        const GPtrArray *panels = BTF_PAGE(scene, 0)->panels;
        for (int p = 0; p < BTF_LEN(panels); p++) {
            const BtfPanel *panel = panels->pdata[p];
            for (int v = 0; v < BTF_LEN(panel->nodes); v++, all++) {
                g_autoptr(GString) name = g_string_new(NULL);
                btf_append_node_name(name, panel, v);
                with_leader += check_belongs(scene, name->str, name->str);
            }
        }
    }
    assert_in_range(with_leader, 0, all / 25);
}

/* The second key of T-2 is hidden, but the root's is still the third that left a leaf. */
TEST(a_match_counts_the_keys_under_a_label)
{
    g_autoptr(BtfScene) scene = scene_of("walkthrough", PAPER_KEYS " --match --relabel T-2=both");
    g_autoptr(BtfScene) plain = scene_of("walkthrough", PAPER_KEYS " --match");
    BtfNamed root = find(scene, "T-1"), plain_root = find(plain, "T-1");
    assert_string_equal(btf_cell_style(root.panel, node_named(scene, "T-1"), 0)->mark,
                        btf_cell_style(plain_root.panel, node_named(plain, "T-1"), 0)->mark);
    assert_null(btf_cell_style(root.panel, node_named(scene, "T-2"), 0)->mark);
}

TEST(a_whole_annotates_its_parts)
{
    g_autoptr(BtfScene) scene =
        scene_of("combine", "--part 'historic 1,2,3' --part 'historic 1,2,3 --note H-1=own' "
                            "--relabel b-H-2=second --note a-H-3=given --names");
    assert_true(node_named(scene, "b-H-2")->width > 20);
    assert_true(node_named(scene, "a-H-2")->width == 15.5F);
    check_belongs(scene, "a-H-3", "given");
    check_belongs(scene, "b-H-1", "own");
    check_belongs(scene, "b-H-x1", "b-H-x1");
}

TEST(a_manifest_keeps_semicolons_in_texts)
{
    g_auto(GStrv) values = btf_split_texts("H-5=a, b; H-6 follows; key:\"x;y\"=c;; H-7=d; T-1-2=;");
    assert_text(g_strjoinv("|", values), "H-5=a, b; H-6 follows|key:\"x;y\"=c; H-7=d|T-1-2=|");
}

RUN_TESTS(CASE(relabelled_figures_keep_the_rules), CASE(only_the_relabelled_node_grows),
          CASE(notes_are_clear_of_all_ink), CASE(each_node_has_its_name_beside_it),
          CASE(a_match_counts_the_keys_under_a_label), CASE(a_whole_annotates_its_parts),
          CASE(a_manifest_keeps_semicolons_in_texts))

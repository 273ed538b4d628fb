/* G can be read: seeded properties of its rows and edges, and proof that each can fail. */
#include "../support/dag_rules.h"
#include "../support/support.h"
#include "../support/textbook.h"

enum { MOST_KEYS = 300 };

static const char *const THEMES[] = {"paper", "mono", "slides", "dark", "colourblind"};

static const char *const ORDERS[] = {
    "3", "4", "3", "4 --split upper", "3", "5", "6", "6 --split upper", "7", "8", "8 --split upper",
    "9", "21"};

/* Takes `options` over, and returns the number of faults. */
static int faults_of(const char *figure, char *options)
{
    int faults = 0;
    for (int layers = 0; layers < 2; layers++) {
        const char *rows = layers ? "layers" : "auto";
        g_autofree char *command = g_strdup_printf("%s %s --rows %s", figure, options, rows);
        g_autoptr(BtfScene) scene = scene_of(figure, "%s --rows %s", options, rows);
        faults += report_dag_faults(scene, command, layers);
    }
    g_free(options);
    return faults;
}

/* Small sizes are the most common, as in papers; every tenth is the largest. */
static int some_size(BtfRandom *random, int least, int most)
{
    if (btf_random_below(random, 10) == 0)
        return most;
    return least + btf_random_below(random, 1 + btf_random_below(random, most - least));
}

static char *some_look(BtfRandom *random)
{
    const char *order = ORDERS[btf_random_below(random, BTF_COUNT(ORDERS))];
    const char *theme = THEMES[btf_random_below(random, BTF_COUNT(THEMES))];
    const char *engine = btf_random_below(random, 3) ? "tidy" : "dot";
    return g_strdup_printf("--order %s --theme %s --layout %s", order, theme, engine);
}

static void check_random_keys(const char *figure, const char *options, int most_keys, int count)
{
    BtfRandom random = {g_str_hash(options)};
    int faults = 0;
    for (int seed = 1; seed <= rounds(count); seed++) {
        int n = some_size(&random, 1, most_keys);
        g_autofree char *look = some_look(&random);
        faults += faults_of(figure,
                            g_strdup_printf("--random %d --seed %d %s %s", n, seed, look, options));
    }
    assert_int_equal(faults, 0);
}

TEST(plain_g)
{
    check_random_keys("dag", "", MOST_KEYS, 150);
}

/* Here auto has a choice. */
TEST(small_g)
{
    int faults = 0;
    for (int seed = 1; seed <= rounds(150); seed++)
        faults += faults_of("dag", g_strdup_printf("--random %d --seed %d", 5 + seed % 24, seed));
    assert_int_equal(faults, 0);
}

/* A red edge once ran through a long stem in the first, and through its own ends in the second. */
TEST(g_with_large_vertices_close_together)
{
    assert_int_equal(faults_of("dag", g_strdup("--random 239 --seed 7 --order 9 --ranges")), 0);
    assert_int_equal(faults_of("dag", g_strdup("--random 146 --seed 84 --theme mono --ranges")), 0);
}

TEST(g_with_other_labels)
{
    check_random_keys("dag", "--labels dots", MOST_KEYS, 20);
    check_random_keys("dag", "--index 1", MOST_KEYS, 30);
    check_random_keys("dag", "--ranges", MOST_KEYS, 30);
}

TEST(g_as_a_timeline)
{
    check_random_keys("dag", "--timeline", MOST_KEYS, 30);
}

TEST(g_in_other_figures)
{
    check_random_keys("walkthrough", "", MOST_KEYS, 20);
    check_random_keys("labellings", "--limit 3 --max-seconds 0", MOST_KEYS, 20);
}

TEST(g_fitted_to_a_box)
{
    check_random_keys("dag", "--fit column", 60, 12);
    check_random_keys("dag", "--fit page", 100, 8);
    check_random_keys("walkthrough", "--fit column", 25, 8);
}

TEST(g_with_long_keys)
{
    BtfRandom random = {5};
    int faults = 0;
    for (int round = 0; round < rounds(20); round++) {
        int n = some_size(&random, 3, 120);
        GString *options = g_string_new("--labels keys --keys ");
        for (int i = 0; i < n; i++) {
            int number = btf_random_below(&random, 1000), letters = btf_random_below(&random, 10);
            g_string_append_printf(options, "%sk%d%.*s%d", i ? "," : "", number, letters,
                                   "-wide-word", i);
        }
        g_autofree char *look = some_look(&random);
        g_string_append_printf(options, " %s", look);
        faults += faults_of("dag", g_string_free(options, FALSE));
    }
    assert_int_equal(faults, 0);
}

typedef enum { RISING, FALLING, INWARDS, OUTWARDS, RUNS, PATTERNS } Pattern;

static int key_at(Pattern pattern, int n, int i)
{
    switch (pattern) {
    case RISING:
        return i;
    case FALLING:
        return n - 1 - i;
    case INWARDS:
        return i % 2 ? n - 1 - i / 2 : i / 2;
    case OUTWARDS:
        return i % 2 ? n + i : n - i;
    default:
        return i % 5 * n + i / 5;
    }
}

TEST(g_of_lopsided_keys)
{
    static const int sizes[] = {1, 2, 3, 7, 12, 40, MOST_KEYS};
    BtfRandom random = {7};
    int faults = 0, keys[MOST_KEYS];
    for (Pattern pattern = RISING; pattern < PATTERNS; pattern++) {
        for (int size = 0; size < BTF_COUNT(sizes); size++) {
            for (int i = 0; i < sizes[size]; i++)
                keys[i] = key_at(pattern, sizes[size], i);
            g_autofree char *list = list_text(keys, sizes[size]), *look = some_look(&random);
            faults += faults_of("dag", g_strdup(list));
            faults += faults_of("dag", g_strdup_printf("%s %s", list, look));
        }
    }
    assert_int_equal(faults, 0);
}

static BtfPanel *first_panel(const BtfScene *scene)
{
    return BTF_PAGE(scene, 0)->panels->pdata[0];
}

TEST(the_papers_figure_keeps_its_rows)
{
    static const char *const figures[] = {"dag", "walkthrough", "labellings"};
    for (int i = 0; i < BTF_COUNT(figures); i++) {
        for (int theme = 0; theme < BTF_COUNT(THEMES); theme++) {
            g_autofree char *usual = g_strconcat(PAPER_KEYS " --theme ", THEMES[theme], NULL);
            g_autofree char *depth = g_strconcat(usual, " --rows depth", NULL);
            g_autoptr(GString) drawn = file_of(figures[i], "json", usual);
            g_autoptr(GString) expected = file_of(figures[i], "json", depth);
            assert_string_equal(drawn->str, expected->str);
        }
    }
    g_autoptr(BtfScene) scene = scene_of("dag", PAPER_KEYS);
    assert_true(has_rows_of_depth(first_panel(scene)));
}

static void assert_broken(const BtfScene *scene, DagRule rule)
{
    DagFaults faults = dag_faults(scene, first_panel(scene));
    if (!*faults.of[rule])
        fail_msg("rule %d notices nothing", rule);
}

TEST(rows_of_depth_break_the_rules)
{
    static const DagRule broken[] = {EDGES_DESCEND, RED_DOES_NOT_CLIMB, RED_AVOIDS_RED,
                                     RED_CROSSES_STEEPLY, CROSSINGS_HAVE_GAPS};
    g_autoptr(BtfScene) scene = scene_of("dag", "--random 80 --rows depth");
    assert_true(has_rows_of_depth(first_panel(scene)));
    for (int i = 0; i < BTF_COUNT(broken); i++)
        assert_broken(scene, broken[i]);
}

static BtfEdge *first_broken_edge(const BtfPanel *panel)
{
    for (int i = 0; i < BTF_LEN(panel->edges); i++)
        if (BTF_EDGE(panel, i)->gaps > 0)
            return BTF_EDGE(panel, i);
    g_error("no edge has a gap");
}

/* A small change that breaks the rule, in a G of order 3. */
static void spoil(BtfPanel *panel, const BtfTheme *theme, DagRule rule)
{
    BtfNode *root = BTF_NODE(panel, 0);
    BtfEdge *fork = BTF_EDGE(panel, 2), *black = first_broken_edge(panel);
    BtfPoint *root_edge = BTF_POINTS(panel, BTF_EDGE(panel, 0)->first_point);
    BtfPoint *line = BTF_POINTS(panel, black->first_point), *gap = line + 2;
    const BtfEdge *red = BTF_EDGE(panel, panel->edges->len - 1);
    BtfPoint *red_start = BTF_POINTS(panel, red->first_point);
    switch (rule) {
    case CROSSINGS_HAVE_GAPS:
        black->gaps--;
        break;
    case GAPS_HAVE_CROSSINGS:
        gap[1] = btf_point_between(gap[0], gap[1], 0.01);
        break;
    case GAPS_ARE_IN_ORDER:
        gap[1] = line[1];
        break;
    case RED_AVOIDS_VERTICES:
        root->centre = *red_start;
        break;
    case HEADS_ARE_APART:
        red_start[red->points - 1] = line[1];
        break;
    case EDGES_AVOID_HEADS:
        *red_start = btf_point_along(line[1], btf_point_towards(line[1], line[0]), 2);
        break;
    case LEFT_STAYS_LEFT:
        fork->side = 'R';
        break;
    case STEMS_ARE_VERTICAL:
        root->centre.x += 0.1;
        break;
    case BLACK_AVOIDS_BLACK:
        root_edge[1] = btf_point_between(line[0], line[1], 0.5);
        break;
    case BLACK_AVOIDS_VERTICES:
        root->centre = btf_point_between(line[0], line[1], 0.5);
        break;
    case VERTICES_ARE_APART:
        root->centre.y = BTF_NODE(panel, 1)->centre.y - root->height;
        break;
    case SMALL_IS_NOT_EXTERNAL:
        root->style = btf_panel_style(panel, btf_node_style(theme, BTF_VERTEX, BTF_UNMARKED));
        break;
    default:
        fail();
    }
}

TEST(small_changes_break_the_other_rules)
{
    static const DagRule rules[] = {
        CROSSINGS_HAVE_GAPS, GAPS_HAVE_CROSSINGS,   GAPS_ARE_IN_ORDER,  RED_AVOIDS_VERTICES,
        HEADS_ARE_APART,     EDGES_AVOID_HEADS,     LEFT_STAYS_LEFT,    STEMS_ARE_VERTICAL,
        BLACK_AVOIDS_BLACK,  BLACK_AVOIDS_VERTICES, VERTICES_ARE_APART, SMALL_IS_NOT_EXTERNAL};
    for (int i = 0; i < BTF_COUNT(rules); i++) {
        g_autoptr(BtfScene) scene = scene_of("dag", "--random 40 --rows layers");
        DagFaults before = dag_faults(scene, first_panel(scene));
        assert_string_equal(before.of[rules[i]], "");
        spoil(first_panel(scene), &scene->theme, rules[i]);
        assert_broken(scene, rules[i]);
    }
}

RUN_TESTS(CASE(plain_g), CASE(small_g), CASE(g_with_other_labels), CASE(g_as_a_timeline),
          CASE(g_with_large_vertices_close_together), CASE(g_in_other_figures),
          CASE(g_fitted_to_a_box), CASE(g_with_long_keys), CASE(g_of_lopsided_keys),
          CASE(the_papers_figure_keeps_its_rows), CASE(rows_of_depth_break_the_rules),
          CASE(small_changes_break_the_other_rules))

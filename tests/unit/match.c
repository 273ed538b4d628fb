/* What --match and key: pair up, against the textbook's B-tree; and that the numbers can be read.
 */
#include "../support/support.h"
#include "../support/textbook.h"

#include "core/random.h"
#include "render/names.h"

static const BtfPanel *panel_of(const BtfScene *scene, int page, const char *name)
{
    const GPtrArray *panels = BTF_PAGE(scene, page)->panels;
    for (int i = 0; i < BTF_LEN(panels); i++)
        if (g_str_equal(((const BtfPanel *)panels->pdata[i])->name, name))
            return panels->pdata[i];
    fail_msg("there is no panel %s", name);
    return NULL;
}

static const BtfStyle *style_of_vertex(const BtfPanel *panel, bool external, int number)
{
    g_autofree char *name = g_strdup_printf("%s-%s%d", panel->name, external ? "x" : "", number);
    BtfNamed named;
    assert_true(btf_panel_find(panel, name, &named));
    return BTF_STYLE(panel, BTF_NODE(panel, named.node)->style);
}

/* By what is written in the cells. */
static const BtfStyle *style_of_key(const BtfPanel *panel, int key)
{
    g_autofree char *text = g_strdup_printf("%d", key + 1);
    for (int v = 0; v < BTF_LEN(panel->nodes); v++) {
        const BtfNode *node = BTF_NODE(panel, v);
        for (int i = 0; i < node->labels; i++)
            if (g_str_equal(BTF_LABEL(panel, node->first_label + i)->text, text))
                return btf_cell_style(panel, node, i);
    }
    fail_msg("there is no key %s", text);
    return NULL;
}

static void assert_pair(const BtfStyle *a, const BtfStyle *b, const char *kind, int number)
{
    g_autofree char *mark = g_strdup_printf("%s-%d", kind, number);
    assert_string_equal(a->mark, mark);
    assert_string_equal(b->mark, mark);
    assert_int_equal(a->fill, b->fill);
}

/* In the order of the keys, each that was pushed up ends one leaf and starts the next. */
static void assert_proposition(const BtfPanel *t, const BtfPanel *h, BtfOrder order,
                               const int *keys, int step, int n)
{
    Textbook truth;
    textbook_insert(&truth, order, keys, step);
    for (int key = 0, leaf = 1; key < n; key++) {
        int split = BTF_NONE;
        bool is_there = false;
        for (int j = 0; j < truth.splits; j++)
            split = truth.pushed[j] == key ? j : split;
        for (int i = 0; i < step; i++)
            is_there = is_there || keys[i] == key;
        if (split != BTF_NONE)
            assert_pair(style_of_key(t, key),
                        style_of_vertex(h, false, truth.split_step[split] + 1), "key", leaf++);
        else if (is_there)
            assert_pair(style_of_key(t, key), style_of_vertex(h, true, leaf), "leaf", leaf);
    }
}

static char *input_of(BtfOrder order, const int *keys, int n)
{
    g_autofree char *list = list_text(keys, n);
    return g_strdup_printf("%s --order %d --split %s --layout tidy", list, order.order,
                           order.kept[BTF_LEFT] > order.kept[BTF_RIGHT] ? "upper" : "lower");
}

TEST(pairs_are_those_of_the_textbook)
{
    BtfRandom random = {13};
    for (int round = 0; round < rounds(28); round++) {
        BtfOrder order = small_orders[round % BTF_COUNT(small_orders)];
        int n = 2 + round * 7 % 45, step = n - round % 2 * n / 3;
        g_autofree int *keys = btf_random_permutation(&random, n);
        g_autofree char *input = input_of(order, keys, n);
        g_autoptr(BtfScene) whole = scene_of("walkthrough", "%s --match", input);
        assert_proposition(panel_of(whole, 0, "T"), panel_of(whole, 0, "H"), order, keys, n, n);

        g_autoptr(BtfScene) steps =
            scene_of("bijection", "%s --match --labels keys --steps 1..%d", input, step);
        g_autofree char *last = g_strdup_printf("T%d", step);
        assert_proposition(panel_of(steps, 0, last), panel_of(steps, 0, "H"), order, keys, step, n);
        assert_null(style_of_key(panel_of(steps, 0, "T1"), keys[0])->mark);

        g_autoptr(BtfScene) frames =
            scene_of("bijection", "%s --match --labels keys --frames", input);
        for (int i = 1; i <= n; i++) {
            g_autofree char *name = g_strdup_printf("T%d", i);
            assert_proposition(panel_of(frames, i - 1, name), panel_of(frames, i - 1, "H"), order,
                               keys, i, n);
        }
    }
}

static int count_marked(const BtfPanel *panel, const BtfNode **marked)
{
    int count = 0;
    for (int v = 0; v < BTF_LEN(panel->nodes); v++) {
        if (BTF_STYLE(panel, BTF_NODE(panel, v)->style)->mark) {
            *marked = BTF_NODE(panel, v);
            count++;
        }
    }
    return count;
}

/* A half has the keys on one side of the first that went up, and splits as a tree of its own. */
static void assert_marked_in_half(const BtfScene *scene, BtfOrder order, const int *keys, int n,
                                  int pivot, int key)
{
    int own[TEXTBOOK_KEYS], count = 0;
    for (int i = 0; i < n; i++)
        if (key < pivot ? keys[i] < pivot : keys[i] > pivot)
            own[count++] = keys[i];
    Textbook truth;
    textbook_insert(&truth, order, own, count);
    const BtfNode *marked = NULL;
    assert_int_equal(count_marked(panel_of(scene, 0, key < pivot ? "Hminus" : "Hplus"), &marked),
                     1);
    g_assert(marked);
    for (int j = 0; j < truth.splits; j++)
        assert_int_equal(truth.pushed[j] == key, marked->number == truth.split_step[j] + 1);
}

TEST(a_key_marks_the_branching_that_pushed_it_up)
{
    BtfRandom random = {14};
    for (int round = 0; round < rounds(21); round++) {
        BtfOrder order = small_orders[round % BTF_COUNT(small_orders)];
        int n = 20 + round % 15;
        g_autofree int *keys = btf_random_permutation(&random, n);
        g_autofree char *input = input_of(order, keys, n);
        Textbook truth;
        textbook_insert(&truth, order, keys, n);
        int split = round % truth.splits, key = truth.pushed[split], rank = 1;
        for (int j = 0; j < truth.splits; j++)
            rank += truth.pushed[j] < key;
        g_autoptr(BtfScene) scene = scene_of("walkthrough", "%s --mark key:%d", input, key + 1);
        assert_string_equal(style_of_key(panel_of(scene, 0, "T"), key)->mark, "user-1");
        const BtfNode *marked = NULL;
        assert_int_equal(count_marked(panel_of(scene, 0, "H"), &marked), 1);
        g_assert(marked);
        assert_int_equal(marked->number, truth.split_step[split] + 1);
        for (const char *name = "SG"; *name; name++) {
            const BtfPanel *panel = panel_of(scene, 0, (char[]){*name, '\0'});
            assert_int_equal(count_marked(panel, &marked), 1);
            assert_int_equal(strtol(BTF_LABEL(panel, marked->first_label)->text, NULL, 10), rank);
        }
        if (split > 0)
            assert_marked_in_half(scene, order, keys, n, truth.pushed[0], key);
    }
}

static double distance_to_box(BtfPoint point, BtfBox box)
{
    return hypot(point.x - CLAMP(point.x, box.left, box.right),
                 point.y - CLAMP(point.y, box.top, box.bottom));
}

static bool overlap(BtfBox a, BtfBox b)
{
    return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

static double gap_to_node(const BtfNode *node, BtfBox ink)
{
    if (node->kind != BTF_BOX)
        return distance_to_box(node->centre, ink) - node->width / 2;
    BtfBox reach = BTF_EMPTY_BOX;
    btf_box_include(&reach, node->centre, (node->width + ink.right - ink.left) / 2,
                    (node->height + ink.bottom - ink.top) / 2);
    return distance_to_box((BtfPoint){(ink.left + ink.right) / 2, (ink.top + ink.bottom) / 2},
                           reach);
}

/* Whether the nearest node, or the cell of it that is nearest, has the mark of this number. */
static bool is_beside_its_own(const BtfPanel *panel, const BtfText *text, BtfBox ink)
{
    const BtfNode *nearest = BTF_NODE(panel, 0);
    for (int v = 1; v < BTF_LEN(panel->nodes); v++)
        if (gap_to_node(BTF_NODE(panel, v), ink) < gap_to_node(nearest, ink))
            nearest = BTF_NODE(panel, v);
    const BtfStyle *style = BTF_STYLE(panel, nearest->style);
    bool is_key = *text->line.text == '$';
    if (is_key && nearest->kind == BTF_BOX) {
        double across = (ink.left + ink.right) / 2 - btf_node_box(nearest, BTF_NONE).left;
        int cell = (int)floor(across / btf_cell_width(nearest));
        style = btf_cell_style(panel, nearest, CLAMP(cell, 0, nearest->labels - 1));
    }
    g_autofree char *mark = g_strdup_printf("%s-%ld", is_key ? "key" : "leaf",
                                            strtol(text->line.text + is_key, NULL, 10));
    return g_strcmp0(style->mark, mark) == 0;
}

/* The last text is the caption. */
static void assert_numbers_legible(const BtfScene *scene, const BtfPanel *panel)
{
    enum { SAMPLES = 100 };
    int strays = 0;
    assert_true(panel->texts->len > 1);
    for (int i = 0; i + 1 < BTF_LEN(panel->texts); i++) {
        const BtfText *text = BTF_TEXT_AT(panel, i);
        BtfBox ink = btf_text_ink(text, &scene->theme, NULL);
        assert_true(text->line.size >= 7);
        for (int j = i + 1; j < BTF_LEN(panel->texts); j++)
            assert_false(overlap(ink, btf_text_ink(BTF_TEXT_AT(panel, j), &scene->theme, NULL)));
        for (int v = 0; v < BTF_LEN(panel->nodes); v++)
            assert_true(gap_to_node(BTF_NODE(panel, v), ink) > scene->theme.branching_width);
        for (int e = 0; e < BTF_LEN(panel->edges); e++) {
            const BtfPoint *ends = BTF_POINTS(panel, BTF_EDGE(panel, e)->first_point);
            for (int j = 0; j <= SAMPLES; j++)
                assert_true(
                    distance_to_box(btf_point_between(ends[0], ends[1], (double)j / SAMPLES), ink) >
                    scene->theme.line_width);
        }
        strays += !is_beside_its_own(panel, text, ink);
    }
    int leaders = BTF_LEN(panel->shapes);
    assert_true(strays <= leaders);
}

TEST(numbers_are_clear_of_ink_and_beside_their_own)
{
    static const char *const looks[] = {"", "--fit column", "--theme slides",
                                        "--fit 5cm --highlight"};
    for (int round = 0; round < rounds(12); round++) {
        g_autoptr(BtfScene) scene = scene_of(
            "bijection", "--random 45 --steps 45 --seed %d --order %d --match --layout tidy %s",
            round, 3 + round % 3, looks[round % BTF_COUNT(looks)]);
        assert_numbers_legible(scene, panel_of(scene, 0, "T45"));
        assert_numbers_legible(scene, panel_of(scene, 0, "H"));
    }
}

RUN_TESTS(CASE(pairs_are_those_of_the_textbook), CASE(a_key_marks_the_branching_that_pushed_it_up),
          CASE(numbers_are_clear_of_ink_and_beside_their_own))

/* Chosen panels, dropped captions and combined figures, on the geometry of their scenes. */
#include "../support/rules.h"
#include "../support/support.h"

#include "base/format.h"

#define CM (72 / 2.54)
#define EPSILON 1e-6

static const BtfPanel *panel_at(const BtfScene *scene, int place)
{
    return BTF_PAGE(scene, 0)->panels->pdata[place];
}

static const BtfPanel *panel_named(const BtfScene *scene, const char *name)
{
    for (int i = 0; i < BTF_LEN(BTF_PAGE(scene, 0)->panels); i++)
        if (g_str_equal(panel_at(scene, i)->name, name))
            return panel_at(scene, i);
    fail_msg("there is no panel %s", name);
    return NULL;
}

static char *names_of(const BtfScene *scene)
{
    GString *names = g_string_new(NULL);
    for (int i = 0; i < BTF_LEN(BTF_PAGE(scene, 0)->panels); i++)
        btf_printf(names, "%s%s", i ? " " : "", panel_at(scene, i)->name);
    return g_string_free(names, FALSE);
}

static BtfBox ink_of(const BtfPanel *panel)
{
    BtfBox ink = BTF_EMPTY_BOX;
    btf_box_join(&ink, panel->ink, panel->origin);
    return ink;
}

static double root_of(const BtfScene *scene, const char *name)
{
    const BtfPanel *panel = panel_named(scene, name);
    return panel->origin.y + BTF_NODE(panel, 0)->centre.y;
}

static void check_within(const BtfScene *scene, BtfPoint box, const char *options)
{
    const BtfPage *page = BTF_PAGE(scene, 0);
    if (scene->scale * page->width > box.x || scene->scale * page->height > box.y)
        fail_msg("%s passes its box", options);
}

TEST(panels_are_chosen_and_read_in_order)
{
    static const char *const rows[][3] = {
        {"walkthrough", "--panels G,T", "G T"},
        {"walkthrough", "--panels 'Hplus, h, S, T'", "Hplus H S T"},
        {"bijection", "--panels T7,T3,H", "T7 T3 H"},
        {"bijection", "--panels H,T --steps 7..9", "H T7 T8 T9"},
        {"bijection", "--panels T3,H,T9", "T3 H T9"},
        {"bijection", "--panels H", "H"},
        {"bijection", "--panels T9", "T9"},
        {"bijection", "--frames --panels H,T", "H T1"},
        {"bijection", "--frames --panels H", "H"},
        {"history", "--panels T9,T1", "T9 T1"},
        {"labellings", "--panels G3,G1", "G3 G1"},
        {"histories", "--panels H2", "H2"},
    };
    for (int i = 0; i < 2 * BTF_COUNT(rows); i++) {
        const char *const *row = rows[i / 2];
        g_autoptr(BtfScene) scene =
            scene_of(row[0], PAPER_KEYS " %s %s", row[1], i % 2 ? "--fit 5x12cm" : "");
        assert_text(names_of(scene), row[2]);
        for (int j = 1; j < BTF_LEN(BTF_PAGE(scene, 0)->panels); j++) {
            BtfBox before = ink_of(panel_at(scene, j - 1)), after = ink_of(panel_at(scene, j));
            assert_true(before.right < after.left || before.bottom < after.top);
        }
        if (i % 2)
            check_within(scene, (BtfPoint){5 * CM, 12 * CM}, row[1]);
        if (!strstr(row[1], "frames"))
            check_rules(scene, row[1], 9);
    }
}

TEST(chosen_panels_show_what_their_names_say)
{
    g_autoptr(BtfScene) parts = scene_of("walkthrough", PAPER_KEYS " --panels H,T");
    assert_string_equal(panel_named(parts, "H")->caption, "(a) $H$");
    assert_string_equal(panel_named(parts, "T")->caption, "(b) $T$");
    g_autoptr(BtfScene) steps = scene_of("history", "--random 3000 --panels T40,T7");
    assert_int_equal(panel_named(steps, "T40")->labels->len, 40);
    assert_string_equal(panel_named(steps, "T7")->caption, "$T_{7}$");
    g_autoptr(BtfScene) sheet = scene_of("labellings", PAPER_KEYS " --panels G3");
    assert_string_equal(panel_named(sheet, "G3")->caption, "3 of 3");
}

TEST(captions_go_with_their_room)
{
    static const char *const figures[] = {"walkthrough", "history", "labellings", "histories"};
    for (int i = 0; i < BTF_COUNT(figures); i++) {
        g_autoptr(BtfScene) with = scene_of(figures[i], PAPER_KEYS " --columns 2");
        g_autoptr(BtfScene) without = scene_of(figures[i], PAPER_KEYS " --columns 2 --no-captions");
        assert_true(BTF_PAGE(without, 0)->height < BTF_PAGE(with, 0)->height - 20);
        for (int j = 0; j < BTF_LEN(BTF_PAGE(without, 0)->panels); j++)
            assert_int_equal(panel_at(without, j)->texts->len, 0);
        check_rules(without, figures[i], 9);
    }
    g_autoptr(BtfScene) rough =
        scene_of("walkthrough", PAPER_KEYS " --no-captions --detail silhouette --caption mine");
    assert_string_equal(panel_named(rough, "H")->caption, "silhouette, 9 keys");
    assert_string_equal(panel_named(rough, "caption")->caption, "mine");
}

TEST(parts_have_letters_roots_in_line_and_signs_between)
{
    g_autoptr(BtfScene) scene = scene_of(
        "combine", "--part 'btree 1,2,3 --caption one --theme slides' --part 'historic 1,2,3,4' "
                   "--part 'walkthrough 1,2,3 --panels T,H' --between '$\\to$'");
    assert_text(names_of(scene), "a-T b-sign b-H c-sign c-caption c-T c-H");
    assert_string_equal(panel_named(scene, "a-T")->caption, "(a) one");
    assert_string_equal(panel_named(scene, "c-caption")->caption, "(c)");
    assert_string_equal(panel_named(scene, "c-H")->caption, "(ii) $H$");
    assert_true(fabs(root_of(scene, "a-T") - root_of(scene, "b-H")) < EPSILON);
    assert_true(fabs(root_of(scene, "a-T") - root_of(scene, "c-T")) < EPSILON);

    const BtfPanel *tree = panel_named(scene, "a-T");
    BtfBox sign = ink_of(panel_named(scene, "b-sign"));
    assert_true(ink_of(tree).right < sign.left);
    assert_true(sign.right < ink_of(panel_named(scene, "b-H")).left);
    assert_true(sign.top > root_of(scene, "a-T"));
    assert_true(sign.bottom < tree->origin.y + BTF_NODE(tree, 1)->centre.y);

    g_autoptr(BtfScene) alone = scene_of("btree", "1,2,3");
    assert_true(BTF_NODE(tree, 0)->height == BTF_NODE(panel_at(alone, 0), 0)->height);
    check_rules(scene, "combine", 4);
}

TEST(the_wholes_options_apply_to_all_parts)
{
    g_autoptr(BtfScene) scene =
        scene_of("combine", "--part 'history 1,2 --caption mine' --part \"combine --part 'btree 1' "
                            "--part 'btree 2'\" --no-captions --columns 1");
    assert_text(names_of(scene), "a-caption a-T1 a-T2 b-i-T b-ii-T");
    assert_string_equal(panel_at(scene, 0)->caption, "mine");
    for (int i = 1; i < 5; i++)
        assert_string_equal(panel_at(scene, i)->caption, "");
    assert_true(ink_of(panel_at(scene, 0)).bottom < ink_of(panel_named(scene, "b-i-T")).top);
}

TEST(parts_never_pass_the_box_or_meet)
{
    static const char *const parts[] = {
        "btree --random 14 --caption \"a caption that is longer than its tree is wide\"",
        "dag --random 12",
        "bijection --random 7",
        "plot leaves -n 12",
        "walkthrough --random 8",
        "historic --random 50 --detail silhouette",
        "combine --part \"btree 1,2,3\" --part \"bst --random 9\"",
    };
    static const BtfPoint boxes[] = {{8.5, 22}, {14, 7}, {14, 20}, {4, 4}};
    BtfRandom random = {13};
    for (int round = 0; round < rounds(12); round++) {
        BtfPoint box = boxes[round % BTF_COUNT(boxes)];
        g_autoptr(GString) options = g_string_new(round % 5 ? "" : "--columns 2 ");
        g_string_append_printf(options, "--layout tidy --caption all --fit %gx%gcm", box.x, box.y);
        for (int i = 0; i < 2 + round % 3; i++)
            btf_printf(options, " --part '%s'", parts[btf_random_next(&random) % BTF_COUNT(parts)]);
        g_autoptr(BtfScene) scene = scene_of("combine", "%s", options->str);
        check_within(scene, (BtfPoint){box.x * CM, box.y * CM}, options->str);
        check_rules(scene, options->str, 50);
    }
}

TEST(parts_take_further_rows_before_they_shrink)
{
    g_autoptr(BtfScene) scene =
        scene_of("combine",
                 "--part 'btree --random 10' --part 'btree --random 11' --fit column --between =");
    g_autoptr(BtfScene) plain = scene_of("btree", "1");
    assert_true(scene->scale == 1 && scene->theme.font_size == plain->theme.font_size);
    assert_true(ink_of(panel_named(scene, "a-T")).bottom < ink_of(panel_named(scene, "b-T")).top);
    check_within(scene, (BtfPoint){8.5 * CM, 22 * CM}, "two rows");
}

TEST(a_row_has_its_signs_and_captions_in_line)
{
    const char *parts = "--part 'btree 1,2,3' --part 'btree 1,2,3,4,5,6,7' --part 'historic "
                        "1,2,3,4,5,6,7' --between =";
    g_autoptr(BtfScene) row = scene_of("combine", "%s", parts);
    assert_true(fabs(panel_named(row, "b-sign")->origin.y - panel_named(row, "c-sign")->origin.y) <
                EPSILON);
    assert_true(
        fabs(ink_of(panel_named(row, "a-T")).bottom - ink_of(panel_named(row, "c-H")).bottom) < 1);

    g_autoptr(BtfScene) wrapped = scene_of("combine", "%s --columns 2", parts);
    BtfBox first = ink_of(panel_named(wrapped, "a-T")),
           second = ink_of(panel_named(wrapped, "b-T"));
    BtfBox last = ink_of(panel_named(wrapped, "c-H")),
           sign = ink_of(panel_named(wrapped, "c-sign"));
    assert_true(sign.left > second.right && sign.bottom < second.bottom);
    assert_true(fabs(last.left + last.right - first.left - second.right) < 2);
}

RUN_TESTS(CASE(a_row_has_its_signs_and_captions_in_line), CASE(panels_are_chosen_and_read_in_order),
          CASE(chosen_panels_show_what_their_names_say), CASE(captions_go_with_their_room),
          CASE(parts_have_letters_roots_in_line_and_signs_between),
          CASE(the_wholes_options_apply_to_all_parts), CASE(parts_never_pass_the_box_or_meet),
          CASE(parts_take_further_rows_before_they_shrink))

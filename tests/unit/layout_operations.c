/* Every panel of an explained history keeps the rules of layout, whatever state its tree is in. */
#include "../support/rules.h"
#include "../support/support.h"

enum { KEYS = 24, OPERATIONS = 40 };

/* Mostly insertions at first and deletions later, so that the tree grows and shrinks. */
static char *mixed_operations(BtfRandom *random, bool long_keys)
{
    GString *text = g_string_new(NULL);
    bool is_there[KEYS] = {false};
    for (int count = 0; count < OPERATIONS;) {
        int key = btf_random_below(random, KEYS);
        bool is_growing = count < OPERATIONS / 2;
        if (is_there[key] == is_growing && btf_random_below(random, 12) > 0)
            continue;
        const char *verb = is_there[key] ? "delete" : "insert";
        if (btf_random_below(random, 10) == 0)
            verb = "find";
        else
            is_there[key] = !is_there[key];
        g_string_append_printf(text, "%s%s %.*s%d", count++ ? "; " : "", verb,
                               long_keys ? 1 + key % 6 : 0, "Wjmiqy", key);
    }
    return g_string_free(text, FALSE);
}

/* The unusual nodes that were met. */
typedef struct {
    int overfull, empty, with_one_child;
} Census;

static void check_cells(const BtfPanel *panel, int order, bool slots, Census *census)
{
    for (int v = 0; v < BTF_LEN(panel->nodes); v++) {
        const BtfNode *node = BTF_NODE(panel, v);
        int keys = 0;
        while (keys < node->labels && BTF_LABEL(panel, node->first_label + keys)->key != BTF_NONE)
            keys++;
        for (int i = keys; i < node->labels; i++)
            assert_true(btf_cell_is_blank(panel, node, i));
        assert_in_range(keys, 0, order);
        assert_int_equal(node->has_pointers, slots);
        assert_int_equal(node->labels, MAX(keys, slots ? order - 1 : 1));
        census->overfull += keys == order;
        census->empty += keys == 0;
        census->with_one_child += keys == 0 && !btf_node_is_leaf(panel, v);
    }
}

static void check_variant(const char *variant, bool slots)
{
    static const char *const looks[] = {"", "--theme slides", "--labels dots", "--frames",
                                        "--layout dot"};
    bool is_top_down = g_str_equal(variant, "top-down"), is_bplus = g_str_equal(variant, "bplus");
    BtfRandom random = {slots ? 5 : 6};
    Census census = {0};
    for (int round = 0; round < rounds(10); round++) {
        int order = is_top_down ? 4 + round % 2 * 2 : 3 + round % 4;
        g_autofree char *operations = mixed_operations(&random, round % 3 == 2);
        g_autofree char *options =
            g_strdup_printf("--explain --variant %s --order %d %s %s --then '%s'", variant, order,
                            slots ? "--slots" : "", looks[round % BTF_COUNT(looks)], operations);
        g_autoptr(BtfScene) scene = scene_of("history", "%s", options);
        check_rules(scene, options, KEYS);
        for (int page = 0; page < BTF_LEN(scene->pages); page++) {
            const GPtrArray *panels = BTF_PAGE(scene, page)->panels;
            for (int i = 0; i < BTF_LEN(panels); i++) {
                const BtfPanel *panel = panels->pdata[i];
                if (panel->nodes->len > 0)
                    assert_int_equal(panel->key_places == BTF_KEYS_IN_LEAVES, is_bplus);
                check_cells(panel, order, slots, &census);
            }
        }
    }
    assert_true(census.empty > 0 && census.with_one_child > 0);
    assert_int_equal(census.overfull > 0, !is_top_down);
}

static const char *const VARIANTS[] = {"bottom-up", "top-down", "bplus"};

TEST(explained_operations)
{
    for (int i = 0; i < BTF_COUNT(VARIANTS); i++)
        check_variant(VARIANTS[i], false);
}

TEST(explained_operations_with_slots)
{
    for (int i = 0; i < BTF_COUNT(VARIANTS); i++)
        check_variant(VARIANTS[i], true);
}

TEST(other_figures_with_chains_and_slots)
{
    static const char *const figures[][2] = {
        {"btree", "--variant bplus --trim 1 --slots"},
        {"btree", "--variant bplus --detail silhouette --slots"},
        {"btree", "--variant bplus --set box-gap=1 --set arrow-size=9"},
        {"btree", "--slots --labels ranks --trim 1"},
        {"btree", "--slots --order 101"},
        {"bijection", "--slots --highlight"},
        {"walkthrough", "--slots --order 4"},
    };
    for (int i = 0; i < BTF_COUNT(figures); i++) {
        g_autoptr(BtfScene) scene = scene_of(figures[i][0], "--random %d %s", KEYS, figures[i][1]);
        check_rules(scene, figures[i][1], KEYS);
    }
}

RUN_TESTS(CASE(explained_operations), CASE(explained_operations_with_slots),
          CASE(other_figures_with_chains_and_slots))

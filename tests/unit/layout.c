/* Every figure keeps the rules of layout. */
#include "../support/rules.h"
#include "../support/support.h"
#include "../support/textbook.h"

static void check(const char *figure, int keys, char *options)
{
    char command[1024];
    g_snprintf(command, sizeof command, "%s %s", figure, options);
    g_autoptr(BtfScene) scene = scene_of(figure, "%s", options);
    if (strstr(options, "--layout tidy"))
        assert_string_equal(scene->engine, "tidy");
    if (strstr(options, "--layout dot"))
        assert_string_equal(scene->engine, "dot");
    check_rules(scene, command, keys);
    g_free(options);
}

static const char *const ENGINES[] = {"dot", "tidy"};

TEST(every_figure_on_random_keys)
{
    static const char *const figures[][2] = {
        {"btree", ""},
        {"history", "--highlight"},
        {"historic", ""},
        {"historic", "--no-externals"},
        {"historic", "--reduced"},
        {"bijection", "--caption 'A caption'"},
        {"bst", ""},
        {"dag", "--ranges"},
        {"dag", "--timeline"},
        {"dag", "--rows depth"},
        {"dag", "--rows layers"},
        {"walkthrough", ""},
        {"labellings", "--limit 3 --with-history"},
        {"probabilities", ""},
        {"unfold", ""},
        {"histories", "--limit 5 --max-seconds 0"},
    };
    static const char *const themes[] = {"paper", "paper", "slides"};
    BtfRandom random = {3};
    for (int round = 0; round < rounds(260); round++) {
        int order = round % 3 ? 3 + btf_random_below(&random, 5) : 3,
            n = order + btf_random_below(&random, 41 - order);
        const char *const *figure = figures[round % BTF_COUNT(figures)];
        check(figure[0], n,
              g_strdup_printf("--random %d --seed %d --order %d --layout %s --theme %s %s", n,
                              round, order, ENGINES[round % 2],
                              themes[btf_random_below(&random, 3)], figure[1]));
    }
}

TEST(red_edges_keep_clear)
{
    for (int round = 0; round < rounds(120); round++)
        check("dag", 40,
              g_strdup_printf("--random %d --seed %d --order %d --layout %s --rows depth",
                              40 - round % 3 * 4, round, round % 5 ? 3 : 4, ENGINES[round % 2]));
}

static char *lopsided_keys(int n, int kind)
{
    g_autofree int *keys = BTF_NEW(int, n);
    for (int i = 0; i < n; i++)
        keys[i] = kind == 0   ? i
                  : kind == 1 ? n - 1 - i
                  : kind == 2 ? (i % 2 ? n - 1 - i / 2 : i / 2)
                              : (i % 2 ? n + i : n - i);
    return list_text(keys, n);
}

TEST(lopsided_and_tiny_trees)
{
    static const int sizes[] = {1, 2, 3, 40, 130};
    for (int kind = 0; kind < 4; kind++) {
        for (int i = 0; i < BTF_COUNT(sizes); i++) {
            g_autofree char *keys = lopsided_keys(sizes[i], kind);
            for (int engine = 0; engine < 2; engine++)
                check("walkthrough", sizes[i],
                      g_strdup_printf("%s --layout %s", keys, ENGINES[engine]));
        }
    }
}

TEST(long_keys_fit)
{
    check("walkthrough", 9,
          g_strdup("'a key with many, many words' b 日本語 Ångström jy Привет W i 'Q Q'"));
    check("dag", 9, g_strdup("--labels keys alpha beta gamma delta epsilon zeta eta theta iota"));
    check("btree", 200, g_strdup("--random 200 --order 40"));
}

/* A recursion on the depth would overflow the stack here. */
TEST(large_trees)
{
    static const char *const figures[] = {"btree", "historic", "dag"};
    for (int i = 0; i < BTF_COUNT(figures); i++) {
        check(figures[i], 300, g_strdup("--random 300 --layout tidy"));
        check(figures[i], 20000, g_strdup("--random 20000"));
        g_autofree char *keys = lopsided_keys(150000, i);
        check(figures[i], 150000, g_strconcat("--keys ", keys, NULL));
    }
}

RUN_TESTS(CASE(every_figure_on_random_keys), CASE(red_edges_keep_clear),
          CASE(lopsided_and_tiny_trees), CASE(long_keys_fit), CASE(large_trees))

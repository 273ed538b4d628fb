#include "../support/support.h"
#include "../support/textbook.h"

#include "base/progress.h"
#include "core/history.h"
#include "core/insertion.h"
#include "count/bound.h"
#include "count/family.h"
#include "count/labellings.h"
#include "count/primes.h"
#include "text/historic_text.h"

static char *order_options(BtfOrder order)
{
    return g_strdup_printf("--order %d --split %s", order.order,
                           order.kept[0] > order.kept[1] ? "upper" : "lower");
}

static GHashTable *tally_lines(char *text)
{
    GHashTable *tally = tally_new();
    char *rest = text;
    for (char *line; (line = strsep(&rest, "\n"));)
        tally_add(tally, g_strdup(line));
    g_free(text);
    return tally;
}

TEST(published_counts)
{
    assert_text(
        report_of("list", "labellings", PAPER_KEYS),
        "1(2(3(_,4(5(6(9),7(8))))))\n1(2(3(_,4(5(7(9),6(8))))))\n1(2(3(_,4(5(8(9),6(7))))))");
    static const struct {
        int order, n;
        const char *count;
    } cases[] = {{3, 20, "219815"},
                 {3, 40, "8400116302731685600"},
                 {4, 30, "203598260080"},
                 {5, 40, "806629909817049750"}};
    for (int i = 0; i < BTF_COUNT(cases); i++) {
        int keys[40];
        for (int k = 1; k <= cases[i].n; k++)
            keys[k - 1] = 17 * k % (cases[i].n + 1) - 1;
        g_autofree char *list = list_text(keys, cases[i].n);
        assert_text(report_of("count", "labellings", "--order %d %s", cases[i].order, list),
                    cases[i].count);
    }
}

/* Sets of strings, by a string. */
static void group(GHashTable *groups, const char *key, const char *member)
{
    if (!g_hash_table_contains(groups, key))
        g_hash_table_insert(groups, g_strdup(key), tally_new());
    tally_add(g_hash_table_lookup(groups, key), g_strdup(member));
}

/* Each key of `groups` is an input, whose list must be its set, once each. Frees `groups`. */
static void check_groups(GHashTable *groups, const char *what, const char *options)
{
    GHashTableIter inputs, members;
    g_hash_table_iter_init(&inputs, groups);
    for (void *input, *set; g_hash_table_iter_next(&inputs, &input, &set);) {
        g_autofree char *size = g_strdup_printf("%u", g_hash_table_size(set));
        assert_text(report_of("count", what, "%s %s", options, (char *)input), size);
        g_autoptr(GHashTable) listed =
            tally_lines(report_of("list", what, "%s %s", options, (char *)input));
        assert_int_equal(g_hash_table_size(listed), g_hash_table_size(set));
        g_hash_table_iter_init(&members, set);
        for (void *member; g_hash_table_iter_next(&members, &member, NULL);)
            assert_int_equal(tally_of(listed, member), 1);
        g_autoptr(GHashTable) sampled =
            tally_lines(report_of("sample", what, "%s %s --limit 20", options, (char *)input));
        g_hash_table_iter_init(&members, sampled);
        for (void *member; g_hash_table_iter_next(&members, &member, NULL);)
            assert_true(g_hash_table_contains(set, member));
    }
    g_hash_table_unref(groups);
}

static void check_size(BtfOrder order, int n)
{
    enum { OF_HISTORY, OF_TREE, HISTORIES, LABELLINGS, KINDS };
    static const char *const what[] = {"permutations", "permutations", "histories", "labellings"};
    GHashTable *groups[KINDS];
    for (int kind = 0; kind < KINDS; kind++)
        groups[kind] = g_hash_table_new_full(g_str_hash, g_str_equal, g_free,
                                             (GDestroyNotify)g_hash_table_unref);
    int permutation[] = {0, 1, 2, 3, 4, 5, 6, 7};
    g_autofree char *all = g_strdup_printf("-n %d", n), *options = order_options(order);
    do {
        Textbook truth;
        textbook_insert(&truth, order, permutation, n);
        int pi1[8] = {0};
        for (int i = 0; i < truth.splits; i++)
            for (int j = 0; j < truth.splits; j++)
                pi1[i] += truth.pushed[j] < truth.pushed[i];
        g_autoptr(BtfHistoric) historic = btf_history_to_historic(order, truth.entered, n);
        g_autofree char *keys = list_text(permutation, n), *h = historic_text(historic),
                        *ranks = list_text(pi1, truth.splits);
        g_autofree char *history = g_strconcat("--historic ", h, NULL),
                        *tree = g_strconcat("--tree ", truth.tree, NULL);
        g_autofree char *of_tree = g_strconcat(tree, " --of tree", NULL),
                        *dag = g_strconcat(tree, " --pi1=", ranks, NULL);
        group(groups[OF_HISTORY], history, keys);
        group(groups[OF_TREE], of_tree, keys);
        group(groups[HISTORIES], tree, h);
        group(groups[HISTORIES], all, h);
        group(groups[LABELLINGS], dag, h);
    } while (next_permutation(permutation, n));
    for (int kind = 0; kind < KINDS; kind++)
        check_groups(groups[kind], what[kind], options);
}

TEST(against_all_permutations_up_to_eight)
{
    for (int i = 0; i < BTF_COUNT(small_orders); i++)
        for (int n = 1; n <= 8; n++)
            check_size(small_orders[i], n);
}

static BtfDag *random_dag(BtfRandom *random, int n)
{
    g_autofree int *permutation = btf_random_permutation(random, n);
    g_autoptr(BtfHistoric) historic =
        btf_insert_historic(small_orders[btf_random_below(random, 7)], permutation, n);
    g_autoptr(BtfOutcome) outcome = btf_history_outcome(historic);
    return btf_dag_new(outcome->tree, outcome->pi1);
}

/* The plain count, a layer of down-sets at a time. Also finds the labels that each vertex takes. */
static void count_down_sets(mpz_t count, const BtfDag *dag, BtfLabelRange *range)
{
    int n = dag->black->n;
    guint needs[32] = {0};
    for (int v = 1; v < n; v++)
        needs[v] = 1U << dag->black->vertex[v].parent;
    for (int j = 1; j < dag->n1; j++)
        needs[dag->path[j]] |= 1U << dag->path[j - 1];
    g_autoptr(GHashTable) layer = g_hash_table_new(NULL, NULL);
    g_hash_table_insert(layer, NULL, GSIZE_TO_POINTER(1));
    for (int label = 1; label <= n; label++) {
        GHashTable *next = g_hash_table_new(NULL, NULL);
        GHashTableIter iterator;
        g_hash_table_iter_init(&iterator, layer);
        for (void *key, *ways; g_hash_table_iter_next(&iterator, &key, &ways);) {
            for (guint v = 0, set = GPOINTER_TO_UINT(key); v < (guint)n; v++) {
                if (set >> v & 1 || needs[v] & ~set)
                    continue;
                void *larger = GUINT_TO_POINTER(set | 1U << v);
                g_hash_table_insert(
                    next, larger,
                    GSIZE_TO_POINTER(GPOINTER_TO_SIZE(g_hash_table_lookup(next, larger)) +
                                     GPOINTER_TO_SIZE(ways)));
                range[v] = (BtfLabelRange){range[v].least ? range[v].least : label, label};
            }
        }
        g_hash_table_unref(layer);
        layer = next;
    }
    mpz_set_ui(count,
               GPOINTER_TO_SIZE(g_hash_table_lookup(layer, GUINT_TO_POINTER((1U << n) - 1))));
}

TEST(against_down_sets_up_to_thirty)
{
    BtfRandom random = {2};
    BTF_MPZ(count);
    BTF_MPZ(expected);
    for (int round = 0; round < rounds(300); round++) {
        int n = 1 + round % 30;
        g_autoptr(BtfDag) dag = random_dag(&random, n);
        BtfLabelRange range[32] = {{0, 0}};
        count_down_sets(expected, dag, range);
        assert_true(btf_labellings_count(count, dag, BTF_DEFAULT_BUDGET, NULL));
        assert_int_equal(mpz_cmp(count, expected), 0);
        g_autofree BtfLabelRange *found = btf_dag_ranges(dag);
        assert_memory_equal(found, range, (size_t)n * sizeof *range);
    }
}

/* The digits are those of release 1.0, which took one state at a time. */
TEST(counts_of_many_chunks)
{
    assert_text(report_of("count", "labellings", "--random 120 --seed 4"),
                "3266260064925597361257439263387813007446288377749972312708160811983260"
                "94462976");
    assert_text(report_of("count", "labellings", "--random 120 --seed 4 --order 4"),
                "2062269844426942704982194358296302713587969213296585798242057863071350"
                "19972268288");
    assert_text(report_of("count", "labellings", "--random 150 --seed 4 --order 7"),
                "1436354271415895465632616244021755849318512661114765572502010175439945"
                "8181328912486493991806311570213535684216704000");
}

TEST(portable_loops_and_threads_give_the_same_digits)
{
    BtfRandom random = {5};
    BTF_MPZ(alone);
    BTF_MPZ(shared);
    for (int round = 0; round < rounds(20); round++) {
        g_autoptr(BtfDag) dag = random_dag(&random, 90 + round % 20);
        g_autoptr(BtfLabelling) empty = btf_labelling_new(dag);
        g_autoptr(BtfPlan) plan = btf_plan_new(empty);
        btf_plan_count(alone, plan, (BtfBudget){.gib = 1, .threads = 1},
                       btf_residue_loops_portable());
        btf_plan_count(shared, plan, (BtfBudget){.gib = 1, .threads = 3}, btf_residue_loops_best());
        assert_int_equal(mpz_cmp(alone, shared), 0);
    }
}

static BtfProgress first_progress;

static void add_and_watch(BtfResidue *sum, const BtfResidue *term, size_t count, BtfResidue prime)
{
    if (first_progress.total == 0)
        first_progress = btf_progress_read();
    btf_residue_loops_portable()->add(sum, term, count, prime);
}

/* One prime of a large count takes seconds. */
TEST(progress_shows_before_the_first_prime_is_done)
{
    BtfRandom random = {5};
    BTF_MPZ(count);
    g_autoptr(BtfDag) dag = random_dag(&random, 90);
    g_autoptr(BtfLabelling) empty = btf_labelling_new(dag);
    g_autoptr(BtfPlan) plan = btf_plan_new(empty);
    BtfResidueLoops loops = *btf_residue_loops_portable();
    loops.add = add_and_watch;
    btf_plan_count(count, plan, (BtfBudget){.gib = 1, .threads = 1}, &loops);
    assert_int_equal(first_progress.done, 0);
    assert_true(first_progress.total > 1);
    assert_int_equal(btf_progress_read().done, first_progress.total);
}

/* With too few primes, a count would be any number below their product, and so mostly too large. */
TEST(the_bound_is_above_the_count_and_near_it)
{
    BtfRandom random = {6};
    BTF_MPZ(count);
    for (int round = 0; round < rounds(120); round++) {
        int keys = 1 + round % 120;
        g_autoptr(BtfDag) dag = random_dag(&random, keys);
        g_autoptr(BtfLabelling) labelling = btf_labelling_new(dag);
        btf_labelling_complete(labelling);
        while (labelling->placed > (round % 3 ? 0 : keys / 3))
            btf_labelling_undo(labelling);
        g_autoptr(BtfPlan) plan = btf_plan_new(labelling);
        btf_plan_count(count, plan, BTF_DEFAULT_BUDGET, btf_residue_loops_best());
        double slack = btf_plan_bound_bits(plan) - btf_mpz_log(count) / G_LN2;
        assert_true(slack > 1.99 && slack < 30);
    }
}

TEST(an_early_index_needs_no_count_of_the_whole)
{
    const char *input = "--random 400";
    g_autofree char *two = report_of("list", "labellings", "%s --index 20000 --limit 2", input);
    assert_text(report_of("list", "labellings", "%s --index 20001 --limit 1", input),
                strchr(two, '\n') + 1);
}

/* The rest of G that has to be counted for it takes about a second. */
TEST(a_late_index_is_refused_at_its_whole_cost)
{
    g_autofree char *zeros = g_strnfill(100, '0');
    g_autofree char *refusal =
        report_of("list", "labellings", "--random 150 --index 1%s --max-seconds 0", zeros);
    assert_contains(refusal, "finding this labelling is predicted");
    double seconds = g_ascii_strtod(strstr(refusal, "states, ") + strlen("states, "), NULL);
    assert_true(seconds > 0.5 && seconds < 4);
}

/* These keys have 219815 labellings, so indices fall on both sides of the length of a walk. */
#define TWENTY "17,13,9,5,1,18,14,10,6,2,19,15,11,7,3,20,16,12,8,4"

TEST(index_is_the_line_of_the_list)
{
    g_autofree char *list = report_of("list", "labellings", TWENTY);
    char *rest = list;
    g_autofree char *previous = g_strdup("");
    int line = 0;
    for (char *text; (text = strsep(&rest, "\n"));) {
        line++;
        if (line % 3001 > 1 && line != 219815)
            continue;
        assert_text(report_of("list", "labellings", TWENTY " --index %d", line), text);
        g_autoptr(BtfOptions) options = options_of("--historic %s", text);
        g_autoptr(BtfSubject) subject =
            btf_subject_read(options, BTF_NEEDS_HISTORY, 20, NULL, NULL);
        g_autoptr(BtfLabelling) labelling =
            btf_labelling_of(btf_subject_dag(subject), subject->historic);
        BTF_MPZ(index);
        assert_true(btf_labellings_index(index, labelling, BTF_DEFAULT_BUDGET, NULL));
        assert_int_equal(mpz_get_si(index), line);

        g_autofree int *leaves = btf_history_from_historic(subject->historic);
        char word[21] = {0};
        for (int step = 0; step < 20; step++)
            word[step] = (char)('a' + leaves[step]);
        assert_true(strcmp(previous, word) < 0);
        g_free(previous);
        previous = g_strdup(word);
    }
    assert_int_equal(line, 219815);
    assert_text(report_of("list", "labellings", TWENTY " --index 219816"),
                "error: --index is past the last labelling: G has 219815");
}

/* Pearson's statistic must lie within five deviations of its mean. */
TEST(samples_are_uniform)
{
    enum { EACH = 40 };
    static const char *const cases[][2] = {
        {"labellings", "--random 13 --seed 4"},
        {"labellings", "--random 14 --seed 2 --order 4"},
        {"labellings", "--random 13 --seed 3 -m 2"},
        {"labellings", "--leaves 1,1,1,1,2,1,3,1,2,3,4"},
        {"permutations", PAPER_KEYS},
        {"permutations", "--of tree 3,1,4,7,5,2,6"},
        {"histories", PAPER_KEYS},
        {"histories", "-n 9"},
        {"histories", "-n 10 --order 4"},
    };
    for (int i = 0; i < BTF_COUNT(cases); i++) {
        g_autoptr(GHashTable) all = tally_lines(report_of("list", cases[i][0], "%s", cases[i][1]));
        int size = (int)g_hash_table_size(all), total = 0;
        assert_in_range(size, 20, 5000);
        g_autoptr(GHashTable) seen = tally_lines(
            report_of("sample", cases[i][0], "%s --limit %d", cases[i][1], EACH * size));
        double statistic = 0;
        GHashTableIter iterator;
        g_hash_table_iter_init(&iterator, all);
        for (void *line; g_hash_table_iter_next(&iterator, &line, NULL);) {
            statistic += pow(tally_of(seen, line) - EACH, 2) / EACH;
            total += tally_of(seen, line);
        }
        assert_int_equal(total, EACH * size);
        assert_true(fabs(statistic - (size - 1)) < 5 * sqrt(2.0 * (size - 1)));
    }
}

TEST(large_samples_belong_to_their_graph)
{
    g_autofree char *count = report_of("count", "labellings", "--random 100");
    g_autofree char *sample = report_of("sample", "labellings", "--random 100");
    assert_text(report_of("count", "labellings", "--historic %s", sample), count);
    assert_text(report_of("sample", "labellings", "--random 100"), sample);
}

TEST(a_large_count_is_refused)
{
    static const char *const cases[][2] = {
        {"labellings", "--random 400"}, {"histories", "--random 90"}, {"histories", "-n 100000"}};
    for (int i = 0; i < BTF_COUNT(cases); i++) {
        g_autofree char *message = report_of("count", cases[i][0], "%s", cases[i][1]);
        assert_contains(message, "is predicted to need");
        assert_contains(message, "--max-seconds");
    }
}

/* Two threads would take 35 s, with 1.9 GiB each. */
TEST(a_refusal_says_what_keeps_it_to_one_thread)
{
    g_autofree char *tight = report_of("count", "labellings", "--random 220 --max-memory 3");
    assert_contains(tight, "on one thread, as --max-memory has no room");
    g_autofree char *alone = report_of("count", "labellings", "--random 220 --jobs 1");
    assert_contains(alone, "on one thread, as -j");
    g_autofree char *both = report_of("count", "labellings", "--random 220 --max-seconds 20");
    assert_contains(both, "past the limit of 20 s");
    assert_null(strstr(both, "thread"));
}

RUN_TESTS(CASE(progress_shows_before_the_first_prime_is_done),
          CASE(a_refusal_says_what_keeps_it_to_one_thread), CASE(published_counts),
          CASE(against_all_permutations_up_to_eight), CASE(against_down_sets_up_to_thirty),
          CASE(counts_of_many_chunks), CASE(portable_loops_and_threads_give_the_same_digits),
          CASE(the_bound_is_above_the_count_and_near_it),
          CASE(an_early_index_needs_no_count_of_the_whole),
          CASE(a_late_index_is_refused_at_its_whole_cost), CASE(index_is_the_line_of_the_list),
          CASE(samples_are_uniform), CASE(large_samples_belong_to_their_graph),
          CASE(a_large_count_is_refused))

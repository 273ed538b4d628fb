#include "../support/support.h"
#include "../support/textbook.h"

#include "core/history.h"
#include "core/insertion.h"
#include "core/reach.h"
#include "count/family.h"
#include "count/histories.h"
#include "text/btree_text.h"
#include "text/historic_text.h"

static char *tree_text(const BtfBtree *tree)
{
    GString *text = g_string_new(NULL);
    btf_append_btree(text, tree, NULL, NULL);
    return g_string_free(text, FALSE);
}

static void assert_ints(const int *actual, const int *expected, int count)
{
    for (int i = 0; i < count; i++)
        assert_int_equal(actual[i], expected[i]);
}

TEST(the_papers_example)
{
    assert_text(
        report_of("info", NULL, PAPER_KEYS " --json --of tree"),
        "{\"format\": 1,\n \"order\": 3,\n \"n\": 9,\n"
        " \"insertion\": [\"6\",\"1\",\"2\",\"4\",\"7\",\"5\",\"9\",\"8\",\"3\"],\n"
        " \"tree\": [[[\"1\"],\"2\",[\"3\"],\"4\",[\"5\"]],\"6\",[[\"7\"],\"8\",[\"9\"]]],\n"
        " \"leaf_sizes\": [1,1,1,1,1],\n \"historic\": \"1(2(3(_,4(5(6(9),7(8))))))\",\n"
        " \"branchings\": [3,5,8,9],\n \"pi1\": [1,3,4,2],\n \"pi_iota\": [2,6,8,4],\n"
        " \"permutations\": \"1296\",\n \"tree_histories\": \"40\",\n"
        " \"tree_permutations\": \"51840\",\n \"probability\": \"1/7\"}");
    g_autoptr(BtfHistoric) historic =
        btf_historic_read("1(2(3(_,4(5(6(9),7(8))))))", small_orders[0], 9, NULL);
    g_autoptr(BtfHistoric) minus = btf_historic_half(historic, BTF_LEFT),
                           plus = btf_historic_half(historic, BTF_RIGHT);
    assert_text(historic_text(minus), "1");
    assert_text(historic_text(plus), "1(2(3(4(7),5(6))))");
}

TEST(every_form_of_input_agrees)
{
    static const char *const forms[] = {
        "6 1 2 4 7 5 9 8 3", "--tree [[[1],2,[3],4,[5]],6,[[7],8,[9]]] --pi1 1,3,4,2",
        "--tree [[[*],*,[*],*,[*]],*,[[*],*,[*]]] --pi1 1,3,4,2",
        "--historic 1(2(3(_,4(5(6(9),7(8))))))", "--leaves 1,1,1,2,2,2,3,3,2"};
    g_autofree char *expected = without_insertion(report_of("info", NULL, PAPER_KEYS));
    for (int i = 0; i < BTF_COUNT(forms); i++)
        assert_text(without_insertion(report_of("info", NULL, "%s", forms[i])), expected);
}

/* From the tests of emirpasic/gods and matthewcpp/cutil, and Sedgewick and Wayne's exercise 3.3.1.
 */
TEST(published_trees)
{
    static const char *const cases[][2] = {
        {"1 2 3 4 5 6 7", " [[[1],2,[3]],4,[[5],6,[7]]]\n"},
        {"E A S Y Q U T I O N", " [[[A],E,[I,N],O,[Q]],S,[[T],U,[Y]]]\n"},
        {"--order 5 1 12 8 2 25", " [[1,2],8,[12,25]]\n"},
        {"--order 4 0 2 1 3 4 5", " [[0],1,[2],3,[4,5]]\n"},
        {"--order 4 --split upper A D F B", " [[A,B],D,[F]]\n"},
    };
    for (int i = 0; i < BTF_COUNT(cases); i++) {
        g_autofree char *info = report_of("info", NULL, "%s", cases[i][0]);
        assert_contains(info, cases[i][1]);
    }
}

/* SplitMix64's published first outputs for the seed 1234567. Seeds in users' recipes rely on them.
 */
TEST(random_stream_is_fixed)
{
    BtfRandom random = {1234567};
    assert_true(btf_random_next(&random) == 6457827717110365317U);
    assert_true(btf_random_next(&random) == 3203168211198807973U);
    random = (BtfRandom){1};
    g_autofree int *permutation = btf_random_permutation(&random, 9);
    assert_text(list_text(permutation, 9), "1,2,5,4,8,3,7,9,6");
}

/* Proposition 2: external vertices, from left to right, are the leaves with their sizes. */
static void list_externals(const BtfHistoric *historic, int v, int *sizes, int *count)
{
    for (BtfSide side = BTF_LEFT; side <= (BtfSide)btf_historic_is_branching(historic, v); side++) {
        if (historic->vertex[v].child[side] == BTF_NONE)
            sizes[(*count)++] = btf_historic_slot_keys(historic, (BtfSlot){v, side});
        else
            list_externals(historic, historic->vertex[v].child[side], sizes, count);
    }
}

/* Returns the historic tree as text. */
static char *check_permutation(BtfOrder order, const int *permutation, int n)
{
    Textbook truth;
    textbook_insert(&truth, order, permutation, n);
    g_autoptr(BtfHistoric) historic = btf_insert_historic(order, permutation, n);
    g_autoptr(BtfBtree) inserted = btf_insert(order, permutation, n, n);
    assert_text(tree_text(inserted), truth.tree);

    char *text = historic_text(historic);
    g_autofree int *entered = btf_history_from_historic(historic);
    g_autoptr(BtfHistoric) back = btf_history_to_historic(order, truth.entered, n);
    assert_ints(entered, truth.entered, n);
    assert_text(historic_text(back), text);

    int sizes[TEXTBOOK_KEYS], leaves = 0, splits;
    list_externals(historic, 0, sizes, &leaves);
    assert_int_equal(leaves, truth.leaf_count);
    assert_ints(sizes, truth.leaf_size, leaves);
    g_autofree int *branchings = btf_historic_branchings(historic, &splits);
    assert_int_equal(splits, truth.splits);
    assert_ints(branchings, truth.split_step, splits);

    g_autoptr(BtfOutcome) outcome = btf_history_outcome(historic);
    assert_text(tree_text(outcome->tree), truth.tree);
    assert_ints(outcome->pi_iota, truth.pushed, splits);

    /* Lemma 7: H is a topological labelling of the G that T and π⁽¹⁾ alone give. */
    assert_true(btf_dag_check(outcome->tree, outcome->pi1, NULL));
    g_autoptr(BtfDag) dag = btf_dag_new(outcome->tree, outcome->pi1);
    g_autofree int *vertex = btf_historic_preorder(historic);
    g_autoptr(BtfHistoric) induced = btf_historic_relabel(dag->black, vertex, n);
    assert_text(historic_text(induced), text);
    for (int j = 0; j < splits; j++)
        assert_int_equal(dag->path[j], vertex[branchings[j]]);
    return text;
}

TEST(all_permutations_up_to_eight)
{
    for (const BtfOrder *order = small_orders; order < small_orders + BTF_COUNT(small_orders);
         order++) {
        for (int n = 1, factorial = 1; n <= 8; factorial *= ++n) {
            int permutation[] = {0, 1, 2, 3, 4, 5, 6, 7}, total = 0;
            g_autoptr(GHashTable) seen = tally_new();
            do {
                tally_add(seen, check_permutation(*order, permutation, n));
                total++;
            } while (next_permutation(permutation, n));
            assert_int_equal(total, factorial);

            GHashTableIter iterator;
            g_hash_table_iter_init(&iterator, seen);
            BTF_MPZ(count);
            for (void *text, *times; g_hash_table_iter_next(&iterator, &text, &times);) {
                g_autoptr(BtfHistoric) historic = btf_historic_read(text, *order, n, NULL);
                btf_history_permutations(count, historic);
                assert_int_equal(mpz_get_si(count), GPOINTER_TO_INT(times));
            }
        }
    }
}

TEST(random_permutations)
{
    BtfRandom random = {1};
    for (int round = 0; round < rounds(1500); round++) {
        int n = 1 + btf_random_below(&random, 190);
        BtfOrder order = btf_order(3 + btf_random_below(&random, 12), round % 2);
        g_autofree int *permutation = btf_random_permutation(&random, n);
        g_free(check_permutation(order, permutation, n));
    }
}

TEST(the_highest_order)
{
    g_autofree char *info = report_of("info", NULL, "--order 1001 --random 1001");
    assert_contains(info, ",500],501,[502,");
    assert_contains(info, " 500,500\n");
}

static bool tally_pi1(const int *pi1, void *tally)
{
    tally_add(tally, list_text(pi1, 4));
    return true;
}

/* Of the 24 orders of its four inner keys, the paper's tree takes 12. */
TEST(a_wrong_pi1_is_refused)
{
    g_autoptr(BtfBtree) tree =
        btf_insert(small_orders[0], (int[]){5, 0, 1, 3, 6, 4, 8, 7, 2}, 9, 9);
    g_autoptr(GHashTable) listed = tally_new();
    btf_reach_each_pi1(tree, tally_pi1, listed);
    assert_int_equal(g_hash_table_size(listed), 12);
    int pi1[] = {0, 1, 2, 3};
    do {
        g_autofree char *text = list_text(pi1, 4);
        assert_int_equal(btf_dag_check(tree, pi1, NULL), tally_of(listed, text));
    } while (next_permutation(pi1, 4));
}

/* Every array of levels that is a B-tree is reachable just if some history ends in it. */
TEST(unreachable_trees)
{
    enum { N = 11, LEVELS = 3 };
    for (int i = 0; i < 6; i++) {
        BtfOrder order = small_orders[i];
        g_autoptr(GHashTable) reached = tally_new();
        int leaves[N] = {0}, valid = 0;
        do {
            g_autoptr(BtfHistoric) historic = btf_history_to_historic(order, leaves, N);
            g_autoptr(BtfOutcome) outcome = btf_history_outcome(historic);
            tally_add(reached, tree_text(outcome->tree));
        } while (btf_history_next(order, leaves, N));
        g_autoptr(BtfBtree) candidate = btf_btree_new(order, N);
        for (int code = 0; code < 19683; code++) {
            for (int key = 1, rest = code; key < N - 1; key++, rest /= LEVELS)
                candidate->level[key] = (uint8_t)(rest % LEVELS);
            g_autofree char *text = tree_text(candidate);
            g_autoptr(BtfKeys) keys = NULL;
            g_autoptr(BtfBtree) tree =
                btf_btree_read(text, order, &(BtfKeyRules){.most = N}, &keys, NULL, NULL);
            if (tree && btf_btree_equal(tree, candidate)) {
                valid++;
                assert_int_equal(btf_reach_check(tree, NULL), tally_of(reached, text) > 0);
            }
        }
        assert_true(btf_order_is_odd(order) ? valid == (int)g_hash_table_size(reached)
                                            : valid > (int)g_hash_table_size(reached));
    }
    assert_text(report_of("count", "histories", "--order 4 --tree [[1,2],3,[4]]"), "0");
}

RUN_TESTS(CASE(the_papers_example), CASE(every_form_of_input_agrees), CASE(published_trees),
          CASE(random_stream_is_fixed), CASE(all_permutations_up_to_eight),
          CASE(random_permutations), CASE(the_highest_order), CASE(a_wrong_pi1_is_refused),
          CASE(unreachable_trees))

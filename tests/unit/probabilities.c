/* The probabilities of labels, against the full list of labellings. */
#include "../support/support.h"

#include "count/labellings.h"
#include "count/probabilities.h"

static BtfSubject *subject_of(const char *line)
{
    g_autoptr(BtfOptions) options = options_of("%s", line);
    BtfSubject *subject = btf_subject_read(options, BTF_NEEDS_PI1, 1000, NULL, NULL);
    assert_non_null(subject);
    return subject;
}

static void assert_as_listed(const BtfDag *dag)
{
    int n = dag->black->n;
    g_autofree int *listed = BTF_NEW(int, n *n);
    g_autoptr(BtfLabelling) labelling = btf_labelling_new(dag);
    btf_labelling_complete(labelling);
    int total = 0;
    do {
        total++;
        for (int label = 0; label < n; label++)
            listed[labelling->sequence[label] * n + label]++;
    } while (btf_labelling_next(labelling));

    g_autoptr(BtfProbabilities) exact = btf_probabilities_exact(dag, BTF_DEFAULT_BUDGET, NULL);
    assert_int_equal(mpz_get_ui(exact->total), total);
    for (int i = 0; i < n * n; i++)
        assert_int_equal(mpz_get_ui(btf_probabilities_ways(exact, i / n, i % n)), listed[i]);
}

TEST(exact_shares_are_those_of_the_full_list)
{
    for (int seed = 0; seed < rounds(300); seed++) {
        g_autofree char *line =
            g_strdup_printf("--random %d --seed %d --order %d --split %s", 1 + seed % 20, seed,
                            3 + seed % 7 % 5, seed % 3 ? "lower" : "upper");
        g_autoptr(BtfSubject) subject = subject_of(line);
        assert_as_listed(btf_subject_dag(subject));
    }
}

/* Too many to list: rows and columns must each add up to the count, which is found in another way,
   and a share is 0 just outside the vertex's range of labels. */
TEST(sixty_keys_are_exact_and_add_up)
{
    for (int seed = 1; seed <= rounds(3); seed++) {
        g_autofree char *line = g_strdup_printf("--random 60 --seed %d", seed);
        g_autoptr(BtfSubject) subject = subject_of(line);
        const BtfDag *dag = btf_subject_dag(subject);
        g_autoptr(BtfProbabilities) found =
            btf_probabilities_new(dag, (BtfProbabilityMethod){.budget = BTF_DEFAULT_BUDGET}, NULL);
        assert_int_equal(found->samples, 0);
        g_autofree BtfLabelRange *range = btf_dag_ranges(dag);
        BTF_MPZ(count);
        assert_true(btf_labellings_count(count, dag, BTF_DEFAULT_BUDGET, NULL));
        for (int i = 0; i < 60; i++) {
            BTF_MPZ(row);
            BTF_MPZ(column);
            for (int j = 0; j < 60; j++) {
                mpz_add(row, row, btf_probabilities_ways(found, i, j));
                mpz_add(column, column, btf_probabilities_ways(found, j, i));
                bool in_range = range[i].least <= j + 1 && j + 1 <= range[i].greatest;
                assert_int_equal(mpz_sgn(btf_probabilities_ways(found, i, j)), in_range);
            }
            assert_true(mpz_cmp(row, count) == 0 && mpz_cmp(column, count) == 0);
        }
    }
}

/* Five standard deviations of 4,000 samples are at most 0.04. */
TEST(sampled_shares_are_near_the_exact_ones)
{
    g_autoptr(BtfSubject) subject = subject_of("--random 36");
    const BtfDag *dag = btf_subject_dag(subject);
    g_autoptr(BtfProbabilities) exact = btf_probabilities_exact(dag, BTF_DEFAULT_BUDGET, NULL);
    BtfProbabilityMethod method = {.samples = 4000, .random = {1}, .budget = BTF_DEFAULT_BUDGET};
    g_autoptr(BtfProbabilities) sampled = btf_probabilities_new(dag, method, NULL);
    assert_int_equal(sampled->samples, 4000);
    for (int i = 0; i < 36 * 36; i++)
        assert_true(fabs(btf_probabilities_share(exact, i / 36, i % 36) -
                         btf_probabilities_share(sampled, i / 36, i % 36)) < 0.04);
}

RUN_TESTS(CASE(exact_shares_are_those_of_the_full_list), CASE(sixty_keys_are_exact_and_add_up),
          CASE(sampled_shares_are_near_the_exact_ones))

#include "../support/support.h"
#include "../support/textbook.h"

#include "core/history.h"
#include "count/growth.h"
#include "count/histories.h"
#include "count/leaves.h"

/* Orders 3, 5 and 7 are A007558, A333497 and A336009 of the OEIS. */
TEST(numbers_of_histories)
{
    static const struct {
        int order, count[16];
    } rows[] = {
        {3,
         {1, 1, 1, 2, 4, 10, 30, 100, 380, 1600, 7400, 37400, 204600, 1205600, 7612000, 51260000}},
        {4, {1, 1, 1, 1, 2, 4, 9, 24, 73, 241, 881, 3526, 15252, 70989, 354454, 1887349}},
        {5, {1, 1, 1, 1, 1, 2, 4, 8, 18, 48, 144, 456, 1560, 5808, 23184, 98160}},
        {7, {1, 1, 1, 1, 1, 1, 1, 2, 4, 8, 16, 34, 82, 226, 678, 2108}},
    };
    for (int i = 0; i < BTF_COUNT(rows); i++) {
        g_autoptr(BtfIntegers) counts =
            btf_histories_counts(btf_order(rows[i].order, false), 16, BTF_DEFAULT_BUDGET, NULL);
        for (int n = 1; n <= 16; n++)
            assert_int_equal(mpz_get_si(counts->at[n]), rows[i].count[n - 1]);
    }
    assert_text(report_of("stats", "histories", "-n 3 -m 2 -f csv"),
                "length,reduced_n,histories\n1,,1\n2,0,1\n3,1,1");
}

TEST(weights_of_histories_sum_to_a_factorial)
{
    enum { N = 11 };
    BTF_MPZ(weight);
    for (int i = 0; i < BTF_COUNT(small_orders); i++) {
        int leaves[N] = {0};
        long sum = 0;
        do {
            g_autoptr(BtfHistoric) historic = btf_history_to_historic(small_orders[i], leaves, N);
            btf_history_permutations(weight, historic);
            sum += mpz_get_si(weight);
        } while (btf_history_next(small_orders[i], leaves, N));
        assert_int_equal(sum, 39916800);
    }
}

TEST(roots_solve_their_equation)
{
    for (int m = 1; m <= 500; m += m < 32 ? 1 : 117) {
        g_autofree double complex *roots = btf_growth_roots(m);
        for (int k = 0; k <= m; k++) {
            double complex ratio = 1;
            for (int i = 0; i <= m; i++)
                ratio *= (roots[k] + i) / (m + 2 + i);
            assert_true(cabs(ratio - 1) < 1e-8);
            assert_true(k == 0 || (creal(roots[k]) <= creal(roots[k - 1]) &&
                                   cabs(roots[k] - roots[k - 1]) > 0.1));
        }
        assert_int_equal(creal(roots[1]) > m + 1, m >= 29);
        assert_true(m != 2 || cabs(roots[1] - (-7 + csqrt(-71)) / 2) < 1e-9);
    }
}

static void check_moments(BtfOrder order, int n, const BtfIntegers *ways)
{
    BTF_MPZ(total);
    BTF_MPZ(first);
    BTF_MPZ(second);
    for (int leaves = 0; leaves < ways->count; leaves++) {
        mpz_add(total, total, ways->at[leaves]);
        mpz_addmul_ui(first, ways->at[leaves], (unsigned)leaves);
        mpz_addmul_ui(second, ways->at[leaves], (unsigned)(leaves * leaves));
    }
    BTF_MPQ(mean);
    BTF_MPQ(variance);
    BTF_MPQ(expected);
    assert_true(btf_leaves_moments(mean, variance, NULL, order, n, BTF_DEFAULT_BUDGET, NULL));
    btf_mpq_set_ratio(expected, first, total);
    assert_true(mpq_equal(mean, expected));
    mpz_mul(second, second, total);
    mpz_submul(second, first, first);
    mpz_mul(total, total, total);
    btf_mpq_set_ratio(expected, second, total);
    assert_true(mpq_equal(variance, expected));
}

TEST(leaves_against_all_permutations)
{
    for (int i = 0; i < BTF_COUNT(small_orders); i++) {
        for (int n = 1; n <= 40; n++) {
            g_autoptr(BtfIntegers) ways =
                btf_leaves_distribution(small_orders[i], n, BTF_DEFAULT_BUDGET, NULL);
            check_moments(small_orders[i], n, ways);
            if (n > 8)
                continue;
            int permutation[] = {0, 1, 2, 3, 4, 5, 6, 7}, seen[9] = {0};
            do {
                Textbook truth;
                textbook_insert(&truth, small_orders[i], permutation, n);
                seen[truth.leaf_count]++;
            } while (next_permutation(permutation, n));
            for (int leaves = 0; leaves <= 8; leaves++)
                assert_int_equal(leaves < ways->count ? mpz_get_si(ways->at[leaves]) : 0,
                                 seen[leaves]);
        }
    }
}

TEST(theorem_11_and_where_it_starts)
{
    BTF_MPQ(mean);
    BTF_MPQ(variance);
    for (int n = 5; n <= 60; n++) {
        btf_leaves_moments(mean, variance, NULL, small_orders[0], n, BTF_DEFAULT_BUDGET, NULL);
        assert_int_equal(n == 5 ? mpq_cmp_si(mean, 13, 5) : mpq_cmp_si(mean, 3L * (n + 1), 7), 0);
        assert_true(n < 11 || (n == 11 ? mpq_cmp_si(variance, 122, 539)
                                       : mpq_cmp_si(variance, 12L * (n + 1), 637)) == 0);
    }
}

TEST(simulation_is_near_the_mean)
{
    g_autofree int *seen = btf_leaves_simulate(small_orders[0], 48, 4000, &(BtfRandom){1});
    double mean = 0;
    for (int leaves = 1; leaves <= 48; leaves++)
        mean += leaves * seen[leaves] / 4000.0;
    assert_true(fabs(mean - 21) < 0.08);
}

TEST(table_2)
{
    static const char *const table[] = {
        "3/7",          "10/37",      "105/533",        "252/1627",           "2310/18107",
        "25740/237371", "9009/95549", "136136/1632341", "11639628/155685007", "10581480/156188887"};
    BTF_MPQ(constant);
    BTF_MPQ(use);
    for (int m = 10; m >= 1; m--) {
        btf_leaves_constant(constant, use, btf_order(2 * m + 1, false));
        assert_text(btf_mpq_text(constant), table[m - 1]);
    }
    assert_text(btf_mpq_text(use), "2/3");

    /* An even order has no formula, but its exact mean must tend to its constant. */
    BTF_MPQ(mean);
    btf_leaves_constant(constant, use, small_orders[1]);
    btf_leaves_moments(mean, use, NULL, small_orders[1], 500, BTF_DEFAULT_BUDGET, NULL);
    assert_true(fabs(mpq_get_d(mean) / 501 - mpq_get_d(constant)) < 1e-9);
}

RUN_TESTS(CASE(numbers_of_histories), CASE(weights_of_histories_sum_to_a_factorial),
          CASE(roots_solve_their_equation), CASE(leaves_against_all_permutations),
          CASE(theorem_11_and_where_it_starts), CASE(simulation_is_near_the_mean), CASE(table_2))

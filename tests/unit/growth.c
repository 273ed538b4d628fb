#include "../support/support.h"

#include "count/growth.h"
#include "count/histories.h"

static double rho_of(BtfOrder order)
{
    return btf_estimate_middle(btf_blowup_point(order));
}

static double log_factorial(int n)
{
    BTF_MPZ(factorial);
    mpz_fac_ui(factorial, (unsigned)n);
    return btf_mpz_log(factorial);
}

/* From a separate integration at 45 digits, rounded to 15. */
TEST(rho_to_fifteen_digits)
{
    static const struct {
        int m;
        double rho;
    } rows[] = {{1, 2.37587055094127},
                {6, 9.39988066477907},
                {19, 27.6337874076844},
                {29, 41.5659293264210},
                {40, 56.8339821684282}};
    for (int i = 0; i < BTF_COUNT(rows); i++) {
        BtfEstimate rho = btf_blowup_point(btf_order(2 * rows[i].m + 1, false));
        assert_true(fabs(btf_estimate_middle(rho) / rows[i].rho - 1) < 3e-15);
        assert_true(rho.low < rho.high && rho.high / rho.low - 1 < 3e-15);
    }
}

/* The paper's Table 1, which is headed 1/ρ and lists ρ, and its c at m = 1. */
TEST(table_1)
{
    static const double rho[] = {3.7746, 5.1792, 6.5857, 7.9928, 9.3999};
    for (int m = 2; m <= 6; m++)
        assert_true(fabs(rho_of(btf_order(2 * m + 1, false)) - rho[m - 2]) < 5e-5);
    assert_true(fabs(btf_growth(btf_order(3, false)).c.low - 1.0629325375) < 1e-10);
}

/* With n! H's coefficients as h, H^(m+1) = (H² + 1) / 2 reads as below. */
TEST(exact_counts_solve_the_equation_of_even_orders)
{
    enum { N = 40 };
    BTF_MPZ(term);
    BTF_MPZ(sum);
    for (int order = 4; order <= 12; order += 2) {
        int m = order / 2 - 1;
        g_autoptr(BtfIntegers) counts =
            btf_histories_counts(btf_order(order, order == 8), N + order, BTF_DEFAULT_BUDGET, NULL);
        for (int n = 0; n <= N; n++) {
            mpz_set_ui(sum, n == 0);
            for (int i = 0; i <= n; i++) {
                mpz_bin_uiui(term, (unsigned)n, (unsigned)i);
                mpz_mul(term, term, counts->at[m + i]);
                mpz_addmul(sum, term, counts->at[m + n - i]);
            }
            mpz_mul_ui(term, counts->at[n + 2 * m + 1], 2);
            assert_int_equal(mpz_cmp(sum, term), 0);
        }
    }
}

TEST(ratios_of_counts_enclose_rho)
{
    for (int order = 3; order <= 36; order += order < 12 ? 1 : 3) {
        BtfOrder split = btf_order(order, order % 4 == 0);
        double rho = rho_of(split);
        /* A wrong scale shows that the estimate does not lean on it. */
        BtfEstimate ratios = btf_growth_ratio_estimate(split, rho * 1.001, 4000);
        assert_true(ratios.low <= rho && rho <= ratios.high);
        assert_true(ratios.high / ratios.low - 1 < (order <= 8 ? 1e-11 : 0.1));
    }
}

/* At the highest orders the factors of the convolution are rescaled on the way. */
TEST(scaled_counts_are_the_exact_ones)
{
    enum { N = 1200 };
    static const int orders[] = {9, 82, 201, BTF_MAX_BLOWUP_ORDER};
    for (int i = 0; i < BTF_COUNT(orders); i++) {
        BtfOrder order = btf_order(orders[i], true);
        int n = MIN(N, 8 * order.order);
        double scale = 0.7 * order.order;
        g_autoptr(BtfIntegers) counts = btf_histories_counts(order, n, BTF_DEFAULT_BUDGET, NULL);
        g_autofree double *scaled = btf_growth_scaled_counts(order, scale, n);
        for (int k = 0; k <= n; k++) {
            double exact = btf_mpz_log(counts->at[k]) + k * log(scale) - log_factorial(k);
            assert_true(fabs(log(scaled[k]) - exact) < 1e-10);
        }
    }
}

TEST(counts_approach_the_conjecture)
{
    const double rho = 3.7746275757;
    g_autofree double *scaled = btf_growth_scaled_counts(btf_order(5, false), rho, 402);
    assert_true(fabs(btf_growth_pole_fit(2, 400, scaled, rho) - 1) < 1e-6);
    /* The pole's coefficient has (n + 1)(n + 2) where the formula has n². */
    assert_true(fabs(btf_growth_fit(2, 400, scaled, rho) - 401.0 * 402 / 400 / 400) < 1e-6);
}

/* The greatest distance of the fit from 1, over more than one period from `first` on. */
static double swing(int m, int first)
{
    BtfOrder order = btf_order(2 * m + 1, false);
    double rho = rho_of(order), most = 0;
    g_autofree double *scaled = btf_growth_scaled_counts(order, rho, 3 * first + m);
    for (int n = first; n <= 3 * first; n++)
        most = fmax(most, fabs(btf_growth_pole_fit(m, n, scaled, rho) - 1));
    return most;
}

TEST(the_fit_calms_down_at_20_and_not_at_40)
{
    assert_true(swing(20, 3000) < swing(20, 300) / 2);
    assert_true(swing(40, 3000) > swing(40, 300) * 1.5);
}

TEST(the_table_gives_c_only_where_the_pole_is_stable)
{
    g_autofree char *table = report_of("stats", "growth", "--order 57..59 -f csv");
    assert_true(g_regex_match_simple("^m,order,rho,inverse_rho,c\n"
                                     "28,57,[0-9.]{13},[0-9.]+,[0-9.]+\n"
                                     ",58,[0-9.]{13},[0-9.]+,\n"
                                     "29,59,41.5659293264,0.0240581653341,$",
                                     table, 0, 0));
    g_autofree char *last = report_of("stats", "growth", "--order 202..203 -n 100 --json");
    assert_contains(last, "\"c\": null, \"settles\": true, \"ratio_estimate\": null");
    assert_contains(last, "\"order\": 203, \"rho\": null");
}

TEST(the_table_says_what_is_not_proved)
{
    g_autofree char *low = report_of("stats", "growth", "-m 2 -f tex");
    assert_contains(low, "they are not proved");
    assert_contains(low, "proved for m = 1 only");
    assert_null(strstr(low, "left out"));
    g_autofree char *high = report_of("stats", "growth", "--order 58..59");
    assert_contains(high, "evidence against it, no proof");
    assert_contains(high, "An even order has no c");
    g_autofree char *past = report_of("stats", "growth", "-m 101");
    assert_null(strstr(past, "digits"));
}

RUN_TESTS(CASE(the_table_says_what_is_not_proved), CASE(rho_to_fifteen_digits), CASE(table_1),
          CASE(exact_counts_solve_the_equation_of_even_orders), CASE(ratios_of_counts_enclose_rho),
          CASE(scaled_counts_are_the_exact_ones), CASE(counts_approach_the_conjecture),
          CASE(the_fit_calms_down_at_20_and_not_at_40),
          CASE(the_table_gives_c_only_where_the_pole_is_stable))

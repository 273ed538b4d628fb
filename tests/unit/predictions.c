/* Predictions against processor times that were measured once. Nothing is timed here. */
#include "../support/support.h"

#include "count/histories.h"
#include "count/leaves.h"

typedef struct {
    int order, n;
    double seconds;
} Measurement;

static void assert_predicted(BtfCost (*predict)(BtfOrder, int), const Measurement *rows, int count)
{
    for (int i = 0; i < count; i++) {
        double ratio =
            predict(btf_order(rows[i].order, false), rows[i].n).seconds / rows[i].seconds;
        assert_true(ratio > 0.5 && ratio < 2);
    }
}

TEST(counting_histories)
{
    static const Measurement rows[] = {
        {3, 1500, 1.4}, {4, 1200, 0.96}, {21, 1500, 0.63}, {200, 2000, 0.89}, {1001, 5000, 4.7}};
    assert_predicted(btf_histories_cost, rows, BTF_COUNT(rows));
}

TEST(moments_of_leaves)
{
    static const Measurement rows[] = {{3, 20000, 1.4},  {21, 4000, 0.75}, {101, 1000, 1.1},
                                       {301, 900, 11.2}, {501, 1050, 9.6}, {1001, 1100, 3.4}};
    assert_predicted(btf_leaves_moments_cost, rows, BTF_COUNT(rows));
}

RUN_TESTS(CASE(counting_histories), CASE(moments_of_leaves))

/* In the integral of integral.h, each stem vertex gives a factor y_p - y_j, where p is the parent
   of step j. For any tilt a >= 0,

       y_p - y_j  <=  a^a / (1 + a)^(1 + a) * y_p^(1 + a) / y_j^a,

   with equality at y_j / y_p = a / (1 + a). That leaves a monomial, whose integral is the product
   of 1 / degree over the steps. So any tilts give a bound, and the best are found by moving each
   towards equality at the typical y. */
#include "count/bound.h"

#include <math.h>

enum { ROUNDS = 24 };

#define STEP_SIZE 0.1
#define BITS_FOR_ROUNDING 2

/* The integral diverges at a degree of 0, and near that rounding would matter. */
#define LEAST_DEGREE 0.01

/* The degree of the monomial after it is integrated over each y. False if it diverges. */
static bool find_degrees(double *degree, const BtfPlan *plan, const double *tilt)
{
    g_autofree double *from_children = BTF_NEW(double, plan->steps + 1);
    double sum = 0;
    for (int j = plan->steps; j >= 1; j--) {
        const BtfStep *step = &plan->step[j];
        from_children[step->parent] += step->stem * (1 + tilt[j]);
        sum += from_children[j] - step->stem * tilt[j];
        sum += step->hang[BTF_LEFT] + step->hang[BTF_RIGHT] + 1;
        degree[j] = sum;
        if (!(sum >= LEAST_DEGREE))
            return false;
    }
    return true;
}

static double log_of_integral(const BtfPlan *plan, const double *tilt, const double *degree)
{
    double sum = 0;
    for (int j = 1; j <= plan->steps; j++) {
        double a = tilt[j];
        if (a > 0)
            sum += plan->step[j].stem * (a * log(a) - (1 + a) * log1p(a));
        sum -= log(degree[j]);
    }
    return sum;
}

/* Under the monomial, the mean of log(y_(j-1) / y_j) is 1 / degree. */
static void improve_tilts(double *tilt, const BtfPlan *plan, const double *degree)
{
    g_autofree double *fall = BTF_NEW(double, plan->steps + 1);
    for (int j = 1; j <= plan->steps; j++) {
        fall[j] = fall[j - 1] + 1 / degree[j];
        double wanted = 1 / expm1(fall[j] - fall[plan->step[j].parent]);
        tilt[j] += STEP_SIZE * (wanted - tilt[j]);
    }
}

/* lgamma would set a global sign, which threads share. */
static double log_factorial(int n)
{
    double sum = 0;
    for (int i = 2; i <= n; i++)
        sum += log(i);
    return sum;
}

double btf_plan_bound_bits(const BtfPlan *plan)
{
    g_autofree double *tilt = BTF_NEW(double, plan->steps + 1);
    g_autofree double *degree = BTF_NEW(double, plan->steps + 1);
    double least = HUGE_VAL;
    for (int round = 0; round < ROUNDS && find_degrees(degree, plan, tilt); round++) {
        least = fmin(least, log_of_integral(plan, tilt, degree));
        improve_tilts(tilt, plan, degree);
    }
    least += log_factorial(plan->n);
    for (int i = 0; i < BTF_LEN(plan->chains); i++)
        least -= log_factorial(g_array_index(plan->chains, int, i));
    return fmin(plan->bits, least / G_LN2 + BITS_FOR_ROUNDING);
}

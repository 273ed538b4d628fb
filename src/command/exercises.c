#include "command/exercises.h"

#include "command/operations.h"
#include "figures/questions.h"

bool btf_parameters_read_exercises(BtfParameters *parameters, BtfOptions *options, GError **error)
{
    if (!btf_options_rules(options, &parameters->rules, error))
        return false;
    btf_options_conventions(options, &parameters->rules);
    parameters->seed = btf_options_random(options).state;
    if (parameters->rules.order > BTF_MOST_EXERCISE_ORDER)
        return btf_past_limit(error,
                              "trees of order %d are too wide for a sheet; the limit is order %d",
                              parameters->rules.order, BTF_MOST_EXERCISE_ORDER);
    return parameters->n <= BTF_MOST_QUESTIONS ||
           btf_past_limit(error, "-n is the number of questions here, and has a limit of %d",
                          BTF_MOST_QUESTIONS);
}

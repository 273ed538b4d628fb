#include "command/parameters.h"

#include "command/exercises.h"
#include "command/settings.h"
#include "command/statistics.h"
#include "core/labelling.h"
#include "text/historic_text.h"

enum { MOST_SHOWN_VERTICES = 60 };

static const struct {
    BtfTakes parameter;
    BtfOptionId option;
} SOURCES[] = {
    {BTF_TAKES_SHOW, BTF_OPT_LABELS},
    {BTF_TAKES_TRIM, BTF_OPT_TRIM},
    {BTF_TAKES_SLOTS, BTF_OPT_SLOTS},
    {BTF_TAKES_FORM, BTF_OPT_NO_EXTERNALS},
    {BTF_TAKES_FORM, BTF_OPT_REDUCED},
    {BTF_TAKES_STEPS, BTF_OPT_STEPS},
    {BTF_TAKES_HIGHLIGHT, BTF_OPT_HIGHLIGHT},
    {BTF_TAKES_EXPLAIN, BTF_OPT_EXPLAIN},
    {BTF_TAKES_FRAMES, BTF_OPT_FRAMES},
    {BTF_TAKES_TIMELINE, BTF_OPT_TIMELINE},
    {BTF_TAKES_RANGES, BTF_OPT_RANGES},
    {BTF_TAKES_PROPOSAL, BTF_OPT_CHECK},
    {BTF_TAKES_WITH_HISTORY, BTF_OPT_WITH_HISTORY},
    {BTF_TAKES_COLUMNS, BTF_OPT_COLUMNS},
    {BTF_TAKES_PANELS, BTF_OPT_PANELS},
    {BTF_TAKES_BETWEEN, BTF_OPT_BETWEEN},
    {BTF_TAKES_INDEX, BTF_OPT_INDEX},
    {BTF_TAKES_LIMIT, BTF_OPT_LIMIT},
    {BTF_TAKES_SAMPLES, BTF_OPT_SAMPLE},
    {BTF_TAKES_BUDGET, BTF_OPT_MAX_SECONDS},
    {BTF_TAKES_BUDGET, BTF_OPT_MAX_MEMORY},
    {BTF_TAKES_BUDGET, BTF_OPT_JOBS},
    {BTF_TAKES_N, BTF_OPT_N},
    {BTF_TAKES_TRIALS, BTF_OPT_SIMULATE},
};

void btf_parameters_mark_read(BtfOptions *options, BtfParameterSet used)
{
    for (int i = 0; i < BTF_COUNT(SOURCES); i++)
        if (used & SOURCES[i].parameter)
            btf_options_mark_read(options, SOURCES[i].option);
    bool samples = used & BTF_TAKES_SAMPLES && btf_options_has(options, BTF_OPT_SAMPLE);
    bool simulates = used & BTF_TAKES_TRIALS && btf_options_has(options, BTF_OPT_SIMULATE);
    if (samples || simulates || used & BTF_TAKES_SEED)
        btf_options_mark_read(options, BTF_OPT_SEED);
}

/* A view of the options without those that the figure does not take. */
static BtfOptions view_for(const BtfFigure *figure, const BtfOptions *options)
{
    BtfOptions view = btf_options_view(options);
    for (int i = 0; i < BTF_COUNT(SOURCES); i++)
        if (!(figure->takes & SOURCES[i].parameter))
            view.value[SOURCES[i].option].texts = NULL;
    return view;
}

static BtfSteps steps_of(BtfOptions *options)
{
    const BtfValue *steps = btf_options_value(options, BTF_OPT_STEPS);
    if (!steps)
        return (BtfSteps){0};
    bool is_open = g_str_has_suffix(btf_options_text(options, BTF_OPT_STEPS), "..");
    return (BtfSteps){(int)steps->range[0], is_open ? 0 : (int)steps->range[1]};
}

static BtfParameters plain_parameters(const BtfFigure *figure, BtfOptions *options)
{
    return (BtfParameters){
        .show = (BtfShow)btf_options_int(options, BTF_OPT_LABELS, (int)figure->usual_show),
        .trim = btf_options_int(options, BTF_OPT_TRIM, 0),
        .slots = btf_options_flag(options, BTF_OPT_SLOTS),
        .externals = !btf_options_flag(options, BTF_OPT_NO_EXTERNALS),
        .reduced = btf_options_flag(options, BTF_OPT_REDUCED),
        .steps = steps_of(options),
        .highlight = btf_options_flag(options, BTF_OPT_HIGHLIGHT),
        .explains = btf_options_flag(options, BTF_OPT_EXPLAIN),
        .frames = btf_options_flag(options, BTF_OPT_FRAMES),
        .timeline = btf_options_flag(options, BTF_OPT_TIMELINE),
        .ranges = btf_options_flag(options, BTF_OPT_RANGES),
        .checks = btf_options_has(options, BTF_OPT_CHECK),
        .with_history = btf_options_flag(options, BTF_OPT_WITH_HISTORY),
        .columns = btf_options_int(options, BTF_OPT_COLUMNS, 0),
        .selection = {.index = btf_options_text(options, BTF_OPT_INDEX),
                      .limit = btf_options_int(options, BTF_OPT_LIMIT, BTF_NONE),
                      .samples = btf_options_int(options, BTF_OPT_SAMPLE, 0),
                      .random = btf_options_sampling(options)},
        .budget = btf_options_budget(options),
        .has_time_limit = btf_options_has(options, BTF_OPT_MAX_SECONDS),
        .n = btf_options_int(options, BTF_OPT_N, 0),
        .by_m = btf_options_has(options, BTF_OPT_M),
        .trials = btf_options_int(options, BTF_OPT_SIMULATE, 0),
        .simulation = btf_options_random(options),
    };
}

static bool read_plot_orders(BtfParameters *parameters, const BtfFigure *figure,
                             BtfOptions *options, GError **error)
{
    GArray *orders = btf_statistics_orders(options, figure->most_orders, error);
    if (!orders)
        return false;
    parameters->order_count = BTF_LEN(orders);
    parameters->orders = (void *)g_array_free(orders, FALSE);
    return true;
}

static bool read_one_order(BtfParameters *parameters, BtfOptions *options, GError **error)
{
    parameters->order_count = 1;
    parameters->orders = g_new(BtfOrder, 1);
    return btf_options_have_n_or_input(options, error) &&
           btf_options_order(options, parameters->orders, error);
}

static bool read_panels(BtfParameters *parameters, BtfOptions *options, GError **error)
{
    const char *text = btf_options_text(options, BTF_OPT_PANELS);
    if (!text)
        return true;
    g_auto(GStrv) words = g_strsplit_set(text, ",; \t", 0);
    parameters->panels = BTF_NEW(char *, g_strv_length(words));
    int count = 0;
    for (char **word = words; *word; word++)
        if (**word)
            parameters->panels[count++] = g_strdup(*word);
    return count > 0 || btf_bad_input(error, "--panels needs at least one name, as G,T");
}

bool btf_parameters_read(BtfParameters *parameters, const BtfFigure *figure, BtfOptions *options,
                         GError **error)
{
    BtfOptions view = view_for(figure, options);
    *parameters = plain_parameters(figure, &view);
    if (!read_panels(parameters, &view, error) ||
        !btf_options_markup(&view, BTF_OPT_BETWEEN, &parameters->between, NULL, error))
        return false;
    if (figure->has_questions)
        return btf_parameters_read_exercises(parameters, options, error);
    if (btf_figure_is_plot(figure))
        return read_plot_orders(parameters, figure, options, error);
    return !figure->input_optional || read_one_order(parameters, options, error);
}

static bool has_shape(const BtfHistoric *tree, const BtfDag *dag, GError **error)
{
    const BtfHistoric *black = dag->black;
    if (tree->n == black->n &&
        memcmp(tree->vertex, black->vertex, (size_t)tree->n * sizeof(BtfVertex)) == 0)
        return true;
    g_autoptr(GString) example = g_string_new(NULL);
    if (black->n <= MOST_SHOWN_VERTICES) {
        g_autoptr(BtfHistoric) first = btf_labelling_first_historic(dag);
        g_string_append(example, ", which is that of ");
        btf_append_historic(example, first);
    }
    return btf_bad_input(error, "this tree has not the shape of G's black edges%s", example->str);
}

bool btf_parameters_read_proposal(BtfParameters *parameters, BtfOptions *options,
                                  BtfSubject *subject, BtfNotes *notes, GError **error)
{
    if (!parameters->checks)
        return true;
    /* Room for a tree that is too large, to be told that it has the wrong shape. */
    int most = 2 * subject->n + 1000;
    g_autoptr(GString) text = btf_options_notation(options, BTF_OPT_CHECK, notes, error);
    g_autoptr(BtfHistoric) tree = NULL;
    if (text)
        tree =
            btf_labelled_tree_read(text->str, subject->order, most, &parameters->proposal, error);
    if (tree && has_shape(tree, btf_subject_dag(subject), error))
        return true;
    g_prefix_error(error, "--check: ");
    return false;
}

void btf_parameters_clear(BtfParameters *parameters)
{
    g_clear_pointer(&parameters->proposal, g_free);
    g_clear_pointer(&parameters->panels, g_strfreev);
    g_clear_pointer(&parameters->between, g_free);
    g_clear_pointer(&parameters->orders, g_free);
}

#include "count/labellings.h"

#include "api/error.h"
#include "api/graph.h"
#include "base/limits.h"
#include "count/sampler.h"

struct btf_labellings {
    BtfDag *dag;
    BtfLabelling *current; /* NULL before the first */
    bool ended;
    int *labels;
    BtfBudget budget;
    BtfRandom random;
    BtfSampler *sampler; /* this and the total are made when first needed */
    char *total;
    GError *error;
};

static BtfDag *copy_dag(const BtfDag *dag)
{
    BtfDag *copy = g_new(BtfDag, 1);
    *copy = (BtfDag){
        .black = btf_historic_relabel(dag->black, NULL, dag->black->n),
        .n1 = dag->n1,
        .path = BTF_NEW(int, dag->n1),
        .pi1 = BTF_NEW(int, dag->n1),
    };
    for (int j = 0; j < dag->n1; j++) {
        copy->path[j] = dag->path[j];
        copy->pi1[j] = dag->pi1[j];
    }
    return copy;
}

static bool check_graph(const btf_graph *graph, GError **error)
{
    if (!graph)
        return btf_bad_input(error, "there is no graph to label");
    if (graph->error) {
        g_propagate_error(error, g_error_copy(graph->error));
        return false;
    }
    if (graph->kind != BTF_GRAPH_G)
        return btf_bad_input(error, "labellings are those of G, but this graph is H");
    if (graph->size > BTF_MAX_COUNTED_KEYS)
        return btf_past_limit(error, "labellings have a limit of %d vertices",
                              BTF_MAX_COUNTED_KEYS);
    return true;
}

btf_labellings *btf_labellings_new(const btf_graph *graph)
{
    btf_labellings *labellings = g_new0(btf_labellings, 1);
    if (!check_graph(graph, &labellings->error))
        return labellings;
    labellings->dag = copy_dag(graph->dag);
    labellings->labels = BTF_NEW(int, graph->size);
    labellings->budget = BTF_DEFAULT_BUDGET;
    btf_labellings_set_seed(labellings, 1);
    return labellings;
}

void btf_labellings_free(btf_labellings *labellings)
{
    if (!labellings)
        return;
    g_clear_pointer(&labellings->sampler, btf_sampler_free);
    g_clear_pointer(&labellings->current, btf_labelling_free);
    g_clear_pointer(&labellings->dag, btf_dag_free);
    g_free(labellings->labels);
    g_free(labellings->total);
    g_clear_error(&labellings->error);
    g_free(labellings);
}

btf_status btf_labellings_status(const btf_labellings *labellings)
{
    return btf_error_status(labellings->error);
}

const char *btf_labellings_error(const btf_labellings *labellings)
{
    return btf_error_text(labellings->error);
}

static const int *current_labels(btf_labellings *labellings)
{
    const BtfLabelling *current = labellings->current;
    for (int i = 0; i < current->placed; i++)
        labellings->labels[current->sequence[i]] = i + 1;
    return labellings->labels;
}

/* Takes `labelling` over. */
static const int *move_to(btf_labellings *labellings, BtfLabelling *labelling)
{
    g_clear_pointer(&labellings->current, btf_labelling_free);
    labellings->current = labelling;
    labellings->ended = false;
    return current_labels(labellings);
}

const int *btf_labellings_next(btf_labellings *labellings)
{
    if (labellings->error || labellings->ended)
        return NULL;
    if (!labellings->current) {
        BtfLabelling *first = btf_labelling_new(labellings->dag);
        btf_labelling_complete(first);
        return move_to(labellings, first);
    }
    labellings->ended = !btf_labelling_next(labellings->current);
    return labellings->ended ? NULL : current_labels(labellings);
}

static bool read_index(mpz_t index, const char *digits, GError **error)
{
    bool only_digits = digits[strspn(digits, "0123456789")] == '\0';
    if (only_digits && mpz_set_str(index, digits, 10) == 0 && mpz_sgn(index) > 0)
        return true;
    g_autofree char *shown = btf_excerpt(digits);
    return btf_bad_input(error, "the index must be a whole number from 1, not '%s'", shown);
}

/* The index is an argument here, and no option. */
static void reword_seek_error(GError *error)
{
    const char *option = "--index";
    if (error && g_str_has_prefix(error->message, option)) {
        g_autofree char *original = error->message;
        error->message = g_strconcat("the index", original + strlen(option), NULL);
    }
    btf_error_reword(error, NULL, NULL);
}

const int *btf_labellings_seek(btf_labellings *labellings, const char *index)
{
    BTF_MPZ(number);
    if (labellings->error || !read_index(number, index ? index : "", &labellings->error))
        return NULL;
    BtfLabelling *found =
        btf_labellings_at(labellings->dag, number, labellings->budget, &labellings->error);
    reword_seek_error(labellings->error);
    return found ? move_to(labellings, found) : NULL;
}

const int *btf_labellings_sample(btf_labellings *labellings)
{
    if (!labellings->error && !labellings->sampler) {
        labellings->sampler =
            btf_sampler_new(labellings->dag, labellings->budget, &labellings->error);
        btf_error_reword(labellings->error, NULL, NULL);
    }
    if (labellings->error)
        return NULL;
    g_autofree int *sequence = btf_sampler_draw(labellings->sampler, &labellings->random);
    BtfLabelling *drawn = btf_labelling_new(labellings->dag);
    for (int i = 0; i < labellings->dag->black->n; i++)
        btf_labelling_place(drawn, sequence[i]);
    return move_to(labellings, drawn);
}

void btf_labellings_set_seed(btf_labellings *labellings, uint64_t seed)
{
    /* As in btf_options_sampling. */
    BtfRandom seeded = {seed};
    labellings->random = (BtfRandom){btf_random_next(&seeded)};
}

const char *btf_labellings_total(btf_labellings *labellings)
{
    if (!labellings->error && !labellings->total) {
        BTF_MPZ(count);
        if (btf_labellings_count(count, labellings->dag, labellings->budget, &labellings->error))
            labellings->total = btf_mpz_text(count);
        btf_error_reword(labellings->error, NULL, NULL);
    }
    return labellings->error ? NULL : labellings->total;
}

void btf_labellings_set_budget(btf_labellings *labellings, double seconds, double gib)
{
    if (seconds >= 0 && gib >= 0)
        labellings->budget = (BtfBudget){.seconds = seconds, .gib = gib};
    else if (!labellings->error)
        g_set_error(&labellings->error, BTF_ERROR, BTF_ERROR_INPUT,
                    "a budget must be two numbers from 0");
}

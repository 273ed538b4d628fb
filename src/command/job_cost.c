/* What a large figure is predicted to cost. Drawing has no limits but those that the user gives. */
#include "base/progress.h"
#include "command/job_private.h"
#include "layout/layers.h"

#include <math.h>

/* Of one labelled key, on a nominal machine. */
static BtfCost cost_of_key(const BtfFormat *format)
{
    if (format->write == btf_write_svg || format->web_page)
        return (BtfCost){.seconds = 50e-6, .bytes = 2400};
    if (format->pixels || g_str_equal(format->name, "pdf"))
        return (BtfCost){.seconds = 50e-6, .bytes = 1100};
    return (BtfCost){.seconds = 12e-6, .bytes = 900};
}

/* Of a black edge that passes a layer of G: it is a hindrance there, and may get a gap. */
static const BtfCost COST_OF_PASSING = {.seconds = 1.6e-6, .bytes = 45};

static bool has_layers(const BtfJob *job)
{
    BtfDraw *draw = job->figure->draw;
    return (draw == btf_draw_dag || draw == btf_draw_walkthrough) && !job->parameters.timeline &&
           job->settings.rows != BTF_ROWS_DEPTH && job->objects.n <= BTF_MOST_LAYERED_VERTICES;
}

/* How often a black edge passes the layer of a branching. For random keys that is quadratic. */
static double count_passings(const BtfObjects *objects)
{
    g_autoptr(BtfDag) dag = btf_dag_new(objects->tree, objects->pi1);
    const BtfVertex *vertex = dag->black->vertex;
    g_autofree int *layer = BTF_NEW(int, dag->black->n);
    double passings = 0;
    for (int j = 0; j < dag->n1; j++) {
        int above = vertex[dag->path[j]].parent;
        while (above > 0 && !btf_historic_is_branching(dag->black, above))
            above = vertex[above].parent;
        layer[dag->path[j]] = j;
        passings += j - layer[above];
    }
    return passings;
}

static BtfCost cost_with_labels(const BtfJob *job, const BtfFormat *format)
{
    BtfCost key = cost_of_key(format);
    double keys = job->objects.n, passings = has_layers(job) ? count_passings(&job->objects) : 0;
    return (BtfCost){.seconds = keys * key.seconds + passings * COST_OF_PASSING.seconds,
                     .bytes = keys * key.bytes + passings * COST_OF_PASSING.bytes};
}

static bool check_limit(const BtfJob *job, BtfOptionId option, double need, const char *unit,
                        GError **error)
{
    double limit = btf_options_real(job->options, option, HUGE_VAL);
    if (need <= limit)
        return true;
    return btf_past_limit(
        error,
        "drawing %d keys with their labels is predicted to need %.10g %s, past the "
        "limit of %.10g %s; raise --%s, or draw a silhouette",
        job->objects.n, ceil(100 * need) / 100, unit, limit, unit, btf_option_table[option].name);
}

bool btf_job_check_cost(const BtfJob *job, const BtfFormat *format, GError **error)
{
    int keys = job->objects.n;
    if (btf_figure_is_plot(job->figure))
        return true;
    /* The canvas, which knows the nodes, holds Graphviz to this limit. */
    if (job->settings.engine == BTF_ENGINE_DOT && keys > BTF_MOST_AUTO_DOT_NODES)
        btf_options_mark_read(job->options, BTF_OPT_MAX_SECONDS);
    bool keeps_labels = format->lists_nodes || job->settings.detail == BTF_DETAIL_FULL;
    if (!keeps_labels || keys <= BTF_MOST_LABELLED_KEYS)
        return true;
    BtfCost cost = cost_with_labels(job, format);
    btf_progress_expect((int)ceil(cost.seconds));
    return check_limit(job, BTF_OPT_MAX_SECONDS, cost.seconds, "s", error) &&
           check_limit(job, BTF_OPT_MAX_MEMORY, cost.bytes / (1 << 30), "GiB", error);
}

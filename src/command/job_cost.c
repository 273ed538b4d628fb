/* What a large figure is predicted to cost. Drawing has no limits but those that the user gives. */
#include "command/job_private.h"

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
    BtfCost key = cost_of_key(format);
    return check_limit(job, BTF_OPT_MAX_SECONDS, keys * key.seconds, "s", error) &&
           check_limit(job, BTF_OPT_MAX_MEMORY, keys * key.bytes / (1 << 30), "GiB", error);
}

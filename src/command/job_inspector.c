#include "base/limits.h"
#include "base/save.h"
#include "command/job_private.h"
#include "command/parameters.h"
#include "figures/inspector.h"

bool btf_job_is_inspector(const BtfJob *job, const BtfFormat *format)
{
    return format->web_page && job->figure->inspected;
}

bool btf_job_render_inspector(BtfJob *job, const char *path, GArray *files, GError **error)
{
    if (job->objects.n > BTF_MAX_INSPECTED_KEYS)
        return btf_past_limit(error, "the inspector has a limit of %d keys; use svg or pdf",
                              BTF_MAX_INSPECTED_KEYS);
    BtfLog log = btf_job_log(job);
    BtfLook look = btf_job_look(job, false, BTF_DETAIL_FULL);
    look.annotations = NULL;
    BtfInspection inspection = {.all = job->figure->draw == btf_draw_labellings,
                                .has_named_theme = btf_options_has(job->options, BTF_OPT_THEME)};
    GString *page = btf_inspector_page(&job->objects, &job->parameters, &look, inspection, &log);
    if (!page) {
        g_propagate_error(error, log.error);
        return false;
    }
    btf_files_add(files, path, page);
    btf_options_mark_read(job->options, BTF_OPT_THEME);
    btf_options_mark_read(job->options, BTF_OPT_SET);
    btf_options_mark_read(job->options, BTF_OPT_LAYOUT);
    btf_options_mark_read(job->options, BTF_OPT_ROWS);
    btf_parameters_mark_read(job->options, job->figure->takes & BTF_INSPECTOR_TAKES);
    return true;
}

#include "report/report.h"

bool btf_report_format(BtfReport *report, BtfReportFormat last, BtfReportFormat *format,
                       GError **error)
{
    const char *names[] = {"txt", "json", "csv", "tex", NULL};
    names[last + 1] = NULL;
    const char *name = btf_options_flag(report->options, BTF_OPT_JSON)
                           ? "json"
                           : btf_options_text(report->options, BTF_OPT_FORMAT);
    const char *path = btf_options_text(report->options, BTF_OPT_OUTPUT);
    const char *extension = path ? btf_path_extension(path) : NULL;
    if (!name)
        name = extension ? extension : "txt";
    int found = g_ascii_strcasecmp(name, "text") == 0 ? BTF_AS_TEXT : btf_find_word(name, names);
    *format = (BtfReportFormat)MAX(found, 0);
    return found != BTF_NONE || btf_unknown(error, "format for this command", name, names);
}

bool btf_report(BtfReport *report, const char *command, const char *what, GError **error)
{
    static const char *const names[] = {"info", "count", "list", "sample", "stats", NULL};
    static BtfReporter *const reporters[] = {btf_report_info, btf_report_count, btf_report_list,
                                             btf_report_sample, btf_report_stats};
    int found = btf_find_word(command, names);
    return found == BTF_NONE ? btf_unknown(error, "command", command, names)
                             : reporters[found](report, what, error);
}

int btf_report_word(const char *command, const char *what, const char *const *words, GError **error)
{
    int found = what ? btf_find_word(what, words) : BTF_NONE;
    if (found != BTF_NONE)
        return found;
    g_autofree char *all = g_strjoinv(", ", (char **)words);
    g_autofree char *kind = g_strdup_printf("word after '%s':", command);
    if (what)
        btf_set_unknown(error, kind, what, words);
    else
        g_set_error(error, BTF_ERROR, BTF_ERROR_INPUT, "'%s' needs one of: %s", command, all);
    return BTF_NONE;
}

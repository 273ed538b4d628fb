#include "command/report/report.h"

typedef struct {
    const char *name;
    BtfReporter *run;
    BtfReportFormat last; /* it has the formats up to this one */
    bool lenient;         /* a -f or an extension that it does not know means text */
} Command;

static const Command COMMANDS[] = {
    {"info", btf_report_info, .last = BTF_AS_JSON},
    {"count", btf_report_count, .last = BTF_AS_TEX, .lenient = true},
    {"list", btf_report_list, .last = BTF_AS_CSV, .lenient = true},
    {"sample", btf_report_sample, .last = BTF_AS_CSV, .lenient = true},
    {"stats", btf_report_stats, .last = BTF_AS_TEX},
};

static const Command *find_command(const char *name, GError **error)
{
    const char *names[BTF_COUNT(COMMANDS) + 1] = {NULL};
    for (int i = 0; i < BTF_COUNT(COMMANDS); i++)
        names[i] = COMMANDS[i].name;
    int found = btf_find_word(name, names);
    if (found != BTF_NONE)
        return &COMMANDS[found];
    btf_set_unknown(error, "command", name, names);
    return NULL;
}

/* A BtfReportFormat, or BTF_NONE with an error. */
static int find_format(const Command *command, const char *name, GError **error)
{
    const char *names[] = {"txt", "json", "csv", "tex", NULL};
    names[command->last + 1] = NULL;
    int found = g_ascii_strcasecmp(name, "text") == 0 ? BTF_AS_TEXT : btf_find_word(name, names);
    if (found != BTF_NONE)
        return found;
    g_autofree char *shown = btf_excerpt(name), *all = g_strjoinv(", ", (char **)names);
    g_set_error(error, BTF_ERROR, BTF_ERROR_INPUT, "'%s' has no format '%s'; it has %s",
                command->name, shown, all);
    return BTF_NONE;
}

const char *btf_promised_format(const char *path)
{
    static const char *const formats[] = {"json", "csv", "tex", "tikz", "svg", "pdf",
                                          "png",  "dot", "gv",  "html", "htm", NULL};
    const char *extension = btf_path_extension(path);
    int found = extension ? btf_find_word(extension, formats) : BTF_NONE;
    return found == BTF_NONE ? NULL : formats[found];
}

/* What -f or --json ask for, or NULL. */
static const char *asked_format(BtfOptions *options, const Command *command)
{
    if (btf_options_flag(options, BTF_OPT_JSON))
        return "json";
    const char *name = btf_options_text(options, BTF_OPT_FORMAT);
    if (!name || !command->lenient || find_format(command, name, NULL) != BTF_NONE)
        return name;
    btf_options_mark_unread(options, BTF_OPT_FORMAT);
    return NULL;
}

bool btf_report_format(BtfOptions *options, const char *name, const char *path,
                       BtfReportFormat *format, GError **error)
{
    const Command *command = find_command(name, error);
    if (!command)
        return false;
    const char *asked = asked_format(options, command);
    const char *promised = path ? btf_promised_format(path) : NULL;
    if (asked && promised && g_ascii_strcasecmp(asked, promised) != 0) {
        g_autofree char *shown = btf_excerpt(asked);
        return btf_bad_input(error, "-f says %s but the name %s says %s; give one of them", shown,
                             path, promised);
    }
    const char *wanted = asked ? asked : promised;
    if (!wanted && path && !command->lenient)
        wanted = btf_path_extension(path);
    int found = wanted ? find_format(command, wanted, error) : BTF_AS_TEXT;
    if (found == BTF_NONE)
        return false;
    *format = (BtfReportFormat)found;
    return true;
}

bool btf_answer(BtfAnswer *answer, const char *command, const char *what, GError **error)
{
    const Command *found = find_command(command, error);
    return found && found->run(answer, what, error);
}

bool btf_report(BtfReport *report, const char *command, const char *what, GError **error)
{
    const Command *found = find_command(command, error);
    if (!found)
        return false;
    /* No file is written, but the name of one chooses the format of info and stats. */
    const char *path = found->lenient ? NULL : btf_options_text(report->options, BTF_OPT_OUTPUT);
    BtfReportFormat format;
    if (!btf_report_format(report->options, command, path, &format, error))
        return false;
    BtfAnswer answer = {.options = report->options,
                        .notes = report->notes,
                        .flush = report->flush,
                        .data = report->data};
    answer.out[format] = report->out;
    return found->run(&answer, what, error);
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

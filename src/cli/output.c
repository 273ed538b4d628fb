/* Where a command's text goes: to each -o, in the format that its name says. */
#include "base/save.h"
#include "cli/cli.h"
#include "cli/ticker.h"
#include "command/report/report.h"

#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

enum { FLUSH_BYTES = 1 << 14, MOST_HELD_MIB = 1024 };

const char *const *btf_cli_paths(const BtfInvocation *invocation, int *count)
{
    static const char *const standard_output[] = {"-"};
    const BtfValue *given = btf_options_value(invocation->options, BTF_OPT_OUTPUT);
    *count = given ? BTF_LEN(given->texts) : 1;
    return given ? (const char *const *)given->texts->pdata : standard_output;
}

static bool is_same_file(const char *first, const char *second)
{
    struct stat a, b;
    return stat(first, &a) == 0 && stat(second, &b) == 0 && S_ISREG(a.st_mode) &&
           a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

bool btf_cli_spare_inputs(const BtfOptions *options, GError **error)
{
    const GPtrArray *outputs = options->value[BTF_OPT_OUTPUT].texts;
    for (BtfOptionId id = 0; outputs && id < BTF_OPTION_COUNT; id++) {
        const char *input = btf_options_file(options, id);
        for (int i = 0; input && i < BTF_LEN(outputs); i++)
            if (is_same_file(input, outputs->pdata[i]))
                return btf_bad_input(
                    error, "%s is the input, and would be lost; give -o another name", input);
    }
    return true;
}

bool btf_cli_save(const GArray *files, GError **error)
{
    btf_ticker_stop();
    /* A reader such as head, which leaves early, must not cost the other outputs. */
    if (files->len > 1)
        signal(SIGPIPE, SIG_IGN);
    return btf_files_save(files, error);
}

static GString *copy_of(const GString *text)
{
    return g_string_new_len(text->str, (gssize)text->len);
}

bool btf_cli_write(const BtfInvocation *invocation, GString *text, GError **error)
{
    g_autoptr(GString) owned = text;
    int count;
    const char *const *paths = btf_cli_paths(invocation, &count);
    g_autoptr(GArray) files = btf_files_new();
    for (int i = 0; i < count; i++) {
        const char *promised = btf_promised_format(paths[i]);
        if (promised)
            return btf_bad_input(error,
                                 "'%s' writes plain text, but the name %s says %s; choose another",
                                 invocation->name, paths[i], promised);
        btf_files_add(files, paths[i], copy_of(owned));
    }
    return btf_cli_save(files, error);
}

/* The outputs of a report. */
typedef struct {
    const char *const *paths;
    int count;
    BtfReportFormat *formats; /* of each path */
    BtfAnswer answer;
    gint64 flushed_at;
    GError *error; /* why a list was stopped */
} Outputs;

static void clear_outputs(Outputs *outputs)
{
    for (int format = 0; format < BTF_REPORT_FORMATS; format++)
        if (outputs->answer.out[format])
            g_string_free(outputs->answer.out[format], TRUE);
    g_free(outputs->formats);
    g_clear_error(&outputs->error);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Outputs, clear_outputs)

/* What goes into a pipe may reach the terminal too. */
static bool may_print_to_terminal(void)
{
    struct stat status;
    return fstat(STDOUT_FILENO, &status) != 0 || !S_ISREG(status.st_mode);
}

/* Standard output, when it is the only output, gets a list as it comes. */
static bool print_list(GString *out, void *data)
{
    Outputs *outputs = data;
    gint64 now = g_get_monotonic_time();
    if (out->len < FLUSH_BYTES && now - outputs->flushed_at < G_USEC_PER_SEC / 10)
        return true;
    outputs->flushed_at = now;
    if (out->len > 0 && may_print_to_terminal())
        btf_ticker_stop();
    GString *lines = copy_of(out);
    g_string_truncate(out, 0);
    return btf_file_save("-", lines, &outputs->error);
}

/* Files are written whole, at the end. */
static bool hold_list(GString *out, void *data)
{
    Outputs *outputs = data;
    return out->len >> 20 < MOST_HELD_MIB ||
           btf_past_limit(&outputs->error,
                          "this list is past the limit of %d MiB for -o; use --limit, or > FILE",
                          MOST_HELD_MIB);
}

/* Refuses a bad name before the work starts. */
static bool choose_formats(Outputs *outputs, const BtfInvocation *invocation, GError **error)
{
    outputs->formats = BTF_NEW(BtfReportFormat, outputs->count);
    for (int i = 0; i < outputs->count; i++) {
        const char *path = outputs->paths[i];
        BtfReportFormat *format = &outputs->formats[i];
        if (!btf_report_format(invocation->options, invocation->name, path, format, error) ||
            !btf_path_check(path, error))
            return false;
        if (!outputs->answer.out[*format])
            outputs->answer.out[*format] = g_string_new(NULL);
    }
    return true;
}

/* A text may be large, so the last output of its format takes it over. */
static GString *text_for(Outputs *outputs, int output)
{
    GString **text = &outputs->answer.out[outputs->formats[output]];
    for (int later = output + 1; later < outputs->count; later++)
        if (outputs->formats[later] == outputs->formats[output])
            return copy_of(*text);
    return g_steal_pointer(text);
}

bool btf_run_report(const BtfInvocation *invocation, GError **error)
{
    g_auto(Outputs) outputs = {0};
    outputs.paths = btf_cli_paths(invocation, &outputs.count);
    bool streamed = outputs.count == 1 && g_str_equal(outputs.paths[0], "-");
    outputs.answer = (BtfAnswer){.options = invocation->options,
                                 .notes = invocation->notes,
                                 .flush = streamed ? print_list : hold_list,
                                 .data = &outputs};
    if (!choose_formats(&outputs, invocation, error) ||
        !btf_answer(&outputs.answer, invocation->name, invocation->word, error))
        return false;
    if (outputs.error) {
        g_propagate_error(error, g_steal_pointer(&outputs.error));
        return false;
    }
    g_autoptr(GArray) files = btf_files_new();
    for (int i = 0; i < outputs.count; i++)
        btf_files_add(files, outputs.paths[i], text_for(&outputs, i));
    return btf_cli_save(files, error);
}

/* The commands that draw one figure or print one answer. */
#include "base/format.h"
#include "base/save.h"
#include "base/template.h"
#include "cli/cli.h"
#include "command/job.h"
#include "command/report/report.h"

#include <stdio.h>
#include <unistd.h>

static bool run_one_gallery(const BtfInvocation *invocation, GError **error)
{
    int folders;
    btf_cli_paths(invocation, &folders);
    if (folders > 1)
        return btf_bad_input(error, "a gallery goes into one folder; give -o once");
    return btf_run_gallery(invocation, error);
}

#define COUNTED "labellings|permutations|histories INPUT"
#define STATISTICS "histories|growth|leaves|constants|probabilities"

const BtfCommand btf_commands[] = {
    {"info", "INPUT", "the tree, H, π⁽¹⁾ and the number of permutations", btf_run_report,
     .takes = btf_info_takes},
    {"count", COUNTED, "the exact number of these", btf_run_report, .takes_word = true,
     .takes = btf_count_takes},
    {"list", COUNTED, "all of these, one a line", btf_run_report, .takes_word = true,
     .takes = btf_list_takes},
    {"sample", COUNTED, "uniform samples of these", btf_run_report, .takes_word = true,
     .takes = btf_sample_takes},
    {"stats", STATISTICS, "a table of Section 4 or 5, or of G's labels", btf_run_report,
     .takes_word = true, .takes = btf_stats_takes},
    {"plot", STATISTICS, "a table of 'stats' as a plot", btf_run_figure, .takes_word = true,
     .takes = btf_plot_takes},
    {"gallery", "MANIFEST|RECIPE -o DIR", "many figures, and a page that shows them",
     run_one_gallery, .takes_word = true, .takes = btf_gallery_takes},
    {"theme", "[NAME|FILE]", "a theme to start from, or the list of them", btf_run_theme,
     .takes_word = true, .takes = btf_theme_takes},
    {"recipe", "[NAME]", "a manifest to start from, or the list of them", btf_run_recipe,
     .takes_word = true, .takes = btf_text_takes},
    {"help", "[FIGURE|COMMAND]", "the help on all, or on one; also --help, and --version",
     btf_run_help, .takes_word = true, .takes = btf_text_takes},
    {"man", "", "the source of the manual page", btf_run_man, .takes = btf_text_takes},
    {"completion", "", "the script for completion in bash", btf_run_completion,
     .takes = btf_text_takes},
    {0},
};

void btf_cli_say(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    fprintf(stderr, "btfig: %s\n", message);
}

/* -f is for streams, and for files whose names do not tell. */
static const BtfFormat *format_for(BtfOptions *options, const BtfFigure *figure, const char *path,
                                   GError **error)
{
    bool stream = g_str_equal(path, "-"), terminal = stream && isatty(STDOUT_FILENO);
    const char *name = btf_options_flag(options, BTF_OPT_JSON)
                           ? "json"
                           : btf_options_text(options, BTF_OPT_FORMAT);
    if (!name && !stream && !g_str_has_prefix(path, "/dev/"))
        return btf_format_of_path(path, error);
    const char *usual = terminal && !btf_figure_is_plot(figure) ? "txt" : "svg";
    const BtfFormat *named = btf_format_find(name ? name : usual, error);
    const BtfFormat *implied = btf_format_of_path(path, NULL);
    if (named && name && implied && implied != named) {
        g_set_error(error, BTF_ERROR, BTF_ERROR_INPUT,
                    "-f says %s but the name %s says %s; give one of them", named->name, path,
                    implied->name);
        return NULL;
    }
    if (named && terminal &&
        (g_str_equal(named->name, "pdf") || g_str_equal(named->name, "png") ||
         (!name && btf_figure_is_plot(figure)))) {
        g_set_error(error, BTF_ERROR, BTF_ERROR_INPUT,
                    "a terminal cannot show this; add -o FILE.%s", named->name);
        return NULL;
    }
    return named && implied ? implied : named;
}

bool btf_run_figure(const BtfInvocation *invocation, GError **error)
{
    bool plot = g_str_equal(invocation->name, "plot");
    if (plot && btf_report_word("plot", invocation->word, btf_statistics, error) == BTF_NONE)
        return false;
    g_autofree char *name = g_strjoin(" ", invocation->name, invocation->word, NULL);
    const BtfFigure *figure = btf_figure_find(name, error);
    int count;
    const char *const *paths = btf_cli_paths(invocation, &count);
    g_autofree const BtfFormat **formats = BTF_NEW(const BtfFormat *, count);
    for (int i = 0; figure && i < count; i++) {
        formats[i] = format_for(invocation->options, figure, paths[i], error);
        if (!formats[i])
            return false;
    }
    g_autoptr(GPtrArray) parts = btf_part_specs_new();
    if (figure && figure->combines &&
        (!btf_cli_read_parts(invocation->options, parts, error) ||
         !btf_cli_spare_parts(invocation->options, parts, error)))
        return false;
    btf_text_prepare();
    g_autoptr(BtfJob) job =
        figure ? btf_job_with_parts(figure, invocation->options, parts, invocation->notes, error)
               : NULL;
    g_autoptr(GArray) files = btf_files_new();
    for (int i = 0; job && i < count; i++)
        if (!btf_job_render(job, formats[i], paths[i], files, error))
            return false;
    if (!job || !btf_cli_save(files, error))
        return false;
    for (int i = 0; i < count; i++)
        btf_job_note_old_frames(job, formats[i], paths[i]);
    btf_part_specs_note_unread(parts, invocation->notes);
    return btf_job_verdict(job, error);
}

static bool list_templates(const BtfInvocation *invocation, const char *folder, GError **error)
{
    g_auto(GStrv) names = btf_template_names(folder);
    GString *out = g_string_new(NULL);
    for (char **name = names; *name; name++) {
        g_autofree char *path = g_strdup_printf("%s/%s.ini", folder, *name);
        const char *comment = btf_template(path) + 2;
        g_string_append_printf(out, "%-13s%.*s\n", *name, (int)strcspn(comment, "\n"), comment);
    }
    return btf_cli_write(invocation, out, error);
}

bool btf_run_theme(const BtfInvocation *invocation, GError **error)
{
    if (invocation->word && btf_options_has(invocation->options, BTF_OPT_THEME))
        btf_note(invocation->notes, "--theme has no effect here");
    if (invocation->word)
        btf_options_set(invocation->options, BTF_OPT_THEME, invocation->word, NULL);
    if (!btf_options_has(invocation->options, BTF_OPT_THEME))
        return list_templates(invocation, "themes", error);
    BtfTheme theme;
    if (!btf_options_theme(invocation->options, &theme, invocation->notes, error))
        return false;
    btf_options_mark_unread(invocation->options, BTF_OPT_TRANSPARENT); /* no key of a theme */
    GString *out = g_string_new(NULL);
    btf_append_theme(out, &theme);
    return btf_cli_write(invocation, out, error);
}

bool btf_run_recipe(const BtfInvocation *invocation, GError **error)
{
    if (!invocation->word)
        return list_templates(invocation, "recipes", error);
    g_autofree char *path = g_strdup_printf("recipes/%s.ini", invocation->word);
    g_auto(GStrv) names = btf_template_names("recipes");
    if (!btf_template(path))
        return btf_unknown(error, "recipe", invocation->word, (const char *const *)names);
    return btf_cli_write(invocation, g_string_new(btf_template(path)), error);
}

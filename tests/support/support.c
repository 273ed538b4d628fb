#include "support.h"

#include "base/limits.h"
#include "base/save.h"
#include "cli/cli.h"
#include "command/report/report.h"
#include "text/historic_text.h"
#include "text/keylist.h"

const BtfOrder small_orders[7] = {{3, {1, 1}}, {4, {1, 2}}, {4, {2, 1}}, {5, {2, 2}},
                                  {6, {2, 3}}, {6, {3, 2}}, {7, {3, 3}}};

int rounds(int count)
{
    const char *scale = g_getenv("BTFIG_TEST_SCALE");
    return scale ? MAX(1, (int)(count * g_ascii_strtod(scale, NULL))) : count;
}

static BtfOptions *read_options(const char *format, va_list arguments)
{
    g_autofree char *line = g_strdup_vprintf(format, arguments);
    g_auto(GStrv) words = NULL;
    assert_true(g_shell_parse_argv(line, NULL, &words, NULL));
    BtfOptions *options = btf_options_new();
    g_autoptr(GPtrArray) keys = g_ptr_array_new();
    assert_true(btf_arguments_read(words, options, keys, NULL));
    g_autofree char *list = btf_keylist_join((const char *const *)keys->pdata, BTF_LEN(keys));
    if (keys->len > 0)
        btf_options_set(options, BTF_OPT_KEYS, list, NULL);
    return options;
}

#define READ_OPTIONS(name, format)                                                                 \
    va_list arguments;                                                                             \
    va_start(arguments, format);                                                                   \
    g_autoptr(BtfOptions) name = read_options(format, arguments);                                  \
    va_end(arguments)

BtfOptions *options_of(const char *format, ...)
{
    READ_OPTIONS(options, format);
    return g_steal_pointer(&options);
}

static bool keep_all(GString *out G_GNUC_UNUSED, void *data G_GNUC_UNUSED)
{
    return true;
}

char *report_of(const char *command, const char *what, const char *format, ...)
{
    READ_OPTIONS(options, format);
    g_autoptr(GString) out = g_string_new(NULL);
    g_autoptr(GError) error = NULL;
    if (!btf_report(&(BtfReport){options, NULL, out, keep_all, NULL}, command, what, &error))
        return g_strconcat("error: ", error->message, NULL);
    return g_strchomp(g_strdup(out->str));
}

void assert_text(char *actual, const char *expected)
{
    assert_string_equal(actual, expected);
    g_free(actual);
}

void assert_contains(const char *text, const char *part)
{
    if (!strstr(text, part))
        fail_msg("'%s' is not in '%.600s'", part, text);
}

BtfScene *scene_of(const char *figure, const char *format, ...)
{
    READ_OPTIONS(options, format);
    g_autoptr(GPtrArray) parts = btf_part_specs_new();
    assert_true(btf_cli_read_parts(options, parts, NULL));
    BtfJob *job = btf_job_with_parts(btf_figure_find(figure, NULL), options, parts, NULL, NULL);
    assert_non_null(job);
    BtfScene *scene = btf_job_draw(job, NULL);
    btf_job_free(job);
    assert_non_null(scene);
    return scene;
}

GString *file_of(const char *figure, const char *format, const char *line)
{
    g_autoptr(BtfOptions) options = options_of("%s", line);
    g_autoptr(BtfJob) job = btf_job_new(btf_figure_find(figure, NULL), options, NULL, NULL);
    g_autoptr(GArray) files = btf_files_new();
    assert_true(job && btf_job_render(job, btf_format_find(format, NULL), "-", files, NULL));
    const GString *content = g_array_index(files, BtfFile, 0).content;
    return g_string_new_len(content->str, (gssize)content->len);
}

char *historic_text(const BtfHistoric *historic)
{
    GString *text = g_string_new(NULL);
    btf_append_historic(text, historic);
    return g_string_free(text, FALSE);
}

char *without_insertion(char *info)
{
    char *line = strstr(info, "\ninsertion ");
    if (line) {
        const char *next = strchr(line + 1, '\n');
        memmove(line, next, strlen(next) + 1);
    }
    return info;
}

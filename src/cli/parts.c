/* The figures that --part gives, each as a command line of its own. */
#include "cli/cli.h"
#include "command/part_spec.h"

/* The first word is the figure, or the first two a plot; the rest are keys. */
static bool read_words(BtfPartSpec *part, char **arguments, const GPtrArray *words, GError **error)
{
    if (words->len == 0)
        return btf_bad_input(error, "a figure is missing, as in --part 'btree 6,1,2'");
    bool is_plot = words->len > 1 && g_str_equal(words->pdata[0], "plot");
    g_autofree char *name = g_strjoin(" ", words->pdata[0], is_plot ? words->pdata[1] : NULL, NULL);
    part->figure = btf_figure_find(name, error);
    int used = is_plot ? 2 : 1;
    return part->figure &&
           btf_arguments_check_flags(arguments, words, used, part->options, NULL, error) &&
           btf_arguments_take_keys(words, used, part->options, error);
}

static bool read_part(BtfPartSpec *part, const char *line, GError **error)
{
    g_auto(GStrv) arguments = NULL;
    if (!g_shell_parse_argv(line, NULL, &arguments, NULL))
        return btf_bad_input(error, "it is empty, or a quote in it is not closed");
    g_autoptr(GPtrArray) words = g_ptr_array_new();
    if (!btf_arguments_read(arguments, part->options, words, error) ||
        !read_words(part, arguments, words, error))
        return false;
    return !part->figure->combines || btf_cli_read_parts(part->options, part->parts, error);
}

bool btf_cli_read_parts(BtfOptions *options, GPtrArray *parts, GError **error)
{
    const BtfValue *lines = btf_options_value(options, BTF_OPT_PART);
    for (int i = 0; lines && i < BTF_LEN(lines->texts); i++) {
        BtfPartSpec *part = btf_part_specs_add(parts, NULL, NULL, btf_options_new());
        if (!read_part(part, lines->texts->pdata[i], error)) {
            g_prefix_error(error, "part %s: ", part->name);
            return false;
        }
    }
    return true;
}

bool btf_cli_spare_parts(const BtfOptions *options, const GPtrArray *parts, GError **error)
{
    for (int i = 0; i < BTF_LEN(parts); i++) {
        const BtfPartSpec *part = parts->pdata[i];
        BtfOptions view = btf_options_view(part->options);
        view.value[BTF_OPT_OUTPUT] = options->value[BTF_OPT_OUTPUT];
        if (!btf_cli_spare_inputs(&view, error) ||
            !btf_cli_spare_parts(options, part->parts, error))
            return false;
    }
    return true;
}

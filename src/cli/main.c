#include "cli/cli.h"
#include "cli/ticker.h"
#include "figures/figures.h"

#include <signal.h>
#include <unistd.h>

enum { EXIT_BAD_INPUT = 2 };

static const BtfCommand *find_command(const char *name, GError **error)
{
    static const BtfCommand figure = {.run = btf_run_figure};
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (const BtfCommand *command = btf_commands; command->name; command++) {
        if (g_str_equal(command->name, name))
            return command;
        g_ptr_array_add(names, (char *)command->name);
    }
    if (btf_figure_find(name, NULL) || g_str_equal(name, "labelings"))
        return &figure;
    for (const BtfFigure *known = btf_figures; known->name; known++)
        g_ptr_array_add(names, (char *)known->name);
    g_ptr_array_add(names, NULL);
    g_autoptr(GError) unknown = NULL;
    btf_set_unknown(&unknown, "command", name, (const char *const *)names->pdata);
    g_set_error(error, BTF_ERROR, BTF_ERROR_INPUT, "%s%s", unknown->message,
                g_str_has_suffix(unknown->message, "?")
                    ? ""
                    : "; a figure comes first, as in 'btfig btree 6,1,2'. See 'btfig --help'");
    return NULL;
}

static bool has_argument(char **arguments, const char *name, const char *letter)
{
    for (; *arguments && !g_str_equal(*arguments, "--"); arguments++)
        if (g_str_equal(*arguments, name) || g_str_equal(*arguments, letter))
            return true;
    return false;
}

static bool awaits_typing(const BtfOptions *options)
{
    for (BtfOptionId id = 0; id < BTF_OPTION_COUNT; id++) {
        const char *file = btf_options_file(options, id);
        if (file && (g_str_equal(file, "-") || g_str_equal(file, "/dev/stdin")))
            return isatty(STDIN_FILENO);
    }
    return false;
}

static bool run(char **arguments, BtfOptions *options, BtfNotes *notes, GError **error)
{
    BtfInvocation invocation = {.options = options, .notes = notes};
    if (has_argument(arguments, "--help", "-h"))
        return btf_cli_help(&invocation, arguments, error);
    if (has_argument(arguments, "--version", "-V"))
        return btf_cli_write(&invocation, g_string_new("btfig " BTF_VERSION "\n"), error);

    g_autoptr(GPtrArray) words = g_ptr_array_new();
    if (!btf_arguments_read(arguments, options, words, error))
        return false;
    if (words->len == 0)
        return btf_bad_input(
            error, "a figure or command is missing; try 'btfig btree 6,1,2,4,7' or 'btfig --help'");
    g_autoptr(GPtrArray) flags = btf_arguments_flags_before(arguments);
    if (flags->pdata[0] && words->len > 1 && !find_command(words->pdata[0], NULL) &&
        find_command(words->pdata[1], NULL))
        return btf_refuse_flag_value(flags->pdata[0], words->pdata[0], error);
    const BtfCommand *command = find_command(words->pdata[0], error);
    if (!command)
        return false;
    int used = command->takes_word && words->len > 1 ? 2 : 1;
    invocation.name = g_str_equal(words->pdata[0], "labelings") ? "labellings" : words->pdata[0];
    invocation.word = used == 2 ? words->pdata[1] : NULL;
    if (!btf_arguments_check_flags(arguments, words, used, options, notes, error) ||
        !btf_arguments_take_keys(words, used, options, error))
        return false;
    /* A gallery has a bar of its own, and forks. */
    if (!g_str_equal(invocation.name, "gallery") && !awaits_typing(options))
        btf_ticker_start();
    if (!btf_cli_spare_inputs(options, error) || !command->run(&invocation, error))
        return false;
    btf_options_note_unread(options, notes);
    return true;
}

int main(int argc, char **argv)
{
    /* The choice of fallback fonts must not depend on the user's language. */
    g_setenv("FC_LANG", "en", TRUE);
    g_setenv("PANGO_LANGUAGE", "en", TRUE);
    signal(SIGXFSZ, SIG_IGN);
    signal(SIGPIPE, SIG_DFL);

    g_autoptr(BtfOptions) options = btf_options_new();
    g_autoptr(BtfNotes) notes = btf_notes_new();
    g_autoptr(GError) error = NULL;
    run(argv + (argc > 0), options, notes, &error);
    btf_ticker_stop();
    for (int i = 0; i < BTF_LEN(notes); i++)
        btf_cli_say("note: %s", (const char *)notes->pdata[i]);
    if (!error)
        return EXIT_SUCCESS;
    btf_cli_say("%s", error->message);
    return error->code == BTF_ERROR_SYSTEM ? EXIT_FAILURE : EXIT_BAD_INPUT;
}

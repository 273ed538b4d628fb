/* --help, the manual page and the completion script, all from the tables of commands, figures and
   options. */
#include "base/format.h"
#include "base/template.h"
#include "cli/cli.h"
#include "figures/figures.h"

enum { TERM_COLUMNS = 24 };

typedef void Item(GString *out, const char *term, const char *text);

/* A NULL `text` makes the term a heading. */
static void help_item(GString *out, const char *term, const char *text)
{
    if (!text)
        btf_printf(out, "\n%s:\n", term);
    else if (strlen(term) < TERM_COLUMNS - 1)
        g_string_append_printf(out, "  %-*s%s\n", TERM_COLUMNS, term, text);
    else
        g_string_append_printf(out, "  %s\n  %*s%s\n", term, TERM_COLUMNS, "", text);
}

static void man_item(GString *out, const char *term, const char *text)
{
    g_autoptr(GString) item = g_string_new(NULL);
    if (text)
        btf_printf(item, ".TP\n.B %s\n\\&%s\n", term, text);
    else
        btf_printf(item, ".SS %s\n", term);
    g_string_replace(item, "-", "\\-", 0);
    g_string_append(out, item->str);
}

static bool write_manual(const BtfInvocation *invocation, const char *template, Item *item,
                         GError **error)
{
    g_autoptr(GString) lists = g_string_new(NULL);
    item(lists, "Figures", NULL);
    for (const BtfFigure *figure = btf_figures; figure->name; figure++)
        item(lists, figure->name, figure->summary);
    item(lists, "Other commands", NULL);
    for (const BtfCommand *command = btf_commands; command->name; command++) {
        g_autofree char *term = g_strjoin(" ", command->name, command->arguments, NULL);
        if (command->run != btf_run_figure)
            item(lists, term, command->summary);
    }
    for (BtfOptionId id = 0; id < BTF_OPTION_COUNT; id++) {
        const BtfOption *option = &btf_option_table[id];
        g_autoptr(GString) term = g_string_new(NULL);
        if (option->letter && option->name[1])
            g_string_printf(term, "-%c, ", option->letter);
        btf_printf(term, "%s%s", btf_option_dashes(option), option->name);
        if (option->argument)
            btf_printf(term, " %s", option->argument);
        if (btf_option_group(id))
            item(lists, btf_option_group(id), NULL);
        item(lists, term->str, option->help);
    }
    GString *out = g_string_new(NULL);
    btf_template_fill(out, template,
                      (const char *const[]){"lists", lists->str, "version", BTF_VERSION, NULL});
    return btf_cli_write(invocation, out, error);
}

bool btf_run_help(const BtfInvocation *invocation, GError **error)
{
    return write_manual(invocation, "help/help.txt", help_item, error);
}

bool btf_run_man(const BtfInvocation *invocation, GError **error)
{
    return write_manual(invocation, "help/btfig.1", man_item, error);
}

/* A case of the script: after `word` come `choices`, which | or spaces part, up to any capital. */
static void add_case(GString *cases, const char *dashes, const char *word, const char *choices)
{
    g_autofree char *words = g_strndup(choices, strcspn(choices, "ABCDEFGHIJKLMNOPQRSTUVWXYZ["));
    btf_printf(cases, "    %s%s) words='%s' ;;\n", dashes, word,
               g_strstrip(g_strdelimit(words, "|", ' ')));
}

bool btf_run_completion(const BtfInvocation *invocation, GError **error)
{
    g_autoptr(GString) commands = g_string_new(NULL), options = g_string_new("--help --version"),
                       cases = g_string_new(NULL);
    g_auto(GStrv) themes = btf_template_names("themes");
    g_autofree char *theme_words = g_strjoinv(" ", themes);
    add_case(cases, "--", "theme | theme", theme_words);
    for (const BtfFigure *figure = btf_figures; figure->name; figure++)
        if (!btf_figure_is_plot(figure))
            btf_printf(commands, "%s ", figure->name);
    for (const BtfCommand *command = btf_commands; command->name; command++) {
        btf_printf(commands, "%s ", command->name);
        if (g_ascii_islower(*command->arguments))
            add_case(cases, "", command->name, command->arguments);
    }
    for (const BtfOption *option = btf_option_table; option < btf_option_table + BTF_OPTION_COUNT;
         option++) {
        btf_printf(options, " %s%s", btf_option_dashes(option), option->name);
        if (option->kind == BTF_KIND_CHOICE)
            add_case(cases, "--", option->name, option->argument);
    }
    GString *out = g_string_new(NULL);
    btf_template_fill(out, "help/completion.bash",
                      (const char *const[]){"commands", commands->str, "options", options->str,
                                            "cases", cases->str, NULL});
    return btf_cli_write(invocation, out, error);
}

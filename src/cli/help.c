/* --help, the manual page and the completion script, all from the tables of commands, figures and
   options. */
#include "base/format.h"
#include "base/template.h"
#include "cli/cli.h"
#include "figures/figures.h"

enum { TERM_COLUMNS = 24, MOST_EXAMPLES = 3 };

/* What a page of help is about: one of the two. */
typedef struct {
    const BtfFigure *figure;
    const BtfCommand *command;
} Topic;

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

static bool topic_takes(const Topic *topic, BtfOptionId id)
{
    return topic->figure ? btf_figure_takes(topic->figure, id) : topic->command->takes(id);
}

/* The options of a topic under the titles of their groups; without a topic, all. */
static void list_options(GString *out, Item *item, const Topic *topic)
{
    const char *title = NULL;
    for (BtfOptionId id = 0; id < BTF_OPTION_COUNT; id++) {
        if (btf_option_group(id))
            title = btf_option_group(id);
        if (topic && !topic_takes(topic, id))
            continue;
        if (title == btf_option_group(BTF_OPT_KEYS) && id != BTF_OPT_KEYS)
            title = "Trees"; /* the group's own title speaks of an input */
        if (title)
            item(out, title, NULL);
        title = NULL;

        const BtfOption *option = &btf_option_table[id];
        g_autoptr(GString) term = g_string_new(NULL);
        if (option->letter && option->name[1])
            g_string_printf(term, "-%c, ", option->letter);
        btf_printf(term, "%s%s", btf_option_dashes(option), option->name);
        if (option->argument)
            btf_printf(term, " %s", option->argument);
        item(out, term->str, option->help);
    }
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
    list_options(lists, item, NULL);
    GString *out = g_string_new(NULL);
    btf_template_fill(out, template,
                      (const char *const[]){"lists", lists->str, "version", BTF_VERSION, NULL});
    return btf_cli_write(invocation, out, error);
}

/* `word` is the one after the name, or NULL. */
static Topic find_topic(const char *name, const char *word)
{
    g_autofree char *both = g_strjoin(" ", name, word, NULL);
    const BtfFigure *figure = btf_figure_find(both, NULL);
    if (!figure)
        figure = btf_figure_find(g_str_equal(name, "labelings") ? "labellings" : name, NULL);
    if (figure)
        return (Topic){.figure = figure};
    for (const BtfCommand *command = btf_commands; command->name; command++)
        if (g_str_equal(command->name, name))
            return (Topic){.command = command};
    return (Topic){0};
}

static const char *arguments_of(const BtfFigure *figure)
{
    if (figure->combines)
        return "--part COMMAND...";
    if (figure->need == BTF_NEEDS_NOTHING)
        return "";
    return figure->input_optional ? "[INPUT]" : "INPUT";
}

/* The first lines of the file of examples that run `name`. */
static void list_examples(GString *out, const char *name)
{
    g_autofree char *start = g_strdup_printf("btfig %s ", name);
    g_auto(GStrv) lines = g_strsplit(btf_template("help/topic-examples.txt"), "\n", 0);
    for (int i = 0, count = 0; lines[i] && count < MOST_EXAMPLES; i++) {
        if (g_str_has_prefix(lines[i], start)) {
            btf_printf(out, "  %s\n", lines[i]);
            count++;
        }
    }
}

static bool write_topic(const BtfInvocation *invocation, Topic topic, GError **error)
{
    if (!topic.figure && !topic.command)
        return write_manual(invocation, "help/help.txt", help_item, error);
    const char *name = topic.figure ? topic.figure->name : topic.command->name;
    const char *summary = topic.figure ? topic.figure->summary : topic.command->summary;
    const char *arguments = topic.figure ? arguments_of(topic.figure) : topic.command->arguments;
    g_autofree char *usage = g_strchomp(g_strjoin(" ", name, arguments, NULL));
    g_autoptr(GString) examples = g_string_new(NULL), options = g_string_new(NULL);
    list_examples(examples, name);
    list_options(options, help_item, &topic);
    GString *out = g_string_new(NULL);
    btf_template_fill(out, "help/topic.txt",
                      (const char *const[]){"usage", usage, "summary", summary, "examples",
                                            examples->str, "options", options->str, NULL});
    return btf_cli_write(invocation, out, error);
}

bool btf_run_help(const BtfInvocation *invocation, GError **error)
{
    if (!invocation->word)
        return write_topic(invocation, (Topic){0}, error);
    /* A second word, as in "help plot leaves", has been taken for keys. */
    Topic topic = find_topic(invocation->word, btf_options_text(invocation->options, BTF_OPT_KEYS));
    if (!topic.figure && !topic.command) {
        g_autofree char *shown = btf_excerpt(invocation->word);
        btf_note(invocation->notes, "'%s' is no figure or command, so this is the help on all",
                 shown);
    }
    return write_topic(invocation, topic, error);
}

bool btf_cli_help(const BtfInvocation *invocation, char **arguments, GError **error)
{
    g_autoptr(GPtrArray) others = g_ptr_array_new(), words = g_ptr_array_new();
    for (; *arguments; arguments++)
        if (!g_str_equal(*arguments, "--help") && !g_str_equal(*arguments, "-h"))
            g_ptr_array_add(others, *arguments);
    g_ptr_array_add(others, NULL);

    /* Whoever asks for help may have an option wrong; the words before it still count. */
    g_autoptr(BtfOptions) ignored = btf_options_new();
    g_autoptr(GError) mistake = NULL;
    btf_arguments_read((char **)others->pdata, ignored, words, &mistake);
    Topic topic = {0};
    if (words->len > 0)
        topic = find_topic(words->pdata[0], words->len > 1 ? words->pdata[1] : NULL);
    return write_topic(invocation, topic, error);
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
    add_case(cases, "", "help", commands->str);
    GString *out = g_string_new(NULL);
    btf_template_fill(out, "help/completion.bash",
                      (const char *const[]){"commands", commands->str, "options", options->str,
                                            "cases", cases->str, NULL});
    return btf_cli_write(invocation, out, error);
}

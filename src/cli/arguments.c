/* GLib's and the C library's parsers both take -1 for an option, and keys may be negative. */
#include "cli/cli.h"
#include "text/keylist.h"

static bool is_option(const char *argument)
{
    return argument[0] == '-' && (argument[1] == '-' || g_ascii_isalpha(argument[1]));
}

static int find_long(const char *name, GError **error)
{
    g_autoptr(GError) unknown = NULL;
    int id = btf_option_find(name, &unknown);
    if (id != BTF_NONE)
        return id;
    g_autoptr(GString) message = g_string_new(unknown->message);
    g_string_replace(message, " '", " '--", 2);
    g_set_error(error, BTF_ERROR, BTF_ERROR_INPUT, "%s%s", message->str,
                g_str_has_suffix(message->str, "?") ? "" : "; see 'btfig --help'");
    return BTF_NONE;
}

/* `value` becomes what is joined to the option, as in --dpi=600 or -m2, or NULL. */
static int find_option(const char *argument, const char **value, GError **error)
{
    bool is_long = argument[1] == '-';
    const char *name = argument + 1 + is_long, *equals = strchr(name, '=');
    g_autofree char *word = g_strndup(name, equals ? (gsize)(equals - name) : strlen(name));
    *value = equals ? equals + 1 : NULL;
    if (is_long || (name[1] && btf_option_find(word, NULL) != BTF_NONE))
        return find_long(word, error);
    *value = name[1] ? name + 1 : NULL;
    for (int id = 0; id < BTF_OPTION_COUNT; id++)
        if (btf_option_table[id].letter == *name)
            return id;
    g_autofree char *shown = btf_excerpt(argument);
    g_set_error(
        error, BTF_ERROR, BTF_ERROR_INPUT,
        "unknown option '%s'; see 'btfig --help', or put -- before keys that start with a dash",
        shown);
    return BTF_NONE;
}

bool btf_arguments_read(char **arguments, BtfOptions *options, GPtrArray *words, GError **error)
{
    for (bool ended = false; *arguments; arguments++) {
        if (!ended && g_str_equal(*arguments, "--")) {
            ended = true;
            continue;
        }
        if (ended || !is_option(*arguments)) {
            g_ptr_array_add(words, *arguments);
            continue;
        }
        const char *value, *given = *arguments;
        int id = find_option(given, &value, error);
        if (id == BTF_NONE)
            return false;
        const BtfOption *option = &btf_option_table[id];
        if (!value && option->kind != BTF_KIND_FLAG) {
            value = *++arguments;
            if (!value)
                return btf_bad_input(error, "%s needs a value: %s", given, option->argument);
        }
        if (option->role == BTF_ROLE_INPUT && btf_options_has(options, (BtfOptionId)id))
            return btf_bad_input(error, "--%s comes twice, but there can be only one input",
                                 option->name);
        if (!btf_options_set(options, (BtfOptionId)id, value, error))
            return false;
    }
    return true;
}

GPtrArray *btf_arguments_flags_before(char **arguments)
{
    GPtrArray *flags = g_ptr_array_new();
    char *flag = NULL;
    for (bool ended = false; *arguments; arguments++) {
        char *before = g_steal_pointer(&flag);
        if (ended || !is_option(*arguments)) {
            g_ptr_array_add(flags, before);
            continue;
        }
        ended = g_str_equal(*arguments, "--");
        const char *value = NULL;
        int id = ended ? BTF_NONE : find_option(*arguments, &value, NULL);
        if (id == BTF_NONE || value)
            continue;
        if (btf_option_table[id].kind == BTF_KIND_FLAG)
            flag = *arguments;
        else
            arguments++;
    }
    return flags;
}

bool btf_arguments_take_keys(const GPtrArray *words, int used, BtfOptions *options, GError **error)
{
    if (BTF_LEN(words) <= used)
        return true;
    if (btf_options_has(options, BTF_OPT_KEYS))
        return btf_bad_input(error, "there are keys both after --keys and as arguments");
    g_autofree char *keys =
        btf_keylist_join((const char *const *)words->pdata + used, BTF_LEN(words) - used);
    return btf_options_set(options, BTF_OPT_KEYS, keys, error);
}

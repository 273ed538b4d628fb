#include "api/error.h"

/* Stands for a byte of the user's text in the masked copy of a message. */
#define MASK '\001'

btf_status btf_error_status(const GError *error)
{
    if (!error)
        return BTF_OK;
    return error->code == BTF_ERROR_SYSTEM ? BTF_FAILED : BTF_BAD_INPUT;
}

const char *btf_error_text(const GError *error)
{
    return error ? error->message : NULL;
}

static bool starts_word(const char *text, const char *at)
{
    return at == text || at[-1] == ' ' || at[-1] == '(';
}

/* Masks `given` where it stands in quotes, or before a colon as the name of a file does. */
static void mask_given(char *masked, const char *given)
{
    size_t length = given ? strlen(given) : 0;
    if (length == 0)
        return;
    for (char *at = strstr(masked, given); at; at = strstr(at + 1, given)) {
        bool quoted = at > masked && at[-1] == '\'' && at[length] == '\'';
        if (quoted || (starts_word(masked, at) && at[length] == ':'))
            memset(at, MASK, length);
    }
}

static void mask_options(char *masked, const BtfOptions *options)
{
    for (BtfOptionId id = 0; id < BTF_OPTION_COUNT; id++) {
        const GPtrArray *texts = options->value[id].texts;
        mask_given(masked, btf_options_file(options, id));
        for (int i = 0; texts && i < BTF_LEN(texts); i++)
            mask_given(masked, texts->pdata[i]);
    }
}

static bool is_before_space(const char *at)
{
    return at[1] == '\0' || strchr(" ,;:.?)\n", at[1]);
}

/* The last quote that ends a word before another opens, as the user's text may hold some too. */
static char *closing_quote(char *opening)
{
    char *closing = NULL;
    for (char *at = opening + 1; *at && *at != '\n'; at++) {
        if (*at == '\'' && closing && starts_word(opening, at))
            break;
        if (*at == '\'' && is_before_space(at))
            closing = at;
    }
    return closing;
}

static void mask_quotes(char *masked)
{
    for (char *at = masked; *at && *at != '\n'; at++) {
        char *closing = *at == '\'' && starts_word(masked, at) ? closing_quote(at) : NULL;
        if (closing) {
            memset(at + 1, MASK, (size_t)(closing - at - 1));
            at = closing;
        }
    }
}

/* The option that is named at `at`, as --order or -n, or NULL. */
static const BtfOption *option_at(const char *masked, const char *at, size_t *length)
{
    if (*at != '-' || !starts_word(masked, at))
        return NULL;
    *length = strspn(at, "-abcdefghijklmnopqrstuvwxyz0123456789");
    for (BtfOptionId id = 0; id < BTF_OPTION_COUNT; id++) {
        const BtfOption *option = &btf_option_table[id];
        bool by_letter = *length == 2 && at[1] == option->letter;
        bool by_name = *length == 2 + strlen(option->name) && at[1] == '-' &&
                       g_str_has_prefix(at + 2, option->name);
        if (by_letter || by_name)
            return option;
    }
    return NULL;
}

typedef struct {
    const char *text;
    const char *masked;
} Message;

static bool is_for_the_command(Message message, size_t from, size_t to)
{
    static const char *const signs[] = {"'btfig ", "'list ", "`", "gallery", "with head"};
    for (size_t i = from; i < to; i++) {
        size_t length;
        if (option_at(message.masked, message.masked + i, &length))
            return true;
        for (int j = 0; j < BTF_COUNT(signs) && message.masked[i] != MASK; j++)
            if (g_str_has_prefix(message.text + i, signs[j]))
                return true;
    }
    return false;
}

static void append_cause(GString *out, Message message, size_t end)
{
    for (size_t i = 0; i < end;) {
        size_t length;
        const BtfOption *option = option_at(message.masked, message.masked + i, &length);
        if (option) {
            g_string_append_printf(out, "\"%s\"", option->name);
            i += length;
        } else {
            g_string_append_c(out, message.text[i++]);
        }
    }
}

/* A clause ends before "; ", ". " or the end of the line. */
static size_t clause_end(const char *masked, size_t from)
{
    size_t end = from;
    while (masked[end] && masked[end] != '\n' &&
           !(end > from && strchr(";.", masked[end]) && masked[end + 1] == ' '))
        end++;
    return end;
}

char *btf_reworded(const char *text, const BtfOptions *options, const char *path)
{
    g_autofree char *masked = g_strdup(text);
    mask_given(masked, path);
    if (options)
        mask_options(masked, options);
    mask_quotes(masked);

    Message message = {.text = text, .masked = masked};
    GString *out = g_string_new(NULL);
    size_t end = clause_end(masked, 0);
    append_cause(out, message, end);
    while (masked[end] && masked[end] != '\n') {
        size_t from = end;
        end = clause_end(masked, from);
        if (!is_for_the_command(message, from, end))
            g_string_append_len(out, message.text + from, (gssize)(end - from));
    }
    g_string_append(out, message.text + end);
    return g_string_free(out, FALSE);
}

void btf_error_reword(GError *error, const BtfOptions *options, const char *path)
{
    if (!error)
        return;
    g_autofree char *original = error->message;
    error->message = btf_reworded(original, options, path);
}

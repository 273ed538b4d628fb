#include "base/template.h"

const char *btf_template(const char *name)
{
    for (const BtfTemplate *file = btf_templates; file->name; file++)
        if (g_str_equal(file->name, name))
            return (const char *)file->text;
    return NULL;
}

GStrv btf_template_names(const char *folder)
{
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    g_autofree char *prefix = g_strconcat(folder, "/", NULL);
    for (const BtfTemplate *file = btf_templates; file->name; file++) {
        if (!g_str_has_prefix(file->name, prefix))
            continue;
        const char *base = file->name + strlen(prefix);
        g_autofree char *name = g_strndup(base, strcspn(base, "."));
        g_strv_builder_add(names, name);
    }
    return g_strv_builder_end(names);
}

static const char *field_value(const char *word, const char *const *fields)
{
    for (; *fields; fields += 2)
        if (g_str_equal(*fields, word))
            return fields[1];
    return btf_template(word);
}

void btf_template_fill(GString *out, const char *name, const char *const *fields)
{
    const char *at = btf_template(name);
    for (const char *open; (open = strstr(at, "{{"));) {
        open += open[2] == '{';
        const char *close = strstr(open, "}}");
        g_autofree char *word = g_strndup(open + 2, (gsize)(close - open - 2));
        g_string_append_len(out, at, open - at);
        g_string_append(out, field_value(word, fields));
        at = close + 2;
    }
    g_string_append(out, at);
}

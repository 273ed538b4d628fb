#include "command/part_spec.h"

#include "base/format.h"
#include "figures/combine.h"

static void free_spec(void *data)
{
    BtfPartSpec *spec = data;
    g_free(spec->name);
    btf_options_free(spec->options);
    g_ptr_array_unref(spec->parts);
    g_free(spec);
}

GPtrArray *btf_part_specs_new(void)
{
    return g_ptr_array_new_with_free_func(free_spec);
}

BtfPartSpec *btf_part_specs_add(GPtrArray *parts, const char *name, const BtfFigure *figure,
                                BtfOptions *options)
{
    BtfPartSpec *spec = g_new(BtfPartSpec, 1);
    *spec = (BtfPartSpec){
        .name = name ? btf_excerpt(name) : g_strdup_printf("%d", BTF_LEN(parts) + 1),
        .figure = figure,
        .options = options,
        .parts = btf_part_specs_new(),
    };
    g_ptr_array_add(parts, spec);
    return spec;
}

void btf_part_specs_add_copy(GPtrArray *parts, const BtfPartSpec *original)
{
    BtfPartSpec *copy = btf_part_specs_add(parts, NULL, original->figure, btf_options_new());
    btf_options_copy(copy->options, original->options);
    for (int i = 0; i < BTF_LEN(original->parts); i++)
        btf_part_specs_add_copy(copy->parts, original->parts->pdata[i]);
}

bool btf_option_is_for_the_page(BtfOptionId id)
{
    static const BtfOptionId for_the_page[] = {
        BTF_OPT_THEME, BTF_OPT_SET, BTF_OPT_TRANSPARENT, BTF_OPT_FIT,      BTF_OPT_MIN_FONT,
        BTF_OPT_WIDTH, BTF_OPT_DPI, BTF_OPT_STANDALONE,  BTF_OPT_SVG_TEXT,
    };
    for (int i = 0; i < BTF_COUNT(for_the_page); i++)
        if (for_the_page[i] == id)
            return true;
    return false;
}

void btf_part_specs_note_unread(const GPtrArray *parts, BtfNotes *notes)
{
    for (int i = 0; i < BTF_LEN(parts); i++) {
        const BtfPartSpec *part = parts->pdata[i];
        g_autoptr(BtfNotes) own = btf_notes_new();
        btf_options_note_unread(part->options, own);
        btf_part_specs_note_unread(part->parts, own);
        btf_part_report(part->name, &(BtfLog){.notes = own}, &(BtfLog){.notes = notes});
    }
}

/* Double quotes read better round a command that has single ones. */
static void append_quoted(GString *out, const char *command)
{
    if (!strchr(command, '\'') || strchr(command, '!')) {
        btf_append_shell_word(out, command);
        return;
    }
    g_string_append_c(out, '"');
    for (const char *at = command; *at; at++) {
        if (strchr("\"$\\`", *at))
            g_string_append_c(out, '\\');
        g_string_append_c(out, *at);
    }
    g_string_append_c(out, '"');
}

void btf_append_part_specs(GString *out, const GPtrArray *parts)
{
    for (int i = 0; i < BTF_LEN(parts); i++) {
        const BtfPartSpec *part = parts->pdata[i];
        BtfOptions own = btf_options_view(part->options);
        for (BtfOptionId id = 0; id < BTF_OPTION_COUNT; id++)
            if (btf_option_is_for_the_page(id))
                own.value[id].texts = NULL;
        g_autoptr(GString) command = g_string_new(part->figure->name);
        btf_append_options(command, &own);
        btf_append_part_specs(command, part->parts);
        g_string_append(out, " --part ");
        append_quoted(out, command->str);
    }
}

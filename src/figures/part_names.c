#include "figures/part_names.h"

#include "compose/annotations.h"

/* `figure` stands for a combination where it was, and `deeper` for it one level down. */
static void append_deepened(GString *out, const char *name, const BtfParameters *parameters,
                            BtfComposer *figure, BtfComposer *deeper)
{
    for (int i = 0; i < parameters->part_count; i++) {
        g_autofree char *letter = btf_composer_letter(figure, i);
        if (!g_str_has_prefix(name, letter) || name[strlen(letter)] != '-')
            continue;
        g_autofree char *new_letter = btf_composer_letter(deeper, i);
        g_string_append_printf(out, "%s-", new_letter);
        BtfComposer below = {.whole = deeper};
        append_deepened(out, name + strlen(letter) + 1, parameters->parts[i].parameters, deeper,
                        &below);
        return;
    }
    g_string_append(out, name);
}

static void deepen_list(GArray *list, const BtfParameters *parameters, BtfComposer *figure)
{
    BtfComposer deeper = {.whole = figure};
    for (int i = 0; i < BTF_LEN(list); i++) {
        BtfTarget *target = &BTF_ANNOTATION(list, i)->target;
        if (!target->name)
            continue;
        g_auto(GStrv) ends = g_strsplit(target->name, "--", 2);
        GString *name = g_string_new(NULL);
        for (char **end = ends; *end; end++) {
            g_string_append(name, end == ends ? "" : "--");
            append_deepened(name, *end, parameters, figure, &deeper);
        }
        g_free(target->name);
        target->name = g_string_free(name, FALSE);
    }
}

static void deepen(const BtfPart *part, BtfComposer *figure)
{
    const BtfAnnotations *annotations = part->look.annotations;
    const BtfParameters *parameters = part->parameters;
    if (annotations->labels)
        g_hash_table_remove_all(annotations->labels);
    deepen_list(annotations->marks, parameters, figure);
    deepen_list(annotations->remarks, parameters, figure);
    deepen_list(annotations->relabels, parameters, figure);
    for (int i = 0; i < BTF_LEN(annotations->relabels); i++) {
        BtfAnnotation *relabel = BTF_ANNOTATION(annotations->relabels, i);
        g_hash_table_insert(annotations->labels, relabel->target.name, relabel->text);
    }
    for (int i = 0; i < parameters->part_count; i++)
        deepen(&parameters->parts[i], &(BtfComposer){.whole = figure});
}

void btf_part_deepen_names(const BtfPart *part)
{
    deepen(part, &(BtfComposer){0});
}

#include "figures/part_marks.h"

#include "compose/marks.h"
#include "compose/palette.h"

static void add_marks(GArray *to, const GArray *marks, const char *prefix)
{
    for (int i = 0; i < BTF_LEN(marks); i++) {
        BtfAnnotation copy = *BTF_ANNOTATION(marks, i);
        if (copy.target.name) {
            GString *name = g_string_new(copy.target.name);
            g_autofree char *second_end = g_strconcat("--", prefix, NULL);
            g_string_replace(name, "--", second_end, 1);
            copy.target.name = g_string_free(g_string_prepend(name, prefix), FALSE);
        }
        copy.target.typed = g_strdup(copy.target.typed);
        copy.text = g_strdup(copy.text);
        copy.part = g_strdup(prefix);
        g_array_append_val(to, copy);
    }
}

static void gather(BtfGathered *gathered, BtfComposer *figure, const BtfParameters *parameters,
                   const char *prefix)
{
    add_marks(gathered->marks, figure->annotations->marks, prefix);
    gathered->in_use.match |= figure->annotations->match;
    gathered->in_use.highlight |= figure->annotations->gathered->in_use.highlight;
    for (int i = 0; i < parameters->part_count; i++) {
        const BtfPart *part = &parameters->parts[i];
        g_autofree char *letter = btf_composer_letter(figure, i);
        g_autofree char *longer = g_strconcat(prefix, letter, "-", NULL);
        BtfComposer inner = {.annotations = part->look.annotations, .whole = figure};
        gather(gathered, &inner, part->parameters, longer);
    }
}

void btf_parts_gather_marks(BtfComposer *composer, const BtfParameters *parameters)
{
    BtfGathered *gathered = composer->annotations->gathered;
    g_clear_pointer(&gathered->marks, g_array_unref);
    gathered->marks = btf_annotation_list_new();
    gather(gathered, composer, parameters, "");
    if (!composer->whole && gathered->marks->len > composer->annotations->marks->len &&
        btf_marks_default_colours(gathered->marks) > BTF_MARK_COLOURS)
        btf_note(composer->notes,
                 "the default colours run on through the parts, and repeat after %d marks",
                 BTF_MARK_COLOURS);
}

/* Those of the first `count` parts, with their own parts. */
static int count_marks(const BtfPart *parts, int count)
{
    int marks = 0;
    for (int i = 0; i < count; i++)
        marks += BTF_LEN(parts[i].look.annotations->marks) +
                 count_marks(parts[i].parameters->parts, parts[i].parameters->part_count);
    return marks;
}

int btf_part_first_mark(const BtfComposer *whole, const BtfParameters *parameters, int part)
{
    return whole->annotations->first_mark + BTF_LEN(whole->annotations->marks) +
           count_marks(parameters->parts, part);
}

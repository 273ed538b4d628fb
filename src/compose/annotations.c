#include "compose/annotations.h"

#include "compose/legend.h"
#include "compose/marks.h"
#include "compose/match.h"
#include "compose/remarks.h"

static void clear_annotation(void *data)
{
    BtfAnnotation *annotation = data;
    btf_target_clear(&annotation->target);
    g_free(annotation->text);
    g_free(annotation->part);
}

GArray *btf_annotation_list_new(void)
{
    GArray *list = g_array_new(FALSE, TRUE, sizeof(BtfAnnotation));
    g_array_set_clear_func(list, clear_annotation);
    return list;
}

void btf_annotations_clear(BtfAnnotations *annotations)
{
    g_clear_pointer(&annotations->marks, g_array_unref);
    g_clear_pointer(&annotations->labels, g_hash_table_unref);
    g_clear_pointer(&annotations->relabels, g_array_unref);
    g_clear_pointer(&annotations->remarks, g_array_unref);
    if (annotations->gathered)
        g_clear_pointer(&annotations->gathered->marks, g_array_unref);
    g_clear_pointer(&annotations->gathered, g_free);
}

const GArray *btf_annotations_all_marks(const BtfAnnotations *annotations)
{
    return annotations->gathered->marks ? annotations->gathered->marks : annotations->marks;
}

bool btf_annotations_mark_keys(const BtfAnnotations *annotations)
{
    for (int i = 0; annotations && i < BTF_LEN(annotations->marks); i++)
        if (!BTF_ANNOTATION(annotations->marks, i)->target.name)
            return true;
    return false;
}

typedef void Pass(BtfComposer *composer, BtfPanel *panel);

/* Runs it for the figure, and for those of which that is a part. They know the panel by the name
   that they will give it. */
static void run_for_all(Pass *pass, BtfComposer *composer, BtfPanel *panel)
{
    const char *own_name = panel->name;
    pass(composer, panel);
    for (; composer->whole; composer = composer->whole) {
        g_autofree char *letter = btf_composer_letter(composer->whole, composer->place);
        g_autofree char *name = g_strconcat(letter, "-", panel->name, NULL);
        panel->name = btf_panel_keep(panel, name);
        pass(composer->whole, panel);
    }
    panel->name = own_name;
}

static void survey(BtfComposer *composer, BtfPanel *panel)
{
    if (composer->annotations->legend)
        btf_legend_survey(composer, panel);
}

static void mark(BtfComposer *composer, BtfPanel *panel)
{
    btf_marks_apply(composer, panel);
}

/* Marks come first, and then what must keep clear of their ink. */
static void annotate(BtfComposer *composer, BtfPanel *panel)
{
    run_for_all(survey, composer, panel);
    if (panel->matched)
        btf_match_colour(composer, panel);
    run_for_all(mark, composer, panel);
    if (panel->matched)
        btf_match_number(composer, panel);
    btf_write_names_and_remarks(composer, panel);
}

void btf_annotate_and_measure(BtfComposer *composer, BtfPanel *panel)
{
    if (composer->annotations && !panel->silhouette)
        annotate(composer, panel);
    btf_panel_measure(panel, composer->theme, composer->notes);
}

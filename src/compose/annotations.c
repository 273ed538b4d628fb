#include "compose/annotations.h"

#include "compose/legend.h"
#include "compose/marks.h"
#include "compose/match.h"

static void clear_annotation(void *data)
{
    BtfAnnotation *annotation = data;
    btf_target_clear(&annotation->target);
    g_free(annotation->text);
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
}

bool btf_annotations_mark_keys(const BtfAnnotations *annotations)
{
    for (int i = 0; annotations && i < BTF_LEN(annotations->marks); i++)
        if (!BTF_ANNOTATION(annotations->marks, i)->target.name)
            return true;
    return false;
}

/* Marks come first, and then what must keep clear of their ink. */
static void annotate(BtfComposer *composer, BtfPanel *panel)
{
    const BtfAnnotations *annotations = composer->annotations;
    if (annotations->legend)
        btf_legend_survey(composer, panel);
    if (panel->matched)
        btf_match_colour(composer, panel);
    btf_marks_apply(annotations->marks, panel, composer->theme);
    if (panel->matched)
        btf_match_number(composer, panel);
}

void btf_annotate_and_measure(BtfComposer *composer, BtfPanel *panel)
{
    if (composer->annotations && !panel->silhouette)
        annotate(composer, panel);
    btf_panel_measure(panel, composer->theme, composer->notes);
}

#include "compose/annotations.h"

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

/* Marks come first, and then what must keep clear of their ink. */
static void annotate(BtfComposer *composer, BtfPanel *panel)
{
    (void)composer;
    (void)panel;
}

void btf_annotate_and_measure(BtfComposer *composer, BtfPanel *panel)
{
    if (composer->annotations && !panel->silhouette)
        annotate(composer, panel);
    btf_panel_measure(panel, composer->theme, composer->notes);
}

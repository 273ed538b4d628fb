/* What an author adds to a figure, and the one place where it gets into a panel. */
#pragma once

#include "compose/composer.h"
#include "compose/target.h"

typedef struct {
    BtfTarget target;
    char *text; /* what it is given: a colour, a label or a note; or NULL */
} BtfAnnotation;

#define BTF_ANNOTATION(list, i) (&g_array_index((list), BtfAnnotation, i))

/* An empty array of BtfAnnotation, which owns their strings. */
GArray *btf_annotation_list_new(void);

struct BtfAnnotations {
    GArray *marks;
};

void btf_annotations_clear(BtfAnnotations *annotations);

/* Applies the composer's annotations to a finished panel, and measures it. Every panel of a figure
   passes here exactly once, before it is set out. */
void btf_annotate_and_measure(BtfComposer *composer, BtfPanel *panel);

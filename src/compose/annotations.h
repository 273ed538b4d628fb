/* What an author adds to a figure, and the one place where it gets into a panel. */
#pragma once

#include "compose/composer.h"
#include "compose/palette.h"
#include "compose/target.h"

typedef struct {
    BtfTarget target;
    char *text;     /* what it is given: a meaning, a label or a note; or NULL */
    BtfPaint paint; /* a mark's own colour, if it has one */
    char *part;     /* of a mark that is gathered from a part: what its panels' names start with */
} BtfAnnotation;

#define BTF_ANNOTATION(list, i) (&g_array_index((list), BtfAnnotation, i))

/* An empty array of BtfAnnotation, which owns their strings. */
GArray *btf_annotation_list_new(void);

/* What a figure finds out as it is drawn, before its first panel is marked. */
typedef struct {
    GArray *marks; /* of a combination: its own and then those of all its parts; otherwise NULL */
    BtfColoursInUse in_use;
} BtfGathered;

struct BtfAnnotations {
    GArray *marks;  /* one without a text is explained by its target's name */
    int first_mark; /* their place among those of the outermost figure */
    BtfGathered *gathered;
    bool match, legend;
    double least_font; /* for small text in a figure that is fitted; otherwise 0 */
    GArray *relabels, *remarks;
    GHashTable *labels; /* the texts of `relabels` by name, or NULL if there are none */
    bool shows_names;
};

void btf_annotations_clear(BtfAnnotations *annotations);

/* The figure's marks, and after them those of its parts. */
const GArray *btf_annotations_all_marks(const BtfAnnotations *annotations);

/* Whether some mark is on a key. `annotations` may be NULL. */
bool btf_annotations_mark_keys(const BtfAnnotations *annotations);

/* Applies the composer's annotations to a finished panel, and measures it. Every panel of a figure
   passes here exactly once, before it is set out. */
void btf_annotate_and_measure(BtfComposer *composer, BtfPanel *panel);

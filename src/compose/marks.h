/* An author's marks on a panel. */
#pragma once

#include "compose/annotations.h"

/* Each of the figure's own marks that the panel has a place for. They are named user-1, user-2 and
   so on, through all parts of a combination. */
void btf_marks_apply(const BtfComposer *composer, BtfPanel *panel);

/* The colour of each of btf_annotations_all_marks, for the caller to free: its own, or that of an
   earlier mark with its meaning, or else the next default. That of a subtree is softened. */
BtfPaint *btf_marks_paints(const BtfComposer *composer);

/* How many default colours an array of marks takes. */
int btf_marks_default_colours(const GArray *marks);

/* What a legend says of a mark, as markup for the caller to free. */
char *btf_mark_meaning(const BtfAnnotation *mark);

/* "subtree of ", "path to " or nothing. */
const char *btf_reach_words(BtfReach reach);

/* An author's marks on a panel. */
#pragma once

#include "compose/annotations.h"

/* Each of `marks`, an array of BtfAnnotation, that the panel has a place for. They are named
   user-1, user-2 and so on. */
void btf_marks_apply(const GArray *marks, BtfPanel *panel, const BtfTheme *theme);

/* The colour of each mark, for the caller to free: its own, or else the next default. That of a
   subtree is softened. */
BtfPaint *btf_marks_paints(const GArray *marks, const BtfTheme *theme);

/* What a part of a combined figure takes over from the whole's annotations. Marks are not among
   it: the whole applies those itself. Its legend takes the place of the part's. */
#pragma once

#include "compose/annotations.h"

/* The part's `own`, with the whole's flags, and with those of its labels and notes whose names
   start with the part's letter. It borrows from both. */
BtfAnnotations btf_annotations_inherit(const BtfAnnotations *own, const BtfComposer *whole,
                                       int place);
void btf_inherited_clear(BtfAnnotations *inherited);

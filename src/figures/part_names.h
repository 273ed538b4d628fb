/* Parts are lettered by their depth, but a combination's author names them as if it stood alone. */
#pragma once

#include "figures/combine.h"

/* For a figure that becomes a part: rewrites the targets of its annotations, and of those of its
   parts, for one level deeper. So a-ii-H-5 becomes i-2-H-5. */
void btf_part_deepen_names(const BtfPart *part);

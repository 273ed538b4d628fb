/* The marks of a combination and of its parts as one list, for one run of colours and one legend.
 */
#pragma once

#include "figures/combine.h"

/* Fills in the `gathered` of the composer's annotations. */
void btf_parts_gather_marks(BtfComposer *composer, const BtfParameters *parameters);

/* Where the marks of a part start in the outermost figure's list. */
int btf_part_first_mark(const BtfComposer *whole, const BtfParameters *parameters, int part);

/* Proposition 2 on the page. The i-th external vertex of H and the i-th leaf of T, from the left,
   get the number i. A branching and the key that it pushed up get j′ if that is the j-th of the
   keys outside the leaves. Each panel is numbered by itself, and the proposition makes the two
   agree. */
#pragma once

#include "compose/annotations.h"

/* For a panel whose `matched` is set: first its colours, and then its numbers once no other mark is
   to come. The marks are named leaf-1, key-1 and so on. */
void btf_match_colour(const BtfComposer *composer, BtfPanel *panel);
void btf_match_number(const BtfComposer *composer, BtfPanel *panel);

/* The composer's theme, with room in a tree for the numbers of this many leaves. */
BtfTheme btf_match_theme(const BtfComposer *composer, int leaves);

/* Appends "#2" or "#2′" if the style is that of a match, for formats without colour. */
bool btf_append_match_sign(GString *out, const BtfStyle *style);

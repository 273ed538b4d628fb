/* Which panels of a figure show Proposition 2, if the author wants it shown. */
#pragma once

#include "figures/drawing.h"

/* For a figure that has both H and T. Without this, the calls below do nothing. */
void btf_matching_allow(BtfDrawing *drawing);

/* Takes that back unless both partners are among the panels that were chosen. */
void btf_matching_require(BtfDrawing *drawing, bool shows_t, bool shows_h);

/* Trees that are laid out between these two calls have room for its numbers. */
void btf_matching_widen(BtfDrawing *drawing);
void btf_matching_restore(BtfDrawing *drawing);

/* For T and for H after the same step. Without external vertices the leaves have no partners. */
void btf_matching_join(const BtfDrawing *drawing, const BtfParameters *parameters, BtfPanel *panel);

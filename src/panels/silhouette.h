/* A tree that is too large to read, as a picture of its shape. */
#pragma once

#include "panels/canvas.h"

/* Turns a finished tree of `keys` keys into a silhouette: squeezes it to the size of a page, draws
   the branches that can be told apart, and says so in its caption. */
void btf_silhouette_make(BtfCanvas *canvas, BtfPanel *panel, int keys);

/* The same, if the tree is too large or the canvas asks for it. */
void btf_silhouette_if_needed(BtfCanvas *canvas, BtfPanel *panel, int keys);

/* The printed width to give a canvas, so that a silhouette and its caption stay within `room`. */
double btf_silhouette_width_within(const BtfTheme *theme, BtfPoint room);

/* Colouring one node, cell or edge so that a colour which it has already still shows. */
#pragma once

#include "render/scene.h"

typedef struct {
    BtfPaint paint;
    const char *mark; /* its name in the formats */
} BtfTint;

/* The tint becomes the fill, and the fill of an earlier mark a ring round it. What cannot show a
   fill, as a solid dot, gets the tint as a ring. No ring replaces another. */
void btf_tint_node(BtfPanel *panel, const BtfTheme *theme, int node, BtfTint tint);
void btf_tint_cell(BtfPanel *panel, const BtfTheme *theme, int node, int cell, BtfTint tint);

/* The edge keeps its own colour, which has a meaning, and gets a band beneath it. */
void btf_tint_edge(BtfPanel *panel, const BtfTheme *theme, int edge, BtfTint tint);

/* That band, for an edge drawn in `ink`. */
BtfPen btf_tint_band(const BtfTheme *theme, BtfPaint paint, BtfPaint ink);

/* Gives a node the name of a mark, unless it has one, and leaves its looks alone. */
void btf_name_mark(BtfPanel *panel, int node, const char *mark);

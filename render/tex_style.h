/* Styles as TikZ options. Each option is appended after a comma. */
#pragma once

#include "render/scene.h"

/* A colour for xcolor: the name of a key, or else its channels in braces. */
void btf_append_tex_paint(GString *out, const BtfTheme *theme, BtfPaint paint);

/* The same, faded towards the background. */
void btf_append_tex_faded(GString *out, const BtfTheme *theme, BtfPaint paint, double fade);

/* All that a plain \path needs to be drawn with the pen. */
void btf_append_tex_pen(GString *out, const BtfScene *scene, const BtfPen *pen);

/* What follows the named styles of a node or an edge: those of its mark, and options for whatever
   still differs. A node's halo is not among them. */
void btf_append_tex_node_style(GString *out, const BtfScene *scene, BtfNodeKind kind,
                               const BtfStyle *style);
void btf_append_tex_edge_style(GString *out, const BtfScene *scene, BtfEdgeKind kind,
                               const BtfStyle *style);

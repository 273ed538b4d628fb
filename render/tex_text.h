/* Labels and captions as LaTeX source in which nothing of the user's is a command. */
#pragma once

#include "render/text.h"

/* Appends the contents of a TikZ node. What pdflatex has no glyph for comes as outlines, in the
   size of the node's font, after a comment with the text. */
void btf_append_tex_line(GString *out, const BtfTheme *theme, BtfLine line);

/* The command that selects the theme's kind of font; empty for the document's usual one. */
const char *btf_tex_family(const BtfTheme *theme);

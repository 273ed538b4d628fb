/* Labels and captions as LaTeX source in which nothing of the user's is a command. */
#pragma once

#include "render/text.h"

/* Appends the contents of a TikZ node. What pdflatex has no glyph for comes as outlines, drawn at
   `scale` times the line's size, after a comment with the text. */
void btf_append_tex_line(GString *out, const BtfTheme *theme, BtfLine line, double scale);

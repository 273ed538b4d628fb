/* The labels and captions of an SVG as real text. */
#pragma once

#include "render/scene.h"

/* Appends a group with one <text> for each label and each line of the page. */
void btf_append_svg_texts(GString *out, const BtfScene *scene, const BtfPage *page);

/* Opens a <g> with the theme's font and colour of text. */
void btf_open_svg_text_group(GString *out, const BtfTheme *theme);

/* One <text> within such a group. With BTF_TEXT it inherits its colour. */
void btf_append_svg_text(GString *out, const BtfTheme *theme, BtfText text, BtfPaint paint);

/* The labels and captions of an SVG as real text. */
#pragma once

#include "render/scene.h"

/* Appends a group with one <text> for each label and each line of the page. */
void btf_append_svg_texts(GString *out, const BtfScene *scene, const BtfPage *page);

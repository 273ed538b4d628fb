/* The colours of marks, worked out from the theme so that they suit any. */
#pragma once

#include "render/theme.h"

enum { BTF_MARK_COLOURS = 6 };

/* CIE's L*, from 0 for black to 100 for white: what is left of a colour in grey. */
double btf_lightness(BtfColour colour);

/* WCAG's ratio, from 1 to 21. */
double btf_contrast(BtfColour a, BtfColour b);

/* A figure's own colours, which default marks keep away from. */
typedef struct {
    bool match, highlight;
} BtfColoursInUse;

/* The default colour of a user's mark, from 0. The first BTF_MARK_COLOURS differ in lightness from
   each other and from the theme's fills; then they repeat. A theme without hues gets greys. */
BtfPaint btf_mark_paint(const BtfTheme *theme, BtfColoursInUse in_use, int number);

/* The colour of a matched pair, by its place from the left. Near places differ. */
BtfPaint btf_match_paint(const BtfTheme *theme, int place);

/* The theme's text if that is easy to read on `fill`, or else black or white. */
BtfPaint btf_text_paint_on(const BtfTheme *theme, BtfPaint fill);

/* `paint` faded by `fade`, and further until `ink` on it has this contrast. */
BtfPaint btf_paint_beneath(const BtfTheme *theme, BtfPaint paint, double fade, BtfPaint ink,
                           double contrast);

/* Setting a line of text with Pango. Lengths do not depend on the device or the locale. */
#pragma once

#include "base/geometry.h"
#include "render/theme.h"

typedef struct {
    const char *text;
    bool markup;
    double size;
} BtfLine;

/* Measured from the start of the baseline. */
typedef struct {
    double width;
    BtfBox ink;
} BtfExtent;

/* The baseline of a label lies this share of its size below the centre of its node, so that digits
   and capitals are centred. */
#define BTF_BASELINE_DROP 0.33

/* Sets Fontconfig up for the whole process. Left to itself it also parses every rule that is not in
   use, which is a tenth of a small figure's time. Only a program may call this, and only first. */
void btf_text_prepare(void);

/* Notes a missing font or glyph. */
BtfExtent btf_text_measure(const BtfTheme *theme, BtfLine line, BtfNotes *notes);

struct _cairo;

/* Draws the line from `start` in the current colour, or with `outline` adds it to the path. */
void btf_text_draw(struct _cairo *cairo, const BtfTheme *theme, BtfLine line, BtfPoint start,
                   bool outline);

/* One piece of a line as it was set, measured from the start of the line's baseline. */
typedef struct {
    const char *text; /* valid until the next line is measured or drawn */
    BtfPoint start;
    double advance, size;
} BtfTextSpan;

/* An array of BtfTextSpan: one for each of btf_markup_pieces() that has any text. */
GArray *btf_text_spans(const BtfTheme *theme, BtfLine line);

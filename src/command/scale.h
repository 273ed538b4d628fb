/* The size at which a scene is written, within the limits on pages and pixels. */
#pragma once

#include "command/settings.h"

typedef struct {
    double scale, dpi;
    bool shrunk, coarsened; /* whether a limit lowered the one or the other */
} BtfScale;

/* `fitted` is the scale at which the scene fits the box, or 1. */
BtfScale btf_scale_of(const BtfScene *scene, double fitted, const BtfSettings *settings,
                      bool in_pixels);

/* Whether the labels of its trees can still be read at this scale. */
bool btf_scale_is_legible(const BtfScene *scene, BtfScale scale);

/* Notes what a limit changed, or fails if the user had fixed that. */
bool btf_scale_accept(BtfScale scale, const BtfSettings *settings, BtfNotes *notes, GError **error);

/* Notes labels that --width made too small or too large for a page of text. */
void btf_scale_note_width(const BtfScene *scene, BtfNotes *notes);

/* Notes a scene that fits its box only at the scale `fitted`. `help` is what the figure offers
   against that, as the start of a list: "this, that or ". */
void btf_scale_note_fit(const BtfScene *scene, double fitted, const char *help, BtfNotes *notes);

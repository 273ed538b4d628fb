/* The size at which a scene is written, within the limits on pages and pixels. */
#pragma once

#include "command/settings.h"

typedef struct {
    double scale, dpi;
    bool shrunk, coarsened; /* whether a limit lowered the one or the other */
} BtfScale;

BtfScale btf_scale_of(const BtfScene *scene, const BtfSettings *settings, bool in_pixels);

/* Whether the labels of its trees can still be read at this scale. */
bool btf_scale_is_legible(const BtfScene *scene, BtfScale scale);

/* Notes what a limit changed, or fails if the user had fixed that. */
bool btf_scale_accept(BtfScale scale, const BtfSettings *settings, BtfNotes *notes, GError **error);

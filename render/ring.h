/* Discs and rings on pixels. Cairo turns a circle into a polygon and scans that, which is most of
   the time that a graph takes to paint; a pixel's distance from the centre gives the same picture.
 */
#pragma once

#include "base/geometry.h"

#include <cairo.h>

typedef struct {
    BtfPoint centre;
    double inner, outer; /* radii; a disc has an inner one of 0 */
} BtfRing;

/* Paints with the context's source. The context must be an image's, scaled alike in x and y and
   not turned. False, with nothing painted, for a size that is better left to Cairo. */
bool btf_ring_paint(cairo_t *cairo, BtfRing ring);

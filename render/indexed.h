/* A picture as a palette and a byte for each pixel. A figure is a few flat colours and the blends
   at their edges, so this is a third of the data to compress, and looks the same. */
#pragma once

#include "base/base.h"

#include <cairo.h>

enum { BTF_MOST_INDEXED_COLOURS = 256 };

/* No channel of a pixel is off by more than this, of 255. */
enum { BTF_INDEXED_TOLERANCE = 3 };

typedef struct {
    int colours;
    uint32_t palette[BTF_MOST_INDEXED_COLOURS]; /* as 0xRRGGBB */
    uint8_t *pixels;                            /* row after row */
} BtfIndexed;

/* For an opaque image, or NULL if it has too many colours. A colour stays exact if it has more
   pixels than all others within the tolerance together, as a flat one does. */
BtfIndexed *btf_indexed_new(cairo_surface_t *image);
void btf_indexed_free(BtfIndexed *indexed);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfIndexed, btf_indexed_free)

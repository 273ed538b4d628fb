/* Painting a page with Cairo, for SVG, PDF and PNG alike. */
#pragma once

#include "render/scene.h"

#include <cairo.h>

/* Paints at `zoom` device units a point of the scaled page. */
bool btf_paint_page(cairo_surface_t *surface, const BtfScene *scene, const BtfPage *page,
                    double zoom, GError **error);

/* The same at zoom 1, for a writer that sets the labels and texts itself. Dots are painted. */
bool btf_paint_page_without_text(cairo_surface_t *surface, const BtfScene *scene,
                                 const BtfPage *page, GError **error);

/* Paints the scaled page from the origin of a caller's context, within the page's box. Only the
   context's matrix and clip affect the picture. Its settings and its path are left as they were. */
bool btf_paint_on(cairo_t *cairo, const BtfScene *scene, const BtfPage *page, GError **error);

/* A cairo_write_func_t that appends to a GString. */
cairo_status_t btf_paint_write(void *out, const unsigned char *bytes, unsigned count);

/* Finishes and destroys a surface. It reports Cairo's error, unless `done` is false already. */
bool btf_paint_finish(cairo_surface_t *surface, bool done, GError **error);

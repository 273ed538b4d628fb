/* Cairo's paths as SVG's, and lines of text as outlines whose glyphs are defined once. */
#pragma once

#include "render/scene.h"

#include <cairo.h>

/* A context that is only traced on, finely enough for any zoom. */
cairo_t *btf_tracing_context(void);

/* The elements of a Cairo path from one move to the next. */
typedef struct {
    const cairo_path_data_t *first, *end;
} BtfContour;

/* An array of BtfContour, without those that only move. */
GArray *btf_path_contours(const cairo_path_t *path);

/* As path data, measured from `origin`. */
void btf_append_contour(GString *out, BtfContour contour, BtfPoint origin);

typedef struct BtfGlyphs BtfGlyphs;

BtfGlyphs *btf_glyphs_new(void);
void btf_glyphs_free(BtfGlyphs *glyphs);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfGlyphs, btf_glyphs_free)

/* Appends a <use> for each glyph. False if there is no outline, as for a coloured emoji. */
bool btf_glyphs_set(BtfGlyphs *glyphs, GString *out, const BtfTheme *theme, BtfText text);

/* The <path> of each glyph that was set. Ids are digests, so SVGs can share a page. */
const char *btf_glyphs_definitions(const BtfGlyphs *glyphs);

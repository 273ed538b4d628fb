/* One function for each format. It appends a file to `out`, and trusts that the scene fits the
   format's limits. */
#pragma once

#include "render/scene.h"

typedef struct {
    int first_page, pages; /* only PDF and JSON take more than one */
    double dpi;
    bool standalone;
    bool svg_text;       /* whether an SVG has text instead of outlines */
    const char *summary; /* what kind of figure it is, for an SVG's title; may be NULL */
} BtfPrint;

typedef bool BtfWriter(GString *out, const BtfScene *scene, const BtfPrint *print, GError **error);

BtfWriter btf_write_svg, btf_write_pdf, btf_write_png, btf_write_tex, btf_write_dot, btf_write_json;

/* All pages as the frames of one looping SVG. */
BtfWriter btf_write_animated_svg;

/* What paint.c and paint_graph.c share. */
#pragma once

#include "render/scene.h"

#include <cairo.h>

/* Things of one style share a path, which keeps files small; but readers choke on endless ones. */
enum { BTF_BATCH = 256 };

typedef struct {
    cairo_t *cairo;
    const BtfTheme *theme;
    const BtfPanel *panel;
} BtfPainter;

void btf_painter_set_paint(const BtfPainter *painter, BtfPaint paint, double fade);
void btf_painter_set_pen(const BtfPainter *painter, BtfPen pen, double fade);

/* These add to the path. */
void btf_trace_disc(cairo_t *cairo, BtfPoint centre, double diameter);
void btf_trace_lines(cairo_t *cairo, const BtfPoint *points, int count);

/* Paints the panel's halos, edges and nodes, without their labels. */
void btf_paint_graph(const BtfPainter *painter);

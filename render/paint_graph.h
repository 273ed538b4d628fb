/* What paint.c and paint_graph.c share, with each other and with those who record them. */
#pragma once

#include "render/scene.h"

#include <cairo.h>

/* Things of one style share a path, which keeps files small; but readers choke on endless ones. */
enum { BTF_BATCH = 256 };

/* What a path is part of: a node or one of its cells, an edge, or else a shape. */
typedef struct {
    const BtfNode *node;
    int cell; /* or BTF_NONE for the whole node */
    const BtfEdge *edge;
    bool is_halo;
    bool fills; /* otherwise it is stroked */
} BtfTraced;

/* Gets each path in place of the surface. The context holds the path, its colour and its pen. */
typedef void BtfRecord(void *recorder, cairo_t *cairo, BtfTraced traced);

typedef struct {
    cairo_t *cairo;
    const BtfTheme *theme;
    const BtfPanel *panel;
    bool on_pixels;    /* whether the surface is an image of our own */
    BtfRecord *record; /* or NULL */
    void *recorder;
} BtfPainter;

/* Fills, strokes or records the path, and keeps it. */
void btf_painter_apply(const BtfPainter *painter, BtfTraced traced);

void btf_painter_set_paint(const BtfPainter *painter, BtfPaint paint, double fade);
void btf_painter_set_pen(const BtfPainter *painter, BtfPen pen, double fade);

/* These add to the path. */
void btf_trace_disc(cairo_t *cairo, BtfPoint centre, double diameter);
void btf_trace_lines(cairo_t *cairo, const BtfPoint *points, int count);

/* Paints those of the panel's shapes that lie behind its graph, or the others. */
void btf_paint_shapes(const BtfPainter *painter, bool behind);

/* Paints the panel's halos, edges and nodes, without their labels. */
void btf_paint_graph(const BtfPainter *painter);

/* What the files of the DOT writer share: attributes, and the graph of a panel. */
#pragma once

#include "render/scene.h"

typedef struct {
    GString *out;
    const BtfScene *scene;
    const BtfPanel *panel;
    double height;
} BtfDotWriter;

/* Within quotes; a record's label has more special characters. */
void btf_dot_text(GString *out, const char *text, bool markup, bool record);

void btf_dot_attribute(const BtfDotWriter *writer, const char *before, const char *name,
                       BtfPaint paint, double fade);

void btf_dot_colour(const BtfDotWriter *writer, const char *attribute, BtfPaint paint, double fade);

/* Graphviz has its own lengths of dashes. */
const char *btf_dot_line_style(const BtfPen *pen);

void btf_dot_point(const BtfDotWriter *writer, const char *before, BtfPoint point);

void btf_dot_frame(const BtfDotWriter *writer, BtfPoint centre, double width, double height,
                   double rim);

/* Graphviz knows only cubics, so a straight piece repeats its ends. */
void btf_dot_spline(const BtfDotWriter *writer, const BtfPoint *points, int count, bool straight);

void btf_dot_pen(const BtfDotWriter *writer, BtfPen pen, double fade);

/* The statements for the nodes and edges of the writer's panel. */
void btf_dot_graph(const BtfDotWriter *writer);

/* Those for the shapes that lie beneath them, which must come first. */
void btf_dot_shapes_behind(const BtfDotWriter *writer);

/* DOT has no polygons of its own, and a graph's background would stay in place, round the wrong
   nodes, under a new layout. So a shape is a loop at an unseen node, like a halo, and an area is
   hatched until it is solid. */
#include "base/format.h"
#include "render/dot_parts.h"

#define HATCH_PEN 1.2
#define HATCH_PITCH 0.6

/* Graphviz reads no long string in one piece. */
static void write_lines(const BtfDotWriter *writer, const BtfPoint *points, int count)
{
    btf_dot_spline(writer, points, 1, true);
    for (int i = 1; i < count; i++) {
        btf_dot_point(writer, " \\\n", points[i - 1]);
        btf_dot_point(writer, " ", points[i]);
        btf_dot_point(writer, " ", points[i]);
    }
}

/* The ends of the polygon's one run at height `y`. */
static BtfBox run_at(const BtfPoint *corner, int count, double y)
{
    BtfBox run = BTF_EMPTY_BOX;
    for (int i = 0; i < count; i++) {
        BtfPoint a = corner[i], b = corner[(i + 1) % count];
        if ((a.y <= y) != (b.y <= y))
            btf_box_include(&run, btf_point_between(a, b, (y - a.y) / (b.y - a.y)), 0, 0);
    }
    return run;
}

static void write_area(const BtfDotWriter *writer, const BtfPoint *corner, int count)
{
    BtfBox box = BTF_EMPTY_BOX;
    for (int i = 0; i < count; i++)
        btf_box_include(&box, corner[i], 0, 0);
    write_lines(writer, corner, count);
    for (int i = 1; box.top + i * HATCH_PITCH < box.bottom; i++) {
        BtfBox run = run_at(corner, count, box.top + i * HATCH_PITCH);
        const BtfPoint ends[] = {{run.left, run.top}, {run.right, run.top}};
        g_string_append_c(writer->out, ';');
        write_lines(writer, ends, BTF_COUNT(ends));
    }
}

static void write_shape(const BtfDotWriter *writer, const BtfShape *shape)
{
    const BtfPoint *points = BTF_POINTS(writer->panel, shape->first_point);
    g_autofree char *name = g_strdup_printf("\"%s-p%d\"", writer->panel->name, shape->first_point);
    btf_printf(writer->out, "    %s", name);
    btf_dot_point(writer, " [shape=point, style=invis, pos=\"", points[0]);
    btf_printf(writer->out, "\"];\n    %s -> %s [class=behind, arrowhead=none, pos=\"", name, name);
    if (shape->kind == BTF_POLYGON) {
        write_area(writer, points, shape->points);
        btf_dot_pen(writer, (BtfPen){.paint = shape->fill, .width = HATCH_PEN}, shape->fade);
    } else {
        write_lines(writer, points, shape->points);
        btf_dot_pen(writer, btf_shape_pen(shape), shape->fade);
    }
    g_string_append(writer->out, "];\n");
}

void btf_dot_shapes_behind(const BtfDotWriter *writer)
{
    for (int i = 0; i < BTF_LEN(writer->panel->shapes); i++)
        if (BTF_SHAPE(writer->panel, i)->behind)
            write_shape(writer, BTF_SHAPE(writer->panel, i));
}

#include "render/tex_panel.h"

#include "base/format.h"
#include "render/course.h"
#include "render/names.h"
#include "render/shaft.h"
#include "render/tex_style.h"
#include "render/tex_text.h"

typedef struct {
    GString *out;
    const BtfScene *scene;
    const BtfPanel *panel;
} Writer;

static void write_point(const Writer *writer, const char *before, BtfPoint point)
{
    point = btf_scene_place(writer->scene, writer->panel, point);
    btf_printf(writer->out, "%s(%s,%s)", before, btf_number(point.x).text,
               btf_number(point.y).text);
}

static void write_name(const Writer *writer, const char *before, int node)
{
    btf_printf(writer->out, "%s(", before);
    btf_append_node_name(writer->out, writer->panel, node);
    g_string_append_c(writer->out, ')');
}

/* The label `i` of a node, or NULL if there is none to be seen. */
static const BtfLabel *visible_label(const Writer *writer, const BtfNode *node, int i)
{
    if (i >= node->labels || btf_cell_style(writer->panel, node, i)->text == BTF_NO_PAINT)
        return NULL;
    return BTF_LABEL(writer->panel, node->first_label + i);
}

static void close_options(const Writer *writer, const BtfLabel *label)
{
    g_string_append(writer->out, label && label->dot ? ", btf dot] " : "] ");
}

static void write_label(const Writer *writer, const BtfLabel *label)
{
    const BtfTheme *theme = &writer->scene->theme;
    g_string_append(writer->out, " {");
    if (label && !label->dot)
        btf_append_tex_line(writer->out, theme, btf_label_line(label, theme));
    g_string_append(writer->out, "};\n");
}

static void open_path(const Writer *writer, const BtfPen *pen)
{
    g_string_append(writer->out, "  \\path[line join=miter");
    btf_append_tex_pen(writer->out, writer->scene, pen);
    g_string_append_c(writer->out, ']');
}

/* Draws round a node, or round one cell of it unless that is BTF_NONE. */
static void write_outline(const Writer *writer, const BtfNode *node, int cell, const BtfPen *pen)
{
    if (pen->paint == BTF_NO_PAINT)
        return;
    open_path(writer, pen);
    BtfBox box = btf_node_box(node, cell);
    if (node->kind == BTF_BOX) {
        write_point(writer, " ", (BtfPoint){box.left, box.top});
        write_point(writer, " rectangle ", (BtfPoint){box.right, box.bottom});
    } else {
        write_point(writer, " ", node->centre);
        btf_printf(writer->out, " circle[radius=%sbp]",
                   btf_number(writer->scene->scale * node->width / 2).text);
    }
    g_string_append(writer->out, ";\n");
}

static void write_halos(const Writer *writer, const BtfNode *node)
{
    write_outline(writer, node, BTF_NONE, &BTF_STYLE(writer->panel, node->style)->halo);
    for (int i = 0; i < node->labels; i++) {
        const BtfStyle *own = btf_cell_own_style(writer->panel, node, i);
        if (own)
            write_outline(writer, node, i, &own->halo);
    }
}

/* The rim is the box's. A dashed one is left to write_rims, since two cells would fill the gaps in
   each other's wall. */
static void write_cell(const Writer *writer, int id, int i)
{
    const BtfNode *node = BTF_NODE(writer->panel, id);
    const BtfStyle *whole = BTF_STYLE(writer->panel, node->style);
    const BtfLabel *label = visible_label(writer, node, i);
    BtfStyle style = *btf_cell_style(writer->panel, node, i);
    style.pen = btf_pen_is_dashed(&whole->pen) ? (BtfPen){0} : whole->pen;
    if (style.fill == BTF_NO_PAINT)
        style.fill = whole->fill;

    double scale = writer->scene->scale;
    btf_printf(writer->out, "  \\node[btf key=%s by %s",
               btf_number(scale * btf_cell_width(node)).text,
               btf_number(scale * node->height).text);
    btf_append_tex_node_style(writer->out, writer->scene, BTF_BOX, &style);
    close_options(writer, label);
    g_string_append_c(writer->out, '(');
    btf_append_cell_name(writer->out, writer->panel, id, i);
    write_point(writer, ") at ", btf_node_cell(node, i));
    write_label(writer, label);
}

/* Named as T-2-p1, from the left. */
static void write_pointer(const Writer *writer, int id, int i)
{
    const BtfNode *node = BTF_NODE(writer->panel, id);
    BtfStyle style = *BTF_STYLE(writer->panel, node->style);
    if (btf_pen_is_dashed(&style.pen))
        style.pen = (BtfPen){0};
    double scale = writer->scene->scale;
    btf_printf(writer->out, "  \\node[btf pointer=%s by %s",
               btf_number(scale * btf_pointer_width(node)).text,
               btf_number(scale * node->height).text);
    btf_append_tex_node_style(writer->out, writer->scene, BTF_BOX, &style);
    g_string_append(writer->out, "] (");
    btf_append_node_name(writer->out, writer->panel, id);
    btf_printf(writer->out, "-p%d", i + 1);
    write_point(writer, ") at ", btf_node_pointer(node, i));
    write_label(writer, NULL);
}

/* Those that the cells of a box do not draw themselves. */
static void write_rims(const Writer *writer, const BtfNode *node)
{
    const BtfPen *pen = &BTF_STYLE(writer->panel, node->style)->pen;
    if (pen->paint && btf_pen_is_dashed(pen)) {
        write_outline(writer, node, BTF_NONE, pen);
        BtfBox box = btf_node_box(node, BTF_NONE);
        for (int wall = 0; wall < btf_wall_count(node); wall++) {
            double x = btf_wall_x(node, wall);
            open_path(writer, pen);
            write_point(writer, " ", (BtfPoint){x, box.top});
            write_point(writer, " -- ", (BtfPoint){x, box.bottom});
            g_string_append(writer->out, ";\n");
        }
    }
    for (int i = 0; i < node->labels; i++)
        if (btf_cell_has_own_rim(writer->panel, node, i))
            write_outline(writer, node, i, &btf_cell_style(writer->panel, node, i)->pen);
}

static void write_box(const Writer *writer, int id)
{
    const BtfNode *node = BTF_NODE(writer->panel, id);
    double scale = writer->scene->scale;
    btf_printf(writer->out, "  \\node[btf box=%s by %s", btf_number(scale * node->width).text,
               btf_number(scale * node->height).text);
    write_name(writer, "] ", id);
    write_point(writer, " at ", node->centre);
    write_label(writer, NULL);
    for (int i = 0; node->has_pointers && i <= node->labels; i++)
        write_pointer(writer, id, i);
    for (int i = 0; i < node->labels; i++)
        write_cell(writer, id, i);
    write_rims(writer, node);
}

static void write_disc(const Writer *writer, int id)
{
    const BtfNode *node = BTF_NODE(writer->panel, id);
    const BtfLabel *label = visible_label(writer, node, 0);
    btf_printf(writer->out, "  \\node[btf %s=%s", btf_node_kinds[node->kind],
               btf_number(writer->scene->scale * node->width).text);
    btf_append_tex_node_style(writer->out, writer->scene, node->kind,
                              BTF_STYLE(writer->panel, node->style));
    if (node->labels == 0 && node->kind != BTF_EXTERNAL)
        g_string_append(writer->out, ", btf unlabelled");
    else if (node->labels > 0 && node->kind == BTF_EXTERNAL)
        g_string_append(writer->out, ", btf labelled");
    close_options(writer, label);
    write_name(writer, "", id);
    write_point(writer, " at ", node->centre);
    write_label(writer, label);
}

/* An end of an edge, from which it runs towards `next`. A disc is given by its name, so that the
   edge follows a rim that the document restyles. TikZ aims at the centre unless it has an angle. */
static void write_end(const Writer *writer, const char *before, int id, BtfPoint end, BtfPoint next)
{
    const double tolerance = 0.01;
    const BtfNode *node = BTF_NODE(writer->panel, id);
    if (node->kind == BTF_BOX) {
        write_point(writer, before, end);
        return;
    }
    btf_printf(writer->out, "%s(", before);
    btf_append_node_name(writer->out, writer->panel, id);
    BtfPoint outwards = btf_point_towards(node->centre, next);
    BtfPoint aimed = btf_point_along(node->centre, outwards, node->width / 2);
    if (btf_point_distance(aimed, end) > tolerance) {
        double degrees = atan2(node->centre.y - end.y, end.x - node->centre.x) * 180 / G_PI;
        btf_printf(writer->out, ".%s", btf_number(fmod(degrees + 360, 360)).text);
    }
    g_string_append_c(writer->out, ')');
}

static void write_line(const Writer *writer, const BtfEdge *edge, int gaps)
{
    const BtfPoint *path = BTF_POINTS(writer->panel, edge->first_point);
    write_end(writer, " ", edge->from, path[0], path[1]);
    for (int i = 0; i < gaps; i++) {
        const BtfPoint *gap = btf_edge_gap(writer->panel, edge, i);
        write_point(writer, " -- ", gap[0]);
        write_point(writer, " ", gap[1]);
    }
    write_end(writer, " -- ", edge->to, path[1], path[0]);
}

/* TikZ would bend a curve to make room for its arrowhead, so the head gets a straight piece. */
static void write_curve(const Writer *writer, const BtfEdge *edge)
{
    static const char *const joints[] = {" .. ", " .. controls ", " and "};
    double head = BTF_HEAD_JOINT * writer->scene->theme.arrow_size;
    BtfShaft shaft = btf_edge_shaft(writer->panel, edge, head);
    write_end(writer, " ", edge->from, shaft.point[0], shaft.point[1]);
    for (int i = 1; i < edge->points - 1; i++)
        write_point(writer, joints[i % 3], shaft.point[i]);
    if (edge->arrow) {
        write_point(writer, " .. ", shaft.end);
        write_end(writer, " -- ", edge->to, shaft.tip, shaft.end);
    } else {
        write_end(writer, " .. ", edge->to, shaft.tip, shaft.point[edge->points - 2]);
    }
}

/* A halo is a preaction, which would share the gaps of its edge's path. */
static void write_unbroken_halo(const Writer *writer, const BtfEdge *edge, const BtfStyle *style)
{
    btf_printf(writer->out, "  \\path[btf %s edge", btf_edge_kinds[edge->kind]);
    btf_append_tex_edge_style(writer->out, writer->scene, edge->kind, style);
    g_string_append(writer->out, ", draw=none]");
    write_line(writer, edge, 0);
    g_string_append(writer->out, ";\n");
}

static void write_edge(const Writer *writer, const BtfEdge *edge)
{
    const BtfStyle *style = BTF_STYLE(writer->panel, edge->style);
    if (edge->gaps > 0 && style->halo.paint)
        write_unbroken_halo(writer, edge, style);
    btf_printf(writer->out, "  \\draw[btf %s edge", btf_edge_kinds[edge->kind]);
    if (edge->arrow && style->pen.paint)
        g_string_append(writer->out, ", btf arrow");
    btf_append_tex_edge_style(writer->out, writer->scene, edge->kind, style);
    g_string_append_c(writer->out, ']');
    if (edge->points == 2)
        write_line(writer, edge, edge->gaps);
    else
        write_curve(writer, edge);
    g_string_append(writer->out, ";\n");
}

/* A halo must not cover other edges, and neither it nor an edge may show on a box. Only an edge
   from a box can precede the nodes, as the others use their names. */
typedef enum { HALO_UNDER_NODES, UNDER_NODES, HALO_OVER_NODES, OVER_NODES } Turn;

/* The end of an edge of the theme's vanishes in such a rim. */
static bool has_usual_rim(const Writer *writer, int id)
{
    const BtfNode *node = BTF_NODE(writer->panel, id);
    BtfStyle usual = btf_node_style(&writer->scene->theme, node->kind, BTF_UNMARKED);
    for (int i = 0; i < node->labels; i++)
        if (btf_cell_has_own_rim(writer->panel, node, i))
            return false;
    return btf_pen_equal(&BTF_STYLE(writer->panel, node->style)->pen, &usual.pen);
}

static Turn turn_of(const Writer *writer, const BtfEdge *edge)
{
    const BtfStyle *style = BTF_STYLE(writer->panel, edge->style);
    if (BTF_NODE(writer->panel, edge->from)->kind != BTF_BOX)
        return style->halo.paint ? HALO_OVER_NODES : OVER_NODES;
    if (style->halo.paint)
        return HALO_UNDER_NODES;
    BtfStyle usual = btf_edge_style(&writer->scene->theme, edge->kind, BTF_UNMARKED);
    bool blends_in = btf_pen_equal(&style->pen, &usual.pen) && has_usual_rim(writer, edge->from) &&
                     has_usual_rim(writer, edge->to);
    return blends_in ? OVER_NODES : UNDER_NODES;
}

static void write_edges(const Writer *writer, Turn turn)
{
    for (int i = 0; i < BTF_LEN(writer->panel->edges); i++)
        if (turn_of(writer, BTF_EDGE(writer->panel, i)) == turn)
            write_edge(writer, BTF_EDGE(writer->panel, i));
}

/* A point with the edge's name, halfway along it. */
static void write_middle(const Writer *writer, const BtfEdge *edge)
{
    BtfCourse course;
    btf_course_of_edge(&course, writer->panel, edge);
    g_string_append(writer->out, "  \\coordinate (");
    btf_append_edge_name(writer->out, writer->panel, edge);
    write_point(writer, ") at ", btf_course_at(&course, 0.5, NULL));
    g_string_append(writer->out, ";\n");
}

static void write_graph(const Writer *writer)
{
    const BtfPanel *panel = writer->panel;
    for (int i = 0; i < BTF_LEN(panel->nodes); i++)
        write_halos(writer, BTF_NODE(panel, i));
    write_edges(writer, HALO_UNDER_NODES);
    write_edges(writer, UNDER_NODES);
    for (int i = 0; i < BTF_LEN(panel->nodes); i++) {
        if (BTF_NODE(panel, i)->kind == BTF_BOX)
            write_box(writer, i);
        else
            write_disc(writer, i);
    }
    write_edges(writer, HALO_OVER_NODES);
    write_edges(writer, OVER_NODES);
    for (int i = 0; i < BTF_LEN(panel->edges); i++)
        write_middle(writer, BTF_EDGE(panel, i));
}

static void write_shape_style(const Writer *writer, const BtfShape *shape)
{
    const BtfTheme *theme = &writer->scene->theme;
    double scale = writer->scene->scale;
    btf_printf(writer->out, "  \\path[line join=round, line width=%sbp",
               btf_number(scale * shape->width).text);
    if (shape->fill) {
        g_string_append(writer->out, ", fill=");
        btf_append_tex_faded(writer->out, theme, shape->fill, shape->fade);
    }
    if (shape->stroke) {
        g_string_append(writer->out, ", draw=");
        btf_append_tex_faded(writer->out, theme, shape->stroke, shape->fill ? 0 : shape->fade);
    }
    if (shape->dash > 0)
        btf_printf(writer->out, ", dash pattern=on %sbp off %sbp",
                   btf_number(scale * shape->dash).text,
                   btf_number(scale * btf_shape_pen(shape).dash[1]).text);
    g_string_append_c(writer->out, ']');
}

static void write_shape(const Writer *writer, const BtfShape *shape)
{
    enum { PER_LINE = 4, PER_PATH = 200 };
    bool joined = shape->kind == BTF_POLYLINE || shape->kind == BTF_POLYGON;
    for (int i = 0; i < shape->points; i++) {
        if (i == 0 || (!joined && i % PER_PATH == 0)) {
            g_string_append(writer->out, i ? ";\n" : "");
            write_shape_style(writer, shape);
        }
        g_string_append(writer->out, i % PER_LINE ? "" : "\n   ");
        bool line = joined ? i > 0 : shape->kind == BTF_SEGMENTS && i % 2;
        write_point(writer, line ? " -- " : " ",
                    *BTF_POINTS(writer->panel, shape->first_point + i));
        if (shape->kind == BTF_DISCS)
            btf_printf(writer->out, " circle[radius=%sbp]",
                       btf_number(writer->scene->scale * shape->width / 2).text);
    }
    g_string_append(writer->out, shape->kind == BTF_POLYGON ? " -- cycle;\n" : ";\n");
}

static void write_shapes(const Writer *writer, bool behind)
{
    for (int i = 0; i < BTF_LEN(writer->panel->shapes); i++)
        if (BTF_SHAPE(writer->panel, i)->behind == behind)
            write_shape(writer, BTF_SHAPE(writer->panel, i));
}

static void write_text(const Writer *writer, const BtfText *text)
{
    btf_printf(writer->out, "  \\node[btf text=%s",
               btf_number(writer->scene->scale * text->line.size).text);
    if (text->align == 0)
        g_string_append(writer->out, ", anchor=base west");
    else if (text->align == 1)
        g_string_append(writer->out, ", anchor=base east");
    g_string_append(writer->out, text->upwards ? ", rotate=90]" : "]");
    write_point(writer, " at ", text->at);
    g_string_append(writer->out, " {");
    btf_append_tex_line(writer->out, &writer->scene->theme, text->line);
    g_string_append(writer->out, "};\n");
}

void btf_append_tex_panel(GString *out, const BtfScene *scene, const BtfPanel *panel)
{
    const Writer *writer = &(Writer){out, scene, panel};
    btf_printf(writer->out, "  %% panel %s\n", panel->name);
    write_shapes(writer, true);
    if (!panel->silhouette)
        write_graph(writer);
    write_shapes(writer, false);
    for (int i = 0; i < BTF_LEN(panel->texts); i++)
        write_text(writer, BTF_TEXT_AT(panel, i));
}

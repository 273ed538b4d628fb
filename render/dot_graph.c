/* Nodes, edges and their halos in DOT. */
#include "base/format.h"
#include "render/dot_parts.h"
#include "render/names.h"
#include "render/shaft.h"

/* Graphviz paints edges in an order of its own, so a halo must let those below it show. */
#define HALO_OPACITY 0.6

/* The channel that gives `wanted` when a halo lies on `background`, or the nearest to it. */
static double halo_channel(double wanted, double background)
{
    double channel = (wanted - (1 - HALO_OPACITY) * background) / HALO_OPACITY;
    return CLAMP(channel, 0, 1);
}

static void write_halo_colour(const BtfDotWriter *writer, BtfPaint paint)
{
    BtfColour wanted = btf_theme_colour(&writer->scene->theme, paint, 0);
    BtfColour background = writer->scene->theme.colour[BTF_BACKGROUND];
    g_string_append(writer->out, ", color=\"#");
    btf_append_colour(writer->out, (BtfColour){halo_channel(wanted.red, background.red),
                                               halo_channel(wanted.green, background.green),
                                               halo_channel(wanted.blue, background.blue)});
    btf_printf(writer->out, "%02lX\"", lround(255 * HALO_OPACITY));
}

static void write_record(const BtfDotWriter *writer, const BtfNode *node)
{
    g_string_append(writer->out, "label=\"");
    for (int i = 0; i < node->labels; i++) {
        const BtfLabel *label = BTF_LABEL(writer->panel, node->first_label + i);
        g_string_append(writer->out, i ? "|" : "");
        btf_dot_text(writer->out, label->text, label->markup, node->kind == BTF_BOX);
    }
    btf_printf(writer->out, "\", shape=%s", node->kind == BTF_BOX ? "record" : "circle");
}

/* Of the cell of a table that follows so many walls. With pointer cells it is the walls that are
   rounded, as the errors of so many widths would add up. */
static int column_width(const BtfDotWriter *writer, const BtfNode *node, int column)
{
    double scale = writer->scene->scale;
    if (!node->has_pointers)
        return (int)((scale * node->width - 0.5) / node->labels);
    int whole = (int)(scale * node->width - 0.5);
    double start = scale * node->centre.x - whole / 2.0;
    long left = column > 0 ? lround(scale * btf_wall_x(node, column - 1) - start) : 0;
    long right = whole;
    if (column < btf_wall_count(node))
        right = lround(scale * btf_wall_x(node, column) - start);
    return (int)MAX(1, right - left);
}

static void open_table_cell(const BtfDotWriter *writer, const BtfNode *node, int column)
{
    btf_printf(writer->out, "%s<td width=\"%d\" height=\"%d\"", column > 0 ? "<vr/>" : "",
               column_width(writer, node, column),
               (int)(writer->scene->scale * node->height - 0.5));
}

static void write_pointer_cell(const BtfDotWriter *writer, const BtfNode *node, int i)
{
    open_table_cell(writer, node, 2 * i);
    btf_printf(writer->out, " port=\"p%d\"></td>", i + 1);
}

static void write_table_cell(const BtfDotWriter *writer, const BtfNode *node, int i)
{
    GString *out = writer->out;
    open_table_cell(writer, node, node->has_pointers ? 2 * i + 1 : i);
    const BtfStyle *own = btf_cell_own_style(writer->panel, node, i);
    if (own && own->fill)
        btf_dot_attribute(writer, " ", "bgcolor", own->fill, 0);
    g_string_append_c(out, '>');

    g_autofree char *plain = btf_label_plain(BTF_LABEL(writer->panel, node->first_label + i));
    g_autoptr(GString) text = g_string_new(plain);
    g_string_replace(text, "\\", "\\\\", 0);
    g_autofree char *escaped = btf_xml_text(text->str);
    if (own && *escaped && own->text != BTF_STYLE(writer->panel, node->style)->text) {
        btf_dot_attribute(writer, "<font ", "color", own->text, 0);
        btf_printf(out, ">%s</font></td>", escaped);
    } else {
        btf_printf(out, "%s</td>", escaped);
    }
}

/* A record has one colour and cells of its own widths, so a box with a styled cell or with pointer
   cells is a table. Its sizes are whole points, and leave the rim free. */
static void write_table(const BtfDotWriter *writer, const BtfNode *node)
{
    GString *out = writer->out;
    g_string_append(out, "label=<<table border=\"0\" cellspacing=\"0\" cellpadding=\"0\"><tr>");
    for (int i = 0; i < node->labels; i++) {
        if (node->has_pointers)
            write_pointer_cell(writer, node, i);
        write_table_cell(writer, node, i);
    }
    if (node->has_pointers)
        write_pointer_cell(writer, node, node->labels);
    g_string_append(out, "</tr></table>>, shape=box, fixedsize=shape");
}

static bool has_styled_cell(const BtfPanel *panel, const BtfNode *node)
{
    for (int i = 0; i < node->labels; i++)
        if (btf_cell_own_style(panel, node, i))
            return true;
    return false;
}

/* A formula is plain text here, as v_i, which is set smaller to stay as narrow as it was. */
static void write_font_size(const BtfDotWriter *writer, const BtfNode *node)
{
    const BtfTheme *theme = &writer->scene->theme;
    double share = 1;
    for (int i = 0; i < node->labels; i++) {
        const BtfLabel *label = BTF_LABEL(writer->panel, node->first_label + i);
        if (!label->markup)
            continue;
        g_autofree char *plain = btf_label_plain(label);
        double room = btf_text_measure(theme, btf_label_line(label, theme), NULL).width;
        double width =
            btf_text_measure(theme, (BtfLine){plain, false, theme->font_size}, NULL).width;
        if (width > room + theme->padding)
            share = fmin(share, (room + theme->padding) / width);
    }
    if (share < 1)
        btf_printf(writer->out, ", fontsize=%s",
                   btf_number(MAX(1, share * writer->scene->scale * theme->font_size)).text);
}

static void write_node(const BtfDotWriter *writer, int id)
{
    const BtfNode *node = BTF_NODE(writer->panel, id);
    g_string_append(writer->out, "    \"");
    btf_append_node_name(writer->out, writer->panel, id);
    g_string_append(writer->out, "\" [");
    if (node->has_pointers || has_styled_cell(writer->panel, node))
        write_table(writer, node);
    else
        write_record(writer, node);
    write_font_size(writer, node);
    const BtfStyle *style = BTF_STYLE(writer->panel, node->style);
    btf_dot_frame(writer, node->centre, node->width, node->height, style->pen.width);
    btf_dot_colour(writer, "fillcolor", style->fill, 0);
    if (style->pen.paint != BTF_OUTLINE)
        btf_dot_colour(writer, "color", style->pen.paint, 0);
    if (btf_pen_is_dashed(&style->pen))
        btf_printf(writer->out, ", style=\"filled,%s\"", btf_dot_line_style(&style->pen));
    if (style->text != BTF_TEXT)
        btf_dot_colour(writer, "fontcolor", style->text, 0);
    g_string_append(writer->out, "];\n");
}

/* The quoted name of a helper for a node, or for one cell unless that is BTF_NONE. */
static void write_helper_name(const BtfDotWriter *writer, int id, int cell, const char *role)
{
    g_string_append(writer->out, " \"");
    if (cell == BTF_NONE)
        btf_append_node_name(writer->out, writer->panel, id);
    else
        btf_append_cell_name(writer->out, writer->panel, id, cell);
    btf_printf(writer->out, "-%s\"", role);
}

/* It starts within a side, so that every corner is joined. */
static void write_box_spline(const BtfDotWriter *writer, BtfBox box)
{
    BtfPoint start = {(box.left + box.right) / 2, box.top};
    const BtfPoint path[] = {start,
                             {box.right, box.top},
                             {box.right, box.bottom},
                             {box.left, box.bottom},
                             {box.left, box.top},
                             start};
    btf_dot_spline(writer, path, BTF_COUNT(path), true);
}

static void write_circle_spline(const BtfDotWriter *writer, BtfPoint centre, double radius)
{
    const double handle = 0.5523 * radius; /* of the cubic nearest to a quarter circle */
    BtfPoint from = {1, 0};
    btf_dot_point(writer, "", btf_point_along(centre, from, radius));
    for (int quarter = 0; quarter < 4; quarter++) {
        BtfPoint to = {-from.y, from.x};
        BtfPoint start = btf_point_along(centre, from, radius),
                 end = btf_point_along(centre, to, radius);
        btf_dot_point(writer, " ", btf_point_along(start, to, handle));
        btf_dot_point(writer, " ", btf_point_along(end, from, handle));
        btf_dot_point(writer, " ", end);
        from = to;
    }
}

/* A loop at an unseen node. Edges are painted in the order of their tails, so it lies beneath
   those of every later node. */
static void write_node_halo(const BtfDotWriter *writer, int id, int cell, const BtfStyle *style)
{
    if (!style || style->halo.paint == BTF_NO_PAINT)
        return;
    const BtfNode *node = BTF_NODE(writer->panel, id);
    g_string_append(writer->out, "   ");
    write_helper_name(writer, id, cell, "halo");
    btf_dot_point(writer, " [shape=point, style=invis, pos=\"", node->centre);
    g_string_append(writer->out, "\"];\n   ");
    write_helper_name(writer, id, cell, "halo");
    g_string_append(writer->out, " ->");
    write_helper_name(writer, id, cell, "halo");
    g_string_append(writer->out, " [class=halo, arrowhead=none, pos=\"");
    if (node->kind == BTF_BOX)
        write_box_spline(writer, btf_node_box(node, cell));
    else
        write_circle_spline(writer, node->centre, node->width / 2);
    btf_dot_pen(writer, style->halo, 0);
    g_string_append(writer->out, "];\n");
}

static void write_cell_rims(const BtfDotWriter *writer, int id)
{
    const BtfNode *node = BTF_NODE(writer->panel, id);
    for (int i = 0; i < node->labels; i++) {
        if (!btf_cell_has_own_rim(writer->panel, node, i))
            continue;
        const BtfPen *pen = &btf_cell_style(writer->panel, node, i)->pen;
        g_string_append(writer->out, "   ");
        write_helper_name(writer, id, i, "rim");
        btf_printf(writer->out, " [class=rim, label=\"\", shape=box, style=%s",
                   btf_dot_line_style(pen));
        btf_dot_frame(writer, btf_node_cell(node, i), btf_cell_width(node), node->height,
                      pen->width);
        btf_dot_colour(writer, "color", pen->paint, 0);
        g_string_append(writer->out, "];\n");
    }
}

static void write_nodes(const BtfDotWriter *writer)
{
    const BtfPanel *panel = writer->panel;
    for (int id = 0; id < BTF_LEN(panel->nodes); id++) {
        const BtfNode *node = BTF_NODE(panel, id);
        write_node_halo(writer, id, BTF_NONE, BTF_STYLE(panel, node->style));
        for (int i = 0; i < node->labels; i++)
            write_node_halo(writer, id, i, btf_cell_own_style(panel, node, i));
    }
    for (int id = 0; id < BTF_LEN(panel->nodes); id++) {
        write_node(writer, id);
        write_cell_rims(writer, id);
    }
}

/* Up to the inside of the quotes of its position. */
static void open_edge(const BtfDotWriter *writer, const BtfEdge *edge)
{
    g_string_append(writer->out, "    \"");
    btf_append_node_name(writer->out, writer->panel, edge->from);
    g_string_append(writer->out, "\" -> \"");
    btf_append_node_name(writer->out, writer->panel, edge->to);
    g_string_append(writer->out, "\" [pos=\"");
}

/* A second edge between the same nodes, so that it stays with its edge in any layout. */
static void write_edge_halo(const BtfDotWriter *writer, const BtfEdge *edge, const BtfPen *halo)
{
    open_edge(writer, edge);
    btf_dot_spline(writer, BTF_POINTS(writer->panel, edge->first_point), edge->points,
                   edge->points == 2);
    btf_printf(writer->out, "\", class=halo, arrowhead=none, constraint=false, penwidth=%s",
               btf_number(writer->scene->scale * halo->width).text);
    if (btf_pen_is_dashed(halo))
        btf_printf(writer->out, ", style=%s", btf_dot_line_style(halo));
    write_halo_colour(writer, halo->paint);
    g_string_append(writer->out, "];\n");
}

/* A spline for each piece between gaps. Only the last one has an arrowhead. */
static void write_splines(const BtfDotWriter *writer, const BtfEdge *edge)
{
    BtfShaft shaft = btf_edge_shaft(writer->panel, edge, writer->scene->theme.arrow_size);
    BtfPoint ends[2];
    for (int i = 0; i < edge->gaps; i++) {
        btf_shaft_piece(writer->panel, edge, &shaft, i, ends);
        btf_dot_spline(writer, ends, 2, true);
        g_string_append_c(writer->out, ';');
    }
    if (edge->arrow) {
        btf_dot_point(writer, "e,", shaft.tip);
        g_string_append_c(writer->out, ' ');
    }
    if (edge->points == 2) {
        btf_shaft_piece(writer->panel, edge, &shaft, edge->gaps, ends);
        btf_dot_spline(writer, ends, 2, true);
    } else {
        btf_dot_spline(writer, shaft.point, edge->points, false);
    }
}

/* So that an edge keeps to its pointer cell in a new layout. */
static void write_tail_port(const BtfDotWriter *writer, const BtfEdge *edge)
{
    const BtfNode *tail = BTF_NODE(writer->panel, edge->from);
    if (!tail->has_pointers || !btf_edge_is_in_tree(edge))
        return;
    double from_first =
        BTF_POINTS(writer->panel, edge->first_point)->x - btf_node_pointer(tail, 0).x;
    long pointer = lround(from_first / (btf_cell_width(tail) + btf_pointer_width(tail)));
    btf_printf(writer->out, ", tailport=\"p%ld:s\"", pointer + 1);
}

static void write_edge(const BtfDotWriter *writer, const BtfEdge *edge)
{
    const BtfStyle *style = BTF_STYLE(writer->panel, edge->style);
    if (style->halo.paint)
        write_edge_halo(writer, edge, &style->halo);
    open_edge(writer, edge);
    write_splines(writer, edge);
    btf_dot_pen(writer, style->pen, 0);
    write_tail_port(writer, edge);
    btf_printf(writer->out, "%s%s];\n", edge->arrow ? "" : ", arrowhead=none",
               btf_edge_is_in_tree(edge) ? "" : ", constraint=false");
}

void btf_dot_graph(const BtfDotWriter *writer)
{
    write_nodes(writer);
    for (int i = 0; i < BTF_LEN(writer->panel->edges); i++)
        write_edge(writer, BTF_EDGE(writer->panel, i));
}

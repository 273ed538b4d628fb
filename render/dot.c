/* A graph for Graphviz: `dot` lays it out anew, `neato -n` keeps the nodes where they are and
   `neato -n2` the edges too. */
#include "base/format.h"
#include "render/markup.h"
#include "render/names.h"
#include "render/writers.h"

/* Graphviz paints edges in an order of its own, so a halo must let those below it show. */
#define HALO_OPACITY 0.6

typedef struct {
    GString *out;
    const BtfScene *scene;
    const BtfPanel *panel;
    double height;
} Writer;

/* Within quotes; a record's label has more special characters. */
static void write_text(GString *out, const char *text, bool markup, bool record)
{
    g_autofree char *plain = btf_markup_plain(text, markup);
    for (const char *at = plain; *at; at++) {
        if (strchr(record ? "\"\\{}|<> " : "\"\\", *at))
            g_string_append_c(out, '\\');
        g_string_append_c(out, *at);
        if (*at == '&' && strchr(at, ';'))
            g_string_append(out, "amp;");
    }
}

static void write_attribute(const Writer *writer, const char *before, const char *name,
                            BtfPaint paint, double fade)
{
    btf_printf(writer->out, "%s%s=\"#", before, name);
    btf_append_colour(writer->out, btf_theme_colour(&writer->scene->theme, paint, fade));
    g_string_append(writer->out, paint == BTF_NO_PAINT ? "00\"" : "\"");
}

static void write_colour(const Writer *writer, const char *attribute, BtfPaint paint, double fade)
{
    write_attribute(writer, ", ", attribute, paint, fade);
}

/* The channel that gives `wanted` when a halo lies on `background`, or the nearest to it. */
static double halo_channel(double wanted, double background)
{
    double channel = (wanted - (1 - HALO_OPACITY) * background) / HALO_OPACITY;
    return CLAMP(channel, 0, 1);
}

static void write_halo_colour(const Writer *writer, BtfPaint paint)
{
    BtfColour wanted = btf_theme_colour(&writer->scene->theme, paint, 0);
    BtfColour background = writer->scene->theme.colour[BTF_BACKGROUND];
    g_string_append(writer->out, ", color=\"#");
    btf_append_colour(writer->out, (BtfColour){halo_channel(wanted.red, background.red),
                                               halo_channel(wanted.green, background.green),
                                               halo_channel(wanted.blue, background.blue)});
    btf_printf(writer->out, "%02lX\"", lround(255 * HALO_OPACITY));
}

/* Graphviz has its own lengths of dashes. */
static const char *line_style(const BtfPen *pen)
{
    if (!btf_pen_is_dashed(pen))
        return "solid";
    return btf_pen_is_dotted(pen) ? "dotted" : "dashed";
}

static void write_point(const Writer *writer, const char *before, BtfPoint point)
{
    point = btf_scene_place(writer->scene, writer->panel, point);
    btf_printf(writer->out, "%s%s,%s", before, btf_number(point.x).text,
               btf_number(writer->height - point.y).text);
}

static void write_record(const Writer *writer, const BtfNode *node)
{
    g_string_append(writer->out, "label=\"");
    for (int i = 0; i < node->labels; i++) {
        const BtfLabel *label = BTF_LABEL(writer->panel, node->first_label + i);
        g_string_append(writer->out, i ? "|" : "");
        write_text(writer->out, label->text, false, node->kind == BTF_BOX);
    }
    btf_printf(writer->out, "\", shape=%s", node->kind == BTF_BOX ? "record" : "circle");
}

static void write_table_cell(const Writer *writer, const BtfNode *node, int i)
{
    GString *out = writer->out;
    double scale = writer->scene->scale;
    int width = (int)((scale * node->width - 0.5) / node->labels);
    int height = (int)(scale * node->height - 0.5);
    btf_printf(out, "<td width=\"%d\" height=\"%d\"", width, height);
    const BtfStyle *own = btf_cell_own_style(writer->panel, node, i);
    if (own && own->fill)
        write_attribute(writer, " ", "bgcolor", own->fill, 0);
    g_string_append_c(out, '>');

    g_autoptr(GString) text = g_string_new(BTF_LABEL(writer->panel, node->first_label + i)->text);
    g_string_replace(text, "\\", "\\\\", 0);
    g_autofree char *escaped = btf_xml_text(text->str);
    if (own && *escaped && own->text != BTF_STYLE(writer->panel, node->style)->text) {
        write_attribute(writer, "<font ", "color", own->text, 0);
        btf_printf(out, ">%s</font></td>", escaped);
    } else {
        btf_printf(out, "%s</td>", escaped);
    }
}

/* A record has one colour, so a box with a styled cell is a table. Its sizes are whole points, and
   leave the rim free. */
static void write_table(const Writer *writer, const BtfNode *node)
{
    GString *out = writer->out;
    g_string_append(out, "label=<<table border=\"0\" cellspacing=\"0\" cellpadding=\"0\"><tr>");
    for (int i = 0; i < node->labels; i++) {
        if (i > 0)
            g_string_append(out, "<vr/>");
        write_table_cell(writer, node, i);
    }
    g_string_append(out, "</tr></table>>, shape=box, fixedsize=shape");
}

static bool has_styled_cell(const BtfPanel *panel, const BtfNode *node)
{
    for (int i = 0; i < node->labels; i++)
        if (btf_cell_own_style(panel, node, i))
            return true;
    return false;
}

static void write_frame(const Writer *writer, BtfPoint centre, double width, double height,
                        double rim)
{
    double scale = writer->scene->scale;
    write_point(writer, ", pos=\"", centre);
    btf_printf(writer->out, "\", width=%s, height=%s, penwidth=%s",
               btf_number(scale * width / 72).text, btf_number(scale * height / 72).text,
               btf_number(scale * rim).text);
}

static void write_node(const Writer *writer, int id)
{
    const BtfNode *node = BTF_NODE(writer->panel, id);
    g_string_append(writer->out, "    \"");
    btf_append_node_name(writer->out, writer->panel, id);
    g_string_append(writer->out, "\" [");
    if (has_styled_cell(writer->panel, node))
        write_table(writer, node);
    else
        write_record(writer, node);
    const BtfStyle *style = BTF_STYLE(writer->panel, node->style);
    write_frame(writer, node->centre, node->width, node->height, style->pen.width);
    write_colour(writer, "fillcolor", style->fill, 0);
    if (style->pen.paint != BTF_OUTLINE)
        write_colour(writer, "color", style->pen.paint, 0);
    if (btf_pen_is_dashed(&style->pen))
        btf_printf(writer->out, ", style=\"filled,%s\"", line_style(&style->pen));
    if (style->text != BTF_TEXT)
        write_colour(writer, "fontcolor", style->text, 0);
    g_string_append(writer->out, "];\n");
}

/* An empty node of class `role` round a node, or round one cell unless that is BTF_NONE. It is
   written up to its colour. */
static void open_outline(const Writer *writer, int id, int cell, const char *role,
                         const BtfPen *pen)
{
    const BtfNode *node = BTF_NODE(writer->panel, id);
    g_string_append(writer->out, "    \"");
    if (cell == BTF_NONE)
        btf_append_node_name(writer->out, writer->panel, id);
    else
        btf_append_cell_name(writer->out, writer->panel, id, cell);
    btf_printf(writer->out, "-%s\" [class=%s, label=\"\", shape=%s, style=%s", role, role,
               node->kind == BTF_BOX ? "box" : "circle", line_style(pen));
    if (cell == BTF_NONE)
        write_frame(writer, node->centre, node->width, node->height, pen->width);
    else
        write_frame(writer, btf_node_cell(node, cell), btf_cell_width(node), node->height,
                    pen->width);
}

static void write_node_halo(const Writer *writer, int id, int cell, const BtfStyle *style)
{
    if (!style || style->halo.paint == BTF_NO_PAINT)
        return;
    open_outline(writer, id, cell, "halo", &style->halo);
    write_halo_colour(writer, style->halo.paint);
    g_string_append(writer->out, "];\n");
}

static void write_cell_rims(const Writer *writer, int id)
{
    const BtfNode *node = BTF_NODE(writer->panel, id);
    for (int i = 0; i < node->labels; i++) {
        if (!btf_cell_has_own_rim(writer->panel, node, i))
            continue;
        const BtfPen *pen = &btf_cell_style(writer->panel, node, i)->pen;
        open_outline(writer, id, i, "rim", pen);
        write_colour(writer, "color", pen->paint, 0);
        g_string_append(writer->out, "];\n");
    }
}

static void write_nodes(const Writer *writer)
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

/* Graphviz knows only cubics, so a straight piece repeats its ends. */
static void write_spline(const Writer *writer, const BtfPoint *points, int count, bool straight)
{
    write_point(writer, "", points[0]);
    for (int i = 1; i < count; i++) {
        if (straight) {
            write_point(writer, " ", points[i - 1]);
            write_point(writer, " ", points[i]);
        }
        write_point(writer, " ", points[i]);
    }
}

static void write_pen(const Writer *writer, BtfPen pen, double fade)
{
    btf_printf(writer->out, "\", penwidth=%s", btf_number(writer->scene->scale * pen.width).text);
    if (btf_pen_is_dashed(&pen))
        btf_printf(writer->out, ", style=%s", line_style(&pen));
    write_colour(writer, "color", pen.paint, fade);
}

/* Up to the inside of the quotes of its position. */
static void open_edge(const Writer *writer, const BtfEdge *edge)
{
    g_string_append(writer->out, "    \"");
    btf_append_node_name(writer->out, writer->panel, edge->from);
    g_string_append(writer->out, "\" -> \"");
    btf_append_node_name(writer->out, writer->panel, edge->to);
    g_string_append(writer->out, "\" [pos=\"");
}

/* A second edge between the same nodes, so that it stays with its edge in any layout. */
static void write_edge_halo(const Writer *writer, const BtfEdge *edge, const BtfPen *halo)
{
    open_edge(writer, edge);
    write_spline(writer, BTF_POINTS(writer->panel, edge->first_point), edge->points,
                 edge->points == 2);
    btf_printf(writer->out, "\", class=halo, arrowhead=none, constraint=false, penwidth=%s",
               btf_number(writer->scene->scale * halo->width).text);
    if (btf_pen_is_dashed(halo))
        btf_printf(writer->out, ", style=%s", line_style(halo));
    write_halo_colour(writer, halo->paint);
    g_string_append(writer->out, "];\n");
}

static void write_edge(const Writer *writer, const BtfEdge *edge)
{
    const BtfTheme *theme = &writer->scene->theme;
    BtfPoint path[8];
    BTF_COPY(path, BTF_POINTS(writer->panel, edge->first_point), edge->points);
    const BtfStyle *style = BTF_STYLE(writer->panel, edge->style);
    if (style->halo.paint)
        write_edge_halo(writer, edge, &style->halo);
    open_edge(writer, edge);
    if (edge->arrow) {
        BtfPoint *tip = &path[edge->points - 1];
        write_point(writer, "e,", *tip);
        g_string_append_c(writer->out, ' ');
        *tip = btf_point_along(*tip, btf_point_towards(*tip, tip[-1]), theme->arrow_size);
    }
    write_spline(writer, path, edge->points, edge->points == 2);
    write_pen(writer, style->pen, 0);
    btf_printf(writer->out, "%s%s];\n", edge->arrow ? "" : ", arrowhead=none",
               edge->kind == BTF_RED ? ", constraint=false" : "");
}

/* A disc, or else an unseen node for lines to end at. */
static void write_anchor(const Writer *writer, const BtfShape *shape, int point)
{
    bool disc = shape->kind == BTF_DISCS;
    double size = disc ? shape->width : 0;
    btf_printf(writer->out, "    \"%s-p%d\" [shape=point", writer->panel->name, point);
    write_frame(writer, *BTF_POINTS(writer->panel, point), size, size, 0);
    if (disc)
        write_colour(writer, "fillcolor", shape->fill, shape->fade);
    g_string_append(writer->out, disc ? "];\n" : ", style=invis];\n");
}

/* Every polygon of a scene is an upright rectangle. */
static void write_rectangle(const Writer *writer, const BtfShape *shape)
{
    const BtfPoint *corner = BTF_POINTS(writer->panel, shape->first_point);
    btf_printf(writer->out, "    \"%s-p%d\" [shape=box, label=\"\"", writer->panel->name,
               shape->first_point);
    write_frame(writer, btf_point_between(corner[0], corner[2], 0.5),
                fabs(corner[2].x - corner[0].x), fabs(corner[2].y - corner[0].y), shape->width);
    write_colour(writer, "color", shape->stroke, shape->fill ? 0 : shape->fade);
    if (shape->fill)
        write_colour(writer, "fillcolor", shape->fill, shape->fade);
    g_string_append(writer->out, shape->fill ? "];\n" : ", style=solid];\n");
}

/* A plot's lines become edges between unseen nodes. */
static void write_shape(const Writer *writer, const BtfShape *shape)
{
    if (shape->kind == BTF_POLYGON) {
        write_rectangle(writer, shape);
        return;
    }
    const char *name = writer->panel->name;
    for (int i = 0; i < shape->points; i++) {
        int to = shape->first_point + i;
        write_anchor(writer, shape, to);
        if (i == 0 || shape->kind == BTF_DISCS || (shape->kind == BTF_SEGMENTS && i % 2 == 0))
            continue;
        btf_printf(writer->out, "    \"%s-p%d\" -> \"%s-p%d\" [arrowhead=none, pos=\"", name,
                   to - 1, name, to);
        write_spline(writer, BTF_POINTS(writer->panel, to - 1), 2, true);
        write_pen(writer, btf_shape_pen(shape), shape->fade);
        g_string_append(writer->out, "];\n");
    }
}

static void write_line(const Writer *writer, int i)
{
    const BtfText *text = BTF_TEXT_AT(writer->panel, i);
    BtfBox ink = btf_text_ink(text, &writer->scene->theme, NULL);
    btf_printf(writer->out, "    \"%s-t%d\" [shape=plain, style=\"\", fixedsize=false, label=\"",
               writer->panel->name, i + 1);
    write_text(writer->out, text->line.text, text->line.markup, false);
    write_point(writer, "\", pos=\"",
                (BtfPoint){(ink.left + ink.right) / 2, (ink.top + ink.bottom) / 2});
    btf_printf(writer->out, "\", fontsize=%s];\n",
               btf_number(MAX(1, writer->scene->scale * text->line.size)).text);
}

bool btf_write_dot(GString *out, const BtfScene *scene, const BtfPrint *print, GError **error)
{
    (void)error;
    const BtfPage *page = BTF_PAGE(scene, print->first_page);
    const BtfTheme *theme = &scene->theme;
    Writer writer = {out, scene, NULL, scene->scale * page->height};
    btf_printf(out,
               "digraph btfig {\n  graph [bb=\"0,0,%s,%s\", notranslate=true, ordering=out, "
               "nodesep=0.15, ranksep=0.2",
               btf_number(scene->scale * page->width).text, btf_number(writer.height).text);
    /* Nodes lie over their edges, but a plot's bars lie under its lines. */
    if (((const BtfPanel *)page->panels->pdata[0])->nodes->len > 0)
        g_string_append(out, ", outputorder=edgesfirst");
    if (!theme->transparent)
        write_colour(&writer, "bgcolor", BTF_BACKGROUND, 0);
    btf_printf(out, "];\n  node [style=filled, fixedsize=true, margin=0, fontsize=%s, fontname=\"",
               btf_number(MAX(1, scene->scale * theme->font_size)).text);
    write_text(out, theme->font.name, false, false);
    g_string_append(out, ",\""); /* or the 10 of LM Roman 10 would be a size */
    write_colour(&writer, "fontcolor", BTF_TEXT, 0);
    write_colour(&writer, "color", BTF_OUTLINE, 0);
    btf_printf(out, "];\n  edge [arrowsize=%s];\n",
               btf_number(scene->scale * theme->arrow_size / 10).text);
    for (int i = 0; i < BTF_LEN(page->panels); i++) {
        const BtfPanel *panel = page->panels->pdata[i];
        writer.panel = panel;
        btf_printf(out, "  subgraph \"%s\" {\n", panel->name);
        write_nodes(&writer);
        for (int j = 0; j < BTF_LEN(panel->edges); j++)
            write_edge(&writer, BTF_EDGE(panel, j));
        for (int j = 0; j < BTF_LEN(panel->shapes) && !panel->silhouette; j++)
            write_shape(&writer, BTF_SHAPE(panel, j));
        for (int j = 0; j < BTF_LEN(panel->texts); j++)
            write_line(&writer, j);
        g_string_append(out, "  }\n");
    }
    g_string_append(out, "}\n");
    return true;
}

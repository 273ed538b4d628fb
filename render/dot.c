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

static void write_colour(const Writer *writer, const char *attribute, BtfPaint paint, double fade)
{
    btf_append(writer->out, ", %s=\"#", attribute);
    btf_append_colour(writer->out, btf_theme_colour(&writer->scene->theme, paint, fade));
    g_string_append_c(writer->out, '"');
}

static void write_point(const Writer *writer, const char *before, BtfPoint point)
{
    point = btf_scene_place(writer->scene, writer->panel, point);
    btf_append(writer->out, "%s%f,%f", before, point.x, writer->height - point.y);
}

static void write_record(const Writer *writer, const BtfNode *node)
{
    g_string_append(writer->out, "label=\"");
    for (int i = 0; i < node->labels; i++) {
        const BtfLabel *label = BTF_LABEL(writer->panel, node->first_label + i);
        g_string_append(writer->out, i ? "|" : "");
        write_text(writer->out, label->text, false, node->kind == BTF_BOX);
    }
    btf_append(writer->out, "\", shape=%s", node->kind == BTF_BOX ? "record" : "circle");
}

/* A record has one colour, so a box with a marked cell is a table. Its sizes are whole points, and
   leave the rim free. */
static void write_table(const Writer *writer, const BtfNode *node)
{
    GString *out = writer->out;
    double scale = writer->scene->scale;
    int width = (int)((scale * node->width - 0.5) / node->labels);
    int height = (int)(scale * node->height - 0.5);
    g_string_append(out, "label=<<table border=\"0\" cellspacing=\"0\" cellpadding=\"0\"><tr>");
    for (int i = 0; i < node->labels; i++) {
        const BtfLabel *label = BTF_LABEL(writer->panel, node->first_label + i);
        g_autoptr(GString) text = g_string_new(label->text);
        g_string_replace(text, "\\", "\\\\", 0);
        btf_append(out, "%s<td width=\"%d\" height=\"%d\"", i ? "<vr/>" : "", width, height);
        if (label->style) {
            g_string_append(out, " bgcolor=\"#");
            btf_append_colour(
                out, writer->scene->theme.colour[BTF_STYLE(writer->panel, label->style)->fill]);
            g_string_append_c(out, '"');
        }
        btf_append(out, ">%x</td>", text->str);
    }
    g_string_append(out, "</tr></table>>, shape=box, fixedsize=shape");
}

static bool has_marked_cell(const BtfPanel *panel, const BtfNode *node)
{
    for (int i = 0; i < node->labels; i++)
        if (BTF_LABEL(panel, node->first_label + i)->style)
            return true;
    return false;
}

static void write_frame(const Writer *writer, BtfPoint centre, double width, double height,
                        double rim)
{
    double scale = writer->scene->scale;
    write_point(writer, ", pos=\"", centre);
    btf_append(writer->out, "\", width=%f, height=%f, penwidth=%f", scale * width / 72,
               scale * height / 72, scale * rim);
}

static void write_node(const Writer *writer, int id)
{
    const BtfNode *node = BTF_NODE(writer->panel, id);
    g_string_append(writer->out, "    \"");
    btf_append_node_name(writer->out, writer->panel, id);
    g_string_append(writer->out, "\" [");
    if (has_marked_cell(writer->panel, node))
        write_table(writer, node);
    else
        write_record(writer, node);
    write_frame(writer, node->centre, node->width, node->height,
                BTF_STYLE(writer->panel, node->style)->pen.width);
    write_colour(writer, "fillcolor", BTF_STYLE(writer->panel, node->style)->fill, 0);
    g_string_append(writer->out, "];\n");
}

/* Graphviz knows only cubics, so a straight piece repeats its ends. */
static void write_spline(const Writer *writer, const BtfPoint *points, int count, bool straight)
{
    write_point(writer, "", points[0]);
    for (int i = 1; i < count; i++)
        for (int j = straight ? 0 : 2; j < 3; j++)
            write_point(writer, " ", points[j ? i : i - 1]);
}

static void write_pen(const Writer *writer, BtfPen pen, double fade)
{
    btf_append(writer->out, "\", penwidth=%f", writer->scene->scale * pen.width);
    if (pen.dash[1] > 0)
        btf_append(writer->out, ", style=%s", pen.dash[0] > 0 ? "dashed" : "dotted");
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

/* The channel that gives `wanted` when a halo lies on `background`, or the nearest to it. */
static double halo_channel(double wanted, double background)
{
    double channel = (wanted - (1 - HALO_OPACITY) * background) / HALO_OPACITY;
    return CLAMP(channel, 0, 1);
}

/* A second edge between the same nodes, so that it stays with its edge in any layout. */
static void write_halo(const Writer *writer, const BtfEdge *edge)
{
    const BtfTheme *theme = &writer->scene->theme;
    BtfColour mark = theme->colour[BTF_MARK_FILL], background = theme->colour[BTF_BACKGROUND];
    open_edge(writer, edge);
    write_spline(writer, BTF_POINTS(writer->panel, edge->first_point), edge->points,
                 edge->points == 2);
    btf_append(writer->out,
               "\", class=halo, arrowhead=none, constraint=false, penwidth=%f, color=\"#",
               writer->scene->scale * BTF_STYLE(writer->panel, edge->style)->halo.width);
    btf_append_colour(writer->out, (BtfColour){halo_channel(mark.red, background.red),
                                               halo_channel(mark.green, background.green),
                                               halo_channel(mark.blue, background.blue)});
    g_string_append_printf(writer->out, "%02X\"];\n", (unsigned)lround(255 * HALO_OPACITY));
}

static void write_edge(const Writer *writer, const BtfEdge *edge)
{
    const BtfTheme *theme = &writer->scene->theme;
    BtfPoint path[8];
    BTF_COPY(path, BTF_POINTS(writer->panel, edge->first_point), edge->points);
    if (BTF_STYLE(writer->panel, edge->style)->halo.paint)
        write_halo(writer, edge);
    open_edge(writer, edge);
    if (edge->arrow) {
        BtfPoint *tip = &path[edge->points - 1];
        write_point(writer, "e,", *tip);
        g_string_append_c(writer->out, ' ');
        *tip = btf_point_along(*tip, btf_point_towards(*tip, tip[-1]), theme->arrow_size);
    }
    write_spline(writer, path, edge->points, edge->points == 2);
    write_pen(writer, BTF_STYLE(writer->panel, edge->style)->pen, 0);
    btf_append(writer->out, "%s%s];\n", edge->arrow ? "" : ", arrowhead=none",
               edge->kind == BTF_RED ? ", constraint=false" : "");
}

/* A disc, or else an unseen node for lines to end at. */
static void write_anchor(const Writer *writer, const BtfShape *shape, int point)
{
    bool disc = shape->kind == BTF_DISCS;
    double size = disc ? shape->width : 0;
    btf_append(writer->out, "    \"%s-p%d\" [shape=point", writer->panel->name, point);
    write_frame(writer, *BTF_POINTS(writer->panel, point), size, size, 0);
    if (disc)
        write_colour(writer, "fillcolor", shape->fill, shape->fade);
    g_string_append(writer->out, disc ? "];\n" : ", style=invis];\n");
}

/* Every polygon of a scene is an upright rectangle. */
static void write_rectangle(const Writer *writer, const BtfShape *shape)
{
    const BtfPoint *corner = BTF_POINTS(writer->panel, shape->first_point);
    btf_append(writer->out, "    \"%s-p%d\" [shape=box, label=\"\"", writer->panel->name,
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
        btf_append(writer->out, "    \"%s-p%d\" -> \"%s-p%d\" [arrowhead=none, pos=\"", name,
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
    btf_append(writer->out, "    \"%s-t%d\" [shape=plain, style=\"\", fixedsize=false, label=\"",
               writer->panel->name, i + 1);
    write_text(writer->out, text->line.text, text->line.markup, false);
    write_point(writer, "\", pos=\"",
                (BtfPoint){(ink.left + ink.right) / 2, (ink.top + ink.bottom) / 2});
    btf_append(writer->out, "\", fontsize=%f];\n", MAX(1, writer->scene->scale * text->line.size));
}

bool btf_write_dot(GString *out, const BtfScene *scene, const BtfPrint *print, GError **error)
{
    (void)error;
    const BtfPage *page = BTF_PAGE(scene, print->first_page);
    const BtfTheme *theme = &scene->theme;
    Writer writer = {out, scene, NULL, scene->scale * page->height};
    btf_append(out,
               "digraph btfig {\n  graph [bb=\"0,0,%f,%f\", notranslate=true, ordering=out, "
               "nodesep=0.15, ranksep=0.2",
               scene->scale * page->width, writer.height);
    /* Nodes lie over their edges, but a plot's bars lie under its lines. */
    if (((const BtfPanel *)page->panels->pdata[0])->nodes->len > 0)
        g_string_append(out, ", outputorder=edgesfirst");
    if (!theme->transparent)
        write_colour(&writer, "bgcolor", BTF_BACKGROUND, 0);
    btf_append(out, "];\n  node [style=filled, fixedsize=true, margin=0, fontsize=%f, fontname=\"",
               MAX(1, scene->scale * theme->font_size));
    write_text(out, theme->font.name, false, false);
    g_string_append(out, ",\""); /* or the 10 of LM Roman 10 would be a size */
    write_colour(&writer, "fontcolor", BTF_TEXT, 0);
    write_colour(&writer, "color", BTF_OUTLINE, 0);
    btf_append(out, "];\n  edge [arrowsize=%f];\n", scene->scale * theme->arrow_size / 10);
    for (int i = 0; i < BTF_LEN(page->panels); i++) {
        const BtfPanel *panel = writer.panel = page->panels->pdata[i];
        btf_append(out, "  subgraph \"%s\" {\n", panel->name);
        for (int j = 0; j < BTF_LEN(panel->nodes); j++)
            write_node(&writer, j);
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

/* A graph for Graphviz: `dot` lays it out anew, `neato -n` keeps the nodes where they are and
   `neato -n2` the edges too. */
#include "base/format.h"
#include "render/markup.h"
#include "render/style.h"
#include "render/writers.h"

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

static void write_node(const Writer *writer, int id)
{
    const BtfNode *node = BTF_NODE(writer->panel, id);
    double scale = writer->scene->scale;
    g_string_append(writer->out, "    \"");
    btf_append_node_name(writer->out, writer->panel, id);
    g_string_append(writer->out, "\" [label=\"");
    for (int i = 0; i < node->labels; i++) {
        const BtfLabel *label = BTF_LABEL(writer->panel, node->first_label + i);
        g_string_append(writer->out, i ? "|" : "");
        write_text(writer->out, label->text, false, node->kind == BTF_BOX);
    }
    write_point(writer, "\", pos=\"", node->centre);
    btf_append(writer->out, "\", shape=%s, width=%f, height=%f, penwidth=%f",
               node->kind == BTF_BOX ? "record" : "circle", scale * node->width / 72,
               scale * node->height / 72, scale * btf_node_rim(&writer->scene->theme, node->kind));
    write_colour(writer, "fillcolor", btf_node_fill(node->kind, node->mark), 0);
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
    btf_append(writer->out, "\", penwidth=%f%s", writer->scene->scale * pen.width,
               pen.dash[0] > 0   ? ", style=dashed"
               : pen.dash[1] > 0 ? ", style=dotted"
                                 : "");
    write_colour(writer, "color", pen.paint, fade);
}

static void write_edge(const Writer *writer, const BtfEdge *edge)
{
    const BtfTheme *theme = &writer->scene->theme;
    BtfPoint path[8];
    BTF_COPY(path, BTF_POINTS(writer->panel, edge->first_point), edge->points);
    g_string_append(writer->out, "    \"");
    btf_append_node_name(writer->out, writer->panel, edge->from);
    g_string_append(writer->out, "\" -> \"");
    btf_append_node_name(writer->out, writer->panel, edge->to);
    g_string_append(writer->out, "\" [pos=\"");
    if (edge->arrow) {
        BtfPoint *tip = &path[edge->points - 1];
        write_point(writer, "e,", *tip);
        g_string_append_c(writer->out, ' ');
        *tip = btf_point_along(*tip, btf_point_towards(*tip, tip[-1]), theme->arrow_size);
    }
    write_spline(writer, path, edge->points, edge->points == 2);
    write_pen(writer, btf_edge_pen(theme, edge->kind), 0);
    btf_append(writer->out, "%s%s];\n", edge->arrow ? "" : ", arrowhead=none",
               edge->kind == BTF_RED ? ", constraint=false" : "");
}

static void write_anchor(const Writer *writer, int point, double size)
{
    btf_append(writer->out, "    \"%s-p%d\" [shape=point, width=%f", writer->panel->name, point,
               writer->scene->scale * size / 72);
    write_point(writer, ", pos=\"", *BTF_POINTS(writer->panel, point));
    g_string_append(writer->out, size > 0 ? "\"];\n" : "\", style=invis];\n");
}

/* A plot's lines become edges between unseen nodes. */
static void write_shape(const Writer *writer, const BtfShape *shape)
{
    const char *name = writer->panel->name;
    for (int i = 0; i < shape->points; i++) {
        int to = shape->first_point + i;
        write_anchor(writer, to, shape->kind == BTF_DISCS ? shape->width : 0);
        if (i == 0 || shape->kind == BTF_DISCS || (shape->kind == BTF_SEGMENTS && i % 2 == 0))
            continue;
        btf_append(writer->out, "    \"%s-p%d\" -> \"%s-p%d\" [arrowhead=none, pos=\"", name,
                   to - 1, name, to);
        write_spline(writer, BTF_POINTS(writer->panel, to - 1), 2, true);
        write_pen(writer, btf_shape_pen(shape), 0);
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
    g_string_append(writer->out, "\"];\n");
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

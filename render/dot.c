/* A graph for Graphviz: `dot` lays it out anew, `neato -n` keeps the nodes where they are and
   `neato -n2` the edges too. */
#include "base/format.h"
#include "render/dot_parts.h"
#include "render/writers.h"

/* A disc, or else an unseen node for lines to end at. */
static void write_anchor(const BtfDotWriter *writer, const BtfShape *shape, int point)
{
    bool disc = shape->kind == BTF_DISCS;
    double size = disc ? shape->width : 0;
    btf_printf(writer->out, "    \"%s-p%d\" [shape=point", writer->panel->name, point);
    btf_dot_frame(writer, *BTF_POINTS(writer->panel, point), size, size, 0);
    if (disc)
        btf_dot_colour(writer, "fillcolor", shape->fill, shape->fade);
    g_string_append(writer->out, disc ? "];\n" : ", style=invis];\n");
}

static void write_rectangle(const BtfDotWriter *writer, const BtfShape *shape)
{
    const BtfPoint *corner = BTF_POINTS(writer->panel, shape->first_point);
    btf_printf(writer->out, "    \"%s-p%d\" [shape=box, label=\"\"", writer->panel->name,
               shape->first_point);
    btf_dot_frame(writer, btf_point_between(corner[0], corner[2], 0.5),
                  fabs(corner[2].x - corner[0].x), fabs(corner[2].y - corner[0].y), shape->width);
    btf_dot_colour(writer, "color", shape->stroke, shape->fill ? 0 : shape->fade);
    if (shape->fill)
        btf_dot_colour(writer, "fillcolor", shape->fill, shape->fade);
    g_string_append(writer->out, shape->fill ? "];\n" : ", style=solid];\n");
}

/* A plot's lines become edges between unseen nodes. */
static void write_shape(const BtfDotWriter *writer, const BtfShape *shape)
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
        btf_dot_spline(writer, BTF_POINTS(writer->panel, to - 1), 2, true);
        btf_dot_pen(writer, btf_shape_pen(shape), shape->fade);
        g_string_append(writer->out, "];\n");
    }
}

static void write_line(const BtfDotWriter *writer, int i)
{
    const BtfText *text = BTF_TEXT_AT(writer->panel, i);
    BtfBox ink = btf_text_ink(text, &writer->scene->theme, NULL);
    btf_printf(writer->out, "    \"%s-t%d\" [shape=plain, style=\"\", fixedsize=false, label=\"",
               writer->panel->name, i + 1);
    btf_dot_text(writer->out, text->line.text, text->line.markup, false);
    btf_dot_point(writer, "\", pos=\"",
                  (BtfPoint){(ink.left + ink.right) / 2, (ink.top + ink.bottom) / 2});
    btf_printf(writer->out, "\", fontsize=%s];\n",
               btf_number(MAX(1, writer->scene->scale * text->line.size)).text);
}

bool btf_write_dot(GString *out, const BtfScene *scene, const BtfPrint *print, GError **error)
{
    (void)error;
    const BtfPage *page = BTF_PAGE(scene, print->first_page);
    const BtfTheme *theme = &scene->theme;
    BtfDotWriter writer = {out, scene, NULL, scene->scale * page->height};
    btf_printf(out,
               "digraph btfig {\n  graph [bb=\"0,0,%s,%s\", notranslate=true, ordering=out, "
               "nodesep=0.15, ranksep=0.2",
               btf_number(scene->scale * page->width).text, btf_number(writer.height).text);
    /* Nodes lie over their edges, but a plot's bars lie under its lines. */
    if (((const BtfPanel *)page->panels->pdata[0])->nodes->len > 0)
        g_string_append(out, ", outputorder=edgesfirst");
    if (theme->transparent)
        g_string_append(out, ", bgcolor=transparent");
    else
        btf_dot_colour(&writer, "bgcolor", BTF_BACKGROUND, 0);
    btf_printf(out, "];\n  node [style=filled, fixedsize=true, margin=0, fontsize=%s, fontname=\"",
               btf_number(MAX(1, scene->scale * theme->font_size)).text);
    btf_dot_text(out, theme->font.name, false, false);
    g_string_append(out, ",\""); /* or the 10 of LM Roman 10 would be a size */
    btf_dot_colour(&writer, "fontcolor", BTF_TEXT, 0);
    btf_dot_colour(&writer, "color", BTF_OUTLINE, 0);
    btf_printf(out, "];\n  edge [arrowsize=%s];\n",
               btf_number(scene->scale * theme->arrow_size / 10).text);
    for (int i = 0; i < BTF_LEN(page->panels); i++) {
        const BtfPanel *panel = page->panels->pdata[i];
        writer.panel = panel;
        btf_printf(out, "  subgraph \"%s\" {\n", panel->name);
        btf_dot_shapes_behind(&writer);
        btf_dot_graph(&writer);
        for (int j = 0; j < BTF_LEN(panel->shapes) && !panel->silhouette; j++)
            if (!BTF_SHAPE(panel, j)->behind)
                write_shape(&writer, BTF_SHAPE(panel, j));
        for (int j = 0; j < BTF_LEN(panel->texts); j++)
            write_line(&writer, j);
        g_string_append(out, "  }\n");
    }
    g_string_append(out, "}\n");
    return true;
}

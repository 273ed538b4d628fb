/* A tikzpicture with named styles and nodes. docs/latex.md lists the names. */
#include "base/format.h"
#include "base/template.h"
#include "render/names.h"
#include "render/tex_text.h"
#include "render/writers.h"

typedef struct {
    GString *out;
    const BtfScene *scene;
    const BtfPanel *panel;
} Writer;

static const char *mark_option(const BtfStyle *style)
{
    if (btf_style_has_mark(style, BTF_MARKED))
        return ", btf marked";
    return btf_style_has_mark(style, BTF_SPLIT) ? ", btf split" : "";
}

static void write_point(const Writer *writer, const char *before, BtfPoint point)
{
    point = btf_scene_place(writer->scene, writer->panel, point);
    btf_append(writer->out, "%s(%f,%f)", before, point.x, point.y);
}

static void write_name(const Writer *writer, const char *before, int node)
{
    btf_append(writer->out, "%s(", before);
    btf_append_node_name(writer->out, writer->panel, node);
    g_string_append_c(writer->out, ')');
}

static void write_label(const Writer *writer, const BtfLabel *label)
{
    g_string_append(writer->out, " {");
    if (label && !label->dot)
        btf_append_tex_line(writer->out, &writer->scene->theme,
                            btf_label_line(label, &writer->scene->theme));
    g_string_append(writer->out, "};\n");
}

static void write_cell(const Writer *writer, int id, int i)
{
    const BtfNode *node = BTF_NODE(writer->panel, id);
    const BtfLabel *label = BTF_LABEL(writer->panel, node->first_label + i);
    double scale = writer->scene->scale;
    btf_append(writer->out, "  \\node[btf key=%f by %f%s%s] (", scale * node->width / node->labels,
               scale * node->height, mark_option(btf_cell_style(writer->panel, node, i)),
               label->dot ? ", btf dot" : "");
    btf_append_node_name(writer->out, writer->panel, id);
    btf_append(writer->out, "-%d)", i + 1);
    write_point(writer, " at ", btf_node_cell(node, i));
    write_label(writer, label);
}

static void write_node(const Writer *writer, int id)
{
    const BtfNode *node = BTF_NODE(writer->panel, id);
    const BtfLabel *label = node->labels ? BTF_LABEL(writer->panel, node->first_label) : NULL;
    double scale = writer->scene->scale;
    bool box = node->kind == BTF_BOX;
    btf_append(writer->out, "  \\node[btf %s=%f", btf_node_kinds[node->kind], scale * node->width);
    if (box)
        btf_append(writer->out, " by %f", scale * node->height);
    else
        btf_append(writer->out, "%s%s", mark_option(BTF_STYLE(writer->panel, node->style)),
                   label && label->dot ? ", btf dot" : "");
    write_name(writer, "] ", id);
    write_point(writer, " at ", node->centre);
    write_label(writer, box ? NULL : label);
    for (int i = 0; box && i < node->labels; i++)
        write_cell(writer, id, i);
}

static void write_edge(const Writer *writer, const BtfEdge *edge)
{
    static const char *const joints[] = {" .. ", " .. controls ", " and "};
    const BtfPoint *path = BTF_POINTS(writer->panel, edge->first_point);
    btf_append(writer->out, "  \\draw[btf %s edge%s%s]", btf_edge_kinds[edge->kind],
               edge->arrow ? ", btf arrow" : "",
               BTF_STYLE(writer->panel, edge->style)->mark ? ", btf violated" : "");
    if (BTF_NODE(writer->panel, edge->from)->kind == BTF_BOX) {
        write_point(writer, " ", path[0]);
        write_point(writer, " -- ", path[1]);
    } else {
        /* A curve meets each rim at a right angle, so TikZ finds the same ends by itself. */
        write_name(writer, " ", edge->from);
        for (int i = 1; i < edge->points - 1; i++)
            write_point(writer, joints[i % 3], path[i]);
        write_name(writer, edge->points == 2 ? " -- " : " .. ", edge->to);
    }
    g_string_append(writer->out, ";\n");
}

static void write_edges(const Writer *writer, bool marked)
{
    for (int i = 0; i < BTF_LEN(writer->panel->edges); i++)
        if ((BTF_STYLE(writer->panel, BTF_EDGE(writer->panel, i)->style)->mark != NULL) == marked)
            write_edge(writer, BTF_EDGE(writer->panel, i));
}

static void write_shape_style(const Writer *writer, const BtfShape *shape)
{
    double scale = writer->scene->scale;
    int strength = (int)lround(100 * (1 - shape->fade));
    btf_append(writer->out, "  \\path[line join=round, line width=%fbp", scale * shape->width);
    if (shape->fill)
        btf_append(writer->out, ", fill=btf-%s!%d!btf-background", btf_paint_name(shape->fill),
                   strength);
    if (shape->stroke)
        btf_append(writer->out, ", draw=btf-%s!%d!btf-background", btf_paint_name(shape->stroke),
                   shape->fill ? 100 : strength);
    if (shape->dash > 0)
        btf_append(writer->out, ", dash pattern=on %fbp off %fbp", scale * shape->dash,
                   scale * btf_shape_pen(shape).dash[1]);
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
            btf_append(writer->out, " circle[radius=%fbp]",
                       writer->scene->scale * shape->width / 2);
    }
    g_string_append(writer->out, shape->kind == BTF_POLYGON ? " -- cycle;\n" : ";\n");
}

static void write_text(const Writer *writer, const BtfText *text)
{
    btf_append(writer->out, "  \\node[btf text=%f%s%s]", writer->scene->scale * text->line.size,
               text->align == 0   ? ", anchor=base west"
               : text->align == 1 ? ", anchor=base east"
                                  : "",
               text->upwards ? ", rotate=90" : "");
    write_point(writer, " at ", text->at);
    g_string_append(writer->out, " {");
    btf_append_tex_line(writer->out, &writer->scene->theme, text->line);
    g_string_append(writer->out, "};\n");
}

static void write_panel(const Writer *writer)
{
    const BtfPanel *panel = writer->panel;
    btf_append(writer->out, "  %% panel %s\n", panel->name);
    for (int i = 0; i < BTF_LEN(panel->nodes) && !panel->silhouette; i++)
        write_node(writer, i);
    if (!panel->silhouette) {
        /* A halo must not cover the edges that cross it. */
        write_edges(writer, true);
        write_edges(writer, false);
    }
    for (int i = 0; i < BTF_LEN(panel->shapes); i++)
        write_shape(writer, BTF_SHAPE(panel, i));
    for (int i = 0; i < BTF_LEN(panel->texts); i++)
        write_text(writer, BTF_TEXT_AT(panel, i));
}

static void add_field(GStrvBuilder *fields, const char *name, const char *value)
{
    g_strv_builder_add(fields, name);
    g_strv_builder_add(fields, value);
}

static void add_length(GStrvBuilder *fields, const char *name, double length)
{
    g_autoptr(GString) value = g_string_new(NULL);
    btf_append(value, "%fbp", length);
    add_field(fields, name, value->str);
}

/* Latin Modern's names end in the size that they were designed for, as "LM Roman 12" does. */
static const char *design_size(const char *font)
{
    const char *last_word = strrchr(font, ' ');
    int64_t size;
    if (g_str_has_prefix(font, "LM ") && btf_parse_int(last_word + 1, 5, 17, &size))
        return size == 17 ? "17.28" : last_word + 1;
    return "10";
}

static void add_font_fields(GStrvBuilder *fields, const BtfScene *scene)
{
    const char *font = scene->theme.font.name;
    const char *const choice[] = {"family", btf_tex_family(&scene->theme), "design-size",
                                  design_size(font), NULL};
    g_autoptr(GString) macros = g_string_new(NULL), size = g_string_new(NULL);
    btf_template_fill(macros, "tex/font.tex", choice);
    btf_append(size, "%f", scene->scale * scene->theme.font_size);
    add_field(fields, "font", macros->str);
    add_field(fields, "font-size", size->str);
}

/* The values of the fields in templates/tex/. */
static GStrv fields_of(const BtfScene *scene, const BtfPage *page, const char *body)
{
    const BtfTheme *theme = &scene->theme;
    BtfPen dotted = btf_edge_style(theme, BTF_DOTTED, BTF_UNMARKED).pen;
    BtfPen red = btf_edge_style(theme, BTF_RED, BTF_UNMARKED).pen;
    const struct {
        const char *name;
        double length;
    } lengths[] = {
        {"width", page->width},
        {"height", page->height},
        {"digit-height", 2 * BTF_BASELINE_DROP * theme->font_size},
        {"dot", btf_dot_size(theme) / 2},
        {"line", theme->line_width},
        {"branching", theme->branching_width},
        {"red", red.width},
        {"dotted", dotted.width},
        {"dotted-off", dotted.dash[1]},
        {"halo", btf_edge_style(theme, BTF_RED, BTF_MARKED).halo.width},
        {"arrow", theme->arrow_size},
        {"arrow-side", BTF_HEAD_WIDTH * theme->arrow_size / 2},
        {"arrow-joint", (BTF_HEAD_NOTCH + 0.1) * theme->arrow_size},
        {"arrow-notch", BTF_HEAD_NOTCH * theme->arrow_size},
    };
    g_autoptr(GStrvBuilder) fields = g_strv_builder_new();
    for (int i = 0; i < BTF_COUNT(lengths); i++)
        add_length(fields, lengths[i].name, scene->scale * lengths[i].length);
    g_autoptr(GString) colours = g_string_new(NULL), dash = g_string_new(NULL);
    for (BtfPaint paint = BTF_BACKGROUND; paint < BTF_PAINT_COUNT; paint++) {
        btf_append(colours, "\\definecolor{btf-%s}{HTML}{", btf_paint_name(paint));
        btf_append_colour(colours, theme->colour[paint]);
        g_string_append(colours, "}%\n");
    }
    if (red.dash[0] > 0)
        btf_append(dash, ", dash pattern=on %fbp off %fbp", scene->scale * red.dash[0],
                   scene->scale * red.dash[1]);
    add_field(fields, "colours", colours->str);
    add_field(fields, "red-dash", dash->str);
    add_field(fields, "body", body);
    add_field(fields, "shorthands", btf_template("tex/shorthands.tex"));
    add_field(fields, "background", theme->transparent ? "" : btf_template("tex/background.tex"));
    add_font_fields(fields, scene);
    return g_strv_builder_end(fields);
}

bool btf_write_tex(GString *out, const BtfScene *scene, const BtfPrint *print, GError **error)
{
    (void)error;
    const BtfPage *page = BTF_PAGE(scene, print->first_page);
    g_autoptr(GString) body = g_string_new(NULL);
    for (int i = 0; i < BTF_LEN(page->panels); i++)
        write_panel(&(Writer){body, scene, page->panels->pdata[i]});
    g_auto(GStrv) fields = fields_of(scene, page, body->str);
    if (print->standalone)
        btf_template_fill(out, "tex/preamble.tex", (const char *const *)fields);
    btf_template_fill(out, "tex/picture.tex", (const char *const *)fields);
    if (print->standalone)
        g_string_append(out, "\\end{document}\n");
    return true;
}

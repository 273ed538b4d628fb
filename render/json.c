/* docs/formats.md describes this format, which users' programs read. */
#include "base/format.h"
#include "render/markup.h"
#include "render/writers.h"

enum { SCENE_FORMAT = 1 };

typedef struct {
    GString *out;
    const BtfScene *scene;
    const BtfPanel *panel;
    int decimals;
} Writer;

static void write_length(const Writer *writer, const char *before, double value)
{
    g_string_append(writer->out, before);
    btf_append_number(writer->out, value, writer->decimals);
}

static void write_position(const Writer *writer, BtfPoint point)
{
    point = btf_scene_place(writer->scene, writer->panel, point);
    write_length(writer, ", \"x\": ", point.x);
    write_length(writer, ", \"y\": ", point.y);
}

static void write_path(const Writer *writer, int first, int count)
{
    g_string_append(writer->out, ", \"path\": [");
    for (int i = 0; i < count; i++) {
        BtfPoint point =
            btf_scene_place(writer->scene, writer->panel, *BTF_POINTS(writer->panel, first + i));
        write_length(writer, i ? "], [" : "[", point.x);
        write_length(writer, ", ", point.y);
    }
    g_string_append(writer->out, "]]");
}

static void write_text(const Writer *writer, const char *before, const char *text, bool markup)
{
    g_autofree char *plain = markup ? btf_markup_plain(text, true) : NULL;
    btf_append(writer->out, "%s%j", before, plain ? plain : text);
}

static void write_node(const Writer *writer, int id)
{
    const BtfNode *node = BTF_NODE(writer->panel, id);
    btf_append(writer->out, "\"id\": %d, \"kind\": %j", id, btf_node_kinds[node->kind]);
    write_position(writer, node->centre);
    write_length(writer, ", \"w\": ", writer->scene->scale * node->width);
    write_length(writer, ", \"h\": ", writer->scene->scale * node->height);
    g_string_append(writer->out, ", \"labels\": [");
    bool marked_cells = false;
    for (int i = 0; i < node->labels; i++) {
        const BtfLabel *label = BTF_LABEL(writer->panel, node->first_label + i);
        write_text(writer, i ? ", " : "", label->text, false);
        marked_cells = marked_cells || BTF_STYLE(writer->panel, label->style)->mark;
    }
    g_string_append_c(writer->out, ']');
    if (BTF_STYLE(writer->panel, node->style)->mark)
        btf_append(writer->out, ", \"mark\": %j", BTF_STYLE(writer->panel, node->style)->mark);
    for (int i = 0; marked_cells && i < node->labels; i++) {
        const char *mark =
            BTF_STYLE(writer->panel, BTF_LABEL(writer->panel, node->first_label + i)->style)->mark;
        btf_append(writer->out, "%s%j%s", i ? ", " : ", \"cell_marks\": [", mark ? mark : "",
                   i + 1 == node->labels ? "]" : "");
    }
}

static void write_edge(const Writer *writer, int i)
{
    const BtfEdge *edge = BTF_EDGE(writer->panel, i);
    btf_append(writer->out, "\"from\": %d, \"to\": %d, \"kind\": %j, \"side\": %j", edge->from,
               edge->to, btf_edge_kinds[edge->kind], (char[]){edge->side, '\0'});
    write_path(writer, edge->first_point, edge->points);
    btf_append(writer->out, "%s%s", edge->arrow ? ", \"arrow\": true" : "",
               BTF_STYLE(writer->panel, edge->style)->mark ? ", \"mark\": \"marked\"" : "");
}

static void write_shape(const Writer *writer, int i)
{
    static const char *const kinds[] = {"polyline", "polygon", "segments", "discs"};
    const BtfShape *shape = BTF_SHAPE(writer->panel, i);
    btf_append(writer->out, "\"kind\": %j, \"stroke\": %j, \"fill\": %j", kinds[shape->kind],
               shape->stroke ? btf_paint_name(shape->stroke) : "",
               shape->fill ? btf_paint_name(shape->fill) : "");
    write_length(writer, ", \"width\": ", writer->scene->scale * shape->width);
    write_length(writer, ", \"dash\": ", writer->scene->scale * shape->dash);
    write_length(writer, ", \"fade\": ", shape->fade);
    write_path(writer, shape->first_point, shape->points);
}

static void write_line(const Writer *writer, int i)
{
    const BtfText *text = BTF_TEXT_AT(writer->panel, i);
    write_text(writer, "\"text\": ", text->line.text, text->line.markup);
    write_position(writer, text->at);
    btf_append(writer->out, ", \"size\": %f, \"align\": %f, \"angle\": %d, \"ink\": ",
               writer->scene->scale * text->line.size, text->align, text->upwards ? 90 : 0);
    BtfBox ink = btf_text_ink(text, &writer->scene->theme, NULL);
    BtfPoint a = btf_scene_place(writer->scene, writer->panel, (BtfPoint){ink.left, ink.top});
    BtfPoint b = btf_scene_place(writer->scene, writer->panel, (BtfPoint){ink.right, ink.bottom});
    btf_append(writer->out, "[%f, %f, %f, %f]", a.x, a.y, b.x, b.y);
}

static void write_list(const Writer *writer, const char *name, const GArray *items,
                       void (*write_item)(const Writer *, int))
{
    btf_append(writer->out, ",\n  %j: [", name);
    for (int i = 0; i < BTF_LEN(items); i++) {
        g_string_append(writer->out, i ? ",\n   {" : "\n   {");
        write_item(writer, i);
        g_string_append_c(writer->out, '}');
    }
    g_string_append_c(writer->out, ']');
}

static void write_panel(Writer *writer, const BtfPanel *panel, int page)
{
    /* A silhouette's nodes are tiny, and must still differ. */
    writer->panel = panel;
    writer->decimals = panel->silhouette || writer->scene->scale < 0.1 ? 7 : 3;
    write_text(writer, "\n {\"caption\": ", panel->caption, true);
    btf_append(writer->out, ", \"name\": %j, \"page\": %d%s", panel->name, page,
               panel->silhouette ? ", \"silhouette\": true" : "");
    write_list(writer, "nodes", panel->nodes, write_node);
    write_list(writer, "edges", panel->edges, write_edge);
    write_list(writer, "shapes", panel->shapes, write_shape);
    write_list(writer, "texts", panel->texts, write_line);
    g_string_append_c(writer->out, '}');
}

bool btf_write_json(GString *out, const BtfScene *scene, const BtfPrint *print, GError **error)
{
    (void)error;
    Writer writer = {out, scene, NULL, 3};
    const BtfPage *first = BTF_PAGE(scene, print->first_page);
    btf_append(out, "{\"format\": %d, \"engine\": %j, \"width\": %f, \"height\": %f", SCENE_FORMAT,
               scene->engine, scene->scale * first->width, scene->scale * first->height);
    writer.panel = first->panels->pdata[first->panels->len - 1];
    bool titled = writer.panel->is_title;
    if (titled) {
        write_text(&writer, ", \"caption\": ", writer.panel->caption, true);
        write_list(&writer, "texts", writer.panel->texts, write_line);
    }
    g_string_append(out, ", \"panels\": [");
    for (int page = 0; page < print->pages; page++) {
        for (int i = 0; i < BTF_LEN(first[page].panels) - titled; i++) {
            g_string_append(out, page || i ? "," : "");
            write_panel(&writer, first[page].panels->pdata[i], print->first_page + page + 1);
        }
    }
    g_string_append(out, "]}\n");
    return true;
}

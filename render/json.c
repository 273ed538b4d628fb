/* docs/formats.md describes this format, which users' programs read. */
#include "base/json.h"
#include "render/markup.h"
#include "render/names.h"
#include "render/writers.h"

enum { SCENE_FORMAT = 1, DECIMALS = 3, FINE_DECIMALS = 7 };

typedef struct {
    BtfJson *json;
    const BtfScene *scene;
    const BtfPanel *panel;
    int decimals;
    GString *scratch;
} Writer;

static GString *empty_scratch(const Writer *writer)
{
    return g_string_truncate(writer->scratch, 0);
}

static void write_length(const Writer *writer, const char *name, double length)
{
    btf_json_number(writer->json, name, writer->scene->scale * length, writer->decimals);
}

static void write_position(const Writer *writer, const char *x, const char *y, BtfPoint point,
                           int decimals)
{
    point = btf_scene_place(writer->scene, writer->panel, point);
    btf_json_number(writer->json, x, point.x, decimals);
    btf_json_number(writer->json, y, point.y, decimals);
}

static void write_points(const Writer *writer, const char *name, const BtfPoint *points, int count)
{
    btf_json_open_array(writer->json, name);
    for (int i = 0; i < count; i++) {
        btf_json_open_array(writer->json, NULL);
        write_position(writer, NULL, NULL, points[i], writer->decimals);
        btf_json_close_array(writer->json);
    }
    btf_json_close_array(writer->json);
}

static void write_path(const Writer *writer, int first, int count)
{
    write_points(writer, "path", BTF_POINTS(writer->panel, first), count);
}

static void write_plain(const Writer *writer, const char *name, const char *text, bool markup)
{
    g_autofree char *plain = btf_markup_plain(text, markup);
    btf_json_string(writer->json, name, plain);
}

static void write_paint(const Writer *writer, const char *name, BtfPaint paint)
{
    GString *text = empty_scratch(writer);
    if (btf_paint_is_key(paint)) {
        g_string_append(text, btf_paint_name(paint));
    } else if (paint != BTF_NO_PAINT) {
        g_string_append_c(text, '#');
        btf_append_colour(text, btf_theme_colour(&writer->scene->theme, paint, 0));
    }
    btf_json_string(writer->json, name, text->str);
}

static void write_pen(const Writer *writer, const char *name, const BtfPen *pen)
{
    btf_json_open_object(writer->json, name);
    write_paint(writer, "paint", pen->paint);
    write_length(writer, "width", pen->width);
    btf_json_open_array(writer->json, "dash");
    write_length(writer, NULL, pen->dash[0]);
    write_length(writer, NULL, pen->dash[1]);
    btf_json_close_array(writer->json);
    btf_json_close_object(writer->json);
}

/* An object with those members in which `style` differs from `usual`. */
static void write_style(const Writer *writer, const char *name, const BtfStyle *style,
                        const BtfStyle *usual)
{
    btf_json_open_object(writer->json, name);
    if (style->fill != usual->fill)
        write_paint(writer, "fill", style->fill);
    if (style->text != usual->text)
        write_paint(writer, "text", style->text);
    if (!btf_pen_equal(&style->pen, &usual->pen))
        write_pen(writer, "pen", &style->pen);
    if (!btf_pen_equal(&style->halo, &usual->halo))
        write_pen(writer, "halo", &style->halo);
    btf_json_close_object(writer->json);
}

static void write_mark_and_style(const Writer *writer, const BtfStyle *style, BtfStyle usual)
{
    if (style->mark)
        btf_json_string(writer->json, "mark", style->mark);
    if (!btf_style_looks_like(style, &usual))
        write_style(writer, "style", style, &usual);
}

/* What a reader will assume from a node's kind and mark. */
static BtfStyle usual_style(const Writer *writer, BtfNodeKind kind, const BtfStyle *style)
{
    return btf_node_style(&writer->scene->theme, kind, btf_style_known_mark(style));
}

static void write_cell_marks(const Writer *writer, const BtfNode *node)
{
    btf_json_open_array(writer->json, "cell_marks");
    for (int i = 0; i < node->labels; i++) {
        const BtfStyle *own = btf_cell_own_style(writer->panel, node, i);
        btf_json_string(writer->json, NULL, own && own->mark ? own->mark : "");
    }
    btf_json_close_array(writer->json);
}

static void write_cell_styles(const Writer *writer, const BtfNode *node)
{
    btf_json_open_array(writer->json, "cell_styles");
    for (int i = 0; i < node->labels; i++) {
        const BtfStyle *own = btf_cell_own_style(writer->panel, node, i);
        if (own) {
            BtfStyle usual = usual_style(writer, BTF_BOX, own);
            write_style(writer, NULL, own, &usual);
        } else {
            btf_json_null(writer->json, NULL);
        }
    }
    btf_json_close_array(writer->json);
}

static void write_cells(const Writer *writer, const BtfNode *node)
{
    bool has_marks = false, marks_tell_all = true;
    for (int i = 0; i < node->labels; i++) {
        const BtfStyle *own = btf_cell_own_style(writer->panel, node, i);
        if (!own)
            continue;
        BtfStyle usual = usual_style(writer, BTF_BOX, own);
        if (own->mark)
            has_marks = true;
        if (!own->mark || !btf_style_looks_like(own, &usual))
            marks_tell_all = false;
    }
    if (has_marks)
        write_cell_marks(writer, node);
    if (!marks_tell_all)
        write_cell_styles(writer, node);
}

static void write_node(const Writer *writer, int id)
{
    const BtfNode *node = BTF_NODE(writer->panel, id);
    btf_json_int(writer->json, "id", id);
    btf_append_node_name(empty_scratch(writer), writer->panel, id);
    btf_json_string(writer->json, "name", writer->scratch->str);
    btf_json_string(writer->json, "kind", btf_node_kinds[node->kind]);
    write_position(writer, "x", "y", node->centre, writer->decimals);
    write_length(writer, "w", node->width);
    write_length(writer, "h", node->height);
    if (node->has_pointers)
        write_length(writer, "pointer_w", btf_pointer_width(node));
    btf_json_open_array(writer->json, "labels");
    for (int i = 0; i < node->labels; i++) {
        g_autofree char *plain = btf_label_plain(BTF_LABEL(writer->panel, node->first_label + i));
        btf_json_string(writer->json, NULL, plain);
    }
    btf_json_close_array(writer->json);
    const BtfStyle *style = BTF_STYLE(writer->panel, node->style);
    write_mark_and_style(writer, style, usual_style(writer, node->kind, style));
    write_cells(writer, node);
}

static void write_gaps(const Writer *writer, const BtfEdge *edge)
{
    btf_json_open_array(writer->json, "gaps");
    for (int i = 0; i < edge->gaps; i++)
        write_points(writer, NULL, btf_edge_gap(writer->panel, edge, i), 2);
    btf_json_close_array(writer->json);
}

static void write_edge(const Writer *writer, int i)
{
    const BtfEdge *edge = BTF_EDGE(writer->panel, i);
    const char side[] = {edge->side, '\0'};
    btf_json_int(writer->json, "from", edge->from);
    btf_json_int(writer->json, "to", edge->to);
    btf_append_edge_name(empty_scratch(writer), writer->panel, edge);
    btf_json_string(writer->json, "name", writer->scratch->str);
    btf_json_string(writer->json, "kind", btf_edge_kinds[edge->kind]);
    btf_json_string(writer->json, "side", side);
    write_path(writer, edge->first_point, edge->points);
    if (edge->gaps > 0)
        write_gaps(writer, edge);
    if (edge->arrow)
        btf_json_bool(writer->json, "arrow", true);
    const BtfStyle *style = BTF_STYLE(writer->panel, edge->style);
    BtfMark mark = btf_style_known_mark(style);
    write_mark_and_style(writer, style, btf_edge_style(&writer->scene->theme, edge->kind, mark));
}

static void write_shape(const Writer *writer, int i)
{
    static const char *const kinds[] = {"polyline", "polygon", "segments", "discs"};
    const BtfShape *shape = BTF_SHAPE(writer->panel, i);
    btf_json_string(writer->json, "kind", kinds[shape->kind]);
    write_paint(writer, "stroke", shape->stroke);
    write_paint(writer, "fill", shape->fill);
    write_length(writer, "width", shape->width);
    write_length(writer, "dash", shape->dash);
    btf_json_number(writer->json, "fade", shape->fade, writer->decimals);
    write_path(writer, shape->first_point, shape->points);
    if (shape->behind)
        btf_json_bool(writer->json, "behind", true);
}

static void write_text(const Writer *writer, int i)
{
    const BtfText *text = BTF_TEXT_AT(writer->panel, i);
    write_plain(writer, "text", text->line.text, text->line.markup);
    write_position(writer, "x", "y", text->at, writer->decimals);
    btf_json_number(writer->json, "size", writer->scene->scale * text->line.size, DECIMALS);
    btf_json_number(writer->json, "align", text->align, DECIMALS);
    btf_json_int(writer->json, "angle", text->upwards ? 90 : 0);
    BtfBox ink = btf_text_ink(text, &writer->scene->theme, NULL);
    btf_json_open_array(writer->json, "ink");
    write_position(writer, NULL, NULL, (BtfPoint){ink.left, ink.top}, DECIMALS);
    write_position(writer, NULL, NULL, (BtfPoint){ink.right, ink.bottom}, DECIMALS);
    btf_json_close_array(writer->json);
}

static void write_remark(const Writer *writer, int i)
{
    const BtfRemark *remark = &g_array_index(writer->panel->remarks, BtfRemark, i);
    btf_json_string(writer->json, "about", remark->about);
    write_plain(writer, "text", remark->markup, true);
}

static void write_list(const Writer *writer, const char *name, const GArray *items,
                       void (*write_members)(const Writer *, int))
{
    btf_json_new_line(writer->json, 2);
    btf_json_open_array(writer->json, name);
    for (int i = 0; i < BTF_LEN(items); i++) {
        btf_json_new_line(writer->json, 3);
        btf_json_open_object(writer->json, NULL);
        write_members(writer, i);
        btf_json_close_object(writer->json);
    }
    btf_json_close_array(writer->json);
}

static void write_panel(Writer *writer, const BtfPanel *panel, int page)
{
    /* A silhouette's nodes are tiny, and must still differ. */
    bool tiny = panel->silhouette || writer->scene->scale < 0.1;
    writer->panel = panel;
    writer->decimals = tiny ? FINE_DECIMALS : DECIMALS;
    btf_json_new_line(writer->json, 1);
    btf_json_open_object(writer->json, NULL);
    write_plain(writer, "caption", panel->caption, true);
    btf_json_string(writer->json, "name", panel->name);
    btf_json_int(writer->json, "page", page);
    if (panel->silhouette)
        btf_json_bool(writer->json, "silhouette", true);
    write_list(writer, "nodes", panel->nodes, write_node);
    write_list(writer, "edges", panel->edges, write_edge);
    write_list(writer, "shapes", panel->shapes, write_shape);
    write_list(writer, "texts", panel->texts, write_text);
    if (panel->remarks->len > 0)
        write_list(writer, "notes", panel->remarks, write_remark);
    btf_json_close_object(writer->json);
}

bool btf_write_json(GString *out, const BtfScene *scene, const BtfPrint *print, GError **error)
{
    (void)error;
    BtfJson json = btf_json_start(out);
    g_autoptr(GString) scratch = g_string_new(NULL);
    Writer writer = {.json = &json, .scene = scene, .decimals = DECIMALS, .scratch = scratch};
    const BtfPage *first = BTF_PAGE(scene, print->first_page);
    btf_json_open_object(&json, NULL);
    btf_json_int(&json, "format", SCENE_FORMAT);
    btf_json_string(&json, "engine", scene->engine);
    write_length(&writer, "width", first->width);
    write_length(&writer, "height", first->height);

    const BtfPanel *last = first->panels->pdata[first->panels->len - 1];
    if (last->is_title) {
        writer.panel = last;
        write_plain(&writer, "caption", last->caption, true);
        write_list(&writer, "texts", last->texts, write_text);
    }
    btf_json_open_array(&json, "panels");
    for (int page = print->first_page; page < print->first_page + print->pages; page++) {
        const GPtrArray *panels = BTF_PAGE(scene, page)->panels;
        for (int i = 0; i < BTF_LEN(panels); i++) {
            const BtfPanel *panel = panels->pdata[i];
            if (!panel->is_title)
                write_panel(&writer, panel, page + 1);
        }
    }
    btf_json_close_array(&json);
    btf_json_close_object(&json);
    btf_json_finish(&json);
    return true;
}

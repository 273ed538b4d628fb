#include "render/scene.h"

#include "base/format.h"
#include "render/style.h"

const char *const btf_node_kinds[] = {"vertex", "branching", "external", "box"};
const char *const btf_edge_kinds[] = {"black", "dotted", "red"};

static void clear_page(void *data)
{
    g_ptr_array_unref(((BtfPage *)data)->panels);
}

BtfScene *btf_scene_new(const BtfTheme *theme)
{
    BtfScene *scene = g_new(BtfScene, 1);
    *scene = (BtfScene){*theme, "none", 1, g_array_new(FALSE, FALSE, sizeof(BtfPage))};
    g_array_set_clear_func(scene->pages, clear_page);
    return scene;
}

void btf_scene_free(BtfScene *scene)
{
    g_array_unref(scene->pages);
    g_free(scene);
}

BtfPage *btf_scene_add_page(BtfScene *scene)
{
    BtfPage page = {0, 0, g_ptr_array_new_with_free_func((GDestroyNotify)btf_panel_free)};
    g_array_append_val(scene->pages, page);
    return BTF_PAGE(scene, scene->pages->len - 1);
}

BtfPanel *btf_panel_new(const char *name)
{
    BtfPanel *panel = g_new(BtfPanel, 1);
    *panel = (BtfPanel){
        .caption = "",
        .nodes = g_array_new(FALSE, FALSE, sizeof(BtfNode)),
        .labels = g_array_new(FALSE, FALSE, sizeof(BtfLabel)),
        .edges = g_array_new(FALSE, FALSE, sizeof(BtfEdge)),
        .shapes = g_array_new(FALSE, FALSE, sizeof(BtfShape)),
        .texts = g_array_new(FALSE, FALSE, sizeof(BtfText)),
        .points = g_array_new(FALSE, FALSE, sizeof(BtfPoint)),
        .strings = g_string_chunk_new(512),
    };
    panel->name = btf_panel_keep(panel, name);
    return panel;
}

void btf_panel_free(BtfPanel *panel)
{
    GArray *arrays[] = {panel->nodes,  panel->labels, panel->edges,
                        panel->shapes, panel->texts,  panel->points};
    for (int i = 0; i < BTF_COUNT(arrays); i++)
        g_array_unref(arrays[i]);
    g_string_chunk_free(panel->strings);
    g_free(panel);
}

const char *btf_panel_keep(BtfPanel *panel, const char *text)
{
    return g_string_chunk_insert(panel->strings, text);
}

void btf_panel_add_label(BtfPanel *panel, BtfLabel label)
{
    BtfNode *node = BTF_NODE(panel, panel->nodes->len - 1);
    if (node->labels++ == 0)
        node->first_label = BTF_LEN(panel->labels);
    label.text = label.dot ? "•" : btf_panel_keep(panel, label.text);
    g_array_append_val(panel->labels, label);
}

void btf_panel_add_edge(BtfPanel *panel, BtfEdge edge, const BtfPoint *points)
{
    edge.first_point = BTF_LEN(panel->points);
    g_array_append_vals(panel->points, points, edge.points);
    g_array_append_val(panel->edges, edge);
}

void btf_panel_add_shape(BtfPanel *panel, BtfShape shape, const BtfPoint *points)
{
    if (shape.points == 0)
        return;
    shape.first_point = BTF_LEN(panel->points);
    g_array_append_vals(panel->points, points, (guint)shape.points);
    g_array_append_val(panel->shapes, shape);
}

void btf_panel_add_rectangle(BtfPanel *panel, BtfShape style, BtfBox box)
{
    const BtfPoint corners[] = {
        {box.left, box.top}, {box.right, box.top}, {box.right, box.bottom}, {box.left, box.bottom}};
    style.kind = BTF_POLYGON;
    style.points = BTF_COUNT(corners);
    btf_panel_add_shape(panel, style, corners);
}

void btf_panel_add_text(BtfPanel *panel, BtfText text)
{
    text.line.text = btf_panel_keep(panel, text.line.text);
    g_array_append_val(panel->texts, text);
}

BtfBox btf_text_ink(const BtfText *text, const BtfTheme *theme, BtfNotes *notes)
{
    BtfExtent extent = btf_text_measure(theme, text->line, notes);
    BtfBox ink = extent.ink, placed = BTF_EMPTY_BOX;
    ink.left -= text->align * extent.width;
    ink.right -= text->align * extent.width;
    btf_box_join(&placed,
                 text->upwards ? (BtfBox){ink.top, -ink.right, ink.bottom, -ink.left} : ink,
                 text->at);
    return placed;
}

static void measure_graph(BtfPanel *panel, const BtfTheme *theme)
{
    enum { SAMPLES = 24 };
    for (int i = 0; i < BTF_LEN(panel->nodes); i++) {
        const BtfNode *node = BTF_NODE(panel, i);
        double rim = btf_node_rim(theme, node->kind);
        btf_box_include(&panel->ink, node->centre, (node->width + rim) / 2,
                        (node->height + rim) / 2);
    }
    for (int i = 0; i < BTF_LEN(panel->edges); i++) {
        const BtfEdge *edge = BTF_EDGE(panel, i);
        double reach = (edge->marked ? btf_halo_width(theme) : theme->red_width) / 2;
        for (int first = 0; first + 3 < edge->points; first += 3)
            for (int j = 1; j <= SAMPLES; j++)
                btf_box_include(
                    &panel->ink,
                    btf_cubic_at(BTF_POINTS(panel, edge->first_point + first), (double)j / SAMPLES),
                    reach, reach);
    }
}

void btf_panel_measure(BtfPanel *panel, const BtfTheme *theme, BtfNotes *notes)
{
    panel->ink = BTF_EMPTY_BOX;
    if (!panel->silhouette)
        measure_graph(panel, theme);
    for (int i = 0; i < BTF_LEN(panel->shapes); i++) {
        const BtfShape *shape = BTF_SHAPE(panel, i);
        for (int j = 0; j < shape->points; j++)
            btf_box_include(&panel->ink, *BTF_POINTS(panel, shape->first_point + j),
                            shape->width / 2, shape->width / 2);
    }
    for (int i = 0; i < BTF_LEN(panel->texts); i++)
        btf_box_join(&panel->ink, btf_text_ink(BTF_TEXT_AT(panel, i), theme, notes),
                     (BtfPoint){0, 0});
    if (panel->ink.left > panel->ink.right)
        panel->ink = (BtfBox){0};
}

void btf_append_node_name(GString *out, const BtfPanel *panel, int node)
{
    const BtfNode *own = BTF_NODE(panel, node);
    btf_append(out, "%s-%s%d", panel->name, own->kind == BTF_EXTERNAL ? "x" : "", own->number);
}

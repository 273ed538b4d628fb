#include "render/scene.h"

#include "render/markup.h"

/* A panel may have millions. */
G_STATIC_ASSERT(sizeof(BtfNode) <= 40);

const char *const btf_node_kinds[] = {"vertex", "branching", "external", "box"};
const char *const btf_edge_kinds[] = {"black", "dotted", "red", "chain"};

static void clear_page(void *data)
{
    g_ptr_array_unref(((BtfPage *)data)->panels);
}

BtfScene *btf_scene_new(const BtfTheme *theme)
{
    BtfScene *scene = g_new(BtfScene, 1);
    *scene = (BtfScene){.theme = *theme,
                        .engine = "none",
                        .scale = 1,
                        .pages = g_array_new(FALSE, FALSE, sizeof(BtfPage))};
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
        .remarks = g_array_new(FALSE, FALSE, sizeof(BtfRemark)),
        .covered_keys = g_array_new(FALSE, FALSE, sizeof(BtfCoveredKey)),
        .nodes = g_array_new(FALSE, FALSE, sizeof(BtfNode)),
        .labels = g_array_new(FALSE, FALSE, sizeof(BtfLabel)),
        .edges = g_array_new(FALSE, FALSE, sizeof(BtfEdge)),
        .shapes = g_array_new(FALSE, FALSE, sizeof(BtfShape)),
        .texts = g_array_new(FALSE, FALSE, sizeof(BtfText)),
        .points = g_array_new(FALSE, FALSE, sizeof(BtfPoint)),
        .styles = g_array_new(FALSE, TRUE, sizeof(BtfStyle)),
        .strings = g_string_chunk_new(512),
    };
    g_array_set_size(panel->styles, BTF_NO_STYLE + 1);
    panel->name = btf_panel_keep(panel, name);
    return panel;
}

void btf_panel_free(BtfPanel *panel)
{
    GArray *arrays[] = {panel->nodes,  panel->labels,  panel->edges,
                        panel->shapes, panel->texts,   panel->points,
                        panel->styles, panel->remarks, panel->covered_keys};
    for (int i = 0; i < BTF_COUNT(arrays); i++)
        g_array_unref(arrays[i]);
    g_free(panel->node_keys);
    g_free(panel->node_identities);
    g_string_chunk_free(panel->strings);
    g_free(panel);
}

const char *btf_panel_keep(BtfPanel *panel, const char *text)
{
    return g_string_chunk_insert(panel->strings, text);
}

static bool same_style(const BtfStyle *a, const BtfStyle *b)
{
    return a->layer == b->layer && btf_style_looks_like(a, b) && g_strcmp0(a->mark, b->mark) == 0;
}

BtfStyleId btf_panel_style(BtfPanel *panel, BtfStyle style)
{
    int count = BTF_LEN(panel->styles);
    for (int id = BTF_NO_STYLE + 1; id < count; id++)
        if (same_style(BTF_STYLE(panel, id), &style))
            return (BtfStyleId)id;
    g_return_val_if_fail(count <= UINT16_MAX, BTF_NO_STYLE);
    if (style.mark)
        style.mark = btf_panel_keep(panel, style.mark);
    g_array_append_val(panel->styles, style);
    return (BtfStyleId)count;
}

void btf_panel_add_label(BtfPanel *panel, BtfLabel label)
{
    BtfNode *node = BTF_NODE(panel, panel->nodes->len - 1);
    if (node->labels++ == 0)
        node->first_label = BTF_LEN(panel->labels);
    label.text = label.dot ? "•" : btf_panel_keep(panel, label.text);
    g_array_append_val(panel->labels, label);
}

char *btf_label_plain(const BtfLabel *label)
{
    return label->markup ? btf_markup_plain(label->text, true) : g_strdup(label->text);
}

void btf_panel_add_edge(BtfPanel *panel, BtfEdge edge, const BtfPoint *points)
{
    edge.first_point = BTF_LEN(panel->points);
    g_array_append_vals(panel->points, points, edge.points + 2U * edge.gaps);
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

static bool holds_counted_keys(const BtfPanel *panel, int node)
{
    return BTF_NODE(panel, node)->kind == BTF_BOX &&
           (panel->key_places != BTF_KEYS_IN_LEAVES || btf_node_is_leaf(panel, node));
}

int btf_panel_count_keys(const BtfPanel *panel)
{
    int keys = 0;
    for (int v = 0; v < BTF_LEN(panel->nodes); v++) {
        const BtfNode *node = BTF_NODE(panel, v);
        for (int i = 0; holds_counted_keys(panel, v) && i < node->labels; i++)
            keys += BTF_LABEL(panel, node->first_label + i)->key != BTF_NONE;
    }
    for (int i = 0; i < BTF_LEN(panel->covered_keys); i++)
        keys +=
            holds_counted_keys(panel, g_array_index(panel->covered_keys, BtfCoveredKey, i).node);
    return keys;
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

BtfBox btf_edge_box(const BtfPanel *panel, const BtfEdge *edge)
{
    enum { SAMPLES = 24 };
    const BtfPoint *path = BTF_POINTS(panel, edge->first_point);
    BtfBox box = BTF_EMPTY_BOX;
    btf_box_include(&box, path[0], 0, 0);
    if (edge->points == 2)
        btf_box_include(&box, path[1], 0, 0);
    for (int first = 0; first + 3 < edge->points; first += 3)
        for (int i = 1; i <= SAMPLES; i++)
            btf_box_include(&box, btf_cubic_at(path + first, (double)i / SAMPLES), 0, 0);
    return box;
}

static double widest_pen(const BtfStyle *style)
{
    return MAX(style->pen.width, style->halo.width);
}

static void measure_node(BtfPanel *panel, const BtfNode *node)
{
    double rim = widest_pen(BTF_STYLE(panel, node->style));
    btf_box_include(&panel->ink, node->centre, (node->width + rim) / 2, (node->height + rim) / 2);
    for (int i = 0; i < node->labels; i++) {
        double cell_rim = widest_pen(btf_cell_style(panel, node, i));
        if (cell_rim > rim)
            btf_box_include(&panel->ink, btf_node_cell(node, i),
                            (btf_cell_width(node) + cell_rim) / 2, (node->height + cell_rim) / 2);
    }
}

static void measure_edge(BtfPanel *panel, const BtfEdge *edge, const BtfTheme *theme)
{
    /* A straight edge of the usual width stays within the box round its nodes. */
    double width = widest_pen(BTF_STYLE(panel, edge->style));
    if (edge->points == 2 && width <= btf_edge_style(theme, edge->kind, BTF_UNMARKED).pen.width)
        return;
    BtfBox box = btf_edge_box(panel, edge);
    btf_box_include(&panel->ink, (BtfPoint){box.left, box.top}, width / 2, width / 2);
    btf_box_include(&panel->ink, (BtfPoint){box.right, box.bottom}, width / 2, width / 2);
}

void btf_panel_measure(BtfPanel *panel, const BtfTheme *theme, BtfNotes *notes)
{
    panel->ink = BTF_EMPTY_BOX;
    if (!panel->silhouette) {
        for (int i = 0; i < BTF_LEN(panel->nodes); i++)
            measure_node(panel, BTF_NODE(panel, i));
        for (int i = 0; i < BTF_LEN(panel->edges); i++)
            measure_edge(panel, BTF_EDGE(panel, i), theme);
    }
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

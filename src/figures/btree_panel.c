#include "figures/btree_panel.h"

#include "figures/silhouette.h"

BtfShow btf_canvas_show(BtfCanvas *canvas, BtfShow otherwise)
{
    return (BtfShow)btf_options_int(canvas->options, BTF_OPT_LABELS, (int)otherwise);
}

/* Adds a node with its labels; for now its size is that of the one cell that fits them all. */
static void add_box(BtfCanvas *canvas, BtfPanel *panel, const int *keys, int count,
                    const BtfBtreeStyle *style, bool rough)
{
    const BtfTheme *theme = canvas->theme;
    bool dots = style->show == BTF_SHOW_DOTS;
    double least = (dots ? 0.8 : 1) * theme->cell_size, width = least, height = least;
    g_array_set_size(panel->nodes, panel->nodes->len + 1);
    BtfNode *node = BTF_NODE(panel, panel->nodes->len - 1);
    *node = (BtfNode){.number = BTF_LEN(panel->nodes), .kind = BTF_BOX};
    node->style = btf_panel_style(panel, btf_node_style(theme, BTF_BOX, BTF_UNMARKED));
    for (const int *key = keys; key < keys + count; key++) {
        BtfNameRoom room;
        const char *name = btf_key_name(style->show == BTF_SHOW_KEYS ? canvas->subject->keys : NULL,
                                        style->ranks ? style->ranks[*key] : *key, &room);
        BtfLabel label = {.text = name, .dot = dots};
        if (style->marks && style->marks[*key])
            label.style =
                btf_panel_style(panel, btf_node_style(theme, BTF_BOX, style->marks[*key]));
        btf_panel_add_label(panel, label);
        if (style->halves && style->halves[*key])
            node->style = btf_panel_style(panel, btf_node_style(theme, BTF_BOX, BTF_SPLIT));
        BtfBox box = dots ? (BtfBox){0} : btf_canvas_label_box(canvas, name, rough);
        width = MAX(width, 2 * (MAX(-box.left, box.right) + theme->padding));
        height = MAX(height, 2 * MAX(-box.top, box.bottom) + theme->padding);
    }
    node->width = (float)width;
    node->height = (float)height;
}

/* All boxes are equally high. Cells are equally wide too, unless some keys are long. */
static BtfPlaneNode *size_boxes(BtfPanel *panel, const int *parent, const BtfTheme *theme)
{
    int count = BTF_LEN(panel->nodes);
    float widest = 0, highest = 0;
    for (int v = 0; v < count; v++) {
        widest = MAX(widest, BTF_NODE(panel, v)->width);
        highest = MAX(highest, BTF_NODE(panel, v)->height);
    }
    BtfPlaneNode *plane = BTF_NEW(BtfPlaneNode, count);
    for (int v = 0; v < count; v++) {
        BtfNode *node = BTF_NODE(panel, v);
        node->width =
            (float)node->labels * (widest < 1.7 * theme->cell_size ? widest : node->width);
        node->height = highest;
        plane[v] = (BtfPlaneNode){parent[v], node->width, node->height};
    }
    return plane;
}

static void add_edges(BtfPanel *panel, const int *parent, const BtfTheme *theme)
{
    BtfStyleId style = btf_panel_style(panel, btf_edge_style(theme, BTF_BLACK, BTF_UNMARKED));
    g_autofree int *gaps_used = BTF_NEW(int, panel->nodes->len);
    for (int v = 1; v < BTF_LEN(panel->nodes); v++) {
        const BtfNode *above = BTF_NODE(panel, parent[v]), *below = BTF_NODE(panel, v);
        double share = (double)gaps_used[parent[v]]++ / above->labels - 0.5;
        const BtfPoint ends[] = {
            {above->centre.x + share * above->width, above->centre.y + above->height / 2},
            {below->centre.x, below->centre.y - below->height / 2}};
        btf_panel_add_edge(
            panel, (BtfEdge){.from = parent[v], .to = v, .style = style, .points = 2}, ends);
    }
}

BtfPanel *btf_btree_panel(BtfCanvas *canvas, const char *name, const BtfBtree *tree,
                          BtfBtreeStyle style)
{
    const BtfTheme *theme = canvas->theme;
    BtfPanel *panel = btf_canvas_panel(canvas, name);
    g_autoptr(BtfBtreeNodes) nodes = btf_btree_nodes(tree);
    for (int v = 0; v < nodes->count; v++)
        add_box(canvas, panel, nodes->keys + nodes->start[v], nodes->start[v + 1] - nodes->start[v],
                &style, btf_canvas_is_rough(canvas, tree->n));
    g_autofree BtfPlaneNode *plane = size_boxes(panel, nodes->parent, theme);
    g_autofree BtfPoint *centres = btf_canvas_layout(
        canvas, &(BtfPlaneTree){nodes->count, plane, theme->box_gap, theme->box_level_gap, 0.4, 0});
    for (int v = 0; v < nodes->count; v++)
        BTF_NODE(panel, v)->centre = centres[v];
    add_edges(panel, nodes->parent, theme);
    btf_silhouette_if_needed(canvas, panel, tree->n);
    return panel;
}

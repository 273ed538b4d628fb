#include "panels/btree.h"

#include "panels/plays.h"
#include "panels/relabel.h"
#include "panels/silhouette.h"
#include "render/step_marks.h"

/* As shares of the theme's cell. Cells are all alike unless one would be wider than this. */
#define DOT_CELL_WIDTH 0.62
#define DOT_CELL_HEIGHT 0.8
#define WIDEST_COMMON_CELL 1.7

#define FLATTEST_EDGE 0.4
#define SLOTS_ROW_GAP 1.6 /* times the usual, as the pointers in use are all to one side */
#define SHORTEST_LINK 2.4 /* of a chain, in arrowheads */

/* A panel whose boxes are being added, in preorder. */
typedef struct {
    BtfCanvas *canvas;
    BtfPanel *panel;
    BtfKeyLabels labels;
    int keys;
    const BtfMoment *moment; /* or NULL */
} Boxes;

static BtfStyleId box_style(const Boxes *boxes, BtfPlay play, bool on_path)
{
    return btf_panel_style(boxes->panel, btf_play_style(boxes->canvas->theme, play, on_path));
}

/* Until size_boxes, the size of a box is that of one cell which fits all its keys. */
static void add_box(const Boxes *boxes, BtfPlay play, bool on_path)
{
    double cell = boxes->canvas->theme->cell_size;
    BtfNode node = {.width = (float)(boxes->labels.dots ? DOT_CELL_WIDTH * cell : cell),
                    .height = (float)(boxes->labels.dots ? DOT_CELL_HEIGHT * cell : cell),
                    .number = BTF_LEN(boxes->panel->nodes) + 1,
                    .kind = BTF_BOX,
                    .style = box_style(boxes, play, on_path)};
    g_array_append_val(boxes->panel->nodes, node);
}

/* The width and height of a cell for a label. */
static BtfPoint cell_for(const BtfTheme *theme, BtfBox ink)
{
    return (BtfPoint){2 * (MAX(-ink.left, ink.right) + theme->padding),
                      2 * MAX(-ink.top, ink.bottom) + theme->padding};
}

static void add_key(const Boxes *boxes, int rank, BtfPlay play)
{
    BtfLabelRoom room;
    BtfLabel label = {.text = btf_rank_label(boxes->labels.names, rank, &room),
                      .dot = boxes->labels.dots,
                      .key = rank,
                      .style = play ? box_style(boxes, play, false) : BTF_NO_STYLE};
    btf_panel_add_label(boxes->panel, label);

    BtfBox ink = {0};
    if (!label.dot)
        ink = btf_canvas_label_box(boxes->canvas, label.text,
                                   btf_canvas_is_rough(boxes->canvas, boxes->keys));
    BtfPoint cell = cell_for(boxes->canvas->theme, ink);
    BtfNode *node = BTF_NODE(boxes->panel, boxes->panel->nodes->len - 1);
    node->width = MAX(node->width, (float)cell.x);
    node->height = MAX(node->height, (float)cell.y);
}

/* Gives the last box its unused cells. */
static void add_blank_cells(const Boxes *boxes)
{
    const BtfNode *box = BTF_NODE(boxes->panel, boxes->panel->nodes->len - 1);
    while (box->labels < MAX(1, boxes->labels.slots))
        btf_panel_add_label(boxes->panel, (BtfLabel){.text = "", .key = BTF_NONE});
}

/* All boxes are equally high. Cells are equally wide too, unless some keys are long; slots always
 * are. */
static void size_boxes(BtfPanel *panel, const BtfTheme *theme, bool has_slots)
{
    int count = BTF_LEN(panel->nodes);
    float widest = 0, highest = 0;
    for (int v = 0; v < count; v++) {
        widest = MAX(widest, BTF_NODE(panel, v)->width);
        highest = MAX(highest, BTF_NODE(panel, v)->height);
    }
    bool alike = has_slots || widest < WIDEST_COMMON_CELL * theme->cell_size;
    for (int v = 0; v < count; v++) {
        BtfNode *node = BTF_NODE(panel, v);
        node->width = (float)node->labels * (alike ? widest : node->width);
        node->height = highest;
    }
}

/* The cells of a box stay alike, so they all grow. Returns the height that the label needs. */
static float relabel_cell(const Boxes *boxes, BtfNode *node, int i, const char *markup)
{
    BtfLabel *label = BTF_LABEL(boxes->panel, node->first_label + i);
    label->text = btf_panel_keep(boxes->panel, markup);
    label->markup = true;
    label->dot = false;
    BtfPoint cell = cell_for(boxes->canvas->theme, btf_relabel_box(boxes->canvas, markup));
    node->width = MAX(node->width, (float)(node->labels * cell.x));
    return (float)cell.y;
}

/* Leaves a box as wide as it is, with one cell. */
static void merge_cells(BtfPanel *panel, int v)
{
    BtfNode *node = BTF_NODE(panel, v);
    for (int i = 1; i < node->labels; i++) {
        BtfCoveredKey covered = {v, BTF_LABEL(panel, node->first_label + i)->key};
        if (covered.key != BTF_NONE)
            g_array_append_val(panel->covered_keys, covered);
    }
    g_array_remove_range(panel->labels, (guint)node->first_label + 1, node->labels - 1U);
    for (int later = v + 1; later < BTF_LEN(panel->nodes); later++)
        BTF_NODE(panel, later)->first_label -= node->labels - 1;
    node->labels = 1;
    BTF_LABEL(panel, node->first_label)->style = BTF_NO_STYLE;
}

static void relabel_boxes(const Boxes *boxes)
{
    BtfPanel *panel = boxes->panel;
    float highest = BTF_NODE(panel, 0)->height;
    for (int v = 0; v < BTF_LEN(panel->nodes); v++) {
        BtfNode *node = BTF_NODE(panel, v);
        const char *whole =
            btf_relabel_find(boxes->canvas, panel->name, BTF_BOX, node->number, BTF_NONE);
        if (whole)
            merge_cells(panel, v);
        for (int i = 0; i < node->labels; i++) {
            const char *markup =
                whole ? whole
                      : btf_relabel_find(boxes->canvas, panel->name, BTF_BOX, node->number, i);
            if (markup)
                highest = fmaxf(highest, relabel_cell(boxes, node, i, markup));
        }
    }
    for (int v = 0; v < BTF_LEN(panel->nodes); v++)
        BTF_NODE(panel, v)->height = highest;
}

/* A box whose cells gave way to one label only grows. `cells` are those that each box had. */
static void add_pointers(BtfPanel *panel, const int *cells)
{
    for (int v = 0; v < BTF_LEN(panel->nodes); v++) {
        BtfNode *node = BTF_NODE(panel, v);
        node->width += (float)((cells[v] + 1) * BTF_POINTER_SHARE * node->height);
        node->has_pointers = node->labels == cells[v];
    }
}

/* Where the edge to a child starts: under its pointer cell, or else at the wall between the two
   keys that bound it. If the box has one label for all its `cells`, where that would be. */
static BtfPoint edge_start(const Boxes *boxes, const BtfNode *box, int cells, int child,
                           int children)
{
    BtfPoint start = {box->centre.x, box->centre.y + box->height / 2};
    if (boxes->labels.slots > 0)
        start.x += ((double)child / cells - 0.5) * (box->width - BTF_POINTER_SHARE * box->height);
    else if (children > 1)
        start.x += ((double)child / (children - 1) - 0.5) * box->width;
    return start;
}

static void add_edges(const Boxes *boxes, const int *parent, const int *cells)
{
    BtfPanel *panel = boxes->panel;
    const BtfTheme *theme = boxes->canvas->theme;
    BtfStyleId style = btf_panel_style(panel, btf_edge_style(theme, BTF_BLACK, BTF_UNMARKED));
    g_autofree int *children_seen = BTF_NEW(int, panel->nodes->len);
    g_autofree int *children = BTF_NEW(int, panel->nodes->len);
    for (int v = 1; v < BTF_LEN(panel->nodes); v++)
        children[parent[v]]++;
    for (int v = 1; v < BTF_LEN(panel->nodes); v++) {
        const BtfNode *above = BTF_NODE(panel, parent[v]), *below = BTF_NODE(panel, v);
        int child = children_seen[parent[v]]++;
        const BtfPoint ends[] = {
            edge_start(boxes, above, cells[parent[v]], child, children[parent[v]]),
            {below->centre.x, below->centre.y - below->height / 2}};
        BtfEdge edge = {.from = parent[v], .to = v, .points = 2, .kind = BTF_BLACK, .style = style};
        if (boxes->moment && BTF_MOMENT_NODE(boxes->moment, v)->on_path)
            edge.style = btf_panel_style(panel, btf_step_path_edge_style(theme));
        btf_panel_add_edge(panel, edge, ends);
    }
}

/* An arrow from the side of each leaf to the next. */
static void add_chain(BtfPanel *panel, const BtfTheme *theme)
{
    BtfStyleId style = btf_panel_style(panel, btf_edge_style(theme, BTF_CHAIN, BTF_UNMARKED));
    int previous = BTF_NONE;
    for (int v = 0; v < BTF_LEN(panel->nodes); v++) {
        if (!btf_node_is_leaf(panel, v))
            continue;
        if (previous != BTF_NONE) {
            const BtfNode *left = BTF_NODE(panel, previous), *right = BTF_NODE(panel, v);
            const BtfPoint ends[] = {{left->centre.x + left->width / 2, left->centre.y},
                                     {right->centre.x - right->width / 2, right->centre.y}};
            BtfEdge link = {.from = previous,
                            .to = v,
                            .points = 2,
                            .kind = BTF_CHAIN,
                            .style = style,
                            .arrow = true};
            btf_panel_add_edge(panel, link, ends);
        }
        previous = v;
    }
}

static BtfPanel *lay_out(const Boxes *boxes, const int *parent)
{
    const BtfTheme *theme = boxes->canvas->theme;
    BtfPanel *panel = boxes->panel;
    panel->key_places = boxes->labels.places;
    bool is_chained = panel->key_places == BTF_KEYS_IN_LEAVES;
    bool has_slots = boxes->labels.slots > 0;
    g_autofree int *cells = BTF_NEW(int, panel->nodes->len);
    for (int v = 0; v < BTF_LEN(panel->nodes); v++)
        cells[v] = BTF_NODE(panel, v)->labels;
    size_boxes(panel, theme, has_slots);
    if (boxes->canvas->relabels && panel->nodes->len > 0)
        relabel_boxes(boxes);
    if (has_slots) {
        add_pointers(panel, cells);
        boxes->canvas->drew_slots = true;
    }
    g_autofree BtfPlaneNode *nodes = BTF_NEW(BtfPlaneNode, panel->nodes->len);
    for (int v = 0; v < BTF_LEN(panel->nodes); v++)
        nodes[v] = (BtfPlaneNode){parent[v], BTF_NODE(panel, v)->width, BTF_NODE(panel, v)->height};
    BtfPoint names = btf_canvas_name_room(boxes->canvas, panel->name, BTF_LEN(panel->nodes));
    BtfPlaneTree plane = {.count = BTF_LEN(panel->nodes),
                          .node = nodes,
                          .gap = MAX(theme->box_gap, names.x - 0.6 * theme->cell_size),
                          .row_gap = theme->box_level_gap + names.y,
                          .slope = FLATTEST_EDGE};
    if (has_slots)
        plane.row_gap *= SLOTS_ROW_GAP;
    if (is_chained)
        plane.gap = MAX(plane.gap, SHORTEST_LINK * theme->arrow_size);
    g_autofree BtfPoint *centres = btf_canvas_layout_keys(boxes->canvas, &plane, boxes->keys);
    for (int v = 0; v < plane.count; v++)
        BTF_NODE(panel, v)->centre = centres[v];
    add_edges(boxes, parent, cells);
    if (is_chained)
        add_chain(panel, theme);
    btf_silhouette_if_needed(boxes->canvas, panel, boxes->keys);
    return panel;
}

BtfPanel *btf_btree_panel(BtfCanvas *canvas, const char *name, const BtfBtree *tree,
                          const int *ranks, BtfKeyLabels labels)
{
    Boxes boxes = {
        .canvas = canvas, .panel = btf_panel_new(name), .labels = labels, .keys = tree->n};
    g_autoptr(BtfBtreeNodes) nodes = btf_btree_nodes(tree);
    for (int v = 0; v < nodes->count; v++) {
        add_box(&boxes, BTF_PLAYS_NO_PART, false);
        for (int i = nodes->start[v]; i < nodes->start[v + 1]; i++)
            add_key(&boxes, ranks ? ranks[nodes->keys[i]] : nodes->keys[i], BTF_PLAYS_NO_PART);
        add_blank_cells(&boxes);
    }
    return lay_out(&boxes, nodes->parent);
}

BtfPanel *btf_moment_panel(BtfCanvas *canvas, const char *name, const BtfMoment *moment,
                           BtfKeyLabels labels)
{
    Boxes boxes = {.canvas = canvas,
                   .panel = btf_panel_new(name),
                   .labels = labels,
                   .keys = BTF_LEN(moment->keys),
                   .moment = moment};
    g_autofree int *parent = BTF_NEW(int, moment->nodes->len);
    boxes.panel->node_identities = BTF_NEW(int, moment->nodes->len);
    for (int v = 0; v < BTF_LEN(moment->nodes); v++) {
        const BtfMomentNode *node = BTF_MOMENT_NODE(moment, v);
        parent[v] = node->parent;
        boxes.panel->node_identities[v] = node->number;
        add_box(&boxes, node->play, node->on_path);
        for (int i = node->first_key; i < node->first_key + node->keys; i++)
            add_key(&boxes, BTF_MOMENT_KEY(moment, i)->key, BTF_MOMENT_KEY(moment, i)->play);
        add_blank_cells(&boxes);
    }
    return lay_out(&boxes, parent);
}

#include "panels/silhouette.h"

#include "base/limits.h"
#include "layout/arcs.h"

/* Branches get heavier with the share of the tree that they bear. */
enum { WEIGHTS = 8, MOST_RED_EDGES = 24, ARC_SAMPLES = 24 };

/* In points. A subtree narrower than a strand is drawn as one vertical line. */
#define FULL_WIDTH 500.0
#define ASPECT 1.6
#define STRAND 0.7
#define GRAIN 0.1

static BtfBox bounds_of(const BtfPanel *panel)
{
    BtfBox box = BTF_EMPTY_BOX;
    for (int i = 0; i < BTF_LEN(panel->nodes); i++)
        btf_box_include(&box, BTF_NODE(panel, i)->centre, BTF_NODE(panel, i)->width / 2,
                        BTF_NODE(panel, i)->height / 2);
    return box;
}

static BtfPoint squeezed(BtfPoint point, BtfBox box, BtfPoint scale)
{
    return (BtfPoint){(point.x - box.left) * scale.x, (point.y - box.top) * scale.y};
}

static void squeeze(BtfPanel *panel, BtfBox box, double width)
{
    BtfPoint scale = {MIN(1, width / (box.right - box.left)),
                      MIN(1, width / ASPECT / (box.bottom - box.top))};
    for (int i = 0; i < BTF_LEN(panel->nodes); i++) {
        BtfNode *node = BTF_NODE(panel, i);
        node->has_pointers = false;
        node->centre = squeezed(node->centre, box, scale);
        node->width *= (float)(node->kind == BTF_BOX ? scale.x : MIN(scale.x, scale.y));
        node->height *= (float)(node->kind == BTF_BOX ? scale.y : MIN(scale.x, scale.y));
    }
    for (int i = 0; i < BTF_LEN(panel->points); i++)
        *BTF_POINTS(panel, i) = squeezed(*BTF_POINTS(panel, i), box, scale);
}

typedef struct {
    float left, right, bottom;
    int size;
} Subtree;

/* Black edges come in preorder. */
static Subtree *subtrees_of(const BtfPanel *panel)
{
    Subtree *subtree = BTF_NEW(Subtree, panel->nodes->len);
    for (int i = 0; i < BTF_LEN(panel->nodes); i++) {
        BtfPoint at = BTF_NODE(panel, i)->centre;
        subtree[i] = (Subtree){(float)at.x, (float)at.x, (float)at.y, 1};
    }
    for (int i = BTF_LEN(panel->edges) - 1; i >= 0; i--) {
        const BtfEdge *edge = BTF_EDGE(panel, i);
        Subtree *above = &subtree[edge->from], below = subtree[edge->to];
        if (btf_edge_is_in_tree(edge))
            *above = (Subtree){MIN(above->left, below.left), MAX(above->right, below.right),
                               MAX(above->bottom, below.bottom), above->size + below.size};
    }
    return subtree;
}

typedef struct {
    GArray *segments[WEIGHTS];
    GHashTable *drawn;
} Branches;

static void add_branch(Branches *branches, int weight, BtfPoint from, BtfPoint to)
{
    BtfPoint ends[] = {from, to};
    guint64 key = 0;
    for (int i = 0; i < 2; i++) {
        guint64 x = (guint64)(ends[i].x / GRAIN + 0.5), y = (guint64)(ends[i].y / GRAIN + 0.5);
        ends[i] = (BtfPoint){(double)x * GRAIN, (double)y * GRAIN};
        key = key << 32 | x << 16 | y;
    }
    key *= 0x9e3779b97f4a7c15U; /* a bijection that spreads the bits for the table's hash */
    if (btf_point_distance(ends[0], ends[1]) > 0 && !g_hash_table_contains(branches->drawn, &key)) {
        g_hash_table_add(branches->drawn, BTF_DUP(&key, 1));
        g_array_append_vals(branches->segments[weight], ends, 2);
    }
}

static void draw_branches(BtfPanel *panel, const BtfTheme *theme)
{
    g_autofree Subtree *subtree = subtrees_of(panel);
    g_autoptr(GHashTable) drawn = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    Branches branches = {.drawn = drawn};
    for (int weight = 0; weight < WEIGHTS; weight++)
        branches.segments[weight] = g_array_new(FALSE, FALSE, sizeof(BtfPoint));
    for (int i = 0; i < BTF_LEN(panel->edges); i++) {
        const BtfEdge *edge = BTF_EDGE(panel, i);
        Subtree above = subtree[edge->from], below = subtree[edge->to];
        if (!btf_edge_is_in_tree(edge) || (edge->from > 0 && above.right - above.left < STRAND &&
                                           above.size < subtree[0].size / 64))
            continue;
        BtfPoint to = BTF_NODE(panel, edge->to)->centre;
        int weight =
            WEIGHTS - 1 - (int)MIN(WEIGHTS - 1, 0.75 * log2((double)subtree[0].size / below.size));
        add_branch(&branches, weight, BTF_NODE(panel, edge->from)->centre, to);
        if (below.right - below.left < STRAND && below.size < subtree[0].size / 64)
            add_branch(&branches, 0, to, (BtfPoint){to.x, below.bottom});
    }
    for (int weight = 0; weight < WEIGHTS; weight++) {
        g_autoptr(GArray) segments = branches.segments[weight];
        double share = weight / (WEIGHTS - 1.0);
        BtfShape shape = {BTF_SEGMENTS, BTF_BLACK_EDGE, .points = BTF_LEN(segments),
                          .width = theme->line_width * (0.4 + 1.5 * share * share),
                          .fade = 0.4 * (1 - share)};
        btf_panel_add_shape(panel, shape, (void *)segments->data);
    }
}

/* Of a B-tree's nodes, those that are wide enough to see, as bars. */
static void draw_boxes(BtfPanel *panel, const BtfTheme *theme)
{
    for (int i = 0; i < BTF_LEN(panel->nodes); i++) {
        const BtfNode *node = BTF_NODE(panel, i);
        if (node->kind != BTF_BOX || node->width < STRAND)
            continue;
        BtfBox box = BTF_EMPTY_BOX;
        btf_box_include(&box, node->centre, node->width / 2, node->height / 2);
        btf_panel_add_rectangle(panel,
                                (BtfShape){.stroke = BTF_OUTLINE,
                                           .fill = BTF_VERTEX_FILL,
                                           .width = 0.6 * theme->line_width},
                                box);
    }
}

/* A B⁺-tree's chain, as one line through the leaves. */
static void draw_chain(BtfPanel *panel, const BtfTheme *theme)
{
    int first = BTF_LEN(panel->nodes) - 1, last = BTF_LEN(panel->edges) - 1;
    if (first > last || BTF_EDGE(panel, last)->kind != BTF_CHAIN)
        return;
    const BtfPoint ends[] = {BTF_NODE(panel, BTF_EDGE(panel, first)->from)->centre,
                             BTF_NODE(panel, BTF_EDGE(panel, last)->to)->centre};
    BtfShape line = {.kind = BTF_POLYLINE,
                     .stroke = BTF_BLACK_EDGE,
                     .width = theme->line_width,
                     .points = BTF_COUNT(ends)};
    btf_panel_add_shape(panel, line, ends);
}

/* Draws the first red edges, and returns how many there are in all. */
static int draw_red_edges(BtfPanel *panel, const BtfTheme *theme)
{
    int count = 0;
    for (int i = 0; i < BTF_LEN(panel->edges); i++) {
        const BtfEdge *edge = BTF_EDGE(panel, i);
        if (edge->kind != BTF_RED || count++ >= MOST_RED_EDGES)
            continue;
        BtfArc arc = btf_arc_plain((BtfDisc){BTF_NODE(panel, edge->from)->centre, 0},
                                   (BtfDisc){BTF_NODE(panel, edge->to)->centre, 0});
        BtfPoint line[ARC_SAMPLES + 1];
        for (int j = 0; j <= ARC_SAMPLES; j++)
            line[j] = btf_cubic_at(arc.point, (double)j / ARC_SAMPLES);
        btf_panel_add_shape(panel,
                            (BtfShape){BTF_POLYLINE, BTF_RED_EDGE, .width = 0.6 * theme->red_width,
                                       .dash = theme->red_dash, .points = ARC_SAMPLES + 1},
                            line);
    }
    return count;
}

void btf_silhouette_if_needed(BtfCanvas *canvas, BtfPanel *panel, int keys)
{
    BtfBox box = bounds_of(panel);
    bool huge = MAX(box.right - box.left, box.bottom - box.top) > BTF_MOST_LABELLED_POINTS;
    if (panel->edges->len > 0 &&
        (btf_canvas_is_rough(canvas, keys) || (huge && canvas->detail == BTF_DETAIL_AUTO)))
        btf_silhouette_make(canvas, panel, keys);
}

void btf_silhouette_make(BtfCanvas *canvas, BtfPanel *panel, int keys)
{
    BtfBox box = bounds_of(panel);
    double width = canvas->printed_width > 0 ? canvas->printed_width : FULL_WIDTH;
    squeeze(panel, box, CLAMP(width - 2 * canvas->theme->margin, FULL_WIDTH / 4, FULL_WIDTH));
    panel->silhouette = true;
    draw_branches(panel, canvas->theme);
    draw_chain(panel, canvas->theme);
    draw_boxes(panel, canvas->theme);
    int red = draw_red_edges(panel, canvas->theme);

    g_autoptr(GString) caption = g_string_new(NULL);
    g_string_printf(caption, "silhouette, %d %s",
                    panel->key_places == BTF_KEYS_IN_LEAVES ? btf_panel_count_keys(panel) : keys,
                    panel->key_places == BTF_SEPARATORS_ONLY ? "separators" : "keys");
    if (panel->key_places == BTF_KEYS_IN_LEAVES)
        g_string_append(caption, " in chained leaves");
    if (red > MOST_RED_EDGES)
        g_string_append_printf(caption, ", the first %d of %d red edges", MOST_RED_EDGES, red);
    panel->caption = btf_panel_keep(panel, caption->str);
    canvas->has_silhouette = true;
}

double btf_silhouette_width_within(const BtfTheme *theme, BtfPoint room)
{
    double caption = theme->caption_gap + 2.25 * theme->caption_size; /* of two lines */
    double width = MIN(room.x, ASPECT * (room.y - caption)) - 2 * theme->line_width;
    return MAX(width, 1) + 2 * theme->margin;
}

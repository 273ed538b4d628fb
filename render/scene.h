/* A finished drawing, from which every format is written: pages of panels of nodes, edges, shapes
   and texts. A panel has its own coordinates; its origin and the scene's scale take them to the
   page. */
#pragma once

#include "render/style.h"
#include "render/text.h"

extern const char *const btf_node_kinds[], *const btf_edge_kinds[];

/* A place among a panel's styles. Every node and edge needs one; a cell with BTF_NO_STYLE is like
   its node. */
typedef uint16_t BtfStyleId;
enum { BTF_NO_STYLE };

typedef struct {
    const char *text;
    bool dot;         /* drawn as a dot, whatever the text */
    bool markup;      /* only the author's own labels are; a key never is */
    BtfStyleId style; /* of its cell, in a box */
    int key;          /* in a box: its rank among all the keys of the input */
} BtfLabel;

/* The width of a pointer cell, as a share of the height of its box. */
#define BTF_POINTER_SHARE 0.4

/* A box has one cell of equal width for each label. */
typedef struct {
    BtfPoint centre;
    float width, height;
    int first_label;
    int number; /* for its name: a vertex's label, an external vertex's leaf, else its place */
    uint16_t labels;
    BtfStyleId style;
    uint8_t kind;
    bool has_pointers; /* a narrow cell before each label's, and one after the last */
} BtfNode;

typedef struct {
    int from, to;
    int first_point;
    BtfStyleId style;
    uint8_t points; /* 2 for a line, 3k + 1 for k cubics */
    uint8_t kind;
    char side; /* 'L' or 'R' below a branching, else 0 */
    bool arrow;
    uint16_t gaps; /* how often a line is broken where another edge passes; a curve never is */
} BtfEdge;

typedef enum { BTF_POLYLINE, BTF_POLYGON, BTF_SEGMENTS, BTF_DISCS } BtfShapeKind;

typedef struct {
    BtfShapeKind kind; /* segments are pairs of points; discs have the diameter `width` */
    BtfPaint stroke, fill;
    double width, dash, fade;
    int first_point, points;
    bool
        behind; /* it lies beneath the nodes and edges. Any other polygon is an upright rectangle */
} BtfShape;

typedef struct {
    BtfLine line;
    BtfPoint at;  /* on the baseline */
    double align; /* the share of the line that lies before that point */
    bool upwards;
} BtfText;

/* Whether a tree is one of a pair that shows Proposition 2, and whether its leaves take part. */
typedef enum { BTF_UNMATCHED, BTF_MATCHED_BY_KEYS, BTF_MATCHED_WHOLLY } BtfMatched;

/* In a B⁺-tree only the leaves hold keys, and the other nodes separators. */
typedef enum { BTF_KEYS_EVERYWHERE, BTF_KEYS_IN_LEAVES, BTF_SEPARATORS_ONLY } BtfKeyPlaces;

/* A note of the author's, which is drawn as texts. */
typedef struct {
    const char *about; /* in words, as "H-5" or "the path to H-8" */
    const char *markup;
} BtfRemark;

/* A key that has no cell, as its whole box was given one label. That label has the first key. */
typedef struct {
    int node, key;
} BtfCoveredKey;

typedef struct {
    const char *name;    /* unique on its page, for the names of nodes */
    const char *caption; /* markup; it is drawn as one of the texts */
    BtfPoint origin;
    BtfBox ink;
    bool silhouette; /* its nodes and edges are not drawn; shapes stand for them */
    bool is_title;   /* it holds only the caption of the whole page */
    bool is_legend;
    BtfMatched matched;
    BtfKeyPlaces key_places;
    bool is_heading; /* it holds only the caption of the panels that follow it */
    bool shows_names;
    int first_callout, callouts; /* the texts that are lines of remarks, and then names */
    GArray *remarks, *covered_keys;
    GArray *nodes, *labels, *edges, *shapes, *texts, *points, *styles;
    int *node_keys;       /* by node, the rank of the key that a branching stands for; or NULL */
    int *node_identities; /* by box, a number that it has in every step of a history; or NULL */
    GStringChunk *strings;
} BtfPanel;

typedef struct {
    double width, height; /* before scaling */
    GPtrArray *panels;
} BtfPage;

typedef struct {
    BtfTheme theme;
    const char *engine;
    double scale;
    GArray *pages;
} BtfScene;

#define BTF_NODE(panel, i) (&g_array_index((panel)->nodes, BtfNode, i))
#define BTF_LABEL(panel, i) (&g_array_index((panel)->labels, BtfLabel, i))
#define BTF_EDGE(panel, i) (&g_array_index((panel)->edges, BtfEdge, i))
#define BTF_SHAPE(panel, i) (&g_array_index((panel)->shapes, BtfShape, i))
#define BTF_TEXT_AT(panel, i) (&g_array_index((panel)->texts, BtfText, i))
#define BTF_POINTS(panel, i) (&g_array_index((panel)->points, BtfPoint, i))
#define BTF_STYLE(panel, id) ((const BtfStyle *)&g_array_index((panel)->styles, BtfStyle, id))
#define BTF_PAGE(scene, i) (&g_array_index((scene)->pages, BtfPage, i))

BtfScene *btf_scene_new(const BtfTheme *theme);
void btf_scene_free(BtfScene *scene);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfScene, btf_scene_free)

/* The page owns the panels that are added to it. */
BtfPage *btf_scene_add_page(BtfScene *scene);

BtfPanel *btf_panel_new(const char *name);
void btf_panel_free(BtfPanel *panel);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfPanel, btf_panel_free)

/* A copy that lives as long as the panel. */
const char *btf_panel_keep(BtfPanel *panel, const char *text);

/* The id of an equal style, which is added if it is new. A panel holds up to 65,535, and the time
   grows with their number. Adding one may move the others. */
BtfStyleId btf_panel_style(BtfPanel *panel, BtfStyle style);

/* These copy the strings and points that they are given. A label goes to the last node. After
   the points of an edge come two for each gap: its start and end, in order from the tail. Gaps lie
   on the line, apart from each other, and never reach the arrowhead. */
void btf_panel_add_label(BtfPanel *panel, BtfLabel label);
void btf_panel_add_edge(BtfPanel *panel, BtfEdge edge, const BtfPoint *points);
void btf_panel_add_shape(BtfPanel *panel, BtfShape shape, const BtfPoint *points);
void btf_panel_add_rectangle(BtfPanel *panel, BtfShape style, BtfBox box);
void btf_panel_add_text(BtfPanel *panel, BtfText text);

/* A label as plain text, for the caller to free. */
char *btf_label_plain(const BtfLabel *label);

/* The keys in a panel's boxes; of a B⁺-tree with its leaves, only those in the leaves. */
int btf_panel_count_keys(const BtfPanel *panel);

/* Sets `ink` from what the panel holds. */
void btf_panel_measure(BtfPanel *panel, const BtfTheme *theme, BtfNotes *notes);

/* The box round the path of an edge, without its width. */
BtfBox btf_edge_box(const BtfPanel *panel, const BtfEdge *edge);

BtfBox btf_text_ink(const BtfText *text, const BtfTheme *theme, BtfNotes *notes);

/* Where a point of a panel is on the page. */
static inline BtfPoint btf_scene_place(const BtfScene *scene, const BtfPanel *panel, BtfPoint point)
{
    return (BtfPoint){scene->scale * (panel->origin.x + point.x),
                      scene->scale * (panel->origin.y + point.y)};
}

/* Whether it leads from a parent to a child. Those edges come first, in preorder. */
static inline bool btf_edge_is_in_tree(const BtfEdge *edge)
{
    return edge->kind == BTF_BLACK || edge->kind == BTF_DOTTED;
}

/* Nodes are in preorder, so the next one is a child if there is any. */
static inline bool btf_node_is_leaf(const BtfPanel *panel, int node)
{
    return node + 1 == BTF_LEN(panel->nodes) || BTF_EDGE(panel, node)->from != node;
}

/* The start and the end of gap `i` of an edge. */
static inline const BtfPoint *btf_edge_gap(const BtfPanel *panel, const BtfEdge *edge, int i)
{
    return BTF_POINTS(panel, edge->first_point + edge->points + 2 * i);
}

/* The key that a node stands for, or BTF_NONE. */
static inline int btf_node_key(const BtfPanel *panel, int node)
{
    return panel->node_keys ? panel->node_keys[node] : BTF_NONE;
}

static inline bool btf_text_is_callout(const BtfPanel *panel, int text)
{
    return text >= panel->first_callout && text < panel->first_callout + panel->callouts;
}

/* A cell that holds no key, and no label of the author's. */
static inline bool btf_cell_is_blank(const BtfPanel *panel, const BtfNode *node, int i)
{
    const BtfLabel *label = BTF_LABEL(panel, node->first_label + i);
    return node->kind == BTF_BOX && label->key == BTF_NONE && !*label->text;
}

/* Whether a box is that of a node without keys, which has one blank cell. */
static inline bool btf_box_has_no_keys(const BtfPanel *panel, const BtfNode *node)
{
    for (int i = 0; i < node->labels; i++)
        if (!btf_cell_is_blank(panel, node, i))
            return false;
    return node->kind == BTF_BOX;
}

/* 0 for a node without pointer cells. */
static inline double btf_pointer_width(const BtfNode *node)
{
    return node->has_pointers ? BTF_POINTER_SHARE * node->height : 0;
}

/* The centre of label `i` of a node. */
static inline BtfPoint btf_node_cell(const BtfNode *node, int i)
{
    double span = node->width - btf_pointer_width(node);
    return (BtfPoint){node->centre.x + span * ((i + 0.5) / node->labels - 0.5), node->centre.y};
}

static inline double btf_cell_width(const BtfNode *node)
{
    return (node->width - (node->labels + 1) * btf_pointer_width(node)) / node->labels;
}

/* The centre of pointer cell `i`, which is the one before label `i`. */
static inline BtfPoint btf_node_pointer(const BtfNode *node, int i)
{
    double span = node->width - btf_pointer_width(node);
    return (BtfPoint){node->centre.x + span * ((double)i / node->labels - 0.5), node->centre.y};
}

/* The walls between the cells of a box. */
static inline int btf_wall_count(const BtfNode *node)
{
    return node->has_pointers ? 2 * node->labels : node->labels - 1;
}

/* They are numbered from the left. */
static inline double btf_wall_x(const BtfNode *node, int wall)
{
    double half = btf_cell_width(node) / 2;
    if (!node->has_pointers)
        return btf_node_cell(node, wall).x + half;
    return btf_node_cell(node, wall / 2).x + (wall % 2 ? half : -half);
}

/* The box of a node, or of one cell unless that is BTF_NONE, to the middle of its rim. */
static inline BtfBox btf_node_box(const BtfNode *node, int cell)
{
    BtfBox box = BTF_EMPTY_BOX;
    if (cell == BTF_NONE)
        btf_box_include(&box, node->centre, node->width / 2, node->height / 2);
    else
        btf_box_include(&box, btf_node_cell(node, cell), btf_cell_width(node) / 2,
                        node->height / 2);
    return box;
}

/* The style that cell `i` of a box has of its own, or NULL. */
static inline const BtfStyle *btf_cell_own_style(const BtfPanel *panel, const BtfNode *node, int i)
{
    BtfStyleId id = BTF_LABEL(panel, node->first_label + i)->style;
    return node->kind == BTF_BOX && id != BTF_NO_STYLE ? BTF_STYLE(panel, id) : NULL;
}

/* The style of label `i` of a node: that of its cell, or else of the node. */
static inline const BtfStyle *btf_cell_style(const BtfPanel *panel, const BtfNode *node, int i)
{
    const BtfStyle *own = btf_cell_own_style(panel, node, i);
    return own ? own : BTF_STYLE(panel, node->style);
}

/* Whether cell `i` has a rim that is drawn over the node's. */
static inline bool btf_cell_has_own_rim(const BtfPanel *panel, const BtfNode *node, int i)
{
    const BtfStyle *own = btf_cell_own_style(panel, node, i);
    return own && own->pen.paint && !btf_pen_equal(&own->pen, &BTF_STYLE(panel, node->style)->pen);
}

static inline BtfPen btf_shape_pen(const BtfShape *shape)
{
    return (BtfPen){shape->stroke, shape->width, {shape->dash, BTF_DASH_GAP * shape->dash}};
}

static inline BtfLine btf_label_line(const BtfLabel *label, const BtfTheme *theme)
{
    return (BtfLine){label->text, label->markup, theme->font_size};
}

/* Label `i` of a node as a text, centred in its cell. */
static inline BtfText btf_label_text(const BtfPanel *panel, const BtfNode *node, int i,
                                     const BtfTheme *theme)
{
    BtfText text = {.line = btf_label_line(BTF_LABEL(panel, node->first_label + i), theme),
                    .at = btf_node_cell(node, i),
                    .align = 0.5};
    text.at.y += BTF_BASELINE_DROP * text.line.size;
    return text;
}

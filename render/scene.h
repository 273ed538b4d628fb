/* A finished drawing, from which every format is written: pages of panels of nodes, edges, shapes
   and texts. A panel has its own coordinates; its origin and the scene's scale take them to the
   page. */
#pragma once

#include "render/text.h"

typedef enum { BTF_VERTEX, BTF_BRANCHING, BTF_EXTERNAL, BTF_BOX } BtfNodeKind;
typedef enum { BTF_BLACK, BTF_DOTTED, BTF_RED } BtfEdgeKind;
typedef enum { BTF_UNMARKED, BTF_MARKED, BTF_SPLIT } BtfMark;

extern const char *const btf_node_kinds[], *const btf_edge_kinds[];

typedef struct {
    const char *text;
    bool dot;     /* drawn as a dot, whatever the text */
    uint8_t mark; /* of its cell, in a box */
} BtfLabel;

/* A box has one cell of equal width for each label. */
typedef struct {
    BtfPoint centre;
    float width, height;
    int first_label;
    int number; /* for its name: a vertex's label, an external vertex's leaf, else its place */
    uint16_t labels;
    uint8_t kind, mark;
} BtfNode;

typedef struct {
    int from, to;
    int first_point;
    uint8_t points; /* 2 for a line, 3k + 1 for k cubics */
    uint8_t kind;
    char side; /* 'L' or 'R' below a branching, else 0 */
    bool arrow : 1, marked : 1;
} BtfEdge;

typedef enum { BTF_POLYLINE, BTF_POLYGON, BTF_SEGMENTS, BTF_DISCS } BtfShapeKind;

typedef struct {
    BtfShapeKind kind; /* segments are pairs of points; discs have the diameter `width` */
    BtfPaint stroke, fill;
    double width, dash, fade;
    int first_point, points;
} BtfShape;

typedef struct {
    BtfLine line;
    BtfPoint at;  /* on the baseline */
    double align; /* the share of the line that lies before that point */
    bool upwards;
} BtfText;

typedef struct {
    const char *name;    /* unique on its page, for the names of nodes */
    const char *caption; /* markup; it is drawn as one of the texts */
    BtfPoint origin;
    BtfBox ink;
    bool silhouette; /* its nodes and edges are not drawn; shapes stand for them */
    bool is_title;   /* it holds only the caption of the whole page */
    GArray *nodes, *labels, *edges, *shapes, *texts, *points;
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

/* These copy the strings and points that they are given. A label goes to the last node. */
void btf_panel_add_label(BtfPanel *panel, BtfLabel label);
void btf_panel_add_edge(BtfPanel *panel, BtfEdge edge, const BtfPoint *points);
void btf_panel_add_shape(BtfPanel *panel, BtfShape shape, const BtfPoint *points);
void btf_panel_add_rectangle(BtfPanel *panel, BtfShape style, BtfBox box);
void btf_panel_add_text(BtfPanel *panel, BtfText text);

/* Sets `ink` from what the panel holds. */
void btf_panel_measure(BtfPanel *panel, const BtfTheme *theme, BtfNotes *notes);

BtfBox btf_text_ink(const BtfText *text, const BtfTheme *theme, BtfNotes *notes);

/* Where a point of a panel is on the page. */
static inline BtfPoint btf_scene_place(const BtfScene *scene, const BtfPanel *panel, BtfPoint point)
{
    return (BtfPoint){scene->scale * (panel->origin.x + point.x),
                      scene->scale * (panel->origin.y + point.y)};
}

/* The centre of label `i` of a node. */
static inline BtfPoint btf_node_cell(const BtfNode *node, int i)
{
    return (BtfPoint){node->centre.x + node->width * ((i + 0.5) / node->labels - 0.5),
                      node->centre.y};
}

static inline BtfLine btf_label_line(const BtfLabel *label, const BtfTheme *theme)
{
    return (BtfLine){label->text, false, theme->font_size};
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

/* The name of a node in TikZ and DOT, as H-3 or H-x1. */
void btf_append_node_name(GString *out, const BtfPanel *panel, int node);

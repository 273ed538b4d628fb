/* What all the panels of one figure are drawn with. */
#pragma once

#include "base/limits.h"
#include "base/log.h"
#include "layout/plane.h"
#include "render/scene.h"

typedef enum { BTF_DETAIL_AUTO, BTF_DETAIL_FULL, BTF_DETAIL_SILHOUETTE } BtfDetail;

/* How G's vertices are set in rows. */
typedef enum { BTF_ROWS_AUTO, BTF_ROWS_DEPTH, BTF_ROWS_LAYERS } BtfRows;

typedef struct {
    const BtfTheme *theme;
    BtfLog *log;
    BtfEngine engine;
    BtfDetail detail;
    BtfRows rows;
    double printed_width;    /* which a silhouette is drawn for; 0 if it is not known */
    GHashTable *relabels;    /* the author's markup by name, or NULL */
    double name_size;        /* of the names that nodes need room for beside them, or 0 */
    const char *name_prefix; /* that those names will have */
    double most_height;      /* that a panel has on the page; 0 if there is no limit */
    bool has_time_limit;
    double most_seconds; /* for Graphviz on large trees, if there is a limit */

    /* What the panels came to so far. */
    int dot_nodes;
    double dot_seconds; /* as predicted */
    bool used_tidy, has_silhouette;
    bool chose_rows;
    bool drew_slots;
} BtfCanvas;

/* The centres of a tree's nodes. After an error they are all at the origin. */
BtfPoint *btf_canvas_layout(BtfCanvas *canvas, const BtfPlaneTree *tree);

/* The same for a tree of `keys` keys, which is spared Graphviz if it is large and will be a
 * silhouette. */
BtfPoint *btf_canvas_layout_keys(BtfCanvas *canvas, const BtfPlaneTree *tree, int keys);

/* "dot" if Graphviz laid out every tree so far, "tidy" if not, and "none" if there was none. */
const char *btf_canvas_engine_name(const BtfCanvas *canvas);

enum { BTF_MOST_LABELLED_KEYS = 5000 };
#define BTF_MOST_LABELLED_POINTS (2 * BTF_MAX_PAGE_POINTS)

/* Whether a tree of this many keys will surely be a silhouette, so that care is wasted on it. */
bool btf_canvas_is_rough(const BtfCanvas *canvas, int keys);

/* The box of a label, from the centre of its node; only a guess if `rough`. */
BtfBox btf_canvas_label_box(BtfCanvas *canvas, const char *label, bool rough);

BtfBox btf_canvas_line_box(BtfCanvas *canvas, BtfLine line);

/* The width and height to leave free beside each of so many nodes for its name; 0 without names. */
BtfPoint btf_canvas_name_room(BtfCanvas *canvas, const char *panel, int nodes);

typedef struct {
    char text[32];
} BtfLabelRoom;

/* The name of the key of a rank. Without `names` it is the rank from 1, written into `room`. */
const char *btf_rank_label(const char *const *names, int rank, BtfLabelRoom *room);

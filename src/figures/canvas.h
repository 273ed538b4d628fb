/* What a figure is drawn with. A figure makes panels, nests them in blocks, and hands each page's
   block to btf_canvas_add_page. */
#pragma once

#include "command/subject.h"
#include "layout/plane.h"
#include "render/scene.h"

typedef enum { BTF_DETAIL_AUTO, BTF_DETAIL_FULL, BTF_DETAIL_SILHOUETTE } BtfDetail;
typedef enum { BTF_SHOW_KEYS, BTF_SHOW_RANKS, BTF_SHOW_DOTS } BtfShow;

typedef struct {
    BtfOptions *options;
    BtfSubject *subject; /* NULL for a figure that has no input */
    const BtfTheme *theme;
    BtfNotes *notes;
    BtfDetail detail;
    bool paged;          /* whether the format can hold several pages */
    const char *caption; /* the user's */
    BtfScene *scene;
    GError *error;   /* the first; drawing may go on after it */
    GError *verdict; /* the user's mistake, which the figure shows */
    GPtrArray *loose_panels, *blocks;
    int dot_nodes; /* given to Graphviz so far */
} BtfCanvas;

/* Sets the canvas's error, unless it has one, and yields false. */
#define btf_canvas_fail(canvas, code, ...) btf_fail(btf_canvas_error(canvas), (code), __VA_ARGS__)

static inline GError **btf_canvas_error(BtfCanvas *canvas)
{
    return canvas->error ? NULL : &canvas->error;
}

void btf_canvas_start(BtfCanvas *canvas);

/* Returns the scene, with all its pages cropped alike, or NULL after an error. */
BtfScene *btf_canvas_finish(BtfCanvas *canvas, GError **error);

/* A panel that the canvas owns. */
BtfPanel *btf_canvas_panel(BtfCanvas *canvas, const char *name);

/* Refuses a sheet of too many panels or keys. `advice` says how to get a smaller one. */
bool btf_canvas_allows(BtfCanvas *canvas, double panels, double keys, const char *advice);

/* Lays out with the engine that the user chose. */
BtfPoint *btf_canvas_layout(BtfCanvas *canvas, const BtfPlaneTree *tree);

enum { BTF_MOST_LABELLED_KEYS = 5000 };

/* Whether a tree of this many keys will surely be a silhouette, so that care is wasted on it. */
bool btf_canvas_is_rough(const BtfCanvas *canvas, int keys);

/* The box of a label, from the centre of its node; only a guess if `rough`. */
BtfBox btf_canvas_label_box(BtfCanvas *canvas, const char *label, bool rough);

/* Markup for a count: its digits, or if those are very many, the leading ones and a power of 10. */
char *btf_count_markup(const mpz_t count);

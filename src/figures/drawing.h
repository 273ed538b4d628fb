/* One figure while it is drawn: it makes panels on the canvas, and pages with the composer. */
#pragma once

#include "compose/annotations.h"
#include "compose/page.h"
#include "core/dag.h"
#include "figures/parameters.h"
#include "panels/btree.h"
#include "panels/plot.h"
#include "panels/skeleton.h"

/* What a figure that is drawn several times need work out only once. */
typedef struct {
    void *data;
    GDestroyNotify free;
    BtfNotes *notes;
    BtfParameterSet ignored;
} BtfMemo;

void btf_memo_clear(BtfMemo *memo);

typedef struct {
    const BtfObjects *objects; /* NULL for a figure that has no input */
    BtfLog *log;
    BtfCanvas *canvas;
    BtfComposer *composer;
    GError *verdict;         /* the user's mistake, which the figure shows */
    BtfParameterSet ignored; /* those that it takes, but that others leave without effect */
    BtfDag *dag;
    BtfMemo *memo;
    int slots;            /* the cells that every node of a B-tree is drawn with, or 0 */
    bool matches;         /* whether its H and its last T are to show Proposition 2 */
    BtfTheme match_theme; /* which the canvas has while it makes room for a match */
} BtfDrawing;

/* Adds pages, or fails through the log. */
typedef void BtfDraw(BtfDrawing *drawing, const BtfParameters *parameters);

/* What applies to every figure alike. */
typedef struct {
    const BtfTheme *theme;
    BtfEngine engine;
    BtfDetail detail;
    BtfRows rows;
    double printed_width;              /* 0 if it is not known */
    const char *caption;               /* markup, or NULL */
    bool paged;                        /* whether the format can hold several pages */
    BtfPoint box;                      /* to arrange each page for; all 0 if there is none */
    BtfMemo *memo;                     /* shared by all drawings of one figure, or NULL */
    const BtfAnnotations *annotations; /* or NULL */
    bool no_captions;
    bool has_time_limit;
    double most_seconds; /* for Graphviz on large trees, if there is a limit */
    BtfComposer *whole;  /* that of the figure of which this one is a part; or NULL */
    int place;           /* among the parts of that */
} BtfLook;

typedef struct {
    BtfScene *scene; /* NULL after an error */
    GError *verdict;
    BtfParameterSet ignored;
    bool has_silhouette;
    bool rearranges; /* whether another box might have given another arrangement */
    bool chose_rows;
    bool dropped_caption;
} BtfDrawn;

BtfDrawn btf_drawing_run(BtfDraw *draw, const BtfObjects *objects, const BtfParameters *parameters,
                         const BtfLook *look, BtfLog *log);
void btf_drawn_clear(BtfDrawn *drawn);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BtfDrawn, btf_drawn_clear)

/* Takes over the result of work that does not depend on the look, with the notes so far. */
void btf_drawing_remember(BtfDrawing *drawing, void *data, GDestroyNotify free);

/* What an earlier drawing remembered, whose notes it repeats; or NULL. */
void *btf_drawing_recall(BtfDrawing *drawing);

/* G, of objects that have π⁽¹⁾. */
const BtfDag *btf_drawing_dag(BtfDrawing *drawing);

/* Refuses a sheet of too many panels or keys. */
bool btf_drawing_allows(BtfDrawing *drawing, double panels, double keys, BtfRemedy remedy);

BtfKeyLabels btf_drawing_key_labels(const BtfDrawing *drawing, BtfShow show);

/* The form that the parameters give a historic tree. Fails if that is too short to reduce. */
BtfSkeletonForm btf_drawing_form(BtfDrawing *drawing, const BtfParameters *parameters,
                                 const BtfHistoric *tree);

/* Makes a page of a plot, unless there has been an error. */
void btf_drawing_add_plot(BtfDrawing *drawing, const BtfPlot *plot);

/* Makes a page of the plot that an earlier drawing added, if there was one. */
bool btf_drawing_repeat_plot(BtfDrawing *drawing);

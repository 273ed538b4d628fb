/* A heat map with a row for each vertex of G and a column for each label, and its key. */
#pragma once

#include "core/dag.h"
#include "panels/canvas.h"

/* Between never and always, shade s is for shares above bound s - 1 and up to bound s. */
enum { BTF_SHADE_NEVER, BTF_SHADE_ALWAYS = 6 };

/* The BTF_SHADE_ALWAYS bounds, in per cent, that suit vertices with these ranges of labels. */
const int *btf_shade_bounds(const BtfLabelRange *range, int n);

typedef struct {
    const BtfDag *dag;
    const int *bounds;    /* of the shades */
    const char *title;    /* markup, for a key that is enlarged far beyond a caption; or NULL */
    const uint8_t *shade; /* at n * vertex + label */
    const double *mean;   /* label of each vertex; all labels count from 0 */
    const int *own;       /* the label to outline for each vertex; or NULL */
    char *const *heads;   /* markup, by vertex */
} BtfHeatMap;

/* Cells shrink towards `room`, which may be HUGE_VAL, but a row stays as high as its head. */
BtfPanel *btf_heat_map_panel(BtfCanvas *canvas, const char *name, const BtfHeatMap *map,
                             BtfPoint room);

/* Where G's vertices and red edges go. The panels of a sheet share one layout. */
#pragma once

#include "core/dag.h"
#include "layout/arcs.h"
#include "panels/skeleton.h"

typedef struct {
    const BtfDag *dag;
    BtfSkeleton *skeleton;
    BtfArc *arcs;  /* of the red edges; NULL if G is too large for more than plain ones */
    bool has_gaps; /* whether black edges break where red ones pass */
    bool is_silhouette;
} BtfDagLayout;

/* In the rows that the canvas asks for. `dag` must outlive the result, whose circles fit `labels`.
 */
BtfDagLayout *btf_dag_layout_new(BtfCanvas *canvas, BtfSkeletonUse use, const BtfDag *dag,
                                 const BtfVertexLabels *labels);

/* With each vertex at the height of its label. */
BtfDagLayout *btf_dag_timeline_new(BtfCanvas *canvas, const char *name, const BtfDag *dag,
                                   const int *label);

void btf_dag_layout_free(BtfDagLayout *layout);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfDagLayout, btf_dag_layout_free)

/* G as a panel. Its layout is an object of its own, which the panels of a sheet share. */
#pragma once

#include "core/dag.h"
#include "panels/skeleton.h"

typedef struct BtfDagLayout BtfDagLayout;

/* `dag` must outlive the result, whose circles fit `labels`. */
BtfDagLayout *btf_dag_layout_new(BtfCanvas *canvas, const BtfDag *dag,
                                 const BtfVertexLabels *labels);
void btf_dag_layout_free(BtfDagLayout *layout);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfDagLayout, btf_dag_layout_free)

/* Moves each vertex to the height of its label. */
void btf_dag_layout_make_timeline(BtfDagLayout *layout, const BtfTheme *theme, const int *label);

/* Node v is vertex v. With `checked`, the edges that lead to a lower label are marked. */
BtfPanel *btf_dag_panel(BtfCanvas *canvas, const char *name, BtfDagLayout *layout,
                        const BtfVertexLabels *labels, bool checked);

/* The label of each vertex of G, from 0, in the labelling that induces `historic`. */
int *btf_dag_labels(const BtfHistoric *historic);

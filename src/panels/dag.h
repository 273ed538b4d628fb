/* G as a panel. */
#pragma once

#include "panels/dag_layout.h"

/* Node v is vertex v. With `checked`, the edges that lead to a lower label are marked. */
BtfPanel *btf_dag_panel(BtfCanvas *canvas, const char *name, const BtfDagLayout *layout,
                        const BtfVertexLabels *labels, bool checked);

/* The label of each vertex of G, from 0, in the labelling that induces `historic`. */
int *btf_dag_labels(const BtfHistoric *historic);

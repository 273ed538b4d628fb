/* The objects of Step 2 as panels: the search tree of π⁽¹⁾, and G. */
#pragma once

#include "figures/historic_panel.h"

/* G on a skeleton of its black tree, which keeps the routes of the red edges for the next panel.
   Node v is vertex v. With `checked`, edges that lead to a lower label are marked. */
BtfPanel *btf_dag_panel(BtfCanvas *canvas, const char *name, const BtfDag *dag,
                        BtfSkeleton *skeleton, const BtfVertexLabels *labels, bool checked);

/* The subject's G, or its search tree, with π⁽¹⁾ or the keys themselves on the branchings. */
BtfPanel *btf_pi1_dag_panel(BtfCanvas *canvas, BtfShow show);
BtfPanel *btf_bst_panel(BtfCanvas *canvas, BtfShow show);

/* The label of each vertex of G, from 0, in the labelling that induces `historic`. */
int *btf_dag_labels(const BtfHistoric *historic);

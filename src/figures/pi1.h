/* The objects of Step 2, with the entries of π⁽¹⁾ or the keys themselves on their branchings. */
#pragma once

#include "figures/drawing.h"

BtfPanel *btf_pi1_bst_panel(BtfDrawing *drawing, BtfShow show);
BtfPanel *btf_pi1_dag_panel(BtfDrawing *drawing, BtfShow show);

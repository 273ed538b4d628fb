/* The names of nodes, cells and edges, which are the same in every format. */
#pragma once

#include "render/scene.h"

/* Of a node that need not exist yet, or of one of its cells unless that is BTF_NONE. */
void btf_append_name(GString *out, const char *panel, BtfNodeKind kind, int number, int cell);

/* As H-3, or H-x1 for an external vertex. */
void btf_append_node_name(GString *out, const BtfPanel *panel, int node);

/* As T-2-1 for cell 0 of the box T-2. */
void btf_append_cell_name(GString *out, const BtfPanel *panel, int node, int cell);

/* As G-3--G-5. */
void btf_append_edge_name(GString *out, const BtfPanel *panel, const BtfEdge *edge);

/* The indices are BTF_NONE where they do not apply; a cell has its node too. */
typedef struct {
    const BtfPanel *panel;
    int node, cell, edge;
} BtfNamed;

/* These take time in proportion to the size of the panel. */
bool btf_panel_find(const BtfPanel *panel, const char *name, BtfNamed *found);
bool btf_page_find(const BtfPage *page, const char *name, BtfNamed *found);

/* The box of a node or cell on the scaled page, to the middle of its rim; of an edge, the box
   round its path. */
BtfBox btf_named_box(const BtfScene *scene, const BtfNamed *named);

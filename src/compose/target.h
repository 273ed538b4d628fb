/* What an annotation points at, and where that is in a panel. */
#pragma once

#include "render/names.h"

/* How much goes with the node that a target names. */
typedef enum { BTF_REACH_ITSELF, BTF_REACH_SUBTREE, BTF_REACH_PATH } BtfReach;

typedef struct {
    char *typed; /* the user's words for it, for messages */
    char *name;  /* of a node, a cell or an edge; NULL for a key */
    int key;     /* its rank, from 0; BTF_NONE for a name */
    BtfReach reach;
} BtfTarget;

void btf_target_clear(BtfTarget *target);

/* The node, cell or edge that the target names in a panel, whatever its reach. A key is a cell of a
   B-tree, or the branching that stands for it. An edge is found from either end. */
bool btf_target_find(const BtfTarget *target, const BtfPanel *panel, BtfNamed *found);

/* Each node's parent, along the edges of the tree; BTF_NONE at a root. Parents come before
   their children. For the caller to free. */
int *btf_panel_parents(const BtfPanel *panel);

/* Whether each node is `top` or lies below it, for the caller to free. */
bool *btf_panel_subtree(const BtfPanel *panel, int top);

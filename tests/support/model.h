/* The three variants as a course writes them down: recursive, and sharing no code with src/tree.
   A B⁺-tree is steered by the least keys of its subtrees, so it needs no upkeep of separators. */
#pragma once

#include "tree/tree.h"

enum { MODEL_MOST_ORDER = 8 };

typedef struct ModelNode {
    int count;
    int keys[MODEL_MOST_ORDER];
    struct ModelNode *children[MODEL_MOST_ORDER + 1]; /* the first is NULL in a leaf */
} ModelNode;

typedef struct {
    BtfTreeRules rules;
    ModelNode *root; /* NULL while it is empty */
} Model;

/* The key must be absent for the first, and present for the second. */
void model_insert(Model *model, int key);
void model_delete(Model *model, int key);

/* Key `i` of a node, which may be a separator. */
int model_key(const Model *model, const ModelNode *node, int i);

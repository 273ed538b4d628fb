/* The panels of a history that has operations or explains itself, before they are drawn. */
#pragma once

#include "figures/drawing.h"

/* The tree after step 7 is T7, and what leads up to it T7a, T7b and so on. A tree that was given
   is T0. */
typedef struct {
    char *name;
    char *caption; /* markup */
    BtfMoment *moment;
} BtfStage;

/* Whether the steps of these objects are stages, and not the plain T₁ to Tₙ. */
bool btf_has_stages(const BtfObjects *objects, const BtfParameters *parameters);

/* The stages of the chosen steps, as an array of BtfStage *; NULL after an error. */
GPtrArray *btf_stages_new(BtfDrawing *drawing, const BtfParameters *parameters);

/* How many those are, or 0 if they would be refused. */
int btf_stages_count(const BtfObjects *objects, const BtfParameters *parameters);

/* One call of Step 3 as a card. It shows p twice, as Step 3.1 marks it and as it is in the end,
   then R and K, and H beside them. */
#pragma once

#include "panels/historic.h"

typedef struct {
    BtfHistoric *tree;
    int *p;    /* ranks */
    int first; /* of R */
} BtfCall;

/* The first entry of K, or BTF_NONE if the call's tree has no branching. */
int btf_call_pivot(const BtfCall *call);

/* The start of a card: its H alone. */
BtfPanel *btf_card_tree_panel(BtfCanvas *canvas, const char *name, const BtfCall *call);

/* Builds the card round all that this panel holds by now. `frame` becomes its outline. Its caption,
   which is not to be drawn, has all its words. */
void btf_card_complete(BtfCanvas *canvas, BtfPanel *panel, const BtfCall *call,
                       const char *const *names, BtfBox *frame);

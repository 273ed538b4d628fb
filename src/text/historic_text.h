/* Historic trees as 1(2(3(_,4))): a label, then its children in brackets, with _ for an external
   one. Nothing here recurses, as a tree may be as deep as it is large. */
#pragma once

#include "base/json.h"
#include "core/historic.h"

/* Reads a tree whose labels need not rise. The result has its vertices in preorder; `labels`
   receives the label of each, from 0. */
BtfHistoric *btf_labelled_tree_read(const char *text, BtfOrder order, int most, int **labels,
                                    GError **error);

BtfHistoric *btf_historic_read(const char *text, BtfOrder order, int most, GError **error);

void btf_append_historic(GString *out, const BtfHistoric *historic);

/* The notation as a string. */
void btf_json_historic(BtfJson *json, const char *name, const BtfHistoric *historic);

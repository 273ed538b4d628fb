/* B-trees as nested lists: [[1],2,[3,4]]. */
#pragma once

#include "base/json.h"
#include "core/btree.h"
#include "text/keys.h"

/* Reads a tree and checks every rule of B-trees. `keys` becomes NULL if they are all *. */
BtfBtree *btf_btree_read(const char *text, BtfOrder order, const BtfKeyRules *rules, BtfKeys **keys,
                         BtfNotes *notes, GError **error);

void btf_append_btree(GString *out, const BtfBtree *tree, const BtfKeys *keys);

/* The same lists as arrays, in which every key is a string. */
void btf_json_btree(BtfJson *json, const char *name, const BtfBtree *tree, const BtfKeys *keys);

/* B-trees as nested lists: [[1],2,[3,4]]. */
#pragma once

#include "core/btree.h"
#include "text/keys.h"

/* Reads a tree and checks every rule of B-trees. `keys` becomes NULL if they are all *. */
BtfBtree *btf_btree_read(const char *text, BtfOrder order, const BtfKeyRules *rules, BtfKeys **keys,
                         BtfNotes *notes, GError **error);

/* With `json`, every key is a JSON string. */
void btf_append_btree(GString *out, const BtfBtree *tree, const BtfKeys *keys, bool json);

/* B-trees as nested lists: [[1],2,[3,4]]. */
#pragma once

#include "base/json.h"
#include "core/btree.h"
#include "text/keys.h"

/* Reads a tree and checks every rule of B-trees. `keys` becomes NULL if they are all *. */
BtfBtree *btf_btree_read(const char *text, BtfOrder order, const BtfKeyRules *rules, BtfKeys **keys,
                         BtfNotes *notes, GError **error);

/* The same for a B⁺-tree. The shape counts the separators as keys, but `keys` does not. */
BtfBtree *btf_b_plus_read(const char *text, BtfOrder order, const BtfKeyRules *rules,
                          BtfKeys **keys, BtfNotes *notes, GError **error);

/* The rank of each key of such a shape. A separator has that of the key after it. */
int *btf_btree_ranks(const BtfBtree *tree, bool is_b_plus);

/* Whether the text is [], the tree without keys. */
bool btf_btree_text_is_empty(const char *text);

/* `ranks` are those of the tree's keys among `keys`, or NULL if they are the same. */
void btf_append_btree(GString *out, const BtfBtree *tree, const int *ranks, const BtfKeys *keys);

/* The same lists as arrays, in which every key is a string. */
void btf_json_btree(BtfJson *json, const char *name, const BtfBtree *tree, const int *ranks,
                    const BtfKeys *keys);

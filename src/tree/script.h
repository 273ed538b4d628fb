/* A tree to start from, and the operations on it. Keys are ranks among all that either names. */
#pragma once

#include "tree/tree.h"

typedef enum { BTF_INSERT, BTF_DELETE, BTF_FIND } BtfVerb;
enum { BTF_VERBS = BTF_FIND + 1 };

/* By BtfVerb and by BtfVariant, each ending with NULL. */
extern const char *const btf_verbs[], *const btf_variants[];

typedef struct {
    BtfVerb verb;
    int key;
} BtfOperation;

/* A tree's keys from left to right, separators included, each with its level: 0 in a leaf. */
typedef struct {
    int count;
    int *keys;
    uint8_t *levels;
} BtfFlatTree;

void btf_flat_tree_clear(BtfFlatTree *flat);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BtfFlatTree, btf_flat_tree_clear)

BtfFlatTree btf_live_tree_flatten(const BtfLiveTree *tree);

typedef struct {
    BtfTreeRules rules;
    BtfFlatTree start;
    GArray *operations; /* step i is operation i - 1 */
} BtfScript;

#define BTF_OPERATION(script, i) g_array_index((script)->operations, BtfOperation, i)

BtfScript *btf_script_new(BtfTreeRules rules);
void btf_script_free(BtfScript *script);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfScript, btf_script_free)

void btf_script_add(BtfScript *script, BtfVerb verb, int key);

/* The first operation with this verb, or BTF_NONE. */
int btf_script_first(const BtfScript *script, BtfVerb verb);

/* A new tree, as it is before the first step. */
BtfLiveTree *btf_script_start(const BtfScript *script);

/* Whether the key was inserted, deleted or found. */
bool btf_live_tree_apply(BtfLiveTree *tree, BtfOperation operation);

/* What a whole script came to. */
typedef struct {
    BtfFlatTree tree;
    int size;
    int done[BTF_VERBS];
    int splits, borrows, merges;
    GByteArray *found; /* for each find in turn, whether its key was there */
} BtfScriptResult;

/* Returns the first operation that inserts a key which is there, or deletes one which is not; and
   BTF_NONE if all could be done. The caller clears `result` either way. */
int btf_script_run(const BtfScript *script, BtfScriptResult *result);
void btf_script_result_clear(BtfScriptResult *result);

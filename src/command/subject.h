/* What a command is about: the INPUT, in whichever form it came, worked out as far as needed. */
#pragma once

#include "command/options.h"
#include "core/dag.h"
#include "count/family.h"
#include "figures/parameters.h"
#include "text/keys.h"
#include "tree/script.h"

typedef struct {
    BtfOrder order;
    int n, n1;
    BtfKeys *keys; /* NULL where keys are their ranks */
    BtfNeed fixed; /* how much the input itself says */
    BtfBtree *tree;
    int *pi1;
    BtfHistoric *historic;
    BtfHistoric *displaced; /* the input's history, once --index has taken its place */
    int *permutation;
    int *displaced_permutation; /* the input's, if --index has chosen another history */
    BtfDag *dag;

    /* For more than a history of the paper's. Then `n` counts all keys that are named, `tree` is
       the shape of the result, and there is nothing else. */
    BtfScript *script;
    BtfScriptResult result;
} BtfSubject;

bool btf_options_have_input(const BtfOptions *options);

/* What the options say of reading a list of at most `most` keys. */
BtfKeyRules btf_options_key_rules(BtfOptions *options, int most);

/* Reads the input, of at most `most` keys, applies --index and completes it up to `need`. */
BtfSubject *btf_subject_read(BtfOptions *options, BtfNeed need, int most, BtfNotes *notes,
                             GError **error);

/* The same for a caller that can do with a script, which it gets for any variant, deletion or
   search, and for operations on a given tree. */
BtfSubject *btf_subject_read_any(BtfOptions *options, BtfNeed need, int most, BtfNotes *notes,
                                 GError **error);

/* Frees the tree, the permutation and all that lies between them. */
void btf_subject_forget(BtfSubject *subject);
void btf_subject_free(BtfSubject *subject);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfSubject, btf_subject_free)

/* --pi1 matters only to what needs π⁽¹⁾, and --index to what needs the history. Marks them as read
   accordingly; for a caller that uses more of a subject than it asked btf_subject_read for. */
void btf_options_mark_need(BtfOptions *options, BtfNeed need);

/* Fills in the members up to `need`. Where the input leaves a choice it takes the first object
   that fits, with a note. Fails for a tree that no insertion gives. */
bool btf_subject_complete(BtfSubject *subject, BtfNeed need, BtfNotes *notes, GError **error);

/* The history that the input itself fixes, whatever --index says; or NULL. */
const BtfHistoric *btf_subject_own(const BtfSubject *subject);

/* Likewise the order of the keys; or NULL. */
const int *btf_subject_own_permutation(const BtfSubject *subject);

/* G, of a subject that is complete up to π⁽¹⁾. */
const BtfDag *btf_subject_dag(BtfSubject *subject);

/* The decoded text of an option that may be @FILE. */
GString *btf_options_notation(BtfOptions *options, BtfOptionId id, BtfNotes *notes, GError **error);

/* The same for one of its values. */
GString *btf_options_decode(BtfOptions *options, const char *given, BtfNotes *notes,
                            GError **error);

/* Fails unless there is either -n or an input, as a set of histories needs. */
bool btf_options_have_n_or_input(const BtfOptions *options, GError **error);

/* The histories of the subject's tree; without a subject, all of the length -n. */
bool btf_subject_histories(BtfFamily *family, const BtfSubject *subject, BtfOptions *options,
                           GError **error);

/* The labellings of the subject's G. */
BtfFamily btf_subject_labellings(BtfSubject *subject, BtfOptions *options);

/* Topological labellings of G, built a vertex at a time. The available vertices lie from left to
   right in the order of their numbers, so sequences of vertices compare as the leaves entered do.
 */
#pragma once

#include "core/dag.h"
#include "core/intset.h"

typedef struct {
    const BtfDag *dag;
    int placed;    /* labels given so far */
    int *sequence; /* the vertex that carries each label */
    int branchings_placed;
    BtfIntSet *available;
    bool *is_placed;
} BtfLabelling;

/* A labelling with no label given yet. `dag` must outlive it. */
BtfLabelling *btf_labelling_new(const BtfDag *dag);
void btf_labelling_free(BtfLabelling *labelling);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfLabelling, btf_labelling_free)

/* The first vertex right of `after` (or BTF_NONE) that may take the next label, or BTF_NONE. */
int btf_labelling_available(const BtfLabelling *labelling, int after);
void btf_labelling_place(BtfLabelling *labelling, int vertex);

/* Takes the last label back and returns its vertex. */
int btf_labelling_undo(BtfLabelling *labelling);

/* Gives the remaining labels in the lexicographically first way. */
void btf_labelling_complete(BtfLabelling *labelling);

/* Steps a complete labelling to the next one; false after the last. */
bool btf_labelling_next(BtfLabelling *labelling);

/* The historic tree that a complete labelling induces (Lemma 7). */
BtfHistoric *btf_labelling_historic(const BtfLabelling *labelling);

/* That of the first labelling. */
BtfHistoric *btf_labelling_first_historic(const BtfDag *dag);

/* A set of histories, to count, list or sample: the labellings of one G, the histories of one
   B-tree, or all histories of one length. */
#pragma once

#include "core/labelling.h"
#include "count/ancestry.h"

typedef struct {
    BtfOrder order;
    int n;
    const BtfDag *dag;    /* if set, its labellings */
    const BtfBtree *tree; /* otherwise, if set, its histories */
    BtfWeight weight;     /* of a tree's histories in counts and samples */
    BtfBudget budget;
} BtfFamily;

/* These borrow their objects. */
BtfFamily btf_family_of_labellings(const BtfDag *dag, BtfBudget budget);
BtfFamily btf_family_of_tree(const BtfBtree *tree, BtfBudget budget);
BtfFamily btf_family_of_length(BtfOrder order, int n, BtfBudget budget);

bool btf_family_count(mpz_t count, const BtfFamily *family, GError **error);

/* Returns false to stop. */
typedef bool BtfHistoryVisitor(const BtfHistoric *historic, void *data);

/* Visits each history once, in constant memory. Labellings and histories of one length come in
   lexicographic order of their leaves, from `start` if given; a tree's come by π⁽¹⁾ first. */
bool btf_family_list(const BtfFamily *family, const BtfHistoric *start, BtfHistoryVisitor *visit,
                     void *data, GError **error);

/* Visits independent, exactly uniform samples until the visitor stops. */
bool btf_family_sample(const BtfFamily *family, BtfRandom *random, BtfHistoryVisitor *visit,
                       void *data, GError **error);

/* The labelling of `dag` that induces `historic`. */
BtfLabelling *btf_labelling_of(const BtfDag *dag, const BtfHistoric *historic);

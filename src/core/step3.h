/* Step 3: the permutations of a history. Its recursion makes one free choice at each branching
   (which of the first D positions are small, large, or take K_1) and one at each leaf (any order of
   its keys). A choice is a word, and every arrangement of every word gives another permutation. */
#pragma once

#include "core/historic.h"
#include "core/random.h"

typedef struct {
    BtfSpan range; /* R; its pivot is K_1, or BTF_NONE at a leaf */
    BtfSlot end;   /* the branching itself, or the leaf's external vertex */
    int length;
    int *word; /* at a branching 0 is small, 1 is K_1 and 2 is large; at a leaf, ranks in R */
} BtfChoice;

typedef struct {
    const BtfHistoric *historic;
    int count;
    BtfChoice *choices; /* each after the choices above it */
    int *letters;
} BtfStep3;

/* The first choices, all words ascending. `historic` must outlive the result. */
BtfStep3 *btf_step3_new(const BtfHistoric *historic);
void btf_step3_free(BtfStep3 *step3);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfStep3, btf_step3_free)

/* Steps to the next choices; false after the last. */
bool btf_step3_next(BtfStep3 *step3);

/* Makes all choices uniformly at random. */
void btf_step3_shuffle(BtfStep3 *step3, BtfRandom *random);

/* The permutation of 0 to n - 1 that the choices give. Linear time. */
int *btf_step3_permutation(const BtfStep3 *step3);

/* The permutation of the first choices. */
int *btf_step3_first_permutation(const BtfHistoric *historic);

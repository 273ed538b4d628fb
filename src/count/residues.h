/* Arithmetic on runs of residues modulo a prime below 2^31: the inner loops of a count. */
#pragma once

#include "base/base.h"

typedef uint32_t BtfResidue;

/* A run of factors, each with value * 2^32 / prime for Shoup's multiplication. */
typedef struct {
    BtfResidue *values, *quotients;
} BtfFactors;

/* No run that is written overlaps another. */
typedef struct {
    void (*add)(BtfResidue *sum, const BtfResidue *term, size_t count, BtfResidue prime);
    void (*subtract)(BtfResidue *out, const BtfResidue *from, const BtfResidue *taken, size_t count,
                     BtfResidue prime);
    void (*scale)(BtfResidue *out, const BtfResidue *in, BtfFactors factors, size_t count,
                  BtfResidue prime);
} BtfResidueLoops;

/* The same results, with the instructions that every processor has and the best that this one has.
 */
const BtfResidueLoops *btf_residue_loops_portable(void);
const BtfResidueLoops *btf_residue_loops_best(void);

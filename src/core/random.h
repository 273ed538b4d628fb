/* Seeded random numbers. Users' recipes name figures by seed, so the stream must never change:
   it is SplitMix64 (Steele, Lea and Flood, 2014), fixed here and not left to a library. */
#pragma once

#include "base/base.h"

typedef struct {
    uint64_t state;
} BtfRandom;

uint64_t btf_random_next(BtfRandom *random);

/* Exactly uniform on 0 to bound - 1. */
int btf_random_below(BtfRandom *random, int bound);

void btf_random_shuffle(BtfRandom *random, int *values, int count);

/* A uniform permutation of 0 to n - 1. */
int *btf_random_permutation(BtfRandom *random, int n);

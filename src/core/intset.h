/* A set of small integers with neighbour queries: a 64-ary tree of bits, so that a set over a
   million keys stays in the cache. */
#pragma once

#include "base/base.h"

typedef struct BtfIntSet BtfIntSet;

/* An empty set for members from 0 to `most`. */
BtfIntSet *btf_intset_new(int most);
void btf_intset_free(BtfIntSet *set);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfIntSet, btf_intset_free)

void btf_intset_add(BtfIntSet *set, int member);
void btf_intset_remove(BtfIntSet *set, int member);

/* The greatest member up to `value`, and the least from `value` on; or BTF_NONE. */
int btf_intset_floor(const BtfIntSet *set, int value);
int btf_intset_ceiling(const BtfIntSet *set, int value);

/* The insertion algorithm, a level at a time: the keys that leave the leaves, in the order in which
   they do, are the keys inserted into the trimmed tree (Section 3). */
#pragma once

#include "core/btree.h"
#include "core/historic.h"

/* The B-tree after inserting `count` distinct keys, each below `bound`. Close to linear in
   `bound` for every order of the keys. */
BtfBtree *btf_insert(BtfOrder order, const int *keys, int count, int bound);

/* The historic tree of inserting a permutation of 0 to n - 1. */
BtfHistoric *btf_insert_historic(BtfOrder order, const int *permutation, int n);

/* Which orders π⁽¹⁾ lead to a given B-tree.

   At odd order these are all permutations that build T^(1). At even order one half of a split is a
   key short, and a *thin* leaf, one of that size, must be that half. Say it is the left one: then
   the separator on its left went up before the one on its right. The two are *tied*, and ties can
   make a valid tree unreachable. */
#pragma once

#include "core/btree.h"

/* Whether some order of insertion gives `tree`; the error says why not. Linear time. */
bool btf_reach_check(const BtfBtree *tree, GError **error);

/* The first π⁽¹⁾ of a reachable tree. Close to linear time. */
int *btf_reach_first_pi1(const BtfBtree *tree);

/* Receives one π⁽¹⁾; returns false to stop. */
typedef bool (*BtfPi1Visitor)(const int *pi1, void *data);

/* Visits every π⁽¹⁾ of a tree once, starting with the first, and meets no dead end. Memory is
   quadratic in the size of T^(1). Returns false if the visitor stopped it. */
bool btf_reach_each_pi1(const BtfBtree *tree, BtfPi1Visitor visit, void *data);

/* The keys that the branchings of a panel stand for: those that they push out of the leaves. */
#pragma once

#include "core/historic.h"
#include "render/scene.h"

/* For a panel of `tree`, or of an earlier step of it, without its first `dropped` vertices. The
   keys of `tree` have the ranks from `first` on. */
void btf_panel_set_pivots(BtfPanel *panel, const BtfHistoric *tree, int dropped, int first);

/* For a panel whose every vertex is a branching, with the key of each by its label from 0. */
void btf_panel_set_keys(BtfPanel *panel, const int *keys);

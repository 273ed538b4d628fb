/* An operation as the moments that explain it, read from the tree's record. */
#pragma once

#include "tree/moment.h"
#include "tree/script.h"

/* Does the operation, which must be possible, and returns its moments. The last is the tree after
   it. An insertion that will overfill its leaf opens with the search, as BTF_TREE_MISSING. */
GPtrArray *btf_story_tell(BtfLiveTree *tree, BtfOperation operation);

/* The tree after its last operation, with all that this did in the one moment. */
BtfMoment *btf_story_sum_up(const BtfLiveTree *tree);

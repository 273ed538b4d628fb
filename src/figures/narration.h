/* The captions of an operation's panels. All are markup, for the caller to free. */
#pragma once

#include "panels/btree.h"
#include "tree/script.h"

/* "delete 30" */
char *btf_narrate_operation(BtfOperation operation, BtfKeyLabels labels);

/* "split: 60 goes up". The moment that `opens` an operation names it. */
char *btf_narrate_moment(const BtfMoment *moment, BtfOperation operation, bool opens,
                         BtfTreeRules rules, BtfKeyLabels labels);

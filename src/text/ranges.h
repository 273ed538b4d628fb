/* The keys that "1..7", "G..A" and "2, 4, ..., 20" leave out. */
#pragma once

#include "text/words.h"

/* How a list without its decoration spells the kinds of range. */
#define BTF_SPAN ".."       /* in steps of one, unless that is in doubt, as in "2, 4..20" */
#define BTF_AND_SO_ON "..." /* in the steps of the keys before it */
#define BTF_UP_TO "to"      /* in steps of one, whatever comes before it */

typedef struct {
    bool follows_pattern; /* BTF_AND_SO_ON */
    int written;          /* the keys just before it that belong to no earlier range */
    const char *last;
} BtfRange;

/* Adds the keys after the last of `words` and before `range->last`, if the limits allow them. */
bool btf_range_expand(BtfWords *words, const BtfRange *range, BtfNotes *notes, GError **error);

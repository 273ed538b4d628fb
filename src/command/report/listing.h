/* What count, list and sample print, in each format that is wanted. `what` is what they count. */
#pragma once

#include "base/json.h"
#include "command/report/report.h"
#include "core/historic.h"
#include "text/keys.h"

void btf_listing_count(BtfAnswer *answer, const char *what, const char *digits);

typedef struct {
    BtfAnswer *answer;
    BtfJson json; /* in use if the answer wants JSON */
} BtfListing;

BtfListing btf_listing_start(BtfAnswer *answer, const char *what);

/* These add one object, and return false if the reader wants no more. `keys` may be NULL. */
bool btf_listing_add_history(BtfListing *listing, const BtfHistoric *historic);
bool btf_listing_add_permutation(BtfListing *listing, const BtfKeys *keys, const int *ranks,
                                 int count);

void btf_listing_finish(BtfListing *listing);

/* What the inspector knows of all labellings at once, as members of its data. */
#pragma once

#include "base/json.h"
#include "core/dag.h"
#include "figures/parameters.h"

/* Writes "ranges", and where that is quick or the user has allowed the time, "shares" (a row for
   each vertex, over its range) and "sharesFrom" (the number of samples, or 0 if they are exact). */
void btf_write_label_shares(BtfJson *json, const BtfDag *dag, const BtfParameters *parameters);

/* Writes "samples", uniform labellings with vertices from 0, if G may be too large for the page to
   count and is not too large to sample. */
void btf_write_label_samples(BtfJson *json, const BtfDag *dag, const BtfParameters *parameters,
                             BtfNotes *notes);

/* Writes "own", the labelling that induces `own` with vertices from 0, and if that is quick to
   find, its number as "ownIndex". */
void btf_write_own_labelling(BtfJson *json, const BtfDag *dag, const BtfHistoric *own,
                             const BtfParameters *parameters);

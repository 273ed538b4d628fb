/* The names of nodes and the author's notes, which the code calls remarks, as its own notes are
   messages. Both go where there is room, as texts of their panel. */
#pragma once

#include "compose/annotations.h"

/* What a combined figure will put before the names of this part, for the caller to free. */
char *btf_name_prefix(const BtfComposer *composer);

/* The size of names, for a composer that has annotations. */
double btf_name_size(const BtfComposer *composer);

/* For a panel that has all its other ink, except its caption. */
void btf_write_names_and_remarks(BtfComposer *composer, BtfPanel *panel);

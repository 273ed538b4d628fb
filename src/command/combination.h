/* The jobs of a combined figure's parts. */
#pragma once

#include "command/job.h"

typedef struct BtfCombination BtfCombination;

/* Reads each of the BtfPartSpec in `specs`, which must outlive it. */
BtfCombination *btf_combination_new(const GPtrArray *specs, BtfNotes *notes, GError **error);
void btf_combination_free(BtfCombination *combination);

/* Sets the parts of the whole's parameters. */
void btf_combination_lend(const BtfCombination *combination, BtfParameters *parameters);

/* Marks as read those settings of the parts that show in `format`. */
void btf_combination_mark_read(const BtfCombination *combination, const BtfFormat *format);

bool btf_combination_has_plot(const BtfCombination *combination);

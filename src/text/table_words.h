/* The words by which a table's first and last rows show that they hold no keys. */
#pragma once

#include "base/base.h"

/* Whether `cell` is a usual name of a column, as "Name", "last_name" or "Keys:". */
bool btf_is_column_name(const char *cell);

/* Whether `cell` labels a row that sums up the others, as "Total" or "Summe:". */
bool btf_is_summary_label(const char *cell);

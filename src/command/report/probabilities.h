/* The table of how often each vertex of G gets each label. */
#pragma once

#include "command/report/report.h"

bool btf_report_probabilities(BtfAnswer *answer, GError **error);

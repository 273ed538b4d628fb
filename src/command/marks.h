/* --mark WHAT[=COLOUR][:MEANING] */
#pragma once

#include "command/targets.h"

/* An array of BtfAnnotation, each with its colour if it has one, and with markup for the legend as
   its text. NULL after an error. */
GArray *btf_options_marks(const BtfOptions *options, const BtfSubject *subject, BtfNotes *notes,
                          GError **error);

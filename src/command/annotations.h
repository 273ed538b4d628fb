/* The options by which an author adds to a figure, as typed values. */
#pragma once

#include "command/targets.h"
#include "figures/drawing.h"

/* `subject` is NULL for a figure without input. Nothing counts as read yet. */
bool btf_annotations_read(BtfAnnotations *annotations, const BtfOptions *options,
                          const BtfSubject *subject, BtfNotes *notes, GError **error);

/* For a figure that is drawn: fails for a target that it does not show, and marks the options as
   read that had an effect. */
bool btf_annotations_check(const BtfAnnotations *annotations, const BtfDrawn *drawn,
                           BtfOptions *options, GError **error);

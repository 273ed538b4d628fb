/* Options of the form WHAT[=TEXT], which point at a part of a figure. */
#pragma once

#include "command/subject.h"
#include "compose/annotations.h"

/* The values of a repeatable option as an array of BtfAnnotation, which is empty if there are none;
   NULL after an error. `subject` has the keys, or is NULL. This does not count as reading. */
GArray *btf_options_annotation_list(const BtfOptions *options, BtfOptionId id,
                                    const BtfSubject *subject, BtfNotes *notes, GError **error);

/* Fails for the first of that option's targets which the scene does not show. */
bool btf_annotation_list_check(const GArray *list, BtfOptionId id, const BtfScene *scene,
                               GError **error);

/* Puts the option and its target before an error. */
void btf_prefix_target(GError **error, BtfOptionId id, const BtfTarget *target);

/* The values in a manifest's one entry for such an option. A semicolon parts them only where a
   target follows, so that a text may hold one. */
GStrv btf_split_annotations(const char *entry);

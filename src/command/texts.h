/* --relabel, --note and --names: the words that an author adds to a figure. */
#pragma once

#include "command/targets.h"

/* Their parts of btf_annotations_read and btf_annotations_check. */
bool btf_texts_read(BtfAnnotations *annotations, const BtfOptions *options,
                    const BtfSubject *subject, BtfNotes *notes, GError **error);
bool btf_texts_check(const BtfAnnotations *annotations, const BtfScene *scene, BtfOptions *options,
                     GError **error);

/* The values in a manifest's entry for labels or notes. A semicolon parts them only before a target
   and its equals sign. Two never do, and stand for one. */
GStrv btf_split_texts(const char *entry);

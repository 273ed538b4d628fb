/* Keeping a gallery from overwriting the user's files. */
#pragma once

#include "gallery/entry.h"

/* Fails if index.html, or a file of an inspected entry of any shard, is there and no gallery wrote
   it. The records tell that, or else the index, since a folder may be copied without its records.
 */
bool btf_gallery_guard(const BtfGallery *gallery, BtfNotes *notes, GError **error);

/* index.html, which never shows a picture beside a command that did not draw it.

   An entry that is drawn in this folder is shown by its own file, and one that failed is left out.
   A pending one may yet come from another shard, by a copy that no btfig sees, or it may fail there
   and leave its old picture. So its card names a picture by the entry's digest, in shard-pictures/.
   Each shard fills that folder for its own entries, for as long as any entry is pending. */
#pragma once

#include "gallery/entry.h"

/* Writes it for the states that the entries have. */
bool btf_index_write(const BtfGallery *gallery, GError **error);

/* The same after drawing, with what other shards have drawn meanwhile, and with shard-pictures/. */
bool btf_index_finish(BtfGallery *gallery, GError **error);

/* Whether a gallery of any release wrote this page. */
bool btf_index_is_own(const char *page);

/* Adds the names of the files that a gallery's page refers to. The set must free its keys. */
void btf_index_add_files(const char *page, GHashTable *names);

/* Bringing one entry's files up to date.

   For each entry and format, DIR/.btfig/ holds a stamp: a digest of all that the figure depends on,
   then the size and name of each file. A stamp is removed before its files are replaced and written
   after, so whenever a run is killed, no stamp vouches for a file that is not what it says. */
#pragma once

#include "cli/gallery/manifest.h"

#define BTF_STAMP_FOLDER ".btfig"
#define BTF_THUMBNAIL_FOLDER "thumbnails"

typedef struct {
    const BtfManifest *manifest;
    const char *folder;
    const char *program; /* tells this version and build from every other */
    bool force;
} BtfGallery;

/* `drawn` stays false if all was up to date. */
bool btf_gallery_update(const BtfGallery *gallery, const BtfEntry *entry, bool *drawn,
                        BtfNotes *notes, GError **error);

/* Writes index.html, without the entries that have `failed`. */
bool btf_gallery_write_index(const BtfGallery *gallery, const bool *failed, GError **error);

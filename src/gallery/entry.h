/* How one entry's files stand in the gallery's folder, and bringing them up to date. */
#pragma once

#include "gallery/manifest.h"

enum { BTF_DIGEST_DIGITS = 32 };

typedef enum {
    BTF_ENTRY_PENDING, /* a file is missing, changed, or was drawn by another command */
    BTF_ENTRY_FAILED,  /* the last try to draw it failed */
    BTF_ENTRY_DRAWN,   /* its command drew its files, in another build of btfig */
    BTF_ENTRY_CURRENT, /* the same, in this build */
} BtfEntryState;

typedef struct {
    BtfEntryState state;
    char digest[BTF_DIGEST_DIGITS + 1]; /* of its name, its command and the files that this reads */
} BtfEntryStatus;

typedef struct {
    const BtfManifest *manifest;
    const char *folder;
    const char *program; /* tells this version and build from every other */
    bool force;
    int shard, shards;      /* this run draws the entries shard, shard + shards and so on */
    BtfEntryStatus *status; /* of each entry */
} BtfGallery;

static inline const BtfEntry *btf_gallery_entry(const BtfGallery *gallery, int number)
{
    return &g_array_index(gallery->manifest->entries, BtfEntry, number);
}

static inline bool btf_gallery_in_shard(const BtfGallery *gallery, int number)
{
    return number % gallery->shards == gallery->shard;
}

static inline bool btf_gallery_is_drawn(const BtfGallery *gallery, int number)
{
    BtfEntryState state = gallery->status[number].state;
    return state == BTF_ENTRY_DRAWN || state == BTF_ENTRY_CURRENT;
}

/* Sets an entry's status from what is in the folder. */
void btf_gallery_inspect(BtfGallery *gallery, int number);

/* Sets its state after a try to draw it, and leaves word of a failure for the other shards. */
void btf_gallery_settle(BtfGallery *gallery, int number, bool failed);

typedef struct {
    bool drawn;       /* false if all was up to date */
    bool all_formats; /* whether each was drawn, so that `unread` is complete */
    bool notes_files; /* whether a note tells of files that were replaced or left over */
    bool unread[BTF_OPTION_COUNT]; /* the options that it has and that did nothing */
} BtfUpdate;

bool btf_gallery_update(const BtfGallery *gallery, int number, BtfUpdate *update, BtfNotes *notes,
                        GError **error);

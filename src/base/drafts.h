/* The hidden files that a save keeps in a folder while it runs. A lock beside them shows that their
   writer lives, which a process id cannot do across containers. */
#pragma once

#include "base/base.h"

typedef struct BtfDrafts BtfDrafts;

/* Takes a new lock in `folder`. NULL, with errno, if nothing can be written there. */
BtfDrafts *btf_drafts_new(const char *folder);

/* Removes the lock. The drafts themselves are the caller's to remove, before this. */
void btf_drafts_free(BtfDrafts *drafts);

/* A path in the folder that has not been used yet. */
char *btf_drafts_next_path(BtfDrafts *drafts);

/* Removes from `folder` the drafts of processes that were killed. */
void btf_drafts_sweep(const char *folder);

/* A draft without a name needs no lock and leaves nothing behind, but can only become a file that
   does not exist yet. Gives a descriptor to write to, or -1 where the system has no such files. */
int btf_unnamed_draft_open(const char *folder);
bool btf_unnamed_draft_install(int descriptor, const char *path);

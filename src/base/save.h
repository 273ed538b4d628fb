/* Writing files whole or not at all. */
#pragma once

#include "base/base.h"

typedef struct {
    char *path;
    GString *content;
} BtfFile;

/* An array of BtfFile that frees its elements. */
GArray *btf_files_new(void);

/* Takes `content` over. */
void btf_files_add(GArray *files, const char *path, GString *content);

/* Whether `path` is a device, a pipe or "-", which is standard output. */
bool btf_path_is_stream(const char *path);

/* Fails if it can be told already that `path` cannot be written. */
bool btf_path_check(const char *path, GError **error);

/* Replaces all of the files or, after an error, none. A signal that would end the process waits
   until that is done (see signals.h). Links are followed and permissions kept. Streams are written
   in place, first; a pipe whose reader has left is an error only if it is the one output. */
bool btf_files_save(const GArray *files, GError **error);

/* The same for one file; takes `content` over. */
bool btf_file_save(const char *path, GString *content, GError **error);

/* Removes from `folder` what a killed process left half-written. */
void btf_files_sweep(const char *folder);

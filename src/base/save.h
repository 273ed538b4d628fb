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

/* Replaces the files only after all are written, so an error or a signal leaves the old ones and
   nothing else. Links are followed and permissions kept. Devices, pipes and "-", which is standard
   output, are written in place. */
bool btf_files_save(const GArray *files, GError **error);

/* The same for one file; takes `content` over. */
bool btf_file_save(const char *path, GString *content, GError **error);

/* Removes from `folder` what a killed process left half-written. */
void btf_files_sweep(const char *folder);

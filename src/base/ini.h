/* INI files, for themes and manifests. GKeyFile would merge repeated keys and sections silently
   and keeps no line numbers, and both are needed for good messages. */
#pragma once

#include "base/base.h"

typedef struct {
    char *key; /* lower case, with - for _ and for spaces */
    char *value;
    int line;
} BtfIniEntry;

typedef struct {
    char *name; /* as written; "" for the entries above the first heading */
    int line;
    GArray *entries; /* of BtfIniEntry */
} BtfIniSection;

/* Parses decoded text into an array of BtfIniSection. Errors start with "SOURCE:LINE: ". */
GArray *btf_ini_parse(const char *text, const char *source, GError **error);

/* Reads a file. `encoding`, which may be NULL, counts if the file is not Unicode. */
GArray *btf_ini_read(const char *path, const char *encoding, BtfNotes *notes, GError **error);

/* `key` as BtfIniEntry spells it. */
char *btf_ini_key(const char *key);

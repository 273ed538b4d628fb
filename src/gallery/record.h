/* What was written for one entry in one format: DIR/.btfig/NAME.FORMAT.stamp.

   Its lines are a digest of all that the figure depends on; the program that drew it;
   "SIZE CHECKSUM/NAME" for each file; "left/NAME" for each that is left over from before; and
   "end". Release 1.0.0 wrote only the digest, "SIZE/NAME" and "end". A record vouches for a file
   only while the file's content fits it, so a run may be killed at any point. */
#pragma once

#include "base/base.h"

#define BTF_RECORD_FOLDER ".btfig"
#define BTF_RECORD_EXTENSION ".stamp"

typedef struct {
    char *name; /* from the gallery's folder */
    int64_t size;
    uint64_t checksum;
    bool left_over;
} BtfRecordedFile;

typedef struct {
    char *digest;
    char *program; /* NULL in a record of release 1.0.0, which has no checksums either */
    GArray *files; /* of BtfRecordedFile */
} BtfRecord;

BtfRecord *btf_record_new(const char *digest, const char *program);
void btf_record_free(BtfRecord *record);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfRecord, btf_record_free)

char *btf_record_path(const char *folder, const char *stem, const char *format);

/* NULL if there is none, or it is cut short. */
BtfRecord *btf_record_read(const char *path);
bool btf_record_write(const BtfRecord *record, const char *path, GError **error);

/* Without `content`, the file is left over. */
void btf_record_add(BtfRecord *record, const char *name, const GString *content);

/* Whether the file in `folder` is as it was written, as far as its record can tell. */
bool btf_record_fits(const BtfRecord *record, const BtfRecordedFile *file, const char *folder);

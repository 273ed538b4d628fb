/* A gallery's manifest, with its sweeps spelt out. An entry is kept small, and its options are made
   when they are needed, so that a worker's memory does not grow with the gallery. */
#pragma once

#include "base/ini.h"
#include "command/job.h"

#define BTF_INDEX_NAME "index.html"
#define BTF_THUMBNAIL_FOLDER "thumbnails"

enum { BTF_MOST_FORMATS = 8 };

/* What a section's `sweep` does with each option. */
typedef struct {
    bool withheld[BTF_OPTION_COUNT]; /* the figures do not get the section's value */
    bool used[BTF_OPTION_COUNT];     /* the sweep reads it, or it is a default */
    bool ignored[BTF_OPTION_COUNT];  /* it is given and withheld, but not used */
} BtfSweepOptions;

typedef struct {
    const BtfIniSection *section;
    const char *suffix;                   /* what a sweep adds to the section's name */
    const char *swept;                    /* "name=value" lines that override the section */
    const BtfSweepOptions *sweep_options; /* NULL without a `sweep` */
    int frames;                           /* 0 without `frames` */
} BtfEntry;

typedef struct {
    char *source;
    const char *encoding; /* of the files in it that are not Unicode and have no other; or NULL */
    GArray *sections;
    const BtfIniSection *defaults;
    GArray *entries;
    GStringChunk *strings;
    GPtrArray *sweep_options; /* owns those of the entries */
    GPtrArray *faults;        /* of GError: why a section has no entries */
} BtfManifest;

/* Takes the `sections` of an INI file over. Paths in it are read from the working folder.
   `encoding` must outlive it. */
BtfManifest *btf_manifest_new(GArray *sections, const char *source, const char *encoding,
                              GError **error);
void btf_manifest_free(BtfManifest *manifest);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfManifest, btf_manifest_free)

/* All that an entry says. */
typedef struct {
    char *title; /* the heading, as written, and the suffix */
    char *stem;  /* the same as a file's name */
    const BtfFigure *figure;
    BtfOptions *options;
    const BtfFormat *formats[BTF_MOST_FORMATS + 1]; /* NULL-ended; none if it is only a part */
    const char *sweep;
    bool has_seed_range;
    const BtfIniEntry *part_names; /* its key `parts`, or NULL */
    GPtrArray *parts;              /* of BtfPartSpec */
} BtfEntrySpec;

bool btf_spec_read(BtfEntrySpec *spec, const BtfManifest *manifest, const BtfEntry *entry,
                   GError **error);

/* The same, but it leaves `parts` empty. */
bool btf_spec_read_keys(BtfEntrySpec *spec, const BtfManifest *manifest, const BtfEntry *entry,
                        GError **error);
void btf_spec_clear(BtfEntrySpec *spec);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BtfEntrySpec, btf_spec_clear)

/* Whether it stands for a figure for each order, seed or object. */
bool btf_spec_is_sweep(const BtfEntrySpec *spec);

/* The command that draws the figure, without -o. */
char *btf_spec_command(const BtfEntrySpec *spec);

/* The first of its formats that a browser shows as an image, or NULL. */
const BtfFormat *btf_spec_picture(const BtfEntrySpec *spec);

/* The names of the entry's files in one format, in the order of its frames. */
GPtrArray *btf_spec_files(const BtfEntrySpec *spec, const BtfEntry *entry, const BtfFormat *format);

/* The name of its thumbnail, or NULL if one of its formats serves as the picture. */
char *btf_spec_thumbnail(const BtfEntrySpec *spec);

/* Adds the entries of one section. */
bool btf_manifest_sweep(BtfManifest *manifest, const BtfIniSection *section, GError **error);

/* Splits "FIRST..LAST". False if `text` is no such range. */
bool btf_seed_range(const char *text, int64_t range[2]);

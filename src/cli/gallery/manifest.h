/* A gallery's manifest, with its sweeps spelt out. An entry is kept small, and its options are made
   when they are needed, so that a worker's memory does not grow with the gallery. */
#pragma once

#include "base/ini.h"
#include "figures/job.h"

enum { BTF_MOST_FORMATS = 8 };

typedef struct {
    const BtfIniSection *section;
    const char *suffix; /* what a sweep adds to the section's name */
    const char *swept;  /* "name=value" lines that override the section; "name" alone unsets */
    int frames;
} BtfEntry;

typedef struct {
    char *source;
    GArray *sections;
    const BtfIniSection *defaults;
    GArray *entries;
    GStringChunk *strings;
    GPtrArray *faults; /* of GError: why a section has no entries */
} BtfManifest;

/* Takes the `sections` of an INI file over. Paths in it are read from the working folder. */
BtfManifest *btf_manifest_new(GArray *sections, const char *source, GError **error);
void btf_manifest_free(BtfManifest *manifest);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfManifest, btf_manifest_free)

/* All that an entry says. */
typedef struct {
    char *title; /* the heading, as written, and the suffix */
    char *stem;  /* the same as a file's name */
    const BtfFigure *figure;
    BtfOptions *options;
    const BtfFormat *formats[BTF_MOST_FORMATS + 1]; /* NULL-ended */
    const char *sweep;
} BtfRecipe;

bool btf_recipe_read(BtfRecipe *recipe, const BtfManifest *manifest, const BtfEntry *entry,
                     GError **error);
void btf_recipe_clear(BtfRecipe *recipe);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BtfRecipe, btf_recipe_clear)

/* The command that draws the figure, without -o. */
char *btf_recipe_command(const BtfRecipe *recipe);

/* The first of its formats that a browser shows as an image, or NULL. */
const BtfFormat *btf_recipe_picture(const BtfRecipe *recipe);

/* Adds the entries of one section. */
bool btf_manifest_sweep(BtfManifest *manifest, const BtfIniSection *section, GError **error);

/* Splits "FIRST..LAST". False if `text` is no such range. */
bool btf_seed_range(const char *text, int64_t range[2]);

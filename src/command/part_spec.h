/* What the parts of a combined figure are to be, whichever way they came in. */
#pragma once

#include "command/options.h"
#include "figures/figures.h"

typedef struct {
    char *name; /* for messages */
    const BtfFigure *figure;
    BtfOptions *options;
    GPtrArray *parts; /* its own, if it combines others in turn */
} BtfPartSpec;

/* An array of BtfPartSpec, which owns them. */
GPtrArray *btf_part_specs_new(void);

/* Adds one without parts, and takes `options` over. Without a `name` it goes by its place. */
BtfPartSpec *btf_part_specs_add(GPtrArray *parts, const char *name, const BtfFigure *figure,
                                BtfOptions *options);

/* Adds a copy of a figure with all its parts. */
void btf_part_specs_add_copy(GPtrArray *parts, const BtfPartSpec *original);

/* Whether an option is about the page, so that only the whole's counts. */
bool btf_option_is_for_the_page(BtfOptionId id);

/* Notes each option of a part that was given and never read. */
void btf_part_specs_note_unread(const GPtrArray *parts, BtfNotes *notes);

/* Appends a --part for each, as words of a shell command. */
void btf_append_part_specs(GString *out, const GPtrArray *parts);

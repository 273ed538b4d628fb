/* The sections that a section with `figure = combine` names as its parts. */
#pragma once

#include "gallery/manifest.h"

/* Fills `spec->parts`, for the spec of `section`. Errors give the line. */
bool btf_spec_find_parts(BtfEntrySpec *spec, const BtfManifest *manifest,
                         const BtfIniSection *section, GError **error);

/* One --encoding serves all the files of a command, of which some may be Unicode. */
#pragma once

#include "command/options.h"

/* Whether --theme is, or extends, a file that takes `encoding` to read. */
bool btf_theme_needs_encoding(const BtfOptions *options, const char *encoding);

/* Gives `encoding`, which may be NULL, to options that have none and name a file that needs one. */
void btf_options_inherit_encoding(BtfOptions *options, const char *encoding);

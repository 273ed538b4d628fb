/* Numbers and users' text as they stand in files, whatever the locale. */
#pragma once

#include "base/base.h"

void btf_append_int(GString *out, int64_t value);

/* Rounds to `decimals` places (at most 9) and drops trailing zeros. */
void btf_append_number(GString *out, double value, int decimals);

/* Like g_string_append_printf for %s and %d, and also: %f, a double to three places; %j, text as
   a JSON string that is safe inside <script>; %x, text escaped for XML or HTML. */
void btf_append(GString *out, const char *format, ...);

/* `text` as one word of a shell command, quoted only if it needs that. */
void btf_append_shell_word(GString *out, const char *text);

/* Reads all of `text` as a whole number from `least` to `most`. */
bool btf_parse_int(const char *text, int64_t least, int64_t most, int64_t *value);

/* Reads "5", "5..9", "5-9", "5.." or "..9"; an open end is `least` or `most`. */
bool btf_parse_range(const char *text, int64_t least, int64_t most, int64_t range[2]);

/* Reads yes or no, true or false, on or off, 1 or 0. */
bool btf_parse_bool(const char *text, bool *value);

/* Reads a length in pt, bp, mm, cm or in as PostScript points; a bare number is in points. */
bool btf_parse_length(const char *text, double *points);

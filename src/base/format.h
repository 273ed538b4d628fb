/* Numbers and users' text as they stand in files, whatever the locale. */
#pragma once

#include "base/base.h"

void btf_append_int(GString *out, int64_t value);

/* A number as text. Returned by value, it lasts to the end of the statement that asks for it:
   btf_printf(out, "x=%s", btf_number(x).text). */
typedef struct {
    char text[32];
} BtfDigits;

/* These round to `decimals` places (at most 9) and drop trailing zeros. */
BtfDigits btf_rounded(double value, int decimals);
void btf_append_number(GString *out, double value, int decimals);

/* Rounds to three places, as the lengths in a picture are. */
BtfDigits btf_number(double value);

/* g_string_append_printf, but quick for plain %s and %d, which writers use millions of times.
   %f and %g follow the locale, so a double goes through btf_number. */
void btf_printf(GString *out, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* `text` made valid and escaped, for the content or an attribute of XML or HTML. */
char *btf_xml_text(const char *text);
void btf_append_xml(GString *out, const char *text);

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

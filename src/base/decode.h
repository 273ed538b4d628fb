/* Bytes as people save them, to the one kind of text that the parsers see. */
#pragma once

#include "base/base.h"

/* Rewrites `text` as UTF-8 with \n line ends, plain spaces and no invisible marks. It goes by
   the byte-order mark, then by `encoding`; without either it tries UTF-16, UTF-8 and, with a note,
   Windows-1252. Control characters are refused. */
bool btf_decode(GString *text, const char *encoding, BtfNotes *notes, GError **error);

/* Reads and decodes a file, or standard input for "-". Errors name the file. */
GString *btf_read_text(const char *path, int most_mib, const char *encoding, BtfNotes *notes,
                       GError **error);

/* The same, but `encoding` counts only for a file that is not Unicode. */
GString *btf_read_unicode_or(const char *path, int most_mib, const char *encoding, BtfNotes *notes,
                             GError **error);

/* Whether `path` is a regular file that is not Unicode. */
bool btf_file_needs_encoding(const char *path);

/* What messages call `path`. */
const char *btf_source_name(const char *path);

/* The line, from 1, on which `at` lies. */
int btf_line_of(const char *text, const char *at);

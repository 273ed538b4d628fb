/* One column of a table: CSV, TSV and their relatives. A key a line is a table of one column. */
#pragma once

#include "text/keys.h"

enum { BTF_MOST_TITLE_LINES = 3 };

bool btf_keytable_read(BtfWords *words, const char *text, const BtfKeyRules *rules, BtfNotes *notes,
                       GError **error);

/* Notes that `text` was skipped up to `body`. */
void btf_note_title(BtfNotes *notes, const char *text, const char *body);

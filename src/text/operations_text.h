/* Operations in words: "insert 9, 45; delete 30; find 8". */
#pragma once

#include "text/keys.h"
#include "tree/script.h"

/* Adds each operation's key to `words`, and its BtfVerb to `verbs`. A verb stands at the start, or
   after a semicolon or the end of a line, and holds until the next. */
bool btf_operations_read(const char *text, BtfWords *words, GByteArray *verbs,
                         const BtfKeyRules *rules, BtfNotes *notes, GError **error);

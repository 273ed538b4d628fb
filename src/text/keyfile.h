/* Keys in a file: a list, a key a line, or a column of a table, with comments and a title. */
#pragma once

#include "text/keys.h"

/* Reads decoded text, in which it blanks the comments if `is_file`. */
BtfKeys *btf_keys_read(char *text, bool is_file, const BtfKeyRules *rules, BtfNotes *notes,
                       GError **error);

/* Overwrites with spaces each comment, from a # at the start of a word to the end of its line. */
void btf_blank_comments(char *text, BtfNotes *notes);

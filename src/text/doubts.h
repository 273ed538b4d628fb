/* What is said of keys that may not be what was meant. A spelling that a message gives in quotes
   after "write" can be pasted as it stands. */
#pragma once

#include "text/keys.h"

/* Notes a lone key that may be several, and an order of text that will surprise. */
void btf_note_surprises(const BtfKeys *keys, const BtfKeyRules *rules, BtfNotes *notes);

/* What to do about numbers among text, of which `text` is the first word. */
char *btf_advice_on_mixed_keys(const BtfWords *words, int text);

/* Refuses "1 000, 2 500", and notes "1 000 2 500", in a list of numbers. */
bool btf_check_spaced_thousands(const char *first, const char *end, BtfNotes *notes,
                                GError **error);

/* Refuses a list that stands beside `doubt`, which may be a key or may change them. */
bool btf_refuse_doubt(const char *doubt, const char *list, GError **error);

/* Refuses the words from `start` on unless they rise (1) or fall (-1), as was said of them. */
bool btf_check_direction(const BtfWords *words, int start, int direction, GError **error);

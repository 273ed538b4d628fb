/* A list of keys on one line, or within brackets: "6,1,2", "π = (6, 1, 2)", a JSON array. */
#pragma once

#include "text/keys.h"

/* Narrows `first` and `end` to what is inside any $...$, "name =" and brackets. Returns the
   opening bracket, or 0. */
char btf_unwrap(const char **first, const char **end);

/* Adds the keys from `first` to `end`, which lie in `text`. */
bool btf_keylist_read(BtfWords *words, const char *text, const char *first, const char *end,
                      const BtfKeyRules *rules, BtfNotes *notes, GError **error);

/* Whether btf_keylist_read would drop something from `text`, or fill in a range. */
bool btf_keylist_is_decorated(const char *text);

/* Whether the lines are plainly one decorated list, and no table: fenced, bulleted, R's output. */
bool btf_keylist_is_plain(const char *first, const char *end);

/* One list from a command's arguments. An argument with spaces in it stays one key. */
char *btf_keylist_join(const char *const *arguments, int count);

/* The characters that `separator` stands for. */
const char *btf_separator_stops(BtfSeparator separator);

/* JSON that is more than an array of numbers and strings. Python's spelling is taken too. */
#pragma once

#include "text/keys.h"

/* Whether the text from `first` to `end` is an array of objects, or an object a line; or, if
   `rules` name a column, an array of arrays. */
bool btf_json_has_records(const char *first, const char *end, const BtfKeyRules *rules);

/* Adds from each of those records the member that `rules` name. */
bool btf_json_read_records(BtfWords *words, const char *text, const char *first, const char *end,
                           const BtfKeyRules *rules, GError **error);

/* Refuses a JSON array that holds null, true, false or a nested value. Any other list passes. */
bool btf_json_check_array(const char *text, const char *first, const char *end, GError **error);

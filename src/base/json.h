/* Writes JSON as it goes, and places the commas. */
#pragma once

#include "base/base.h"

/* It owns nothing and never looks back at `out`, which may be drained at any time. */
typedef struct {
    GString *out;
    bool tight; /* no space follows a comma; the caller may change this at any time */
    bool after_value;
    bool breaks_line;
    int indent;
} BtfJson;

BtfJson btf_json_start(GString *out);

/* Ends the last line of a file. */
void btf_json_finish(BtfJson *json);

/* The next value or closing bracket starts a line, after `indent` spaces. */
void btf_json_new_line(BtfJson *json, int indent);

/* In all that follow, `name` is the member's name within an object, and NULL anywhere else. */

void btf_json_open_object(BtfJson *json, const char *name);
void btf_json_close_object(BtfJson *json);
void btf_json_open_array(BtfJson *json, const char *name);
void btf_json_close_array(BtfJson *json);

void btf_json_string(BtfJson *json, const char *name, const char *text);
void btf_json_int(BtfJson *json, const char *name, int64_t value);
void btf_json_bool(BtfJson *json, const char *name, bool value);
void btf_json_null(BtfJson *json, const char *name);

/* Rounds as btf_append_number does. What is not finite becomes null. */
void btf_json_number(BtfJson *json, const char *name, double value, int decimals);

/* A number that is text already, as "1.2500" or "3e-07". */
void btf_json_digits(BtfJson *json, const char *name, const char *digits);

/* For a long string in which nothing needs escaping: the caller appends its text to `out` between
   these two, and saves a copy. */
void btf_json_open_plain_string(BtfJson *json, const char *name);
void btf_json_close_plain_string(BtfJson *json);

/* `text` in quotes, as JSON has it, and safe inside <script>. */
void btf_append_json_string(GString *out, const char *text);

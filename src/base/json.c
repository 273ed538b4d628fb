#include "base/json.h"

#include "base/format.h"

#include <math.h>

BtfJson btf_json_start(GString *out)
{
    return (BtfJson){.out = out};
}

void btf_json_finish(BtfJson *json)
{
    g_string_append_c(json->out, '\n');
}

void btf_json_new_line(BtfJson *json, int indent)
{
    json->breaks_line = true;
    json->indent = indent;
}

static void break_line_if_asked(BtfJson *json)
{
    if (!json->breaks_line)
        return;
    g_string_append_c(json->out, '\n');
    for (int i = 0; i < json->indent; i++)
        g_string_append_c(json->out, ' ');
    json->breaks_line = false;
}

/* Writes all that comes before a value. */
static void start_value(BtfJson *json, const char *name)
{
    if (json->after_value) {
        g_string_append_c(json->out, ',');
        if (!json->tight && !json->breaks_line)
            g_string_append_c(json->out, ' ');
    }
    break_line_if_asked(json);
    if (name) {
        btf_append_json_string(json->out, name);
        g_string_append_c(json->out, ':');
        g_string_append_c(json->out, ' ');
    }
    json->after_value = true;
}

static void open_bracket(BtfJson *json, const char *name, char bracket)
{
    start_value(json, name);
    g_string_append_c(json->out, bracket);
    json->after_value = false;
}

static void close_bracket(BtfJson *json, char bracket)
{
    break_line_if_asked(json);
    g_string_append_c(json->out, bracket);
    json->after_value = true;
}

void btf_json_open_object(BtfJson *json, const char *name)
{
    open_bracket(json, name, '{');
}

void btf_json_close_object(BtfJson *json)
{
    close_bracket(json, '}');
}

void btf_json_open_array(BtfJson *json, const char *name)
{
    open_bracket(json, name, '[');
}

void btf_json_close_array(BtfJson *json)
{
    close_bracket(json, ']');
}

void btf_json_string(BtfJson *json, const char *name, const char *text)
{
    start_value(json, name);
    btf_append_json_string(json->out, text);
}

void btf_json_int(BtfJson *json, const char *name, int64_t value)
{
    start_value(json, name);
    btf_append_int(json->out, value);
}

void btf_json_bool(BtfJson *json, const char *name, bool value)
{
    start_value(json, name);
    g_string_append(json->out, value ? "true" : "false");
}

void btf_json_null(BtfJson *json, const char *name)
{
    start_value(json, name);
    g_string_append(json->out, "null");
}

void btf_json_number(BtfJson *json, const char *name, double value, int decimals)
{
    if (!isfinite(value)) {
        btf_json_null(json, name);
        return;
    }
    start_value(json, name);
    btf_append_number(json->out, value, decimals);
}

void btf_json_digits(BtfJson *json, const char *name, const char *digits)
{
    start_value(json, name);
    g_string_append(json->out, digits);
}

void btf_json_open_plain_string(BtfJson *json, const char *name)
{
    start_value(json, name);
    g_string_append_c(json->out, '"');
}

void btf_json_close_plain_string(BtfJson *json)
{
    g_string_append_c(json->out, '"');
}

void btf_append_json_string(GString *out, const char *text)
{
    g_string_append_c(out, '"');
    for (const char *at = text; *at; at++) {
        /* Only "</" and "<!" can end or derail a script element. */
        bool opens_tag = *at == '<' && (at[1] == '/' || at[1] == '!');
        if ((guchar)*at < ' ' || opens_tag) {
            g_string_append_printf(out, "\\u%04x", (unsigned)*at);
            continue;
        }
        if (*at == '"' || *at == '\\')
            g_string_append_c(out, '\\');
        g_string_append_c(out, *at);
    }
    g_string_append_c(out, '"');
}

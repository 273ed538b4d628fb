#include "command/report/listing.h"

#include "base/format.h"
#include "text/historic_text.h"

enum { LISTING_FORMAT = 1 };

static BtfJson start_json(GString *out, const char *what)
{
    BtfJson json = btf_json_start(out);
    btf_json_open_object(&json, NULL);
    btf_json_int(&json, "format", LISTING_FORMAT);
    btf_json_string(&json, "what", what);
    return json;
}

static void finish_json(BtfJson *json)
{
    btf_json_close_object(json);
    btf_json_finish(json);
}

/* Digits are CSV and TeX as they stand. */
void btf_listing_count(BtfAnswer *answer, const char *what, const char *digits)
{
    for (int format = 0; format < BTF_REPORT_FORMATS; format++) {
        GString *out = answer->out[format];
        if (out && format == BTF_AS_JSON) {
            BtfJson json = start_json(out, what);
            btf_json_string(&json, "count", digits);
            finish_json(&json);
        } else if (out) {
            btf_printf(out, "%s\n", digits);
        }
    }
}

BtfListing btf_listing_start(BtfAnswer *answer, const char *what)
{
    BtfListing listing = {.answer = answer};
    if (answer->out[BTF_AS_JSON]) {
        listing.json = start_json(answer->out[BTF_AS_JSON], what);
        btf_json_open_array(&listing.json, "items");
        listing.json.tight = true;
    }
    return listing;
}

static BtfJson *json_line(BtfListing *listing)
{
    btf_json_new_line(&listing->json, 1);
    return &listing->json;
}

/* A line of JSON stays open until it is known whether a comma ends it. */
static bool end_item(const BtfListing *listing)
{
    const BtfAnswer *answer = listing->answer;
    for (int format = 0; format < BTF_REPORT_FORMATS; format++) {
        GString *out = answer->out[format];
        if (out && format != BTF_AS_JSON)
            g_string_append_c(out, '\n');
        if (out && !answer->flush(out, answer->data))
            return false;
    }
    return true;
}

/* The notation has no character that CSV would escape. */
static void append_csv_historic(GString *out, const BtfHistoric *historic)
{
    g_string_append_c(out, '"');
    btf_append_historic(out, historic);
    g_string_append_c(out, '"');
}

bool btf_listing_add_history(BtfListing *listing, const BtfHistoric *historic)
{
    GString *const *out = listing->answer->out;
    if (out[BTF_AS_TEXT])
        btf_append_historic(out[BTF_AS_TEXT], historic);
    if (out[BTF_AS_JSON])
        btf_json_historic(json_line(listing), NULL, historic);
    if (out[BTF_AS_CSV])
        append_csv_historic(out[BTF_AS_CSV], historic);
    return end_item(listing);
}

static void add_json_keys(BtfJson *json, const BtfKeys *keys, const int *ranks, int count)
{
    BtfNameRoom room;
    btf_json_open_array(json, NULL);
    for (int i = 0; i < count; i++)
        btf_json_string(json, NULL, btf_key_name(keys, ranks[i], &room));
    btf_json_close_array(json);
}

static void append_csv_cell(GString *out, const char *text)
{
    if (*text && !strpbrk(text, ",\"\r\n ")) {
        g_string_append(out, text);
        return;
    }
    g_string_append_c(out, '"');
    for (const char *at = text; *at; at++) {
        if (*at == '"')
            g_string_append_c(out, '"');
        g_string_append_c(out, *at);
    }
    g_string_append_c(out, '"');
}

static void append_csv_keys(GString *out, const BtfKeys *keys, const int *ranks, int count)
{
    BtfNameRoom room;
    for (int i = 0; i < count; i++) {
        g_string_append(out, i ? "," : "");
        append_csv_cell(out, btf_key_name(keys, ranks[i], &room));
    }
}

bool btf_listing_add_permutation(BtfListing *listing, const BtfKeys *keys, const int *ranks,
                                 int count)
{
    GString *const *out = listing->answer->out;
    if (out[BTF_AS_TEXT])
        btf_append_keys(out[BTF_AS_TEXT], keys, ranks, count);
    if (out[BTF_AS_JSON])
        add_json_keys(json_line(listing), keys, ranks, count);
    if (out[BTF_AS_CSV])
        append_csv_keys(out[BTF_AS_CSV], keys, ranks, count);
    return end_item(listing);
}

void btf_listing_finish(BtfListing *listing)
{
    if (!listing->answer->out[BTF_AS_JSON])
        return;
    btf_json_new_line(&listing->json, 0);
    btf_json_close_array(&listing->json);
    finish_json(&listing->json);
}

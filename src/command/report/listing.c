#include "command/report/listing.h"

#include "base/format.h"
#include "text/historic_text.h"

enum { LISTING_FORMAT = 1 };

static void open_json(GString *out, const char *what)
{
    btf_append(out, "{\"format\": %d, \"what\": %j, ", LISTING_FORMAT, what);
}

/* Digits are CSV and TeX as they stand. */
void btf_listing_count(BtfAnswer *answer, const char *what, const char *digits)
{
    for (int format = 0; format < BTF_REPORT_FORMATS; format++) {
        GString *out = answer->out[format];
        if (out && format == BTF_AS_JSON) {
            open_json(out, what);
            btf_append(out, "\"count\": %j}\n", digits);
        } else if (out) {
            btf_append(out, "%s\n", digits);
        }
    }
}

BtfListing btf_listing_start(BtfAnswer *answer, const char *what)
{
    GString *json = answer->out[BTF_AS_JSON];
    if (json) {
        open_json(json, what);
        g_string_append(json, "\"items\": [");
    }
    return (BtfListing){.answer = answer};
}

static void start_item(BtfListing *listing)
{
    GString *json = listing->answer->out[BTF_AS_JSON];
    if (json)
        g_string_append(json, listing->has_items ? ",\n " : "\n ");
    listing->has_items = true;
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

/* The notation has no character that CSV or JSON would escape. */
static void append_quoted_historic(GString *out, const BtfHistoric *historic)
{
    g_string_append_c(out, '"');
    btf_append_historic(out, historic);
    g_string_append_c(out, '"');
}

bool btf_listing_add_history(BtfListing *listing, const BtfHistoric *historic)
{
    GString *const *out = listing->answer->out;
    start_item(listing);
    if (out[BTF_AS_TEXT])
        btf_append_historic(out[BTF_AS_TEXT], historic);
    if (out[BTF_AS_JSON])
        append_quoted_historic(out[BTF_AS_JSON], historic);
    if (out[BTF_AS_CSV])
        append_quoted_historic(out[BTF_AS_CSV], historic);
    return end_item(listing);
}

static void append_json_keys(GString *out, const BtfKeys *keys, const int *ranks, int count)
{
    BtfNameRoom room;
    g_string_append_c(out, '[');
    for (int i = 0; i < count; i++)
        btf_append(out, "%s%j", i ? "," : "", btf_key_name(keys, ranks[i], &room));
    g_string_append_c(out, ']');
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
    start_item(listing);
    if (out[BTF_AS_TEXT])
        btf_append_keys(out[BTF_AS_TEXT], keys, ranks, count);
    if (out[BTF_AS_JSON])
        append_json_keys(out[BTF_AS_JSON], keys, ranks, count);
    if (out[BTF_AS_CSV])
        append_csv_keys(out[BTF_AS_CSV], keys, ranks, count);
    return end_item(listing);
}

void btf_listing_finish(BtfListing *listing)
{
    GString *json = listing->answer->out[BTF_AS_JSON];
    if (json)
        g_string_append(json, "\n]}\n");
}

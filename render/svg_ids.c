#include "render/svg_ids.h"

#include "base/format.h"

enum { DIGEST_DIGITS = 12 };

static bool follows(const char *markup, const char *at, const char *lead)
{
    size_t length = strlen(lead);
    return (size_t)(at - markup) >= length && memcmp(at - length, lead, length) == 0;
}

/* Where the next id or reference starts, from `at` on; or NULL. */
static const char *find_name(const char *markup, const char *at)
{
    while ((at = strpbrk(at, "\"#"))) {
        at++;
        if (follows(markup, at, " id=\"") || follows(markup, at, "href=\"#") ||
            follows(markup, at, "url(#"))
            return at;
    }
    return NULL;
}

/* Names become `prefix` and a number, in the order of their first use. Cairo's own differ between
   its versions, and some count the surfaces that the process has made. */
static void append_renamed(GString *out, const char *markup, const char *prefix)
{
    g_autoptr(GHashTable) numbers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    const char *rest = markup;
    for (const char *start; (start = find_name(markup, rest));) {
        g_string_append_len(out, rest, start - rest);
        rest = start + strcspn(start, "\")");
        g_autofree char *name = g_strndup(start, (gsize)(rest - start));
        int number = GPOINTER_TO_INT(g_hash_table_lookup(numbers, name));
        if (number == 0) {
            number = (int)g_hash_table_size(numbers) + 1;
            g_hash_table_insert(numbers, g_steal_pointer(&name), GINT_TO_POINTER(number));
        }
        btf_printf(out, "%s%d", prefix, number);
    }
    g_string_append(out, rest);
}

void btf_append_with_own_ids(GString *out, const char *markup)
{
    gsize start = out->len;
    append_renamed(out, markup, "");
    g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA1, out->str + start, -1);
    g_autofree char *prefix = g_strdup_printf("b%.*s-", DIGEST_DIGITS, digest);
    g_string_truncate(out, start);
    append_renamed(out, markup, prefix);
}

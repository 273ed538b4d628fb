/* What every layer shares: allocation by int, errors and notes. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* Sizes and indices are ints throughout: limits.h keeps them far below INT_MAX. */
#define BTF_NEW(type, count) ((type *)g_malloc0_n((gsize)(count) + 1, sizeof(type)))
#define BTF_COPY(to, from, count) memmove((to), (from), (gsize)(count) * sizeof *(to))
#define BTF_DUP(from, count) g_memdup2((from), (gsize)(count) * sizeof *(from))
#define BTF_COUNT(array) ((int)G_N_ELEMENTS(array))
#define BTF_LEN(garray) ((int)(garray)->len)
#define BTF_NONE (-1)

#define BTF_ERROR (btf_error_quark())
GQuark btf_error_quark(void);

typedef enum {
    BTF_ERROR_INPUT = 1, /* the user's input breaks a rule */
    BTF_ERROR_LIMIT,     /* the input is fine, but too large */
    BTF_ERROR_SYSTEM,    /* a file, a library or the machine failed */
} BtfErrorCode;

/* These set *error and yield false, so that a check reads `return btf_bad_input(...)`. */
#define btf_fail(error, code, ...) (g_set_error((error), BTF_ERROR, (code), __VA_ARGS__), false)
#define btf_bad_input(error, ...) btf_fail((error), BTF_ERROR_INPUT, __VA_ARGS__)
#define btf_past_limit(error, ...) btf_fail((error), BTF_ERROR_LIMIT, __VA_ARGS__)

/* Remarks for the user, as strings. Only the command prints them. */
typedef GPtrArray BtfNotes;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfNotes, g_ptr_array_unref)

BtfNotes *btf_notes_new(void);

/* Adds a note unless it is there already. `notes` may be NULL. */
void btf_note(BtfNotes *notes, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Fails with "unknown WHAT 'word'" and the nearest of `known` (NULL-ended), or else all of them. */
void btf_set_unknown(GError **error, const char *what, const char *word, const char *const *known);
#define btf_unknown(...) (btf_set_unknown(__VA_ARGS__), false)

/* The position of `word` in `known` (NULL-ended), in any letter case, or BTF_NONE. */
int btf_find_word(const char *word, const char *const *known);

/* The start of the user's text, valid and printable, for quoting in a message. */
char *btf_excerpt(const char *text);

/* The columns that a terminal gives the text up to `end`, or all of it for NULL. */
int btf_text_columns(const char *text, const char *end);

/* What follows the last dot of a file's own name, or NULL. */
const char *btf_path_extension(const char *path);

static inline const char *btf_plural(int count)
{
    return count == 1 ? "" : "s";
}

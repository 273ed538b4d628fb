/* Keys as typed, before anything is known of their order, and the scanner that cuts them out. */
#pragma once

#include "base/base.h"

typedef struct {
    GString *pool;
    GArray *start;   /* of int: where each word begins in the pool */
    int most;        /* past BTF_MAX_KEYS for the keys of operations, which have their own limit */
    int from_ranges; /* how many of the words ranges gave */
} BtfWords;

/* An empty list that refuses to grow past `most`. */
BtfWords *btf_words_new(int most);
void btf_words_free(BtfWords *words);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfWords, btf_words_free)

bool btf_words_add(BtfWords *words, const char *word, GError **error);

static inline const char *btf_word(const BtfWords *words, int i)
{
    return words->pool->str + g_array_index(words->start, int, i);
}

/* The refusal of more than `most` keys. */
bool btf_too_many_keys(int most, GError **error);

typedef struct {
    const char *text; /* all of it, for messages */
    const char *at, *end;
    const char *stops; /* the characters that end a cell */
    bool json;         /* whether a backslash escapes within quotes */
    GString *cell;     /* the last one read, without its quotes or the spaces round it */
    bool quoted;
} BtfScanner;

/* If a quotation opens at `at`: the mark that closes it, which is as long as the one at `at`. */
const char *btf_closing_mark(const char *at);

/* Reads a cell and leaves `at` on the character that ends it, or at the end. */
bool btf_scan_cell(BtfScanner *scanner, GError **error);

/* The first of the characters `wanted` that stands outside quotes, or NULL. */
const char *btf_find_unquoted(const char *text, const char *end, const char *wanted);

/* Users' keys put in order. Numbers compare by value; text by code point, after composing
   accents (Unicode's NFC), so that no locale has a say. */
#pragma once

#include "text/number.h"
#include "text/words.h"

typedef enum { BTF_COMPARE_AUTO, BTF_COMPARE_NUMBER, BTF_COMPARE_TEXT } BtfCompare;
typedef enum { BTF_DECIMAL_AUTO, BTF_DECIMAL_POINT, BTF_DECIMAL_COMMA } BtfDecimal;
typedef enum { BTF_HEADER_AUTO, BTF_HEADER_YES, BTF_HEADER_NO } BtfHeader;
typedef enum {
    BTF_SEPARATOR_AUTO,
    BTF_SEPARATOR_COMMA,
    BTF_SEPARATOR_SEMICOLON,
    BTF_SEPARATOR_TAB,
    BTF_SEPARATOR_SPACE,
    BTF_SEPARATOR_LINE,
} BtfSeparator;

/* The options that settle how keys are read. All zero, but for `most`, is the default. */
typedef struct {
    int most;
    BtfCompare compare;
    BtfDecimal decimal;
    BtfHeader header;
    BtfSeparator separator;
    bool skip_duplicates;
    bool shares_ranks; /* a key may come again, and then has the same rank */
    const char *column;
    bool is_spreadsheet; /* the file is named as a table is, so it may well have a header */
} BtfKeyRules;

typedef struct {
    int n;
    int *ranks;      /* in the order typed: a permutation of 0 to n - 1, unless shared */
    BtfWords *words; /* as typed */
    int *word_of;    /* by rank */
    bool numeric;
    BtfNumberStyle style;
} BtfKeys;

/* Takes `words` over. After a duplicate, `fault`, if given, is the index of the second word. */
BtfKeys *btf_keys_new(BtfWords *words, const BtfKeyRules *rules, int *fault, BtfNotes *notes,
                      GError **error);
void btf_keys_free(BtfKeys *keys);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfKeys, btf_keys_free)

typedef struct {
    char digits[12];
} BtfNameRoom;

/* The key of a rank as typed. Without `keys` it is the rank from 1, written into `room`. */
const char *btf_key_name(const BtfKeys *keys, int rank, BtfNameRoom *room);

/* The rank of the key that equals `text` among `n`, or BTF_NONE. Without `keys` they are 1 to n. */
int btf_keys_find(const BtfKeys *keys, int n, const char *text);

/* Appends a key as the notations have it, in quotes only if it needs them. */
void btf_append_key(GString *out, const BtfKeys *keys, int rank);

/* Appends keys as a list that reads back the same. */
void btf_append_keys(GString *out, const BtfKeys *keys, const int *ranks, int count);

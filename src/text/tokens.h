/* Cuts a pasted list into keys and what may surround them: prose, TeX, Markdown and code. */
#pragma once

#include "base/base.h"

typedef enum {
    BTF_TOKEN_NUMBER,
    BTF_TOKEN_LETTER,
    BTF_TOKEN_WORD,
    BTF_TOKEN_OTHER,       /* what may be a key, but no plain one: 10kg, 2-3, %, "New York" */
    BTF_TOKEN_CALL,        /* a name with a bracket right after it */
    BTF_TOKEN_COMMA,       /* or a semicolon */
    BTF_TOKEN_CONJUNCTION, /* and, then */
    BTF_TOKEN_LINK,        /* an arrow, a bar or the like between keys */
    BTF_TOKEN_DOTS,
    BTF_TOKEN_TO,
    BTF_TOKEN_OPEN,
    BTF_TOKEN_CLOSE,
    BTF_TOKEN_LABEL, /* what ends a name or a label: = or : */
    BTF_TOKEN_STOP,  /* what ends a sentence */
    BTF_TOKEN_MARK,  /* what means nothing to the keys: emphasis, a bullet, TeX's spaces */
} BtfTokenKind;

typedef struct {
    BtfTokenKind kind;
    const char *at, *end; /* of a quoted number or letter: within the quotes */
} BtfToken;

/* The tokens from `first` to `end`. NULL if it is mostly words, or a mark is left open. */
GArray *btf_tokens_read(const char *first, const char *end);

/* Whether the token is one of the `choices`, which spaces part, in any letter case. */
bool btf_token_is(const BtfToken *token, const char *choices);

/* Whether a word within the token, as "tree" in "B-tree", starts with one of the `stems`. */
bool btf_token_has_stem(const BtfToken *token, const char *stems);

static inline bool btf_token_is_key(const BtfToken *token)
{
    return token->kind == BTF_TOKEN_NUMBER || token->kind == BTF_TOKEN_LETTER;
}

/* Decimal numbers as people type them, compared exactly whatever their length. */
#pragma once

#include "base/base.h"

typedef struct {
    char mark;    /* before the decimals: '.' or ',' */
    bool grouped; /* whether the other of the two, a space or an apostrophe may stand between
                     thousands */
} BtfNumberStyle;

#define BTF_PLAIN_NUMBERS ((BtfNumberStyle){'.', false})

/* Whether all of `text` is a number. `near`, if given, receives the nearest double. */
bool btf_number_read(const char *text, BtfNumberStyle style, double *near);

/* Compares two numbers: negative, zero or positive. */
int btf_number_compare(const char *a, const char *b, BtfNumberStyle style);

/* Whether `text` is a number in any style. */
bool btf_number_like(const char *text);

/* Whether the text up to `end` has a digit, and else only what a list of numbers may have. */
bool btf_numbers_only(const char *text, const char *end);

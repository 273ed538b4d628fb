/* Tells a list of numbers or single letters from a table, when it has a title or several lines. */
#pragma once

#include "text/keys.h"

typedef struct {
    const char *first; /* where such keys start, after any title; NULL if the keys are others */
    bool is_list;      /* they are no table */
    bool is_wrapped;   /* they take several lines */
} BtfKeyLines;

/* Goes by the first lines of the text from `first` to `end`. */
BtfKeyLines btf_key_lines(const char *first, const char *end, const BtfKeyRules *rules);

bool btf_is_single_letter(const char *word);

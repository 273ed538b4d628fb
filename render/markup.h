/* Captions: text with a little mathematics between $ signs. docs/figures.md lists what it may
   hold. */
#pragma once

#include "base/base.h"

typedef enum { BTF_UPRIGHT, BTF_ITALIC, BTF_SYMBOL } BtfFace;

typedef struct {
    char *text;  /* to set */
    char *plain; /* to read: π where the font wants 𝜋 */
    char *tex;   /* the same in TeX's math mode; NULL outside mathematics */
    BtfFace face;
    int script;    /* 1 above the line, -1 below */
    double before; /* space, in ems */
} BtfPiece;

/* An array of BtfPiece. A $ without a partner is a dollar sign, as is \$. */
GArray *btf_markup_parse(const char *markup, GError **error);

/* The same, where text that does not parse, or is not `markup`, is one literal piece. */
GArray *btf_markup_pieces(const char *text, bool markup);

/* As plain Unicode: T₉, G(T, π⁽¹⁾). */
char *btf_markup_plain(const char *text, bool markup);

/* Appends users' text so that it stays literal. */
void btf_markup_append_literal(GString *markup, const char *text);

/* Whole figures set out in rows as the parts of one page, with their roots in line. */
#pragma once

#include "compose/composer.h"

typedef struct {
    BtfScene *scene;     /* of one page, without a margin */
    const char *caption; /* the user's markup, for after its letter; or NULL */
} BtfDrawnPart;

typedef struct {
    const BtfDrawnPart *parts;
    int count;
    int columns;
    const char *sign; /* markup for before each part but the first, or NULL */
} BtfPartRows;

/* The size of one part with its caption. */
BtfPoint btf_part_size(BtfComposer *composer, const BtfPartRows *rows, int part);

/* What gaps and signs take of the width of a row of `count` parts. */
double btf_parts_overhead(BtfComposer *composer, const BtfPartRows *rows, int count);

BtfPoint btf_parts_size(BtfComposer *composer, const BtfPartRows *rows);

/* Makes a page of them. It takes the panels out of their scenes, and puts each part's letter
   before their names. */
void btf_compose_parts(BtfComposer *composer, const BtfPartRows *rows);

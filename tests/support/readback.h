/* Comparing what another program reads from a file with the scene that it was written from. Each
   function returns NULL, or the first difference as a sentence to free. */
#pragma once

#include "render/scene.h"

/* Pixels a point at which pictures are read. The thinnest line of a figure is three pixels wide. */
#define READBACK_ZOOM 6

typedef struct {
    double slack;      /* by how many points an outline may be off */
    double text_slack; /* and a glyph */
    bool own_style;    /* whether the reader has its own glyphs, dashes and arrowheads */
} Leeway;

/* Gives the nodes, cells and edges of the first page styles that no theme has. */
void restyle(BtfScene *scene);

/* Replaces the first page with what is hardest to draw in G: edges with gaps, one of them with a
   halo, small solid vertices, and red edges that bend sharply and meet rims aslant. */
void draw_specimen(BtfScene *scene);

/* Everything on the first page is in the PNG in its colour, and nothing else is. */
char *compare_pixels(const BtfScene *scene, const char *png, Leeway leeway);

/* `words` has a line "X Y TEXT" for each word, with a point inside it or on its baseline. Each
   label is there, each text has a word, and no word is elsewhere. With `whole_lines` a text is one
   word, which must be its plain form. */
char *compare_words(const BtfScene *scene, const char *words, bool whole_lines);

/* `art` is the panel alone in the text format. It has the same nodes, marks, children, sides and
   red path. */
char *compare_text_art(const BtfPanel *panel, const char *art);

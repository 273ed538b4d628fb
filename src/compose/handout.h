/* A sheet to print: a title, then items of paragraphs and rows of panels, on numbered pages. */
#pragma once

#include "compose/block.h"

typedef struct BtfHandout BtfHandout;

/* The user's caption takes the place of `title`. Without a box, a page is as wide as A4 and as
   high as US letter, so that it prints unscaled on both. All texts are markup. */
BtfHandout *btf_handout_new(BtfComposer *composer, const char *title, const char *subtitle);
void btf_handout_free(BtfHandout *handout);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfHandout, btf_handout_free)

/* A paragraph of the full width, for before the first item. `name` is its panel's. */
void btf_handout_add_preamble(BtfHandout *handout, const char *name, const char *text);

/* A paragraph of the full width between items, which opens a page. */
void btf_handout_start_section(BtfHandout *handout, const char *name, const char *text);

/* Opens an item with a numbered paragraph. An item that a page can hold stays on one if it ends
   with room to write in, and otherwise may break after any row of panels. */
void btf_handout_start_item(BtfHandout *handout, const char *name, int number, const char *text);

/* These continue the item. The blocks are single panels, which run from left to right. */
void btf_handout_add_paragraph(BtfHandout *handout, const char *name, const char *text);
void btf_handout_add_panels(BtfHandout *handout, const GPtrArray *blocks);

/* Blank room of at least so many lines, which also takes a share of what its page has left. */
void btf_handout_add_room(BtfHandout *handout, int lines);

/* Adds the pages to the composer's scene. */
void btf_handout_compose(BtfHandout *handout);

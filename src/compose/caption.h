/* The caption below a panel, in as many lines as it needs. */
#pragma once

#include "compose/composer.h"

/* The width of a panel's caption, and the height that it takes with the gap above it. */
BtfPoint btf_caption_size(const BtfComposer *composer, const BtfPanel *panel);

/* How far it drops to be in line with others that are `slack` lower: not at all if that is far. */
double btf_caption_drop(const BtfComposer *composer, double slack);

/* Adds its lines to the panel's texts and ink, `drop` further below the ink than usual. */
void btf_caption_draw(const BtfComposer *composer, BtfPanel *panel, double drop);

/* A line of markup as an array of strings, each of as many words as fit `room`. */
GPtrArray *btf_wrap(const BtfComposer *composer, BtfLine line, double room);

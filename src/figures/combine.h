/* The parts of a figure that combines others. */
#pragma once

#include "figures/drawing.h"

struct BtfPart {
    const char *name; /* for its errors and notes */
    BtfDraw *draw;
    const BtfObjects *objects;
    const BtfParameters *parameters;
    BtfLook look; /* its own, but the whole gives the theme and the box */

    /* Sees the drawing that is chosen, while its names are still its own, and may refuse it. */
    bool (*accept)(void *owner, const BtfDrawn *drawn, GError **error);
    void *owner;
};

/* Repeats a part's notes, and takes its error over, each with the part's `name` in front. */
void btf_part_report(const char *name, const BtfLog *own, BtfLog *whole);

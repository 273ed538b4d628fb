/* Panels in, pages out. A figure nests its panels in blocks, and hands each page's block over. */
#pragma once

#include "render/scene.h"

typedef struct BtfAnnotations BtfAnnotations;

typedef struct {
    const BtfTheme *theme;
    BtfNotes *notes;
    const char *caption;               /* the user's markup, for below each page; or NULL */
    bool paged;                        /* whether the format can hold several pages */
    BtfPoint box;                      /* that each page is to fit; all 0 if there is none */
    const BtfAnnotations *annotations; /* or NULL */

    BtfPoint room;   /* for a page's block, within margins and caption; HUGE_VAL where it is free */
    bool rearranges; /* whether another box might have given another arrangement */
    unsigned explained;   /* the kinds of mark that the legend has so far */
    double legend_height; /* which has been taken from the room */
    BtfScene *scene;
    GPtrArray *blocks;
} BtfComposer;

/* For a composer whose first members are set. */
void btf_composer_start(BtfComposer *composer);

static inline bool btf_composer_has_box(const BtfComposer *composer)
{
    return composer->box.x > 0;
}

/* Returns the scene, with all its pages cropped alike. */
BtfScene *btf_composer_finish(BtfComposer *composer);

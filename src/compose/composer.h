/* Panels in, pages out. A figure nests its panels in blocks, and hands each page's block over. */
#pragma once

#include "render/scene.h"

typedef struct {
    const BtfTheme *theme;
    BtfNotes *notes;
    const char *caption; /* the user's markup, for below each page; or NULL */
    bool paged;          /* whether the format can hold several pages */

    BtfScene *scene;
    GPtrArray *blocks;
} BtfComposer;

/* For a composer whose first members are set. */
void btf_composer_start(BtfComposer *composer);

/* Returns the scene, with all its pages cropped alike. */
BtfScene *btf_composer_finish(BtfComposer *composer);

/* Panels in, pages out. A figure nests its panels in blocks, and hands each page's block over. */
#pragma once

#include "render/scene.h"

typedef struct BtfAnnotations BtfAnnotations;

typedef struct BtfComposer BtfComposer;
struct BtfComposer {
    const BtfTheme *theme;
    BtfNotes *notes;
    const char *caption;               /* the user's markup, for below each page; or NULL */
    bool paged;                        /* whether the format can hold several pages */
    BtfPoint box;                      /* that each page is to fit; all 0 if there is none */
    const BtfAnnotations *annotations; /* or NULL */
    bool no_captions;                  /* but the user's own, and what a silhouette says */
    BtfComposer *whole;                /* that of the figure of which this one is a part; or NULL */
    int place;                         /* among the parts of that */

    BtfPoint room;   /* for a page's block, within margins and caption; HUGE_VAL where it is free */
    bool rearranges; /* whether another box might have given another arrangement */
    unsigned explained;   /* the kinds of mark that the legend has so far */
    double legend_height; /* which has been taken from the room */
    bool dropped_caption;
    BtfScene *scene;
    GPtrArray *blocks;
};

/* For a composer whose first members are set. */
void btf_composer_start(BtfComposer *composer);

static inline bool btf_composer_has_box(const BtfComposer *composer)
{
    return composer->box.x > 0;
}

/* Whether to leave out a caption that is not the user's, which it then remembers. */
bool btf_composer_drops_caption(BtfComposer *composer);

/* What a panel or a part in this place goes by: a, b, c; within a part i, ii, iii; below that
   1, 2, 3. Places count from 0. */
char *btf_composer_letter(const BtfComposer *composer, int place);

/* Returns the scene, with all its pages cropped alike. */
BtfScene *btf_composer_finish(BtfComposer *composer);

/* When each frame of an animation is shown, in milliseconds. */
#pragma once

#include "render/scene.h"

enum { BTF_MOVE_MS = 700 };

/* A frame stands still from `start` to `end`, and then moves on to the next for BTF_MOVE_MS. */
typedef struct {
    int start, end;
} BtfHold;

/* One for each page, long enough to read its captions. The end of the last is that of the loop. */
BtfHold *btf_scene_holds(const BtfScene *scene);

/* The captions of a page's trees, as plain text. */
char *btf_frame_caption(const BtfPage *page);

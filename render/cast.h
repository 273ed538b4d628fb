/* Names by which the nodes, keys and edges of one frame are found again in the next. */
#pragma once

#include "render/scene.h"

/* Something that lasts from frame to frame. Names are strings of the cast's chunk, so equal names
   are equal pointers. */
typedef struct {
    const char *name;
    const char *guide; /* whom it moves with to or from a frame that lacks it; or NULL */
    BtfPoint at;       /* on the page, before scaling */
} BtfActor;

/* The actors of a panel, by the index of its nodes, labels and edges. */
typedef struct {
    BtfActor *nodes, *labels, *edges;
} BtfCast;

/* `place` is the panel's on its page. In a B⁺-tree a separator is another actor than the same
   key in a leaf. */
BtfCast btf_cast_of(const BtfPanel *panel, int place, GStringChunk *names);
void btf_cast_clear(BtfCast *cast);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BtfCast, btf_cast_clear)

/* The chunk's one copy of the formatted text. */
const char *btf_intern(GStringChunk *names, const char *format, ...) G_GNUC_PRINTF(2, 3);

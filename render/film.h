/* The pages of a scene as a film: each path and text that the painters draw, followed through the
   frames. Its strings are pieces of SVG, and equal strings are equal pointers. */
#pragma once

#include "render/svg_outlines.h"
#include "render/writers.h"

/* How a track looks in one frame. */
typedef struct {
    int frame;
    const char *actor;
    BtfPoint at;
    const char *path; /* measured from `at`; NULL for a text */
    const char *colour;
    const char *width; /* NULL unless it is stroked */
} BtfPose;

/* From the bottom up. */
typedef enum {
    BTF_DEPTH_BEHIND,
    BTF_DEPTH_HALO,
    BTF_DEPTH_EDGE,
    BTF_DEPTH_FILL,
    BTF_DEPTH_CELL_FILL,
    BTF_DEPTH_RIM,
    BTF_DEPTH_CELL_RIM,
    BTF_DEPTH_LABEL,
    BTF_DEPTH_IN_FRONT,
    BTF_DEPTH_TEXT,
    BTF_DEPTHS
} BtfDepth;

typedef struct {
    BtfDepth depth;
    const char *attributes; /* those that never change */
    const char *content;    /* the elements of a text; NULL for a path */
    GArray *poses;          /* in the order of their frames */
} BtfTrack;

typedef struct {
    GPtrArray *tracks;
    GPtrArray *actors; /* for each frame, a table from names to BtfActor */
    BtfGlyphs *glyphs;
    GStringChunk *strings;
} BtfFilm;

BtfFilm *btf_film_new(const BtfScene *scene, const BtfPrint *print);
void btf_film_free(BtfFilm *film);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfFilm, btf_film_free)

/* Where a pose would be in a frame that lacks its track: it moves as its actor does, or its
   actor's guide. */
BtfPoint btf_film_carry(const BtfFilm *film, const BtfPose *pose, int frame);

/* What is drawn in a part of the plane, indexed so that free room is quickly found. */
#pragma once

#include "layout/segment.h"

typedef enum {
    BTF_INK_NODE,
    BTF_INK_LINE,
    BTF_INK_TEXT,
    BTF_INK_LABEL, /* a text within a node */
    BTF_INK_SHADE, /* the outline of a soft area, which lines may cross freely */
} BtfInkKind;

/* All within `radius` of a segment, or of the box that has it as its diagonal. */
typedef struct {
    BtfInkKind kind;
    BtfSegment core;
    bool is_box;
    double radius;
    int owner; /* the caller's number for what it is a part of, or BTF_NONE */
} BtfBlot;

static inline BtfBlot btf_blot_of_box(BtfInkKind kind, BtfBox box, int owner)
{
    return (BtfBlot){.kind = kind,
                     .core = {{box.left, box.top}, {box.right, box.bottom}},
                     .is_box = true,
                     .owner = owner};
}

/* These are at most 0 where the two meet. */
double btf_blot_distance_to_box(const BtfBlot *blot, BtfBox box);
double btf_blot_distance_to_segment(const BtfBlot *blot, BtfSegment segment);

typedef struct BtfInk BtfInk;

/* Blots may lie outside `bounds`, but are found more slowly there. */
BtfInk *btf_ink_new(BtfBox bounds);
void btf_ink_free(BtfInk *ink);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfInk, btf_ink_free)

void btf_ink_add(BtfInk *ink, BtfBlot blot);

/* The box round all blots. */
BtfBox btf_ink_extent(const BtfInk *ink);

/* Pointers to the blots that may be within `reach` of a box, each once. They are valid until the
   next call with this ink. */
const GPtrArray *btf_ink_near(BtfInk *ink, BtfBox box, double reach);

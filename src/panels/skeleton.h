/* The layout of a historic tree or of G's black tree, which many panels can share. */
#pragma once

#include "core/historic.h"
#include "panels/canvas.h"

/* What is written in each vertex. All zero gives every vertex its own label. */
typedef struct {
    const int *value;         /* by vertex, from 0; BTF_NONE leaves it blank */
    const int *upto;          /* makes it a range from the value to this */
    const char *const *names; /* makes values the ranks of these keys */
    const BtfMark *marks;
} BtfVertexLabels;

typedef struct {
    bool externals;
    int dropped;  /* vertices at the top, for a reduced tree */
    bool roomy;   /* for red edges to pass */
    bool layered; /* close, and with a dot for each blank vertex that is no branching */
} BtfSkeletonForm;

/* The panels that will be drawn on a skeleton. It has room for the author's labels in them all. */
typedef struct {
    const char *name;
    int sheet;      /* unless 0, there are so many, and their names end in 1, 2 and so on */
    int first_step; /* unless 0, there is one for each step from this on */
} BtfSkeletonUse;

typedef struct {
    const BtfHistoric *tree;
    BtfSkeletonForm form;
    double diameter;    /* of a vertex, unless it is a dot or has grown for the author's label */
    BtfPoint name_room; /* that is left beside each node */
    int count;          /* of places: vertices, and external vertices, which may be unseen */
    BtfPlaneNode *node; /* in preorder */
    int *vertex;        /* in each place, or BTF_NONE */
    BtfPoint *centre;
} BtfSkeleton;

/* `tree` must outlive the result, whose circles fit `labels`. */
BtfSkeleton *btf_skeleton_new(BtfCanvas *canvas, BtfSkeletonUse use, const BtfHistoric *tree,
                              BtfSkeletonForm form, const BtfVertexLabels *labels);
void btf_skeleton_free(BtfSkeleton *skeleton);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfSkeleton, btf_skeleton_free)

/* Gives each stem a column, and each vertex the height of its label. For a tree without external
   vertices. */
void btf_skeleton_make_timeline(BtfSkeleton *skeleton, const BtfTheme *theme, const int *label);

/* How far apart two places are at least, if they follow each other in a timeline. */
double btf_skeleton_row_height(const BtfSkeleton *skeleton, const BtfTheme *theme, int upper,
                               int lower);

/* The first `shown` vertices with their edges, in their places in the whole tree. */
BtfPanel *btf_skeleton_panel(BtfCanvas *canvas, const char *name, const BtfSkeleton *skeleton,
                             const BtfVertexLabels *labels, int shown);

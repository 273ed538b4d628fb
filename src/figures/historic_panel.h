/* Historic trees and G as panels. A skeleton is the layout, which many panels can share. */
#pragma once

#include "figures/canvas.h"
#include "layout/arcs.h"

/* What is written in each vertex. All zero gives every vertex its own label. */
typedef struct {
    const int *value;    /* by vertex, from 0; BTF_NONE leaves it blank */
    const int *upto;     /* makes it a range from the value to this */
    const BtfKeys *keys; /* makes values ranks of these */
    const uint8_t *marks;
} BtfVertexLabels;

typedef struct {
    bool externals;
    int dropped; /* vertices at the top, for a reduced tree */
    bool roomy;  /* for red edges to pass */
} BtfSkeletonForm;

#define BTF_DAG_FORM ((BtfSkeletonForm){.roomy = true})

typedef struct {
    const BtfHistoric *tree;
    BtfSkeletonForm form;
    double diameter;
    int count;          /* of places: vertices, and external vertices, which may be unseen */
    BtfPlaneNode *node; /* in preorder */
    int *vertex;        /* in each place, or BTF_NONE */
    BtfPoint *centre;
    BtfArc *arcs; /* of G's red edges, once routed */
} BtfSkeleton;

/* What --no-externals and --reduced say for a tree. Sets the canvas's error if it is too short. */
BtfSkeletonForm btf_canvas_form(BtfCanvas *canvas, const BtfHistoric *tree);

/* `tree` must outlive the result, whose circles fit `labels`. */
BtfSkeleton *btf_skeleton_new(BtfCanvas *canvas, const BtfHistoric *tree, BtfSkeletonForm form,
                              const BtfVertexLabels *labels);
void btf_skeleton_free(BtfSkeleton *skeleton);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfSkeleton, btf_skeleton_free)

/* Gives each stem a column, and each vertex the height of its label. For a tree without external
   vertices. */
void btf_skeleton_make_timeline(BtfSkeleton *skeleton, const BtfTheme *theme, const int *label);

/* The first `shown` vertices, in their places in the whole tree. With `arrows` it is unfinished,
   for btf_dag_panel. */
BtfPanel *btf_skeleton_panel(BtfCanvas *canvas, const char *name, const BtfSkeleton *skeleton,
                             const BtfVertexLabels *labels, int shown, bool arrows);

/* A whole tree on a skeleton of its own. */
BtfPanel *btf_historic_panel(BtfCanvas *canvas, const char *name, const BtfHistoric *tree,
                             BtfSkeletonForm form, const BtfVertexLabels *labels);

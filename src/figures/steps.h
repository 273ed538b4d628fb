/* The steps of a history as panels, side by side or as frames. */
#pragma once

#include "compose/rows.h"
#include "figures/drawing.h"

/* The steps that `chosen` means in a history of `n`. The last may lie past its end. */
BtfSteps btf_steps_within(BtfSteps chosen, int n);

/* Refuses steps that go past the `n` of a history. */
bool btf_steps_exist(BtfDrawing *drawing, BtfSteps steps, int n);

/* The chosen steps of the drawing's history. It refuses steps that are not there, and `copies` of
   them if that is too much for a sheet. */
bool btf_steps_choose(BtfDrawing *drawing, const BtfParameters *parameters, int copies,
                      BtfSteps *steps);

/* Whether the B-trees of a history show the order of its keys. */
bool btf_steps_show_keys(const BtfParameters *parameters);

/* T_first to T_last, as an array of blocks. Panels are named `prefix`, T and the step. Without a
   `permutation`, they are from the first that gives `historic`. */
GPtrArray *btf_steps_blocks(BtfDrawing *drawing, const BtfParameters *parameters,
                            const char *prefix, const BtfHistoric *historic, const int *permutation,
                            BtfSteps steps);

/* The panels that a figure of the drawing's own history shows. */
typedef struct {
    BtfSteps steps;
    GPtrArray *trees; /* the blocks of the B-trees, in order */
    int h_place;      /* how many of them come before H; BTF_NONE without H */
} BtfChosenSteps;

/* Chooses among the B-trees of the steps, and H if the figure has it. The caller frees `trees`. */
bool btf_steps_choose_panels(BtfDrawing *drawing, const BtfParameters *parameters, bool has_h,
                             BtfChosenSteps *chosen);

/* Such blocks as a sequence that aims at this `aspect`. */
BtfSequence btf_steps_sequence(const GPtrArray *blocks, double aspect);

/* The marks of H's vertices for these steps if they are highlighted; otherwise NULL. */
BtfMark *btf_steps_marks(const BtfDrawing *drawing, const BtfParameters *parameters,
                         BtfSteps steps);

/* The frames that a figure of these steps has; 1 if it will be refused. */
int btf_steps_count_frames(const BtfObjects *objects, const BtfParameters *parameters);

/* Blocks of one size for one column of all frames, for the caller to free. Roots stay where they
   are, as every tree has its root at the origin. */
BtfBlock **btf_frame_blocks(BtfComposer *composer, const GPtrArray *panels,
                            const GPtrArray *captions);

/* One page a step, with T, H or both, as far as the parameters choose them. */
void btf_steps_add_frames(BtfDrawing *drawing, const BtfParameters *parameters, bool with_t,
                          bool with_h);

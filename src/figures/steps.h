/* The steps of a history as panels, side by side or as frames. */
#pragma once

#include "figures/block.h"

/* The steps to show, from 1. */
typedef struct {
    int first, last;
} BtfSteps;

/* Reads --steps, and refuses `copies` of them if that is too much for a sheet. */
bool btf_canvas_steps(BtfCanvas *canvas, int copies, BtfSteps *steps);

/* The permutation that the subject's steps are drawn from, which is only noted if it shows. */
const int *btf_canvas_permutation(BtfCanvas *canvas, BtfShow show);

/* T_first to T_last in rows. Panels are named `prefix`, T and the step. */
BtfBlock *btf_steps_block(BtfCanvas *canvas, const char *prefix, const int *permutation,
                          BtfSteps steps, BtfShow show, double height, int columns);

/* With --highlight, the marks of H's vertices for these steps; otherwise NULL. */
uint8_t *btf_steps_marks(BtfCanvas *canvas, BtfSteps steps);

/* One page a step, with T, H or both. */
void btf_steps_add_frames(BtfCanvas *canvas, BtfShow show, bool with_t, bool with_h);

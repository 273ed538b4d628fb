/* Drawing a figure so that it fits a box. docs/fitting.md tells in which order things give way. */
#pragma once

#include "figures/drawing.h"

typedef struct {
    BtfPoint box;      /* the height may be HUGE_VAL */
    double least_font; /* that labels and captions shrink to before the whole is scaled */
} BtfFit;

/* Like btf_drawing_run. No page of the scene passes the box at the scene's scale, which is below 1
   only if nothing else helped. The log gets the notes of the chosen drawing alone. */
BtfDrawn btf_drawing_fit(BtfDraw *draw, const BtfObjects *objects, const BtfParameters *parameters,
                         const BtfLook *look, BtfFit fit, BtfLog *log);

/* The panels that the user chose by name, of those that a figure has. */
#pragma once

#include "figures/drawing.h"

/* A list of panels' names, which frees them. */
GPtrArray *btf_panel_names_new(void);

/* Adds `stem` with each number from `first` to `last`. */
void btf_panel_names_add_run(GPtrArray *names, const char *stem, int first, int last);

/* The places in `names` of the panels to draw, as ints in the order to draw them; all, if none were
   chosen. A stem such as T stands for T1, T2 and so on. NULL after an error. */
GArray *btf_choose_panels(BtfDrawing *drawing, const BtfParameters *parameters,
                          const GPtrArray *names);

/* The same for a sheet whose `count` panels are `stem` and a number from 1. */
GArray *btf_choose_from_sheet(BtfDrawing *drawing, const BtfParameters *parameters,
                              const char *stem, int count);

#define BTF_CHOSEN(places, i) g_array_index((places), int, i)

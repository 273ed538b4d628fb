/* The histories that a sheet shows, as --limit, --index and --sample choose them. */
#pragma once

#include "command/family.h"
#include "figures/canvas.h"

/* An array of BtfHistoric, or NULL with the canvas's error set. `start` is where --index points. */
GPtrArray *btf_canvas_select(BtfCanvas *canvas, const BtfFamily *family, const BtfHistoric *start,
                             int default_limit);

/* Counts the family if that is quick or the user has set a budget. */
bool btf_canvas_count(BtfCanvas *canvas, mpz_t count, const BtfFamily *family);

/* The histories that a sheet shows, and their number. */
#pragma once

#include "count/family.h"
#include "figures/drawing.h"

/* An array of BtfHistoric, or NULL after an error. `start` is where the selection's index points.
 */
GPtrArray *btf_select(BtfDrawing *drawing, const BtfSelection *selection, const BtfFamily *family,
                      const BtfHistoric *start, int usual_limit);

/* Counts the family if that is quick or the user has allowed the time; otherwise leaves a note. */
bool btf_count_if_quick(mpz_t count, const BtfFamily *family, const BtfParameters *parameters,
                        BtfNotes *notes);

/* Markup for a count: its digits, or if those are very many, the leading ones and a power of 10. */
char *btf_count_markup(const mpz_t count);

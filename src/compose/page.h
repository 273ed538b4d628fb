/* The ways to add pages to a composer's scene. Each puts the user's caption below. */
#pragma once

#include "compose/block.h"

void btf_compose_page(BtfComposer *composer, BtfBlock *block);

/* An array of blocks, one below the other. They go on to further pages if the box is too low and
   the format has pages. */
void btf_compose_bands(BtfComposer *composer, const GPtrArray *bands);

/* Takes one panel over, whose caption the user's becomes. */
void btf_compose_panel(BtfComposer *composer, BtfPanel *panel);

/* Takes panels over that are annotated, whose origins are set and whose captions are not to be
 * drawn. */
void btf_compose_placed(BtfComposer *composer, const GPtrArray *panels);

/* The same for panels that are annotated and measured already. */
void btf_compose_finished(BtfComposer *composer, const GPtrArray *panels);

/* Sets blocks out in `columns`, or in a good number of them for 0, on as many pages as they need if
   the format has pages. */
void btf_compose_sheet(BtfComposer *composer, const GPtrArray *blocks, int columns,
                       int most_on_a_page);

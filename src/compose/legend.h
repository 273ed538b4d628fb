/* What the marks of a figure mean, as a panel below each page. */
#pragma once

#include "compose/composer.h"

/* Notes the marks that a figure gave a panel, and those that are to come from its `matched`. The
   composer's room shrinks as the legend grows. */
void btf_legend_survey(BtfComposer *composer, const BtfPanel *panel);

/* Adds the legend to every page, below `ink`, unless there is nothing to explain. */
void btf_legend_add(BtfComposer *composer, BtfBox ink);

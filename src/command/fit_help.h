/* Advice for a figure that had to be scaled to fit its box. */
#pragma once

#include "command/formats.h"
#include "command/settings.h"
#include "figures/figures.h"

/* What would make it smaller, as the start of a list: "this, that or ". It may be empty. */
char *btf_help_to_fit(const BtfScene *scene, const BtfFigure *figure,
                      const BtfParameters *parameters, const BtfSettings *settings,
                      const BtfFormat *format);

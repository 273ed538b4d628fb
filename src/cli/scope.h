/* Which options can have an effect on which figure or command, for its own help. */
#pragma once

#include "command/options.h"
#include "figures/figures.h"

/* Follows from the figure's row. */
bool btf_figure_takes(const BtfFigure *figure, BtfOptionId id);

typedef bool BtfTakesOption(BtfOptionId id);

BtfTakesOption btf_info_takes, btf_count_takes, btf_list_takes, btf_sample_takes, btf_stats_takes,
    btf_plot_takes, btf_gallery_takes, btf_theme_takes;

/* For a command that only writes a text. */
BtfTakesOption btf_text_takes;

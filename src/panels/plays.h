/* How the parts that nodes and keys play in an operation are marked. */
#pragma once

#include "render/style.h"
#include "tree/moment.h"

/* For a box or a cell. */
BtfStyle btf_play_style(const BtfTheme *theme, BtfPlay play, bool on_path);

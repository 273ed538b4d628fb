/* The soft outline round a subtree. */
#pragma once

#include "render/scene.h"

/* An array of BtfPoint: a polygon round the nodes that are `inside` and the edges between them,
   which touches no other node. It stands off by `share` of the room that it has. */
GArray *btf_envelope(const BtfPanel *panel, const BtfTheme *theme, const bool *inside,
                     double share);

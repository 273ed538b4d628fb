/* A finished panel as the placer of texts sees it. */
#pragma once

#include "layout/callout.h"
#include "render/names.h"

/* All that the panel draws. It must have been measured. */
BtfInk *btf_panel_ink_new(const BtfPanel *panel, const BtfTheme *theme);

/* The owner that a node, a cell or an edge has in that ink. */
int btf_named_owner(const BtfNamed *named);

/* An array of BtfAnchor round it, for a text of this width. */
GArray *btf_named_anchors(const BtfNamed *named, double width);

/* The author's own labels, which nodes must know of before they are laid out. */
#pragma once

#include "panels/canvas.h"

/* The markup that the author gives a node, or one of its cells unless that is BTF_NONE. NULL if
   there is none, and empty for a blank. */
const char *btf_relabel_find(const BtfCanvas *canvas, const char *panel, BtfNodeKind kind,
                             int number, int cell);

/* The box of that markup, from the centre of its node. */
BtfBox btf_relabel_box(BtfCanvas *canvas, const char *markup);

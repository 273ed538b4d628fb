/* The nodes and edges of a panel in words. */
#pragma once

#include "render/scene.h"

/* Nothing is added to a description of this length. */
enum { BTF_MOST_DESCRIPTION_BYTES = 29000 };

/* Appends sentences while `out` is short, and then only labels. The panel has a node. */
void btf_describe_graph(GString *out, const BtfPanel *panel);

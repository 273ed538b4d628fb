/* The words that a description has for B-trees. */
#pragma once

#include "render/scene.h"

/* The start of a sentence, as " A B-tree of 3 keys in 3 nodes". */
void btf_describe_btree(GString *out, const BtfPanel *panel);

/* A box whose keys are dots, as "node #2 with 3 keys". */
void btf_describe_dotted_box(GString *out, const BtfPanel *panel, int id);

/* Short texts that stand close beside the nodes and cells of a tree with straight edges. */
#pragma once

#include "render/scene.h"

typedef struct {
    int node;
    int cell;   /* or BTF_NONE */
    bool below; /* whether it is best below, rather than above */
    char markup[24];
} BtfTag;

/* Adds an array of BtfTag to the panel's texts, in turn. None touches other ink, and one that must
   stand far off, or nearer to another node, gets a leader. */
void btf_tags_place(const GArray *tags, BtfPanel *panel, const BtfTheme *theme, double size);

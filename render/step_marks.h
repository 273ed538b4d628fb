/* The marks that explain an operation on a B-tree. Each has its own look and its own name. */
#pragma once

#include "render/style.h"

typedef enum {
    BTF_STEP_PATH,
    BTF_STEP_SOUGHT,
    BTF_STEP_OVERFULL,
    BTF_STEP_UNDERFULL,
    BTF_STEP_MOVED,
    BTF_STEP_BORROW,
    BTF_STEP_MERGED,
    BTF_STEP_NEW_ROOT,
} BtfStepMark;
enum { BTF_STEP_MARKS = BTF_STEP_NEW_ROOT + 1 };

/* For a box or a cell. */
BtfStyle btf_step_style(const BtfTheme *theme, BtfStepMark mark);

BtfStyle btf_step_path_edge_style(const BtfTheme *theme);

/* The BtfStepMark that a style has, or BTF_NONE. */
int btf_style_step_mark(const BtfStyle *style);

/* How far any of these marks reaches beyond a box. */
double btf_step_mark_reach(const BtfTheme *theme);

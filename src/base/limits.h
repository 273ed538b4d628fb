/* Every size past which btfig refuses. docs/limits.md has the same table for users. */
#pragma once

enum {
    BTF_MAX_ORDER = 1001,
    BTF_MAX_SLOTS_ORDER = 101,
    BTF_MAX_KEYS = 10000000,
    BTF_MAX_OPERATIONS = 5000000,
    BTF_MAX_COUNTED_KEYS = 1000000,
    BTF_MAX_DRAWN_KEYS = 1000000,
    BTF_MAX_LISTED_TREE_KEYS = 5000,
    BTF_MAX_INSPECTED_KEYS = 1000,
    BTF_MAX_KEY_BYTES = 1000,
    BTF_MAX_CAPTION_BYTES = 2000,
    BTF_MAX_FILE_MIB = 128,
    BTF_MAX_INI_MIB = 16,
    BTF_MAX_NESTING = 32,
    BTF_MAX_PANELS = 2000,
    BTF_MAX_PANEL_KEYS = 500000, /* summed over the panels of a sheet */
    BTF_MAX_ANIMATED_FRAMES = 500,
    BTF_MAX_ANIMATED_CELLS = 20000, /* cells and vertices, summed over the frames */
    BTF_MAX_PARTS = 26,
    BTF_MAX_PART_NESTING = 3,
    BTF_MAX_NESTED_PARTS = 200,
    BTF_MAX_GALLERY_FIGURES = 200000,
    BTF_MAX_PAGE_POINTS = 14400, /* Acrobat shows nothing larger */
    BTF_MAX_SIDE_PIXELS = 32767, /* Cairo draws nothing larger */
    BTF_MAX_PIXELS = 100000000,
};

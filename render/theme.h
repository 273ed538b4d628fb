/* Colours, fonts, sizes and spacing. docs/themes.md says what each key is. */
#pragma once

#include "base/base.h"

typedef struct {
    double red, green, blue;
} BtfColour;

/* A key of the theme, or a colour of its own from btf_paint_of_colour. */
typedef enum {
    BTF_NO_PAINT,
    BTF_BACKGROUND,
    BTF_TEXT,
    BTF_OUTLINE,
    BTF_BLACK_EDGE,
    BTF_RED_EDGE,
    BTF_VERTEX_FILL,
    BTF_BRANCHING_FILL,
    BTF_EXTERNAL_FILL,
    BTF_BOX_FILL,
    BTF_MARK_FILL,
    BTF_SPLIT_FILL,
    BTF_GRID,
    BTF_SERIES, /* the first of BTF_SERIES_COUNT */
    BTF_SERIES_COUNT = 6,
    BTF_PAINT_COUNT = BTF_SERIES + BTF_SERIES_COUNT,
    BTF_OWN_COLOUR = 1 << 24, /* plus 0xRRGGBB */
} BtfPaint;

typedef struct {
    char name[128];
} BtfFontName;

/* Plain data, which may be copied. Lengths are in points. */
typedef struct {
    BtfColour colour[BTF_PAINT_COUNT];
    BtfFontName font, script_font, math_font;
    double font_size, caption_size;
    double vertex_size, external_size, cell_size, padding;
    double line_width, branching_width, red_width, red_dash, arrow_size;
    double sibling_gap, level_gap, box_gap, box_level_gap, panel_gap, caption_gap, margin;
    double plot_width, plot_height;
    bool transparent;
} BtfTheme;

/* Loads a built-in theme, or else the file of that name. The path of each file that it reads is
   added to `files`, if given. */
bool btf_theme_load(BtfTheme *theme, const char *name, GPtrArray *files, BtfNotes *notes,
                    GError **error);

/* The same, with the encoding of those of its files that are not Unicode, or NULL. */
bool btf_theme_load_encoded(BtfTheme *theme, const char *name, const char *encoding,
                            GPtrArray *files, BtfNotes *notes, GError **error);

/* Applies the entries of a theme file's decoded text, which lies at `path`. */
bool btf_theme_parse(BtfTheme *theme, const char *text, const char *path, GError **error);

bool btf_theme_is_built_in(const char *name);

/* Applies "KEY=VALUE". */
bool btf_theme_assign(BtfTheme *theme, const char *assignment, GError **error);

/* Writes a file that gives this theme. */
void btf_append_theme(GString *out, const BtfTheme *theme);

/* A name such as crimson, or #RRGGBB. */
bool btf_colour_parse(const char *text, BtfColour *colour);

/* A paint that is this colour, to eight bits a channel, in every theme. */
BtfPaint btf_paint_of_colour(BtfColour colour);

static inline bool btf_paint_is_key(BtfPaint paint)
{
    return paint != BTF_NO_PAINT && paint < BTF_PAINT_COUNT;
}

/* The name of a paint that is a key. */
const char *btf_paint_name(BtfPaint paint);

/* `paint` faded towards the background by `fade`, from 0 to 1. */
BtfColour btf_theme_colour(const BtfTheme *theme, BtfPaint paint, double fade);

/* Six hexadecimal digits. */
void btf_append_colour(GString *out, BtfColour colour);

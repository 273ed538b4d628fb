/* The options that apply to every figure alike, as typed values. */
#pragma once

#include "command/options.h"
#include "figures/fit.h"

typedef struct {
    BtfTheme theme;
    BtfEngine engine;
    BtfDetail detail;
    BtfRows rows;
    char *caption;     /* markup, or NULL */
    double width, dpi; /* 0 unless they were given */
    BtfFit fit;        /* its box is all 0 unless one was given */
    bool standalone, svg_text;
    bool no_captions, animates;
    bool has_time_limit;
    double most_seconds;
} BtfSettings;

static inline bool btf_settings_have_box(const BtfSettings *settings)
{
    return settings->fit.box.x > 0;
}

/* Only the caption counts as read: whether the rest matters depends on the formats. */
bool btf_settings_read(BtfSettings *settings, BtfOptions *options, BtfNotes *notes, GError **error);
void btf_settings_clear(BtfSettings *settings);

/* An option's text as one line of markup, for the caller to free; NULL if it has none. */
bool btf_options_markup(BtfOptions *options, BtfOptionId id, char **markup, BtfNotes *notes,
                        GError **error);

/* The theme that --theme, --set and --transparent give. */
bool btf_options_theme(BtfOptions *options, BtfTheme *theme, BtfNotes *notes, GError **error);

/* The words of the command line for each BtfRemedy. */
extern const char *const btf_command_advice[BTF_REMEDY_COUNT];

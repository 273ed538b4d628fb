#include "command/settings.h"

#include "command/box.h"
#include "command/subject.h"
#include "render/markup.h"

#define USUAL_LEAST_FONT 7
#define ROUNDING 0.02 /* points that a format may add to a page when it writes its size */

const char *const btf_command_advice[BTF_REMEDY_COUNT] = {
    [BTF_REMEDY_TIDY_LAYOUT] = "use --layout tidy",
    [BTF_REMEDY_FULL_DETAIL] = "--detail full keeps them",
    [BTF_REMEDY_FEWER_KEYS] = "unfold fewer keys",
    [BTF_REMEDY_FEWER_STEPS] =
        "choose some steps, as with --steps 1..20, or draw 'historic' or 'btree'",
    [BTF_REMEDY_FEWER_HISTORIES] = "choose some with --limit or --sample, or use a gallery",
    [BTF_REMEDY_SHORTER_HISTORIES] = "use a smaller -n",
    [BTF_REMEDY_OTHER_LABELLINGS] = "--limit, --index and --sample choose others",
    [BTF_REMEDY_SAMPLES] = "try --sample",
    [BTF_REMEDY_SEPARATE_FIGURES] = "draw 'btree', 'dag' and 'historic' one by one",
};

static bool apply_setting(BtfTheme *theme, const char *assignment, GError **error)
{
    if (!strchr(assignment, '='))
        return btf_bad_input(error, "--set takes KEY=VALUE, as red-edge=blue; 'btfig theme paper' "
                                    "lists the keys");
    return btf_theme_assign(theme, assignment, error);
}

bool btf_options_theme(BtfOptions *options, BtfTheme *theme, BtfNotes *notes, GError **error)
{
    const char *name = btf_options_text(options, BTF_OPT_THEME);
    const BtfValue *assignments = btf_options_value(options, BTF_OPT_SET);
    bool is_file = name && !btf_theme_is_built_in(name);
    const char *encoding = is_file ? btf_options_text(options, BTF_OPT_ENCODING) : NULL;
    if (!btf_theme_load_encoded(theme, name ? name : "paper", encoding, NULL, notes, error))
        return false;
    for (int i = 0; assignments && i < BTF_LEN(assignments->texts); i++)
        if (!apply_setting(theme, assignments->texts->pdata[i], error))
            return false;
    theme->transparent = btf_options_flag(options, BTF_OPT_TRANSPARENT);
    return true;
}

bool btf_options_markup(BtfOptions *options, BtfOptionId id, char **markup, BtfNotes *notes,
                        GError **error)
{
    if (!btf_options_has(options, id))
        return true;
    g_autoptr(GString) text = btf_options_notation(options, id, notes, error);
    g_autoptr(GArray) pieces = text ? btf_markup_parse(text->str, error) : NULL;
    if (!pieces) {
        g_prefix_error(error, "--%s: ", btf_option_table[id].name);
        return false;
    }
    const char *one_line = g_strstrip(g_strdelimit(text->str, "\n\t", ' '));
    *markup = *one_line ? g_strdup(one_line) : NULL;
    return true;
}

static bool read_fit(BtfSettings *settings, BtfOptions *options, GError **error)
{
    BtfFit *fit = &settings->fit;
    const char *box = btf_options_text(options, BTF_OPT_FIT);
    fit->least_font = btf_options_real(options, BTF_OPT_MIN_FONT, USUAL_LEAST_FONT);
    if (!box || !btf_parse_box(box, &fit->box))
        return true;
    fit->box = btf_point_minus(fit->box, (BtfPoint){ROUNDING, ROUNDING});
    return settings->width == 0 ||
           btf_bad_input(error, "--fit arranges a figure for a box, and --width scales it, text "
                                "and all; give only one");
}

bool btf_settings_read(BtfSettings *settings, BtfOptions *options, BtfNotes *notes, GError **error)
{
    BtfOptions view = btf_options_view(options);
    *settings = (BtfSettings){
        .engine = (BtfEngine)btf_options_int(&view, BTF_OPT_LAYOUT, BTF_ENGINE_AUTO),
        .detail = (BtfDetail)btf_options_int(&view, BTF_OPT_DETAIL, BTF_DETAIL_AUTO),
        .rows = (BtfRows)btf_options_int(&view, BTF_OPT_ROWS, BTF_ROWS_AUTO),
        .width = btf_options_real(&view, BTF_OPT_WIDTH, 0),
        .dpi = btf_options_real(&view, BTF_OPT_DPI, 0),
        .standalone = btf_options_flag(&view, BTF_OPT_STANDALONE),
        .no_captions = btf_options_flag(&view, BTF_OPT_NO_CAPTIONS),
        .animates = btf_options_flag(&view, BTF_OPT_ANIMATE),
        .svg_text = btf_options_flag(&view, BTF_OPT_SVG_TEXT),
        .has_time_limit = btf_options_has(&view, BTF_OPT_MAX_SECONDS),
        .most_seconds = btf_options_real(&view, BTF_OPT_MAX_SECONDS, 0),
    };
    if (!read_fit(settings, &view, error) ||
        !btf_options_theme(&view, &settings->theme, notes, error))
        return false;
    if (view.value[BTF_OPT_ENCODING].read)
        btf_options_mark_read(options, BTF_OPT_ENCODING);
    return btf_options_markup(options, BTF_OPT_CAPTION, &settings->caption, notes, error);
}

void btf_settings_clear(BtfSettings *settings)
{
    g_clear_pointer(&settings->caption, g_free);
}

#include "figures/page_style.h"

#include "base/format.h"

void btf_append_css_colours(GString *out, const BtfTheme *theme)
{
    for (BtfPaint paint = BTF_BACKGROUND; paint < BTF_PAINT_COUNT; paint++) {
        btf_printf(out, "--%s: #", btf_paint_name(paint));
        btf_append_colour(out, theme->colour[paint]);
        g_string_append(out, "; ");
    }
}

static void append_colours(GString *style, const BtfTheme *theme)
{
    BtfColour ground = theme->colour[BTF_BACKGROUND];
    bool is_dark = (ground.red + ground.green + ground.blue) / 3 < 0.5;
    btf_printf(style, ":root { color-scheme: %s; ", is_dark ? "dark" : "light");
    btf_append_css_colours(style, theme);
    g_string_append(style, "}\n");
}

static bool has_usual_colours(const BtfTheme *theme)
{
    BtfTheme paper;
    if (!btf_theme_load(&paper, "paper", NULL, NULL, NULL))
        return false;
    for (BtfPaint paint = BTF_BACKGROUND; paint < BTF_PAINT_COUNT; paint++)
        if (btf_paint_of_colour(theme->colour[paint]) != btf_paint_of_colour(paper.colour[paint]))
            return false;
    return true;
}

char *btf_page_style(const BtfTheme *theme, bool is_named)
{
    GString *style = g_string_new(NULL);
    append_colours(style, theme);
    btf_printf(
        style,
        ":root { --line: %s; --rim: %s; --red-width: %s; --red-dash: %s %s; --size: %spx; }\n",
        btf_number(theme->line_width).text, btf_number(theme->branching_width).text,
        btf_number(theme->red_width).text, btf_number(theme->red_dash).text,
        btf_number(0.6 * theme->red_dash).text, btf_number(theme->font_size).text);
    BtfTheme dark;
    if (!is_named && has_usual_colours(theme) && btf_theme_load(&dark, "dark", NULL, NULL, NULL)) {
        g_string_append(style, "@media (prefers-color-scheme: dark) {\n");
        append_colours(style, &dark);
        g_string_append(style, "}\n");
    }
    return g_string_free(style, FALSE);
}

#include "render/tex_style.h"

#include "base/format.h"

static void append_channels(GString *out, BtfColour colour)
{
    btf_printf(out, "{rgb,255:red,%ld;green,%ld;blue,%ld}", lround(255 * colour.red),
               lround(255 * colour.green), lround(255 * colour.blue));
}

void btf_append_tex_paint(GString *out, const BtfTheme *theme, BtfPaint paint)
{
    if (paint == BTF_NO_PAINT)
        g_string_append(out, "none");
    else if (btf_paint_is_key(paint))
        btf_printf(out, "btf-%s", btf_paint_name(paint));
    else
        append_channels(out, btf_theme_colour(theme, paint, 0));
}

void btf_append_tex_faded(GString *out, const BtfTheme *theme, BtfPaint paint, double fade)
{
    int strength = (int)lround(100 * (1 - fade));
    if (btf_paint_is_key(paint))
        btf_printf(out, "btf-%s!%d!btf-background", btf_paint_name(paint), strength);
    else
        append_channels(out, btf_theme_colour(theme, paint, fade));
}

static void append_paint_option(GString *out, const BtfScene *scene, const char *key,
                                BtfPaint paint)
{
    btf_printf(out, ", %s=", key);
    btf_append_tex_paint(out, &scene->theme, paint);
}

static void append_dashes(GString *out, const BtfScene *scene, const BtfPen *pen)
{
    if (btf_pen_is_dashed(pen))
        btf_printf(out, ", dash pattern=on %sbp off %sbp",
                   btf_number(scene->scale * pen->dash[0]).text,
                   btf_number(scene->scale * pen->dash[1]).text);
    else
        g_string_append(out, ", solid");
    btf_printf(out, ", line cap=%s", btf_pen_is_dotted(pen) ? "round" : "butt");
}

static void append_width(GString *out, const BtfScene *scene, const BtfPen *pen)
{
    btf_printf(out, ", line width=%sbp", btf_number(scene->scale * pen->width).text);
}

void btf_append_tex_pen(GString *out, const BtfScene *scene, const BtfPen *pen)
{
    append_paint_option(out, scene, "draw", pen->paint);
    append_width(out, scene, pen);
    append_dashes(out, scene, pen);
}

/* `key` is the option that sets the pen's colour. */
static void append_pen_changes(GString *out, const BtfScene *scene, const char *key,
                               const BtfPen *pen, const BtfPen *named)
{
    if (pen->paint == BTF_NO_PAINT) {
        g_string_append(out, ", draw=none");
        return;
    }
    if (pen->paint != named->paint)
        append_paint_option(out, scene, key, pen->paint);
    if (pen->width != named->width)
        append_width(out, scene, pen);
    if (pen->dash[0] != named->dash[0] || pen->dash[1] != named->dash[1])
        append_dashes(out, scene, pen);
}

/* A mark that the picture has no style for gets one that the document may define. */
static void append_other_mark(GString *out, const BtfStyle *style)
{
    if (style->mark)
        btf_printf(out, ", btf mark %s/.try", style->mark);
}

void btf_append_tex_node_style(GString *out, const BtfScene *scene, BtfNodeKind kind,
                               const BtfStyle *style)
{
    BtfMark mark = btf_style_known_mark(style);
    BtfStyle named = btf_node_style(&scene->theme, kind, mark);
    if (mark != BTF_UNMARKED)
        btf_printf(out, ", btf %s", style->mark);
    if (style->fill != named.fill)
        append_paint_option(out, scene, "fill", style->fill);
    append_pen_changes(out, scene, "draw", &style->pen, &named.pen);
    if (style->text != named.text && style->text != BTF_NO_PAINT) {
        /* Dots and outlined glyphs are filled with btf-text too. */
        g_string_append(out, ", /utils/exec={\\colorlet{btf-text}");
        if (btf_paint_is_key(style->text))
            btf_printf(out, "{btf-%s}", btf_paint_name(style->text));
        else
            btf_append_tex_paint(out, &scene->theme, style->text);
        g_string_append_c(out, '}');
    }
    if (mark == BTF_UNMARKED)
        append_other_mark(out, style);
}

void btf_append_tex_edge_style(GString *out, const BtfScene *scene, BtfEdgeKind kind,
                               const BtfStyle *style)
{
    /* A second preaction would add to the first, so btf violated serves only for its own halo. */
    BtfStyle named = btf_edge_style(&scene->theme, kind, BTF_MARKED);
    bool violated =
        btf_style_has_mark(style, BTF_MARKED) && btf_pen_equal(&style->halo, &named.halo);
    if (violated) {
        g_string_append(out, ", btf violated");
    } else if (style->halo.paint) {
        g_string_append(out, ", preaction={-");
        btf_append_tex_pen(out, scene, &style->halo);
        g_string_append_c(out, '}');
    }
    append_pen_changes(out, scene, "color", &style->pen, &named.pen);
    if (!violated)
        append_other_mark(out, style);
}

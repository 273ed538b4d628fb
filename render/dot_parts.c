#include "render/dot_parts.h"

#include "base/format.h"
#include "render/markup.h"

void btf_dot_text(GString *out, const char *text, bool markup, bool record)
{
    g_autofree char *plain = btf_markup_plain(text, markup);
    for (const char *at = plain; *at; at++) {
        if (strchr(record ? "\"\\{}|<> " : "\"\\", *at))
            g_string_append_c(out, '\\');
        g_string_append_c(out, *at);
        if (*at == '&' && strchr(at, ';'))
            g_string_append(out, "amp;");
    }
}

void btf_dot_attribute(const BtfDotWriter *writer, const char *before, const char *name,
                       BtfPaint paint, double fade)
{
    btf_printf(writer->out, "%s%s=\"#", before, name);
    btf_append_colour(writer->out, btf_theme_colour(&writer->scene->theme, paint, fade));
    g_string_append(writer->out, paint == BTF_NO_PAINT ? "00\"" : "\"");
}

void btf_dot_colour(const BtfDotWriter *writer, const char *attribute, BtfPaint paint, double fade)
{
    btf_dot_attribute(writer, ", ", attribute, paint, fade);
}

const char *btf_dot_line_style(const BtfPen *pen)
{
    if (!btf_pen_is_dashed(pen))
        return "solid";
    return btf_pen_is_dotted(pen) ? "dotted" : "dashed";
}

void btf_dot_point(const BtfDotWriter *writer, const char *before, BtfPoint point)
{
    point = btf_scene_place(writer->scene, writer->panel, point);
    btf_printf(writer->out, "%s%s,%s", before, btf_number(point.x).text,
               btf_number(writer->height - point.y).text);
}

void btf_dot_frame(const BtfDotWriter *writer, BtfPoint centre, double width, double height,
                   double rim)
{
    double scale = writer->scene->scale;
    btf_dot_point(writer, ", pos=\"", centre);
    btf_printf(writer->out, "\", width=%s, height=%s, penwidth=%s",
               btf_number(scale * width / 72).text, btf_number(scale * height / 72).text,
               btf_number(scale * rim).text);
}

void btf_dot_spline(const BtfDotWriter *writer, const BtfPoint *points, int count, bool straight)
{
    btf_dot_point(writer, "", points[0]);
    for (int i = 1; i < count; i++) {
        if (straight) {
            btf_dot_point(writer, " ", points[i - 1]);
            btf_dot_point(writer, " ", points[i]);
        }
        btf_dot_point(writer, " ", points[i]);
    }
}

void btf_dot_pen(const BtfDotWriter *writer, BtfPen pen, double fade)
{
    btf_printf(writer->out, "\", penwidth=%s", btf_number(writer->scene->scale * pen.width).text);
    if (btf_pen_is_dashed(&pen))
        btf_printf(writer->out, ", style=%s", btf_dot_line_style(&pen));
    btf_dot_colour(writer, "color", pen.paint, fade);
}

/* A line is anchored where the scene aligns it, and its pieces are placed relative to each other.
   So it stays centred and does not overprint itself when it is edited or another font stands in. */
#include "render/svg_text.h"

#include "base/format.h"
#include "render/markup.h"

/* A shift below this many points is rounding. */
#define LEAST_SHIFT 0.005

typedef struct {
    GString *out;
    const BtfScene *scene;
    const BtfPanel *panel;
} Writer;

/* Fonts of the same kind for readers who lack `family`. Some systems know Latin Modern only by its
   long name. */
static const char *fallbacks_for(const char *family)
{
    static const struct {
        const char *part_of_name, *fallbacks;
    } kinds[] = {
        {"math", "'STIX Two Math', 'Cambria Math', 'DejaVu Math TeX Gyre', serif"},
        {"lm roman", "'Latin Modern Roman', 'CMU Serif', 'Times New Roman', serif"},
        {"lm sans", "'Latin Modern Sans', 'CMU Sans Serif', Helvetica, Arial, sans-serif"},
        {"mono", "monospace"},
        {"courier", "monospace"},
        {"sans", "sans-serif"},
        {"helvetica", "sans-serif"},
        {"arial", "sans-serif"},
    };
    g_autofree char *lower = g_ascii_strdown(family, -1);
    for (int i = 0; i < BTF_COUNT(kinds); i++)
        if (strstr(lower, kinds[i].part_of_name))
            return kinds[i].fallbacks;
    return "serif";
}

/* As in Pango, commas in the name part several families. */
static void write_family(GString *out, const BtfFontName *font)
{
    g_autoptr(GString) list = g_string_new(NULL);
    g_auto(GStrv) families = g_strsplit(font->name, ",", -1);
    for (char **family = families; *family; family++) {
        g_string_append_c(list, '\'');
        for (const char *at = g_strstrip(*family); *at; at++) {
            if (*at == '\'' || *at == '\\')
                g_string_append_c(list, '\\');
            g_string_append_c(list, *at);
        }
        g_string_append(list, "', ");
    }
    g_autofree char *escaped = btf_xml_text(list->str);
    btf_printf(out, " font-family=\"%s%s\"", escaped, fallbacks_for(font->name));
}

static void write_shift(GString *out, const char *attribute, double shift)
{
    if (fabs(shift) >= LEAST_SHIFT)
        btf_printf(out, " %s=\"%s\"", attribute, btf_number(shift).text);
}

/* The attributes of a piece that starts `shift` from where the one before it ended. */
static void write_style(GString *out, const BtfTheme *theme, const BtfPiece *piece, BtfPoint shift,
                        double size)
{
    write_shift(out, "dx", shift.x);
    write_shift(out, "dy", shift.y);
    if (piece->script)
        btf_printf(out, " font-size=\"%s\"", btf_number(size).text);
    if (piece->face == BTF_SYMBOL)
        write_family(out, &theme->math_font);
    else if (piece->script)
        write_family(out, &theme->script_font);
    if (piece->face == BTF_ITALIC)
        g_string_append(out, " font-style=\"italic\"");
}

static void write_pieces(GString *out, const BtfTheme *theme, BtfLine line)
{
    g_autoptr(GArray) pieces = btf_markup_pieces(line.text, line.markup);
    g_autoptr(GArray) spans = btf_text_spans(theme, line);
    BtfPoint pen = {0, 0};
    for (int i = 0, written = 0; i < BTF_LEN(pieces) && written < BTF_LEN(spans); i++) {
        const BtfPiece *piece = &g_array_index(pieces, BtfPiece, i);
        if (!*piece->text)
            continue;
        const BtfTextSpan *span = &g_array_index(spans, BtfTextSpan, written++);
        g_autoptr(GString) style = g_string_new(NULL);
        write_style(style, theme, piece, btf_point_minus(span->start, pen), span->size);
        g_autofree char *escaped = btf_xml_text(span->text);
        if (style->len > 0)
            btf_printf(out, "<tspan%s>%s</tspan>", style->str, escaped);
        else
            g_string_append(out, escaped);
        pen = (BtfPoint){span->start.x + span->advance, span->start.y};
    }
}

/* By how much a line is wider than a reader will find it: the overhang of a last slanted letter. */
static double overhang_of(const BtfTheme *theme, BtfLine line)
{
    g_autoptr(GArray) spans = btf_text_spans(theme, line);
    if (spans->len == 0)
        return 0;
    const BtfTextSpan *last = &g_array_index(spans, BtfTextSpan, spans->len - 1);
    return btf_text_measure(theme, line, NULL).width - last->start.x - last->advance;
}

void btf_append_svg_text(GString *out, const BtfTheme *theme, BtfText text, BtfPaint paint)
{
    static const char *const anchors[] = {"start", "middle", "end"};
    BtfPoint at = text.at;
    double x = at.x - text.align * overhang_of(theme, text.line);
    btf_printf(out, "<text x=\"%s\" y=\"%s\" font-size=\"%s\" text-anchor=\"%s\"",
               btf_number(x).text, btf_number(at.y).text, btf_number(text.line.size).text,
               anchors[lround(2 * text.align)]);
    if (paint != BTF_TEXT) {
        g_string_append(out, " fill=\"#");
        btf_append_colour(out, btf_theme_colour(theme, paint, 0));
        g_string_append_c(out, '"');
    }
    if (text.upwards)
        btf_printf(out, " transform=\"rotate(-90 %s %s)\"", btf_number(at.x).text,
                   btf_number(at.y).text);
    if (strchr(text.line.text, ' '))
        g_string_append(out, " xml:space=\"preserve\"");
    g_string_append_c(out, '>');
    write_pieces(out, theme, text.line);
    g_string_append(out, "</text>\n");
}

static void write_text(const Writer *writer, BtfText text, BtfPaint paint)
{
    text.at = btf_scene_place(writer->scene, writer->panel, text.at);
    text.line.size *= writer->scene->scale;
    btf_append_svg_text(writer->out, &writer->scene->theme, text, paint);
}

static void write_labels(const Writer *writer, const BtfNode *node)
{
    for (int i = 0; i < node->labels; i++) {
        if (btf_cell_is_blank(writer->panel, node, i))
            continue;
        BtfPaint paint = btf_cell_style(writer->panel, node, i)->text;
        if (paint != BTF_NO_PAINT && !BTF_LABEL(writer->panel, node->first_label + i)->dot)
            write_text(writer, btf_label_text(writer->panel, node, i, &writer->scene->theme),
                       paint);
    }
}

void btf_open_svg_text_group(GString *out, const BtfTheme *theme)
{
    /* The style and weight are stated so that a page's own do not leak in. */
    g_string_append(out, "<g font-style=\"normal\" font-weight=\"normal\" "
                         "text-rendering=\"geometricPrecision\" fill=\"#");
    btf_append_colour(out, theme->colour[BTF_TEXT]);
    g_string_append_c(out, '"');
    write_family(out, &theme->font);
    g_string_append(out, ">\n");
}

void btf_append_svg_texts(GString *out, const BtfScene *scene, const BtfPage *page)
{
    btf_open_svg_text_group(out, &scene->theme);
    for (int i = 0; i < BTF_LEN(page->panels); i++) {
        const BtfPanel *panel = page->panels->pdata[i];
        const Writer writer = {out, scene, panel};
        for (int j = 0; j < BTF_LEN(panel->nodes) && !panel->silhouette; j++)
            write_labels(&writer, BTF_NODE(panel, j));
        for (int j = 0; j < BTF_LEN(panel->texts); j++)
            write_text(&writer, *BTF_TEXT_AT(panel, j), BTF_TEXT);
    }
    g_string_append(out, "</g>\n");
}

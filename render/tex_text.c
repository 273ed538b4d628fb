#include "render/tex_text.h"

#include "base/format.h"
#include "render/markup.h"

#include <cairo.h>

/* These work in the OT1 and T1 encodings alike. The braces keep ligatures from forming. The
   quotation mark and the ellipsis are made as narrow as the glyphs that were measured. */
static const char *const ESCAPES[][2] = {
    {"\\", "\\textbackslash{}"},
    {"{", "\\{"},
    {"}", "\\}"},
    {"$", "\\$"},
    {"&", "\\&"},
    {"#", "\\#"},
    {"%", "\\%"},
    {"_", "\\_"},
    {"^", "\\textasciicircum{}"},
    {"~", "\\textasciitilde{}"},
    {"<", "\\textless{}"},
    {">", "\\textgreater{}"},
    {"|", "\\textbar{}"},
    {"\"", "\\makebox[.37em]{\\texttt{\\char34}}"},
    {"'", "\\textquotesingle{}"},
    {"`", "\\textasciigrave{}"},
    {"−", "$-$"},
    {"–", "\\textendash{}"},
    {"—", "\\textemdash{}"},
    {"…", ".\\kern-.08em.\\kern-.08em."},
    {"→", "$\\to$"},
    {"ß", "\\ss{}"},
    {"ø", "\\o{}"},
    {"Ø", "\\O{}"},
    {"æ", "\\ae{}"},
    {"Æ", "\\AE{}"},
};

static bool append_accented(GString *out, gunichar c)
{
    static const gunichar accents[] = {0x300, 0x301, 0x302, 0x303, 0x308, 0x30a, 0x30c, 0x327};
    static const char commands[] = "`'^~\"rvc";
    gunichar letter, accent;
    if (!g_unichar_decompose(c, &letter, &accent) || letter > 'z')
        return false;
    for (int i = 0; i < BTF_COUNT(accents); i++) {
        if (accents[i] == accent) {
            g_string_append_printf(out, "\\%c{%s%c}", commands[i], letter == 'i' ? "\\" : "",
                                   (char)letter);
            return true;
        }
    }
    return false;
}

/* False if pdflatex cannot set all of it. */
static bool append_escaped(GString *out, const char *text)
{
    g_autofree char *composed = g_utf8_normalize(text, -1, G_NORMALIZE_NFC);
    for (const char *at = composed; *at; at = g_utf8_next_char(at)) {
        int i = 0;
        while (i < BTF_COUNT(ESCAPES) && !g_str_has_prefix(at, ESCAPES[i][0]))
            i++;
        if (i < BTF_COUNT(ESCAPES))
            g_string_append(out, ESCAPES[i][1]);
        else if (g_ascii_isprint(*at))
            g_string_append_c(out, *at);
        else if (!append_accented(out, g_utf8_get_char(at)))
            return false;
        if (strchr("-, ", *at) && at[1] == *at)
            g_string_append(out, "{}");
    }
    return true;
}

static void append_point(GString *out, const char *before, const cairo_path_data_t *data,
                         double unit)
{
    btf_printf(out, "%s(%s,%s)", before, btf_number(unit * data->point.x).text,
               btf_number(-unit * data->point.y).text);
}

static void append_path(GString *out, const cairo_path_t *path, double unit)
{
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        const cairo_path_data_t *points = &path->data[i + 1];
        switch (path->data[i].header.type) {
        case CAIRO_PATH_MOVE_TO:
            append_point(out, "\n      ", &points[0], unit);
            break;
        case CAIRO_PATH_LINE_TO:
            append_point(out, " -- ", &points[0], unit);
            break;
        case CAIRO_PATH_CURVE_TO:
            append_point(out, " .. controls ", &points[0], unit);
            append_point(out, " and ", &points[1], unit);
            append_point(out, " .. ", &points[2], unit);
            break;
        case CAIRO_PATH_CLOSE_PATH:
            g_string_append(out, " -- cycle");
            break;
        }
    }
}

static void append_outlines(GString *out, const BtfTheme *theme, const char *text)
{
    const double zoom = 64; /* Cairo keeps paths to 1/256 of a unit */
    const char *tenth_of_size = "0.1*\\csname f@size\\endcsname pt";
    BtfLine line = {text, false, 10};
    cairo_surface_t *surface = cairo_recording_surface_create(CAIRO_CONTENT_ALPHA, NULL);
    cairo_t *cairo = cairo_create(surface);
    btf_text_draw(cairo, theme, (BtfLine){line.text, false, zoom * line.size}, (BtfPoint){0, 0},
                  true);
    cairo_path_t *path = cairo_copy_path(cairo);
    btf_printf(
        out,
        "%% %s\n    \\tikz[x=%s, y=%s,\n      baseline=0pt]{\\useasboundingbox (0,0) (%s,0); "
        "\\fill[btf-text]",
        text, tenth_of_size, tenth_of_size,
        btf_number(btf_text_measure(theme, line, NULL).width).text);
    append_path(out, path, 1 / zoom);
    g_string_append(out, ";}");
    cairo_path_destroy(path);
    cairo_destroy(cairo);
    cairo_surface_destroy(surface);
}

/* TeX stacks a subscript and a superscript, but one more needs an empty nucleus to hang on. */
static bool needs_nucleus(const BtfPiece *first, const BtfPiece *piece)
{
    for (const BtfPiece *earlier = piece; earlier > first;) {
        earlier--;
        if (earlier->script == 0)
            return g_str_equal(earlier->text, "′");
        if (earlier->script == piece->script)
            return true;
    }
    return false;
}

/* TeX's mathematics has serifs whatever the text has, so in other themes the letters and digits on
   the baseline come from the font of the text, as they do in a PDF. */
static void append_atom(GString *out, const BtfTheme *theme, const BtfPiece *piece)
{
    bool from_text = *btf_tex_family(theme) && piece->script == 0 && g_ascii_isalnum(*piece->text);
    if (from_text)
        btf_printf(out, "\\%s{%s}", piece->face == BTF_ITALIC ? "textsl" : "mbox", piece->text);
    else
        g_string_append(out, piece->tex);
}

static void append_mathematics(GString *out, const BtfTheme *theme, const GArray *pieces, int i)
{
    const BtfPiece *first = &g_array_index(pieces, BtfPiece, 0), *piece = first + i;
    const BtfPiece *before = i > 0 ? piece - 1 : NULL;
    const BtfPiece *after = i + 1 < BTF_LEN(pieces) ? piece + 1 : NULL;
    if (!before || !before->tex)
        g_string_append_c(out, '$');
    if (piece->script && (!before || before->script != piece->script))
        btf_printf(out, "%s%s{", needs_nucleus(first, piece) ? "{}" : "",
                   piece->script > 0 ? "^" : "_");
    if (*piece->tex == '\'' && before && before->script && before->script != piece->script)
        g_string_append(out, "{}");
    append_atom(out, theme, piece);
    if (piece->script && (!after || after->script != piece->script))
        g_string_append_c(out, '}');
    else if (*piece->tex == '\\' && after && after->tex && g_ascii_isalpha(*after->tex))
        g_string_append_c(out, ' ');
    if (!after || !after->tex)
        g_string_append_c(out, '$');
}

const char *btf_tex_family(const BtfTheme *theme)
{
    if (strstr(theme->font.name, "Mono"))
        return "\\ttfamily";
    return strstr(theme->font.name, "Sans") ? "\\sffamily" : "";
}

void btf_append_tex_line(GString *out, const BtfTheme *theme, BtfLine line)
{
    g_autoptr(GArray) pieces = btf_markup_pieces(line.text, line.markup);
    for (int i = 0; i < BTF_LEN(pieces); i++) {
        const BtfPiece *piece = &g_array_index(pieces, BtfPiece, i);
        gsize start = out->len;
        if (piece->tex) {
            append_mathematics(out, theme, pieces, i);
        } else if (!append_escaped(out, piece->text)) {
            g_string_truncate(out, start);
            append_outlines(out, theme, piece->text);
        }
    }
}

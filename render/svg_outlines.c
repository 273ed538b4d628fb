#include "render/svg_outlines.h"

#include "base/format.h"

enum { TRACING_ZOOM = 16, DECIMALS = 2, DIGEST_DIGITS = 10 };

struct BtfGlyphs {
    cairo_t *cairo;
    GHashTable *ids;
    GString *definitions;
};

cairo_t *btf_tracing_context(void)
{
    cairo_surface_t *surface = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, NULL);
    cairo_t *cairo = cairo_create(surface);
    cairo_surface_destroy(surface);
    cairo_scale(cairo, TRACING_ZOOM, TRACING_ZOOM);
    return cairo;
}

GArray *btf_path_contours(const cairo_path_t *path)
{
    GArray *contours = g_array_new(FALSE, FALSE, sizeof(BtfContour));
    for (int at = 0; at < path->num_data;) {
        int first = at;
        do
            at += path->data[at].header.length;
        while (at < path->num_data && path->data[at].header.type != CAIRO_PATH_MOVE_TO);
        BtfContour contour = {path->data + first, path->data + at};
        if (at > first + path->data[first].header.length)
            g_array_append_val(contours, contour);
    }
    return contours;
}

void btf_append_contour(GString *out, BtfContour contour, BtfPoint origin)
{
    static const char letters[] = {[CAIRO_PATH_MOVE_TO] = 'M',
                                   [CAIRO_PATH_LINE_TO] = 'L',
                                   [CAIRO_PATH_CURVE_TO] = 'C',
                                   [CAIRO_PATH_CLOSE_PATH] = 'Z'};
    for (const cairo_path_data_t *at = contour.first; at < contour.end; at += at->header.length) {
        g_string_append_c(out, letters[at->header.type]);
        for (int i = 1; i < at->header.length; i++)
            btf_printf(out, "%s%s %s", i > 1 ? " " : "",
                       btf_rounded(at[i].point.x - origin.x, DECIMALS).text,
                       btf_rounded(at[i].point.y - origin.y, DECIMALS).text);
    }
}

BtfGlyphs *btf_glyphs_new(void)
{
    BtfGlyphs *glyphs = g_new(BtfGlyphs, 1);
    glyphs->cairo = btf_tracing_context();
    glyphs->ids = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    glyphs->definitions = g_string_new(NULL);
    return glyphs;
}

void btf_glyphs_free(BtfGlyphs *glyphs)
{
    cairo_destroy(glyphs->cairo);
    g_hash_table_unref(glyphs->ids);
    g_string_free(glyphs->definitions, TRUE);
    g_free(glyphs);
}

const char *btf_glyphs_definitions(const BtfGlyphs *glyphs)
{
    return glyphs->definitions->str;
}

/* A run of contours that lie above each other, as a letter, its holes and its accent do. */
typedef struct {
    int first, end;
    double left, right;
} Glyph;

static Glyph glyph_of_contour(const GArray *contours, int index)
{
    BtfContour contour = g_array_index(contours, BtfContour, index);
    Glyph glyph = {.first = index, .end = index + 1, .left = INFINITY, .right = -INFINITY};
    for (const cairo_path_data_t *at = contour.first; at < contour.end; at += at->header.length) {
        for (int i = 1; i < at->header.length; i++) {
            glyph.left = MIN(glyph.left, at[i].point.x);
            glyph.right = MAX(glyph.right, at[i].point.x);
        }
    }
    return glyph;
}

static GArray *group_contours(const GArray *contours)
{
    GArray *groups = g_array_new(FALSE, FALSE, sizeof(Glyph));
    for (int i = 0; i < BTF_LEN(contours); i++) {
        Glyph glyph = glyph_of_contour(contours, i);
        while (groups->len > 0) {
            Glyph before = g_array_index(groups, Glyph, groups->len - 1);
            if (before.right < glyph.left)
                break;
            glyph.first = before.first;
            glyph.left = MIN(glyph.left, before.left);
            glyph.right = MAX(glyph.right, before.right);
            g_array_set_size(groups, groups->len - 1);
        }
        g_array_append_val(groups, glyph);
    }
    return groups;
}

static void use_glyph(BtfGlyphs *glyphs, GString *out, const GArray *contours, Glyph glyph)
{
    const cairo_path_data_t *move = g_array_index(contours, BtfContour, glyph.first).first;
    BtfPoint start = {move[1].point.x, move[1].point.y};
    g_autoptr(GString) data = g_string_new(NULL);
    for (int i = glyph.first; i < glyph.end; i++)
        btf_append_contour(data, g_array_index(contours, BtfContour, i), start);
    char *id = g_compute_checksum_for_string(G_CHECKSUM_SHA1, data->str, -1);
    id[DIGEST_DIGITS] = '\0';
    btf_printf(out, "<use xlink:href=\"#g%s\" x=\"%s\" y=\"%s\"/>", id, btf_number(start.x).text,
               btf_number(start.y).text);
    if (!g_hash_table_contains(glyphs->ids, id))
        btf_printf(glyphs->definitions, "<path id=\"g%s\" d=\"%s\"/>\n", id, data->str);
    g_hash_table_add(glyphs->ids, id);
}

bool btf_glyphs_set(BtfGlyphs *glyphs, GString *out, const BtfTheme *theme, BtfText text)
{
    cairo_t *cairo = glyphs->cairo;
    double width = btf_text_measure(theme, text.line, NULL).width;
    cairo_new_path(cairo);
    cairo_save(cairo);
    cairo_translate(cairo, text.at.x, text.at.y);
    if (text.upwards)
        cairo_rotate(cairo, -G_PI / 2);
    btf_text_draw(cairo, theme, text.line, (BtfPoint){-text.align * width, 0}, true);
    cairo_restore(cairo);

    cairo_path_t *path = cairo_copy_path(cairo);
    g_autoptr(GArray) contours = btf_path_contours(path);
    g_autoptr(GArray) groups = group_contours(contours);
    for (int i = 0; i < BTF_LEN(groups); i++)
        use_glyph(glyphs, out, contours, g_array_index(groups, Glyph, i));
    cairo_path_destroy(path);
    return groups->len > 0;
}

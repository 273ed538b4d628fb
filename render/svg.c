/* Cairo writes glyphs as outlines, so the file needs no font. */
#include "base/format.h"
#include "render/markup.h"
#include "render/paint.h"
#include "render/writers.h"

#include <cairo-svg.h>

enum { MOST_DESCRIBED_BYTES = 20000 };

static void describe(GString *out, const char *text, bool markup)
{
    g_autofree char *plain = btf_markup_plain(text, markup);
    if (out->len < MOST_DESCRIBED_BYTES)
        btf_append(out, "%s%s", out->len && out->str[out->len - 1] != '\n' ? " " : "", plain);
}

char *btf_page_description(const BtfPage *page)
{
    GString *out = g_string_new(NULL);
    for (int i = 0; i < BTF_LEN(page->panels) && out->len < MOST_DESCRIBED_BYTES; i++) {
        const BtfPanel *panel = page->panels->pdata[i];
        g_string_append(out, i ? "\n" : "");
        for (int j = 0; j < BTF_LEN(panel->texts); j++)
            describe(out, BTF_TEXT_AT(panel, j)->line.text, BTF_TEXT_AT(panel, j)->line.markup);
        for (int j = 0; j < BTF_LEN(panel->labels) && !panel->silhouette; j++)
            describe(out, BTF_LABEL(panel, j)->text, false);
    }
    return g_string_free(out, FALSE);
}

bool btf_write_svg(GString *out, const BtfScene *scene, const BtfPrint *print, GError **error)
{
    const BtfPage *page = BTF_PAGE(scene, print->first_page);
    cairo_surface_t *surface = cairo_svg_surface_create_for_stream(
        btf_paint_write, out, scene->scale * page->width, scene->scale * page->height);
    cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PT);
    gsize start = out->len;
    if (!btf_paint_finish(surface, btf_paint_page(surface, scene, page, 1, error), error))
        return false;

    /* This id counts the surfaces of the process, and nothing refers to it. */
    const char *id = strstr(out->str + start, " id=\"surface");
    if (id)
        g_string_erase(out, id - out->str, strchr(id, '>') - id);
    g_autofree char *description = btf_page_description(page);
    g_autoptr(GString) element = g_string_new(NULL);
    btf_append(element, "\n<desc>%x</desc>", description);
    g_string_insert(out, strchr(strstr(out->str + start, "<svg"), '>') + 1 - out->str,
                    element->str);
    return true;
}

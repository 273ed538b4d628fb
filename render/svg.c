/* Cairo draws the picture, with glyphs as outlines so that the file needs no font. This adds what
   lets it share a page and be read aloud. */
#include "base/format.h"
#include "render/describe.h"
#include "render/paint.h"
#include "render/svg_ids.h"
#include "render/svg_text.h"
#include "render/writers.h"

#include <cairo-svg.h>

static bool draw(GString *drawing, const BtfScene *scene, const BtfPage *page, bool outlines,
                 GError **error)
{
    cairo_surface_t *surface = cairo_svg_surface_create_for_stream(
        btf_paint_write, drawing, scene->scale * page->width, scene->scale * page->height);
    cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PT);
    bool done = outlines ? btf_paint_page(surface, scene, page, 1, error)
                         : btf_paint_page_without_text(surface, scene, page, error);
    return btf_paint_finish(surface, done, error);
}

bool btf_write_svg(GString *out, const BtfScene *scene, const BtfPrint *print, GError **error)
{
    const BtfPage *page = BTF_PAGE(scene, print->first_page);
    g_autoptr(GString) drawing = g_string_new(NULL);
    if (!draw(drawing, scene, page, !print->svg_text, error))
        return false;
    const char *root = strstr(drawing->str, "<svg");
    const char *root_end = root ? strchr(root, '>') : NULL;
    char *closing = g_strrstr(drawing->str, "</svg>");
    if (!root_end || !closing)
        return btf_fail(error, BTF_ERROR_SYSTEM, "Cairo wrote no <svg> element");
    *closing = '\0';

    g_autofree char *title = btf_page_title(page, print->summary);
    g_autofree char *description = btf_page_description(page);
    g_string_append_len(out, drawing->str, root_end - drawing->str);
    g_string_append(out, " role=\"img\">\n<title>");
    btf_append_xml(out, title);
    g_string_append(out, "</title>\n<desc>");
    btf_append_xml(out, description);
    g_string_append(out, "</desc>");
    btf_append_with_own_ids(out, root_end + 1);
    if (print->svg_text)
        btf_append_svg_texts(out, scene, page);
    g_string_append(out, "</svg>\n");
    return true;
}

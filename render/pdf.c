#include "render/paint.h"
#include "render/writers.h"

#include <cairo-pdf.h>

bool btf_write_pdf(GString *out, const BtfScene *scene, const BtfPrint *print, GError **error)
{
    cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(btf_paint_write, out, 1, 1);
    /* pdfTeX warns of an included file that is newer than 1.5. Left alone, the date is today's. */
    cairo_pdf_surface_restrict_to_version(surface, CAIRO_PDF_VERSION_1_5);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "btfig");
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, "2000-01-01T00:00:00Z");
    bool done = true;
    for (int i = 0; done && i < print->pages; i++) {
        const BtfPage *page = BTF_PAGE(scene, print->first_page + i);
        cairo_pdf_surface_set_size(surface, scene->scale * page->width,
                                   scene->scale * page->height);
        done = btf_paint_page(surface, scene, page, 1, error);
        cairo_surface_show_page(surface);
    }
    return btf_paint_finish(surface, done, error);
}

#include "render/paint.h"
#include "render/writers.h"

#include <cairo-pdf.h>

/* Whether a reader can tell the text from its glyphs alone, which shaping and accents prevent. */
static bool has_a_glyph_per_character(const char *text)
{
    for (const char *at = text; at && *at; at = g_utf8_next_char(at)) {
        switch (g_unichar_get_script(g_utf8_get_char(at))) {
        case G_UNICODE_SCRIPT_COMMON:
        case G_UNICODE_SCRIPT_LATIN:
        case G_UNICODE_SCRIPT_GREEK:
        case G_UNICODE_SCRIPT_CYRILLIC:
        case G_UNICODE_SCRIPT_HAN:
        case G_UNICODE_SCRIPT_HIRAGANA:
        case G_UNICODE_SCRIPT_KATAKANA:
            break;
        default:
            return false;
        }
    }
    return true;
}

static bool needs_actual_text(const BtfPanel *panel)
{
    for (int i = 0; i < BTF_LEN(panel->labels); i++)
        if (!has_a_glyph_per_character(BTF_LABEL(panel, i)->text))
            return true;
    for (int i = 0; i < BTF_LEN(panel->texts); i++)
        if (!has_a_glyph_per_character(BTF_TEXT_AT(panel, i)->line.text))
            return true;
    return false;
}

/* From 1.5 on, Cairo 1.18 compresses page objects, out of the reach of drop_page_groups; but only
   1.5 has ActualText, which keeps shaped text searchable. pdfTeX warns of anything newer. */
static cairo_pdf_version_t version_for(const BtfScene *scene, const BtfPrint *print)
{
    for (int i = 0; i < print->pages; i++) {
        const BtfPage *page = BTF_PAGE(scene, print->first_page + i);
        for (int j = 0; j < BTF_LEN(page->panels); j++)
            if (needs_actual_text(page->panels->pdata[j]))
                return CAIRO_PDF_VERSION_1_5;
    }
    return CAIRO_PDF_VERSION_1_4;
}

/* The first `word` among the bytes from `at` to `end`, or NULL. */
static char *find(char *at, const char *end, const char *word)
{
    size_t length = strlen(word);
    for (; (at = memchr(at, *word, (size_t)(end - at))); at++)
        if ((size_t)(end - at) >= length && memcmp(at, word, length) == 0)
            return at;
    return NULL;
}

/* Cairo makes every page a transparency group, and pdfTeX warns when two such meet on a page of its
   own. Spaces take the entry's place, so that the file's offsets hold. */
static void drop_page_groups(char *pdf, const char *end)
{
    /* Only colour glyphs are ever translucent, and they come with a mask. */
    if (find(pdf, end, "/SMask"))
        return;
    for (char *page = pdf; (page = find(page, end, "/Type /Page")); page++) {
        const char *page_end = find(page, end, "endobj");
        char *group = page_end ? find(page, page_end, "/Group <<") : NULL;
        const char *close = group ? find(group, page_end, ">>") : NULL;
        if (close)
            memset(group, ' ', (size_t)(close - group) + strlen(">>"));
    }
}

bool btf_write_pdf(GString *out, const BtfScene *scene, const BtfPrint *print, GError **error)
{
    gsize start = out->len;
    /* All pages have one size. Cairo 1.16 would cut one that is set later to whole points. */
    const BtfPage *first = BTF_PAGE(scene, print->first_page);
    cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(
        btf_paint_write, out, scene->scale * first->width, scene->scale * first->height);
    cairo_pdf_surface_restrict_to_version(surface, version_for(scene, print));
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "btfig");
    /* Left alone, the date is today's. */
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, "2000-01-01T00:00:00Z");
    bool done = true;
    for (int i = 0; done && i < print->pages; i++) {
        done = btf_paint_page(surface, scene, first + i, 1, error);
        cairo_surface_show_page(surface);
    }
    if (!btf_paint_finish(surface, done, error))
        return false;
    drop_page_groups(out->str + start, out->str + out->len);
    return true;
}

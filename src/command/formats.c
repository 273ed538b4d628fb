#include "command/formats.h"

#include "base/format.h"
#include "base/template.h"
#include "compose/text_art.h"
#include "figures/page_style.h"
#include "render/describe.h"

/* A figure that has no inspector is a page with its SVG. */
static bool write_html(GString *out, const BtfScene *scene, const BtfPrint *print, GError **error)
{
    g_autoptr(GString) svg = g_string_new(NULL), style = g_string_new(NULL),
                       title = g_string_new(NULL);
    if (!btf_write_svg(svg, scene, print, error))
        return false;
    const BtfPage *page = BTF_PAGE(scene, print->first_page);
    g_autofree char *caption = btf_page_caption(page);
    g_autofree char *fallback = btf_page_title(page, print->summary);
    btf_append_xml(title, caption ? caption : fallback);
    btf_append_css_colours(style, &scene->theme);
    btf_template_fill(out, "html/figure.html",
                      (const char *const[]){"title", title->str, "theme", style->str, "svg",
                                            strstr(svg->str, "<svg"), NULL});
    return true;
}

static const BtfFormat FORMATS[] = {
    {"svg", btf_write_svg, .background = true},
    {"pdf", btf_write_pdf, .background = true, .paged = true, .streams = true},
    {"png", btf_write_png, .background = true, .pixels = true},
    {"tex", btf_write_tex, .background = true},
    {"dot", btf_write_dot, .background = true, .lists_nodes = true},
    {"txt", btf_write_txt, .streams = true, .lists_nodes = true, .characters = true},
    {"html", write_html, .background = true, .web_page = true},
    {"json", btf_write_json, .streams = true},
};

static const BtfFormat *find(const char *what, const char *name, GError **error)
{
    static const char *const aliases[][2] = {
        {"tikz", "tex"}, {"gv", "dot"}, {"htm", "html"}, {"text", "txt"}};
    const char *names[BTF_COUNT(FORMATS) + 1] = {NULL};
    for (int i = 0; i < BTF_COUNT(FORMATS); i++)
        names[i] = FORMATS[i].name;
    for (int i = 0; i < BTF_COUNT(aliases); i++)
        name = g_ascii_strcasecmp(name, aliases[i][0]) == 0 ? aliases[i][1] : name;
    int found = btf_find_word(name, names);
    if (found != BTF_NONE)
        return &FORMATS[found];
    btf_set_unknown(error, what, name, names);
    return NULL;
}

const BtfFormat *btf_format_find(const char *name, GError **error)
{
    return find("format", name, error);
}

const BtfFormat *btf_format_of_path(const char *path, GError **error)
{
    const char *extension = btf_path_extension(path);
    if (extension)
        return find("extension", extension, error);
    g_set_error(error, BTF_ERROR, BTF_ERROR_INPUT,
                "'%s' has no extension to tell the format by; add one, as .svg, or use -f", path);
    return NULL;
}

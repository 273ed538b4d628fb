/* A tikzpicture with named styles and nodes. docs/latex.md lists the names. */
#include "base/format.h"
#include "base/template.h"
#include "render/shaft.h"
#include "render/tex_panel.h"
#include "render/tex_text.h"
#include "render/writers.h"

static void add_field(GStrvBuilder *fields, const char *name, const char *value)
{
    g_strv_builder_add(fields, name);
    g_strv_builder_add(fields, value);
}

static void add_length(GStrvBuilder *fields, const char *name, double length)
{
    g_autoptr(GString) value = g_string_new(NULL);
    btf_printf(value, "%sbp", btf_number(length).text);
    add_field(fields, name, value->str);
}

/* Latin Modern's names end in the size that they were designed for, as "LM Roman 12" does. */
static const char *design_size(const char *font)
{
    const char *last_word = strrchr(font, ' ');
    int64_t size;
    if (g_str_has_prefix(font, "LM ") && btf_parse_int(last_word + 1, 5, 17, &size))
        return size == 17 ? "17.28" : last_word + 1;
    return "10";
}

static void add_font_fields(GStrvBuilder *fields, const BtfScene *scene)
{
    const char *font = scene->theme.font.name;
    const char *const choice[] = {"family", btf_tex_family(&scene->theme), "design-size",
                                  design_size(font), NULL};
    g_autoptr(GString) macros = g_string_new(NULL), size = g_string_new(NULL);
    btf_template_fill(macros, "tex/font.tex", choice);
    btf_printf(size, "%s", btf_number(scene->scale * scene->theme.font_size).text);
    add_field(fields, "font", macros->str);
    add_field(fields, "font-size", size->str);
}

/* The values of the fields in templates/tex/. */
static GStrv fields_of(const BtfScene *scene, const BtfPage *page, const char *body)
{
    const BtfTheme *theme = &scene->theme;
    BtfPen dotted = btf_edge_style(theme, BTF_DOTTED, BTF_UNMARKED).pen;
    BtfPen red = btf_edge_style(theme, BTF_RED, BTF_UNMARKED).pen;
    const struct {
        const char *name;
        double length;
    } lengths[] = {
        {"width", page->width},
        {"height", page->height},
        {"digit-height", 2 * BTF_BASELINE_DROP * theme->font_size},
        {"dot", btf_dot_size(theme) / 2},
        {"line", theme->line_width},
        {"branching", theme->branching_width},
        {"red", red.width},
        {"dotted", dotted.width},
        {"dotted-off", dotted.dash[1]},
        {"halo", btf_edge_style(theme, BTF_RED, BTF_MARKED).halo.width},
        {"arrow", theme->arrow_size},
        {"arrow-side", BTF_HEAD_WIDTH * theme->arrow_size / 2},
        {"arrow-joint", (1 - BTF_HEAD_JOINT) * theme->arrow_size},
        {"arrow-notch", BTF_HEAD_NOTCH * theme->arrow_size},
    };
    g_autoptr(GStrvBuilder) fields = g_strv_builder_new();
    for (int i = 0; i < BTF_COUNT(lengths); i++)
        add_length(fields, lengths[i].name, scene->scale * lengths[i].length);
    g_autoptr(GString) colours = g_string_new(NULL), dash = g_string_new(NULL);
    for (BtfPaint paint = BTF_BACKGROUND; paint < BTF_PAINT_COUNT; paint++) {
        btf_printf(colours, "\\definecolor{btf-%s}{HTML}{", btf_paint_name(paint));
        btf_append_colour(colours, theme->colour[paint]);
        g_string_append(colours, "}%\n");
    }
    if (red.dash[0] > 0)
        btf_printf(dash, ", dash pattern=on %sbp off %sbp",
                   btf_number(scene->scale * red.dash[0]).text,
                   btf_number(scene->scale * red.dash[1]).text);
    add_field(fields, "colours", colours->str);
    add_field(fields, "red-dash", dash->str);
    add_field(fields, "body", body);
    add_field(fields, "shorthands", btf_template("tex/shorthands.tex"));
    add_field(fields, "background", theme->transparent ? "" : btf_template("tex/background.tex"));
    add_font_fields(fields, scene);
    return g_strv_builder_end(fields);
}

bool btf_write_tex(GString *out, const BtfScene *scene, const BtfPrint *print, GError **error)
{
    (void)error;
    const BtfPage *page = BTF_PAGE(scene, print->first_page);
    g_autoptr(GString) body = g_string_new(NULL);
    for (int i = 0; i < BTF_LEN(page->panels); i++)
        btf_append_tex_panel(body, scene, page->panels->pdata[i]);
    g_auto(GStrv) fields = fields_of(scene, page, body->str);
    if (print->standalone)
        btf_template_fill(out, "tex/preamble.tex", (const char *const *)fields);
    btf_template_fill(out, "tex/picture.tex", (const char *const *)fields);
    if (print->standalone)
        g_string_append(out, "\\end{document}\n");
    return true;
}

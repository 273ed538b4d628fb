#include "figures/inspector.h"

#include "base/format.h"
#include "base/json.h"
#include "base/template.h"
#include "figures/selection.h"
#include "panels/dag.h"
#include "panels/historic.h"
#include "render/markup.h"
#include "render/writers.h"

/* The panels that the page works from: G, and H with its external vertices. */
static void draw_panels(BtfDrawing *drawing, const BtfParameters *parameters)
{
    (void)parameters;
    BtfCanvas *canvas = drawing->canvas;
    BtfComposer *composer = drawing->composer;
    const BtfDag *dag = btf_drawing_dag(drawing);
    const BtfVertexLabels own = {0};
    g_autoptr(BtfDagLayout) layout =
        btf_dag_layout_new(canvas, (BtfSkeletonUse){.name = "G"}, dag, &own);
    BtfPanel *g = btf_dag_panel(canvas, "G", layout, &own, false);
    BtfPanel *h =
        btf_historic_panel(canvas, "H", dag->black, (BtfSkeletonForm){.externals = true}, NULL);
    btf_compose_page(composer, btf_block_row(composer, btf_block_panel(composer, g, NULL),
                                             btf_block_panel(composer, h, NULL)));
}

void btf_append_css_colours(GString *out, const BtfTheme *theme)
{
    for (BtfPaint paint = BTF_BACKGROUND; paint < BTF_PAINT_COUNT; paint++) {
        btf_printf(out, "--%s: #", btf_paint_name(paint));
        btf_append_colour(out, theme->colour[paint]);
        g_string_append(out, "; ");
    }
}

static char *style_of(const BtfTheme *theme)
{
    GString *style = g_string_new(NULL);
    btf_append_css_colours(style, theme);
    btf_printf(style, "--line: %s; --rim: %s; --red-width: %s; --red-dash: %s %s; --size: %spx;",
               btf_number(theme->line_width).text, btf_number(theme->branching_width).text,
               btf_number(theme->red_width).text, btf_number(theme->red_dash).text,
               btf_number(0.6 * theme->red_dash).text, btf_number(theme->font_size).text);
    return g_string_free(style, FALSE);
}

static void write_ints(BtfJson *json, const char *name, const int *values, int count, int added)
{
    btf_json_open_array(json, name);
    for (int i = 0; i < count; i++)
        btf_json_int(json, NULL, values[i] + added);
    btf_json_close_array(json);
}

/* Vertices are numbered in preorder, in the path from 1 as all sequences are written. */
static void write_graph(BtfJson *json, const BtfDag *dag, const char *const *names)
{
    g_autofree BtfSpan *span = btf_historic_spans(dag->black);
    btf_json_new_line(json, 0);
    btf_json_open_array(json, "vertices");
    for (int v = 0; v < dag->black->n; v++) {
        const BtfVertex *vertex = &dag->black->vertex[v];
        BtfLabelRoom room;
        if (v > 0)
            btf_json_new_line(json, 0);
        btf_json_open_object(json, NULL);
        btf_json_int(json, "parent", vertex->parent);
        write_ints(json, "children", vertex->child, 2, 0);
        btf_json_int(json, "held", vertex->held);
        if (span[v].pivot != BTF_NONE)
            btf_json_string(json, "key", btf_rank_label(names, span[v].pivot, &room));
        btf_json_close_object(json);
    }
    btf_json_close_array(json);
    btf_json_new_line(json, 0);
    write_ints(json, "path", dag->path, dag->n1, 1);
}

/* The labelling that the page opens on. */
static void write_start(BtfJson *json, const BtfDag *dag, const BtfHistoric *own,
                        const BtfParameters *parameters, bool all, BtfNotes *notes)
{
    const char *index = parameters->selection.index;
    g_autoptr(BtfHistoric) first = btf_labelling_first_historic(dag);
    g_autofree int *sequence = btf_historic_preorder(all && !index ? first : own);
    BtfFamily family = btf_family_of_labellings(dag, parameters->budget);
    BTF_MPZ(count);
    bool is_counted = all && btf_count_if_quick(count, &family, parameters, notes);
    g_autofree char *total = btf_mpz_text(count);
    btf_json_bool(json, "all", all);
    btf_json_string(json, "count", is_counted ? total : "");
    btf_json_string(json, "index", index ? index : "1");
    write_ints(json, "sequence", sequence, dag->black->n, 1);
}

static char *data_of(const BtfObjects *objects, const BtfParameters *parameters,
                     const BtfScene *scene, bool all, BtfNotes *notes)
{
    g_autoptr(BtfDag) dag = btf_dag_new(objects->tree, objects->pi1);
    GString *data = g_string_new(NULL);
    BtfJson json = btf_json_start(data);
    btf_json_open_object(&json, NULL);
    btf_json_int(&json, "order", objects->order.order);
    write_ints(&json, "kept", objects->order.kept, 2, 0);
    btf_json_number(&json, "cell", scene->theme.cell_size, 3);
    btf_json_number(&json, "font", scene->theme.font_size, 3);
    btf_json_number(&json, "arrow", scene->theme.arrow_size, 3);
    write_graph(&json, dag, objects->names);
    btf_json_new_line(&json, 0);
    write_start(&json, dag, objects->historic, parameters, all, notes);

    g_autoptr(GString) drawn = g_string_new(NULL);
    btf_write_json(drawn, scene, &(BtfPrint){.pages = 1}, NULL);
    btf_json_new_line(&json, 0);
    btf_json_digits(&json, "scene", drawn->str);
    btf_json_close_object(&json);
    return g_string_free(data, FALSE);
}

GString *btf_inspector_page(const BtfObjects *objects, const BtfParameters *parameters,
                            const BtfLook *look, bool all, BtfLog *log)
{
    g_auto(BtfDrawn) drawn = btf_drawing_run(draw_panels, objects, parameters, look, log);
    if (!drawn.scene)
        return NULL;
    const char *usual_title = all ? "Topological labellings" : "A history and its historic tree";
    g_autofree char *caption = btf_markup_plain(look->caption ? look->caption : usual_title, true);
    g_autofree char *title = btf_xml_text(caption);
    g_autofree char *style = style_of(look->theme);
    g_autofree char *data = data_of(objects, parameters, drawn.scene, all, log->notes);
    GString *page = g_string_new(NULL);
    btf_template_fill(page, "html/inspector.html",
                      (const char *const[]){"title", title, "theme", style, "data", data, NULL});
    return page;
}

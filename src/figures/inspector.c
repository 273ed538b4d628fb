#include "figures/inspector.h"

#include "base/format.h"
#include "base/json.h"
#include "base/template.h"
#include "figures/inspector_odds.h"
#include "figures/page_style.h"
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

static void write_ints(BtfJson *json, const char *name, const int *values, int count, int added)
{
    btf_json_open_array(json, name);
    for (int i = 0; i < count; i++)
        btf_json_int(json, NULL, values[i] + added);
    btf_json_close_array(json);
}

/* Vertices are numbered in preorder, in the path from 1 as all sequences are written. */
static void write_graph(BtfJson *json, const BtfDag *dag)
{
    btf_json_new_line(json, 0);
    btf_json_open_array(json, "vertices");
    for (int v = 0; v < dag->black->n; v++) {
        const BtfVertex *vertex = &dag->black->vertex[v];
        if (v > 0)
            btf_json_new_line(json, 0);
        btf_json_open_object(json, NULL);
        btf_json_int(json, "parent", vertex->parent);
        write_ints(json, "children", vertex->child, 2, 0);
        btf_json_int(json, "held", vertex->held);
        btf_json_close_object(json);
    }
    btf_json_close_array(json);
    btf_json_new_line(json, 0);
    write_ints(json, "path", dag->path, dag->n1, 1);
    write_ints(json, "pi1", dag->pi1, dag->n1, 1);
}

/* The order of the keys goes in only if the page can show the input's own history. */
static void write_keys(BtfJson *json, const BtfObjects *objects, BtfInspection inspection)
{
    btf_json_open_array(json, "names");
    for (int rank = 0; rank < objects->n; rank++) {
        BtfLabelRoom room;
        btf_json_string(json, NULL, btf_rank_label(objects->names, rank, &room));
    }
    btf_json_close_array(json);
    if (objects->own_permutation && (inspection.all || objects->permutation))
        write_ints(json, "permutation", objects->own_permutation, objects->n, 0);
}

/* The labelling that the page opens on. The page works out a number that is left empty. */
static void write_start(BtfJson *json, const BtfDag *dag, const BtfHistoric *given,
                        const BtfParameters *parameters, BtfInspection inspection, BtfNotes *notes)
{
    const char *index = parameters->selection.index;
    g_autoptr(BtfHistoric) first = btf_labelling_first_historic(dag);
    g_autofree int *sequence = btf_historic_preorder(given ? given : first);
    BtfFamily family = btf_family_of_labellings(dag, parameters->budget);
    BTF_MPZ(count);
    bool is_counted = inspection.all && btf_count_if_quick(count, &family, parameters, notes);
    g_autofree char *total = btf_mpz_text(count);
    btf_json_bool(json, "all", inspection.all);
    btf_json_string(json, "count", is_counted ? total : "");
    btf_json_string(json, "index", index && !btf_means_own(index) ? index : "");
    write_ints(json, "sequence", sequence, dag->black->n, 1);
}

static char *data_of(const BtfObjects *objects, const BtfParameters *parameters,
                     const BtfScene *scene, BtfInspection inspection, BtfNotes *notes)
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
    write_graph(&json, dag);
    write_keys(&json, objects, inspection);
    btf_json_new_line(&json, 0);
    write_start(&json, dag, objects->historic, parameters, inspection, notes);
    json.tight = true;
    if (objects->own)
        btf_write_own_labelling(&json, dag, objects->own, parameters);
    btf_write_label_shares(&json, dag, parameters);
    if (inspection.all)
        btf_write_label_samples(&json, dag, parameters, notes);

    g_autoptr(GString) drawn = g_string_new(NULL);
    btf_write_json(drawn, scene, &(BtfPrint){.pages = 1}, NULL);
    btf_json_new_line(&json, 0);
    btf_json_digits(&json, "scene", drawn->str);
    btf_json_close_object(&json);
    return g_string_free(data, FALSE);
}

GString *btf_inspector_page(const BtfObjects *objects, const BtfParameters *parameters,
                            const BtfLook *look, BtfInspection inspection, BtfLog *log)
{
    g_auto(BtfDrawn) drawn = btf_drawing_run(draw_panels, objects, parameters, look, log);
    if (!drawn.scene)
        return NULL;
    const char *usual_title =
        inspection.all ? "Topological labellings" : "A history and its historic tree";
    g_autofree char *caption = btf_markup_plain(look->caption ? look->caption : usual_title, true);
    g_autofree char *title = btf_xml_text(caption);
    g_autofree char *style = btf_page_style(look->theme, inspection.has_named_theme);
    g_autofree char *data = data_of(objects, parameters, drawn.scene, inspection, log->notes);
    GString *page = g_string_new(NULL);
    btf_template_fill(page, "html/inspector.html",
                      (const char *const[]){"title", title, "theme", style, "data", data, NULL});
    return page;
}

#include "figures/drawing.h"

#include "base/limits.h"

BtfDrawn btf_drawing_run(BtfDraw *draw, const BtfObjects *objects, const BtfParameters *parameters,
                         const BtfLook *look, BtfLog *log)
{
    BtfCanvas canvas = {.theme = look->theme,
                        .log = log,
                        .engine = look->engine,
                        .detail = look->detail,
                        .rows = look->rows,
                        .printed_width = look->printed_width};
    BtfComposer composer = {
        .theme = look->theme, .notes = log->notes, .caption = look->caption, .paged = look->paged};
    BtfDrawing drawing = {.objects = objects, .log = log, .canvas = &canvas, .composer = &composer};
    btf_composer_start(&composer);
    draw(&drawing, parameters);
    g_clear_pointer(&drawing.dag, btf_dag_free);

    BtfDrawn drawn = {.scene = btf_composer_finish(&composer),
                      .verdict = drawing.verdict,
                      .ignored = drawing.ignored,
                      .chose_rows = canvas.chose_rows,
                      .has_silhouette = canvas.has_silhouette};
    drawn.scene->engine = btf_canvas_engine_name(&canvas);
    if (log->error)
        btf_drawn_clear(&drawn);
    return drawn;
}

void btf_drawn_clear(BtfDrawn *drawn)
{
    g_clear_pointer(&drawn->scene, btf_scene_free);
    g_clear_error(&drawn->verdict);
}

const BtfDag *btf_drawing_dag(BtfDrawing *drawing)
{
    if (!drawing->dag)
        drawing->dag = btf_dag_new(drawing->objects->tree, drawing->objects->pi1);
    return drawing->dag;
}

bool btf_drawing_allows(BtfDrawing *drawing, double panels, double keys, BtfRemedy remedy)
{
    if (panels > BTF_MAX_PANELS)
        return btf_log_fail(drawing->log, BTF_ERROR_LIMIT, remedy,
                            "this figure would have more panels than the limit of %d",
                            BTF_MAX_PANELS);
    if (panels > 2 && keys > BTF_MAX_PANEL_KEYS)
        return btf_log_fail(drawing->log, BTF_ERROR_LIMIT, remedy,
                            "the panels of this figure would hold %.0f keys, past the limit of %d",
                            keys, BTF_MAX_PANEL_KEYS);
    return true;
}

BtfKeyLabels btf_drawing_key_labels(const BtfDrawing *drawing, BtfShow show)
{
    return (BtfKeyLabels){.names = show == BTF_SHOW_KEYS ? drawing->objects->names : NULL,
                          .dots = show == BTF_SHOW_DOTS};
}

BtfSkeletonForm btf_drawing_form(BtfDrawing *drawing, const BtfParameters *parameters,
                                 const BtfHistoric *tree)
{
    int dropped = parameters->reduced ? btf_order_least(tree->order) : 0;
    if (dropped > tree->n)
        btf_log_fail(drawing->log, BTF_ERROR_INPUT, BTF_NO_REMEDY,
                     "a reduced tree lacks the first %d vertices, but this tree has only %d",
                     dropped, tree->n);
    /* With no vertex left, the one external vertex is all that there is to see. */
    return (BtfSkeletonForm){.externals = parameters->externals || dropped >= tree->n,
                             .dropped = MIN(dropped, tree->n)};
}

void btf_drawing_add_plot(BtfDrawing *drawing, const BtfPlot *plot)
{
    if (!drawing->log->error)
        btf_compose_panel(drawing->composer, btf_plot_panel(drawing->canvas, plot));
}

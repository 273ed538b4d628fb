#include "figures/drawing.h"

#include "base/limits.h"
#include "compose/remarks.h"
#include "panels/silhouette.h"

static bool choose_slots(BtfDrawing *drawing)
{
    const BtfObjects *objects = drawing->objects;
    int order = objects->script ? objects->script->rules.order : objects->order.order;
    drawing->slots = order - 1;
    return order <= BTF_MAX_SLOTS_ORDER ||
           btf_log_fail(drawing->log, BTF_ERROR_LIMIT, BTF_NO_REMEDY,
                        "slots are drawn up to order %d, and a node of order %d would have %d",
                        BTF_MAX_SLOTS_ORDER, order, drawing->slots);
}

BtfDrawn btf_drawing_run(BtfDraw *draw, const BtfObjects *objects, const BtfParameters *parameters,
                         const BtfLook *look, BtfLog *log)
{
    BtfCanvas canvas = {.theme = look->theme,
                        .log = log,
                        .engine = look->engine,
                        .detail = look->detail,
                        .rows = look->rows,
                        .printed_width = look->printed_width,
                        .has_time_limit = look->has_time_limit,
                        .most_seconds = look->most_seconds};
    BtfComposer composer = {.theme = look->theme,
                            .notes = log->notes,
                            .caption = look->caption,
                            .annotations = look->annotations,
                            .no_captions = look->no_captions,
                            .whole = look->whole,
                            .place = look->place,
                            .paged = look->paged,
                            .box = look->box};
    g_autofree char *name_prefix = btf_name_prefix(&composer);
    canvas.name_prefix = name_prefix;
    if (look->annotations) {
        canvas.relabels = look->annotations->labels;
        canvas.name_size = look->annotations->shows_names ? btf_name_size(&composer) : 0;
    }
    BtfMemo own_memo = {0};
    BtfDrawing drawing = {.objects = objects,
                          .log = log,
                          .canvas = &canvas,
                          .composer = &composer,
                          .memo = look->memo ? look->memo : &own_memo};
    btf_composer_start(&composer);
    if (btf_composer_has_box(&composer)) {
        canvas.printed_width = btf_silhouette_width_within(look->theme, composer.room);
        canvas.most_height = composer.room.y;
    }
    if (!parameters->slots || choose_slots(&drawing))
        draw(&drawing, parameters);
    if (!canvas.drew_slots)
        drawing.ignored |= BTF_TAKES_SLOTS;
    g_clear_pointer(&drawing.dag, btf_dag_free);
    btf_memo_clear(&own_memo);

    BtfDrawn drawn = {.scene = btf_composer_finish(&composer),
                      .verdict = drawing.verdict,
                      .ignored = drawing.ignored,
                      .chose_rows = canvas.chose_rows,
                      .dropped_caption = composer.dropped_caption,
                      .has_silhouette = canvas.has_silhouette,
                      .rearranges = composer.rearranges};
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

void btf_memo_clear(BtfMemo *memo)
{
    if (memo->data)
        memo->free(g_steal_pointer(&memo->data));
    g_clear_pointer(&memo->notes, g_ptr_array_unref);
}

static void copy_notes(BtfNotes *to, const BtfNotes *from)
{
    for (int i = 0; from && i < BTF_LEN(from); i++)
        btf_note(to, "%s", (const char *)from->pdata[i]);
}

void btf_drawing_remember(BtfDrawing *drawing, void *data, GDestroyNotify free)
{
    *drawing->memo = (BtfMemo){data, free, btf_notes_new(), drawing->ignored};
    copy_notes(drawing->memo->notes, drawing->log->notes);
}

void *btf_drawing_recall(BtfDrawing *drawing)
{
    copy_notes(drawing->log->notes, drawing->memo->notes);
    drawing->ignored |= drawing->memo->ignored;
    return drawing->memo->data;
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
    const BtfScript *script = drawing->objects->script;
    bool is_bplus = script && script->rules.variant == BTF_B_PLUS;
    return (BtfKeyLabels){.names = show == BTF_SHOW_KEYS ? drawing->objects->names : NULL,
                          .dots = show == BTF_SHOW_DOTS,
                          .places = is_bplus ? BTF_KEYS_IN_LEAVES : BTF_KEYS_EVERYWHERE,
                          .slots = drawing->slots};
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
    if (drawing->log->error)
        return;
    btf_drawing_remember(drawing, btf_plot_copy(plot), (GDestroyNotify)btf_plot_free);
    btf_drawing_repeat_plot(drawing);
}

bool btf_drawing_repeat_plot(BtfDrawing *drawing)
{
    const BtfPlot *plot = btf_drawing_recall(drawing);
    if (!plot)
        return false;
    BtfComposer *composer = drawing->composer;
    composer->rearranges = true;
    btf_compose_panel(composer, btf_plot_panel(drawing->canvas, plot, composer->room));
    return true;
}

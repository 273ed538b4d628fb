#include "panels/canvas.h"

/* The nodes of one figure that Graphviz gets unless it is asked for by name. */
enum { MOST_AUTO_DOT_WORK = 30000 };

BtfPoint *btf_canvas_layout(BtfCanvas *canvas, const BtfPlaneTree *tree)
{
    BtfEngine engine = canvas->engine;
    bool has_done_enough = engine == BTF_ENGINE_AUTO && canvas->dot_nodes > MOST_AUTO_DOT_WORK;
    if (canvas->log->error || has_done_enough)
        engine = BTF_ENGINE_TIDY;

    g_autoptr(GError) error = NULL;
    BtfPoint *centres = btf_plane_layout(tree, &engine, canvas->log->notes, &error);
    if (!centres) {
        btf_log_fail(canvas->log, (BtfErrorCode)error->code, BTF_REMEDY_TIDY_LAYOUT, "%s",
                     error->message);
        return BTF_NEW(BtfPoint, tree->count);
    }
    if (engine == BTF_ENGINE_DOT)
        canvas->dot_nodes += tree->count;
    else
        canvas->used_tidy = true;
    return centres;
}

const char *btf_canvas_engine_name(const BtfCanvas *canvas)
{
    if (canvas->used_tidy)
        return "tidy";
    return canvas->dot_nodes > 0 ? "dot" : "none";
}

bool btf_canvas_is_rough(const BtfCanvas *canvas, int keys)
{
    return canvas->detail == BTF_DETAIL_SILHOUETTE ||
           (canvas->detail == BTF_DETAIL_AUTO && keys > BTF_MOST_LABELLED_KEYS);
}

BtfBox btf_canvas_label_box(BtfCanvas *canvas, const char *label, bool rough)
{
    double size = canvas->theme->font_size;
    double drop = BTF_BASELINE_DROP * size;
    BtfExtent extent = {.width = 0.5 * size * (double)strlen(label), .ink = {.top = -2 * drop}};
    if (!rough)
        extent = btf_text_measure(canvas->theme, (BtfLine){label, false, size}, canvas->log->notes);
    double half = extent.width / 2;
    return (BtfBox){.left = MIN(extent.ink.left, 0) - half,
                    .top = extent.ink.top + drop,
                    .right = MAX(extent.ink.right, extent.width) - half,
                    .bottom = extent.ink.bottom + drop};
}

/* Not printf, which would be a tenth of the time of a tree of a million keys. */
const char *btf_rank_label(const char *const *names, int rank, BtfLabelRoom *room)
{
    if (names)
        return names[rank];
    char *start = room->text + sizeof room->text - 1;
    *start = '\0';
    for (int rest = rank + 1; rest > 0; rest /= 10)
        *--start = (char)('0' + rest % 10);
    return start;
}

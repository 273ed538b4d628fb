#include "panels/canvas.h"

#include <math.h>

/* The nodes of one figure that Graphviz gets unless it is asked for by name. */
enum { MOST_AUTO_DOT_WORK = 30000 };

/* On a nominal machine, Graphviz takes this times the square of a tree's nodes. */
#define DOT_SECONDS 2e-7

static bool is_long_dot_work(BtfEngine engine, const BtfPlaneTree *tree)
{
    return engine == BTF_ENGINE_DOT && tree->count > BTF_MOST_AUTO_DOT_NODES &&
           tree->count <= BTF_MOST_DOT_NODES;
}

static void charge_for_dot(BtfCanvas *canvas, int nodes)
{
    canvas->dot_seconds += DOT_SECONDS * nodes * nodes;
    if (canvas->has_time_limit && canvas->dot_seconds > canvas->most_seconds)
        btf_log_fail(canvas->log, BTF_ERROR_LIMIT, BTF_REMEDY_TIDY_LAYOUT,
                     "Graphviz is predicted to need %.0f s for a tree of %d nodes, past the limit "
                     "of %.10g s",
                     ceil(canvas->dot_seconds), nodes, canvas->most_seconds);
}

static BtfPoint *lay_out(BtfCanvas *canvas, const BtfPlaneTree *tree, BtfEngine engine)
{
    if (is_long_dot_work(engine, tree))
        charge_for_dot(canvas, tree->count);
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

BtfPoint *btf_canvas_layout(BtfCanvas *canvas, const BtfPlaneTree *tree)
{
    return lay_out(canvas, tree, canvas->engine);
}

/* Whether the tidy layout alone is too large to keep its labels. */
static bool is_huge(const BtfPlaneTree *tree)
{
    BtfEngine tidy = BTF_ENGINE_TIDY;
    g_autofree BtfPoint *centres = btf_plane_layout(tree, &tidy, NULL, NULL);
    double left = centres[0].x, right = left, depth = 0;
    for (int v = 1; v < tree->count; v++) {
        left = MIN(left, centres[v].x);
        right = MAX(right, centres[v].x);
        depth = MAX(depth, centres[v].y - centres[0].y);
    }
    return MAX(right - left, depth) > BTF_MOST_LABELLED_POINTS;
}

BtfPoint *btf_canvas_layout_keys(BtfCanvas *canvas, const BtfPlaneTree *tree, int keys)
{
    if (canvas->engine != BTF_ENGINE_DOT || tree->count <= BTF_MOST_AUTO_DOT_NODES)
        return btf_canvas_layout(canvas, tree);
    bool is_silhouette =
        btf_canvas_is_rough(canvas, keys) || (canvas->detail == BTF_DETAIL_AUTO && is_huge(tree));
    if (!is_silhouette)
        return btf_canvas_layout(canvas, tree);
    btf_log_note(canvas->log, BTF_NO_REMEDY,
                 "Graphviz would be slow for what becomes a silhouette, so the layout is tidy");
    return lay_out(canvas, tree, BTF_ENGINE_TIDY);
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

static BtfBox centred(BtfExtent extent, double size)
{
    double half = extent.width / 2, drop = BTF_BASELINE_DROP * size;
    return (BtfBox){.left = MIN(extent.ink.left, 0) - half,
                    .top = extent.ink.top + drop,
                    .right = MAX(extent.ink.right, extent.width) - half,
                    .bottom = extent.ink.bottom + drop};
}

BtfBox btf_canvas_line_box(BtfCanvas *canvas, BtfLine line)
{
    return centred(btf_text_measure(canvas->theme, line, canvas->log->notes), line.size);
}

BtfBox btf_canvas_label_box(BtfCanvas *canvas, const char *label, bool rough)
{
    double size = canvas->theme->font_size;
    if (!rough)
        return btf_canvas_line_box(canvas, (BtfLine){label, false, size});
    BtfExtent guess = {.width = 0.5 * size * (double)strlen(label),
                       .ink = {.top = -2 * BTF_BASELINE_DROP * size}};
    return centred(guess, size);
}

BtfPoint btf_canvas_name_room(BtfCanvas *canvas, const char *panel, int nodes)
{
    double size = canvas->name_size;
    if (size == 0)
        return (BtfPoint){0, 0};
    g_autofree char *longest = g_strdup_printf("%s%s-%d", canvas->name_prefix, panel, nodes);
    BtfBox box = btf_canvas_line_box(canvas, (BtfLine){longest, false, size});
    return (BtfPoint){box.right - box.left + 1.3 * size, 1.3 * size};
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

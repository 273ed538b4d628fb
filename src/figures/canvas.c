#include "figures/canvas.h"

#include "base/limits.h"

enum { MOST_AUTO_DOT_WORK = 30000, MOST_DIGITS_SHOWN = 21 };

void btf_canvas_start(BtfCanvas *canvas)
{
    canvas->scene = btf_scene_new(canvas->theme);
    canvas->loose_panels = g_ptr_array_new_with_free_func((GDestroyNotify)btf_panel_free);
    canvas->blocks = g_ptr_array_new_with_free_func(g_free);
}

static void crop(BtfScene *scene)
{
    BtfBox ink = BTF_EMPTY_BOX;
    for (int i = 0; i < BTF_LEN(scene->pages); i++) {
        for (int j = 0; j < BTF_LEN(BTF_PAGE(scene, i)->panels); j++) {
            const BtfPanel *panel = BTF_PAGE(scene, i)->panels->pdata[j];
            btf_box_join(&ink, panel->ink, panel->origin);
        }
    }
    double margin = scene->theme.margin;
    for (int i = 0; i < BTF_LEN(scene->pages); i++) {
        BtfPage *page = BTF_PAGE(scene, i);
        page->width = ink.right - ink.left + 2 * margin;
        page->height = ink.bottom - ink.top + 2 * margin;
        for (int j = 0; j < BTF_LEN(page->panels); j++) {
            BtfPanel *panel = page->panels->pdata[j];
            panel->origin =
                btf_point_minus(panel->origin, (BtfPoint){ink.left - margin, ink.top - margin});
        }
    }
}

BtfScene *btf_canvas_finish(BtfCanvas *canvas, GError **error)
{
    g_autoptr(BtfScene) scene = canvas->scene;
    g_ptr_array_unref(canvas->loose_panels);
    g_ptr_array_unref(canvas->blocks);
    if (canvas->error) {
        g_propagate_error(error, canvas->error);
        return NULL;
    }
    crop(scene);
    return g_steal_pointer(&scene);
}

BtfPanel *btf_canvas_panel(BtfCanvas *canvas, const char *name)
{
    BtfPanel *panel = btf_panel_new(name);
    g_ptr_array_add(canvas->loose_panels, panel);
    return panel;
}

bool btf_canvas_allows(BtfCanvas *canvas, double panels, double keys, const char *advice)
{
    if (panels > BTF_MAX_PANELS)
        return btf_canvas_fail(canvas, BTF_ERROR_LIMIT,
                               "this figure would have more panels than the limit of %d; %s",
                               BTF_MAX_PANELS, advice);
    if (panels > 2 && keys > BTF_MAX_PANEL_KEYS)
        return btf_canvas_fail(canvas, BTF_ERROR_LIMIT,
                               "the panels of this figure would hold %.0f keys, past the limit of "
                               "%d; %s",
                               keys, BTF_MAX_PANEL_KEYS, advice);
    return true;
}

BtfPoint *btf_canvas_layout(BtfCanvas *canvas, const BtfPlaneTree *tree)
{
    BtfEngine engine = (BtfEngine)btf_options_int(canvas->options, BTF_OPT_LAYOUT, BTF_ENGINE_AUTO);
    if (canvas->error || (engine == BTF_ENGINE_AUTO && canvas->dot_nodes > MOST_AUTO_DOT_WORK))
        engine = BTF_ENGINE_TIDY;
    BtfPoint *centres = btf_plane_layout(tree, &engine, canvas->notes, btf_canvas_error(canvas));
    if (!centres)
        return BTF_NEW(BtfPoint, tree->count);
    if (engine == BTF_ENGINE_DOT)
        canvas->dot_nodes += tree->count;
    if (!g_str_equal(canvas->scene->engine, "tidy"))
        canvas->scene->engine = engine == BTF_ENGINE_DOT ? "dot" : "tidy";
    return centres;
}

bool btf_canvas_is_rough(const BtfCanvas *canvas, int keys)
{
    return canvas->detail == BTF_DETAIL_SILHOUETTE ||
           (canvas->detail == BTF_DETAIL_AUTO && keys > BTF_MOST_LABELLED_KEYS);
}

BtfBox btf_canvas_label_box(BtfCanvas *canvas, const char *label, bool rough)
{
    double size = canvas->theme->font_size, drop = BTF_BASELINE_DROP * size;
    BtfExtent extent = {0.5 * size * (double)strlen(label), {0, -2 * drop, 0, 0}};
    if (!rough)
        extent = btf_text_measure(canvas->theme, (BtfLine){label, false, size}, canvas->notes);
    double half = extent.width / 2;
    return (BtfBox){MIN(extent.ink.left, 0) - half, extent.ink.top + drop,
                    MAX(extent.ink.right, extent.width) - half, extent.ink.bottom + drop};
}

char *btf_count_markup(const mpz_t count)
{
    g_autofree char *digits = btf_mpz_text(count);
    if (strlen(digits) <= MOST_DIGITS_SHOWN)
        return g_steal_pointer(&digits);
    return g_strdup_printf("$%c.%.4s\\dots\\times 10^{%d}$", *digits, digits + 1,
                           (int)strlen(digits) - 1);
}

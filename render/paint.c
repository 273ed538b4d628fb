#include "render/paint.h"

#include "render/paint_graph.h"

static void paint_text(const BtfPainter *painter, const BtfText *text)
{
    double width = btf_text_measure(painter->theme, text->line, NULL).width;
    cairo_save(painter->cairo);
    cairo_translate(painter->cairo, text->at.x, text->at.y);
    if (text->upwards)
        cairo_transform(painter->cairo, &(cairo_matrix_t){0, -1, 1, 0, 0, 0});
    btf_text_draw(painter->cairo, painter->theme, text->line, (BtfPoint){-text->align * width, 0},
                  false);
    cairo_restore(painter->cairo);
}

static void paint_labels(const BtfPainter *painter, const BtfNode *node, bool with_text)
{
    for (int i = 0; i < node->labels; i++) {
        BtfPaint paint = btf_cell_style(painter->panel, node, i)->text;
        if (paint == BTF_NO_PAINT)
            continue;
        btf_painter_set_paint(painter, paint, 0);
        if (BTF_LABEL(painter->panel, node->first_label + i)->dot) {
            btf_trace_disc(painter->cairo, btf_node_cell(node, i), btf_dot_size(painter->theme));
            cairo_fill(painter->cairo);
        } else if (with_text) {
            BtfText text = btf_label_text(painter->panel, node, i, painter->theme);
            paint_text(painter, &text);
        }
    }
}

/* How many points make one disc, segment or line of a shape. */
static int points_each(const BtfShape *shape)
{
    if (shape->kind == BTF_DISCS)
        return 1;
    return shape->kind == BTF_SEGMENTS ? 2 : shape->points;
}

static void paint_shape(const BtfPainter *painter, const BtfShape *shape)
{
    cairo_t *cairo = painter->cairo;
    const BtfPoint *points = BTF_POINTS(painter->panel, shape->first_point);
    int each = points_each(shape);
    cairo_set_line_join(cairo,
                        shape->kind == BTF_POLYGON ? CAIRO_LINE_JOIN_MITER : CAIRO_LINE_JOIN_ROUND);
    for (int i = 0; i < shape->points; i += each) {
        if (shape->kind == BTF_DISCS)
            btf_trace_disc(cairo, points[i], shape->width);
        else
            btf_trace_lines(cairo, points + i, each);
        if (shape->kind == BTF_POLYGON)
            cairo_close_path(cairo);
        if (i + each < shape->points && (i / each + 1) % BTF_BATCH != 0)
            continue;
        if (shape->fill) {
            btf_painter_set_paint(painter, shape->fill, shape->fade);
            btf_painter_apply(painter, (BtfTraced){.fills = true});
        }
        if (shape->stroke) {
            btf_painter_set_pen(painter, btf_shape_pen(shape), shape->fill ? 0 : shape->fade);
            btf_painter_apply(painter, (BtfTraced){.fills = false});
        }
        cairo_new_path(cairo);
    }
}

void btf_paint_shapes(const BtfPainter *painter, bool behind)
{
    cairo_save(painter->cairo);
    for (int i = 0; i < BTF_LEN(painter->panel->shapes); i++)
        if (BTF_SHAPE(painter->panel, i)->behind == behind)
            paint_shape(painter, BTF_SHAPE(painter->panel, i));
    cairo_restore(painter->cairo);
}

static bool check_status(cairo_status_t status, GError **error)
{
    return status == CAIRO_STATUS_SUCCESS ||
           btf_fail(error, BTF_ERROR_SYSTEM, "Cairo failed: %s", cairo_status_to_string(status));
}

static void paint_panel(const BtfPainter *painter, bool with_text)
{
    const BtfPanel *panel = painter->panel;
    cairo_save(painter->cairo);
    cairo_translate(painter->cairo, panel->origin.x, panel->origin.y);
    btf_paint_shapes(painter, true);
    if (!panel->silhouette) {
        btf_paint_graph(painter);
        for (int i = 0; i < BTF_LEN(panel->nodes); i++)
            paint_labels(painter, BTF_NODE(panel, i), with_text);
    }
    btf_paint_shapes(painter, false);
    btf_painter_set_paint(painter, BTF_TEXT, 0);
    for (int i = 0; with_text && i < BTF_LEN(panel->texts); i++)
        paint_text(painter, BTF_TEXT_AT(panel, i));
    cairo_restore(painter->cairo);
}

/* The context must have Cairo's default settings and no path. */
static void paint_page(BtfPainter painter, const BtfScene *scene, const BtfPage *page, double zoom,
                       bool with_text)
{
    cairo_t *cairo = painter.cairo;
    if (!scene->theme.transparent) {
        btf_painter_set_paint(&painter, BTF_BACKGROUND, 0);
        cairo_paint(cairo);
    }
    cairo_scale(cairo, zoom * scene->scale, zoom * scene->scale);
    for (int i = 0; i < BTF_LEN(page->panels); i++) {
        painter.panel = page->panels->pdata[i];
        paint_panel(&painter, with_text);
    }
}

static bool paint_surface(cairo_surface_t *surface, const BtfScene *scene, const BtfPage *page,
                          double zoom, bool with_text, GError **error)
{
    cairo_t *cairo = cairo_create(surface);
    BtfPainter painter = {.cairo = cairo,
                          .theme = &scene->theme,
                          .on_pixels = cairo_surface_get_type(surface) == CAIRO_SURFACE_TYPE_IMAGE};
    paint_page(painter, scene, page, zoom, with_text);
    cairo_status_t status = cairo_status(cairo);
    cairo_destroy(cairo);
    return check_status(status, error);
}

/* Those settings that the painter does not make before each use. */
static void restore_defaults(cairo_t *cairo)
{
    cairo_set_operator(cairo, CAIRO_OPERATOR_OVER);
    cairo_set_fill_rule(cairo, CAIRO_FILL_RULE_WINDING);
    cairo_set_line_join(cairo, CAIRO_LINE_JOIN_MITER);
    cairo_set_miter_limit(cairo, 10);
    cairo_set_tolerance(cairo, 0.1);
    cairo_set_antialias(cairo, CAIRO_ANTIALIAS_DEFAULT);
#if CAIRO_VERSION >= CAIRO_VERSION_ENCODE(1, 18, 0)
    cairo_set_hairline(cairo, false);
#endif
}

bool btf_paint_on(cairo_t *cairo, const BtfScene *scene, const BtfPage *page, GError **error)
{
    /* The path is no part of what cairo_save keeps. */
    cairo_path_t *path = cairo_copy_path(cairo);
    cairo_new_path(cairo);
    cairo_save(cairo);
    restore_defaults(cairo);
    cairo_rectangle(cairo, 0, 0, scene->scale * page->width, scene->scale * page->height);
    cairo_clip(cairo);
    paint_page((BtfPainter){.cairo = cairo, .theme = &scene->theme}, scene, page, 1, true);
    cairo_restore(cairo);
    cairo_new_path(cairo);
    cairo_append_path(cairo, path);
    cairo_path_destroy(path);
    return check_status(cairo_status(cairo), error);
}

bool btf_paint_page(cairo_surface_t *surface, const BtfScene *scene, const BtfPage *page,
                    double zoom, GError **error)
{
    return paint_surface(surface, scene, page, zoom, true, error);
}

bool btf_paint_page_without_text(cairo_surface_t *surface, const BtfScene *scene,
                                 const BtfPage *page, GError **error)
{
    return paint_surface(surface, scene, page, 1, false, error);
}

cairo_status_t btf_paint_write(void *out, const unsigned char *bytes, unsigned count)
{
    g_string_append_len(out, (const char *)bytes, count);
    return CAIRO_STATUS_SUCCESS;
}

bool btf_paint_finish(cairo_surface_t *surface, bool done, GError **error)
{
    cairo_surface_finish(surface);
    done = done && check_status(cairo_surface_status(surface), error);
    cairo_surface_destroy(surface);
    return done;
}

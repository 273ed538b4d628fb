#include "render/paint.h"

#include "render/style.h"

/* Things of one style share a path, which keeps files small; but readers choke on endless ones. */
enum { BATCH = 256 };

typedef struct {
    cairo_t *cairo;
    const BtfTheme *theme;
    const BtfPanel *panel;
    bool with_text;
} Painter;

static void set_paint(const Painter *painter, BtfPaint paint, double fade)
{
    BtfColour colour = btf_theme_colour(painter->theme, paint, fade);
    cairo_set_source_rgb(painter->cairo, colour.red, colour.green, colour.blue);
}

static void set_pen(const Painter *painter, BtfPen pen, double fade)
{
    bool dotted = pen.dash[0] == 0 && pen.dash[1] > 0;
    set_paint(painter, pen.paint, fade);
    cairo_set_line_width(painter->cairo, pen.width);
    cairo_set_dash(painter->cairo, pen.dash, pen.dash[1] > 0 ? 2 : 0, 0);
    cairo_set_line_cap(painter->cairo, dotted ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
}

static void add_disc(cairo_t *cairo, BtfPoint centre, double diameter)
{
    cairo_new_sub_path(cairo);
    cairo_arc(cairo, centre.x, centre.y, diameter / 2, 0, 2 * G_PI);
    cairo_close_path(cairo);
}

static void add_lines(cairo_t *cairo, const BtfPoint *points, int count)
{
    cairo_move_to(cairo, points[0].x, points[0].y);
    for (int i = 1; i < count; i++)
        cairo_line_to(cairo, points[i].x, points[i].y);
}

/* Cuts the path's last piece back to where it is `length` from its end. */
static void shorten(BtfPoint *path, int points, double length)
{
    if (points == 2) {
        path[1] = btf_point_along(path[1], btf_point_towards(path[1], path[0]), length);
        return;
    }
    BtfPoint *cubic = path + points - 4;
    double low = 0, high = 1;
    for (int i = 0; i < 14; i++) {
        double t = (low + high) / 2;
        if (btf_point_distance(btf_cubic_at(cubic, t), cubic[3]) > length)
            low = t;
        else
            high = t;
    }
    for (int round = 1; round < 4; round++)
        for (int i = 3; i >= round; i--)
            cubic[i] = btf_point_between(cubic[i - 1], cubic[i], low);
}

typedef enum { HALO, SHAFT, HEAD } Part;

static void add_edge(const Painter *painter, const BtfEdge *edge, Part part)
{
    BtfPoint path[8];
    int last = edge->points - 1;
    BTF_COPY(path, BTF_POINTS(painter->panel, edge->first_point), edge->points);
    BtfPoint tip = path[last];
    double size = painter->theme->arrow_size;
    if (edge->arrow && part != HALO)
        shorten(path, edge->points, (0.9 - BTF_HEAD_NOTCH) * size);
    if (part == HEAD) {
        BtfPoint back = btf_point_towards(tip, path[last]), across = {-back.y, back.x};
        BtfPoint base = btf_point_along(tip, back, size);
        const BtfPoint head[] = {tip, btf_point_along(base, across, BTF_HEAD_WIDTH * size / 2),
                                 btf_point_along(base, back, -BTF_HEAD_NOTCH * size),
                                 btf_point_along(base, across, -BTF_HEAD_WIDTH * size / 2)};
        add_lines(painter->cairo, head, BTF_COUNT(head));
        cairo_close_path(painter->cairo);
        return;
    }
    add_lines(painter->cairo, path, last == 1 ? 2 : 1);
    for (const BtfPoint *p = path + 1; p + 2 <= path + last; p += 3)
        cairo_curve_to(painter->cairo, p[0].x, p[0].y, p[1].x, p[1].y, p[2].x, p[2].y);
}

static void paint_edges(const Painter *painter, BtfEdgeKind kind, Part part)
{
    BtfPen halo = {BTF_MARK_FILL, btf_halo_width(painter->theme), {0, 0}};
    set_pen(painter, part == HALO ? halo : btf_edge_pen(painter->theme, (int)kind), 0);
    for (int i = 0, count = BTF_LEN(painter->panel->edges); i < count; i++) {
        const BtfEdge *edge = BTF_EDGE(painter->panel, i);
        if (edge->kind == kind && (part == SHAFT || (part == HEAD ? edge->arrow : edge->marked)))
            add_edge(painter, edge, part);
        if ((i % BATCH == BATCH - 1 || i == count - 1) && cairo_has_current_point(painter->cairo))
            (part == HEAD ? cairo_fill : cairo_stroke)(painter->cairo);
    }
}

static void add_cells(cairo_t *cairo, const BtfNode *node, int first, int count)
{
    double cell = (double)node->width / node->labels;
    cairo_rectangle(cairo, btf_node_cell(node, first).x - cell / 2,
                    node->centre.y - node->height / 2, count * cell, node->height);
}

static void add_fill(const Painter *painter, const BtfNode *node, BtfMark mark)
{
    if (node->mark == mark && node->kind == BTF_BOX)
        add_cells(painter->cairo, node, 0, node->labels);
    else if (node->mark == mark)
        add_disc(painter->cairo, node->centre, node->width);
    for (int i = 0; node->kind == BTF_BOX && mark != BTF_UNMARKED && i < node->labels; i++)
        if (BTF_LABEL(painter->panel, node->first_label + i)->mark == mark)
            add_cells(painter->cairo, node, i, 1);
}

static void add_rim(cairo_t *cairo, const BtfNode *node)
{
    if (node->kind != BTF_BOX) {
        add_disc(cairo, node->centre, node->width);
        return;
    }
    add_cells(cairo, node, 0, node->labels);
    for (int i = 1; i < node->labels; i++) {
        cairo_move_to(cairo, (btf_node_cell(node, i - 1).x + btf_node_cell(node, i).x) / 2,
                      node->centre.y - node->height / 2);
        cairo_rel_line_to(cairo, 0, node->height);
    }
}

static void paint_nodes(const Painter *painter, BtfNodeKind kind, int first, int end)
{
    static const BtfMark marks[] = {BTF_UNMARKED, BTF_SPLIT, BTF_MARKED};
    for (int layer = 0; layer <= BTF_COUNT(marks); layer++) {
        bool rims = layer == BTF_COUNT(marks);
        for (int i = first; i < end; i++) {
            const BtfNode *node = BTF_NODE(painter->panel, i);
            if (node->kind == kind && rims)
                add_rim(painter->cairo, node);
            else if (node->kind == kind)
                add_fill(painter, node, marks[layer]);
        }
        if (!cairo_has_current_point(painter->cairo))
            continue;
        BtfPaint paint = rims ? BTF_OUTLINE : btf_node_fill((int)kind, (int)marks[layer]);
        set_pen(painter, (BtfPen){paint, btf_node_rim(painter->theme, (int)kind), {0, 0}}, 0);
        (rims ? cairo_stroke : cairo_fill)(painter->cairo);
    }
}

static void paint_text(const Painter *painter, const BtfText *text)
{
    if (!painter->with_text)
        return;
    double width = btf_text_measure(painter->theme, text->line, NULL).width;
    cairo_save(painter->cairo);
    cairo_translate(painter->cairo, text->at.x, text->at.y);
    if (text->upwards)
        cairo_transform(painter->cairo, &(cairo_matrix_t){0, -1, 1, 0, 0, 0});
    btf_text_draw(painter->cairo, painter->theme, text->line, (BtfPoint){-text->align * width, 0},
                  false);
    cairo_restore(painter->cairo);
}

static void paint_labels(const Painter *painter, const BtfNode *node)
{
    for (int i = 0; i < node->labels; i++) {
        if (BTF_LABEL(painter->panel, node->first_label + i)->dot) {
            add_disc(painter->cairo, btf_node_cell(node, i), btf_dot_size(painter->theme));
            cairo_fill(painter->cairo);
        } else {
            BtfText text = btf_label_text(painter->panel, node, i, painter->theme);
            paint_text(painter, &text);
        }
    }
}

static void paint_graph(const Painter *painter)
{
    int nodes = BTF_LEN(painter->panel->nodes);
    for (BtfEdgeKind kind = BTF_BLACK; kind <= BTF_RED; kind++)
        paint_edges(painter, kind, HALO);
    for (BtfEdgeKind kind = BTF_BLACK; kind <= BTF_RED; kind++) {
        paint_edges(painter, kind, SHAFT);
        paint_edges(painter, kind, HEAD);
    }
    for (int first = 0; first < nodes; first += BATCH)
        for (BtfNodeKind kind = BTF_VERTEX; kind <= BTF_BOX; kind++)
            paint_nodes(painter, kind, first, MIN(first + BATCH, nodes));
    set_paint(painter, BTF_TEXT, 0);
    for (int i = 0; i < nodes; i++)
        paint_labels(painter, BTF_NODE(painter->panel, i));
}

static void paint_shape(const Painter *painter, const BtfShape *shape)
{
    cairo_t *cairo = painter->cairo;
    const BtfPoint *points = BTF_POINTS(painter->panel, shape->first_point);
    int each = shape->kind == BTF_DISCS ? 1 : shape->kind == BTF_SEGMENTS ? 2 : shape->points;
    cairo_set_line_join(cairo,
                        shape->kind == BTF_POLYGON ? CAIRO_LINE_JOIN_MITER : CAIRO_LINE_JOIN_ROUND);
    for (int i = 0; i < shape->points; i += each) {
        if (shape->kind == BTF_DISCS)
            add_disc(cairo, points[i], shape->width);
        else
            add_lines(cairo, points + i, each);
        if (shape->kind == BTF_POLYGON)
            cairo_close_path(cairo);
        if (i + each < shape->points && (i / each + 1) % BATCH != 0)
            continue;
        if (shape->fill) {
            set_paint(painter, shape->fill, shape->fade);
            cairo_fill_preserve(cairo);
        }
        if (shape->stroke) {
            set_pen(painter, btf_shape_pen(shape), shape->fill ? 0 : shape->fade);
            cairo_stroke_preserve(cairo);
        }
        cairo_new_path(cairo);
    }
}

static bool check_status(cairo_status_t status, GError **error)
{
    return status == CAIRO_STATUS_SUCCESS ||
           btf_fail(error, BTF_ERROR_SYSTEM, "Cairo failed: %s", cairo_status_to_string(status));
}

static bool paint_page(cairo_surface_t *surface, const BtfScene *scene, const BtfPage *page,
                       double zoom, bool with_text, GError **error)
{
    Painter painter = {
        .cairo = cairo_create(surface), .theme = &scene->theme, .with_text = with_text};
    if (!scene->theme.transparent) {
        set_paint(&painter, BTF_BACKGROUND, 0);
        cairo_paint(painter.cairo);
    }
    cairo_scale(painter.cairo, zoom * scene->scale, zoom * scene->scale);
    for (int i = 0; i < BTF_LEN(page->panels); i++) {
        const BtfPanel *panel = painter.panel = page->panels->pdata[i];
        cairo_save(painter.cairo);
        cairo_translate(painter.cairo, panel->origin.x, panel->origin.y);
        if (!panel->silhouette)
            paint_graph(&painter);
        for (int j = 0; j < BTF_LEN(panel->shapes); j++)
            paint_shape(&painter, BTF_SHAPE(panel, j));
        set_paint(&painter, BTF_TEXT, 0);
        for (int j = 0; j < BTF_LEN(panel->texts); j++)
            paint_text(&painter, BTF_TEXT_AT(panel, j));
        cairo_restore(painter.cairo);
    }
    cairo_status_t status = cairo_status(painter.cairo);
    cairo_destroy(painter.cairo);
    return check_status(status, error);
}

bool btf_paint_page(cairo_surface_t *surface, const BtfScene *scene, const BtfPage *page,
                    double zoom, GError **error)
{
    return paint_page(surface, scene, page, zoom, true, error);
}

bool btf_paint_page_without_text(cairo_surface_t *surface, const BtfScene *scene,
                                 const BtfPage *page, GError **error)
{
    return paint_page(surface, scene, page, 1, false, error);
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

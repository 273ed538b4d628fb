/* The scene is painted into a map that says what each pixel may be. The geometry is worked out
   here anew, without render/paint.c. */
#include "readback.h"

#include "render/style.h"

#include <cairo.h>

typedef enum {
    ANYTHING, /* beside an outline */
    NEARBY,   /* the item's colour is within the slack */
    EXACTLY,
    DEMANDS,
} Demand;

typedef struct {
    char what[64];
    BtfColour colour;
    double slack;     /* in points of the page */
    double tolerance; /* for NEARBY, as a share of the contrast with the background */
    bool dashed;
    int probes, hits; /* of a dashed line, which must be partly there and partly not */
} Item;

/* A pixel of the map holds DEMANDS times the number of an item, and a Demand. */
typedef struct {
    cairo_t *cairo;
    const BtfScene *scene;
    const BtfPanel *panel;
    Leeway leeway;
    GArray *items;
} Map;

static Item *last_item(const Map *map)
{
    return &g_array_index(map->items, Item, map->items->len - 1);
}

static Item *add_item(const Map *map, const char *what, int number, BtfPaint paint, double fade)
{
    Item item = {.colour = btf_theme_colour(&map->scene->theme, paint, fade),
                 .slack = map->leeway.slack,
                 .tolerance = 0.25};
    g_snprintf(item.what, sizeof item.what, "%s %d of %s", what, number, map->panel->name);
    g_array_append_val(map->items, item);
    return last_item(map);
}

static void add_halo(const Map *map, const char *what, int number, BtfPaint paint)
{
    Item *halo = add_item(map, what, number, paint, 0);
    /* Graphviz's halos are translucent, and so darker where two meet. */
    if (map->leeway.own_style)
        halo->tolerance = 0.45;
}

static void set_demand(const Map *map, Demand demand)
{
    unsigned value = DEMANDS * (map->items->len - 1) + demand;
    cairo_set_source_rgb(map->cairo, (value >> 16) / 255.0, (value >> 8 & 255) / 255.0,
                         (value & 255) / 255.0);
}

/* The last item's slack in the units of the panel. */
static double slack_of(const Map *map)
{
    return last_item(map)->slack / map->scene->scale;
}

static void stroke(const Map *map, Demand demand, double width)
{
    set_demand(map, demand);
    cairo_set_line_width(map->cairo, width);
    cairo_set_line_cap(map->cairo, demand == ANYTHING ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
    cairo_stroke_preserve(map->cairo);
}

static void fill(const Map *map, Demand demand)
{
    set_demand(map, demand);
    cairo_fill_preserve(map->cairo);
}

/* These two use the current path up. */
static void expect_line(const Map *map, double width)
{
    double pixel = 1 / (READBACK_ZOOM * map->scene->scale);
    if (width < 2 * pixel)
        last_item(map)->tolerance = 0.7;
    stroke(map, ANYTHING, 1.5 * width + 2 * slack_of(map));
    stroke(map, NEARBY, last_item(map)->dashed ? pixel : MAX(pixel, width - pixel));
    cairo_new_path(map->cairo);
}

static void expect_area(const Map *map)
{
    fill(map, EXACTLY);
    stroke(map, ANYTHING, 2 * slack_of(map));
    cairo_new_path(map->cairo);
}

static void trace_disc(const Map *map, BtfPoint centre, double diameter)
{
    cairo_new_sub_path(map->cairo);
    cairo_arc(map->cairo, centre.x, centre.y, diameter / 2, 0, 2 * G_PI);
}

/* A disc that may be too small to have an inside beyond the slack. */
static void expect_spot(const Map *map, BtfPoint centre, double core, double whole)
{
    trace_disc(map, centre, whole + 2 * slack_of(map));
    fill(map, ANYTHING);
    cairo_new_path(map->cairo);
    trace_disc(map, centre, core);
    fill(map, NEARBY);
    cairo_new_path(map->cairo);
}

static void trace_edge(const Map *map, const BtfEdge *edge, int gaps)
{
    const BtfPoint *p = BTF_POINTS(map->panel, edge->first_point);
    cairo_move_to(map->cairo, p[0].x, p[0].y);
    for (const BtfPoint *gap = p + edge->points; gap < p + edge->points + 2L * gaps; gap += 2) {
        cairo_line_to(map->cairo, gap[0].x, gap[0].y);
        cairo_move_to(map->cairo, gap[1].x, gap[1].y);
    }
    if (edge->points == 2)
        cairo_line_to(map->cairo, p[1].x, p[1].y);
    for (int i = 1; i + 2 < edge->points; i += 3)
        cairo_curve_to(map->cairo, p[i].x, p[i].y, p[i + 1].x, p[i + 1].y, p[i + 2].x, p[i + 2].y);
}

/* The point of an edge at this distance from its tip. */
static BtfPoint before_tip(const Map *map, const BtfEdge *edge, double distance)
{
    const BtfPoint *tip = BTF_POINTS(map->panel, edge->first_point + edge->points - 1);
    if (edge->points == 2)
        return btf_point_along(*tip, btf_point_towards(*tip, tip[-1]), distance);
    int step = 1000;
    while (step > 0 && btf_point_distance(btf_cubic_at(tip - 3, step / 1000.0), *tip) < distance)
        step--;
    return btf_cubic_at(tip - 3, step / 1000.0);
}

/* A head is wider than its shaft, so its colour is sought on both sides of it. */
static void expect_head(const Map *map, const BtfEdge *edge, int number, BtfPaint paint)
{
    double size = map->scene->theme.arrow_size;
    Item *item = add_item(map, "the head of edge", number, paint, 0);
    BtfPoint tip = *BTF_POINTS(map->panel, edge->first_point + edge->points - 1);
    BtfPoint back = btf_point_towards(tip, before_tip(map, edge, 0.7 * size));
    expect_spot(map, btf_point_along(tip, back, 0.6 * size), 0, 1.3 * size);
    item->slack = MIN(item->slack, 0.4);
    BtfPoint middle = btf_point_along(tip, back, 0.78 * size), across = {-back.y, back.x};
    for (int side = -1; side <= 1; side += 2)
        expect_spot(map, btf_point_along(middle, across, side * 0.23 * size), 0.08 * size, 0);
}

static void expect_edges(const Map *map)
{
    for (int i = 0; i < BTF_LEN(map->panel->edges); i++) {
        BtfPen halo = BTF_STYLE(map->panel, BTF_EDGE(map->panel, i)->style)->halo;
        if (!halo.paint)
            continue;
        add_halo(map, "the halo of edge", i, halo.paint);
        trace_edge(map, BTF_EDGE(map->panel, i), 0);
        expect_line(map, halo.width);
    }
    for (int i = 0; i < BTF_LEN(map->panel->edges); i++) {
        const BtfEdge *edge = BTF_EDGE(map->panel, i);
        BtfPen pen = BTF_STYLE(map->panel, edge->style)->pen;
        if (!pen.paint)
            continue;
        add_item(map, "edge", i, pen.paint, 0)->dashed = pen.dash[1] > 0;
        trace_edge(map, edge, edge->gaps);
        expect_line(map, pen.width);
        if (edge->arrow)
            expect_head(map, edge, i, pen.paint);
    }
}

static void expect_text(const Map *map, BtfText text, BtfPaint paint, const char *what, int number)
{
    const BtfTheme *theme = &map->scene->theme;
    Item *item = add_item(map, what, number, paint, 0);
    item->slack = map->leeway.text_slack;
    item->tolerance = 0.7;
    if (map->leeway.own_style) {
        /* It may be wider, and cannot be turned. */
        BtfBox ink = btf_text_ink(&text, theme, NULL);
        double width = MAX(ink.right - ink.left, text.upwards ? ink.bottom - ink.top : 0) * 1.2;
        cairo_rectangle(map->cairo, (ink.left + ink.right - width) / 2, ink.top, width,
                        ink.bottom - ink.top);
        fill(map, ANYTHING);
        stroke(map, ANYTHING, 2 * slack_of(map));
        cairo_new_path(map->cairo);
        return;
    }
    double width = btf_text_measure(theme, text.line, NULL).width;
    cairo_save(map->cairo);
    cairo_translate(map->cairo, text.at.x, text.at.y);
    cairo_rotate(map->cairo, text.upwards ? -G_PI / 2 : 0);
    btf_text_draw(map->cairo, theme, text.line, (BtfPoint){-text.align * width, 0}, true);
    stroke(map, ANYTHING, 2 * slack_of(map));
    fill(map, NEARBY);
    cairo_new_path(map->cairo);
    cairo_restore(map->cairo);
}

/* From one key cell to the next. */
static double pitch_of(const BtfNode *node)
{
    return (node->width - btf_pointer_width(node)) / MAX(1, node->labels);
}

static void trace_strip(const Map *map, const BtfNode *box, double from_left, double width)
{
    cairo_rectangle(map->cairo, box->centre.x - box->width / 2 + from_left,
                    box->centre.y - box->height / 2, width, box->height);
}

static void trace_cell(const Map *map, const BtfNode *node, int i)
{
    double pointer = btf_pointer_width(node);
    if (node->kind == BTF_BOX)
        trace_strip(map, node, pointer + i * pitch_of(node), pitch_of(node) - pointer);
    else
        trace_disc(map, node->centre, node->width);
}

static void trace_pointers(const Map *map, const BtfNode *node)
{
    for (int i = 0; node->has_pointers && i <= node->labels; i++)
        trace_strip(map, node, i * pitch_of(node), btf_pointer_width(node));
}

static const BtfStyle *style_of_cell(const Map *map, const BtfNode *node, int i)
{
    BtfStyleId own = node->labels ? BTF_LABEL(map->panel, node->first_label + i)->style : 0;
    return BTF_STYLE(map->panel, own ? own : node->style);
}

static void expect_halo(const Map *map, int id)
{
    const BtfNode *node = BTF_NODE(map->panel, id);
    BtfPen halo = BTF_STYLE(map->panel, node->style)->halo;
    if (!halo.paint)
        return;
    add_halo(map, "the halo of node", id, halo.paint);
    for (int i = 0; i < MAX(1, node->labels); i++)
        trace_cell(map, node, i);
    trace_pointers(map, node);
    expect_line(map, halo.width);
}

/* Round one cell, or round all if that is BTF_NONE. */
static void expect_rim(const Map *map, int id, int cell, BtfPen pen)
{
    const BtfNode *node = BTF_NODE(map->panel, id);
    if (!pen.paint)
        return;
    Item *rim = add_item(map, "the rim of node", id, pen.paint, 0);
    rim->dashed = pen.dash[1] > 0;
    /* Graphviz rounds a box and its cells to whole points. */
    if (map->leeway.own_style && node->kind == BTF_BOX)
        rim->slack *= 2;
    for (int i = 0; i < MAX(1, node->labels); i++)
        if (cell == BTF_NONE || i == cell)
            trace_cell(map, node, i);
    if (cell == BTF_NONE)
        trace_pointers(map, node);
    expect_line(map, pen.width);
}

static void expect_node(const Map *map, int id)
{
    const BtfTheme *theme = &map->scene->theme;
    const BtfNode *node = BTF_NODE(map->panel, id);
    int cells = MAX(1, node->labels);
    for (int i = 0; i < cells; i++) {
        add_item(map, "the fill of node", id, style_of_cell(map, node, i)->fill, 0);
        trace_cell(map, node, i);
        expect_area(map);
    }
    if (node->has_pointers) {
        add_item(map, "the pointers of node", id, BTF_STYLE(map->panel, node->style)->fill, 0);
        trace_pointers(map, node);
        expect_area(map);
    }
    BtfPen pen = BTF_STYLE(map->panel, node->style)->pen;
    expect_rim(map, id, BTF_NONE, pen);
    for (int i = 0; i < cells; i++)
        if (!btf_pen_equal(&style_of_cell(map, node, i)->pen, &pen))
            expect_rim(map, id, i, style_of_cell(map, node, i)->pen);
    for (int i = 0; i < node->labels; i++) {
        const BtfLabel *label = BTF_LABEL(map->panel, node->first_label + i);
        BtfPoint centre = {node->centre.x + pitch_of(node) * (i + 0.5 - cells / 2.0),
                           node->centre.y};
        BtfText text = {.line = {label->text, label->markup, theme->font_size},
                        .at = {centre.x, centre.y + BTF_BASELINE_DROP * theme->font_size},
                        .align = 0.5};
        BtfPaint paint = style_of_cell(map, node, i)->text;
        if (label->dot && !map->leeway.own_style) {
            add_item(map, "a dot of node", id, paint, 0);
            expect_spot(map, centre, 0.8 * btf_dot_size(theme), btf_dot_size(theme));
        } else {
            expect_text(map, text, paint, "a label of node", id);
        }
    }
}

static void trace_shape(const Map *map, const BtfShape *shape)
{
    const BtfPoint *p = BTF_POINTS(map->panel, shape->first_point);
    for (int i = 0; i < shape->points; i++) {
        if (i == 0 || (shape->kind == BTF_SEGMENTS && i % 2 == 0))
            cairo_new_sub_path(map->cairo);
        cairo_line_to(map->cairo, p[i].x, p[i].y);
    }
    if (shape->kind == BTF_POLYGON)
        cairo_close_path(map->cairo);
}

static void expect_shape(const Map *map, int number)
{
    const BtfShape *shape = BTF_SHAPE(map->panel, number);
    if (shape->fill)
        add_item(map, "the fill of shape", number, shape->fill, shape->fade);
    if (shape->kind == BTF_DISCS) {
        for (int i = 0; i < shape->points; i++)
            expect_spot(map, *BTF_POINTS(map->panel, shape->first_point + i), 0.7 * shape->width,
                        shape->width);
        return;
    }
    if (shape->fill) {
        trace_shape(map, shape);
        expect_area(map);
    }
    if (shape->stroke) {
        Item *line = add_item(map, "shape", number, shape->stroke, shape->fill ? 0 : shape->fade);
        line->dashed = shape->dash > 0;
        trace_shape(map, shape);
        expect_line(map, shape->width);
    }
}

static void expect_shapes(const Map *map, bool behind)
{
    for (int i = 0; i < BTF_LEN(map->panel->shapes); i++)
        if (BTF_SHAPE(map->panel, i)->behind == behind)
            expect_shape(map, i);
}

/* What a transparent picture is laid on, so that paint in the colour of the background shows. */
static const BtfColour BACKDROP = {0.8, 1, 0.8};

static void lay_on_backdrop(cairo_surface_t *image)
{
    cairo_t *cairo = cairo_create(image);
    cairo_set_operator(cairo, CAIRO_OPERATOR_DEST_OVER);
    cairo_set_source_rgb(cairo, BACKDROP.red, BACKDROP.green, BACKDROP.blue);
    cairo_paint(cairo);
    cairo_destroy(cairo);
}

static void paint_map(Map *map)
{
    const GPtrArray *panels = BTF_PAGE(map->scene, 0)->panels;
    Item background = {.what = "the background",
                       .colour = map->scene->theme.colour[BTF_BACKGROUND]};
    if (map->scene->theme.transparent)
        background.colour = BACKDROP;
    g_array_append_val(map->items, background);
    set_demand(map, EXACTLY);
    cairo_paint(map->cairo);
    cairo_set_antialias(map->cairo, CAIRO_ANTIALIAS_NONE);
    cairo_set_line_join(map->cairo, CAIRO_LINE_JOIN_ROUND);
    for (int i = 0; i < BTF_LEN(panels); i++) {
        const BtfPanel *panel = map->panel = panels->pdata[i];
        double zoom = READBACK_ZOOM * map->scene->scale;
        cairo_identity_matrix(map->cairo);
        cairo_scale(map->cairo, zoom, zoom);
        cairo_translate(map->cairo, panel->origin.x, panel->origin.y);
        expect_shapes(map, true);
        for (int j = 0; j < BTF_LEN(panel->nodes) && !panel->silhouette; j++)
            expect_halo(map, j);
        if (!panel->silhouette)
            expect_edges(map);
        for (int j = 0; j < BTF_LEN(panel->nodes) && !panel->silhouette; j++)
            expect_node(map, j);
        expect_shapes(map, false);
        for (int j = 0; j < BTF_LEN(panel->texts); j++)
            expect_text(map, *BTF_TEXT_AT(panel, j), BTF_TEXT, "text", j);
    }
}

typedef struct {
    const uint32_t *pixels;
    int width, height;
} Picture;

static Picture picture_of(cairo_surface_t *image)
{
    cairo_surface_flush(image);
    return (Picture){(const void *)cairo_image_surface_get_data(image),
                     cairo_image_surface_get_width(image), cairo_image_surface_get_height(image)};
}

static BtfColour colour_at(Picture picture, int x, int y)
{
    uint32_t pixel = picture.pixels[y * picture.width + x];
    return (BtfColour){(pixel >> 16 & 255) / 255.0, (pixel >> 8 & 255) / 255.0,
                       (pixel & 255) / 255.0};
}

static double difference(BtfColour a, BtfColour b)
{
    return MAX(fabs(a.red - b.red), MAX(fabs(a.green - b.green), fabs(a.blue - b.blue)));
}

static bool is_nearby(Picture picture, int x, int y, const Item *item, BtfColour background)
{
    int reach = (int)ceil(item->slack * READBACK_ZOOM);
    double allowed = item->tolerance * difference(item->colour, background);
    for (int row = MAX(0, y - reach); row <= MIN(picture.height - 1, y + reach); row++)
        for (int column = MAX(0, x - reach); column <= MIN(picture.width - 1, x + reach); column++)
            if (difference(colour_at(picture, column, row), item->colour) <= allowed)
                return true;
    return false;
}

/* The last pixel of each side is left out, since the page may cover only a part of it. */
static char *compare_with_map(const Map *map, Picture demands, Picture picture)
{
    Item *items = (void *)map->items->data;
    for (int y = 0; y < MIN(demands.height, picture.height) - 1; y++) {
        for (int x = 0; x < MIN(demands.width, picture.width) - 1; x++) {
            uint32_t value = demands.pixels[y * demands.width + x] & 0xffffff;
            Item *item = &items[value / DEMANDS];
            bool met = true;
            if (value % DEMANDS == EXACTLY)
                met = difference(colour_at(picture, x, y), item->colour) < 0.02;
            else if (value % DEMANDS == NEARBY)
                met = is_nearby(picture, x, y, item, items[0].colour);
            item->probes += value % DEMANDS == NEARBY;
            item->hits += value % DEMANDS == NEARBY && met;
            if (!met && !item->dashed)
                return g_strdup_printf("%s is not at (%.1f, %.1f)", item->what,
                                       (double)x / READBACK_ZOOM, (double)y / READBACK_ZOOM);
        }
    }
    for (const Item *item = items; item < items + map->items->len; item++) {
        bool missing = item->hits < item->probes / 8;
        bool solid = !map->leeway.own_style && item->probes > 30 && item->hits == item->probes;
        if (item->dashed && (missing || solid))
            return g_strdup_printf("%s is %s", item->what, missing ? "missing" : "not dashed");
    }
    return NULL;
}

char *compare_pixels(const BtfScene *scene, const char *png, Leeway leeway)
{
    int width = (int)ceil(READBACK_ZOOM * scene->scale * BTF_PAGE(scene, 0)->width);
    int height = (int)ceil(READBACK_ZOOM * scene->scale * BTF_PAGE(scene, 0)->height);
    cairo_surface_t *image = cairo_image_surface_create_from_png(png);
    cairo_surface_t *demands = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
    g_autoptr(GArray) items = g_array_new(FALSE, FALSE, sizeof(Item));
    Map map = {.cairo = cairo_create(demands), .scene = scene, .leeway = leeway, .items = items};
    paint_map(&map);
    if (scene->theme.transparent)
        lay_on_backdrop(image);
    Picture picture = picture_of(image);
    char *fault;
    if (abs(picture.width - width) > READBACK_ZOOM || abs(picture.height - height) > READBACK_ZOOM)
        fault = g_strdup_printf("the picture has %d × %d pixels, not %d × %d", picture.width,
                                picture.height, width, height);
    else
        fault = compare_with_map(&map, picture_of(demands), picture);
    cairo_destroy(map.cairo);
    cairo_surface_destroy(demands);
    cairo_surface_destroy(image);
    return fault;
}

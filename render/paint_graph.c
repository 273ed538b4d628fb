#include "render/paint_graph.h"

#include "render/ring.h"
#include "render/shaft.h"

void btf_painter_set_paint(const BtfPainter *painter, BtfPaint paint, double fade)
{
    BtfColour colour = btf_theme_colour(painter->theme, paint, fade);
    cairo_set_source_rgb(painter->cairo, colour.red, colour.green, colour.blue);
}

void btf_painter_set_pen(const BtfPainter *painter, BtfPen pen, double fade)
{
    bool dotted = btf_pen_is_dotted(&pen);
    btf_painter_set_paint(painter, pen.paint, fade);
    cairo_set_line_width(painter->cairo, pen.width);
    cairo_set_dash(painter->cairo, pen.dash, btf_pen_is_dashed(&pen) ? 2 : 0, 0);
    cairo_set_line_cap(painter->cairo, dotted ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
}

void btf_painter_apply(const BtfPainter *painter, BtfTraced traced)
{
    if (painter->record)
        painter->record(painter->recorder, painter->cairo, traced);
    else if (traced.fills)
        cairo_fill_preserve(painter->cairo);
    else
        cairo_stroke_preserve(painter->cairo);
}

void btf_trace_disc(cairo_t *cairo, BtfPoint centre, double diameter)
{
    cairo_new_sub_path(cairo);
    cairo_arc(cairo, centre.x, centre.y, diameter / 2, 0, 2 * G_PI);
    cairo_close_path(cairo);
}

void btf_trace_lines(cairo_t *cairo, const BtfPoint *points, int count)
{
    cairo_move_to(cairo, points[0].x, points[0].y);
    for (int i = 1; i < count; i++)
        cairo_line_to(cairo, points[i].x, points[i].y);
}

typedef enum { HALO, SHAFT, HEAD, FILL, RIM } Part;

static void trace_head(cairo_t *cairo, BtfPoint tip, BtfPoint shaft_end, double size)
{
    BtfPoint back = btf_point_towards(tip, shaft_end), across = {-back.y, back.x};
    BtfPoint base = btf_point_along(tip, back, size);
    const BtfPoint head[] = {tip, btf_point_along(base, across, BTF_HEAD_WIDTH * size / 2),
                             btf_point_along(base, back, -BTF_HEAD_NOTCH * size),
                             btf_point_along(base, across, -BTF_HEAD_WIDTH * size / 2)};
    btf_trace_lines(cairo, head, BTF_COUNT(head));
    cairo_close_path(cairo);
}

static void trace_path(cairo_t *cairo, const BtfPoint *path, int points)
{
    if (points == 2) {
        btf_trace_lines(cairo, path, 2);
        return;
    }
    cairo_move_to(cairo, path[0].x, path[0].y);
    for (const BtfPoint *p = path + 1; p + 2 < path + points; p += 3)
        cairo_curve_to(cairo, p[0].x, p[0].y, p[1].x, p[1].y, p[2].x, p[2].y);
}

static void trace_edge(const BtfPainter *painter, const BtfEdge *edge, Part part)
{
    if (part == HALO) {
        trace_path(painter->cairo, BTF_POINTS(painter->panel, edge->first_point), edge->points);
        return;
    }
    double size = painter->theme->arrow_size;
    BtfShaft shaft = btf_edge_shaft(painter->panel, edge, BTF_HEAD_JOINT * size);
    if (part == HEAD) {
        trace_head(painter->cairo, shaft.tip, shaft.end, size);
    } else if (edge->gaps == 0) {
        trace_path(painter->cairo, shaft.point, edge->points);
    } else {
        for (int i = 0; i <= edge->gaps; i++) {
            BtfPoint ends[2];
            btf_shaft_piece(painter->panel, edge, &shaft, i, ends);
            btf_trace_lines(painter->cairo, ends, 2);
        }
    }
}

static void trace_box(cairo_t *cairo, BtfBox box)
{
    cairo_rectangle(cairo, box.left, box.top, box.right - box.left, box.bottom - box.top);
}

static void trace_walls(cairo_t *cairo, const BtfNode *node)
{
    for (int wall = 0; wall < btf_wall_count(node); wall++) {
        cairo_move_to(cairo, btf_wall_x(node, wall), node->centre.y - node->height / 2);
        cairo_rel_line_to(cairo, 0, node->height);
    }
}

/* One part of an edge, a node or a cell that waits to be painted. */
typedef struct {
    const BtfEdge *edge;
    const BtfNode *node;
    int cell;   /* or BTF_NONE for the whole node */
    BtfPen pen; /* for an area, only its paint */
    int layer;
} Piece;

static void trace_piece(const BtfPainter *painter, const Piece *piece, Part part)
{
    const BtfNode *node = piece->node;
    if (!node) {
        trace_edge(painter, piece->edge, part);
    } else if (node->kind != BTF_BOX) {
        btf_trace_disc(painter->cairo, node->centre, node->width);
    } else {
        trace_box(painter->cairo, btf_node_box(node, piece->cell));
        if (part == RIM && piece->cell == BTF_NONE)
            trace_walls(painter->cairo, node);
    }
}

static void add_piece(GArray *pieces, Piece piece)
{
    if (piece.pen.paint != BTF_NO_PAINT)
        g_array_append_val(pieces, piece);
}

static Piece first_of_lowest_layer(const GArray *pieces)
{
    const Piece *lowest = &g_array_index(pieces, Piece, 0);
    for (int i = 1; i < BTF_LEN(pieces); i++)
        if (g_array_index(pieces, Piece, i).layer < lowest->layer)
            lowest = &g_array_index(pieces, Piece, i);
    return *lowest;
}

/* Paints what has been traced in the manner of `piece`. */
static void paint_path(const BtfPainter *painter, const Piece *piece, Part part)
{
    BtfTraced traced = {.node = piece->node,
                        .cell = piece->cell,
                        .edge = piece->edge,
                        .is_halo = part == HALO,
                        .fills = part == FILL || part == HEAD};
    if (traced.fills)
        btf_painter_set_paint(painter, piece->pen.paint, 0);
    else
        btf_painter_set_pen(painter, piece->pen, 0);
    btf_painter_apply(painter, traced);
    cairo_new_path(painter->cairo);
}

static void paint_pieces_singly(const BtfPainter *painter, GArray *pieces, Part part)
{
    for (int i = 0; i < BTF_LEN(pieces); i++) {
        trace_piece(painter, &g_array_index(pieces, Piece, i), part);
        paint_path(painter, &g_array_index(pieces, Piece, i), part);
    }
    g_array_set_size(pieces, 0);
}

/* Tells whether the piece was a circle that could be painted without a path. */
static bool paint_as_ring(const BtfPainter *painter, const Piece *piece, Part part)
{
    const BtfNode *node = piece->node;
    if (!painter->on_pixels || !node || node->kind == BTF_BOX || btf_pen_is_dashed(&piece->pen))
        return false;
    BtfRing ring = {.centre = node->centre, .outer = (node->width + piece->pen.width) / 2};
    if (part != FILL)
        ring.inner = (node->width - piece->pen.width) / 2;
    btf_painter_set_paint(painter, piece->pen.paint, 0);
    return btf_ring_paint(painter->cairo, ring);
}

/* Empties `pieces`, with one path for all that have the same layer and pen, unless it records. */
static void paint_pieces(const BtfPainter *painter, GArray *pieces, Part part)
{
    if (painter->record)
        paint_pieces_singly(painter, pieces, part);
    while (pieces->len > 0) {
        Piece model = first_of_lowest_layer(pieces);
        guint left = 0;
        for (int i = 0; i < BTF_LEN(pieces); i++) {
            const Piece *piece = &g_array_index(pieces, Piece, i);
            if (piece->layer != model.layer || !btf_pen_equal(&piece->pen, &model.pen))
                g_array_index(pieces, Piece, left++) = *piece;
            else if (!paint_as_ring(painter, piece, part))
                trace_piece(painter, piece, part);
        }
        g_array_set_size(pieces, left);
        paint_path(painter, &model, part);
    }
}

static void paint_edges(const BtfPainter *painter, GArray *pieces, BtfEdgeKind kind, Part part)
{
    const BtfPanel *panel = painter->panel;
    for (int i = 0; i < BTF_LEN(panel->edges); i++) {
        const BtfEdge *edge = BTF_EDGE(panel, i);
        const BtfStyle *style = BTF_STYLE(panel, edge->style);
        if (edge->kind == kind && (part != HEAD || edge->arrow))
            add_piece(pieces,
                      (Piece){.edge = edge, .pen = part == HALO ? style->halo : style->pen});
        if ((i + 1) % BTF_BATCH == 0)
            paint_pieces(painter, pieces, part);
    }
    paint_pieces(painter, pieces, part);
}

static Piece piece_of(const BtfNode *node, int cell, const BtfStyle *style, Part part)
{
    Piece piece = {.node = node, .cell = cell, .pen = part == HALO ? style->halo : style->pen};
    if (part == FILL) {
        piece.pen = (BtfPen){.paint = style->fill};
        piece.layer = style->layer;
    }
    return piece;
}

static void add_node(GArray *pieces, const BtfPanel *panel, const BtfNode *node, Part part)
{
    Piece whole = piece_of(node, BTF_NONE, BTF_STYLE(panel, node->style), part);
    add_piece(pieces, whole);
    for (int i = 0; i < node->labels; i++) {
        const BtfStyle *own = btf_cell_own_style(panel, node, i);
        if (!own || (part == RIM && !btf_cell_has_own_rim(panel, node, i)))
            continue;
        Piece cell = piece_of(node, i, own, part);
        /* Whatever its layer, a cell must not be hidden by its node. */
        if (!btf_pen_equal(&cell.pen, &whole.pen))
            cell.layer = MAX(cell.layer, whole.layer + 1);
        add_piece(pieces, cell);
    }
}

/* Those of one kind in the batch that starts at `first`. */
static void paint_nodes(const BtfPainter *painter, GArray *pieces, int first, BtfNodeKind kind,
                        Part part)
{
    const BtfPanel *panel = painter->panel;
    for (int i = first; i < MIN(first + BTF_BATCH, BTF_LEN(panel->nodes)); i++)
        if (BTF_NODE(panel, i)->kind == kind)
            add_node(pieces, panel, BTF_NODE(panel, i), part);
    paint_pieces(painter, pieces, part);
}

void btf_paint_graph(const BtfPainter *painter)
{
    g_autoptr(GArray) pieces = g_array_new(FALSE, FALSE, sizeof(Piece));
    int nodes = BTF_LEN(painter->panel->nodes);
    for (int first = 0; first < nodes; first += BTF_BATCH)
        for (BtfNodeKind kind = BTF_VERTEX; kind <= BTF_BOX; kind++)
            paint_nodes(painter, pieces, first, kind, HALO);
    for (BtfEdgeKind kind = BTF_BLACK; kind <= BTF_CHAIN; kind++)
        paint_edges(painter, pieces, kind, HALO);
    for (BtfEdgeKind kind = BTF_BLACK; kind <= BTF_CHAIN; kind++) {
        paint_edges(painter, pieces, kind, SHAFT);
        paint_edges(painter, pieces, kind, HEAD);
    }
    for (int first = 0; first < nodes; first += BTF_BATCH) {
        for (BtfNodeKind kind = BTF_VERTEX; kind <= BTF_BOX; kind++) {
            paint_nodes(painter, pieces, first, kind, FILL);
            paint_nodes(painter, pieces, first, kind, RIM);
        }
    }
}

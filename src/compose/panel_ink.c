#include "compose/panel_ink.h"

#include "render/course.h"

enum { RAYS_ROUND_A_DISC = 48, RAYS_EACH_WAY = 4, STOPS_EACH_WAY = 4 };

/* Prices, in points of distance. */
#define SLANT 1.5      /* of leaving a node other than to the side */
#define LEFTWARDS 0.4  /* as a text is looked for on the right first */
#define OFF_MIDDLE 3.0 /* for each stop from the middle of an edge */

#define RAY_ANGLE (G_PI / 11) /* between those of a fan */
#define STOP_SHARE 0.09       /* of an edge, between its stops */

static double half_width(const BtfStyle *style)
{
    return MAX(style->pen.width, style->halo.width) / 2;
}

static double rim_of(const BtfPanel *panel, const BtfNode *node)
{
    double rim = half_width(BTF_STYLE(panel, node->style));
    for (int i = 0; i < node->labels; i++)
        rim = fmax(rim, half_width(btf_cell_style(panel, node, i)));
    return rim;
}

static int owner_of_edge(const BtfPanel *panel, int edge)
{
    return BTF_LEN(panel->nodes) + edge;
}

int btf_named_owner(const BtfNamed *named)
{
    return named->edge == BTF_NONE ? named->node : owner_of_edge(named->panel, named->edge);
}

static void add_node(BtfInk *ink, const BtfPanel *panel, const BtfTheme *theme, int v)
{
    const BtfNode *node = BTF_NODE(panel, v);
    BtfBlot blot = {.kind = BTF_INK_NODE,
                    .core = {node->centre, node->centre},
                    .radius = node->width / 2,
                    .owner = v};
    if (node->kind == BTF_BOX)
        blot = btf_blot_of_box(BTF_INK_NODE, btf_node_box(node, BTF_NONE), v);
    blot.radius += rim_of(panel, node);
    btf_ink_add(ink, blot);
    for (int i = 0; i < node->labels; i++) {
        BtfText label = btf_label_text(panel, node, i, theme);
        if (*label.line.text)
            btf_ink_add(ink, btf_blot_of_box(BTF_INK_LABEL, btf_text_ink(&label, theme, NULL), v));
    }
}

static void add_line(BtfInk *ink, BtfSegment line, double radius, int owner)
{
    btf_ink_add(ink,
                (BtfBlot){.kind = BTF_INK_LINE, .core = line, .radius = radius, .owner = owner});
}

static void add_edge(BtfInk *ink, const BtfPanel *panel, const BtfTheme *theme, int i)
{
    const BtfEdge *edge = BTF_EDGE(panel, i);
    int owner = owner_of_edge(panel, i);
    BtfCourse course;
    btf_course_of_edge(&course, panel, edge);
    for (int j = 1; j < course.count; j++)
        add_line(ink, (BtfSegment){course.point[j - 1], course.point[j]},
                 half_width(BTF_STYLE(panel, edge->style)), owner);
    if (!edge->arrow)
        return;
    double size = theme->arrow_size;
    BtfShaft shaft = btf_edge_shaft(panel, edge, BTF_HEAD_JOINT * size);
    BtfPoint back = btf_point_towards(shaft.tip, shaft.end), across = {-back.y, back.x};
    BtfPoint base = btf_point_along(shaft.tip, back, size);
    for (int side = -1; side <= 1; side += 2) {
        BtfPoint barb = btf_point_along(base, across, side * BTF_HEAD_WIDTH * size / 2);
        add_line(ink, (BtfSegment){shaft.tip, barb}, 0, owner);
    }
}

/* A text may lie on a soft shape, but not across its outline. */
static void add_polygon(BtfInk *ink, const BtfPoint *corners, const BtfShape *shape)
{
    if (!shape->behind) {
        BtfBlot rectangle = btf_blot_of_box(
            BTF_INK_NODE, btf_segment_box((BtfSegment){corners[0], corners[2]}), BTF_NONE);
        rectangle.radius = shape->width / 2;
        btf_ink_add(ink, rectangle);
        return;
    }
    for (int i = 0; i < shape->points; i++) {
        BtfSegment side = {corners[i], corners[(i + 1) % shape->points]};
        btf_ink_add(ink, (BtfBlot){.kind = BTF_INK_SHADE, .core = side, .owner = BTF_NONE});
    }
}

static void add_shape(BtfInk *ink, const BtfPanel *panel, const BtfShape *shape)
{
    const BtfPoint *points = BTF_POINTS(panel, shape->first_point);
    if (shape->kind == BTF_POLYGON) {
        add_polygon(ink, points, shape);
        return;
    }
    int span = shape->kind == BTF_DISCS ? 0 : 1;
    int stride = shape->kind == BTF_SEGMENTS ? 2 : 1;
    for (int i = 0; i + span < shape->points; i += stride)
        add_line(ink, (BtfSegment){points[i], points[i + span]}, shape->width / 2, BTF_NONE);
}

BtfInk *btf_panel_ink_new(const BtfPanel *panel, const BtfTheme *theme)
{
    BtfInk *ink = btf_ink_new(panel->ink);
    for (int v = 0; v < BTF_LEN(panel->nodes); v++)
        add_node(ink, panel, theme, v);
    for (int i = 0; i < BTF_LEN(panel->edges); i++)
        add_edge(ink, panel, theme, i);
    for (int i = 0; i < BTF_LEN(panel->shapes); i++)
        add_shape(ink, panel, BTF_SHAPE(panel, i));
    for (int i = 0; i < BTF_LEN(panel->texts); i++) {
        BtfBox box = btf_text_ink(BTF_TEXT_AT(panel, i), theme, NULL);
        btf_ink_add(ink, btf_blot_of_box(BTF_INK_TEXT, box, BTF_NONE));
    }
    return ink;
}

static double price_of_way(BtfPoint way)
{
    return SLANT * fabs(way.y) + (way.x < 0 ? LEFTWARDS : 0);
}

static BtfPoint turned(BtfPoint way, double angle)
{
    return (BtfPoint){way.x * cos(angle) - way.y * sin(angle),
                      way.x * sin(angle) + way.y * cos(angle)};
}

/* An anchor, and slanted ones beside it for leaders. */
static void add_fan(GArray *anchors, BtfAnchor middle)
{
    for (int i = -RAYS_EACH_WAY; i <= RAYS_EACH_WAY; i++) {
        BtfAnchor anchor = middle;
        anchor.outwards = turned(middle.outwards, i * RAY_ANGLE);
        anchor.price += price_of_way(middle.outwards) + SLANT * abs(i);
        anchor.needs_leader = middle.needs_leader || i != 0;
        g_array_append_val(anchors, anchor);
    }
}

/* Below an external vertex, its text cannot be taken for a sibling's. */
static void add_disc_anchors(GArray *anchors, const BtfPanel *panel, const BtfNode *node)
{
    for (int i = 0; i < RAYS_ROUND_A_DISC; i++) {
        BtfPoint way = turned((BtfPoint){1, 0}, 2 * G_PI * i / RAYS_ROUND_A_DISC);
        BtfAnchor anchor = {
            .at = btf_point_along(node->centre, way, node->width / 2 + rim_of(panel, node)),
            .outwards = way,
            .price = node->kind == BTF_EXTERNAL ? 2 * SLANT * (1 - way.y) : price_of_way(way)};
        g_array_append_val(anchors, anchor);
    }
}

/* Without a leader, only a short text over or under a cell tells that from its neighbours. */
static void add_box_anchors(GArray *anchors, const BtfNamed *named, double width)
{
    const BtfNode *node = BTF_NODE(named->panel, named->node);
    bool is_part = named->cell != BTF_NONE && node->labels > 1;
    BtfBox box = btf_node_box(node, named->cell);
    double rim = rim_of(named->panel, node), span = box.right - box.left;
    for (int side = -1; side <= 1; side += 2) {
        for (int quarter = -1; quarter <= 1; quarter++) {
            BtfPoint at = {box.left + span * (2 + quarter) / 4,
                           node->centre.y + side * (node->height / 2 + rim)};
            add_fan(anchors, (BtfAnchor){.at = at,
                                         .outwards = {0, side},
                                         .price = SLANT * (abs(quarter) + (side < 0)),
                                         .needs_leader = is_part && (quarter || width > span)});
        }
        if (is_part && named->cell != (side < 0 ? 0 : node->labels - 1))
            continue;
        BtfPoint at = {node->centre.x + side * (node->width / 2 + rim), node->centre.y};
        add_fan(anchors, (BtfAnchor){.at = at,
                                     .outwards = {side, 0},
                                     .price = is_part ? 4 * SLANT : 0,
                                     .needs_leader = is_part});
    }
}

static void add_edge_anchors(GArray *anchors, const BtfPanel *panel, const BtfEdge *edge)
{
    BtfCourse course;
    btf_course_of_edge(&course, panel, edge);
    double rim = half_width(BTF_STYLE(panel, edge->style));
    for (int stop = -STOPS_EACH_WAY; stop <= STOPS_EACH_WAY; stop++) {
        BtfPoint heading, at = btf_course_at(&course, 0.5 + stop * STOP_SHARE, &heading);
        for (int side = -1; side <= 1; side += 2) {
            BtfPoint way = {-side * heading.y, side * heading.x};
            add_fan(anchors, (BtfAnchor){.at = btf_point_along(at, way, rim),
                                         .outwards = way,
                                         .price = OFF_MIDDLE * abs(stop)});
        }
    }
}

GArray *btf_named_anchors(const BtfNamed *named, double width)
{
    const BtfPanel *panel = named->panel;
    GArray *anchors = g_array_new(FALSE, FALSE, sizeof(BtfAnchor));
    if (named->edge != BTF_NONE)
        add_edge_anchors(anchors, panel, BTF_EDGE(panel, named->edge));
    else if (BTF_NODE(panel, named->node)->kind == BTF_BOX)
        add_box_anchors(anchors, named, width);
    else
        add_disc_anchors(anchors, panel, BTF_NODE(panel, named->node));
    return anchors;
}

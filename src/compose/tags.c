#include "compose/tags.h"

#include "layout/segment.h"

/* In sizes of the tag. The prices are set against its distance from its node. */
#define CLEARANCE 0.17
#define TAG_CLEARANCE 0.4 /* or two numbers would read as one */
#define STEP 0.06
#define FIRST_REACH 4
#define LEADER_FROM 0.9
#define PRICE_OF_TURN 0.5 /* for standing opposite to its best side */
#define PRICE_OF_LEADER 2

enum { DIRECTIONS = 24 };

/* All that lies within `radius` of a box, or of a line within that box. */
typedef struct {
    BtfBox box;
    double radius;
    bool is_line;
    BtfSegment line;
    int node, cell; /* BTF_NONE where it is no such thing */
} Ink;

typedef struct {
    BtfPanel *panel;
    double size;
    GArray *inks;
} Placer;

typedef struct {
    BtfBox box;
    double price;
    bool needs_leader;
} Spot;

static BtfPoint centre_of(BtfBox box)
{
    return (BtfPoint){(box.left + box.right) / 2, (box.top + box.bottom) / 2};
}

static BtfBox box_at(BtfPoint point)
{
    return (BtfBox){point.x, point.y, point.x, point.y};
}

static double box_distance(BtfBox a, BtfBox b)
{
    return hypot(fmax(0, fmax(a.left - b.right, b.left - a.right)),
                 fmax(0, fmax(a.top - b.bottom, b.top - a.bottom)));
}

static double distance_to(const Ink *ink, BtfBox box)
{
    if (!ink->is_line)
        return box_distance(ink->box, box) - ink->radius;
    const BtfPoint corner[] = {
        {box.left, box.top}, {box.right, box.top}, {box.right, box.bottom}, {box.left, box.bottom}};
    double least = box_distance(box_at(ink->line.from), box);
    for (int i = 0; i < BTF_COUNT(corner); i++) {
        BtfSegment side = {corner[i], corner[(i + 1) % BTF_COUNT(corner)]};
        least = fmin(least, btf_segment_distance(side, ink->line));
    }
    return least - ink->radius;
}

static double rim_of(const BtfStyle *style)
{
    return MAX(style->pen.width, style->halo.width) / 2;
}

static Ink ink_of_node(const BtfPanel *panel, int v, int cell)
{
    const BtfNode *node = BTF_NODE(panel, v);
    Ink ink = {.box = btf_node_box(node, cell),
               .radius = rim_of(BTF_STYLE(panel, node->style)),
               .node = v,
               .cell = cell};
    if (cell != BTF_NONE)
        ink.radius = fmax(ink.radius, rim_of(btf_cell_style(panel, node, cell)));
    if (node->kind != BTF_BOX) {
        ink.box = box_at(node->centre);
        ink.radius += node->width / 2;
    }
    return ink;
}

static void add_line(const Placer *placer, BtfSegment line, double radius)
{
    Ink ink = {.box = btf_segment_box(line),
               .radius = radius,
               .is_line = true,
               .line = line,
               .node = BTF_NONE,
               .cell = BTF_NONE};
    g_array_append_val(placer->inks, ink);
}

static void list_inks(const Placer *placer)
{
    const BtfPanel *panel = placer->panel;
    for (int v = 0; v < BTF_LEN(panel->nodes); v++) {
        bool is_box = BTF_NODE(panel, v)->kind == BTF_BOX;
        for (int i = 0; i < (is_box ? BTF_NODE(panel, v)->labels : 1); i++) {
            Ink ink = ink_of_node(panel, v, is_box ? i : BTF_NONE);
            g_array_append_val(placer->inks, ink);
        }
        if (BTF_NODE(panel, v)->has_pointers) {
            Ink whole = ink_of_node(panel, v, BTF_NONE);
            g_array_append_val(placer->inks, whole);
        }
    }
    for (int i = 0; i < BTF_LEN(panel->edges); i++) {
        const BtfEdge *edge = BTF_EDGE(panel, i);
        const BtfPoint *ends = BTF_POINTS(panel, edge->first_point);
        add_line(placer, (BtfSegment){ends[0], ends[1]}, rim_of(BTF_STYLE(panel, edge->style)));
    }
    for (int i = 0; i < BTF_LEN(panel->shapes); i++) {
        const BtfShape *shape = BTF_SHAPE(panel, i);
        const BtfPoint *points = BTF_POINTS(panel, shape->first_point);
        for (int j = 1; shape->kind == BTF_POLYLINE && j < shape->points; j++)
            add_line(placer, (BtfSegment){points[j - 1], points[j]}, shape->width / 2);
    }
}

static GArray *inks_near(const Placer *placer, BtfBox box, double reach)
{
    GArray *near = g_array_new(FALSE, FALSE, sizeof(Ink));
    for (int i = 0; i < BTF_LEN(placer->inks); i++) {
        const Ink *ink = &g_array_index(placer->inks, Ink, i);
        if (btf_boxes_are_near(ink->box, box, reach + ink->radius))
            g_array_append_vals(near, ink, 1);
    }
    return near;
}

static bool is_clear(const GArray *near, BtfBox box, double clearance)
{
    for (int i = 0; i < BTF_LEN(near); i++) {
        const Ink *ink = &g_array_index(near, Ink, i);
        if (btf_boxes_are_near(ink->box, box, ink->radius + clearance) &&
            distance_to(ink, box) < clearance)
            return false;
    }
    return true;
}

/* Whether a reader might give the tag to another node or cell. */
static bool is_ambiguous(const GArray *near, const Ink *own, BtfBox box, double margin)
{
    BtfBox middle = box_at(centre_of(box));
    for (int i = 0; i < BTF_LEN(near); i++) {
        const Ink *ink = &g_array_index(near, Ink, i);
        if (ink->node == BTF_NONE)
            continue;
        if (ink->node != own->node && distance_to(ink, box) < distance_to(own, box) + margin)
            return true;
        bool is_other_cell =
            ink->node == own->node && own->cell != BTF_NONE && ink->cell != own->cell;
        if (is_other_cell && box_distance(ink->box, middle) <= box_distance(own->box, middle))
            return true;
    }
    return false;
}

/* The cheapest within `reach`, of a price of HUGE_VAL if there is none. `half` is half its size. */
static Spot find_spot(const Placer *placer, const Ink *own, bool below, BtfPoint half, double reach)
{
    double size = placer->size;
    g_autoptr(GArray) near =
        inks_near(placer, own->box, own->radius + reach + 2 * (half.x + half.y) + size);
    Spot best = {.price = HUGE_VAL};
    for (int i = 0; i < DIRECTIONS; i++) {
        double angle = 2 * G_PI * i / DIRECTIONS;
        BtfPoint direction = {sin(angle), below ? cos(angle) : -cos(angle)};
        double turn = PRICE_OF_TURN * size * MIN(i, DIRECTIONS - i) / (DIRECTIONS / 2.0);
        for (int step = 0;; step++) {
            BtfBox box = BTF_EMPTY_BOX;
            btf_box_include(&box,
                            btf_point_along(centre_of(own->box), direction, step * STEP * size),
                            half.x, half.y);
            double gap = distance_to(own, box);
            if (gap > reach || gap + turn >= best.price)
                break;
            if (gap <= 0 || !is_clear(near, box, CLEARANCE * size))
                continue;
            bool needs_leader =
                gap > LEADER_FROM * size || is_ambiguous(near, own, box, CLEARANCE * size);
            double price = gap + turn + (needs_leader ? PRICE_OF_LEADER * size : 0);
            if (price < best.price)
                best = (Spot){box, price, needs_leader};
        }
    }
    return best;
}

static BtfPoint nearest_in(BtfBox box, BtfPoint point)
{
    return (BtfPoint){CLAMP(point.x, box.left, box.right), CLAMP(point.y, box.top, box.bottom)};
}

static void add_leader(const Placer *placer, const BtfTheme *theme, const Ink *own, BtfBox tag)
{
    BtfPoint end = nearest_in(tag, centre_of(own->box));
    BtfPoint start = nearest_in(own->box, end);
    BtfPoint outwards = btf_point_towards(start, end);
    const BtfPoint line[] = {btf_point_along(start, outwards, own->radius),
                             btf_point_along(end, outwards, -CLEARANCE * placer->size / 2)};
    BtfShape leader = {.kind = BTF_POLYLINE,
                       .stroke = BTF_TEXT,
                       .width = 0.6 * theme->line_width,
                       .fade = 0.3,
                       .points = BTF_COUNT(line),
                       .behind = true};
    btf_panel_add_shape(placer->panel, leader, line);
    add_line(placer, (BtfSegment){line[0], line[1]}, leader.width / 2);
}

static void place(const Placer *placer, const BtfTheme *theme, const BtfTag *tag)
{
    BtfText text = {.line = {tag->markup, true, placer->size}, .align = 0.5};
    BtfBox extent = btf_text_ink(&text, theme, NULL);
    BtfPoint half = {(extent.right - extent.left) / 2, (extent.bottom - extent.top) / 2};
    Ink own = ink_of_node(placer->panel, tag->node, tag->cell);
    Spot spot = {.price = HUGE_VAL};
    for (int doublings = 0; spot.price == HUGE_VAL; doublings++)
        spot =
            find_spot(placer, &own, tag->below, half, ldexp(FIRST_REACH * placer->size, doublings));

    text.at = btf_point_minus(centre_of(spot.box), centre_of(extent));
    btf_panel_add_text(placer->panel, text);
    if (spot.needs_leader)
        add_leader(placer, theme, &own, spot.box);
    Ink ink = {.box = spot.box,
               .radius = (TAG_CLEARANCE - CLEARANCE) * placer->size,
               .node = BTF_NONE,
               .cell = BTF_NONE};
    g_array_append_val(placer->inks, ink);
}

void btf_tags_place(const GArray *tags, BtfPanel *panel, const BtfTheme *theme, double size)
{
    g_autoptr(GArray) inks = g_array_new(FALSE, FALSE, sizeof(Ink));
    Placer placer = {panel, size, inks};
    list_inks(&placer);
    for (int i = 0; i < BTF_LEN(tags); i++)
        place(&placer, theme, &g_array_index(tags, BtfTag, i));
}

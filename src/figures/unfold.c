/* Step 3 as a tree of cards, one for each call. */
#include "figures/figures.h"
#include "panels/card.h"

/* In label sizes. */
#define RAIL 1.7   /* from a card up to the line that joins it to its sibling */
#define INDENT 2.6 /* of a card in an outline */

typedef struct {
    BtfCall call;
    int parent, depth;
    BtfSide side; /* of its parent */
    BtfPanel *panel;
    BtfBox frame;
} Card;

#define CARD(cards, i) (&g_array_index((cards), Card, i))

static void clear_card(void *data)
{
    Card *card = data;
    btf_historic_free(card->call.tree);
    g_free(card->call.p);
}

/* Step 3.2. */
static Card half_of(const Card *card, int number, int pivot, BtfSide side)
{
    const BtfCall *whole = &card->call;
    BtfCall half = {.tree = btf_historic_half(whole->tree, side),
                    .p = BTF_NEW(int, whole->tree->n),
                    .first = side == BTF_LEFT ? whole->first : pivot + 1};
    for (int i = 0, count = 0; i < whole->tree->n; i++)
        if (side == BTF_LEFT ? whole->p[i] < pivot : whole->p[i] > pivot)
            half.p[count++] = whole->p[i];
    return (Card){.call = half, .parent = number, .depth = card->depth + 1, .side = side};
}

/* In preorder. */
static GArray *draw_cards(BtfDrawing *drawing, const char *const *names)
{
    const BtfObjects *objects = drawing->objects;
    GArray *cards = g_array_new(FALSE, FALSE, sizeof(Card));
    g_array_set_clear_func(cards, clear_card);
    g_autofree Card *stack = BTF_NEW(Card, objects->n1 + 1);
    BtfCall whole = {.tree = btf_historic_relabel(objects->historic, NULL, objects->n),
                     .p = BTF_DUP(objects->permutation, objects->n)};
    stack[0] = (Card){.call = whole, .parent = BTF_NONE};
    for (int depth = 1, number = 0; depth > 0; number++) {
        Card card = stack[--depth];
        g_autofree char *name = g_strdup_printf("U%d", number + 1);
        card.panel = btf_card_tree_panel(drawing->canvas, name, &card.call);
        btf_annotate_and_measure(drawing->composer, card.panel);
        btf_card_complete(drawing->canvas, card.panel, &card.call, names, &card.frame);
        g_array_append_val(cards, card);
        int pivot = btf_call_pivot(&card.call);
        if (pivot == BTF_NONE)
            continue;
        stack[depth++] = half_of(&card, number, pivot, BTF_RIGHT);
        stack[depth++] = half_of(&card, number, pivot, BTF_LEFT);
    }
    return cards;
}

static double middle_of(const Card *card)
{
    return (card->frame.left + card->frame.right) / 2;
}

static BtfPoint size_of(const Card *card)
{
    return (BtfPoint){card->frame.right - card->frame.left, card->frame.bottom - card->frame.top};
}

static void add_line(const BtfTheme *theme, const Card *card, const BtfPoint *line, int points)
{
    BtfShape shape = {.kind = BTF_POLYLINE,
                      .stroke = BTF_BLACK_EDGE,
                      .width = theme->line_width,
                      .points = points};
    btf_panel_add_shape(card->panel, shape, line);
}

static void name_half(const BtfTheme *theme, const Card *card, BtfPoint at, double align)
{
    BtfLine line = {card->side == BTF_LEFT ? "$p^-$" : "$p^+$", true, theme->font_size};
    btf_panel_add_text(card->panel, (BtfText){.line = line, .at = at, .align = align});
}

static void connect_in_tree(const BtfTheme *theme, const Card *parent, const Card *card)
{
    BtfPoint shift = btf_point_minus(parent->panel->origin, card->panel->origin);
    double from = middle_of(parent) + shift.x, to = middle_of(card);
    double size = theme->font_size;
    double top = card->frame.top, rail = top - RAIL * size;
    const BtfPoint line[] = {
        {from, parent->frame.bottom + shift.y}, {from, rail}, {to, rail}, {to, top}};
    add_line(theme, card, line, BTF_COUNT(line));
    bool left = card->side == BTF_LEFT;
    name_half(theme, card, (BtfPoint){to + (left ? -0.3 : 0.4) * size, top - size / 2},
              left ? 1 : 0);
}

static void connect_in_outline(const BtfTheme *theme, const Card *parent, const Card *card)
{
    BtfPoint shift = btf_point_minus(parent->panel->origin, card->panel->origin);
    double size = theme->font_size;
    BtfPoint end = {card->frame.left, card->frame.top + 1.5 * size};
    double stem = parent->frame.left + shift.x + 0.6 * size;
    const BtfPoint line[] = {{stem, parent->frame.bottom + shift.y}, {stem, end.y}, end};
    add_line(theme, card, line, BTF_COUNT(line));
    name_half(theme, card, (BtfPoint){(stem + end.x) / 2, end.y - size / 2}, 0.5);
}

/* The top left corner of each card, with a row for each depth. */
static BtfPoint *corners_in_tree(BtfCanvas *canvas, const GArray *cards)
{
    const BtfTheme *theme = canvas->theme;
    int count = BTF_LEN(cards);
    double rail = RAIL * theme->font_size;
    g_autofree BtfPlaneNode *nodes = BTF_NEW(BtfPlaneNode, count);
    g_autofree double *row_top = BTF_NEW(double, count + 1);
    for (int i = 0; i < count; i++) {
        const Card *card = CARD(cards, i);
        nodes[i] = (BtfPlaneNode){.parent = card->parent,
                                  .width = (float)size_of(card).x,
                                  .height = (float)size_of(card).y};
        row_top[card->depth + 1] = MAX(row_top[card->depth + 1], nodes[i].height + 1.6 * rail);
    }
    for (int depth = 1; depth < count; depth++)
        row_top[depth] += row_top[depth - 1];

    BtfPlaneTree plane = {.count = count, .node = nodes, .gap = 0.6 * theme->panel_gap};
    BtfPoint *corner = btf_canvas_layout(canvas, &plane);
    for (int i = 0; i < count; i++) {
        const Card *card = CARD(cards, i);
        corner[i] = (BtfPoint){corner[i].x - size_of(card).x / 2, row_top[card->depth]};
    }
    return corner;
}

/* The same with each card below the one before, indented by its depth. */
static BtfPoint *corners_in_outline(const BtfTheme *theme, const GArray *cards)
{
    BtfPoint *corner = BTF_NEW(BtfPoint, cards->len);
    double top = 0;
    for (int i = 0; i < BTF_LEN(cards); i++) {
        corner[i] = (BtfPoint){CARD(cards, i)->depth * INDENT * theme->font_size, top};
        top += size_of(CARD(cards, i)).y + 0.4 * theme->panel_gap;
    }
    return corner;
}

/* The factor by which the cards pass the composer's room. */
static double excess_of(const BtfComposer *composer, const GArray *cards, const BtfPoint *corner)
{
    BtfBox all = BTF_EMPTY_BOX;
    for (int i = 0; i < BTF_LEN(cards); i++) {
        BtfPoint size = size_of(CARD(cards, i));
        btf_box_join(&all, (BtfBox){0, 0, size.x, size.y}, corner[i]);
    }
    return MAX((all.right - all.left) / composer->room.x,
               (all.bottom - all.top) / composer->room.y);
}

/* As a tree, unless that does not fit and an outline comes nearer. */
static void arrange(BtfDrawing *drawing, const GArray *cards)
{
    const BtfTheme *theme = drawing->canvas->theme;
    g_autofree BtfPoint *tree = corners_in_tree(drawing->canvas, cards);
    g_autofree BtfPoint *outline = corners_in_outline(theme, cards);
    bool is_outline = excess_of(drawing->composer, cards, tree) >
                      fmax(1, excess_of(drawing->composer, cards, outline));
    const BtfPoint *corner = is_outline ? outline : tree;
    g_autoptr(GPtrArray) panels = g_ptr_array_new();
    for (int i = 0; i < BTF_LEN(cards); i++) {
        const Card *card = CARD(cards, i);
        card->panel->origin =
            btf_point_minus(corner[i], (BtfPoint){card->frame.left, card->frame.top});
        if (i > 0 && is_outline)
            connect_in_outline(theme, CARD(cards, card->parent), card);
        else if (i > 0)
            connect_in_tree(theme, CARD(cards, card->parent), card);
        g_ptr_array_add(panels, card->panel);
    }
    btf_compose_placed(drawing->composer, panels);
}

void btf_draw_unfold(BtfDrawing *drawing, const BtfParameters *parameters)
{
    const BtfObjects *objects = drawing->objects;
    g_autofree BtfSpan *span = btf_historic_spans(objects->historic);
    double keys = objects->n;
    for (int v = 0; v < objects->n; v++)
        keys += span[v].pivot == BTF_NONE ? 0 : span[v].count;
    if (!btf_drawing_allows(drawing, 2.0 * objects->n1 + 1, 3 * keys, BTF_REMEDY_FEWER_KEYS))
        return;
    g_autoptr(GArray) cards =
        draw_cards(drawing, btf_drawing_key_labels(drawing, parameters->show).names);
    arrange(drawing, cards);
}

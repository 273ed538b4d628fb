/* Step 3 as a tree of cards, one for each call. */
#include "figures/figures.h"
#include "panels/card.h"

typedef struct {
    BtfCall call;
    int parent, depth;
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
    return (Card){.call = half, .parent = number, .depth = card->depth + 1};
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
        card.panel = btf_card_panel(drawing->canvas, name, &card.call, names, &card.frame);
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

/* The line from a card's parent, which runs across `rail` above it, with the name of the half. */
static void connect(const BtfTheme *theme, const Card *parent, const Card *card, double rail)
{
    BtfPoint shift = btf_point_minus(parent->panel->origin, card->panel->origin);
    double from = middle_of(parent) + shift.x, to = middle_of(card);
    double top = card->frame.top;
    const BtfPoint line[] = {
        {from, parent->frame.bottom + shift.y}, {from, top - rail}, {to, top - rail}, {to, top}};
    BtfShape shape = {.kind = BTF_POLYLINE,
                      .stroke = BTF_BLACK_EDGE,
                      .width = theme->line_width,
                      .points = BTF_COUNT(line)};
    btf_panel_add_shape(card->panel, shape, line);

    bool left = to < from;
    double size = theme->font_size;
    BtfText name = {.line = {left ? "$p^-$" : "$p^+$", true, size},
                    .at = {to + (left ? -0.3 : 0.4) * size, top - size / 2},
                    .align = left ? 1 : 0};
    btf_panel_add_text(card->panel, name);
}

static void arrange(BtfDrawing *drawing, const GArray *cards)
{
    const BtfTheme *theme = drawing->canvas->theme;
    int count = BTF_LEN(cards);
    double rail = 1.7 * theme->font_size;
    g_autofree BtfPlaneNode *nodes = BTF_NEW(BtfPlaneNode, count);
    g_autofree double *row_top = BTF_NEW(double, count + 1);
    for (int i = 0; i < count; i++) {
        const Card *card = CARD(cards, i);
        nodes[i] = (BtfPlaneNode){.parent = card->parent,
                                  .width = (float)(card->frame.right - card->frame.left),
                                  .height = (float)(card->frame.bottom - card->frame.top)};
        row_top[card->depth + 1] = MAX(row_top[card->depth + 1], nodes[i].height + 1.6 * rail);
    }
    for (int depth = 1; depth < count; depth++)
        row_top[depth] += row_top[depth - 1];

    BtfPlaneTree plane = {.count = count, .node = nodes, .gap = 0.6 * theme->panel_gap};
    g_autofree BtfPoint *centre = btf_canvas_layout(drawing->canvas, &plane);
    g_autoptr(GPtrArray) panels = g_ptr_array_new();
    for (int i = 0; i < count; i++) {
        const Card *card = CARD(cards, i);
        card->panel->origin =
            (BtfPoint){centre[i].x - middle_of(card), row_top[card->depth] - card->frame.top};
        if (i > 0)
            connect(theme, CARD(cards, card->parent), card, rail);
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

/* Step 3 as a tree of cards. A card shows p twice, as Step 3.1 marks it and as it is in the end,
   then R, K and H. */
#include "base/format.h"
#include "figures/btree_panel.h"
#include "figures/figures.h"
#include "figures/historic_panel.h"
#include "render/markup.h"

typedef struct {
    BtfHistoric *tree;
    int *p;    /* ranks */
    int first; /* of R */
    int parent, depth;
    BtfPanel *panel;
    BtfBox frame;
} Card;

typedef struct {
    BtfCanvas *canvas;
    const BtfKeys *keys;
    GArray *cards; /* in preorder */
} Unfolding;

#define CARD(unfolding, i) (&g_array_index((unfolding)->cards, Card, i))

static void clear_card(void *data)
{
    btf_historic_free(((Card *)data)->tree);
    g_free(((Card *)data)->p);
}

static void append_key(const Unfolding *unfolding, GString *markup, const char *before, int rank)
{
    BtfNameRoom room;
    g_string_append(markup, before);
    btf_markup_append_literal(markup, btf_key_name(unfolding->keys, rank, &room));
}

/* What stands before a row that starts at `start`. `words` collects the card as one line. */
static void add_lead(BtfPanel *panel, const BtfTheme *theme, const char *lead, BtfPoint start,
                     GString *words)
{
    BtfPoint end = {start.x - theme->font_size / 3, start.y + BTF_BASELINE_DROP * theme->font_size};
    btf_panel_add_text(panel, (BtfText){{lead, true, theme->font_size}, end, 1, false});
    btf_append(words, "%s%s ", words->len ? "; " : "", lead);
}

/* A row of p. Until it is `final`, keys other than the pivot are only small or large. */
static void add_cells(const Unfolding *unfolding, const Card *card, BtfPoint start, double width,
                      int pivot, bool final, GString *words)
{
    const BtfTheme *theme = unfolding->canvas->theme;
    add_lead(card->panel, theme, "$p=$", start, words);
    for (int i = 0; i < card->tree->n; i++) {
        int key = card->p[i];
        g_autoptr(GString) text = g_string_new(final || key == pivot ? NULL
                                               : key < pivot         ? "$s$"
                                                                     : "$\\ell$");
        if (text->len == 0)
            append_key(unfolding, text, "", key);
        BtfPaint fill = key == pivot ? BTF_MARK_FILL : key < pivot ? BTF_SPLIT_FILL : BTF_BOX_FILL;
        BtfPoint centre = {start.x + (i + 0.5) * width, start.y};
        BtfBox box = BTF_EMPTY_BOX;
        btf_box_include(&box, centre, width / 2, theme->cell_size / 2);
        btf_panel_add_rectangle(
            card->panel,
            (BtfShape){.stroke = BTF_OUTLINE, .fill = fill, .width = theme->line_width}, box);
        centre.y += BTF_BASELINE_DROP * theme->font_size;
        btf_panel_add_text(card->panel,
                           (BtfText){{text->str, true, theme->font_size}, centre, 0.5, false});
        btf_append(words, "%s%s", i ? ", " : "(", text->str);
    }
    g_string_append_c(words, ')');
}

/* Writes R and K, and returns the first entry of K, or BTF_NONE. */
static int describe(const Unfolding *unfolding, const Card *card, GString *range, GString *promoted)
{
    int n = card->tree->n, count;
    append_key(unfolding, range, "{", card->first);
    if (n == 3)
        append_key(unfolding, range, ", ", card->first + 1);
    if (n > 1)
        append_key(unfolding, range, n > 3 ? ", …, " : ", ", card->first + n - 1);
    g_string_append_c(range, '}');
    g_autofree BtfSpan *span = btf_historic_spans(card->tree);
    g_autofree int *branchings = btf_historic_branchings(card->tree, &count);
    g_string_append_c(promoted, '(');
    for (int j = 0; j < count; j++)
        append_key(unfolding, promoted, j ? ", " : "", card->first + span[branchings[j]].pivot);
    g_string_append_c(promoted, ')');
    return count ? card->first + span[branchings[0]].pivot : BTF_NONE;
}

static double cell_width(const Unfolding *unfolding, const Card *card)
{
    const BtfTheme *theme = unfolding->canvas->theme;
    double width = theme->cell_size;
    for (int i = 0; i < card->tree->n; i++) {
        BtfNameRoom room;
        const char *name = btf_key_name(unfolding->keys, card->p[i], &room);
        BtfBox box = btf_canvas_label_box(unfolding->canvas, name, false);
        width = MAX(width, box.right - box.left + 2 * theme->padding);
    }
    return width;
}

/* Draws a card, with H right of its text, and returns K's first entry. */
static int draw_card(const Unfolding *unfolding, Card *card, int number)
{
    BtfCanvas *canvas = unfolding->canvas;
    const BtfTheme *theme = canvas->theme;
    g_autofree char *name = g_strdup_printf("U%d", number + 1);
    BtfPanel *panel = card->panel =
        btf_historic_panel(canvas, name, card->tree, (BtfSkeletonForm){0}, &(BtfVertexLabels){0});
    btf_panel_measure(panel, theme, canvas->notes);

    g_autoptr(GString) range = g_string_new(NULL), promoted = g_string_new(NULL),
                       words = g_string_new(NULL);
    int pivot = describe(unfolding, card, range, promoted);
    double cell = cell_width(unfolding, card), width = cell * card->tree->n,
           pitch = 1.2 * theme->cell_size;
    const BtfLine lines[] = {{range->str, true, theme->font_size},
                             {promoted->str, true, theme->font_size}};
    for (int i = 0; i < BTF_COUNT(lines); i++)
        width = MAX(width, btf_text_measure(theme, lines[i], canvas->notes).width);
    BtfPoint at = {panel->ink.left - theme->caption_gap - width,
                   panel->ink.top + theme->vertex_size / 2};
    if (pivot != BTF_NONE) {
        add_cells(unfolding, card, at, cell, pivot, false, words);
        at.y += pitch;
    }
    add_cells(unfolding, card, at, cell, pivot, true, words);
    for (int i = 0; i < BTF_COUNT(lines); i++) {
        at.y += i ? 1.45 * theme->font_size : pitch;
        add_lead(panel, theme, i ? "$\\mathcal{K}=$" : "$\\mathcal{R}=$", at, words);
        btf_panel_add_text(
            panel,
            (BtfText){lines[i], {at.x, at.y + BTF_BASELINE_DROP * theme->font_size}, 0, false});
        g_string_append(words, lines[i].text);
    }
    panel->caption = btf_panel_keep(panel, words->str);

    btf_panel_measure(panel, theme, canvas->notes);
    double pad = 0.8 * theme->caption_gap;
    card->frame = (BtfBox){panel->ink.left - pad, panel->ink.top - pad, panel->ink.right + pad,
                           panel->ink.bottom + pad};
    btf_panel_add_rectangle(
        panel, (BtfShape){.stroke = BTF_OUTLINE, .width = theme->line_width, .fade = 0.6},
        card->frame);
    return pivot;
}

/* Step 3.2. */
static Card half_of(const Card *card, int number, int pivot, BtfSide side)
{
    Card half = {btf_historic_half(card->tree, side), BTF_NEW(int, card->tree->n),
                 side == BTF_LEFT ? card->first : pivot + 1, .parent = number,
                 .depth = card->depth + 1};
    for (int i = 0, count = 0; i < card->tree->n; i++)
        if (side == BTF_LEFT ? card->p[i] < pivot : card->p[i] > pivot)
            half.p[count++] = card->p[i];
    return half;
}

static void draw_cards(Unfolding *unfolding)
{
    const BtfSubject *subject = unfolding->canvas->subject;
    g_autofree Card *stack = BTF_NEW(Card, subject->n1 + 1);
    stack[0] = (Card){btf_historic_relabel(subject->historic, NULL, subject->n),
                      BTF_DUP(subject->permutation, subject->n), .parent = BTF_NONE};
    for (int depth = 1, number = 0; depth > 0; number++) {
        Card card = stack[--depth];
        int pivot = draw_card(unfolding, &card, number);
        g_array_append_val(unfolding->cards, card);
        if (pivot == BTF_NONE)
            continue;
        stack[depth++] = half_of(&card, number, pivot, BTF_RIGHT);
        stack[depth++] = half_of(&card, number, pivot, BTF_LEFT);
    }
}

/* The line from a card's parent, which runs across at `rail`, with the name of the half. */
static void connect(const BtfTheme *theme, const Card *parent, const Card *card, double rail)
{
    BtfPoint shift = btf_point_minus(parent->panel->origin, card->panel->origin);
    double from = (parent->frame.left + parent->frame.right) / 2 + shift.x;
    double to = (card->frame.left + card->frame.right) / 2, y = card->frame.top - rail;
    const BtfPoint line[] = {
        {from, parent->frame.bottom + shift.y}, {from, y}, {to, y}, {to, card->frame.top}};
    btf_panel_add_shape(card->panel,
                        (BtfShape){BTF_POLYLINE, BTF_BLACK_EDGE, .width = theme->line_width,
                                   .points = BTF_COUNT(line)},
                        line);
    bool left = to < from;
    btf_panel_add_text(card->panel, (BtfText){{left ? "$p^-$" : "$p^+$", true, theme->font_size},
                                              {to + (left ? -0.3 : 0.4) * theme->font_size,
                                               card->frame.top - theme->font_size / 2},
                                              left,
                                              false});
}

static void arrange(Unfolding *unfolding)
{
    BtfCanvas *canvas = unfolding->canvas;
    const BtfTheme *theme = canvas->theme;
    int count = BTF_LEN(unfolding->cards);
    double rail = 1.7 * theme->font_size;
    g_autofree BtfPlaneNode *plane = BTF_NEW(BtfPlaneNode, count);
    g_autofree double *top = BTF_NEW(double, count + 1);
    for (int i = 0; i < count; i++) {
        const Card *card = CARD(unfolding, i);
        plane[i] = (BtfPlaneNode){card->parent, (float)(card->frame.right - card->frame.left),
                                  (float)(card->frame.bottom - card->frame.top)};
        top[card->depth + 1] = MAX(top[card->depth + 1], plane[i].height + 1.6 * rail);
    }
    for (int depth = 1; depth < count; depth++)
        top[depth] += top[depth - 1];
    g_autofree BtfPoint *centre = btf_canvas_layout(
        canvas, &(BtfPlaneTree){.count = count, .node = plane, .gap = 0.6 * theme->panel_gap});
    g_autoptr(GPtrArray) panels = g_ptr_array_new();
    for (int i = 0; i < count; i++) {
        const Card *card = CARD(unfolding, i);
        card->panel->origin = (BtfPoint){centre[i].x - (card->frame.left + card->frame.right) / 2,
                                         top[card->depth] - card->frame.top};
        if (i > 0)
            connect(theme, CARD(unfolding, card->parent), card, rail);
        g_ptr_array_add(panels, card->panel);
    }
    btf_canvas_add_placed(canvas, panels);
}

void btf_draw_unfold(BtfCanvas *canvas)
{
    const BtfSubject *subject = canvas->subject;
    g_autofree BtfSpan *span = btf_historic_spans(subject->historic);
    double keys = subject->n;
    for (int v = 0; v < subject->n; v++)
        keys += span[v].pivot == BTF_NONE ? 0 : span[v].count;
    if (!btf_canvas_allows(canvas, 2.0 * subject->n1 + 1, 3 * keys, "unfold fewer keys"))
        return;
    g_autoptr(GArray) cards = g_array_new(FALSE, FALSE, sizeof(Card));
    g_array_set_clear_func(cards, clear_card);
    bool named = btf_canvas_show(canvas, BTF_SHOW_KEYS) == BTF_SHOW_KEYS;
    Unfolding unfolding = {canvas, named ? subject->keys : NULL, cards};
    draw_cards(&unfolding);
    arrange(&unfolding);
}

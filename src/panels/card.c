#include "panels/card.h"

#include "panels/keys.h"
#include "render/markup.h"

typedef struct {
    BtfCanvas *canvas;
    BtfPanel *panel;
    const BtfCall *call;
    const char *const *names;
    int pivot;
    GString *words; /* the card as one line */
} Card;

int btf_call_pivot(const BtfCall *call)
{
    int first_branching = call->tree->order.order - 1;
    if (first_branching >= call->tree->n)
        return BTF_NONE;
    g_autofree BtfSpan *span = btf_historic_spans(call->tree);
    return call->first + span[first_branching].pivot;
}

static void append_key(const Card *card, GString *markup, const char *before, int rank)
{
    BtfLabelRoom room;
    g_string_append(markup, before);
    btf_markup_append_literal(markup, btf_rank_label(card->names, rank, &room));
}

static char *range_markup(const Card *card)
{
    int n = card->call->tree->n, first = card->call->first;
    GString *markup = g_string_new(NULL);
    append_key(card, markup, "{", first);
    if (n == 3)
        append_key(card, markup, ", ", first + 1);
    if (n > 1)
        append_key(card, markup, n > 3 ? ", …, " : ", ", first + n - 1);
    g_string_append_c(markup, '}');
    return g_string_free(markup, FALSE);
}

static char *promoted_markup(const Card *card)
{
    int count;
    g_autofree BtfSpan *span = btf_historic_spans(card->call->tree);
    g_autofree int *branchings = btf_historic_branchings(card->call->tree, &count);
    GString *markup = g_string_new("(");
    for (int j = 0; j < count; j++)
        append_key(card, markup, j ? ", " : "", card->call->first + span[branchings[j]].pivot);
    g_string_append_c(markup, ')');
    return g_string_free(markup, FALSE);
}

/* `at` is level with the middle of the text. */
static void add_text(const Card *card, const char *markup, BtfPoint at, double align)
{
    double size = card->canvas->theme->font_size;
    at.y += BTF_BASELINE_DROP * size;
    btf_panel_add_text(card->panel,
                       (BtfText){.line = {markup, true, size}, .at = at, .align = align});
}

/* What stands before a row that starts at `start`. */
static void add_lead(const Card *card, const char *lead, BtfPoint start)
{
    add_text(card, lead, (BtfPoint){start.x - card->canvas->theme->font_size / 3, start.y}, 1);
    g_string_append_printf(card->words, "%s%s ", card->words->len ? "; " : "", lead);
}

static void add_row(const Card *card, const char *lead, const char *markup, BtfPoint start)
{
    add_lead(card, lead, start);
    add_text(card, markup, start, 0);
    g_string_append(card->words, markup);
}

static BtfPaint fill_of(const Card *card, int key)
{
    if (key == card->pivot)
        return BTF_MARK_FILL;
    return key < card->pivot ? BTF_SPLIT_FILL : BTF_BOX_FILL;
}

/* A row of p. Until it is `final`, keys other than the pivot are only small or large. */
static void add_cells(const Card *card, BtfPoint start, double width, bool final)
{
    const BtfTheme *theme = card->canvas->theme;
    add_lead(card, "$p=$", start);
    for (int i = 0; i < card->call->tree->n; i++) {
        int key = card->call->p[i];
        g_autoptr(GString) markup = g_string_new(NULL);
        if (final || key == card->pivot)
            append_key(card, markup, "", key);
        else
            g_string_append(markup, key < card->pivot ? "$s$" : "$\\ell$");

        BtfPoint centre = {start.x + (i + 0.5) * width, start.y};
        BtfBox box = BTF_EMPTY_BOX;
        btf_box_include(&box, centre, width / 2, theme->cell_size / 2);
        BtfShape cell = {
            .stroke = BTF_OUTLINE, .fill = fill_of(card, key), .width = theme->line_width};
        btf_panel_add_rectangle(card->panel, cell, box);
        add_text(card, markup->str, centre, 0.5);
        g_string_append_printf(card->words, "%s%s", i ? ", " : "(", markup->str);
    }
    g_string_append_c(card->words, ')');
}

static double cell_width(const Card *card)
{
    const BtfTheme *theme = card->canvas->theme;
    double width = theme->cell_size;
    for (int i = 0; i < card->call->tree->n; i++) {
        BtfLabelRoom room;
        const char *name = btf_rank_label(card->names, card->call->p[i], &room);
        BtfBox ink = btf_canvas_label_box(card->canvas, name, false);
        width = MAX(width, ink.right - ink.left + 2 * theme->padding);
    }
    return width;
}

static double width_of(const Card *card, const char *markup)
{
    const BtfTheme *theme = card->canvas->theme;
    BtfLine line = {markup, true, theme->font_size};
    return btf_text_measure(theme, line, card->canvas->log->notes).width;
}

/* The rows go left of H, which is in the panel already. */
static void add_rows(const Card *card)
{
    const BtfTheme *theme = card->canvas->theme;
    g_autofree char *range = range_markup(card);
    g_autofree char *promoted = promoted_markup(card);
    double cell = cell_width(card), pitch = 1.2 * theme->cell_size;
    double width =
        fmax(cell * card->call->tree->n, fmax(width_of(card, range), width_of(card, promoted)));
    BtfPoint at = {card->panel->ink.left - theme->caption_gap - width,
                   card->panel->ink.top + theme->vertex_size / 2};
    if (card->pivot != BTF_NONE) {
        add_cells(card, at, cell, false);
        at.y += pitch;
    }
    add_cells(card, at, cell, true);
    at.y += pitch;
    add_row(card, "$\\mathcal{R}=$", range, at);
    at.y += 1.45 * theme->font_size;
    add_row(card, "$\\mathcal{K}=$", promoted, at);
}

BtfPanel *btf_card_tree_panel(BtfCanvas *canvas, const char *name, const BtfCall *call)
{
    BtfPanel *panel = btf_historic_panel(canvas, name, call->tree, (BtfSkeletonForm){0}, NULL);
    btf_panel_set_pivots(panel, call->tree, 0, call->first);
    return panel;
}

void btf_card_complete(BtfCanvas *canvas, BtfPanel *panel, const BtfCall *call,
                       const char *const *names, BtfBox *frame)
{
    const BtfTheme *theme = canvas->theme;
    g_autoptr(GString) words = g_string_new(NULL);
    btf_panel_measure(panel, theme, canvas->log->notes);
    add_rows(&(Card){canvas, panel, call, names, btf_call_pivot(call), words});
    panel->caption = btf_panel_keep(panel, words->str);

    btf_panel_measure(panel, theme, canvas->log->notes);
    double pad = 0.8 * theme->caption_gap;
    BtfBox ink = panel->ink;
    *frame = (BtfBox){ink.left - pad, ink.top - pad, ink.right + pad, ink.bottom + pad};
    BtfShape outline = {.stroke = BTF_OUTLINE, .width = theme->line_width, .fade = 0.6};
    btf_panel_add_rectangle(panel, outline, *frame);
}

#include "compose/rows.h"
#include "figures/choice.h"
#include "figures/figures.h"
#include "figures/matching.h"
#include "figures/pi1.h"
#include "panels/historic.h"
#include "panels/keys.h"

typedef enum { T, BST, G, H, MINUS, PLUS, PARTS } Part;

static const struct {
    const char *name, *title;
} WORDS[PARTS] = {
    [T] = {"T", "$T$"},
    [BST] = {"S", "search tree of $\\pi^{(1)}$"},
    [G] = {"G", "$G(T,\\pi^{(1)})$"},
    [H] = {"H", "$H$"},
    [MINUS] = {"Hminus", "$H^-$"},
    [PLUS] = {"Hplus", "$H^+$"},
};

#define ASPECT 1.7
#define ROW_GAP 1.2 /* between the parts of a row, in usual gaps */

/* Prices, beside the logarithm of the area. */
#define PARTED_PAIR 0.15 /* G and H, or the two halves, in different rows */
#define PARTED_FEW 1     /* a second row, for no more parts than FEW */
#define FEW 3
#define OVERFLOW 100

/* An arrangement reads from (a) to the end in the usual way. It is two sets of places. */
typedef struct {
    unsigned starts_row, goes_under; /* the latter, under the part before it in the same row */
} Arrangement;

typedef struct {
    BtfComposer *composer;
    int count;
    Part part[PARTS]; /* in each place */
    BtfBlock *block[PARTS];
} Walkthrough;

static bool has_place(unsigned set, int place)
{
    return set & 1U << place;
}

/* The place of the later of two parts, as a set; empty unless they are neighbours. */
static unsigned later_of(const Walkthrough *figure, Part one, Part other)
{
    for (int i = 1; i < figure->count; i++) {
        Part before = figure->part[i - 1], after = figure->part[i];
        if ((before == one && after == other) || (before == other && after == one))
            return 1U << i;
    }
    return 0;
}

static GPtrArray *rows_of(const Walkthrough *figure, Arrangement arrangement)
{
    BtfComposer *composer = figure->composer;
    GPtrArray *rows = g_ptr_array_new();
    BtfBlock *row[PARTS];
    for (int i = 0, count = 0; i < figure->count; i++) {
        if (count > 0 && has_place(arrangement.goes_under, i))
            row[count - 1] = btf_block_pillar(composer, figure->block[i - 1], figure->block[i]);
        else
            row[count++] = figure->block[i];
        if (i + 1 == figure->count || has_place(arrangement.starts_row, i + 1)) {
            double gap = ROW_GAP * composer->theme->panel_gap;
            g_ptr_array_add(rows, btf_block_spaced(composer, row, count, count, gap));
            count = 0;
        }
    }
    return rows;
}

/* With pages, what counts most is that each row fits one. */
static double price_of(const Walkthrough *figure, const GPtrArray *rows, Arrangement arrangement)
{
    BtfComposer *composer = figure->composer;
    const BtfBlock *whole = btf_block_bands(composer, rows);
    double price =
        log(whole->width * whole->height) + 0.5 * fabs(log(whole->width / whole->height / ASPECT));
    unsigned parted = arrangement.starts_row | arrangement.goes_under;
    price += parted & later_of(figure, G, H) ? PARTED_PAIR : 0;
    price += parted & later_of(figure, MINUS, PLUS) ? PARTED_PAIR : 0;
    price += figure->count <= FEW && rows->len > 1 ? PARTED_FEW : 0;
    double excess = btf_block_excess(composer, whole);
    if (excess > 1)
        price += OVERFLOW * excess;
    double worst_row = 0;
    for (int i = 0; composer->paged && i < BTF_LEN(rows); i++)
        worst_row = fmax(worst_row, btf_block_excess(composer, rows->pdata[i]));
    return worst_row > 1 ? price + OVERFLOW * OVERFLOW * worst_row : price;
}

/* Of the arrangements that fit, the one that wastes least room and is nearest to the shape of a
   figure on a page. */
static GPtrArray *arrange(const Walkthrough *figure)
{
    unsigned trees = later_of(figure, T, BST), halves = later_of(figure, MINUS, PLUS);
    const unsigned pillars[] = {0, trees, halves, trees | halves};
    int kinds_of_pillar = figure->count > 2 ? BTF_COUNT(pillars) : 1;
    Arrangement best = {0};
    double least = HUGE_VAL;
    figure->composer->rearranges = true;
    for (unsigned starts_row = 0; starts_row < 1U << figure->count; starts_row += 2) {
        for (int i = 0; i < kinds_of_pillar; i++) {
            Arrangement arrangement = {starts_row, pillars[i]};
            g_autoptr(GPtrArray) rows = rows_of(figure, arrangement);
            double price = price_of(figure, rows, arrangement);
            if (price < least) {
                least = price;
                best = arrangement;
            }
        }
    }
    return rows_of(figure, best);
}

static BtfHistoric *half_of(const BtfObjects *objects, Part part)
{
    return btf_historic_half(objects->historic, part == MINUS ? BTF_LEFT : BTF_RIGHT);
}

static bool keys_have(const BtfObjects *objects, Part part)
{
    if (part == T || part == G || part == H)
        return true;
    bool has_split = objects->n1 > 0;
    if (part == BST || !has_split)
        return has_split;
    g_autoptr(BtfHistoric) half = half_of(objects, part);
    bool has_branching = half->n >= half->order.order;
    return has_branching;
}

static bool choose_parts(Walkthrough *figure, BtfDrawing *drawing, const BtfParameters *parameters)
{
    Part present[PARTS];
    g_autoptr(GPtrArray) names = btf_panel_names_new();
    for (Part part = T; part < PARTS; part++) {
        if (keys_have(drawing->objects, part)) {
            present[names->len] = part;
            g_ptr_array_add(names, g_strdup(WORDS[part].name));
        }
    }
    g_autoptr(GArray) places = btf_choose_panels(drawing, parameters, names);
    for (int i = 0; places && i < BTF_LEN(places); i++)
        figure->part[figure->count++] = present[BTF_CHOSEN(places, i)];
    return places != NULL;
}

static BtfPanel *tree_panel(BtfDrawing *drawing, const BtfParameters *parameters)
{
    BtfKeyLabels labels = btf_drawing_key_labels(drawing, parameters->show);
    btf_matching_widen(drawing);
    BtfPanel *panel = btf_btree_panel(drawing->canvas, "T", drawing->objects->tree, NULL, labels);
    btf_matching_restore(drawing);
    btf_matching_join(drawing, parameters, panel);
    return panel;
}

static BtfPanel *historic_panel(BtfDrawing *drawing, const BtfParameters *parameters,
                                BtfSkeletonForm form)
{
    const BtfHistoric *tree = drawing->objects->historic;
    btf_matching_widen(drawing);
    BtfPanel *panel = btf_historic_panel(drawing->canvas, "H", tree, form, NULL);
    btf_matching_restore(drawing);
    btf_panel_set_pivots(panel, tree, form.dropped, 0);
    btf_matching_join(drawing, parameters, panel);
    return panel;
}

static BtfPanel *half_panel(BtfDrawing *drawing, Part part, BtfSkeletonForm form)
{
    g_autoptr(BtfHistoric) half = half_of(drawing->objects, part);
    BtfPanel *panel = btf_historic_panel(drawing->canvas, WORDS[part].name, half, form, NULL);
    btf_panel_set_pivots(panel, half, form.dropped,
                         part == MINUS ? 0 : drawing->objects->n - half->n);
    return panel;
}

static BtfPanel *panel_of(BtfDrawing *drawing, const BtfParameters *parameters, Part part)
{
    if (part == T)
        return tree_panel(drawing, parameters);
    if (part == BST)
        return btf_pi1_bst_panel(drawing, BTF_SHOW_RANKS);
    if (part == G)
        return btf_pi1_dag_panel(drawing, BTF_SHOW_RANKS);
    BtfSkeletonForm form = btf_drawing_form(drawing, parameters, drawing->objects->historic);
    return part == H ? historic_panel(drawing, parameters, form) : half_panel(drawing, part, form);
}

/* A lone part needs no letter. */
static char *caption_of(const Walkthrough *figure, int place)
{
    const char *title = WORDS[figure->part[place]].title;
    g_autofree char *letter = btf_composer_letter(figure->composer, place);
    return figure->count > 1 ? g_strdup_printf("(%s) %s", letter, title) : g_strdup(title);
}

static bool shows(const Walkthrough *figure, Part part)
{
    for (int i = 0; i < figure->count; i++)
        if (figure->part[i] == part)
            return true;
    return false;
}

void btf_draw_walkthrough(BtfDrawing *drawing, const BtfParameters *parameters)
{
    BtfComposer *composer = drawing->composer;
    Walkthrough figure = {.composer = composer};
    if (!btf_drawing_allows(drawing, PARTS, 4.5 * drawing->objects->n,
                            BTF_REMEDY_SEPARATE_FIGURES) ||
        !choose_parts(&figure, drawing, parameters))
        return;
    btf_matching_allow(drawing);
    btf_matching_require(drawing, shows(&figure, T), shows(&figure, H));
    if (!shows(&figure, T))
        drawing->ignored |= BTF_TAKES_SHOW;
    if (!shows(&figure, H) && !shows(&figure, MINUS) && !shows(&figure, PLUS))
        drawing->ignored |= BTF_TAKES_FORM;
    for (int i = 0; i < figure.count; i++) {
        g_autofree char *caption = caption_of(&figure, i);
        BtfPanel *panel = panel_of(drawing, parameters, figure.part[i]);
        figure.block[i] = btf_block_panel(composer, panel, caption);
        figure.block[i]->alignment = BTF_ALIGN_ENDS;
    }
    BtfSequence in_columns = {
        .blocks = figure.block, .count = figure.count, .columns = parameters->columns};
    g_autoptr(GPtrArray) rows =
        parameters->columns ? btf_sequence_bands(composer, &in_columns) : arrange(&figure);
    btf_compose_bands(composer, rows);
}

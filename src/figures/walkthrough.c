#include "compose/rows.h"
#include "figures/figures.h"
#include "figures/matching.h"
#include "figures/pi1.h"
#include "panels/historic.h"
#include "panels/keys.h"

enum { T, BST, G, H, MINUS, PLUS, PARTS };

#define ASPECT 1.7
#define ROW_GAP 1.2 /* between the parts of a row, in usual gaps */

/* Prices, beside the logarithm of the area. */
#define PARTED_PAIR 0.15 /* G and H, or the two halves, in different rows */
#define OVERFLOW 100

/* An arrangement reads from (a) to the end in the usual way. It is two sets of parts. */
typedef struct {
    unsigned starts_row, goes_under; /* the latter, under the part before it in the same row */
} Arrangement;

typedef struct {
    BtfDrawing *drawing;
    BtfBlock *part[PARTS]; /* NULL for one that these keys do not have */
    char letter;
} Walkthrough;

static void add_part(Walkthrough *figure, int part, BtfPanel *panel, const char *title)
{
    g_autofree char *caption = g_strdup_printf("(%c) %s", figure->letter++, title);
    figure->part[part] = btf_block_panel(figure->drawing->composer, panel, caption);
    figure->part[part]->alignment = BTF_ALIGN_ENDS;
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

static void add_half(Walkthrough *figure, BtfSide side, BtfSkeletonForm form)
{
    BtfDrawing *drawing = figure->drawing;
    g_autoptr(BtfHistoric) half = btf_historic_half(drawing->objects->historic, side);
    bool has_branching = half->n >= half->order.order;
    if (!has_branching)
        return;
    bool left = side == BTF_LEFT;
    BtfPanel *panel =
        btf_historic_panel(drawing->canvas, left ? "Hminus" : "Hplus", half, form, NULL);
    btf_panel_set_pivots(panel, half, form.dropped, left ? 0 : drawing->objects->n - half->n);
    add_part(figure, left ? MINUS : PLUS, panel, left ? "$H^-$" : "$H^+$");
}

static bool has_part(unsigned set, int part)
{
    return set & 1U << part;
}

static GPtrArray *rows_of(BtfComposer *composer, BtfBlock *const *part, Arrangement arrangement)
{
    GPtrArray *rows = g_ptr_array_new();
    BtfBlock *row[PARTS];
    int count = 0;
    for (int i = 0; i <= PARTS; i++) {
        if (count > 0 && (i == PARTS || has_part(arrangement.starts_row, i))) {
            double gap = ROW_GAP * composer->theme->panel_gap;
            g_ptr_array_add(rows, btf_block_spaced(composer, row, count, count, gap));
            count = 0;
        }
        if (i == PARTS || !part[i])
            continue;
        if (count > 0 && has_part(arrangement.goes_under, i) && part[i - 1])
            row[count - 1] = btf_block_pillar(composer, part[i - 1], part[i]);
        else
            row[count++] = part[i];
    }
    return rows;
}

/* With pages, what counts most is that each row fits one. */
static double price_of(BtfComposer *composer, const GPtrArray *rows, Arrangement arrangement)
{
    const BtfBlock *whole = btf_block_bands(composer, rows);
    double price =
        log(whole->width * whole->height) + 0.5 * fabs(log(whole->width / whole->height / ASPECT));
    price += has_part(arrangement.starts_row, H) ? PARTED_PAIR : 0;
    price += has_part(arrangement.starts_row | arrangement.goes_under, PLUS) ? PARTED_PAIR : 0;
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
static GPtrArray *arrange(BtfComposer *composer, BtfBlock *const *part)
{
    static const unsigned pillars[] = {0, 1U << BST, 1U << PLUS, 1U << BST | 1U << PLUS};
    Arrangement best = {0};
    double least = HUGE_VAL;
    composer->rearranges = true;
    for (unsigned starts_row = 0; starts_row < 1U << PARTS; starts_row += 2) {
        for (int i = 0; i < BTF_COUNT(pillars); i++) {
            Arrangement arrangement = {starts_row, pillars[i]};
            g_autoptr(GPtrArray) rows = rows_of(composer, part, arrangement);
            double price = price_of(composer, rows, arrangement);
            if (price < least) {
                least = price;
                best = arrangement;
            }
        }
    }
    return rows_of(composer, part, best);
}

static GPtrArray *in_columns(BtfComposer *composer, BtfBlock *const *part, int columns)
{
    BtfBlock *present[PARTS];
    BtfSequence sequence = {.blocks = present, .columns = columns};
    for (int i = 0; i < PARTS; i++)
        if (part[i])
            present[sequence.count++] = part[i];
    return btf_sequence_bands(composer, &sequence);
}

void btf_draw_walkthrough(BtfDrawing *drawing, const BtfParameters *parameters)
{
    const BtfObjects *objects = drawing->objects;
    BtfComposer *composer = drawing->composer;
    if (!btf_drawing_allows(drawing, PARTS, 4.5 * objects->n, BTF_REMEDY_SEPARATE_FIGURES))
        return;
    Walkthrough figure = {.drawing = drawing, .letter = 'a'};
    BtfSkeletonForm form = btf_drawing_form(drawing, parameters, objects->historic);
    bool has_split = objects->n1 > 0;

    btf_matching_allow(drawing);
    add_part(&figure, T, tree_panel(drawing, parameters), "$T$");
    if (has_split)
        add_part(&figure, BST, btf_pi1_bst_panel(drawing, BTF_SHOW_RANKS),
                 "search tree of $\\pi^{(1)}$");
    add_part(&figure, G, btf_pi1_dag_panel(drawing, BTF_SHOW_RANKS), "$G(T,\\pi^{(1)})$");
    add_part(&figure, H, historic_panel(drawing, parameters, form), "$H$");
    if (has_split) {
        add_half(&figure, BTF_LEFT, form);
        add_half(&figure, BTF_RIGHT, form);
    }
    g_autoptr(GPtrArray) rows = parameters->columns
                                    ? in_columns(composer, figure.part, parameters->columns)
                                    : arrange(composer, figure.part);
    btf_compose_bands(composer, rows);
}

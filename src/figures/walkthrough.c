#include "figures/btree_panel.h"
#include "figures/dag_panel.h"
#include "figures/figures.h"

enum { T, BST, G, H, MINUS, PLUS, PARTS };

#define ASPECT 1.7

typedef struct {
    BtfCanvas *canvas;
    BtfBlock *part[PARTS];
    char letter;
} Figure;

static void add_part(Figure *figure, int part, BtfPanel *panel, const char *title)
{
    g_autofree char *caption = g_strdup_printf("(%c) %s", figure->letter++, title);
    figure->part[part] = btf_block_panel(figure->canvas, panel, caption);
    figure->part[part]->stance = part == G || part == H ? BTF_HANGS : BTF_SINKS;
}

static void add_half(Figure *figure, BtfSide side, BtfSkeletonForm form)
{
    g_autoptr(BtfHistoric) half = btf_historic_half(figure->canvas->subject->historic, side);
    if (half->n < half->order.order)
        return;
    bool left = side == BTF_LEFT;
    add_part(figure, left ? MINUS : PLUS,
             btf_historic_panel(figure->canvas, left ? "Hminus" : "Hplus", half, form,
                                &(BtfVertexLabels){0}),
             left ? "$H^-$" : "$H^+$");
}

/* Of a few arrangements, the one that wastes least room and is nearest to the shape of a figure on
   a page. All read from (a) to the end in the usual way. */
static BtfBlock *arrange(const Figure *figure)
{
    BtfCanvas *canvas = figure->canvas;
    BtfBlock *const *part = figure->part;
    int columns = btf_options_int(canvas->options, BTF_OPT_COLUMNS, 0);
    if (columns)
        return btf_block_grid(canvas, part, PARTS, columns);
    BtfBlock *top = btf_block_row(canvas, part[T], part[BST]);
    BtfBlock *left = btf_block_stack(canvas, part[T], part[BST]);
    left->stance = BTF_SINKS;
    BtfBlock *choices[] = {
        btf_block_row(canvas, left, part[G], part[H], part[MINUS], part[PLUS]),
        btf_block_stack(canvas, part[T], btf_block_grid(canvas, part + BST, PARTS - BST, PARTS)),
        btf_block_stack(canvas, top, btf_block_grid(canvas, part + G, PARTS - G, PARTS)),
        btf_block_stack(canvas, top, btf_block_row(canvas, part[G], part[H]),
                        btf_block_row(canvas, part[MINUS], part[PLUS])),
    };
    BtfBlock *best = NULL;
    double least = HUGE_VAL;
    for (int i = 0; i < BTF_COUNT(choices); i++) {
        double width = choices[i]->width, height = choices[i]->height;
        double price = log(width * height) + 0.5 * fabs(log(width / height / ASPECT));
        best = price < least ? choices[i] : best;
        least = MIN(least, price);
    }
    return best;
}

void btf_draw_walkthrough(BtfCanvas *canvas)
{
    const BtfSubject *subject = canvas->subject;
    if (!btf_canvas_allows(canvas, PARTS, 4.5 * subject->n,
                           "draw 'btree', 'dag' and 'historic' one by one"))
        return;
    Figure figure = {.canvas = canvas, .letter = 'a'};
    BtfSkeletonForm form = btf_canvas_form(canvas, subject->historic);
    BtfBtreeStyle style = {.show = btf_canvas_show(canvas, BTF_SHOW_KEYS)};
    add_part(&figure, T, btf_btree_panel(canvas, "T", subject->tree, style), "$T$");
    if (subject->n1 > 0)
        add_part(&figure, BST, btf_bst_panel(canvas, BTF_SHOW_RANKS),
                 "search tree of $\\pi^{(1)}$");
    add_part(&figure, G, btf_pi1_dag_panel(canvas, BTF_SHOW_RANKS), "$G(T,\\pi^{(1)})$");
    add_part(&figure, H,
             btf_historic_panel(canvas, "H", subject->historic, form, &(BtfVertexLabels){0}),
             "$H$");
    for (BtfSide side = BTF_LEFT; side <= BTF_RIGHT && subject->n1 > 0; side++)
        add_half(&figure, side, form);
    btf_canvas_add_page(canvas, arrange(&figure));
}

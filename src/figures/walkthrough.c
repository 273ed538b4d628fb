#include "figures/figures.h"
#include "figures/pi1.h"
#include "panels/historic.h"

enum { T, BST, G, H, MINUS, PLUS, PARTS };

#define ASPECT 1.7

typedef struct {
    BtfDrawing *drawing;
    BtfBlock *part[PARTS]; /* NULL for one that these keys do not have */
    char letter;
} Walkthrough;

static void add_part(Walkthrough *figure, int part, BtfPanel *panel, const char *title)
{
    g_autofree char *caption = g_strdup_printf("(%c) %s", figure->letter++, title);
    figure->part[part] = btf_block_panel(figure->drawing->composer, panel, caption);
    figure->part[part]->alignment = part == G || part == H ? BTF_ALIGN_TOP : BTF_ALIGN_BOTTOM;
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
    add_part(figure, left ? MINUS : PLUS, panel, left ? "$H^-$" : "$H^+$");
}

static double price_of(const BtfBlock *block)
{
    return log(block->width * block->height) +
           0.5 * fabs(log(block->width / block->height / ASPECT));
}

/* Of a few arrangements, the one that wastes least room and is nearest to the shape of a figure on
   a page. All read from (a) to the end in the usual way. */
static BtfBlock *arrange(BtfComposer *composer, BtfBlock *const *part)
{
    BtfBlock *top = btf_block_row(composer, part[T], part[BST]);
    BtfBlock *left = btf_block_stack(composer, part[T], part[BST]);
    left->alignment = BTF_ALIGN_BOTTOM;
    BtfBlock *choices[] = {
        btf_block_row(composer, left, part[G], part[H], part[MINUS], part[PLUS]),
        btf_block_stack(composer, part[T],
                        btf_block_grid(composer, part + BST, PARTS - BST, PARTS)),
        btf_block_stack(composer, top, btf_block_grid(composer, part + G, PARTS - G, PARTS)),
        btf_block_stack(composer, top, btf_block_row(composer, part[G], part[H]),
                        btf_block_row(composer, part[MINUS], part[PLUS])),
    };
    BtfBlock *best = choices[0];
    for (int i = 1; i < BTF_COUNT(choices); i++)
        if (price_of(choices[i]) < price_of(best))
            best = choices[i];
    return best;
}

void btf_draw_walkthrough(BtfDrawing *drawing, const BtfParameters *parameters)
{
    const BtfObjects *objects = drawing->objects;
    BtfCanvas *canvas = drawing->canvas;
    BtfComposer *composer = drawing->composer;
    if (!btf_drawing_allows(drawing, PARTS, 4.5 * objects->n, BTF_REMEDY_SEPARATE_FIGURES))
        return;
    Walkthrough figure = {.drawing = drawing, .letter = 'a'};
    BtfSkeletonForm form = btf_drawing_form(drawing, parameters, objects->historic);
    BtfKeyLabels labels = btf_drawing_key_labels(drawing, parameters->show);
    bool has_split = objects->n1 > 0;

    add_part(&figure, T, btf_btree_panel(canvas, "T", objects->tree, NULL, labels), "$T$");
    if (has_split)
        add_part(&figure, BST, btf_pi1_bst_panel(drawing, BTF_SHOW_RANKS),
                 "search tree of $\\pi^{(1)}$");
    add_part(&figure, G, btf_pi1_dag_panel(drawing, BTF_SHOW_RANKS), "$G(T,\\pi^{(1)})$");
    add_part(&figure, H, btf_historic_panel(canvas, "H", objects->historic, form, NULL), "$H$");
    if (has_split) {
        add_half(&figure, BTF_LEFT, form);
        add_half(&figure, BTF_RIGHT, form);
    }
    if (parameters->columns)
        btf_compose_page(composer,
                         btf_block_grid(composer, figure.part, PARTS, parameters->columns));
    else
        btf_compose_page(composer, arrange(composer, figure.part));
}

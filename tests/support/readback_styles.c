#include "readback.h"

static BtfPaint paint_of(double red, double green, double blue)
{
    return btf_paint_of_colour((BtfColour){red, green, blue});
}

/* Neighbours get different styles: each member alone, and then all together. */
static BtfStyle unusual(BtfStyle style, int turn)
{
    enum { FILL, TEXT, PEN, DASHES, HALO, NO_PEN, ALL, TURNS };
    turn %= TURNS;
    if (turn == FILL || turn == ALL)
        style.fill = paint_of(0.6, 1, 0.8);
    if (turn == TEXT)
        style.text = BTF_RED_EDGE;
    if (turn == ALL)
        style.text = paint_of(0, 0.4, 1);
    if (turn == PEN || turn == ALL)
        style.pen = (BtfPen){.paint = paint_of(0, 0.6, 0), .width = 1.2};
    if (turn == DASHES)
        style.pen = (BtfPen){.paint = paint_of(0.8, 0, 0.8), .width = 1, .dash = {3, 3}};
    if (turn == HALO || turn == ALL)
        style.halo = (BtfPen){.paint = paint_of(0.4, 0.8, 1), .width = 7};
    if (turn == NO_PEN)
        style.pen = (BtfPen){0};
    style.mark = turn == ALL ? "odd" : NULL;
    return style;
}

static void restyle_cells(BtfPanel *panel, const BtfNode *node, int turn)
{
    BtfStyle style = *BTF_STYLE(panel, node->style);
    style.fill = paint_of(1, 0.8, 0.6);
    style.text = paint_of(0.6, 0, 0.6);
    style.layer = -1; /* below its node's, which must not hide it */
    if (turn % 2 == 1)
        style.pen = (BtfPen){.paint = paint_of(1, 0.4, 0), .width = 1.6};
    BTF_LABEL(panel, node->first_label)->style = btf_panel_style(panel, style);
}

void restyle(BtfScene *scene)
{
    const GPtrArray *panels = BTF_PAGE(scene, 0)->panels;
    for (int i = 0; i < BTF_LEN(panels); i++) {
        BtfPanel *panel = panels->pdata[i];
        for (int j = 0; j < BTF_LEN(panel->nodes); j++) {
            BtfNode *node = BTF_NODE(panel, j);
            node->style = btf_panel_style(panel, unusual(*BTF_STYLE(panel, node->style), j));
            if (node->kind == BTF_BOX && node->labels > 1)
                restyle_cells(panel, node, j);
        }
        for (int j = 0; j < BTF_LEN(panel->edges); j++) {
            BtfEdge *edge = BTF_EDGE(panel, j);
            BtfStyle style = unusual(*BTF_STYLE(panel, edge->style), j);
            style.fill = BTF_NO_PAINT;
            style.text = BTF_NO_PAINT;
            edge->style = btf_panel_style(panel, style);
        }
    }
}

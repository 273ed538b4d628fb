#include "readback.h"

enum { TOP, LEFT, RIGHT, BOTTOM, DOT, LOW_DOT, TINY_DOT, LOW_TINY_DOT, VERTICES };

static void add_vertices(BtfPanel *panel, const BtfTheme *theme)
{
    static const struct {
        BtfPoint centre;
        float size;
    } vertices[VERTICES] = {
        [TOP] = {{70, 14}, 15.5F},    [LEFT] = {{14, 55}, 15.5F},
        [RIGHT] = {{126, 75}, 15.5F}, [BOTTOM] = {{20, 110}, 15.5F},
        [DOT] = {{50, 34}, 4.5F},     [LOW_DOT] = {{50, 135}, 4.5F},
        [TINY_DOT] = {{90, 34}, 3},   [LOW_TINY_DOT] = {{90, 58}, 3},
    };
    for (int v = 0; v < VERTICES; v++) {
        BtfNodeKind kind = v < DOT ? BTF_BRANCHING : BTF_VERTEX;
        BtfStyle style = btf_node_style(theme, kind, BTF_UNMARKED);
        if (kind == BTF_VERTEX)
            style.fill = BTF_OUTLINE;
        BtfNode node = {.centre = vertices[v].centre,
                        .width = vertices[v].size,
                        .height = vertices[v].size,
                        .number = v + 1,
                        .style = btf_panel_style(panel, style),
                        .kind = (uint8_t)kind};
        g_array_append_val(panel->nodes, node);
        if (kind == BTF_BRANCHING)
            btf_panel_add_label(panel, (BtfLabel){.text = "7"});
    }
}

/* The point of a rim at so many degrees, clockwise from the right. */
static BtfPoint rim(const BtfPanel *panel, int v, double degrees)
{
    const BtfNode *node = BTF_NODE(panel, v);
    double angle = degrees * G_PI / 180;
    return btf_point_along(node->centre, (BtfPoint){cos(angle), sin(angle)}, node->width / 2);
}

static void add_edge(BtfPanel *panel, BtfEdge edge, BtfStyle style, const BtfPoint *points)
{
    edge.arrow = true;
    edge.style = btf_panel_style(panel, style);
    btf_panel_add_edge(panel, edge, points);
}

static void add_black_edges(BtfPanel *panel, const BtfTheme *theme)
{
    BtfStyle plain = btf_edge_style(theme, BTF_BLACK, BTF_UNMARKED);
    add_edge(panel, (BtfEdge){.from = TOP, .to = DOT, .points = 2}, plain,
             (BtfPoint[]){rim(panel, TOP, 135), rim(panel, DOT, -45)});
    add_edge(panel, (BtfEdge){.from = TOP, .to = TINY_DOT, .points = 2}, plain,
             (BtfPoint[]){rim(panel, TOP, 45), rim(panel, TINY_DOT, -135)});
    add_edge(panel, (BtfEdge){.from = DOT, .to = LOW_DOT, .points = 2, .gaps = 2}, plain,
             (BtfPoint[]){rim(panel, DOT, 90),
                          rim(panel, LOW_DOT, -90),
                          {50, 56},
                          {50, 68},
                          {50, 115},
                          {50, 122}});
    add_edge(
        panel, (BtfEdge){.from = TINY_DOT, .to = LOW_TINY_DOT, .points = 2, .gaps = 1},
        btf_edge_style(theme, BTF_BLACK, BTF_MARKED),
        (BtfPoint[]){rim(panel, TINY_DOT, 90), rim(panel, LOW_TINY_DOT, -90), {90, 40}, {90, 47}});
}

static void add_red_edges(BtfPanel *panel, const BtfTheme *theme)
{
    BtfStyle red = btf_edge_style(theme, BTF_RED, BTF_UNMARKED);
    add_edge(panel, (BtfEdge){.from = TOP, .to = LEFT, .points = 4, .kind = BTF_RED}, red,
             (BtfPoint[]){rim(panel, TOP, 160), {10, 10}, {22, 43}, rim(panel, LEFT, -70)});
    add_edge(panel, (BtfEdge){.from = LEFT, .to = RIGHT, .points = 2, .kind = BTF_RED}, red,
             (BtfPoint[]){rim(panel, LEFT, 35), rim(panel, RIGHT, -150)});
    add_edge(panel, (BtfEdge){.from = RIGHT, .to = BOTTOM, .points = 7, .kind = BTF_RED}, red,
             (BtfPoint[]){rim(panel, RIGHT, 130),
                          {118, 95},
                          {100, 95},
                          {70, 95},
                          {50, 95},
                          {30, 95},
                          rim(panel, BOTTOM, -35)});
}

void draw_specimen(BtfScene *scene)
{
    BtfPanel *panel = btf_panel_new("G");
    add_vertices(panel, &scene->theme);
    add_black_edges(panel, &scene->theme);
    add_red_edges(panel, &scene->theme);
    g_array_set_size(scene->pages, 0);
    BtfPage *page = btf_scene_add_page(scene);
    page->width = 140;
    page->height = 145;
    g_ptr_array_add(page->panels, panel);
}

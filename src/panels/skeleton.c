#include "panels/skeleton.h"

#include "panels/relabel.h"
#include "panels/skeleton_room.h"

#define FLATTEST_EDGE 0.36
#define EDGE_ROOM 0.42
#define DOT_SIZE 0.3 /* of a vertex */

enum { MOST_WIDENINGS = 16 };

/* NULL for a blank vertex. */
static const char *label_of(const BtfVertexLabels *labels, int v, int dropped, BtfLabelRoom *room)
{
    int value = labels->value ? labels->value[v] : v - dropped;
    if (value == BTF_NONE)
        return NULL;
    if (!labels->upto || labels->upto[v] == value)
        return btf_rank_label(labels->names, value, room);
    g_snprintf(room->text, sizeof room->text, "%d–%d", value + 1, labels->upto[v] + 1);
    return room->text;
}

static double diameter_for(BtfCanvas *canvas, const BtfHistoric *tree,
                           const BtfVertexLabels *labels, int dropped)
{
    double diameter = canvas->theme->vertex_size;
    if (btf_canvas_is_rough(canvas, tree->n))
        return diameter;
    for (int v = dropped; v < tree->n; v++) {
        BtfLabelRoom room;
        const char *label = label_of(labels, v, dropped, &room);
        BtfBox ink = label ? btf_canvas_label_box(canvas, label, false) : (BtfBox){0};
        diameter = fmax(diameter, btf_diameter_round(canvas->theme, ink));
    }
    return diameter;
}

typedef struct {
    int parent; /* a place */
    int vertex;
} Pending;

static bool is_dot(const BtfSkeleton *skeleton, const BtfVertexLabels *labels, int v)
{
    return skeleton->form.layered && labels->value && labels->value[v] == BTF_NONE &&
           !btf_historic_is_branching(skeleton->tree, v);
}

static double size_of(const BtfSkeleton *skeleton, const BtfTheme *theme,
                      const BtfVertexLabels *labels, int v)
{
    if (v == BTF_NONE && skeleton->form.externals)
        return theme->external_size;
    bool is_small = v == BTF_NONE ? skeleton->form.layered : is_dot(skeleton, labels, v);
    return is_small ? DOT_SIZE * theme->vertex_size : skeleton->diameter;
}

static int add_place(BtfSkeleton *skeleton, float size, Pending pending)
{
    /* External vertices count as wider than they are, so that their edges slant like others. */
    float width = skeleton->form.layered ? size : (size + (float)skeleton->diameter) / 2;
    int place = skeleton->count++;
    skeleton->node[place] =
        (BtfPlaneNode){.parent = pending.parent, .width = width, .height = size};
    skeleton->vertex[place] = pending.vertex;
    return place;
}

/* An only child stays on its side because its external sibling keeps a place, seen or not. */
static void list_places(BtfSkeleton *skeleton, const BtfTheme *theme, const BtfVertexLabels *labels)
{
    const BtfHistoric *tree = skeleton->tree;
    int root = skeleton->form.dropped < tree->n ? skeleton->form.dropped : BTF_NONE;
    g_autofree Pending *stack = BTF_NEW(Pending, tree->n + 2);
    stack[0] = (Pending){BTF_NONE, root};
    for (int depth = 1; depth > 0;) {
        Pending next = stack[--depth];
        int place = add_place(skeleton, (float)size_of(skeleton, theme, labels, next.vertex), next);
        if (next.vertex == BTF_NONE)
            continue;
        const int *child = tree->vertex[next.vertex].child;
        bool is_childless = child[BTF_LEFT] == BTF_NONE && child[BTF_RIGHT] == BTF_NONE;
        if (is_childless && !skeleton->form.externals)
            continue;
        if (btf_historic_is_branching(tree, next.vertex))
            stack[depth++] = (Pending){place, child[BTF_RIGHT]};
        stack[depth++] = (Pending){place, child[BTF_LEFT]};
    }
}

static double gap_for(BtfSkeletonForm form, const BtfTheme *theme)
{
    if (form.externals)
        return 0.8 * theme->sibling_gap;
    if (form.layered)
        return 0.4 * theme->sibling_gap;
    return (form.roomy ? 1.9 : 1.2) * theme->sibling_gap;
}

BtfSkeleton *btf_skeleton_new(BtfCanvas *canvas, BtfSkeletonUse use, const BtfHistoric *tree,
                              BtfSkeletonForm form, const BtfVertexLabels *labels)
{
    const BtfTheme *theme = canvas->theme;
    BtfSkeleton *skeleton = g_new(BtfSkeleton, 1);
    *skeleton = (BtfSkeleton){.tree = tree,
                              .form = form,
                              .diameter = diameter_for(canvas, tree, labels, form.dropped),
                              .node = BTF_NEW(BtfPlaneNode, 2 * tree->n + 1),
                              .vertex = BTF_NEW(int, 2 * tree->n + 1)};
    list_places(skeleton, theme, labels);
    btf_skeleton_make_room(skeleton, canvas, use);
    BtfPoint names = skeleton->name_room;
    BtfPlaneTree plane = {.count = skeleton->count,
                          .node = skeleton->node,
                          .gap = MAX(gap_for(form, theme), form.layered ? 0 : names.x),
                          .row_gap = theme->level_gap + names.y / 2,
                          .slope = FLATTEST_EDGE,
                          .edge_room = EDGE_ROOM};
    skeleton->centre = btf_canvas_layout_keys(canvas, &plane, tree->n);
    for (int i = 0; i < MOST_WIDENINGS && btf_skeleton_widen_where_touched(skeleton, theme); i++) {
        g_free(skeleton->centre);
        skeleton->centre = btf_canvas_layout_keys(canvas, &plane, tree->n);
    }
    return skeleton;
}

void btf_skeleton_free(BtfSkeleton *skeleton)
{
    g_free(skeleton->node);
    g_free(skeleton->vertex);
    g_free(skeleton->centre);
    g_free(skeleton);
}

static double growth_of(const BtfSkeleton *skeleton, int place)
{
    return fmax(0, skeleton->node[place].height - (float)skeleton->diameter);
}

double btf_skeleton_row_height(const BtfSkeleton *skeleton, const BtfTheme *theme, int upper,
                               int lower)
{
    return skeleton->diameter + 0.6 * theme->level_gap +
           (growth_of(skeleton, upper) + growth_of(skeleton, lower)) / 2;
}

/* How far each column, or each row, moves on as vertices have grown. `line` is by place. */
static double *shifts_for(const BtfSkeleton *skeleton, const int *line)
{
    g_autofree double *growth = BTF_NEW(double, skeleton->count);
    for (int place = 0; place < skeleton->count; place++)
        if (skeleton->vertex[place] != BTF_NONE)
            growth[line[place]] = fmax(growth[line[place]], growth_of(skeleton, place));
    double *shift = BTF_NEW(double, skeleton->count);
    for (int i = 1; i < skeleton->count; i++)
        shift[i] = shift[i - 1] + (growth[i - 1] + growth[i]) / 2;
    return shift;
}

void btf_skeleton_make_timeline(BtfSkeleton *skeleton, const BtfTheme *theme, const int *label)
{
    g_autofree int *row = BTF_NEW(int, skeleton->count);
    for (int place = 0; place < skeleton->count; place++) {
        if (skeleton->vertex[place] == BTF_NONE)
            skeleton->node[place].width = 0;
        else
            row[place] = label[skeleton->vertex[place]];
    }
    g_autofree int *column =
        btf_plane_columns(&(BtfPlaneTree){.count = skeleton->count, .node = skeleton->node});
    g_autofree double *across = shifts_for(skeleton, column);
    g_autofree double *down = shifts_for(skeleton, row);
    double column_width = skeleton->diameter / 2 + MAX(theme->sibling_gap, skeleton->name_room.x);
    double row_height = skeleton->diameter + 0.6 * theme->level_gap;
    for (int place = 0; place < skeleton->count; place++)
        if (skeleton->vertex[place] != BTF_NONE)
            skeleton->centre[place] =
                (BtfPoint){column[place] * column_width + across[column[place]],
                           row[place] * row_height + down[row[place]]};
}

static void add_external(BtfPanel *panel, BtfCanvas *canvas, BtfPoint centre, int leaf)
{
    const BtfTheme *theme = canvas->theme;
    const char *markup = btf_relabel_find(canvas, panel->name, BTF_EXTERNAL, leaf, BTF_NONE);
    float size = (float)fmax(theme->external_size, btf_diameter_for_relabel(canvas, markup));
    BtfNode node = {.centre = centre,
                    .width = size,
                    .height = size,
                    .number = leaf,
                    .kind = BTF_EXTERNAL,
                    .style =
                        btf_panel_style(panel, btf_node_style(theme, BTF_EXTERNAL, BTF_UNMARKED))};
    g_array_append_val(panel->nodes, node);
    if (markup && *markup)
        btf_panel_add_label(panel, (BtfLabel){.text = markup, .markup = true});
}

static void add_vertex(BtfPanel *panel, BtfCanvas *canvas, const BtfSkeleton *skeleton,
                       const BtfVertexLabels *labels, int place)
{
    int v = skeleton->vertex[place], number = v - skeleton->form.dropped + 1;
    BtfNodeKind kind = btf_historic_is_branching(skeleton->tree, v) ? BTF_BRANCHING : BTF_VERTEX;
    BtfMark mark = labels->marks ? labels->marks[v] : BTF_UNMARKED;
    BtfStyle style = btf_node_style(canvas->theme, kind, mark);
    const char *markup = btf_relabel_find(canvas, panel->name, kind, number, BTF_NONE);
    /* A dot is solid, or it would pass for an external vertex. */
    if (is_dot(skeleton, labels, v) && !(markup && *markup))
        style.fill = BTF_OUTLINE;
    /* The place may have grown for an external vertex of an earlier frame. */
    float size = skeleton->node[place].height;
    if (skeleton->form.externals)
        size = (float)fmax(skeleton->diameter, btf_diameter_for_relabel(canvas, markup));
    BtfNode node = {.centre = skeleton->centre[place],
                    .width = size,
                    .height = size,
                    .number = number,
                    .kind = (uint8_t)kind,
                    .style = btf_panel_style(panel, style)};
    g_array_append_val(panel->nodes, node);

    BtfLabelRoom room;
    const char *text = markup ? markup : label_of(labels, v, skeleton->form.dropped, &room);
    bool is_blanked = markup && !*markup;
    if (text && !is_blanked)
        btf_panel_add_label(panel, (BtfLabel){.text = text, .markup = markup != NULL});
}

/* From rim to rim, to the last node. */
static void add_edge(BtfPanel *panel, const BtfTheme *theme, int from, char side)
{
    int to = BTF_LEN(panel->nodes) - 1;
    const BtfNode *above = BTF_NODE(panel, from), *below = BTF_NODE(panel, to);
    BtfPoint down = btf_point_towards(above->centre, below->centre);
    const BtfPoint ends[] = {btf_point_along(above->centre, down, above->width / 2),
                             btf_point_along(below->centre, down, -below->width / 2)};
    BtfEdgeKind kind = below->kind == BTF_EXTERNAL ? BTF_DOTTED : BTF_BLACK;
    BtfEdge edge = {.from = from,
                    .to = to,
                    .points = 2,
                    .kind = (uint8_t)kind,
                    .side = above->kind == BTF_BRANCHING ? side : '\0',
                    .style = btf_panel_style(panel, btf_edge_style(theme, kind, BTF_UNMARKED))};
    btf_panel_add_edge(panel, edge, ends);
}

BtfPanel *btf_skeleton_panel(BtfCanvas *canvas, const char *name, const BtfSkeleton *skeleton,
                             const BtfVertexLabels *labels, int shown)
{
    BtfPanel *panel = btf_panel_new(name);
    g_autofree int *node_at = BTF_NEW(int, skeleton->count); /* BTF_NONE unless a vertex is shown */
    int leaves = 0;
    for (int place = 0; place < skeleton->count; place++) {
        int v = skeleton->vertex[place], parent = skeleton->node[place].parent;
        bool is_vertex = v != BTF_NONE && v < shown;
        node_at[place] = is_vertex ? BTF_LEN(panel->nodes) : BTF_NONE;
        if (is_vertex)
            add_vertex(panel, canvas, skeleton, labels, place);
        else if (btf_skeleton_shows_external(skeleton, place, shown))
            add_external(panel, canvas, skeleton->centre[place], ++leaves);
        else
            continue;
        if (place > 0)
            add_edge(panel, canvas->theme, node_at[parent], parent == place - 1 ? 'L' : 'R');
    }
    return panel;
}

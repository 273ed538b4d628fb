#include "figures/historic_panel.h"

#include "figures/silhouette.h"

BtfSkeletonForm btf_canvas_form(BtfCanvas *canvas, const BtfHistoric *tree)
{
    int dropped =
        btf_options_flag(canvas->options, BTF_OPT_REDUCED) ? btf_order_least(tree->order) : 0;
    if (dropped > tree->n)
        g_set_error(btf_canvas_error(canvas), BTF_ERROR, BTF_ERROR_INPUT,
                    "--reduced removes the first %d vertices, but this tree has only %d", dropped,
                    tree->n);
    return (BtfSkeletonForm){!btf_options_flag(canvas->options, BTF_OPT_NO_EXTERNALS) ||
                                 dropped >= tree->n,
                             MIN(dropped, tree->n), false};
}

typedef struct {
    BtfNameRoom name;
    char range[32];
} LabelRoom;

static const char *label_of(const BtfVertexLabels *labels, int v, int dropped, LabelRoom *room)
{
    int value = labels->value ? labels->value[v] : v - dropped;
    if (value == BTF_NONE)
        return NULL;
    if (!labels->upto || labels->upto[v] == value)
        return btf_key_name(labels->keys, value, &room->name);
    g_snprintf(room->range, sizeof room->range, "%d–%d", value + 1, labels->upto[v] + 1);
    return room->range;
}

static double diameter_for(BtfCanvas *canvas, const BtfHistoric *tree,
                           const BtfVertexLabels *labels, int dropped)
{
    double diameter = canvas->theme->vertex_size;
    for (int v = dropped; v < tree->n && !btf_canvas_is_rough(canvas, tree->n); v++) {
        LabelRoom room;
        const char *label = label_of(labels, v, dropped, &room);
        BtfBox box = label ? btf_canvas_label_box(canvas, label, false) : (BtfBox){0};
        diameter = MAX(diameter, 2 * hypot(MAX(-box.left, box.right), MAX(-box.top, box.bottom)) +
                                     1.5 * canvas->theme->padding);
    }
    return diameter;
}

/* An only child stays on its side because its external sibling keeps a place, seen or not. */
static void list_places(BtfSkeleton *skeleton, const BtfTheme *theme)
{
    typedef struct {
        int parent, vertex;
    } Pending;
    const BtfHistoric *tree = skeleton->tree;
    bool externals = skeleton->form.externals;
    g_autofree Pending *stack = BTF_NEW(Pending, tree->n + 2);
    stack[0] =
        (Pending){BTF_NONE, skeleton->form.dropped < tree->n ? skeleton->form.dropped : BTF_NONE};
    for (int depth = 1; depth > 0;) {
        Pending next = stack[--depth];
        int place = skeleton->count++;
        float size = (float)(next.vertex == BTF_NONE && externals ? theme->external_size
                                                                  : skeleton->diameter);
        /* External vertices count as wider than they are, so that their edges slant like others. */
        skeleton->node[place] =
            (BtfPlaneNode){next.parent, (size + (float)skeleton->diameter) / 2, size};
        skeleton->vertex[place] = next.vertex;
        if (next.vertex == BTF_NONE)
            continue;
        const int *child = tree->vertex[next.vertex].child;
        if (!externals && child[BTF_LEFT] == BTF_NONE && child[BTF_RIGHT] == BTF_NONE)
            continue;
        for (int side = btf_historic_is_branching(tree, next.vertex); side >= 0; side--)
            stack[depth++] = (Pending){place, child[side]};
    }
}

BtfSkeleton *btf_skeleton_new(BtfCanvas *canvas, const BtfHistoric *tree, BtfSkeletonForm form,
                              const BtfVertexLabels *labels)
{
    const BtfTheme *theme = canvas->theme;
    BtfSkeleton *skeleton = g_new(BtfSkeleton, 1);
    *skeleton = (BtfSkeleton){tree, form, diameter_for(canvas, tree, labels, form.dropped),
                              .node = BTF_NEW(BtfPlaneNode, 2 * tree->n + 1),
                              .vertex = BTF_NEW(int, 2 * tree->n + 1)};
    list_places(skeleton, theme);
    double gap = (form.externals ? 0.8 : form.roomy ? 1.9 : 1.2) * theme->sibling_gap;
    skeleton->centre =
        btf_canvas_layout(canvas, &(BtfPlaneTree){skeleton->count, skeleton->node, gap,
                                                  theme->level_gap, 0.36, 0.42});
    return skeleton;
}

void btf_skeleton_free(BtfSkeleton *skeleton)
{
    g_free(skeleton->node);
    g_free(skeleton->vertex);
    g_free(skeleton->centre);
    g_free(skeleton->arcs);
    g_free(skeleton);
}

void btf_skeleton_make_timeline(BtfSkeleton *skeleton, const BtfTheme *theme, const int *label)
{
    for (int place = 0; place < skeleton->count; place++)
        if (skeleton->vertex[place] == BTF_NONE)
            skeleton->node[place].width = 0;
    g_autofree int *column =
        btf_plane_columns(&(BtfPlaneTree){.count = skeleton->count, .node = skeleton->node});
    for (int place = 0; place < skeleton->count; place++)
        if (skeleton->vertex[place] != BTF_NONE)
            skeleton->centre[place] = (BtfPoint){
                column[place] * (skeleton->diameter / 2 + theme->sibling_gap),
                label[skeleton->vertex[place]] * (skeleton->diameter + 0.6 * theme->level_gap)};
    g_clear_pointer(&skeleton->arcs, g_free);
}

static void add_edge(BtfPanel *panel, const BtfTheme *theme, int from, char side, bool arrow)
{
    int to = BTF_LEN(panel->nodes) - 1;
    const BtfNode *above = BTF_NODE(panel, from), *below = BTF_NODE(panel, to);
    BtfPoint down = btf_point_towards(above->centre, below->centre);
    const BtfPoint ends[] = {btf_point_along(above->centre, down, above->width / 2),
                             btf_point_along(below->centre, down, -below->width / 2)};
    BtfEdge edge = {from,
                    to,
                    .points = 2,
                    .kind = below->kind == BTF_EXTERNAL ? BTF_DOTTED : BTF_BLACK,
                    .side = above->kind == BTF_BRANCHING ? side : '\0',
                    .arrow = arrow};
    edge.style = btf_panel_style(panel, btf_edge_style(theme, edge.kind, BTF_UNMARKED));
    btf_panel_add_edge(panel, edge, ends);
}

BtfPanel *btf_skeleton_panel(BtfCanvas *canvas, const char *name, const BtfSkeleton *skeleton,
                             const BtfVertexLabels *labels, int shown, bool arrows)
{
    BtfPanel *panel = btf_canvas_panel(canvas, name);
    g_autofree int *id = BTF_NEW(int, skeleton->count); /* of a place that holds a shown vertex */
    int dropped = skeleton->form.dropped;
    for (int place = 0, leaves = 0; place < skeleton->count; place++) {
        int v = skeleton->vertex[place], parent = skeleton->node[place].parent;
        bool external = v == BTF_NONE || v >= shown;
        id[place] = external ? BTF_NONE : BTF_LEN(panel->nodes);
        if (place > 0 && external && (id[parent] == BTF_NONE || !skeleton->form.externals))
            continue;
        float size = (float)(external ? canvas->theme->external_size : skeleton->diameter);
        BtfNode node = {skeleton->centre[place], size, size,
                        .number = external ? ++leaves : v - dropped + 1, .kind = BTF_EXTERNAL};
        BtfMark mark = BTF_UNMARKED;
        if (!external) {
            node.kind = btf_historic_is_branching(skeleton->tree, v) ? BTF_BRANCHING : BTF_VERTEX;
            mark = labels->marks ? labels->marks[v] : BTF_UNMARKED;
        }
        node.style = btf_panel_style(panel, btf_node_style(canvas->theme, node.kind, mark));
        g_array_append_val(panel->nodes, node);
        LabelRoom room;
        const char *label = external ? NULL : label_of(labels, v, dropped, &room);
        if (label)
            btf_panel_add_label(panel, (BtfLabel){.text = label});
        if (place > 0)
            add_edge(panel, canvas->theme, id[parent], parent == place - 1 ? 'L' : 'R', arrows);
    }
    if (!arrows)
        btf_silhouette_if_needed(canvas, panel, shown);
    return panel;
}

BtfPanel *btf_historic_panel(BtfCanvas *canvas, const char *name, const BtfHistoric *tree,
                             BtfSkeletonForm form, const BtfVertexLabels *labels)
{
    g_autoptr(BtfSkeleton) skeleton = btf_skeleton_new(canvas, tree, form, labels);
    return btf_skeleton_panel(canvas, name, skeleton, labels, tree->n, false);
}

#include "panels/skeleton_room.h"

#include "layout/segment.h"
#include "panels/relabel.h"

#define WIDENING 1.25F

double btf_diameter_round(const BtfTheme *theme, BtfBox label)
{
    double to_corner = hypot(MAX(-label.left, label.right), MAX(-label.top, label.bottom));
    return 2 * to_corner + 1.5 * theme->padding;
}

double btf_diameter_for_relabel(BtfCanvas *canvas, const char *markup)
{
    if (!markup || !*markup)
        return 0;
    return btf_diameter_round(canvas->theme, btf_relabel_box(canvas, markup));
}

static bool shows_vertex(const BtfSkeleton *skeleton, int place, int shown)
{
    return skeleton->vertex[place] != BTF_NONE && skeleton->vertex[place] < shown;
}

bool btf_skeleton_shows_external(const BtfSkeleton *skeleton, int place, int shown)
{
    if (shows_vertex(skeleton, place, shown))
        return false;
    return place == 0 || (skeleton->form.externals &&
                          shows_vertex(skeleton, skeleton->node[place].parent, shown));
}

static void grow(BtfPlaneNode *node, double diameter)
{
    node->width = MAX(node->width, (float)diameter);
    node->height = MAX(node->height, (float)diameter);
}

/* A dot that gets a label becomes a full vertex. */
static void grow_vertices(BtfSkeleton *skeleton, BtfCanvas *canvas, const char *panel)
{
    for (int place = 0; place < skeleton->count; place++) {
        if (skeleton->vertex[place] == BTF_NONE)
            continue;
        int number = skeleton->vertex[place] - skeleton->form.dropped + 1;
        const char *markup = btf_relabel_find(canvas, panel, BTF_VERTEX, number, BTF_NONE);
        if (markup && *markup)
            grow(&skeleton->node[place],
                 fmax(skeleton->diameter, btf_diameter_for_relabel(canvas, markup)));
    }
}

static void grow_externals(BtfSkeleton *skeleton, BtfCanvas *canvas, const char *panel, int shown)
{
    for (int place = 0, leaves = 0; place < skeleton->count; place++) {
        if (!btf_skeleton_shows_external(skeleton, place, shown))
            continue;
        const char *markup = btf_relabel_find(canvas, panel, BTF_EXTERNAL, ++leaves, BTF_NONE);
        grow(&skeleton->node[place], btf_diameter_for_relabel(canvas, markup));
    }
}

static char *panel_name(BtfSkeletonUse use, int number)
{
    return use.sheet ? g_strdup_printf("%s%d", use.name, number) : g_strdup(use.name);
}

void btf_skeleton_make_room(BtfSkeleton *skeleton, BtfCanvas *canvas, BtfSkeletonUse use)
{
    int n = skeleton->tree->n;
    g_autofree char *last = panel_name(use, use.sheet);
    skeleton->name_room = btf_canvas_name_room(canvas, last, n);
    for (int i = 1; canvas->relabels && i <= MAX(use.sheet, 1); i++) {
        g_autofree char *panel = panel_name(use, i);
        grow_vertices(skeleton, canvas, panel);
        for (int shown = use.first_step ? use.first_step : n; shown <= n; shown++)
            grow_externals(skeleton, canvas, panel, shown);
    }
}

static bool is_touched(const BtfSkeleton *skeleton, int place, double clearance)
{
    double reach = skeleton->node[place].height / 2 + clearance;
    for (int below = 1; below < skeleton->count; below++) {
        int above = skeleton->node[below].parent;
        BtfSegment edge = {skeleton->centre[above], skeleton->centre[below]};
        if (above != place && below != place &&
            btf_segment_distance_to(edge, skeleton->centre[place]) < reach)
            return true;
    }
    return false;
}

bool btf_skeleton_widen_where_touched(BtfSkeleton *skeleton, const BtfTheme *theme)
{
    bool has_widened = false;
    for (int place = 0; place < skeleton->count; place++) {
        BtfPlaneNode *node = &skeleton->node[place];
        bool has_grown = node->height > (float)MAX(skeleton->diameter, theme->external_size);
        if (has_grown && is_touched(skeleton, place, theme->arrow_size / 2)) {
            node->width *= WIDENING;
            has_widened = true;
        }
    }
    return has_widened;
}

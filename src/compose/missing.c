#include "compose/missing.h"

#include "base/format.h"

enum { MOST_LISTED_PANELS = 8 };

/* The largest panel of each name, as frames repeat names. */
static GPtrArray *panels_with_nodes(const BtfScene *scene)
{
    GPtrArray *panels = g_ptr_array_new();
    g_autoptr(GHashTable) places = g_hash_table_new(g_str_hash, g_str_equal);
    for (int page = 0; page < BTF_LEN(scene->pages); page++) {
        const GPtrArray *own = BTF_PAGE(scene, page)->panels;
        for (int i = 0; i < BTF_LEN(own); i++) {
            BtfPanel *panel = own->pdata[i];
            void *place;
            if (panel->nodes->len == 0)
                continue;
            if (g_hash_table_lookup_extended(places, panel->name, NULL, &place)) {
                panels->pdata[GPOINTER_TO_UINT(place)] = panel;
            } else {
                g_hash_table_insert(places, (char *)panel->name, GUINT_TO_POINTER(panels->len));
                g_ptr_array_add(panels, panel);
            }
        }
    }
    return panels;
}

/* As "H-1 to H-9", for the external vertices or for the other nodes. */
static void append_range(GString *out, const BtfPanel *panel, bool external)
{
    int first = BTF_NONE, last = BTF_NONE;
    for (int v = 0; v < BTF_LEN(panel->nodes); v++) {
        const BtfNode *node = BTF_NODE(panel, v);
        if ((node->kind == BTF_EXTERNAL) != external)
            continue;
        if (first == BTF_NONE || node->number < BTF_NODE(panel, first)->number)
            first = v;
        if (last == BTF_NONE || node->number > BTF_NODE(panel, last)->number)
            last = v;
    }
    if (first == BTF_NONE)
        return;
    g_string_append(out, out->len > 0 ? ", " : "");
    btf_append_node_name(out, panel, first);
    if (last != first) {
        g_string_append(out, " to ");
        btf_append_node_name(out, panel, last);
    }
}

static bool is_in_panel(const char *name, const BtfPanel *panel)
{
    return g_str_has_prefix(name, panel->name) && name[strlen(panel->name)] == '-';
}

/* Of many panels, it lists the first few, the last, and the one that `name` aims at. */
static char *list_names(const GPtrArray *panels, const char *name)
{
    GString *out = g_string_new(NULL);
    int count = BTF_LEN(panels);
    bool was_listed = true;
    for (int i = 0; i < count; i++) {
        const BtfPanel *panel = panels->pdata[i];
        bool is_listed =
            count <= MOST_LISTED_PANELS || i < 2 || i >= count - 2 || is_in_panel(name, panel);
        if (is_listed) {
            append_range(out, panel, false);
            append_range(out, panel, true);
        } else if (was_listed) {
            g_string_append(out, ", …");
        }
        was_listed = is_listed;
    }
    return g_string_free(out, FALSE);
}

static bool find_name(const GPtrArray *panels, const char *name, BtfNamed *found)
{
    for (int i = 0; i < BTF_LEN(panels); i++)
        if (btf_panel_find(panels->pdata[i], name, found))
            return true;
    return false;
}

static bool fail_for_cell(const char *shown, const BtfNamed *box, BtfLog *log)
{
    g_autoptr(GString) cells = g_string_new(NULL);
    int count = BTF_NODE(box->panel, box->node)->labels;
    btf_append_cell_name(cells, box->panel, box->node, 0);
    if (count > 1) {
        g_string_append(cells, " to ");
        btf_append_cell_name(cells, box->panel, box->node, count - 1);
    }
    return btf_log_fail(log, BTF_ERROR_INPUT, BTF_NO_REMEDY, "there is no %s; that node has %s",
                        shown, cells->str);
}

static bool fail_for_name(const GPtrArray *panels, const char *name, BtfLog *log)
{
    g_autofree char *shown = btf_excerpt(name);
    const char *last_dash = strrchr(name, '-');
    g_autofree char *owner = g_strndup(name, last_dash ? (gsize)(last_dash - name) : 0);
    BtfNamed box;
    if (find_name(panels, owner, &box) && box.cell == BTF_NONE &&
        BTF_NODE(box.panel, box.node)->kind == BTF_BOX)
        return fail_for_cell(shown, &box, log);
    g_autofree char *names = list_names(panels, name);
    return btf_log_fail(log, BTF_ERROR_INPUT, BTF_NO_REMEDY, "there is no %s; the names are %s",
                        shown, names);
}

static char *list_neighbours(const BtfNamed *end)
{
    GString *out = g_string_new(NULL);
    for (int i = 0; i < BTF_LEN(end->panel->edges); i++) {
        const BtfEdge *edge = BTF_EDGE(end->panel, i);
        if (edge->from != end->node && edge->to != end->node)
            continue;
        g_string_append(out, out->len > 0 ? ", " : "");
        btf_append_node_name(out, end->panel, edge->from == end->node ? edge->to : edge->from);
    }
    g_string_append(out, out->len > 0 ? "" : "nothing");
    return g_string_free(out, FALSE);
}

static bool fail_for_edge(const GPtrArray *panels, const char *name, BtfLog *log)
{
    g_auto(GStrv) ends = g_strsplit(name, "--", 2);
    BtfNamed from, to;
    if (!find_name(panels, ends[0], &from))
        return fail_for_name(panels, ends[0], log);
    if (!find_name(panels, ends[1], &to))
        return fail_for_name(panels, ends[1], log);
    if (from.cell != BTF_NONE || to.cell != BTF_NONE || to.edge != BTF_NONE)
        return btf_log_fail(log, BTF_ERROR_INPUT, BTF_NO_REMEDY,
                            "an edge joins two whole nodes, as T-1 and T-2");
    g_autofree char *neighbours = list_neighbours(&from);
    return btf_log_fail(log, BTF_ERROR_INPUT, BTF_NO_REMEDY,
                        "no edge joins %s and %s; %s is joined to %s", ends[0], ends[1], ends[0],
                        neighbours);
}

bool btf_target_check(const BtfTarget *target, const BtfScene *scene, BtfLog *log)
{
    bool is_in_silhouette = false;
    for (int page = 0; page < BTF_LEN(scene->pages); page++) {
        const GPtrArray *own = BTF_PAGE(scene, page)->panels;
        for (int i = 0; i < BTF_LEN(own); i++) {
            const BtfPanel *panel = own->pdata[i];
            if (!btf_target_find(target, panel, &(BtfNamed){0}))
                continue;
            if (!panel->silhouette)
                return true;
            is_in_silhouette = true;
        }
    }
    if (is_in_silhouette)
        return btf_log_fail(log, BTF_ERROR_INPUT, BTF_REMEDY_FULL_DETAIL,
                            "this tree is a silhouette, which has lost its nodes");
    g_autoptr(GPtrArray) panels = panels_with_nodes(scene);
    if (panels->len == 0)
        return btf_log_fail(log, BTF_ERROR_INPUT, BTF_NO_REMEDY, "this figure has no nodes");
    if (!target->name)
        return btf_log_fail(
            log, BTF_ERROR_INPUT, BTF_NO_REMEDY,
            "no cell of this figure holds that key, and no branching stands for it");
    if (strstr(target->name, "--"))
        return fail_for_edge(panels, target->name, log);
    return fail_for_name(panels, target->name, log);
}

#include "compose/text_art.h"

#include "base/format.h"
#include "compose/match.h"
#include "layout/tidy.h"
#include "render/markup.h"
#include "render/names.h"
#include "render/step_marks.h"

enum { MOST_CHARACTERS = 4000000, LINE_LENGTH = 78, PANEL_GAP = 4 };

typedef struct {
    GString *text;
    int width; /* in columns */
} TextRow;

static void clear_line(void *data)
{
    g_string_free(((TextRow *)data)->text, TRUE);
}

static GArray *new_lines(void)
{
    GArray *lines = g_array_new(FALSE, FALSE, sizeof(TextRow));
    g_array_set_clear_func(lines, clear_line);
    return lines;
}

/* Each line is written from left to right. `filler` goes up to `column`. */
static void put(GArray *lines, int row, int column, const char *filler, const char *text)
{
    while (BTF_LEN(lines) <= row) {
        TextRow empty = {g_string_new(NULL), 0};
        g_array_append_val(lines, empty);
    }
    TextRow *line = &g_array_index(lines, TextRow, row);
    for (; *text && line->width < column; line->width++)
        g_string_append(line->text, filler);
    g_string_append(line->text, text);
    line->width += btf_text_columns(text, NULL);
}

/* A star for a mark, or the number of a match. */
static void append_sign(GString *text, const BtfStyle *style)
{
    if (style->mark && !btf_append_match_sign(text, style))
        g_string_append_c(text, '*');
}

/* A cell shows its own mark, or else its box's. The shape of a tree shows a split well enough. */
static void append_cell_sign(GString *text, const BtfPanel *panel, const BtfNode *box, int i)
{
    const BtfStyle *style = btf_cell_style(panel, box, i);
    if (btf_style_has_mark(style, BTF_SPLIT))
        style = BTF_STYLE(panel, box->style);
    int step = btf_style_step_mark(style);
    if (step == BTF_STEP_MOVED)
        g_string_append_c(text, '^');
    else if (step == BTF_STEP_SOUGHT || (step == BTF_NONE && !btf_style_has_mark(style, BTF_SPLIT)))
        append_sign(text, style);
}

/* What opens and closes a node. An operation shows its path as {1 2}, and trouble as ! or ?. */
static const char *const *brackets_of(const BtfPanel *panel, const BtfNode *node)
{
    static const char *const of_kind[][2] = {{"", ""}, {"(", ")"}, {"○", ""}, {"[", "]"}};
    static const char *const of_step[BTF_STEP_MARKS][2] = {[BTF_STEP_PATH] = {"{", "}"},
                                                           [BTF_STEP_OVERFULL] = {"[", "]!"},
                                                           [BTF_STEP_UNDERFULL] = {"[", "]?"}};
    int step = btf_style_step_mark(BTF_STYLE(panel, node->style));
    return step != BTF_NONE && of_step[step][0] ? of_step[step] : of_kind[node->kind];
}

/* A box is [1 2], a branching (3), an external vertex ○. */
static char *text_of(const BtfPanel *panel, int id)
{
    const BtfNode *node = BTF_NODE(panel, id);
    const char *const *brackets = brackets_of(panel, node);
    GString *text = g_string_new(NULL);
    if (panel->shows_names) {
        btf_append_node_name(text, panel, id);
        g_string_append_c(text, ':');
    }
    g_string_append(text, brackets[0]);
    bool has_no_keys = !node->has_pointers && btf_box_has_no_keys(panel, node);
    if (has_no_keys)
        g_string_append_c(text, ' ');
    for (int i = 0; i < node->labels && !has_no_keys; i++) {
        const BtfLabel *label = BTF_LABEL(panel, node->first_label + i);
        g_autofree char *plain = btf_label_plain(label);
        bool looks_blank = !*plain || (node->has_pointers && g_str_equal(plain, "_"));
        g_string_append(text, i ? " " : "");
        if (btf_cell_is_blank(panel, node, i))
            g_string_append_c(text, '_');
        else
            btf_printf(text, strchr(plain, ' ') || looks_blank ? "\"%s\"" : "%s", plain);
        if (node->kind == BTF_BOX)
            append_cell_sign(text, panel, node, i);
    }
    if (node->labels == 0 && node->kind != BTF_EXTERNAL)
        g_string_append(text, "●");
    if (node->kind != BTF_BOX)
        append_sign(text, BTF_STYLE(panel, node->style));
    g_string_append(text, brackets[1]);
    return g_string_free(text, FALSE);
}

typedef struct {
    GPtrArray *texts; /* NULL in the place of an only child's unseen sibling */
    GArray *nodes;    /* of BtfPlaneNode */
    bool is_chained;
} Tree;

static int add_place(Tree *tree, int parent, char *text)
{
    BtfPlaneNode node = {parent, text ? (float)(btf_text_columns(text, NULL) | 1) : 1, 1};
    g_array_append_val(tree->nodes, node);
    g_ptr_array_add(tree->texts, text);
    return BTF_LEN(tree->nodes) - 1;
}

/* Nodes are in preorder, and edge i leads to node i + 1. */
static void list_places(Tree *tree, const BtfPanel *panel)
{
    int count = BTF_LEN(panel->nodes), depth = 0;
    g_autofree int *place = BTF_NEW(int, count), *children = BTF_NEW(int, count);
    g_autofree int *awaiting_right =
        BTF_NEW(int, count); /* nodes whose right place is still to come */
    for (int v = 1; v < count; v++)
        children[BTF_EDGE(panel, v - 1)->from]++;
    for (int v = 0; v <= count; v++) {
        const BtfEdge *edge = v > 0 && v < count ? BTF_EDGE(panel, v - 1) : NULL;
        while (depth > 0 && (!edge || awaiting_right[depth - 1] > edge->from))
            add_place(tree, place[awaiting_right[--depth]], NULL);
        if (v == count)
            break;
        int parent = edge ? place[edge->from] : BTF_NONE;
        if (edge && edge->side == 'R' && children[edge->from] == 1)
            add_place(tree, parent, NULL);
        if (edge && edge->side == 'L' && children[edge->from] == 1)
            awaiting_right[depth++] = edge->from;
        place[v] = add_place(tree, parent, text_of(panel, v));
    }
}

/* Continues the line below a parent up to one child. `from` is the column of the one before. */
static void put_branch(GArray *lines, int row, int above, int from, int column, bool last)
{
    bool first = from == BTF_NONE;
    if (first && last && column == above) {
        put(lines, row, column, " ", "│");
        return;
    }
    if (column > above && (first || from < above))
        put(lines, row, above, first ? " " : "─", first ? "└" : "┴");
    const char *joint = column == above ? "┼" : first && column < above ? "┌" : last ? "┐" : "┬";
    put(lines, row, column, first && column < above ? " " : "─", joint);
    if (last && column < above)
        put(lines, row, above, "─", "┘");
}

static bool draw_tree(GArray *lines, const Tree *tree, GError **error)
{
    int count = BTF_LEN(tree->nodes);
    const BtfPlaneNode *node = (void *)tree->nodes->data;
    g_autofree double *x =
        btf_tidy_layout(&(BtfPlaneTree){.count = count, .node = node, .gap = 1}, NULL);
    g_autofree int *depth = BTF_NEW(int, count), *column = BTF_NEW(int, count);
    g_autofree int *last_child = BTF_NEW(int, count), *previous = BTF_NEW(int, count);
    double left = 0, right = 0;
    int rows = 0;
    for (int v = 0; v < count; v++) {
        if (!tree->texts->pdata[v])
            continue;
        left = MIN(left, x[v] - (node[v].width - 1) / 2);
        right = MAX(right, x[v]);
        previous[v] = BTF_NONE;
        depth[v] = v ? depth[node[v].parent] + 1 : 0;
        last_child[v ? node[v].parent : 0] = v;
        rows = MAX(rows, 2 * depth[v]);
    }
    if ((right - left + 1) * (rows + 1) > MOST_CHARACTERS)
        return btf_past_limit(
            error,
            "as text this would pass the limit of %d characters; use -o with svg, pdf or png",
            MOST_CHARACTERS);
    for (int v = 0; v < count; v++) {
        const char *text = tree->texts->pdata[v];
        int parent = node[v].parent;
        if (!text)
            continue;
        column[v] = (int)floor(x[v] - left + 0.25);
        int start = column[v] - (btf_text_columns(text, NULL) - 1) / 2;
        bool follows_a_leaf = 2 * depth[v] == rows && BTF_LEN(lines) > rows;
        if (tree->is_chained && follows_a_leaf)
            put(lines, rows, start - 1, "─", "→");
        put(lines, 2 * depth[v], start, " ", text);
        if (v > 0) {
            put_branch(lines, 2 * depth[v] - 1, column[parent], previous[parent], column[v],
                       last_child[parent] == v);
            previous[parent] = column[v];
        }
    }
    return true;
}

/* The red path, by the labels of its vertices, or else by their numbers in preorder. */
static void put_red_path(GArray *lines, const BtfPanel *panel)
{
    g_autoptr(GString) path = g_string_new(NULL);
    for (int i = BTF_LEN(panel->nodes) - 1; i < BTF_LEN(panel->edges); i++) {
        if (BTF_EDGE(panel, i)->kind != BTF_RED)
            continue;
        for (int end = path->len > 0; end < 2; end++) {
            const BtfNode *node =
                BTF_NODE(panel, end ? BTF_EDGE(panel, i)->to : BTF_EDGE(panel, i)->from);
            g_string_append(path, end ? " → " : "red: ");
            if (node->labels) {
                g_autofree char *plain = btf_label_plain(BTF_LABEL(panel, node->first_label));
                g_string_append(path, plain);
            } else {
                btf_printf(path, "#%d", node->number);
            }
        }
    }
    if (path->len > 0)
        put(lines, BTF_LEN(lines), 0, " ", path->str);
}

/* The edges that an author marked. A caption names those that a labelling violates. */
static void put_marked_edges(GArray *lines, const BtfPanel *panel)
{
    g_autoptr(GString) list = g_string_new(NULL);
    for (int i = 0; i < BTF_LEN(panel->edges); i++) {
        const BtfStyle *style = BTF_STYLE(panel, BTF_EDGE(panel, i)->style);
        if (!style->mark || btf_style_has_mark(style, BTF_MARKED) ||
            btf_style_step_mark(style) != BTF_NONE)
            continue;
        g_string_append(list, list->len > 0 ? ", " : "marked: ");
        btf_append_edge_name(list, panel, BTF_EDGE(panel, i));
    }
    if (list->len > 0)
        put(lines, BTF_LEN(lines), 0, " ", list->str);
}

static void put_remarks(GArray *lines, const BtfPanel *panel)
{
    for (int i = 0; i < BTF_LEN(panel->remarks); i++) {
        const BtfRemark *remark = &g_array_index(panel->remarks, BtfRemark, i);
        g_autofree char *plain = btf_markup_plain(remark->markup, true);
        g_autofree char *line = g_strdup_printf("note on %s: %s", remark->about, plain);
        put(lines, BTF_LEN(lines), 0, " ", line);
    }
}

static int width_of(const GArray *lines)
{
    int width = 0;
    for (int i = 0; i < BTF_LEN(lines); i++)
        width = MAX(width, g_array_index(lines, TextRow, i).width);
    return width;
}

static GArray *draw_panel(const BtfPanel *panel, GError **error)
{
    g_autoptr(GArray) lines = new_lines();
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(BtfPlaneNode));
    Tree tree = {texts, nodes, panel->key_places == BTF_KEYS_IN_LEAVES};
    list_places(&tree, panel);
    if (nodes->len > 0 && !draw_tree(lines, &tree, error))
        return NULL;
    if (nodes->len > 0)
        put_red_path(lines, panel);
    put_marked_edges(lines, panel);
    put_remarks(lines, panel);
    return g_steal_pointer(&lines);
}

static void flush(GString *out, GArray *band)
{
    g_string_append(out, out->len && band->len ? "\n" : "");
    for (int i = 0; i < BTF_LEN(band); i++)
        btf_printf(out, "%s\n", g_array_index(band, TextRow, i).text->str);
    g_array_set_size(band, 0);
}

/* Puts a panel, under its caption, beside the last one if the line has room. */
static void add_to_band(GString *out, GArray *band, const GArray *lines, const char *caption,
                        bool alone)
{
    int width = MAX(width_of(lines), btf_text_columns(caption, NULL));
    if (alone || width_of(band) + PANEL_GAP + width > LINE_LENGTH)
        flush(out, band);
    int left = band->len ? width_of(band) + PANEL_GAP : 0, top = *caption != '\0';
    put(band, 0, left, " ", caption);
    for (int i = 0; i < BTF_LEN(lines); i++)
        put(band, top + i, left, " ", g_array_index(lines, TextRow, i).text->str);
}

bool btf_write_txt(GString *out, const BtfScene *scene, const BtfPrint *print, GError **error)
{
    g_autoptr(GArray) band = new_lines();
    for (int page = print->first_page; page < print->first_page + print->pages; page++) {
        const GPtrArray *panels = BTF_PAGE(scene, page)->panels;
        for (int i = 0; i < BTF_LEN(panels); i++) {
            const BtfPanel *panel = panels->pdata[i];
            g_autoptr(GArray) lines = draw_panel(panel, error);
            g_autofree char *caption = btf_markup_plain(panel->caption, true);
            if (!lines)
                return false;
            bool is_words = panel->is_title || panel->is_legend || panel->is_heading;
            add_to_band(out, band, lines, caption, i == 0 || is_words);
            if (panel->is_heading)
                flush(out, band);
        }
    }
    flush(out, band);
    return true;
}

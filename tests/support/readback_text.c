/* The text format is read as a person reads it, by following the lines. Both it and the panel are
   turned into one notation, as 1<(2)<L3 R4>>. Labels must be one column a character, without
   spaces. */
#include "readback.h"

typedef struct {
    gunichar **rows;
    glong *lengths;
    int count;
} Art;

static gunichar character_at(const Art *art, int row, int column)
{
    bool inside = row < art->count && column >= 0 && column < art->lengths[row];
    return inside ? art->rows[row][column] : ' ';
}

static bool is_at(const Art *art, int row, int column, const char *set)
{
    return g_utf8_strchr(set, -1, character_at(art, row, column)) != NULL;
}

/* The first column of the node at `column`. A box has spaces between its brackets. */
static int start_of_node(const Art *art, int row, int column)
{
    for (int at = column; at >= 0 && (at == column || !is_at(art, row, at, "]")); at--)
        if (is_at(art, row, at, "["))
            return at;
    while (!is_at(art, row, column - 1, " "))
        column--;
    return column;
}

static void read_subtree(GString *out, const Art *art, int row, int column)
{
    int start = start_of_node(art, row, column), stem = BTF_NONE;
    bool box = is_at(art, row, start, "[");
    for (int at = start; at < art->lengths[row] && (box || !is_at(art, row, at, " ")); at++) {
        g_string_append_unichar(out, character_at(art, row, at));
        if (is_at(art, row + 1, at, "│┴┼└┘"))
            stem = at;
        if (box && is_at(art, row, at, "]"))
            break;
    }
    if (is_at(art, row, start - 1, "→"))
        g_string_append(out, "chained");
    if (stem == BTF_NONE)
        return;
    int left = stem, right = stem;
    while (is_at(art, row + 1, left, "─┴┼┬┘┐"))
        left--;
    while (is_at(art, row + 1, right, "─┴┼┬└┌"))
        right++;
    g_string_append_c(out, '<');
    for (int at = left; at <= right && row + 2 < art->count; at++) {
        if (!is_at(art, row + 1, at, "│┌┬┼┐"))
            continue;
        if (!box && at != stem)
            g_string_append_c(out, at < stem ? 'L' : 'R');
        read_subtree(out, art, row + 2, at);
        g_string_append_c(out, ' ');
    }
    g_string_append_c(out, '>');
}

static void write_mark(GString *out, const char *mark)
{
    if (!mark)
        return;
    if (g_str_has_prefix(mark, "leaf-"))
        g_string_append_printf(out, "#%s", strchr(mark, '-') + 1);
    else if (g_str_has_prefix(mark, "key-"))
        g_string_append_printf(out, "#%s′", strchr(mark, '-') + 1);
    else
        g_string_append_c(out, '*');
}

static void write_node(GString *out, const BtfPanel *panel, const BtfNode *node)
{
    if (node->kind == BTF_EXTERNAL)
        g_string_append(out, "○");
    else if (node->labels == 0)
        g_string_append(out, "●");
    for (int i = 0; i < node->labels; i++) {
        const BtfLabel *label = BTF_LABEL(panel, node->first_label + i);
        g_autofree char *plain = btf_label_plain(label);
        const char *blank = node->has_pointers ? "_" : " ";
        g_string_append_printf(out, "%s%s", i ? " " : "", *plain ? plain : blank);
        const BtfStyle *style = btf_cell_style(panel, node, i);
        if (node->kind == BTF_BOX && !btf_style_has_mark(style, BTF_SPLIT))
            write_mark(out, style->mark);
    }
    if (node->kind != BTF_BOX)
        write_mark(out, BTF_STYLE(panel, node->style)->mark);
}

static void write_subtree(GString *out, const BtfPanel *panel, int id)
{
    static const char *const opening[] = {"", "(", "", "["}, *const closing[] = {"", ")", "", "]"};
    const BtfNode *node = BTF_NODE(panel, id);
    g_string_append(out, opening[node->kind]);
    write_node(out, panel, node);
    g_string_append(out, closing[node->kind]);
    for (int i = 0; i < BTF_LEN(panel->edges); i++)
        if (BTF_EDGE(panel, i)->kind == BTF_CHAIN && BTF_EDGE(panel, i)->to == id)
            g_string_append(out, "chained");
    int children = 0;
    for (int i = 0; i < BTF_LEN(panel->edges); i++) {
        const BtfEdge *edge = BTF_EDGE(panel, i);
        if (edge->from != id || !btf_edge_is_in_tree(edge))
            continue;
        g_string_append_printf(out, "%s%s", children++ ? "" : "<", (char[]){edge->side, '\0'});
        write_subtree(out, panel, edge->to);
        g_string_append_c(out, ' ');
    }
    if (children > 0)
        g_string_append_c(out, '>');
}

static void write_stop(GString *out, const char *before, const BtfPanel *panel, int id)
{
    const BtfNode *node = BTF_NODE(panel, id);
    g_autofree char *plain =
        node->labels ? btf_label_plain(BTF_LABEL(panel, node->first_label)) : NULL;
    if (plain)
        g_string_append_printf(out, "%s%s", before, plain);
    else
        g_string_append_printf(out, "%s#%d", before, id + 1);
}

static void write_red_path(GString *out, const BtfPanel *panel)
{
    for (int i = 0, count = 0; i < BTF_LEN(panel->edges); i++) {
        const BtfEdge *edge = BTF_EDGE(panel, i);
        if (edge->kind != BTF_RED)
            continue;
        if (count++ == 0)
            write_stop(out, "red: ", panel, edge->from);
        write_stop(out, " → ", panel, edge->to);
    }
}

char *compare_text_art(const BtfPanel *panel, const char *text)
{
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    int count = (int)g_strv_length(lines);
    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func(g_free);
    g_autofree glong *lengths = BTF_NEW(glong, count);
    const char *red_path = "";
    for (int row = *panel->caption ? 1 : 0; row < count; row++) {
        if (g_str_has_prefix(lines[row], "red: "))
            red_path = lines[row];
        else if (!g_str_has_prefix(lines[row], "marked: ") &&
                 !g_str_has_prefix(lines[row], "note on "))
            g_ptr_array_add(rows, g_utf8_to_ucs4_fast(lines[row], -1, &lengths[rows->len]));
    }
    const Art art = {(gunichar **)rows->pdata, lengths, BTF_LEN(rows)};
    g_autoptr(GString) read = g_string_new(NULL), expected = g_string_new(NULL);
    if (art.count > 0)
        read_subtree(read, &art, 0, (int)lengths[0] - 1);
    g_string_append(read, red_path);
    write_subtree(expected, panel, 0);
    write_red_path(expected, panel);
    if (g_string_equal(read, expected))
        return NULL;
    return g_strdup_printf("%s reads %s, not %s", panel->name, read->str, expected->str);
}

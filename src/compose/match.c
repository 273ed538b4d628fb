#include "compose/match.h"

#include "compose/palette.h"
#include "compose/tags.h"
#include "compose/tint.h"

#define NUMBER_SIZE 0.78 /* of a label's */
#define LEAF_MARK "leaf-"
#define KEY_MARK "key-"

/* One half of a pair. */
typedef struct {
    int node, cell;
    bool is_leaf;
    int key; /* unless it is a leaf */
    int number;
} Member;

#define MEMBER(members, i) (&g_array_index((members), Member, i))

static int compare_keys(const void *a, const void *b)
{
    return ((const Member *)a)->key - ((const Member *)b)->key;
}

/* Nodes are in preorder, so the next one is a child if there is any. */
static bool is_leaf(const BtfPanel *panel, const int *parent, int v)
{
    if (BTF_NODE(panel, v)->kind != BTF_BOX)
        return BTF_NODE(panel, v)->kind == BTF_EXTERNAL;
    return v + 1 == BTF_LEN(panel->nodes) || parent[v + 1] != v;
}

static void add_keys(GArray *members, const BtfPanel *panel, int v)
{
    const BtfNode *node = BTF_NODE(panel, v);
    if (node->kind == BTF_BRANCHING) {
        Member branching = {.node = v, .cell = BTF_NONE, .key = btf_node_key(panel, v)};
        g_array_append_val(members, branching);
    }
    for (int i = 0; node->kind == BTF_BOX && i < node->labels; i++) {
        Member cell = {.node = v, .cell = i, .key = BTF_LABEL(panel, node->first_label + i)->key};
        if (cell.key != BTF_NONE)
            g_array_append_val(members, cell);
    }
}

static bool covers_keys(const BtfPanel *panel, int v)
{
    for (int i = 0; i < BTF_LEN(panel->covered_keys); i++)
        if (g_array_index(panel->covered_keys, BtfCoveredKey, i).node == v)
            return true;
    return false;
}

/* Keys under one label still take their numbers, though they cannot show them. */
static void add_covered_keys(GArray *keys, const BtfPanel *panel, const int *parent)
{
    for (int i = 0; i < BTF_LEN(panel->covered_keys); i++) {
        BtfCoveredKey covered = g_array_index(panel->covered_keys, BtfCoveredKey, i);
        Member member = {.node = covered.node, .key = covered.key};
        if (!is_leaf(panel, parent, covered.node))
            g_array_append_val(keys, member);
    }
}

/* The leaves from the left, and then the keys. */
static GArray *members_of(const BtfPanel *panel)
{
    g_autofree int *parent = btf_panel_parents(panel);
    g_autoptr(GArray) keys = g_array_new(FALSE, FALSE, sizeof(Member));
    GArray *members = g_array_new(FALSE, FALSE, sizeof(Member));
    for (int v = 0; v < BTF_LEN(panel->nodes); v++) {
        Member leaf = {
            .node = v, .cell = BTF_NONE, .is_leaf = true, .number = BTF_LEN(members) + 1};
        if (!is_leaf(panel, parent, v))
            add_keys(keys, panel, v);
        else if (panel->matched == BTF_MATCHED_WHOLLY)
            g_array_append_val(members, leaf);
    }
    add_covered_keys(keys, panel, parent);
    g_array_sort(keys, compare_keys);
    for (int j = 0; j < BTF_LEN(keys); j++) {
        MEMBER(keys, j)->number = j + 1;
        if (!covers_keys(panel, MEMBER(keys, j)->node))
            g_array_append_vals(members, MEMBER(keys, j), 1);
    }
    return members;
}

void btf_match_colour(const BtfComposer *composer, BtfPanel *panel)
{
    g_autoptr(GArray) members = members_of(panel);
    for (int i = 0; i < BTF_LEN(members); i++) {
        const Member *member = MEMBER(members, i);
        g_autofree char *mark =
            g_strdup_printf("%s%d", member->is_leaf ? LEAF_MARK : KEY_MARK, member->number);
        /* Leaves and keys alternate from left to right. */
        int place = 2 * (member->number - 1) + !member->is_leaf;
        BtfTint tint = {btf_match_paint(composer->theme, place), mark};
        if (member->cell == BTF_NONE)
            btf_tint_node(panel, composer->theme, member->node, tint);
        else
            btf_tint_cell(panel, composer->theme, member->node, member->cell, tint);
    }
}

static double number_size(const BtfComposer *composer)
{
    double label = composer->theme->font_size;
    return fmax(NUMBER_SIZE * label, fmin(label, composer->annotations->least_font));
}

void btf_match_number(const BtfComposer *composer, BtfPanel *panel)
{
    g_autoptr(GArray) members = members_of(panel);
    g_autoptr(GArray) tags = g_array_new(FALSE, FALSE, sizeof(BtfTag));
    for (int i = 0; i < BTF_LEN(members); i++) {
        const Member *member = MEMBER(members, i);
        BtfTag tag = {.node = member->node, .cell = member->cell, .below = member->is_leaf};
        g_snprintf(tag.markup, sizeof tag.markup, member->is_leaf ? "%d" : "$%d'$", member->number);
        g_array_append_val(tags, tag);
    }
    btf_tags_place(tags, panel, composer->theme, number_size(composer));
}

BtfTheme btf_match_theme(const BtfComposer *composer, int leaves)
{
    BtfTheme theme = *composer->theme;
    double size = number_size(composer);
    double width = size * 0.55 * (1 + floor(log10(leaves)));
    theme.box_level_gap = fmax(theme.box_level_gap, 1.9 * size);
    theme.box_gap = fmax(theme.box_gap, width - 0.3 * size);
    theme.level_gap = fmax(theme.level_gap, 1.1 * size);
    theme.sibling_gap = fmax(theme.sibling_gap, width + 0.3 * size);
    return theme;
}

bool btf_append_match_sign(GString *out, const BtfStyle *style)
{
    if (style->mark && g_str_has_prefix(style->mark, LEAF_MARK))
        g_string_append_printf(out, "#%s", style->mark + strlen(LEAF_MARK));
    else if (style->mark && g_str_has_prefix(style->mark, KEY_MARK))
        g_string_append_printf(out, "#%s′", style->mark + strlen(KEY_MARK));
    else
        return false;
    return true;
}

#include "compose/marks.h"

#include "compose/envelope.h"
#include "compose/palette.h"
#include "compose/tint.h"
#include "render/markup.h"

#define SUBTREE_FADE 0.6
#define SUBTREE_CONTRAST 4.5 /* with the edges and text on it */
#define GREY_APART 6         /* in lightness */
#define NESTED_SHARE 0.55    /* of the stand-off of the envelope round it */

typedef struct {
    char text[24];
} MarkName;

static MarkName name_of(int i)
{
    MarkName name;
    g_snprintf(name.text, sizeof name.text, "user-%d", i + 1);
    return name;
}

static BtfPaint softened(const BtfTheme *theme, BtfPaint paint, double fade)
{
    return btf_paint_beneath(theme, paint, fade, BTF_BLACK_EDGE, SUBTREE_CONTRAST);
}

/* The user's own colour may be pale already, and would fade to nothing. */
static BtfPaint soften_own(const BtfTheme *theme, BtfPaint paint)
{
    BtfColour colour = btf_theme_colour(theme, paint, 0);
    bool is_pale = btf_contrast(colour, theme->colour[BTF_BACKGROUND]) < 2;
    return softened(theme, paint, is_pale ? 0 : SUBTREE_FADE);
}

static double grey_between(const BtfTheme *theme, BtfPaint a, BtfPaint b)
{
    return fabs(btf_lightness(btf_theme_colour(theme, a, 0)) -
                btf_lightness(btf_theme_colour(theme, b, 0)));
}

/* Fading may bring a default colour to the grey of another mark, so it is faded more or less. */
static BtfPaint soften_default(const BtfTheme *theme, BtfPaint paint, const BtfPaint *others,
                               int count)
{
    static const double changes[] = {0, 0.1, -0.1, 0.2, -0.2, -0.3, -0.4};
    BtfPaint best = paint;
    double widest = -1;
    for (int i = 0; i < BTF_COUNT(changes) && widest < GREY_APART; i++) {
        BtfPaint soft = softened(theme, paint, SUBTREE_FADE + changes[i]);
        double apart = grey_between(theme, soft, BTF_BACKGROUND);
        for (int j = 0; j < count; j++)
            if (others[j] != BTF_NO_PAINT)
                apart = fmin(apart, grey_between(theme, soft, others[j]));
        if (apart > widest) {
            widest = apart;
            best = soft;
        }
    }
    return best;
}

const char *btf_reach_words(BtfReach reach)
{
    static const char *const words[] = {[BTF_REACH_ITSELF] = "",
                                        [BTF_REACH_SUBTREE] = "subtree of ",
                                        [BTF_REACH_PATH] = "path to "};
    return words[reach];
}

char *btf_mark_meaning(const BtfAnnotation *mark)
{
    if (mark->text)
        return g_strdup(mark->text);
    g_autoptr(GString) words = g_string_new(btf_reach_words(mark->target.reach));
    g_string_append(words, mark->target.name);
    if (g_string_replace(words, "--", " and ", 1) > 0)
        g_string_prepend(words, "edge between ");
    GString *markup = g_string_new(NULL);
    btf_markup_append_literal(markup, words->str);
    return g_string_free(markup, FALSE);
}

/* For each mark, the first that shares its default colour by meaning the same; or else itself. */
static int *find_models(const GArray *marks)
{
    g_autoptr(GHashTable) firsts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    int *models = BTF_NEW(int, marks->len);
    for (int i = 0; i < BTF_LEN(marks); i++) {
        const BtfAnnotation *mark = BTF_ANNOTATION(marks, i);
        models[i] = i;
        if (mark->paint || !mark->text || !*mark->text)
            continue;
        g_autofree char *kind = g_strdup_printf("%d %s", (int)mark->target.reach, mark->text);
        void *first;
        if (g_hash_table_lookup_extended(firsts, kind, NULL, &first))
            models[i] = GPOINTER_TO_INT(first);
        else
            g_hash_table_insert(firsts, g_steal_pointer(&kind), GINT_TO_POINTER(i));
    }
    return models;
}

int btf_marks_default_colours(const GArray *marks)
{
    g_autofree int *models = find_models(marks);
    int count = 0;
    for (int i = 0; i < BTF_LEN(marks); i++)
        count += models[i] == i && !BTF_ANNOTATION(marks, i)->paint;
    return count;
}

static BtfPaint *paints_of_whole(const BtfComposer *whole)
{
    const GArray *marks = btf_annotations_all_marks(whole->annotations);
    const BtfTheme *theme = whole->theme;
    BtfColoursInUse in_use = whole->annotations->gathered->in_use;
    int count = BTF_LEN(marks);
    g_autofree int *models = find_models(marks);
    g_autofree BtfPaint *full = BTF_NEW(BtfPaint, count);
    BtfPaint *paints = BTF_NEW(BtfPaint, count);
    for (int i = 0, defaults = 0; i < count; i++) {
        const BtfAnnotation *mark = BTF_ANNOTATION(marks, i);
        if (models[i] != i)
            continue;
        full[i] = mark->paint ? mark->paint : btf_mark_paint(theme, in_use, defaults++);
        if (mark->target.reach != BTF_REACH_SUBTREE)
            paints[i] = full[i];
        else if (mark->paint)
            paints[i] = soften_own(theme, full[i]);
    }
    for (int i = 0; i < count; i++) {
        if (models[i] != i)
            paints[i] = paints[models[i]];
        else if (paints[i] == BTF_NO_PAINT)
            paints[i] = soften_default(theme, full[i], paints, count);
    }
    return paints;
}

BtfPaint *btf_marks_paints(const BtfComposer *composer)
{
    const BtfComposer *whole = composer;
    while (whole->whole)
        whole = whole->whole;
    g_autofree BtfPaint *all = paints_of_whole(whole);
    int count = BTF_LEN(btf_annotations_all_marks(composer->annotations));
    BtfPaint *paints = BTF_NEW(BtfPaint, count);
    for (int i = 0; i < count; i++)
        paints[i] = all[composer->annotations->first_mark + i];
    return paints;
}

static void mark_path(BtfPanel *panel, const BtfTheme *theme, int end, BtfTint tint)
{
    g_autofree int *parent = btf_panel_parents(panel);
    g_autofree bool *is_on_path = BTF_NEW(bool, panel->nodes->len);
    for (int v = end; v != BTF_NONE; v = parent[v]) {
        is_on_path[v] = true;
        btf_tint_node(panel, theme, v, tint);
    }
    for (int i = 0; i < BTF_LEN(panel->edges); i++)
        if (btf_edge_is_in_tree(BTF_EDGE(panel, i)) && is_on_path[BTF_EDGE(panel, i)->to])
            btf_tint_edge(panel, theme, i, tint);
}

static void mark_parts(const BtfComposer *composer, const BtfPaint *paints, BtfPanel *panel)
{
    const GArray *marks = composer->annotations->marks;
    const BtfTheme *theme = composer->theme;
    for (int i = 0; i < BTF_LEN(marks); i++) {
        const BtfTarget *target = &BTF_ANNOTATION(marks, i)->target;
        BtfNamed named;
        if (target->reach == BTF_REACH_SUBTREE || !btf_target_find(target, panel, &named))
            continue;
        MarkName name = name_of(composer->annotations->first_mark + i);
        BtfTint tint = {paints[i], name.text};
        if (named.edge != BTF_NONE)
            btf_tint_edge(panel, theme, named.edge, tint);
        else if (target->reach == BTF_REACH_PATH)
            mark_path(panel, theme, named.node, tint);
        else if (named.cell != BTF_NONE)
            btf_tint_cell(panel, theme, named.node, named.cell, tint);
        else
            btf_tint_node(panel, theme, named.node, tint);
    }
}

typedef struct {
    int top, mark;
} Subtree;

static int compare_tops(const void *a, const void *b)
{
    return ((const Subtree *)a)->top - ((const Subtree *)b)->top;
}

/* Each comes before those within it. */
static GArray *subtrees_of(const GArray *marks, const BtfPanel *panel)
{
    GArray *subtrees = g_array_new(FALSE, FALSE, sizeof(Subtree));
    for (int i = 0; i < BTF_LEN(marks); i++) {
        const BtfTarget *target = &BTF_ANNOTATION(marks, i)->target;
        BtfNamed named;
        if (target->reach != BTF_REACH_SUBTREE || !btf_target_find(target, panel, &named))
            continue;
        Subtree subtree = {named.node, i};
        g_array_append_val(subtrees, subtree);
    }
    g_array_sort(subtrees, compare_tops);
    return subtrees;
}

/* Returns, by node, the number from 1 of the mark of the innermost subtree that holds it, or 0. */
static int *add_envelopes(const GArray *marks, const BtfPaint *paints, BtfPanel *panel,
                          const BtfTheme *theme)
{
    g_autoptr(GArray) subtrees = subtrees_of(marks, panel);
    g_autofree int *nesting = BTF_NEW(int, panel->nodes->len);
    int *innermost = BTF_NEW(int, panel->nodes->len);
    for (int i = 0; i < BTF_LEN(subtrees); i++) {
        Subtree subtree = g_array_index(subtrees, Subtree, i);
        g_autofree bool *inside = btf_panel_subtree(panel, subtree.top);
        g_autoptr(GArray) polygon =
            btf_envelope(panel, theme, inside, pow(NESTED_SHARE, nesting[subtree.top]));
        BtfShape shape = {.kind = BTF_POLYGON,
                          .fill = paints[subtree.mark],
                          .points = BTF_LEN(polygon),
                          .behind = true};
        btf_panel_add_shape(panel, shape, &g_array_index(polygon, BtfPoint, 0));
        for (int v = 0; v < BTF_LEN(panel->nodes); v++) {
            nesting[v] += inside[v];
            innermost[v] = inside[v] ? subtree.mark + 1 : innermost[v];
        }
    }
    return innermost;
}

void btf_marks_apply(const BtfComposer *composer, BtfPanel *panel)
{
    const GArray *marks = composer->annotations->marks;
    if (marks->len == 0)
        return;
    g_autofree BtfPaint *paints = btf_marks_paints(composer);
    g_autofree int *innermost = add_envelopes(marks, paints, panel, composer->theme);
    for (int v = 0; v < BTF_LEN(panel->nodes); v++) {
        if (innermost[v] == 0)
            continue;
        MarkName name = name_of(composer->annotations->first_mark + innermost[v] - 1);
        btf_name_mark(panel, v, name.text);
    }
    mark_parts(composer, paints, panel);
}

/* All labellings at once: G beside a heat map of how often each vertex gets each label. */
#include "count/probabilities.h"
#include "figures/choice.h"
#include "figures/figures.h"
#include "figures/selection.h"
#include "panels/dag.h"
#include "panels/heat_map.h"
#include "panels/relabel.h"
#include "panels/skeleton_room.h"

enum { GRAPH, MAP };

/* What is shown, which takes counting. */
typedef struct {
    const int *bounds;
    uint8_t *shade;
    double *mean;
    char *caption;
} Contents;

static void free_contents(void *data)
{
    Contents *contents = data;
    g_free(contents->shade);
    g_free(contents->mean);
    g_free(contents->caption);
    g_free(contents);
}

/* A vertex takes every label of its range, so never and always do not depend on samples. */
static int shade_of(const BtfProbabilities *shares, const int *bounds, BtfLabelRange range, int v,
                    int label)
{
    if (label + 1 < range.least || label + 1 > range.greatest)
        return BTF_SHADE_NEVER;
    if (range.least == range.greatest)
        return BTF_SHADE_ALWAYS;
    BTF_MPZ(percent);
    mpz_mul_ui(percent, btf_probabilities_ways(shares, v, label), 100);
    mpz_cdiv_q(percent, percent, shares->total);
    int shade = BTF_SHADE_NEVER + 1;
    while (mpz_cmp_si(percent, bounds[shade]) > 0)
        shade++;
    return shade;
}

/* As markup, with commas between the thousands if it is written out. */
static char *grouped_count(const mpz_t count)
{
    g_autofree char *markup = btf_count_markup(count);
    GString *grouped = g_string_new(markup);
    if (g_ascii_isdigit(*markup))
        for (gssize at = (gssize)grouped->len - 3; at > 0; at -= 3)
            g_string_insert_c(grouped, at, ',');
    return g_string_free(grouped, FALSE);
}

static char *caption_of(const BtfProbabilities *shares)
{
    g_autofree char *total = grouped_count(shares->total);
    const char *plural = mpz_cmp_ui(shares->total, 1) == 0 ? "" : "s";
    if (shares->samples)
        return g_strdup_printf("shares of %s uniform sample%s", total, plural);
    return g_strdup_printf("exact shares of %s labelling%s", total, plural);
}

static Contents *contents_new(const BtfDag *dag, const BtfProbabilities *shares)
{
    int n = shares->n, cells = n * n;
    g_autofree BtfLabelRange *range = btf_dag_ranges(dag);
    Contents *contents = g_new(Contents, 1);
    *contents = (Contents){.bounds = btf_shade_bounds(range, n),
                           .shade = BTF_NEW(uint8_t, cells),
                           .mean = BTF_NEW(double, n),
                           .caption = caption_of(shares)};
    for (int v = 0; v < n; v++) {
        for (int label = 0; label < n; label++) {
            contents->shade[v * n + label] =
                (uint8_t)shade_of(shares, contents->bounds, range[v], v, label);
            contents->mean[v] += label * btf_probabilities_share(shares, v, label);
        }
    }
    return contents;
}

/* It belongs to the drawing. NULL after an error. */
static const Contents *find_contents(BtfDrawing *drawing, const BtfParameters *parameters)
{
    const Contents *known = btf_drawing_recall(drawing);
    if (known)
        return known;
    const BtfDag *dag = btf_drawing_dag(drawing);
    BtfProbabilityMethod method = {.samples = parameters->selection.samples,
                                   .random = parameters->selection.random,
                                   .budget = parameters->budget,
                                   .has_time_limit = parameters->has_time_limit};
    g_autoptr(BtfProbabilities) shares =
        btf_probabilities_new(dag, method, btf_log_error(drawing->log));
    if (!shares)
        return NULL;
    if (!shares->samples)
        drawing->ignored |= BTF_TAKES_SEED;
    else if (!method.samples)
        btf_note(drawing->log->notes,
                 "exact probabilities would cost too much, so these are from %d samples",
                 shares->samples);
    Contents *contents = contents_new(dag, shares);
    btf_drawing_remember(drawing, contents, free_contents);
    return contents;
}

/* What each vertex goes by, as markup. A bare number would pass for a label. */
static GStrv vertex_names(const BtfCanvas *canvas, int n)
{
    GStrv names = BTF_NEW(char *, n + 1);
    for (int v = 0; v < n; v++) {
        const char *authors = btf_relabel_find(canvas, "G", BTF_VERTEX, v + 1, BTF_NONE);
        names[v] = authors ? g_strdup(authors) : g_strdup_printf("$v_{%d}$", v + 1);
    }
    return names;
}

/* The names go in as the author's labels do, in circles of one size. */
static BtfPanel *named_graph(BtfDrawing *drawing, char *const *names)
{
    BtfCanvas *canvas = drawing->canvas;
    int n = drawing->objects->n;
    g_autoptr(GHashTable) relabels = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (int v = 0; v < n; v++)
        g_hash_table_insert(relabels, g_strdup_printf("G-%d", v + 1), names[v]);
    g_autofree char *longest = g_strdup_printf("$v_{%d}$", n);
    BtfTheme theme = *canvas->theme;
    theme.vertex_size = fmax(theme.vertex_size, btf_diameter_for_relabel(canvas, longest));

    BtfCanvas usual = *canvas;
    canvas->theme = &theme;
    canvas->relabels = relabels;
    BtfVertexLabels labels = {0};
    g_autoptr(BtfDagLayout) layout = btf_dag_layout_new(canvas, (BtfSkeletonUse){.name = "G"},
                                                        btf_drawing_dag(drawing), &labels);
    BtfPanel *panel = btf_dag_panel(canvas, "G", layout, &labels, false);
    canvas->theme = usual.theme;
    canvas->relabels = usual.relabels;
    return panel;
}

static BtfBlock *map_block(BtfDrawing *drawing, const Contents *contents, char *const *names,
                           BtfPoint room)
{
    const BtfHistoric *own = drawing->objects->own;
    g_autofree int *own_labels = own ? btf_dag_labels(own) : NULL;
    BtfHeatMap map = {.dag = btf_drawing_dag(drawing),
                      .bounds = contents->bounds,
                      .title = drawing->composer->no_captions ? NULL : contents->caption,
                      .shade = contents->shade,
                      .mean = contents->mean,
                      .own = own_labels,
                      .heads = names};
    BtfPanel *panel = btf_heat_map_panel(drawing->canvas, "P", &map, room);
    return btf_block_panel(drawing->composer, panel, contents->caption);
}

/* The map in the room that G leaves, beside it or below it. */
static BtfBlock *arrange(BtfDrawing *drawing, const Contents *contents, char *const *names,
                         BtfBlock *graph, bool graph_first, int columns)
{
    BtfComposer *composer = drawing->composer;
    BtfPoint room = composer->room;
    if (columns == 1)
        room.y -= graph->height + composer->theme->panel_gap;
    else
        room.x -= graph->width + composer->theme->panel_gap;
    BtfBlock *map = map_block(drawing, contents, names, room);
    BtfBlock *blocks[] = {graph_first ? graph : map, graph_first ? map : graph};
    return btf_block_grid(composer, blocks, BTF_COUNT(blocks), columns);
}

static BtfBlock *both_panels(BtfDrawing *drawing, const Contents *contents, char *const *names,
                             bool graph_first, int columns)
{
    BtfComposer *composer = drawing->composer;
    BtfBlock *graph = btf_block_panel(composer, named_graph(drawing, names), NULL);
    BtfBlock *usual = arrange(drawing, contents, names, graph, graph_first, columns ? columns : 2);
    if (columns || btf_block_excess(composer, usual) <= 1)
        return usual;
    BtfBlock *stacked = arrange(drawing, contents, names, graph, graph_first, 1);
    return btf_block_excess(composer, stacked) < btf_block_excess(composer, usual) ? stacked
                                                                                   : usual;
}

void btf_draw_probabilities(BtfDrawing *drawing, const BtfParameters *parameters)
{
    g_autoptr(GPtrArray) panels = btf_panel_names_new();
    g_ptr_array_add(panels, g_strdup("G"));
    g_ptr_array_add(panels, g_strdup("P"));
    g_autoptr(GArray) places = btf_choose_panels(drawing, parameters, panels);
    if (!places)
        return;
    BtfComposer *composer = drawing->composer;
    composer->rearranges = true;
    g_auto(GStrv) names = vertex_names(drawing->canvas, drawing->objects->n);
    bool graph_first = BTF_CHOSEN(places, 0) == GRAPH, is_alone = BTF_LEN(places) == 1;
    if (is_alone)
        drawing->ignored |= BTF_TAKES_COLUMNS;
    if (is_alone && graph_first) {
        drawing->ignored |= BTF_TAKES_SAMPLES | BTF_TAKES_SEED | BTF_TAKES_BUDGET;
        btf_compose_panel(composer, named_graph(drawing, names));
        return;
    }
    const Contents *contents = find_contents(drawing, parameters);
    if (contents && is_alone)
        btf_compose_page(composer, map_block(drawing, contents, names, composer->room));
    else if (contents)
        btf_compose_page(composer,
                         both_panels(drawing, contents, names, graph_first, parameters->columns));
}

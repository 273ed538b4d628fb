#include "count/labellings.h"
#include "figures/choice.h"
#include "figures/figures.h"
#include "figures/selection.h"
#include "figures/steps.h"
#include "panels/dag.h"

enum { USUAL_LIMIT = 24 };

#define ASPECT_WITH_HISTORY 1.7

/* What finding the number of one sample may cost. */
#define INDEX_BUDGET ((BtfBudget){.seconds = 0.5, .gib = 1})

/* What is shown, which takes counting. */
typedef struct {
    GPtrArray *chosen, *captions;
    BtfSteps steps; /* of each one's history */
} Contents;

typedef struct {
    BtfDrawing *drawing;
    const BtfParameters *parameters;
    const BtfDagLayout *layout; /* NULL if each has a timeline of its own */
    const int *first_labels;    /* that the others are compared with */
    const Contents *contents;
} Sheet;

/* The number of the labelling in a place of the sheet. False if it has to be counted, as
   for a sample, and is not quickly found. */
static bool find_index(mpz_t index, const BtfDag *dag, const BtfSelection *selection,
                       const BtfHistoric *historic, int place, bool is_counted)
{
    if (!selection->samples && !btf_means_own(selection->index)) {
        mpz_set_str(index, selection->index ? selection->index : "1", 10);
        mpz_add_ui(index, index, (unsigned)place);
        return true;
    }
    g_autoptr(BtfLabelling) labelling = btf_labelling_of(dag, historic);
    return is_counted && btf_labellings_index(index, labelling, INDEX_BUDGET, NULL);
}

/* `total` is markup, or NULL if it is not known. */
static char *caption_of(const BtfDag *dag, const BtfSelection *selection,
                        const BtfHistoric *historic, int place, const char *total)
{
    BTF_MPZ(index);
    bool is_found = find_index(index, dag, selection, historic, place, total != NULL);
    if (!is_found && !selection->samples)
        return place ? g_strdup_printf("%d after the input’s", place)
                     : g_strdup("the input’s labelling");
    if (!is_found)
        return total ? g_strdup_printf("sample %d from %s", place + 1, total)
                     : g_strdup_printf("sample %d", place + 1);
    g_autofree char *number = btf_count_markup(index);
    return total ? g_strdup_printf("%s of %s", number, total)
                 : g_strdup_printf("labelling %s", number);
}

static BtfBlock *beside_history(const Sheet *sheet, BtfBlock *graph, const char *name,
                                const BtfHistoric *historic)
{
    BtfDrawing *drawing = sheet->drawing;
    if (btf_steps_show_keys(sheet->parameters))
        btf_note(drawing->log->notes, "each history shows the keys of its first permutation");
    g_autoptr(GPtrArray) trees =
        btf_steps_blocks(drawing, sheet->parameters, name, historic, NULL, sheet->contents->steps);
    BtfSequence sequence = btf_steps_sequence(trees, ASPECT_WITH_HISTORY);
    sequence.companion = graph;
    sequence.companion_first = true;
    g_autoptr(GPtrArray) bands = btf_sequence_bands(drawing->composer, &sequence);
    return btf_block_bands(drawing->composer, bands);
}

static bool is_own(const BtfObjects *objects, const BtfHistoric *historic)
{
    return objects->own && memcmp(objects->own->vertex, historic->vertex,
                                  (size_t)historic->n * sizeof(BtfVertex)) == 0;
}

/* A tag beside the root, where G leaves room, and a remark for the formats that are read. */
static void tag_as_own(BtfCanvas *canvas, BtfPanel *panel)
{
    const BtfTheme *theme = canvas->theme;
    const BtfNode *root = BTF_NODE(panel, 0);
    double size = theme->font_size;
    BtfLine line = {"input", false, size};
    double half_width = btf_canvas_line_box(canvas, line).right + 0.3 * size;
    BtfPoint centre = {root->centre.x + root->width / 2 + 0.5 * size + half_width, root->centre.y};
    if (panel->silhouette)
        centre.y -= size;
    BtfBox box = BTF_EMPTY_BOX;
    btf_box_include(&box, centre, half_width, 0.65 * size);
    BtfShape frame = {.kind = BTF_POLYGON, .stroke = BTF_OUTLINE, .width = theme->branching_width};
    btf_panel_add_rectangle(panel, frame, box);
    centre.y += 0.22 * size;
    btf_panel_add_text(panel, (BtfText){.line = line, .at = centre, .align = 0.5});
    BtfRemark remark = {.about = panel->name, .markup = "the input’s own labelling"};
    g_array_append_val(panel->remarks, remark);
}

static BtfBlock *draw_one(const Sheet *sheet, const BtfHistoric *historic, int place)
{
    BtfCanvas *canvas = sheet->drawing->canvas;
    g_autofree int *label = btf_dag_labels(historic);
    g_autofree BtfMark *marks = BTF_NEW(BtfMark, historic->n);
    for (int v = 0; v < historic->n; v++)
        marks[v] = label[v] == sheet->first_labels[v] ? BTF_UNMARKED : BTF_MARKED;
    g_autofree char *name = g_strdup_printf("G%d", place + 1);
    g_autoptr(BtfDagLayout) timeline = NULL;
    if (!sheet->layout)
        timeline = btf_dag_timeline_new(canvas, name, btf_drawing_dag(sheet->drawing), label);

    const char *caption = sheet->contents->captions->pdata[place];
    BtfVertexLabels labels = {.value = label, .marks = marks};
    BtfPanel *panel =
        btf_dag_panel(canvas, name, timeline ? timeline : sheet->layout, &labels, false);
    if (!sheet->drawing->composer->no_captions && is_own(sheet->drawing->objects, historic))
        tag_as_own(canvas, panel);
    BtfBlock *graph = btf_block_panel(sheet->drawing->composer, panel, caption);
    return sheet->parameters->with_history ? beside_history(sheet, graph, name, historic) : graph;
}

/* As markup, or NULL if counting takes too long. Notes a sheet that leaves some out unasked. */
static char *count_all(BtfDrawing *drawing, const BtfParameters *parameters,
                       const BtfFamily *family, int shown)
{
    BTF_MPZ(count);
    if (!btf_count_if_quick(count, family, parameters, drawing->log->notes))
        return NULL;
    bool were_chosen = parameters->selection.index || parameters->selection.samples;
    g_autofree char *digits = btf_mpz_text(count);
    if (!were_chosen && mpz_cmp_si(count, shown) > 0)
        btf_log_note(drawing->log, BTF_REMEDY_OTHER_LABELLINGS, "this shows %d of %s labellings",
                     shown, digits);
    return btf_count_markup(count);
}

static void free_contents(void *data)
{
    Contents *contents = data;
    g_ptr_array_unref(contents->chosen);
    g_ptr_array_unref(contents->captions);
    g_free(contents);
}

/* It belongs to the drawing. NULL after an error. */
static const Contents *find_contents(BtfDrawing *drawing, const BtfParameters *parameters)
{
    const Contents *known = btf_drawing_recall(drawing);
    if (known)
        return known;
    const BtfDag *dag = btf_drawing_dag(drawing);
    BtfFamily family = btf_family_of_labellings(dag, parameters->budget);
    const BtfHistoric *start = parameters->selection.index ? drawing->objects->historic : NULL;
    g_autoptr(GPtrArray) chosen =
        btf_select(drawing, &parameters->selection, &family, start, USUAL_LIMIT);
    if (!chosen)
        return NULL;
    BtfSteps steps = {0};
    if (!parameters->with_history)
        drawing->ignored |= BTF_TAKES_SHOW | BTF_TAKES_STEPS | BTF_TAKES_HIGHLIGHT;
    else if (!btf_steps_choose(drawing, parameters, BTF_LEN(chosen), &steps))
        return NULL;

    g_autofree char *total = count_all(drawing, parameters, &family, BTF_LEN(chosen));
    GPtrArray *captions = g_ptr_array_new_with_free_func(g_free);
    for (int place = 0; place < BTF_LEN(chosen); place++)
        g_ptr_array_add(
            captions, caption_of(dag, &parameters->selection, chosen->pdata[place], place, total));
    Contents *contents = g_new(Contents, 1);
    *contents = (Contents){g_steal_pointer(&chosen), captions, steps};
    btf_drawing_remember(drawing, contents, free_contents);
    return contents;
}

void btf_draw_labellings(BtfDrawing *drawing, const BtfParameters *parameters)
{
    const Contents *contents = find_contents(drawing, parameters);
    if (!contents)
        return;
    const GPtrArray *chosen = contents->chosen;
    g_autoptr(GArray) places = btf_choose_from_sheet(drawing, parameters, "G", BTF_LEN(chosen));
    if (!places)
        return;
    const BtfDag *dag = btf_drawing_dag(drawing);
    g_autoptr(BtfHistoric) first = btf_labelling_first_historic(dag);
    g_autofree int *first_labels = btf_dag_labels(first);
    BtfSkeletonUse use = {.name = "G", .sheet = BTF_LEN(chosen)};
    g_autoptr(BtfDagLayout) layout = NULL;
    if (!parameters->timeline)
        layout = btf_dag_layout_new(drawing->canvas, use, dag, &(BtfVertexLabels){0});
    Sheet sheet = {drawing, parameters, layout, first_labels, contents};
    g_autoptr(GPtrArray) blocks = g_ptr_array_new();
    for (int i = 0; i < BTF_LEN(places); i++) {
        int place = BTF_CHOSEN(places, i);
        g_ptr_array_add(blocks, draw_one(&sheet, chosen->pdata[place], place));
    }
    btf_compose_sheet(drawing->composer, blocks, parameters->columns, USUAL_LIMIT);
}

#include "count/labellings.h"
#include "base/format.h"
#include "figures/btree_panel.h"
#include "figures/dag_panel.h"
#include "figures/figures.h"
#include "figures/selection.h"
#include "figures/steps.h"

enum { DEFAULT_LIMIT = 24 };

typedef struct {
    BtfCanvas *canvas;
    BtfFamily family;
    BtfSkeleton *skeleton;
    int *first_labels; /* that the others are compared with */
    char *total;       /* markup, or NULL if it is not known */
    BtfSteps steps;    /* of each one's history; all 0 for none */
} Sheet;

/* `index` is that of the labelling before, unless these are samples. */
static char *caption_of(const Sheet *sheet, const BtfHistoric *historic, int place, mpz_t index)
{
    bool known = true;
    if (btf_options_has(sheet->canvas->options, BTF_OPT_SAMPLE)) {
        g_autoptr(BtfLabelling) labelling = btf_labelling_of(sheet->family.dag, historic);
        known = sheet->total && btf_labellings_index(index, labelling, (BtfBudget){0.5, 1}, NULL);
    } else {
        mpz_add_ui(index, index, 1);
    }
    g_autofree char *number =
        known ? btf_count_markup(index) : g_strdup_printf("sample %d", place + 1);
    if (!sheet->total)
        return known ? g_strconcat("labelling ", number, NULL) : g_steal_pointer(&number);
    return g_strconcat(number, known ? " of " : " from ", sheet->total, NULL);
}

static BtfBlock *draw_one(const Sheet *sheet, const BtfHistoric *historic, int place, mpz_t index)
{
    BtfCanvas *canvas = sheet->canvas;
    g_autofree int *label = btf_dag_labels(historic);
    g_autofree uint8_t *marks = BTF_NEW(uint8_t, historic->n);
    for (int v = 0; v < historic->n; v++)
        marks[v] = label[v] == sheet->first_labels[v] ? BTF_UNMARKED : BTF_MARKED;
    if (btf_options_flag(canvas->options, BTF_OPT_TIMELINE))
        btf_skeleton_make_timeline(sheet->skeleton, canvas->theme, label);
    g_autofree char *name = g_strdup_printf("G%d", place + 1);
    g_autofree char *caption = caption_of(sheet, historic, place, index);
    BtfPanel *panel = btf_dag_panel(canvas, name, sheet->family.dag, sheet->skeleton,
                                    &(BtfVertexLabels){.value = label, .marks = marks}, false);
    BtfBlock *graph = btf_block_panel(canvas, panel, caption);
    if (sheet->steps.last == 0)
        return graph;
    BtfShow show = btf_canvas_show(canvas, BTF_SHOW_DOTS);
    if (show != BTF_SHOW_DOTS || btf_options_flag(canvas->options, BTF_OPT_HIGHLIGHT))
        btf_note(canvas->notes, "each history shows the keys of its first permutation");
    g_autofree int *permutation = btf_first_permutation(historic);
    graph->stance = BTF_FLOATS;
    return btf_block_row(
        canvas, graph,
        btf_steps_block(canvas, name, permutation, sheet->steps, show, graph->height, 0));
}

void btf_draw_labellings(BtfCanvas *canvas)
{
    Sheet sheet = {.canvas = canvas,
                   .family = btf_family_of_labellings(canvas->subject, canvas->options)};
    const char *start = btf_options_text(canvas->options, BTF_OPT_INDEX);
    g_autoptr(GPtrArray) chosen = btf_canvas_select(
        canvas, &sheet.family, start ? canvas->subject->historic : NULL, DEFAULT_LIMIT);
    if (!chosen || (btf_options_flag(canvas->options, BTF_OPT_WITH_HISTORY) &&
                    !btf_canvas_steps(canvas, BTF_LEN(chosen), &sheet.steps)))
        return;

    BTF_MPZ(count);
    g_autofree char *total = sheet.total =
        btf_canvas_count(canvas, count, &sheet.family) ? btf_count_markup(count) : NULL;
    g_autofree char *digits = btf_mpz_text(count);
    if (total && !start && !btf_options_has(canvas->options, BTF_OPT_SAMPLE) &&
        mpz_cmp_ui(count, chosen->len) > 0)
        btf_note(canvas->notes,
                 "this shows %d of %s labellings; --limit, --index and --sample choose others",
                 BTF_LEN(chosen), digits);

    g_autoptr(BtfHistoric) first = btf_labelling_first_historic(sheet.family.dag);
    g_autofree int *first_labels = btf_dag_labels(first);
    g_autoptr(BtfSkeleton) skeleton =
        btf_skeleton_new(canvas, sheet.family.dag->black, BTF_DAG_FORM, &(BtfVertexLabels){0});
    sheet.first_labels = first_labels;
    sheet.skeleton = skeleton;
    BTF_MPZ(index);
    mpz_set_str(index, start ? start : "1", 10);
    mpz_sub_ui(index, index, 1);
    g_autoptr(GPtrArray) blocks = g_ptr_array_new();
    for (int place = 0; place < BTF_LEN(chosen); place++)
        g_ptr_array_add(blocks, draw_one(&sheet, chosen->pdata[place], place, index));
    btf_canvas_add_sheet(canvas, blocks, DEFAULT_LIMIT);
}

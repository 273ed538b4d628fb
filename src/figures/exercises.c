/* A sheet of questions, and the sheet of their worked solutions. */
#include "compose/handout.h"
#include "core/labelling.h"
#include "figures/figures.h"
#include "figures/stages.h"
#include "figures/wording.h"
#include "panels/dag.h"
#include "panels/historic.h"

enum { USUAL_QUESTIONS = 9, USUAL_WITHOUT_THE_PAPER = 6, LINES_TO_ANSWER = 8 };

/* One question while it is drawn. */
typedef struct {
    BtfDrawing *drawing; /* the sheet's, with the question's script as its objects */
    const BtfQuestion *question;
    int number;
    GPtrArray *blocks;
} Item;

typedef void AddItem(BtfHandout *handout, const Item *item);

/* Panels are named for their question, as Q3-T0. */
static char *name_in(const Item *item, const char *name)
{
    return g_strdup_printf("Q%d-%s", item->number, name);
}

static void add_panel(const Item *item, BtfPanel *panel, const char *caption)
{
    g_ptr_array_add(item->blocks, btf_block_panel(item->drawing->composer, panel, caption));
}

static void add_moment(const Item *item, const char *name, const BtfMoment *moment,
                       const char *caption)
{
    g_autofree char *full_name = name_in(item, name);
    BtfShow show = item->question->names ? BTF_SHOW_KEYS : BTF_SHOW_DOTS;
    BtfKeyLabels labels = btf_drawing_key_labels(item->drawing, show);
    add_panel(item, btf_moment_panel(item->drawing->canvas, full_name, moment, labels), caption);
}

static void add_tree_after(const Item *item, int steps, const char *name, const char *caption)
{
    const BtfScript *script = item->question->script;
    g_autoptr(BtfLiveTree) tree = btf_script_start(script);
    for (int i = 0; i < steps; i++)
        btf_live_tree_apply(tree, BTF_OPERATION(script, i));
    g_autoptr(BtfMoment) moment = btf_moment_new(tree);
    add_moment(item, name, moment, caption);
}

static void add_last_tree(const Item *item, const char *caption)
{
    add_tree_after(item, BTF_LEN(item->question->script->operations), "answer", caption);
}

static void add_history(const Item *item)
{
    for (int step = 1; step <= item->question->historic->n; step++) {
        g_autofree char *name = g_strdup_printf("T%d", step);
        g_autofree char *caption = g_strdup_printf("$T_{%d}$", step);
        add_tree_after(item, step, name, caption);
    }
}

static void add_explanation(const Item *item)
{
    g_autoptr(GPtrArray) stages = btf_stages_new(item->drawing, &(BtfParameters){.explains = true});
    for (int i = 0; stages && i < BTF_LEN(stages); i++) {
        const BtfStage *stage = stages->pdata[i];
        add_moment(item, stage->name, stage->moment, stage->caption);
    }
}

static void end_row(BtfHandout *handout, const Item *item)
{
    btf_handout_add_panels(handout, item->blocks);
    g_ptr_array_set_size(item->blocks, 0);
}

/* Its last panel says that it is one of the trees that were asked for. */
static void add_operation(const Item *item, int step)
{
    const BtfScript *script = item->question->script;
    BtfParameters one_step = {.explains = true, .steps = {step, step}};
    g_autoptr(GPtrArray) stages = btf_stages_new(item->drawing, &one_step);
    if (!stages)
        return;
    int last = BTF_LEN(stages) - 1;
    for (int i = 0; i < last; i++) {
        const BtfStage *stage = stages->pdata[i];
        add_moment(item, stage->name, stage->moment, stage->caption);
    }
    const BtfStage *result = stages->pdata[last];
    BtfOperation operation = BTF_OPERATION(script, step - 1);
    g_autofree char *caption = g_strdup_printf(
        "%s; after %s %s", result->caption, operation.verb == BTF_INSERT ? "inserting" : "deleting",
        item->question->names[operation.key]);
    bool ends_question = step == BTF_LEN(script->operations);
    add_moment(item, ends_question ? "answer" : result->name, result->moment, caption);
}

static void add_operations_in_rows(BtfHandout *handout, const Item *item)
{
    add_tree_after(item, 0, "T0", "start");
    for (int step = 1; step <= BTF_LEN(item->question->script->operations); step++) {
        end_row(handout, item);
        add_operation(item, step);
    }
}

static void add_historic(const Item *item, bool externals)
{
    g_autofree char *name = name_in(item, "H");
    BtfPanel *panel = btf_historic_panel(item->drawing->canvas, name, item->question->historic,
                                         (BtfSkeletonForm){.externals = externals}, NULL);
    add_panel(item, panel, "$H$");
}

/* Its vertices have room for a number, even if `label` leaves them blank. */
static void add_dag(const Item *item, const char *name, const int *label, const char *caption)
{
    BtfCanvas *canvas = item->drawing->canvas;
    g_autofree char *full_name = name_in(item, name);
    g_autoptr(BtfDagLayout) layout = btf_dag_layout_new(canvas, (BtfSkeletonUse){.name = full_name},
                                                        item->question->dag, &(BtfVertexLabels){0});
    BtfVertexLabels labels = {.value = label};
    add_panel(item, btf_dag_panel(canvas, full_name, layout, &labels, false), caption);
}

static void add_blank_dag(const Item *item)
{
    int n = item->question->historic->n;
    g_autofree int *blanks = BTF_NEW(int, n);
    for (int v = 0; v < n; v++)
        blanks[v] = BTF_NONE;
    add_dag(item, "G", blanks, "$G$");
}

static void add_labellings(const Item *item)
{
    g_autoptr(BtfLabelling) labelling = btf_labelling_new(item->question->dag);
    btf_labelling_complete(labelling);
    int number = 0;
    do {
        g_autoptr(BtfHistoric) historic = btf_labelling_historic(labelling);
        g_autofree int *label = btf_dag_labels(historic);
        g_autofree char *name = g_strdup_printf("G%d", ++number);
        g_autofree char *caption = g_strdup_printf("labelling %d", number);
        add_dag(item, name, label, caption);
    } while (btf_labelling_next(labelling));
}

static void add_question(BtfHandout *handout, const Item *item)
{
    switch (item->question->kind) {
    case BTF_ASK_BUILD:
        btf_handout_add_room(handout, LINES_TO_ANSWER / 2);
        break;
    case BTF_ASK_HISTORIC:
        add_history(item);
        break;
    case BTF_ASK_LEAVES:
        add_historic(item, false);
        break;
    case BTF_ASK_LABELLINGS:
        add_blank_dag(item);
        break;
    default:
        add_tree_after(item, 0, "T0", NULL);
    }
    btf_handout_add_panels(handout, item->blocks);

    /* H and G are narrow, and leave room beside them. */
    bool is_narrow = item->question->kind >= BTF_ASK_LEAVES;
    btf_handout_add_room(handout, is_narrow ? 0 : LINES_TO_ANSWER);
}

static void add_solution(BtfHandout *handout, const Item *item)
{
    g_autofree char *reasoning = btf_word_solution(item->question);
    g_autofree char *name = name_in(item, "reasoning");
    if (reasoning)
        btf_handout_add_paragraph(handout, name, reasoning);
    switch (item->question->kind) {
    case BTF_ASK_HISTORIC:
        add_history(item);
        add_historic(item, true);
        break;
    case BTF_ASK_LEAVES:
        add_historic(item, true);
        add_last_tree(item, "its last B-tree");
        break;
    case BTF_ASK_LABELLINGS:
        add_labellings(item);
        break;
    case BTF_ASK_BUILD:
        add_explanation(item);
        add_last_tree(item, "at the end");
        break;
    default:
        add_operations_in_rows(handout, item);
    }
    btf_handout_add_panels(handout, item->blocks);
}

static void add_rules(BtfHandout *handout, BtfTreeRules rules)
{
    g_autofree char *nodes = btf_word_nodes(rules);
    g_autofree char *insertion = btf_word_insertion(rules);
    g_autofree char *deletion = btf_word_deletion(rules);
    btf_handout_add_preamble(handout, "nodes", nodes);
    btf_handout_add_preamble(handout, "insertion", insertion);
    btf_handout_add_preamble(handout, "deletion", deletion);
}

static bool is_first_on_the_paper(const GPtrArray *questions, int i)
{
    const BtfQuestion *const *all = (const BtfQuestion *const *)questions->pdata;
    return btf_question_is_on_the_paper(all[i]->kind) &&
           (i == 0 || !btf_question_is_on_the_paper(all[i - 1]->kind));
}

static void add_definitions(BtfHandout *handout)
{
    g_autofree char *definitions = btf_word_definitions();
    btf_handout_start_section(handout, "definitions", definitions);
}

static void draw_sheet(BtfDrawing *drawing, const BtfParameters *parameters, const char *title,
                       AddItem *add_item, bool defines_terms)
{
    BtfTreeRules rules = parameters->rules;
    int usual = rules.variant == BTF_BOTTOM_UP ? USUAL_QUESTIONS : USUAL_WITHOUT_THE_PAPER;
    g_autoptr(GPtrArray) questions =
        btf_questions_new(rules, parameters->n ? parameters->n : usual, parameters->seed);
    g_autofree char *subtitle = g_strdup_printf("Sheet %" G_GUINT64_FORMAT, parameters->seed);
    g_autoptr(BtfHandout) handout = btf_handout_new(drawing->composer, title, subtitle);
    add_rules(handout, rules);
    for (int i = 0; i < BTF_LEN(questions); i++) {
        const BtfQuestion *question = questions->pdata[i];
        if (defines_terms && is_first_on_the_paper(questions, i))
            add_definitions(handout);
        BtfObjects objects = {.script = question->script,
                              .names = (const char *const *)question->names};
        BtfDrawing own = *drawing;
        own.objects = &objects;
        g_autoptr(GPtrArray) blocks = g_ptr_array_new();
        Item item = {.drawing = &own, .question = question, .number = i + 1, .blocks = blocks};
        g_autofree char *name = g_strdup_printf("Q%d", item.number);
        g_autofree char *wording = btf_word_question(item.question);
        btf_handout_start_item(handout, name, item.number, wording);
        add_item(handout, &item);
    }
    btf_handout_compose(handout);
}

void btf_draw_exercises(BtfDrawing *drawing, const BtfParameters *parameters)
{
    draw_sheet(drawing, parameters, "B-trees: exercises", add_question, true);
}

void btf_draw_solutions(BtfDrawing *drawing, const BtfParameters *parameters)
{
    draw_sheet(drawing, parameters, "B-trees: solutions", add_solution, false);
}

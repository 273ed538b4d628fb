#include "figures/stages.h"

#include "core/step3.h"
#include "figures/narration.h"
#include "figures/steps.h"
#include "tree/story.h"

enum { LETTERS = 26 };

/* The stages so far, and what they are made from. */
typedef struct {
    GPtrArray *stages;
    double keys;
    const BtfScript *script;
    BtfLiveTree *tree;
    BtfKeyLabels labels;
    bool stand_alone; /* whether each is seen without the others, and so names its operation */
} Staging;

bool btf_has_stages(const BtfObjects *objects, const BtfParameters *parameters)
{
    return objects->script || parameters->explains;
}

static void free_stage(void *data)
{
    BtfStage *stage = data;
    g_free(stage->name);
    g_free(stage->caption);
    btf_moment_free(stage->moment);
    g_free(stage);
}

/* Takes all three over. */
static void add_stage(Staging *staging, char *name, char *caption, BtfMoment *moment)
{
    BtfStage *stage = g_new(BtfStage, 1);
    *stage = (BtfStage){.name = name, .caption = caption, .moment = moment};
    g_ptr_array_add(staging->stages, stage);
    staging->keys += moment->keys->len;
}

/* After z come za, zb and so on. */
static char *name_within_step(int step, int place)
{
    g_autofree char *rounds = g_strnfill((gsize)(place / LETTERS), 'z');
    return g_strdup_printf("T%d%s%c", step, rounds, 'a' + place % LETTERS);
}

static void add_explained_step(Staging *staging, int step)
{
    BtfOperation operation = BTF_OPERATION(staging->script, step - 1);
    g_autoptr(GPtrArray) moments = btf_story_tell(staging->tree, operation);
    for (int place = 0; moments->len > 0; place++) {
        BtfMoment *moment = g_ptr_array_steal_index(moments, 0);
        char *name = moments->len ? name_within_step(step, place) : g_strdup_printf("T%d", step);
        char *caption = btf_narrate_moment(moment, operation, place == 0, staging->script->rules,
                                           staging->labels);
        if (staging->stand_alone && place > 0) {
            g_autofree char *deed = btf_narrate_operation(operation, staging->labels);
            g_autofree char *detail = caption;
            caption = g_strdup_printf("%s – %s", deed, detail);
        }
        add_stage(staging, name, caption, moment);
    }
}

static void add_whole_step(Staging *staging, int step, bool highlight)
{
    BtfOperation operation = BTF_OPERATION(staging->script, step - 1);
    bool is_there = btf_live_tree_apply(staging->tree, operation);
    g_autofree char *deed = btf_narrate_operation(operation, staging->labels);
    const char *outcome = "";
    if (operation.verb == BTF_FIND)
        outcome = is_there ? ", found" : ", not there";
    add_stage(staging, g_strdup_printf("T%d", step),
              g_strdup_printf("$T_{%d}$: %s%s", step, deed, outcome),
              highlight ? btf_story_sum_up(staging->tree) : btf_moment_new(staging->tree));
}

static BtfScript *script_of_history(const BtfObjects *objects)
{
    BtfOrder order = objects->order;
    BtfScript *script =
        btf_script_new((BtfTreeRules){.order = order.order, .kept_left = order.kept[BTF_LEFT]});
    g_autofree int *first = NULL;
    const int *keys = objects->permutation;
    if (!keys) {
        first = btf_step3_first_permutation(objects->historic);
        keys = first;
    }
    for (int i = 0; i < objects->n; i++)
        btf_script_add(script, BTF_INSERT, keys[i]);
    return script;
}

GPtrArray *btf_stages_new(BtfDrawing *drawing, const BtfParameters *parameters)
{
    const BtfObjects *objects = drawing->objects;
    g_autoptr(BtfScript) own = NULL;
    const BtfScript *script = objects->script;
    if (!script) {
        own = script_of_history(objects);
        script = own;
    }
    int count = BTF_LEN(script->operations);
    bool is_whole = parameters->steps.first == 0;
    BtfSteps steps = is_whole ? (BtfSteps){1, count} : btf_steps_within(parameters->steps, count);
    if (!btf_steps_exist(drawing, steps, count))
        return NULL;

    g_autoptr(GPtrArray) stages = g_ptr_array_new_with_free_func(free_stage);
    g_autoptr(BtfLiveTree) tree = btf_script_start(script);
    Staging staging = {.stages = stages,
                       .script = script,
                       .tree = tree,
                       .stand_alone = parameters->frames,
                       .labels = btf_drawing_key_labels(drawing, parameters->show)};
    if (is_whole && (script->start.count > 0 || count == 0))
        add_stage(&staging, g_strdup("T0"), g_strdup(parameters->explains ? "start" : "$T_{0}$"),
                  btf_moment_new(tree));
    for (int step = 1; step <= steps.last; step++) {
        if (step < steps.first)
            btf_live_tree_apply(tree, BTF_OPERATION(script, step - 1));
        else if (parameters->explains)
            add_explained_step(&staging, step);
        else
            add_whole_step(&staging, step, parameters->highlight);
        if (!btf_drawing_allows(drawing, stages->len, staging.keys, BTF_REMEDY_FEWER_STEPS))
            return NULL;
    }
    if (parameters->explains)
        drawing->ignored |= BTF_TAKES_HIGHLIGHT;
    return g_steal_pointer(&stages);
}

int btf_stages_count(const BtfObjects *objects, const BtfParameters *parameters)
{
    BtfLog log = {0};
    BtfDrawing drawing = {.objects = objects, .log = &log};
    g_autoptr(GPtrArray) stages = btf_stages_new(&drawing, parameters);
    g_clear_error(&log.error);
    return stages ? BTF_LEN(stages) : 0;
}

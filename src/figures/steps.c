#include "figures/steps.h"

#include "base/limits.h"
#include "core/step3.h"
#include "figures/choice.h"
#include "figures/figures.h"
#include "figures/matching.h"
#include "figures/stages.h"
#include "panels/historic.h"
#include "panels/keys.h"
#include "tree/story.h"

BtfSteps btf_steps_within(BtfSteps chosen, int n)
{
    int first = MAX(chosen.first, 1);
    return (BtfSteps){first, chosen.last ? chosen.last : MAX(n, first)};
}

bool btf_steps_exist(BtfDrawing *drawing, BtfSteps steps, int n)
{
    return steps.last <= n || btf_log_fail(drawing->log, BTF_ERROR_INPUT, BTF_NO_REMEDY,
                                           "there is no step %d: the history has %d step%s",
                                           steps.last, n, btf_plural(n));
}

int btf_steps_count_frames(const BtfObjects *objects, const BtfParameters *parameters)
{
    if (btf_has_stages(objects, parameters)) {
        int stages = btf_stages_count(objects, parameters);
        return MAX(stages, 1);
    }
    BtfSteps steps = btf_steps_within(parameters->steps, objects->n);
    int frames = steps.last - steps.first + 1;
    bool will_fail = steps.last > objects->n || frames > BTF_MAX_PANELS;
    return will_fail ? 1 : frames;
}

bool btf_steps_choose(BtfDrawing *drawing, const BtfParameters *parameters, int copies,
                      BtfSteps *steps)
{
    int n = drawing->objects->n;
    *steps = btf_steps_within(parameters->steps, n);
    if (!btf_steps_exist(drawing, *steps, n))
        return false;
    double panels = (double)copies * (steps->last - steps->first + 1);
    double keys = panels * (steps->first + steps->last) / 2;
    return btf_drawing_allows(drawing, panels, keys, BTF_REMEDY_FEWER_STEPS);
}

bool btf_steps_show_keys(const BtfParameters *parameters)
{
    return parameters->show != BTF_SHOW_DOTS || parameters->highlight || parameters->explains;
}

BtfNeed btf_steps_need(const BtfParameters *parameters)
{
    return btf_steps_show_keys(parameters) ? BTF_NEEDS_PERMUTATION : BTF_NEEDS_HISTORY;
}

/* A panel for each step; NULL for those that are not `wanted`, if that is given. */
static GPtrArray *tree_panels(BtfDrawing *drawing, const BtfParameters *parameters,
                              const char *prefix, const BtfHistoric *historic,
                              const int *permutation, BtfSteps steps, const bool *wanted)
{
    g_autofree int *first_permutation = permutation ? NULL : btf_step3_first_permutation(historic);
    const int *keys = permutation ? permutation : first_permutation;
    if (!permutation && btf_annotations_mark_keys(drawing->composer->annotations))
        btf_note(drawing->log->notes, "a history does not fix the order of the keys, so marks "
                                      "follow those of its first permutation");
    BtfTreeRules rules = {.order = historic->order.order,
                          .kept_left = historic->order.kept[BTF_LEFT]};
    BtfKeyLabels labels = btf_drawing_key_labels(drawing, parameters->show);
    g_autoptr(BtfLiveTree) tree = btf_live_tree_new(rules);
    GPtrArray *panels = g_ptr_array_new();
    for (int step = 1; step <= steps.last; step++) {
        btf_live_tree_insert(tree, keys[step - 1]);
        if (step < steps.first)
            continue;
        if (wanted && !wanted[step - steps.first]) {
            g_ptr_array_add(panels, NULL);
            continue;
        }
        g_autofree char *name = g_strdup_printf("%sT%d", prefix, step);
        bool has_partner = parameters->frames || step == steps.last;
        if (has_partner)
            btf_matching_widen(drawing);
        g_autoptr(BtfMoment) moment =
            parameters->highlight ? btf_story_sum_up(tree) : btf_moment_new(tree);
        BtfPanel *panel = btf_moment_panel(drawing->canvas, name, moment, labels);
        btf_matching_restore(drawing);
        if (has_partner)
            btf_matching_join(drawing, parameters, panel);
        g_ptr_array_add(panels, panel);
    }
    return panels;
}

static BtfBlock *tree_block(BtfDrawing *drawing, BtfPanel *panel, int step)
{
    g_autofree char *caption = g_strdup_printf("$T_{%d}$", step);
    return btf_block_panel(drawing->composer, panel, caption);
}

GPtrArray *btf_steps_blocks(BtfDrawing *drawing, const BtfParameters *parameters,
                            const char *prefix, const BtfHistoric *historic, const int *permutation,
                            BtfSteps steps)
{
    g_autoptr(GPtrArray) panels =
        tree_panels(drawing, parameters, prefix, historic, permutation, steps, NULL);
    GPtrArray *blocks = g_ptr_array_new();
    for (int i = 0; i < BTF_LEN(panels); i++)
        g_ptr_array_add(blocks, tree_block(drawing, panels->pdata[i], steps.first + i));
    return blocks;
}

/* The places of the chosen steps from the first, without H, whose own place it sets. */
static GArray *choose_trees(BtfDrawing *drawing, const BtfParameters *parameters, bool has_h,
                            BtfChosenSteps *chosen)
{
    g_autoptr(GPtrArray) names = btf_panel_names_new();
    btf_panel_names_add_run(names, "T", chosen->steps.first, chosen->steps.last);
    int trees = BTF_LEN(names);
    if (has_h)
        g_ptr_array_add(names, g_strdup("H"));
    GArray *places = btf_choose_panels(drawing, parameters, names);
    chosen->h_place = BTF_NONE;
    for (int i = 0; places && i < BTF_LEN(places); i++)
        if (BTF_CHOSEN(places, i) == trees)
            chosen->h_place = i;
    if (chosen->h_place != BTF_NONE)
        g_array_remove_index(places, (guint)chosen->h_place);
    return places;
}

bool btf_steps_choose_panels(BtfDrawing *drawing, const BtfParameters *parameters, bool has_h,
                             BtfChosenSteps *chosen)
{
    if (!btf_steps_choose(drawing, parameters, parameters->panels ? 0 : 1, &chosen->steps))
        return false;
    g_autoptr(GArray) places = choose_trees(drawing, parameters, has_h, chosen);
    if (!places)
        return false;
    BtfSteps steps = chosen->steps;
    g_autofree bool *wanted = BTF_NEW(bool, steps.last - steps.first + 1);
    double keys = 0;
    for (int i = 0; i < BTF_LEN(places); i++) {
        wanted[BTF_CHOSEN(places, i)] = true;
        keys += steps.first + BTF_CHOSEN(places, i);
    }
    if (!btf_drawing_allows(drawing, places->len, keys, BTF_REMEDY_FEWER_STEPS))
        return false;
    btf_matching_require(drawing, wanted[steps.last - steps.first], chosen->h_place != BTF_NONE);

    const BtfObjects *objects = drawing->objects;
    g_autoptr(GPtrArray) panels = tree_panels(drawing, parameters, "", objects->historic,
                                              objects->permutation, steps, wanted);
    chosen->trees = g_ptr_array_new();
    for (int i = 0; i < BTF_LEN(places); i++) {
        int place = BTF_CHOSEN(places, i);
        g_ptr_array_add(chosen->trees,
                        tree_block(drawing, panels->pdata[place], steps.first + place));
    }
    return true;
}

BtfSequence btf_steps_sequence(const GPtrArray *blocks, double aspect)
{
    return (BtfSequence){
        .blocks = (BtfBlock *const *)blocks->pdata, .count = BTF_LEN(blocks), .aspect = aspect};
}

BtfMark *btf_steps_marks(const BtfDrawing *drawing, const BtfParameters *parameters, BtfSteps steps)
{
    if (!parameters->highlight)
        return NULL;
    const BtfHistoric *historic = drawing->objects->historic;
    BtfMark *marks = BTF_NEW(BtfMark, historic->n);
    for (int v = steps.first - 1; v < steps.last; v++)
        marks[v] = btf_historic_is_branching(historic, v) ? BTF_SPLIT : BTF_MARKED;
    return marks;
}

static GPtrArray *historic_panels(BtfDrawing *drawing, const BtfParameters *parameters,
                                  BtfSteps steps)
{
    g_autoptr(BtfHistoric) last =
        btf_historic_relabel(drawing->objects->historic, NULL, steps.last);
    BtfSkeletonForm form = btf_drawing_form(drawing, parameters, last);
    BtfSkeletonUse use = {.name = "H", .first_step = steps.first};
    btf_matching_widen(drawing);
    g_autoptr(BtfSkeleton) skeleton =
        btf_skeleton_new(drawing->canvas, use, last, form, &(BtfVertexLabels){0});
    btf_matching_restore(drawing);
    GPtrArray *panels = g_ptr_array_new();
    for (int step = steps.first; step <= steps.last; step++) {
        g_autofree BtfMark *marks = btf_steps_marks(drawing, parameters, (BtfSteps){step, step});
        BtfPanel *panel = btf_historic_step_panel(drawing->canvas, "H", skeleton, marks, step);
        btf_panel_set_pivots(panel, drawing->objects->historic, form.dropped, 0);
        btf_matching_join(drawing, parameters, panel);
        g_ptr_array_add(panels, panel);
    }
    return panels;
}

BtfBlock **btf_frame_blocks(BtfComposer *composer, const GPtrArray *panels,
                            const GPtrArray *captions)
{
    BtfBlock **blocks = BTF_NEW(BtfBlock *, panels->len);
    BtfBox frame = BTF_EMPTY_BOX;
    for (int i = 0; i < BTF_LEN(panels); i++) {
        BtfPanel *panel = panels->pdata[i];
        btf_annotate_and_measure(composer, panel);
        btf_box_join(&frame, panel->ink, (BtfPoint){0, 0});
    }
    double width = 0, height = 0;
    for (int i = 0; i < BTF_LEN(panels); i++) {
        blocks[i] = btf_block_framed(composer, panels->pdata[i], captions->pdata[i], frame);
        width = MAX(width, blocks[i]->width);
        height = MAX(height, blocks[i]->height);
    }
    for (int i = 0; i < BTF_LEN(panels); i++) {
        blocks[i]->width = width;
        blocks[i]->height = height;
        blocks[i]->alignment = btf_composer_has_box(composer) ? BTF_ALIGN_ENDS : BTF_ALIGN_MIDDLE;
    }
    return blocks;
}

/* Fills `blocks` with frames that are captioned `letter` and their step. */
static void frame_panels(BtfComposer *composer, const GPtrArray *panels, int first_step,
                         char letter, BtfBlock **blocks)
{
    g_autoptr(GPtrArray) captions = g_ptr_array_new_with_free_func(g_free);
    for (int i = 0; i < BTF_LEN(panels); i++)
        g_ptr_array_add(captions, g_strdup_printf("$%c_{%d}$", letter, first_step + i));
    g_autofree BtfBlock **framed = btf_frame_blocks(composer, panels, captions);
    BTF_COPY(blocks, framed, BTF_LEN(panels));
}

/* Narrows down which of T and H the frames have, and tells whether H comes first. */
static bool choose_in_frames(BtfDrawing *drawing, const BtfParameters *parameters, bool *with_t,
                             bool *with_h, bool *h_first)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    if (*with_t)
        g_ptr_array_add(names, "T");
    if (*with_h)
        g_ptr_array_add(names, "H");
    g_autoptr(GArray) places = btf_choose_panels(drawing, parameters, names);
    if (!places)
        return false;
    *h_first = g_str_equal(names->pdata[BTF_CHOSEN(places, 0)], "H");
    *with_t = places->len == 2 || !*h_first;
    *with_h = places->len == 2 || *h_first;
    btf_matching_require(drawing, *with_t, *with_h);
    return true;
}

void btf_steps_add_frames(BtfDrawing *drawing, const BtfParameters *parameters, bool with_t,
                          bool with_h)
{
    const BtfObjects *objects = drawing->objects;
    BtfComposer *composer = drawing->composer;
    BtfSteps steps;
    drawing->ignored |= BTF_TAKES_COLUMNS;
    bool h_first;
    if (!btf_steps_choose(drawing, parameters, 1, &steps) ||
        !choose_in_frames(drawing, parameters, &with_t, &with_h, &h_first))
        return;
    int count = steps.last - steps.first + 1;
    g_autofree BtfBlock **t = BTF_NEW(BtfBlock *, count);
    g_autofree BtfBlock **h = BTF_NEW(BtfBlock *, count);
    if (with_t) {
        g_autoptr(GPtrArray) panels = tree_panels(drawing, parameters, "", objects->historic,
                                                  objects->permutation, steps, NULL);
        frame_panels(composer, panels, steps.first, 'T', t);
    }
    if (with_h) {
        g_autoptr(GPtrArray) panels = historic_panels(drawing, parameters, steps);
        frame_panels(composer, panels, steps.first, 'H', h);
    }
    double beside = btf_block_excess(composer, btf_block_row(composer, t[0], h[0]));
    double above = btf_block_excess(composer, btf_block_stack(composer, t[0], h[0]));
    int columns = above < beside ? 1 : 2;
    BtfBlock **first = h_first ? h : t, **second = h_first ? t : h;
    for (int i = 0; i < count; i++)
        btf_compose_page(composer,
                         btf_block_grid(composer, BTF_BLOCKS(first[i], second[i]), columns));
}

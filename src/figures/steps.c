#include "figures/steps.h"

#include "core/insertion.h"
#include "figures/btree_panel.h"
#include "figures/historic_panel.h"

bool btf_canvas_steps(BtfCanvas *canvas, int copies, BtfSteps *steps)
{
    const BtfValue *range = btf_options_value(canvas->options, BTF_OPT_STEPS);
    int n = canvas->subject->n;
    *steps = range ? (BtfSteps){(int)range->range[0], (int)range->range[1]} : (BtfSteps){1, n};
    if (range && g_str_has_suffix(range->texts->pdata[0], ".."))
        steps->last = MAX(n, steps->first);
    if (steps->last > n)
        return btf_canvas_fail(canvas, BTF_ERROR_INPUT,
                               "--steps goes to %d, but the history has %d step%s", steps->last, n,
                               btf_plural(n));
    double panels = (double)copies * (steps->last - steps->first + 1);
    return btf_canvas_allows(
        canvas, panels, panels * (steps->first + steps->last) / 2,
        "choose some steps, as with --steps 1..20, or draw 'historic' or 'btree'");
}

const int *btf_canvas_permutation(BtfCanvas *canvas, BtfShow show)
{
    bool shows = show != BTF_SHOW_DOTS || btf_options_flag(canvas->options, BTF_OPT_HIGHLIGHT);
    btf_subject_complete(canvas->subject, BTF_NEEDS_PERMUTATION, shows ? canvas->notes : NULL,
                         NULL);
    return canvas->subject->permutation;
}

static int by_value(const void *a, const void *b)
{
    return *(const int *)a - *(const int *)b;
}

/* A key that rose has left the two halves of a split on each level that it passed. */
static void mark_step(const BtfBtree *before, const BtfBtree *after, int added, uint8_t *marks,
                      bool *halves)
{
    for (int key = 0; key < after->n; key++) {
        int level = key == added ? 0 : before->level[key - (key > added)];
        marks[key] = key == added                ? BTF_MARKED
                     : level < after->level[key] ? BTF_SPLIT
                                                 : BTF_UNMARKED;
        for (; level < after->level[key]; level++) {
            for (int step = -1; step <= 1; step += 2) {
                int neighbour = key + step;
                while (after->level[neighbour] != level)
                    neighbour += step;
                halves[neighbour] = true;
            }
        }
    }
}

static BtfPanel *step_panel(BtfCanvas *canvas, const char *prefix, const int *permutation, int step,
                            BtfShow show)
{
    const BtfSubject *subject = canvas->subject;
    g_autoptr(BtfBtree) tree = btf_insert(subject->order, permutation, step, subject->n);
    g_autofree int *ranks = BTF_DUP(permutation, step);
    qsort(ranks, (size_t)step, sizeof *ranks, by_value);
    g_autofree uint8_t *marks = BTF_NEW(uint8_t, step);
    g_autofree bool *halves = BTF_NEW(bool, step);
    if (btf_options_flag(canvas->options, BTF_OPT_HIGHLIGHT)) {
        g_autoptr(BtfBtree) before = btf_insert(subject->order, permutation, step - 1, subject->n);
        int added = 0;
        while (ranks[added] != permutation[step - 1])
            added++;
        mark_step(before, tree, added, marks, halves);
    }
    g_autofree char *name = g_strdup_printf("%sT%d", prefix, step);
    return btf_btree_panel(canvas, name, tree, (BtfBtreeStyle){show, ranks, marks, halves});
}

/* Beside something of this `height`, the steps fill it with as few columns as they can; but they
   do not become a ribbon beside something low. */
static int columns_beside(BtfCanvas *canvas, BtfBlock *const *blocks, int count, double height)
{
    int most = btf_block_columns(canvas, blocks, count, 1.4);
    for (int columns = 1; columns < most; columns++)
        if (btf_block_grid(canvas, blocks, count, columns)->height < 1.1 * height)
            return columns;
    return most;
}

BtfBlock *btf_steps_block(BtfCanvas *canvas, const char *prefix, const int *permutation,
                          BtfSteps steps, BtfShow show, double height, int columns)
{
    int count = steps.last - steps.first + 1;
    g_autofree BtfBlock **blocks = BTF_NEW(BtfBlock *, count);
    for (int step = steps.first; step <= steps.last; step++) {
        g_autofree char *caption = g_strdup_printf("$T_{%d}$", step);
        blocks[step - steps.first] =
            btf_block_panel(canvas, step_panel(canvas, prefix, permutation, step, show), caption);
    }
    /* A short history alone reads best as one line, if that fits a page of text. */
    BtfBlock *line = btf_block_grid(canvas, blocks, count, count);
    if (columns == 0 && height == 0)
        columns = line->width < 48 * canvas->theme->caption_size
                      ? count
                      : btf_block_columns(canvas, blocks, count, 1.7);
    return btf_block_grid(canvas, blocks, count,
                          columns ? columns : columns_beside(canvas, blocks, count, height));
}

uint8_t *btf_steps_marks(BtfCanvas *canvas, BtfSteps steps)
{
    if (!btf_options_flag(canvas->options, BTF_OPT_HIGHLIGHT))
        return NULL;
    uint8_t *marks = BTF_NEW(uint8_t, canvas->subject->n);
    for (int v = steps.first - 1; v < steps.last; v++)
        marks[v] = btf_historic_is_branching(canvas->subject->historic, v) ? BTF_SPLIT : BTF_MARKED;
    return marks;
}

/* Blocks of one size for one column of all frames. Roots stay where they are, as every tree has
   its root at the origin. */
static void frame_panels(BtfCanvas *canvas, BtfPanel **panels, BtfSteps steps, char letter,
                         BtfBlock **blocks)
{
    int count = steps.last - steps.first + 1;
    BtfBox frame = BTF_EMPTY_BOX;
    double width = 0, height = 0;
    for (int i = 0; i < count; i++) {
        btf_panel_measure(panels[i], canvas->theme, canvas->notes);
        btf_box_join(&frame, panels[i]->ink, (BtfPoint){0, 0});
    }
    for (int i = 0; i < count; i++) {
        g_autofree char *caption = g_strdup_printf("$%c_{%d}$", letter, steps.first + i);
        blocks[i] = btf_block_framed(canvas, panels[i], caption, frame);
        width = MAX(width, blocks[i]->width);
        height = MAX(height, blocks[i]->height);
    }
    for (int i = 0; i < count; i++) {
        blocks[i]->width = width;
        blocks[i]->height = height;
        blocks[i]->stance = BTF_FLOATS;
    }
}

void btf_steps_add_frames(BtfCanvas *canvas, BtfShow show, bool with_t, bool with_h)
{
    BtfSteps steps;
    if (!btf_canvas_steps(canvas, 1, &steps))
        return;
    int count = steps.last - steps.first + 1;
    g_autofree BtfPanel **panels = BTF_NEW(BtfPanel *, count);
    g_autofree BtfBlock **t = BTF_NEW(BtfBlock *, count), **h = BTF_NEW(BtfBlock *, count);
    if (with_t) {
        const int *permutation = btf_canvas_permutation(canvas, show);
        for (int i = 0; i < count; i++)
            panels[i] = step_panel(canvas, "", permutation, steps.first + i, show);
        frame_panels(canvas, panels, steps, 'T', t);
    }
    if (with_h) {
        g_autoptr(BtfHistoric) last =
            btf_historic_relabel(canvas->subject->historic, NULL, steps.last);
        g_autoptr(BtfSkeleton) skeleton =
            btf_skeleton_new(canvas, last, btf_canvas_form(canvas, last), &(BtfVertexLabels){0});
        for (int i = 0, step = steps.first; i < count; i++, step++) {
            g_autofree uint8_t *marks = btf_steps_marks(canvas, (BtfSteps){step, step});
            panels[i] = btf_skeleton_panel(canvas, "H", skeleton,
                                           &(BtfVertexLabels){.marks = marks}, step, false);
        }
        frame_panels(canvas, panels, steps, 'H', h);
    }
    for (int i = 0; i < count; i++)
        btf_canvas_add_page(canvas, btf_block_row(canvas, t[i], h[i]));
}

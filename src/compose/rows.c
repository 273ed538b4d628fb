#include "compose/rows.h"

#include "layout/flow.h"

/* Up to here blocks differ little in width, and look best in columns. */
enum { MOST_IN_A_GRID = 12 };

#define LINE_OF_TEXT 48   /* in caption sizes */
#define ASPECT_BESIDE 1.4 /* of a grid beside a companion, at most */
#define WIDEST_GAP 3.0    /* in a row that is stretched, in usual gaps */
#define COMPANION_GAP 1.4
#define PLAIN_BONUS 0.92 /* rows that all stay beside the companion may be a little higher */

/* How a sequence is set at one width. */
typedef struct {
    double width;
    int beside; /* the blocks beside the companion; with none it has a band to itself */
    BtfPoint size;
} Plan;

typedef struct {
    BtfComposer *composer;
    const BtfSequence *sequence;
    const BtfTile *tiles;
    double gap;
} Setter;

static BtfFlow flow_of(const Setter *setter, int first, int end, double width)
{
    return (BtfFlow){setter->tiles + first, end - first, width, setter->gap};
}

/* What the companion takes from the rows beside it. */
static double indent_of(const Setter *setter)
{
    return setter->sequence->companion->width + COMPANION_GAP * setter->gap;
}

static Plan plan_with(const Setter *setter, double width, int beside)
{
    const BtfBlock *companion = setter->sequence->companion;
    int count = setter->sequence->count;
    BtfPoint size = btf_flow_break(flow_of(setter, beside, count, width), NULL);
    if (!companion)
        return (Plan){width, 0, size};
    BtfPoint top = btf_flow_break(flow_of(setter, 0, beside, width - indent_of(setter)), NULL);
    size.x = MAX(size.x, beside ? top.x + indent_of(setter) : companion->width);
    size.y += MAX(top.y, companion->height) + (beside < count ? setter->gap : 0);
    return (Plan){width, beside, size};
}

static double height_price(const Setter *setter, Plan plan)
{
    bool is_plain = plan.beside == setter->sequence->count;
    return plan.size.y * (is_plain && plan.size.y <= setter->composer->room.y ? PLAIN_BONUS : 1);
}

/* The rows beside the companion end near its foot, or take all. */
static Plan plan_at(const Setter *setter, double width)
{
    static const double reaches[] = {1, 1.1, 1.25, 1.5};
    const BtfBlock *companion = setter->sequence->companion;
    Plan best = plan_with(setter, width, 0);
    if (!companion)
        return best;
    BtfFlow narrow = flow_of(setter, 0, setter->sequence->count, width - indent_of(setter));
    for (int i = 0, tried = 0; i < BTF_COUNT(reaches); i++) {
        double height = MIN(reaches[i] * companion->height, setter->composer->room.y);
        int beside = btf_flow_count_within(narrow, height);
        if (beside == tried)
            continue;
        tried = beside;
        Plan plan = plan_with(setter, width, beside);
        if (height_price(setter, plan) < height_price(setter, best))
            best = plan;
    }
    return best;
}

/* Tries widths round the one at which the blocks' own area would have the right shape. */
static Plan plan_without_box(const Setter *setter)
{
    enum { WIDTHS = 12 };
    const BtfSequence *sequence = setter->sequence;
    double area = sequence->companion ? indent_of(setter) * sequence->companion->height : 0;
    for (int i = 0; i < sequence->count; i++)
        area += (setter->tiles[i].width + setter->gap) * (setter->tiles[i].height + setter->gap);
    Plan best = {0};
    double least = HUGE_VAL;
    for (int i = 0; i < WIDTHS; i++) {
        Plan plan = plan_at(setter, (0.85 + 0.04 * i) * sqrt(area * sequence->aspect));
        double price = log(plan.size.x * height_price(setter, plan)) +
                       0.3 * fabs(log(plan.size.x / plan.size.y / sequence->aspect));
        if (price < least) {
            least = price;
            best = plan;
        }
    }
    return best;
}

/* Rows are stretched towards `full`, so that the whole has straight sides. */
static void add_rows(const Setter *setter, GPtrArray *rows, BtfFlow flow, double full)
{
    BtfBlock *const *blocks = setter->sequence->blocks + (flow.tiles - setter->tiles);
    g_autofree int *row_end = BTF_NEW(int, flow.count);
    btf_flow_break(flow, row_end);
    for (int first = 0; first < flow.count; first = row_end[first]) {
        int count = row_end[first] - first;
        double spare = full;
        for (int i = first; i < row_end[first]; i++)
            spare -= blocks[i]->width;
        double gap = CLAMP(spare / MAX(count - 1, 1), flow.gap, WIDEST_GAP * flow.gap);
        g_ptr_array_add(rows,
                        btf_block_spaced(setter->composer, blocks + first, count, count, gap));
    }
}

static BtfBlock *with_companion(const Setter *setter, BtfBlock *block)
{
    const BtfSequence *sequence = setter->sequence;
    if (!sequence->companion)
        return block;
    BtfBlock *pair[] = {sequence->companion, block, sequence->companion};
    return btf_block_spaced(setter->composer, sequence->companion_first ? pair : pair + 1, 2, 2,
                            COMPANION_GAP * setter->gap);
}

static void add_lone_companion(const BtfSequence *sequence, GPtrArray *bands)
{
    if (sequence->companion)
        g_ptr_array_insert(bands, sequence->companion_first ? 0 : -1, sequence->companion);
}

static void add_flow(const Setter *setter, GPtrArray *bands, Plan plan)
{
    if (plan.beside > 0) {
        double indent = indent_of(setter);
        if (plan.beside < setter->sequence->count)
            setter->sequence->companion->alignment = BTF_ALIGN_TOP;
        g_autoptr(GPtrArray) rows = g_ptr_array_new();
        add_rows(setter, rows, flow_of(setter, 0, plan.beside, plan.width - indent),
                 plan.size.x - indent);
        BtfBlock *stack = btf_block_bands(setter->composer, rows);
        stack->width = MAX(stack->width, plan.size.x - indent);
        g_ptr_array_add(bands, with_companion(setter, stack));
    }
    add_rows(setter, bands, flow_of(setter, plan.beside, setter->sequence->count, plan.width),
             plan.size.x);
    if (plan.beside == 0)
        add_lone_companion(setter->sequence, bands);
}

static BtfBlock *grid_of(const Setter *setter, int columns)
{
    return btf_block_grid(setter->composer, setter->sequence->blocks, setter->sequence->count,
                          columns);
}

/* Alone, a short sequence is one line if that fits a page of text. Beside a companion it fills the
   height with as few columns as it can, but does not become a ribbon beside something low. */
static int usual_columns(const Setter *setter)
{
    const BtfSequence *sequence = setter->sequence;
    BtfComposer *composer = setter->composer;
    int count = sequence->count;
    if (!sequence->companion) {
        if (grid_of(setter, count)->width < LINE_OF_TEXT * composer->theme->caption_size)
            return count;
        return btf_block_columns(composer, sequence->blocks, count, sequence->aspect);
    }
    int most = btf_block_columns(composer, sequence->blocks, count, ASPECT_BESIDE);
    for (int columns = 1; columns < most; columns++)
        if (grid_of(setter, columns)->height < 1.1 * sequence->companion->height)
            return columns;
    return most;
}

/* For a grid that does not fit with its companion beside it. */
static void add_grid_apart(const Setter *setter, GPtrArray *bands, int columns)
{
    const BtfSequence *sequence = setter->sequence;
    BtfBlock *grid = grid_of(setter, columns);
    if (grid->height <= setter->composer->room.y || !setter->composer->paged) {
        g_ptr_array_add(bands, grid);
    } else {
        for (int first = 0; first < sequence->count; first += columns)
            g_ptr_array_add(bands, btf_block_grid(setter->composer, sequence->blocks + first,
                                                  MIN(columns, sequence->count - first), columns));
    }
    add_lone_companion(sequence, bands);
}

GPtrArray *btf_sequence_bands(BtfComposer *composer, const BtfSequence *sequence)
{
    g_autofree BtfTile *tiles = btf_block_sizes(sequence->blocks, sequence->count);
    Setter setter = {composer, sequence, tiles, composer->theme->panel_gap};
    GPtrArray *bands = g_ptr_array_new();
    composer->rearranges = true;
    if (sequence->companion)
        sequence->companion->alignment = BTF_ALIGN_MIDDLE;

    if (sequence->columns || sequence->count <= MOST_IN_A_GRID) {
        int columns = sequence->columns ? sequence->columns : usual_columns(&setter);
        BtfBlock *whole = with_companion(&setter, grid_of(&setter, columns));
        if (btf_block_excess(composer, whole) <= 1)
            g_ptr_array_add(bands, whole);
        else if (sequence->columns)
            add_grid_apart(&setter, bands, columns);
    }
    if (bands->len > 0)
        return bands;
    bool has_box = btf_composer_has_box(composer);
    add_flow(&setter, bands,
             has_box ? plan_at(&setter, composer->room.x) : plan_without_box(&setter));
    return bands;
}

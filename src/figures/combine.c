/* Other figures as the parts of one. Each is drawn as a scene of its own, for its share of the
   box if there is one, and then gives up its panels. */
#include "figures/combine.h"

#include "base/limits.h"
#include "compose/inherit.h"
#include "compose/parts.h"
#include "figures/figures.h"
#include "figures/part_marks.h"

enum { MOST_ALWAYS_IN_A_ROW = 4 };

#define LINE_OF_TEXT 60 /* in caption sizes */
#define ASPECT 1.7
#define CRAMPED_WIDTH 17 /* in label sizes: a part that is squeezed below this looks poor */
#define CRAMPED_PRICE 4  /* as a factor of the height */

typedef struct {
    BtfDrawn drawn;
    BtfNotes *notes;
} Sketch;

typedef struct {
    BtfDrawing *drawing;
    const BtfParameters *parameters;
    int count;
    BtfMemo *memos;
    GPtrArray *sketches; /* owns all that are made */
} Whole;

typedef struct {
    Sketch *sketches[BTF_MAX_PARTS];
    BtfDrawnPart parts[BTF_MAX_PARTS];
    int columns;
    bool is_cramped;
} Arrangement;

void btf_part_report(const char *name, const BtfLog *own, BtfLog *whole)
{
    for (int i = 0; own->notes && i < BTF_LEN(own->notes); i++)
        btf_note(whole->notes, "part %s: %s", name, (const char *)own->notes->pdata[i]);
    if (own->error)
        g_propagate_prefixed_error(btf_log_error(whole), own->error, "part %s: ", name);
}

static void free_sketch(void *data)
{
    Sketch *sketch = data;
    btf_drawn_clear(&sketch->drawn);
    g_ptr_array_unref(sketch->notes);
    g_free(sketch);
}

static void free_memos(void *data)
{
    BtfMemo *memos = data;
    for (int i = 0; i < BTF_MAX_PARTS; i++)
        btf_memo_clear(&memos[i]);
    g_free(memos);
}

/* A part's own engine and rows hold, but the whole's detail, which a format may need. */
static BtfLook look_of(const Whole *whole, int part)
{
    const BtfCanvas *canvas = whole->drawing->canvas;
    BtfLook look = whole->parameters->parts[part].look;
    if (look.engine == BTF_ENGINE_AUTO)
        look.engine = canvas->engine;
    if (look.rows == BTF_ROWS_AUTO)
        look.rows = canvas->rows;
    if (canvas->detail != BTF_DETAIL_AUTO)
        look.detail = canvas->detail;
    look.printed_width = canvas->printed_width / whole->count;
    look.caption = NULL;
    look.whole = whole->drawing->composer;
    look.place = part;
    look.memo = &whole->memos[part];
    return look;
}

/* Draws a part of the arrangement anew, for a box unless that is all 0. */
static bool sketch_part(const Whole *whole, Arrangement *arrangement, int number, BtfPoint box)
{
    const BtfPart *part = &whole->parameters->parts[number];
    BtfTheme theme = *whole->drawing->canvas->theme;
    theme.margin = 0;
    BtfLook look = look_of(whole, number);
    look.theme = &theme;
    look.box = box;
    BtfAnnotations annotations = btf_annotations_inherit(look.annotations, look.whole, number);
    annotations.first_mark = btf_part_first_mark(look.whole, whole->parameters, number);
    look.annotations = &annotations;

    Sketch *sketch = g_new(Sketch, 1);
    sketch->notes = btf_notes_new();
    BtfLog log = {.notes = sketch->notes, .advice = whole->drawing->log->advice};
    sketch->drawn = btf_drawing_run(part->draw, part->objects, part->parameters, &look, &log);
    btf_inherited_clear(&annotations);
    g_ptr_array_add(whole->sketches, sketch);
    arrangement->sketches[number] = sketch;
    arrangement->parts[number] = (BtfDrawnPart){sketch->drawn.scene, part->look.caption};
    if (log.error)
        btf_part_report(part->name, &log, whole->drawing->log);
    return sketch->drawn.scene != NULL;
}

static BtfPartRows rows_of(const Whole *whole, const Arrangement *arrangement)
{
    return (BtfPartRows){.parts = arrangement->parts,
                         .count = whole->count,
                         .columns = arrangement->columns,
                         .sign = whole->parameters->between};
}

static BtfPoint size_of(const Whole *whole, const Arrangement *arrangement)
{
    BtfPartRows rows = rows_of(whole, arrangement);
    return btf_parts_size(whole->drawing->composer, &rows);
}

static double excess_of(const Whole *whole, const Arrangement *arrangement)
{
    BtfPoint size = size_of(whole, arrangement), room = whole->drawing->composer->room;
    return MAX(size.x / room.x, size.y / room.y);
}

static bool can_give_way(const Sketch *sketch)
{
    const BtfDrawn *drawn = &sketch->drawn;
    return drawn->rearranges || drawn->has_silhouette || BTF_PAGE(drawn->scene, 0)->panels->len > 1;
}

/* The width that each of `count` parts may take of `spare`, so that the narrower keep their own. */
static double even_share(const double *widths, int count, double spare)
{
    double share = spare / MAX(count, 1);
    for (int round = 0; round < count; round++) {
        double left = spare;
        int wider = 0;
        for (int i = 0; i < count; i++) {
            if (widths[i] < share)
                left -= widths[i];
            else
                wider++;
        }
        if (wider == 0)
            break;
        share = left / wider;
    }
    return share;
}

/* Redraws those parts of a row that pass their share of it. Lone trees keep their width, and the
   others share the rest. */
static bool squeeze_row(const Whole *whole, Arrangement *arrangement, int first, double height)
{
    BtfComposer *composer = whole->drawing->composer;
    BtfPartRows rows = rows_of(whole, arrangement);
    int end = MIN(first + rows.columns, whole->count), yielding = 0;
    double spare = composer->room.x - btf_parts_overhead(composer, &rows, end - first);
    double widths[BTF_MAX_PARTS];
    for (int i = first; i < end; i++) {
        double width = btf_part_size(composer, &rows, i).x;
        if (can_give_way(arrangement->sketches[i]))
            widths[yielding++] = width;
        else
            spare -= width;
    }
    for (int i = first; i < end; i++) {
        const BtfPage *page = BTF_PAGE(arrangement->parts[i].scene, 0);
        double caption = btf_part_size(composer, &rows, i).y - page->height;
        BtfPoint share = {composer->room.x, MAX(1, height - caption)};
        if (can_give_way(arrangement->sketches[i]))
            share.x = fmax(1, even_share(widths, yielding, spare));
        if (page->width <= share.x && page->height <= share.y)
            continue;
        if (share.x < MIN(page->width, CRAMPED_WIDTH * composer->theme->font_size))
            arrangement->is_cramped = true;
        if (!sketch_part(whole, arrangement, i, share))
            return false;
    }
    return true;
}

/* Each row gets an equal share of the height; if that fails, each may take what it needs. */
static bool squeeze(const Whole *whole, Arrangement *arrangement)
{
    const BtfComposer *composer = whole->drawing->composer;
    int rows = (whole->count + arrangement->columns - 1) / arrangement->columns;
    double height = composer->room.y;
    const double heights[] = {(height - (rows - 1) * composer->theme->panel_gap) / rows, height};
    int tries = rows > 1 && !isinf(height) ? 2 : 1;
    const Arrangement loose = *arrangement;
    for (int i = 0; i < tries && excess_of(whole, arrangement) > 1; i++) {
        Arrangement tight = loose;
        for (int first = 0; first < whole->count; first += loose.columns)
            if (!squeeze_row(whole, &tight, first, heights[i]))
                return false;
        if (excess_of(whole, &tight) < excess_of(whole, arrangement))
            *arrangement = tight;
    }
    return true;
}

static double price_of(const Whole *whole, const Arrangement *arrangement)
{
    return size_of(whole, arrangement).y * (arrangement->is_cramped ? CRAMPED_PRICE : 1);
}

/* Of those that fit, the lower; otherwise the one that comes nearer. */
static bool is_better(const Whole *whole, const Arrangement *one, const Arrangement *other)
{
    double excess = excess_of(whole, one), other_excess = excess_of(whole, other);
    if (excess > 1 || other_excess > 1)
        return excess < other_excess;
    return price_of(whole, one) < price_of(whole, other);
}

/* Tries each number of rows, filled as evenly as they can be. */
static bool arrange_in_box(const Whole *whole, Arrangement *best)
{
    const Arrangement loose = *best;
    for (int rows = 1, tried = 0; rows <= whole->count; rows++) {
        Arrangement next = loose;
        next.columns = (whole->count + rows - 1) / rows;
        if (next.columns == tried)
            continue;
        tried = next.columns;
        if (!squeeze(whole, &next))
            return false;
        if (is_better(whole, &next, best))
            *best = next;
    }
    return true;
}

static int usual_columns(const Whole *whole, Arrangement *arrangement)
{
    BtfComposer *composer = whole->drawing->composer;
    arrangement->columns = whole->count;
    if (whole->count <= MOST_ALWAYS_IN_A_ROW ||
        size_of(whole, arrangement).x <= LINE_OF_TEXT * composer->theme->caption_size)
        return whole->count;
    BtfPartRows rows = rows_of(whole, arrangement);
    BtfTile tiles[BTF_MAX_PARTS];
    for (int i = 0; i < whole->count; i++) {
        BtfPoint size = btf_part_size(composer, &rows, i);
        tiles[i] = (BtfTile){.width = size.x, .height = size.y};
    }
    return btf_grid_columns(tiles, whole->count, composer->theme->panel_gap, ASPECT);
}

static bool arrange(const Whole *whole, Arrangement *arrangement)
{
    for (int i = 0; i < whole->count; i++)
        if (!sketch_part(whole, arrangement, i, (BtfPoint){0, 0}))
            return false;
    int columns = MIN(whole->parameters->columns, whole->count);
    arrangement->columns = columns ? columns : usual_columns(whole, arrangement);
    if (excess_of(whole, arrangement) <= 1)
        return true;
    return columns ? squeeze(whole, arrangement) : arrange_in_box(whole, arrangement);
}

/* Makes what a part came to the whole's. */
static void adopt(BtfDrawing *drawing, const BtfPart *part, const Sketch *sketch)
{
    const BtfDrawn *drawn = &sketch->drawn;
    BtfCanvas *canvas = drawing->canvas;
    BtfLog log = {.notes = sketch->notes};
    part->accept(part->owner, drawn, &log.error);
    btf_part_report(part->name, &log, drawing->log);
    if (drawn->verdict && !drawing->verdict)
        g_propagate_prefixed_error(&drawing->verdict, g_error_copy(drawn->verdict),
                                   "part %s: ", part->name);
    canvas->used_tidy |= g_str_equal(drawn->scene->engine, "tidy");
    canvas->dot_nodes += g_str_equal(drawn->scene->engine, "dot");
    canvas->chose_rows |= drawn->chose_rows;
    canvas->has_silhouette |= drawn->has_silhouette && part->look.detail == BTF_DETAIL_AUTO;
}

void btf_draw_combine(BtfDrawing *drawing, const BtfParameters *parameters)
{
    if (!btf_drawing_recall(drawing))
        btf_drawing_remember(drawing, BTF_NEW(BtfMemo, BTF_MAX_PARTS), free_memos);
    g_autoptr(GPtrArray) sketches = g_ptr_array_new_with_free_func(free_sketch);
    Whole whole = {.drawing = drawing,
                   .parameters = parameters,
                   .count = parameters->part_count,
                   .memos = btf_drawing_recall(drawing),
                   .sketches = sketches};
    Arrangement arrangement = {0};
    drawing->composer->rearranges = true;
    if (whole.count == 1)
        drawing->ignored |= BTF_TAKES_BETWEEN | BTF_TAKES_COLUMNS;
    btf_parts_gather_marks(drawing->composer, parameters);
    if (!arrange(&whole, &arrangement))
        return;
    for (int i = 0; i < whole.count; i++)
        adopt(drawing, &parameters->parts[i], arrangement.sketches[i]);
    BtfPartRows rows = rows_of(&whole, &arrangement);
    btf_compose_parts(drawing->composer, &rows);
}

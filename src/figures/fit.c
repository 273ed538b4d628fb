#include "figures/fit.h"

#include "figures/tightness.h"

/* Sets of BtfSpacing. */
enum {
    BOXES = 1 << BTF_BOXES_ACROSS | 1 << BTF_BOXES_DOWN,
    VERTICES = 1 << BTF_VERTICES_ACROSS | 1 << BTF_VERTICES_DOWN,
    ACROSS = 1 << BTF_BOXES_ACROSS | 1 << BTF_VERTICES_ACROSS,
    DOWN = 1 << BTF_BOXES_DOWN | 1 << BTF_VERTICES_DOWN,
    ALL = BOXES | VERTICES,
};

enum {
    MOST_FONT_STEPS = 16,
    /* The degrees by which gaps may be roomier than the cells or vertices between them. */
    MOST_LEAD_DOWN = 5,
    MOST_LEAD_ACROSS = 12,
    ZOOM_TRIALS = 5,
};

#define FONT_STEP 0.5
#define WELL_FILLED 0.85 /* of the box, in one direction */

/* All that one drawing differs in from the next. */
typedef struct {
    BtfTightness tightness;
    BtfEngine engine;
    double zoom; /* it is arranged for a box this many times as large */
} Variant;

typedef struct {
    Variant variant;
    BtfDrawn drawn;
    BtfNotes *notes;
    double excess; /* the factor by which it passes the true box */
} Trial;

typedef struct {
    BtfDraw *draw;
    const BtfObjects *objects;
    const BtfParameters *parameters;
    const BtfLook *look;
    BtfFit fit;
    BtfLog *log;
    BtfMemo memo;
    int most_pages;
    Trial best;
} Search;

static void clear_trial(Trial *trial)
{
    btf_drawn_clear(&trial->drawn);
    g_clear_pointer(&trial->notes, g_ptr_array_unref);
}

/* After an error it has no scene. */
static Trial run(Search *search, Variant variant)
{
    BtfPoint box = search->fit.box;
    Trial trial = {.variant = variant, .notes = btf_notes_new(), .excess = HUGE_VAL};
    if (search->log->error)
        return trial;
    BtfTheme theme =
        btf_theme_tightened(search->look->theme, variant.tightness, search->fit.least_font);
    BtfLook look = *search->look;
    look.theme = &theme;
    look.engine = variant.engine;
    look.box = (BtfPoint){variant.zoom * box.x, variant.zoom * box.y};
    look.memo = &search->memo;
    BtfLog log = {.notes = trial.notes, .advice = search->log->advice};
    trial.drawn = btf_drawing_run(search->draw, search->objects, search->parameters, &look, &log);
    search->log->error = log.error;
    if (trial.drawn.scene) {
        const BtfPage *page = BTF_PAGE(trial.drawn.scene, 0);
        trial.excess = MAX(page->width / box.x, page->height / box.y);
    }
    return trial;
}

static int pages_of(const Search *search, const Trial *trial)
{
    bool is_one = search->parameters->frames || !trial->drawn.scene;
    return is_one ? 1 : BTF_LEN(trial->drawn.scene->pages);
}

static bool fits(const Search *search, const Trial *trial)
{
    return trial->excess <= 1 && pages_of(search, trial) <= search->most_pages;
}

/* Takes the trial over, as the best so far if it is `better`, which it returns. */
static bool keep_if(Search *search, Trial trial, bool better)
{
    clear_trial(better ? &search->best : &trial);
    if (better)
        search->best = trial;
    return better;
}

static bool try_variant(Search *search, Variant variant)
{
    Trial trial = run(search, variant);
    return keep_if(search, trial, fits(search, &trial));
}

static Variant with_degree(Variant variant, unsigned spacings, int degree)
{
    for (int i = 0; i < BTF_SPACINGS; i++)
        if (spacings & 1U << i)
            variant.tightness.degree[i] = degree;
    return variant;
}

static int degree_of(const Search *search, unsigned spacings)
{
    int degree = BTF_ROOMIEST;
    for (int i = 0; i < BTF_SPACINGS; i++)
        if (spacings & 1U << i)
            degree = MAX(degree, search->best.variant.tightness.degree[i]);
    return degree;
}

/* Bisects for the least degree, from `loosest` on, at which the best drawing still fits. */
static void loosen(Search *search, unsigned spacings, int loosest)
{
    for (int fitting = degree_of(search, spacings); loosest < fitting;) {
        int degree = loosest + (fitting - loosest) / 2;
        if (try_variant(search, with_degree(search->best.variant, spacings, degree)))
            fitting = degree;
        else
            loosest = degree + 1;
    }
}

/* The same for the size of text, in steps down from the theme's. */
static void restore_text(Search *search)
{
    double full = search->look->theme->font_size;
    double lost = full - search->best.variant.tightness.font_size;
    double step = FONT_STEP * MAX(1, ceil(lost / FONT_STEP / MOST_FONT_STEPS));
    for (int fewest = 0, fitting = (int)ceil(lost / step); fewest < fitting;) {
        int steps = (fewest + fitting) / 2;
        Variant variant = search->best.variant;
        variant.tightness.font_size = full - steps * step;
        if (try_variant(search, variant))
            fitting = steps;
        else
            fewest = steps + 1;
    }
}

/* A lone tree that is short of width need not be squat as well, nor the other way round. */
static void loosen_free_direction(Search *search)
{
    const BtfDrawn *drawn = &search->best.drawn;
    if (!drawn->scene || drawn->rearranges)
        return;
    bool is_low = BTF_PAGE(drawn->scene, 0)->height < WELL_FILLED * search->fit.box.y;
    loosen(search, is_low ? DOWN : ACROSS, 0);
}

/* Frames take the room that is left in larger cells and gaps, T and H each for itself. */
static void fill_box(Search *search)
{
    static const unsigned kinds[] = {BOXES, VERTICES};
    loosen(search, ALL, BTF_ROOMIEST);
    loosen(search, ACROSS, 0);
    for (int i = 0; i < BTF_COUNT(kinds); i++)
        loosen(search, kinds[i], BTF_ROOMIEST);
    for (int i = 0; i < BTF_COUNT(kinds); i++) {
        int degree = degree_of(search, kinds[i]);
        loosen(search, kinds[i] & DOWN, MAX(BTF_ROOMIEST, degree - MOST_LEAD_DOWN));
        loosen(search, kinds[i] & ACROSS, MAX(BTF_ROOMIEST, degree - MOST_LEAD_ACROSS));
    }
}

/* For a figure that has to be scaled: finds the arrangement that needs it least. Pages make up for
   height, so there the excess is that of one panel, which no arrangement lessens. */
static void rearrange_for_scaling(Search *search)
{
    if (!search->best.drawn.rearranges)
        return;
    Variant variant = search->best.variant;
    if (search->look->paged && !search->parameters->frames) {
        variant.zoom = search->best.excess;
        keep_if(search, run(search, variant), true);
        return;
    }
    double too_small = 1;
    for (int i = 0; i < ZOOM_TRIALS; i++) {
        variant.zoom = sqrt(too_small * search->best.excess);
        Trial trial = run(search, variant);
        if (trial.excess > variant.zoom)
            too_small = variant.zoom;
        keep_if(search, trial, trial.excess < search->best.excess);
    }
}

static void find_loosest(Search *search, BtfEngine engine)
{
    const BtfTheme *theme = search->look->theme;
    Variant plain = {.tightness.font_size = theme->font_size, .engine = engine, .zoom = 1};
    search->most_pages = 1;
    if (!try_variant(search, plain)) {
        Variant tightest = with_degree(plain, ALL, BTF_TIGHTEST);
        tightest.tightness.font_size = MIN(theme->font_size, search->fit.least_font);
        keep_if(search, run(search, tightest), true);
        search->most_pages = pages_of(search, &search->best);
        if (search->best.excess > 1) {
            rearrange_for_scaling(search);
            return;
        }
        restore_text(search);
        loosen(search, ALL, 0);
        if (!search->parameters->frames)
            loosen_free_direction(search);
    }
    if (search->parameters->frames)
        fill_box(search);
}

/* Graphviz may set trees wider than the trials did. It gets tighter gaps for that, but no smaller
   text and no further page. */
static void return_to_graphviz(Search *search)
{
    Variant variant = search->best.variant;
    variant.engine = search->look->engine;
    Trial trial = run(search, variant);
    bool is_no_worse = trial.excess <= MAX(1, search->best.excess) &&
                       pages_of(search, &trial) <= pages_of(search, &search->best);
    if (keep_if(search, trial, is_no_worse))
        return;
    unsigned spacings = search->best.drawn.rearranges ? ALL : VERTICES & ACROSS;
    int degree = degree_of(search, spacings);
    if (degree < BTF_TIGHTEST && try_variant(search, with_degree(variant, spacings, BTF_TIGHTEST)))
        loosen(search, spacings, degree + 1);
}

BtfDrawn btf_drawing_fit(BtfDraw *draw, const BtfObjects *objects, const BtfParameters *parameters,
                         const BtfLook *look, BtfFit fit, BtfLog *log)
{
    Search search = {.draw = draw,
                     .objects = objects,
                     .parameters = parameters,
                     .look = look,
                     .fit = fit,
                     .log = log};
    /* Where the engine is open, the quick one does the trials. Huge trees get it anyway. */
    bool is_huge = objects && objects->n > BTF_MOST_LABELLED_KEYS;
    bool is_open = look->engine == BTF_ENGINE_AUTO && !is_huge;
    find_loosest(&search, is_open ? BTF_ENGINE_TIDY : look->engine);
    if (is_open)
        return_to_graphviz(&search);
    btf_memo_clear(&search.memo);

    Trial *best = &search.best;
    if (log->error) {
        clear_trial(best);
        return (BtfDrawn){0};
    }
    for (int i = 0; i < BTF_LEN(best->notes); i++)
        btf_note(log->notes, "%s", (const char *)best->notes->pdata[i]);
    g_ptr_array_unref(best->notes);
    best->drawn.scene->scale = MIN(1, 1 / best->excess);
    return best->drawn;
}

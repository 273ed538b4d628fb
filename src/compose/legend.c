#include "compose/legend.h"

#include "compose/caption.h"
#include "compose/marks.h"
#include "compose/palette.h"
#include "compose/tint.h"
#include "render/step_marks.h"

#include <stdio.h>

/* In sizes of its text. */
#define SWATCH 0.95
#define TEXT_GAP 0.45
#define ENTRY_GAP 1.4
#define LEADING 1.45
#define NARROWEST 22

#define WITHIN_HALO 0.6

typedef enum { STEP_CELL, CELL, DISC, AREA, BLACK_BAND, RED_BAND } Swatch;

/* The meanings of a figure's own marks, as bits of the composer's `explained`. */
typedef enum {
    NEW_KEY,
    SPLIT,
    NEW_VERTEX,
    NEW_BRANCHING,
    CHANGED_LABEL,
    VIOLATED_EDGE,
    MATCHED_LEAF,
    MATCHED_KEY,
    FIRST_STEP_MARK, /* and one for each BtfStepMark */
    MEANINGS = FIRST_STEP_MARK + BTF_STEP_MARKS,
} Meaning;

typedef struct {
    Swatch swatch;
    BtfPaint paint;
    const char *sign; /* that stands for it as text, or NULL */
    const char *markup;
    BtfStepMark step; /* of a STEP_CELL */
} Entry;

#define ENTRY(meaning, kind, fill, text_sign, words)                                               \
    [meaning] = {.swatch = (kind), .paint = (fill), .sign = (text_sign), .markup = (words)}
#define STEP_ENTRY(mark, text_sign, words)                                                         \
    [FIRST_STEP_MARK +                                                                             \
        (mark)] = {.swatch = STEP_CELL, .sign = (text_sign), .markup = (words), .step = (mark)}

static const Entry OWN_ENTRIES[MEANINGS] = {
    ENTRY(NEW_KEY, CELL, BTF_MARK_FILL, "*", "new key"),
    ENTRY(SPLIT, CELL, BTF_SPLIT_FILL, NULL, "halves of a split, and the key that went up"),
    ENTRY(NEW_VERTEX, DISC, BTF_MARK_FILL, "*", "new vertex"),
    ENTRY(NEW_BRANCHING, DISC, BTF_SPLIT_FILL, "*", "new branching"),
    ENTRY(CHANGED_LABEL, DISC, BTF_MARK_FILL, "*", "label that differs from labelling 1"),
    ENTRY(VIOLATED_EDGE, BLACK_BAND, BTF_MARK_FILL, NULL, "edge that leads to a lower label"),
    ENTRY(MATCHED_LEAF, DISC, BTF_NO_PAINT, "#", "1, 2, …: an external vertex and its leaf"),
    ENTRY(MATCHED_KEY, CELL, BTF_NO_PAINT, "#",
          "$1'$, $2'$, …: a branching and the key it pushed up"),
    STEP_ENTRY(BTF_STEP_PATH, "{ }", "path searched"),
    STEP_ENTRY(BTF_STEP_SOUGHT, "*", "key to find or delete"),
    STEP_ENTRY(BTF_STEP_OVERFULL, "!", "node that must split"),
    STEP_ENTRY(BTF_STEP_UNDERFULL, "?", "node that must gain a key"),
    STEP_ENTRY(BTF_STEP_MOVED, "^", "key that moved"),
    STEP_ENTRY(BTF_STEP_BORROW, NULL, "siblings in a borrow"),
    STEP_ENTRY(BTF_STEP_MERGED, NULL, "merged node"),
    STEP_ENTRY(BTF_STEP_NEW_ROOT, NULL, "new root"),
};

static unsigned meaning_of_step(const BtfStyle *style)
{
    int mark = btf_style_step_mark(style);
    return mark == BTF_NONE ? 0 : 1U << (FIRST_STEP_MARK + mark);
}

static unsigned meanings_of_node(const BtfPanel *panel, const BtfNode *node, bool is_dag)
{
    unsigned meanings = meaning_of_step(BTF_STYLE(panel, node->style));
    BtfMark mark = btf_style_known_mark(BTF_STYLE(panel, node->style));
    if (mark == BTF_SPLIT)
        meanings |= 1U << (node->kind == BTF_BOX ? SPLIT : NEW_BRANCHING);
    if (mark == BTF_MARKED)
        meanings |= 1U << (is_dag ? CHANGED_LABEL : NEW_VERTEX);
    for (int i = 0; node->kind == BTF_BOX && i < node->labels; i++) {
        meanings |= meaning_of_step(btf_cell_style(panel, node, i));
        if (btf_style_has_mark(btf_cell_style(panel, node, i), BTF_MARKED))
            meanings |= 1U << NEW_KEY;
    }
    if (panel->matched && node->kind == BTF_EXTERNAL)
        meanings |= 1U << MATCHED_LEAF;
    if (panel->matched && node->kind == BTF_BRANCHING)
        meanings |= 1U << MATCHED_KEY;
    return meanings;
}

static unsigned meanings_of(const BtfPanel *panel)
{
    unsigned meanings = 0;
    bool is_dag = panel->edges->len > 0 && BTF_EDGE(panel, 0)->arrow;
    for (int v = 0; v < BTF_LEN(panel->nodes); v++)
        meanings |= meanings_of_node(panel, BTF_NODE(panel, v), is_dag);
    for (int i = 0; i < BTF_LEN(panel->edges); i++)
        if (btf_style_has_mark(BTF_STYLE(panel, BTF_EDGE(panel, i)->style), BTF_MARKED))
            meanings |= 1U << VIOLATED_EDGE;
    return meanings;
}

/* The kind of edge or node that a target is, from the pages so far. */
static Swatch swatch_of(const BtfScene *scene, const BtfAnnotation *mark)
{
    const BtfTarget *target = &mark->target;
    if (target->reach != BTF_REACH_ITSELF)
        return target->reach == BTF_REACH_PATH ? BLACK_BAND : AREA;
    for (int page = 0; page < BTF_LEN(scene->pages); page++) {
        const GPtrArray *panels = BTF_PAGE(scene, page)->panels;
        for (int i = 0; i < BTF_LEN(panels); i++) {
            const BtfPanel *panel = panels->pdata[i];
            BtfNamed named;
            if (mark->part && !g_str_has_prefix(panel->name, mark->part))
                continue;
            if (!btf_target_find(target, panel, &named))
                continue;
            if (named.edge != BTF_NONE)
                return BTF_EDGE(named.panel, named.edge)->kind == BTF_RED ? RED_BAND : BLACK_BAND;
            return BTF_NODE(named.panel, named.node)->kind == BTF_BOX ? CELL : DISC;
        }
    }
    return CELL;
}

static bool is_listed(const GArray *entries, const Entry *entry)
{
    for (int i = 0; i < BTF_LEN(entries); i++) {
        const Entry *other = &g_array_index(entries, Entry, i);
        if (other->paint == entry->paint && g_str_equal(other->markup, entry->markup))
            return true;
    }
    return false;
}

/* `texts` keeps their words. */
static GArray *entries_of(const BtfComposer *composer, GStringChunk *texts)
{
    GArray *entries = g_array_new(FALSE, FALSE, sizeof(Entry));
    for (Meaning meaning = 0; meaning < MEANINGS; meaning++) {
        Entry entry = OWN_ENTRIES[meaning];
        if (!entry.paint)
            entry.paint = btf_match_paint(composer->theme, meaning == MATCHED_KEY);
        if (meaning == SPLIT && composer->explained & 1U << (FIRST_STEP_MARK + BTF_STEP_PATH))
            entry.markup = "halves of a split";
        /* These two look alike, so they share an entry. */
        unsigned both = 1U << NEW_KEY | 1U << (FIRST_STEP_MARK + BTF_STEP_SOUGHT);
        if ((composer->explained & both) == both && both & 1U << meaning) {
            if (meaning != NEW_KEY)
                continue;
            entry.markup = "key of the operation";
        }
        if (composer->explained & 1U << meaning)
            g_array_append_val(entries, entry);
    }
    const GArray *marks = btf_annotations_all_marks(composer->annotations);
    g_autofree BtfPaint *paints = btf_marks_paints(composer);
    for (int i = 0; i < BTF_LEN(marks); i++) {
        const BtfAnnotation *mark = BTF_ANNOTATION(marks, i);
        g_autofree char *meaning = btf_mark_meaning(mark);
        Entry entry = {.swatch = swatch_of(composer->scene, mark),
                       .paint = paints[i],
                       .sign = "*",
                       .markup = g_string_chunk_insert(texts, meaning)};
        if (*meaning && !is_listed(entries, &entry))
            g_array_append_val(entries, entry);
    }
    return entries;
}

static void add_band(BtfPanel *panel, const BtfTheme *theme, const Entry *entry, BtfBox box)
{
    double y = (box.top + box.bottom) / 2;
    const BtfPoint ends[] = {{box.left, y}, {box.right, y}};
    BtfEdgeKind kind = entry->swatch == RED_BAND ? BTF_RED : BTF_BLACK;
    BtfPen line = btf_edge_style(theme, kind, BTF_UNMARKED).pen;
    const BtfPen pens[] = {btf_tint_band(theme, entry->paint, line.paint), line};
    for (int i = 0; i < BTF_COUNT(pens); i++) {
        BtfShape shape = {.kind = BTF_POLYLINE,
                          .stroke = pens[i].paint,
                          .width = pens[i].width,
                          .dash = pens[i].dash[0],
                          .points = BTF_COUNT(ends)};
        btf_panel_add_shape(panel, shape, ends);
    }
}

/* A halo takes its room from within, so that all swatches are of one size. */
static void add_step_cell(BtfPanel *panel, const BtfTheme *theme, BtfStepMark mark, BtfPoint centre)
{
    BtfStyle style = btf_step_style(theme, mark);
    double side = SWATCH * theme->font_size;
    BtfBox box = BTF_EMPTY_BOX;
    if (style.halo.paint) {
        btf_box_include(&box, centre, side / 2, side / 2);
        btf_panel_add_rectangle(panel, (BtfShape){.fill = style.halo.paint}, box);
        side *= WITHIN_HALO;
        box = BTF_EMPTY_BOX;
    }
    double half = fmax(side - style.pen.width, side / 2) / 2;
    btf_box_include(&box, centre, half, half);
    BtfShape cell = {.stroke = style.pen.paint,
                     .fill = style.fill,
                     .width = style.pen.width,
                     .dash = style.pen.dash[0]};
    btf_panel_add_rectangle(panel, cell, box);
}

static void add_swatch(BtfPanel *panel, const BtfTheme *theme, const Entry *entry, BtfPoint centre)
{
    double side = SWATCH * theme->font_size, rim = theme->line_width;
    BtfBox box = BTF_EMPTY_BOX;
    btf_box_include(&box, centre, (side - rim) / 2, (side - rim) / 2);
    if (entry->swatch == STEP_CELL) {
        add_step_cell(panel, theme, entry->step, centre);
    } else if (entry->swatch == DISC) {
        BtfShape disc = {.kind = BTF_DISCS, .fill = BTF_OUTLINE, .width = side, .points = 1};
        btf_panel_add_shape(panel, disc, &centre);
        disc.fill = entry->paint;
        disc.width = fmax(side - 2 * rim, side / 2);
        btf_panel_add_shape(panel, disc, &centre);
    } else if (entry->swatch == CELL || entry->swatch == AREA) {
        BtfPaint stroke = entry->swatch == CELL ? BTF_OUTLINE : entry->paint;
        btf_panel_add_rectangle(
            panel, (BtfShape){.stroke = stroke, .fill = entry->paint, .width = rim}, box);
    } else {
        add_band(panel, theme, entry, box);
    }
}

/* Sets an entry at `at`, or in a new row if it must, and moves `at` past it. */
static void add_entry(const BtfComposer *composer, BtfPanel *panel, const Entry *entry,
                      BtfPoint *at, double room)
{
    const BtfTheme *theme = composer->theme;
    double size = theme->font_size, indent = (SWATCH + TEXT_GAP) * size;
    BtfLine whole = {entry->markup, true, size};
    double width = indent + btf_text_measure(theme, whole, composer->notes).width;
    if (at->x > 0 && at->x + width > room)
        *at = (BtfPoint){0, at->y + LEADING * size};
    add_swatch(panel, theme, entry, (BtfPoint){at->x + SWATCH * size / 2, at->y});
    g_autoptr(GPtrArray) lines = btf_wrap(composer, whole, room - indent);
    for (int i = 0; i < BTF_LEN(lines); i++) {
        at->y += i > 0 ? LEADING * size : 0;
        BtfText text = {.line = {lines->pdata[i], true, size},
                        .at = {at->x + indent, at->y + BTF_BASELINE_DROP * size}};
        btf_panel_add_text(panel, text);
    }
    at->x += width + ENTRY_GAP * size;
}

/* NULL if there is nothing to explain. Its caption is not drawn: it is the legend as text. */
static BtfPanel *legend_panel(const BtfComposer *composer, double room)
{
    g_autoptr(GStringChunk) texts = g_string_chunk_new(BUFSIZ);
    g_autoptr(GArray) entries = entries_of(composer, texts);
    if (entries->len == 0)
        return NULL;
    BtfPanel *panel = btf_panel_new("legend");
    g_autoptr(GString) words = g_string_new(NULL);
    BtfPoint at = {0, 0};
    for (int i = 0; i < BTF_LEN(entries); i++) {
        const Entry *entry = &g_array_index(entries, Entry, i);
        add_entry(composer, panel, entry, &at, room);
        if (entry->sign)
            g_string_append_printf(words, "%s%s %s", words->len ? "; " : "", entry->sign,
                                   entry->markup);
    }
    panel->is_legend = true;
    panel->caption = btf_panel_keep(panel, words->str);
    btf_panel_measure(panel, composer->theme, composer->notes);
    return panel;
}

/* A band's width counts at its ends too. */
static double room_in_box(const BtfComposer *composer)
{
    return composer->room.x - composer->theme->arrow_size;
}

static double gap_above(const BtfTheme *theme)
{
    return theme->caption_gap + theme->font_size / 3;
}

void btf_legend_survey(BtfComposer *composer, const BtfPanel *panel)
{
    unsigned explained = composer->explained | meanings_of(panel);
    bool is_known = explained == composer->explained && composer->legend_height > 0;
    composer->explained = explained;
    if (is_known || !btf_composer_has_box(composer))
        return;
    g_autoptr(BtfPanel) legend = legend_panel(composer, room_in_box(composer));
    if (!legend)
        return;
    double height = gap_above(composer->theme) + legend->ink.bottom - legend->ink.top;
    composer->room.y = MAX(composer->room.y + composer->legend_height - height, 1);
    composer->legend_height = height;
}

void btf_legend_add(BtfComposer *composer, BtfBox ink)
{
    double room = fmax(ink.right - ink.left, NARROWEST * composer->theme->font_size);
    if (btf_composer_has_box(composer))
        room = room_in_box(composer);
    for (int page = 0; page < BTF_LEN(composer->scene->pages); page++) {
        BtfPanel *legend = legend_panel(composer, room);
        if (!legend)
            return;
        legend->origin.x = (ink.left + ink.right - legend->ink.left - legend->ink.right) / 2;
        legend->origin.y = ink.bottom + gap_above(composer->theme) - legend->ink.top;
        /* A title stays the last panel. */
        GPtrArray *panels = BTF_PAGE(composer->scene, page)->panels;
        int count = BTF_LEN(panels);
        bool has_title = count > 0 && ((const BtfPanel *)panels->pdata[count - 1])->is_title;
        g_ptr_array_insert(panels, count - has_title, legend);
    }
}

#include "compose/remarks.h"

#include "compose/caption.h"
#include "compose/panel_ink.h"

/* As shares of the size of the text. */
#define GAP 0.26
#define NAME_SIZE 0.7
#define LEADING 1.15
#define WIDEST_LINE 13.0
#define NARROWEST_LINE 4.0

enum { MOST_ATTEMPTS = 5 };

#define NARROWING 0.7
#define FURTHER_LINE 7.0 /* the price of one, in points of distance */

/* A leader is thinner and paler than any edge, and starts at a small dot. */
#define LEADER_WIDTH 0.65 /* of a line's */
#define LEADER_DOT 3.2
#define LEADER_FADE 0.4

typedef struct {
    BtfComposer *composer;
    BtfPanel *panel;
    const char *prefix; /* of names */
    BtfInk *ink;
    double least_leader; /* of a remark */
    int crossed_texts;
} Placer;

/* A text in lines, and the place for it. */
typedef struct {
    GPtrArray *lines;
    BtfLine style; /* all but the text */
    bool is_name;
    BtfCallout callout;
} Paragraph;

static BtfText line_of(const Paragraph *paragraph, int i, double align)
{
    BtfText text = {
        .line = paragraph->style, .at = {0, i * LEADING * paragraph->style.size}, .align = align};
    text.line.text = paragraph->lines->pdata[i];
    return text;
}

/* From where the first line is aligned. Each line counts as high as a digit at least. */
static BtfBox box_of(const Placer *placer, const Paragraph *paragraph, double align)
{
    BtfBox box = BTF_EMPTY_BOX;
    double half = BTF_BASELINE_DROP * paragraph->style.size;
    for (int i = 0; i < BTF_LEN(paragraph->lines); i++) {
        BtfText text = line_of(paragraph, i, align);
        btf_box_include(&box, (BtfPoint){0, text.at.y - half}, 0, half);
        btf_box_join(&box, btf_text_ink(&text, placer->composer->theme, placer->composer->notes),
                     (BtfPoint){0, 0});
    }
    return box;
}

/* A short edge has little room between its nodes, but a text that hugs it needs no leader. */
static void move_closer(const Placer *placer, BtfCalloutProblem problem, BtfCallout *callout)
{
    static const double shares[] = {0.75, 0.55, 0.35};
    double gap = problem.gap;
    g_autoptr(GArray) anchors = g_array_copy((GArray *)problem.anchors);
    problem.anchors = anchors;
    for (int i = 0; i < BTF_COUNT(shares) && callout->has_leader; i++) {
        /* Only the other ink comes nearer from one try to the next, and never as near as the edge.
         */
        double lift = i > 0 ? (shares[i - 1] - shares[i]) * gap : 0;
        for (int j = 0; j < BTF_LEN(anchors); j++) {
            BtfAnchor *anchor = &g_array_index(anchors, BtfAnchor, j);
            anchor->at = btf_point_along(anchor->at, anchor->outwards, lift);
        }
        problem.gap = shares[i] * gap;
        BtfCallout closer = btf_callout_place(placer->ink, &problem);
        if (!closer.has_leader)
            *callout = closer;
    }
}

static void find_place(const Placer *placer, Paragraph *paragraph, const BtfNamed *named)
{
    BtfPoint size = {0, 0};
    for (int halves = 0; halves <= 2; halves++) {
        BtfBox box = box_of(placer, paragraph, halves / 2.0);
        size = (BtfPoint){MAX(size.x, box.right - box.left), box.bottom - box.top};
    }
    g_autoptr(GArray) anchors = btf_named_anchors(named, size.x);
    BtfCalloutProblem problem = {.anchors = anchors,
                                 .owner = btf_named_owner(named),
                                 .is_on_line = named->edge != BTF_NONE,
                                 .ignores_shade = paragraph->is_name,
                                 .size = size,
                                 .least_leader = paragraph->is_name ? 0 : placer->least_leader,
                                 .gap = GAP * paragraph->style.size,
                                 .room = placer->composer->room.x};
    paragraph->callout = btf_callout_place(placer->ink, &problem);
    if (problem.is_on_line && problem.least_leader == 0)
        move_closer(placer, problem, &paragraph->callout);
    paragraph->callout.price += FURTHER_LINE * paragraph->lines->len;
}

static void draw_leader(const Placer *placer, BtfSegment leader)
{
    double width = placer->composer->theme->line_width;
    BtfShape line = {.kind = BTF_POLYLINE,
                     .stroke = BTF_TEXT,
                     .width = LEADER_WIDTH * width,
                     .fade = LEADER_FADE,
                     .points = 2};
    BtfShape dot = {.kind = BTF_DISCS,
                    .fill = BTF_TEXT,
                    .width = LEADER_DOT * width,
                    .fade = LEADER_FADE,
                    .points = 1};
    btf_panel_add_shape(placer->panel, line, (BtfPoint[]){leader.from, leader.to});
    btf_panel_add_shape(placer->panel, dot, &leader.from);
    btf_ink_add(placer->ink, (BtfBlot){.kind = BTF_INK_LINE,
                                       .core = leader,
                                       .radius = dot.width / 2,
                                       .owner = BTF_NONE});
}

/* Lines are flush on the side that faces what they belong to. */
static double alignment_of(BtfSegment leader)
{
    double across = btf_point_towards(leader.from, leader.to).x;
    if (fabs(across) < 0.25)
        return 0.5;
    return across > 0 ? 0 : 1;
}

static void draw(Placer *placer, const Paragraph *paragraph)
{
    const BtfCallout *callout = &paragraph->callout;
    double align = alignment_of(callout->leader);
    BtfBox own = box_of(placer, paragraph, align), place = callout->box;
    BtfPoint shift = {(1 - align) * (place.left - own.left) + align * (place.right - own.right),
                      place.top - own.top};
    for (int i = 0; i < BTF_LEN(paragraph->lines); i++) {
        BtfText text = line_of(paragraph, i, align);
        text.at = btf_point_along(text.at, shift, 1);
        btf_panel_add_text(placer->panel, text);
    }
    btf_ink_add(placer->ink, btf_blot_of_box(BTF_INK_TEXT, place, BTF_NONE));
    placer->crossed_texts += callout->crosses_text;
    if (callout->has_leader)
        draw_leader(placer, callout->leader);
}

char *btf_name_prefix(const BtfComposer *composer)
{
    GString *prefix = g_string_new(NULL);
    for (; composer->whole; composer = composer->whole) {
        g_autofree char *letter = btf_composer_letter(composer->whole, composer->place);
        g_string_prepend(g_string_prepend_c(prefix, '-'), letter);
    }
    return g_string_free(prefix, FALSE);
}

double btf_name_size(const BtfComposer *composer)
{
    double full = composer->theme->font_size;
    return fmin(full, fmax(NAME_SIZE * full, composer->annotations->least_font));
}

static void write_name(Placer *placer, int node)
{
    g_autoptr(GString) name = g_string_new(placer->prefix);
    btf_append_node_name(name, placer->panel, node);
    g_autoptr(GPtrArray) lines = g_ptr_array_new();
    g_ptr_array_add(lines, name->str);
    Paragraph paragraph = {
        .lines = lines, .style.size = btf_name_size(placer->composer), .is_name = true};
    BtfNamed named = {.panel = placer->panel, .node = node, .cell = BTF_NONE, .edge = BTF_NONE};
    find_place(placer, &paragraph, &named);
    draw(placer, &paragraph);
}

static const char *words_for(const Placer *placer, const BtfTarget *target, const BtfNamed *named)
{
    static const char *const leads[] = {[BTF_REACH_ITSELF] = "",
                                        [BTF_REACH_SUBTREE] = "the subtree of ",
                                        [BTF_REACH_PATH] = "the path to "};
    g_autofree char *full_name = g_strconcat(placer->prefix, placer->panel->name, NULL);
    BtfPanel renamed = *placer->panel;
    renamed.name = full_name;
    g_autoptr(GString) words = g_string_new(leads[target->reach]);
    if (named->edge != BTF_NONE)
        btf_append_edge_name(words, &renamed, BTF_EDGE(&renamed, named->edge));
    else if (named->cell != BTF_NONE && target->reach == BTF_REACH_ITSELF)
        btf_append_cell_name(words, &renamed, named->node, named->cell);
    else
        btf_append_node_name(words, &renamed, named->node);
    return btf_panel_keep(placer->panel, words->str);
}

/* Tries ever narrower lines, which may find room nearer by. */
static void write_remark(Placer *placer, const BtfAnnotation *remark, BtfNamed named)
{
    const BtfComposer *composer = placer->composer;
    BtfLine whole = {remark->text, true, composer->theme->font_size};
    if (remark->target.reach != BTF_REACH_ITSELF)
        named.cell = BTF_NONE;
    Paragraph best = {.callout.price = HUGE_VAL};
    double room = MIN(WIDEST_LINE * whole.size, composer->room.x);
    do {
        Paragraph next = {.lines = btf_wrap(composer, whole, room), .style = whole};
        find_place(placer, &next, &named);
        if (!best.lines || next.callout.price < best.callout.price) {
            g_clear_pointer(&best.lines, g_ptr_array_unref);
            best = next;
        } else {
            g_ptr_array_unref(next.lines);
        }
        room *= NARROWING;
    } while (room >= NARROWEST_LINE * whole.size);
    draw(placer, &best);
    g_ptr_array_unref(best.lines);

    BtfRemark told = {.about = words_for(placer, &remark->target, &named),
                      .markup = btf_panel_keep(placer->panel, remark->text)};
    g_array_append_val(placer->panel->remarks, told);
}

/* Only a panel that gets a text pays for an index of its ink. */
static void start(Placer *placer)
{
    if (placer->ink)
        return;
    btf_panel_measure(placer->panel, placer->composer->theme, placer->composer->notes);
    placer->ink = btf_panel_ink_new(placer->panel, placer->composer->theme);
}

/* Remarks come first: a leader could not get out through a panel full of names, while a name needs
   little room. Each further attempt keeps them twice as far away. Returns how many leaders had to
   cross a text. */
static int write_all(BtfComposer *composer, BtfPanel *panel, int attempt)
{
    const BtfAnnotations *annotations = composer->annotations;
    g_autofree char *prefix = btf_name_prefix(composer);
    Placer placer = {.composer = composer, .panel = panel, .prefix = prefix};
    if (attempt > 0)
        placer.least_leader = ldexp(composer->theme->font_size, attempt);
    for (int i = 0; annotations->remarks && i < BTF_LEN(annotations->remarks); i++) {
        const BtfAnnotation *remark = BTF_ANNOTATION(annotations->remarks, i);
        BtfNamed named;
        if (btf_target_find(&remark->target, panel, &named)) {
            start(&placer);
            write_remark(&placer, remark, named);
        }
    }
    panel->shows_names = annotations->shows_names && panel->nodes->len > 0;
    for (int v = 0; panel->shows_names && v < BTF_LEN(panel->nodes); v++) {
        start(&placer);
        write_name(&placer, v);
    }
    panel->callouts = BTF_LEN(panel->texts) - panel->first_callout;
    g_clear_pointer(&placer.ink, btf_ink_free);
    return placer.crossed_texts;
}

/* Near remarks may wall a node in, so that the next leader has no way out. Then all start anew. */
void btf_write_names_and_remarks(BtfComposer *composer, BtfPanel *panel)
{
    guint shapes = panel->shapes->len, points = panel->points->len;
    panel->first_callout = BTF_LEN(panel->texts);
    int best = 0, fewest = G_MAXINT;
    for (int attempt = 0;; attempt++) {
        bool is_last = attempt == MOST_ATTEMPTS;
        int crossed = write_all(composer, panel, is_last ? best : attempt);
        if (crossed > 0 && (is_last || panel->remarks->len == 0))
            btf_note(composer->notes, "a panel is so full that a leader crosses a text");
        if (crossed == 0 || is_last || panel->remarks->len == 0)
            return;
        if (crossed < fewest) {
            fewest = crossed;
            best = attempt;
        }
        g_array_set_size(panel->texts, (guint)panel->first_callout);
        g_array_set_size(panel->shapes, shapes);
        g_array_set_size(panel->points, points);
        g_array_set_size(panel->remarks, 0);
    }
}

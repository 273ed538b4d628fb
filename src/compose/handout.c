#include "compose/handout.h"

#include "compose/annotations.h"
#include "compose/caption.h"
#include "compose/legend.h"

/* In points. */
#define PAGE_WIDTH 595
#define PAGE_HEIGHT 792
#define PAGE_MARGIN 50

/* As shares of the size of text. */
#define ASCENT 0.8
#define LEADING 1.25
#define TITLE_SIZE 1.5
#define INDENT 2
#define PARAGRAPH_GAP 0.5
#define ROW_GAP 1.2
#define ITEM_GAP 2
#define FOOT_HEIGHT 2.5

/* What a page cannot break. Its panels' origins are measured from its top left corner. */
typedef struct {
    GPtrArray *panels; /* none in a row that is room to write in */
    double gap_above, height;
    bool opens_item, opens_page;
} Row;

struct BtfHandout {
    BtfComposer *composer;
    BtfPoint area; /* within the margins */
    double size;   /* of text */
    char *footer;
    GPtrArray *rows;
};

static void free_row(void *data)
{
    Row *row = data;
    g_ptr_array_unref(row->panels);
    g_free(row);
}

static Row *add_row(BtfHandout *handout, double gap_above)
{
    Row *row = g_new(Row, 1);
    *row = (Row){.panels = g_ptr_array_new_with_free_func((GDestroyNotify)btf_panel_free),
                 .gap_above = gap_above * handout->size};
    g_ptr_array_add(handout->rows, row);
    return row;
}

static Row *row_at(const BtfHandout *handout, int i)
{
    return handout->rows->pdata[i];
}

/* Sets a text in lines from `indent` on. The panel's ink is the whole row, so that all pages are
   cropped to the area. */
static BtfPanel *write_in_row(const BtfHandout *handout, Row *row, const char *name, BtfLine text,
                              double indent)
{
    BtfPanel *panel = btf_panel_new(name);
    panel->is_heading = true;
    panel->caption = btf_panel_keep(panel, text.text);
    g_autoptr(GPtrArray) lines = btf_wrap(handout->composer, text, handout->area.x - indent);
    for (int i = 0; i < BTF_LEN(lines); i++) {
        BtfPoint start = {indent, (ASCENT + i * LEADING) * text.size};
        btf_panel_add_text(panel,
                           (BtfText){.line = {lines->pdata[i], true, text.size}, .at = start});
    }
    row->height = BTF_LEN(lines) * LEADING * text.size;
    panel->ink = (BtfBox){.right = handout->area.x, .bottom = row->height};
    g_ptr_array_add(row->panels, panel);
    return panel;
}

static BtfLine plain_line(const BtfHandout *handout, const char *text)
{
    return (BtfLine){text, true, handout->size};
}

BtfHandout *btf_handout_new(BtfComposer *composer, const char *title, const char *subtitle)
{
    BtfHandout *handout = g_new(BtfHandout, 1);
    *handout = (BtfHandout){.composer = composer,
                            .area = {PAGE_WIDTH - 2 * PAGE_MARGIN, PAGE_HEIGHT - 2 * PAGE_MARGIN},
                            .size = composer->theme->caption_size,
                            .footer = g_strdup(subtitle),
                            .rows = g_ptr_array_new_with_free_func(free_row)};
    if (btf_composer_has_box(composer)) {
        handout->area = composer->room;
        composer->rearranges = true;
    } else if (composer->paged) {
        composer->scene->theme.margin = PAGE_MARGIN;
    }
    BtfLine heading = {composer->caption ? composer->caption : title, true,
                       TITLE_SIZE * handout->size};
    write_in_row(handout, add_row(handout, 0), "title", heading, 0);
    btf_handout_add_preamble(handout, "subtitle", subtitle);
    return handout;
}

void btf_handout_free(BtfHandout *handout)
{
    g_ptr_array_unref(handout->rows);
    g_free(handout->footer);
    g_free(handout);
}

void btf_handout_add_preamble(BtfHandout *handout, const char *name, const char *text)
{
    write_in_row(handout, add_row(handout, PARAGRAPH_GAP), name, plain_line(handout, text), 0);
}

void btf_handout_start_section(BtfHandout *handout, const char *name, const char *text)
{
    Row *row = add_row(handout, ITEM_GAP);
    row->opens_page = true;
    write_in_row(handout, row, name, plain_line(handout, text), 0);
}

void btf_handout_start_item(BtfHandout *handout, const char *name, int number, const char *text)
{
    Row *row = add_row(handout, ITEM_GAP);
    row->opens_item = true;
    BtfPanel *panel =
        write_in_row(handout, row, name, plain_line(handout, text), INDENT * handout->size);
    g_autofree char *label = g_strdup_printf("%d.", number);
    btf_panel_add_text(
        panel, (BtfText){.line = plain_line(handout, label), .at = {0, ASCENT * handout->size}});
    g_autofree char *whole = g_strjoin(" ", label, text, NULL);
    panel->caption = btf_panel_keep(panel, whole);
}

void btf_handout_add_paragraph(BtfHandout *handout, const char *name, const char *text)
{
    write_in_row(handout, add_row(handout, PARAGRAPH_GAP), name, plain_line(handout, text),
                 INDENT * handout->size);
}

/* The panels hang from the top of their row, and their captions are in line. */
static void add_row_of_panels(BtfHandout *handout, BtfBlock *const *blocks, int count)
{
    const BtfComposer *composer = handout->composer;
    Row *row = add_row(handout, ROW_GAP);
    for (int i = 0; i < count; i++)
        row->height = MAX(row->height, blocks[i]->height);
    double left = INDENT * handout->size;
    for (int i = 0; i < count; i++) {
        BtfPanel *panel = g_steal_pointer(&blocks[i]->panel);
        double middle = (panel->ink.left + panel->ink.right) / 2;
        panel->origin = (BtfPoint){left + blocks[i]->width / 2 - middle, -panel->ink.top};
        btf_caption_draw(composer, panel,
                         btf_caption_drop(composer, row->height - blocks[i]->height));
        g_ptr_array_add(row->panels, panel);
        left += blocks[i]->width + composer->theme->panel_gap;
    }
}

void btf_handout_add_panels(BtfHandout *handout, const GPtrArray *blocks)
{
    BtfBlock *const *all = (BtfBlock *const *)blocks->pdata;
    double gap = handout->composer->theme->panel_gap;
    for (int first = 0, end; first < BTF_LEN(blocks); first = end) {
        double right = INDENT * handout->size + all[first]->width;
        for (end = first + 1; end < BTF_LEN(blocks); end++) {
            right += gap + all[end]->width;
            if (right > handout->area.x)
                break;
        }
        add_row_of_panels(handout, all + first, end - first);
    }
}

void btf_handout_add_room(BtfHandout *handout, int lines)
{
    add_row(handout, 0)->height = lines * LEADING * handout->size;
}

static double height_of_rows(const BtfHandout *handout, int first, int end)
{
    double height = -row_at(handout, first)->gap_above;
    for (int i = first; i < end; i++)
        height += row_at(handout, i)->gap_above + row_at(handout, i)->height;
    return height;
}

static double body_height(const BtfHandout *handout)
{
    return handout->area.y - FOOT_HEIGHT * handout->size;
}

static bool is_blank(const Row *row)
{
    return row->panels->len == 0;
}

static bool is_text(const Row *row)
{
    return !is_blank(row) && ((const BtfPanel *)row->panels->pdata[0])->is_heading;
}

/* The end of the rows that go on a page together with row `first`. */
static int end_of_unbroken(const BtfHandout *handout, int first)
{
    if (!row_at(handout, first)->opens_item)
        return first + 1;
    int end = first + 1;
    while (end < BTF_LEN(handout->rows) && !row_at(handout, end)->opens_item &&
           !row_at(handout, end)->opens_page)
        end++;
    bool fits_a_page = height_of_rows(handout, first, end) <= body_height(handout);
    bool is_written_in = is_blank(row_at(handout, end - 1));
    if (fits_a_page && is_written_in)
        return end;
    int picture = first + 1;
    while (picture < end && is_text(row_at(handout, picture)))
        picture++;
    return MIN(end, picture + 1);
}

static int end_of_page(const BtfHandout *handout, int first)
{
    int count = BTF_LEN(handout->rows);
    if (!handout->composer->paged)
        return count;
    int end = first + 1;
    for (; end < count && !row_at(handout, end)->opens_page; end++) {
        int unbroken = end_of_unbroken(handout, end);
        if (height_of_rows(handout, first, unbroken) > body_height(handout))
            break;
    }
    return end;
}

static void move_to_page(Row *row, BtfPage *page, double top)
{
    while (row->panels->len > 0) {
        BtfPanel *panel = g_ptr_array_steal_index(row->panels, 0);
        panel->origin.y += top;
        g_ptr_array_add(page->panels, panel);
    }
}

/* What each blank row of a page gains. */
static double spare_room(const BtfHandout *handout, int first, int end)
{
    int blanks = 0;
    for (int i = first; i < end; i++)
        blanks += is_blank(row_at(handout, i));
    if (blanks == 0 || !handout->composer->paged)
        return 0;
    return MAX(0, body_height(handout) - height_of_rows(handout, first, end)) / blanks;
}

static void add_footer(const BtfHandout *handout, BtfPage *page)
{
    g_autofree char *text =
        g_strdup_printf("%s, page %d", handout->footer, BTF_LEN(handout->composer->scene->pages));
    g_autoptr(GPtrArray) panels = g_ptr_array_new();
    Row row = {.panels = panels};
    BtfLine line = {text, true, handout->composer->theme->font_size};
    write_in_row(handout, &row, "footer", line, 0);
    move_to_page(&row, page, handout->area.y - row.height);
}

/* The composer sets the legend below each page, and its height is known only once all panels are
   made. A page without a box is measured as if its area were one. */
static void leave_room_for_legend(BtfHandout *handout)
{
    const BtfComposer *composer = handout->composer;
    if (!composer->annotations || !composer->annotations->legend)
        return;
    BtfComposer boxed = *composer;
    if (!btf_composer_has_box(composer)) {
        boxed.box = boxed.room = handout->area;
        const BtfPanel *title = row_at(handout, 0)->panels->pdata[0];
        btf_legend_survey(&boxed, title);
    }
    handout->area.y = boxed.room.y;
}

void btf_handout_compose(BtfHandout *handout)
{
    leave_room_for_legend(handout);
    for (int first = 0, end; first < BTF_LEN(handout->rows); first = end) {
        end = end_of_page(handout, first);
        double spare = spare_room(handout, first, end);
        BtfPage *page = btf_scene_add_page(handout->composer->scene);
        double top = -row_at(handout, first)->gap_above;
        for (int i = first; i < end; i++) {
            Row *row = row_at(handout, i);
            top += row->gap_above + (is_blank(row) ? spare : 0);
            move_to_page(row, page, top);
            top += row->height;
        }
        if (handout->composer->paged)
            add_footer(handout, page);
    }
}

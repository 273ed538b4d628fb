#include "layout/ink.h"

enum { MOST_CELLS_ACROSS = 512 };

#define LEAST_CELL 24.0

/* A link in the list of a cell's blots. Links are numbered from 1, and 0 ends a list. */
typedef struct {
    int blot, next;
} Link;

typedef struct {
    BtfBlot blot;
    unsigned found_by; /* the last search that did */
} Entry;

struct BtfInk {
    BtfPoint corner, cell;
    int columns, rows;
    int *first_link; /* by cell */
    GArray *entries, *links;
    BtfBox extent;
    unsigned searches;
    GPtrArray *found;
};

static double box_distance(BtfBox a, BtfBox b)
{
    double across = MAX(a.left - b.right, b.left - a.right);
    double down = MAX(a.top - b.bottom, b.top - a.bottom);
    return btf_point_distance((BtfPoint){0, 0}, (BtfPoint){MAX(across, 0), MAX(down, 0)});
}

static double box_distance_to_segment(BtfBox box, BtfSegment segment)
{
    const BtfPoint corners[] = {
        {box.left, box.top}, {box.right, box.top}, {box.right, box.bottom}, {box.left, box.bottom}};
    double least = box_distance(box, btf_segment_box((BtfSegment){segment.from, segment.from}));
    if (segment.from.x == segment.to.x && segment.from.y == segment.to.y)
        return least;
    for (int i = 0; i < BTF_COUNT(corners) && least > 0; i++) {
        BtfSegment side = {corners[i], corners[(i + 1) % BTF_COUNT(corners)]};
        least = fmin(least, btf_segment_distance(segment, side));
    }
    return least;
}

double btf_blot_distance_to_box(const BtfBlot *blot, BtfBox box)
{
    if (blot->is_box)
        return box_distance(btf_segment_box(blot->core), box) - blot->radius;
    return box_distance_to_segment(box, blot->core) - blot->radius;
}

double btf_blot_distance_to_segment(const BtfBlot *blot, BtfSegment segment)
{
    if (blot->is_box)
        return box_distance_to_segment(btf_segment_box(blot->core), segment) - blot->radius;
    return btf_segment_distance(segment, blot->core) - blot->radius;
}

BtfInk *btf_ink_new(BtfBox bounds)
{
    BtfPoint size = {bounds.right - bounds.left, bounds.bottom - bounds.top};
    BtfInk *ink = g_new0(BtfInk, 1);
    ink->corner = (BtfPoint){bounds.left, bounds.top};
    ink->cell.x = MAX(LEAST_CELL, size.x / MOST_CELLS_ACROSS);
    ink->cell.y = MAX(LEAST_CELL, size.y / MOST_CELLS_ACROSS);
    ink->columns = (int)(size.x / ink->cell.x) + 1;
    ink->rows = (int)(size.y / ink->cell.y) + 1;
    ink->first_link = BTF_NEW(int, ink->columns * ink->rows);
    ink->entries = g_array_new(FALSE, FALSE, sizeof(Entry));
    ink->links = g_array_new(FALSE, FALSE, sizeof(Link));
    ink->extent = BTF_EMPTY_BOX;
    ink->found = g_ptr_array_new();
    return ink;
}

void btf_ink_free(BtfInk *ink)
{
    g_free(ink->first_link);
    g_array_unref(ink->entries);
    g_array_unref(ink->links);
    g_ptr_array_unref(ink->found);
    g_free(ink);
}

/* Inclusive ranges of columns and rows. */
typedef struct {
    int left, top, right, bottom;
} Cells;

static int cell_at(double offset, double size, int count)
{
    return (int)CLAMP(offset / size, 0, count - 1);
}

static Cells cells_of(const BtfInk *ink, BtfBox box, double reach)
{
    return (Cells){.left = cell_at(box.left - reach - ink->corner.x, ink->cell.x, ink->columns),
                   .top = cell_at(box.top - reach - ink->corner.y, ink->cell.y, ink->rows),
                   .right = cell_at(box.right + reach - ink->corner.x, ink->cell.x, ink->columns),
                   .bottom = cell_at(box.bottom + reach - ink->corner.y, ink->cell.y, ink->rows)};
}

void btf_ink_add(BtfInk *ink, BtfBlot blot)
{
    btf_box_include(&ink->extent, blot.core.from, blot.radius, blot.radius);
    btf_box_include(&ink->extent, blot.core.to, blot.radius, blot.radius);
    Cells cells = cells_of(ink, btf_segment_box(blot.core), blot.radius);
    for (int row = cells.top; row <= cells.bottom; row++) {
        for (int column = cells.left; column <= cells.right; column++) {
            int *first = &ink->first_link[row * ink->columns + column];
            Link link = {BTF_LEN(ink->entries), *first};
            g_array_append_val(ink->links, link);
            *first = BTF_LEN(ink->links);
        }
    }
    Entry entry = {.blot = blot};
    g_array_append_val(ink->entries, entry);
}

BtfBox btf_ink_extent(const BtfInk *ink)
{
    return ink->extent;
}

static void search_cell(BtfInk *ink, int cell, BtfBox box, double reach)
{
    for (int number = ink->first_link[cell]; number > 0;) {
        const Link *link = &g_array_index(ink->links, Link, number - 1);
        Entry *entry = &g_array_index(ink->entries, Entry, link->blot);
        if (entry->found_by != ink->searches &&
            btf_boxes_are_near(btf_segment_box(entry->blot.core), box, reach + entry->blot.radius))
            g_ptr_array_add(ink->found, &entry->blot);
        entry->found_by = ink->searches;
        number = link->next;
    }
}

const GPtrArray *btf_ink_near(BtfInk *ink, BtfBox box, double reach)
{
    ink->searches++;
    g_ptr_array_set_size(ink->found, 0);
    Cells cells = cells_of(ink, box, reach);
    for (int row = cells.top; row <= cells.bottom; row++)
        for (int column = cells.left; column <= cells.right; column++)
            search_cell(ink, row * ink->columns + column, box, reach);
    return ink->found;
}

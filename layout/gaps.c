#include "layout/gaps.h"

/* No gap grows to more than twice its width, however flat the crossing. */
#define LEAST_SINE 0.5

struct BtfCrossers {
    int count;
    BtfTrace *traces;
};

BtfCrossers *btf_crossers_new(const BtfArc *arcs, int count)
{
    BtfCrossers *crossers = g_new(BtfCrossers, 1);
    *crossers = (BtfCrossers){count, BTF_NEW(BtfTrace, count)};
    for (int i = 0; i < count; i++)
        btf_trace_arc(&crossers->traces[i], &arcs[i]);
    return crossers;
}

void btf_crossers_free(BtfCrossers *crossers)
{
    g_free(crossers->traces);
    g_free(crossers);
}

static int first_that_reaches(const BtfCrossers *crossers, double y)
{
    int low = 0, high = crossers->count;
    while (low < high) {
        int middle = (low + high) / 2;
        if (crossers->traces[middle].box.bottom < y)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Distances from the tail of an arrow. */
typedef struct {
    double start, end;
} Gap;

/* Gaps with next to nothing between them become one. */
static void add_gap(GArray *gaps, Gap gap, double least_dash)
{
    Gap *last = gaps->len ? &g_array_index(gaps, Gap, gaps->len - 1) : NULL;
    if (last && gap.start < last->end + least_dash)
        last->end = MAX(last->end, gap.end);
    else if (gap.start < gap.end)
        g_array_append_val(gaps, gap);
}

static void add_gaps_for(GArray *gaps, const BtfTrace *trace, BtfSegment arrow, double width,
                         double head)
{
    double length = btf_point_distance(arrow.from, arrow.to);
    for (int i = 0; i < trace->pieces; i++) {
        BtfSegment piece = btf_trace_piece(trace, i);
        double along;
        if (!btf_segments_cross(arrow, piece, &along))
            continue;
        double half = width / 2 / fmax(btf_segments_sine(arrow, piece), LEAST_SINE);
        Gap gap = {.start = MAX(along * length - half, width / 8),
                   .end = MIN(along * length + half, length - head)};
        add_gap(gaps, gap, width / 4);
    }
}

int btf_crossers_add_gaps(const BtfCrossers *crossers, BtfSegment arrow, double width, double head,
                          GArray *points)
{
    BtfBox box = btf_segment_box(arrow);
    g_autoptr(GArray) gaps = g_array_new(FALSE, FALSE, sizeof(Gap));
    for (int i = first_that_reaches(crossers, box.top);
         i < crossers->count && crossers->traces[i].box.top <= box.bottom; i++)
        if (btf_boxes_are_near(crossers->traces[i].box, box, width))
            add_gaps_for(gaps, &crossers->traces[i], arrow, width, head);

    BtfPoint direction = btf_point_towards(arrow.from, arrow.to);
    for (int i = 0; i < BTF_LEN(gaps); i++) {
        Gap gap = g_array_index(gaps, Gap, i);
        const BtfPoint ends[] = {btf_point_along(arrow.from, direction, gap.start),
                                 btf_point_along(arrow.from, direction, gap.end)};
        g_array_append_vals(points, ends, 2);
    }
    return BTF_LEN(gaps);
}

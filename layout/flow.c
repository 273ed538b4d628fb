#include "layout/flow.h"

/* What an empty row would cost beyond its height, in gaps. */
#define UNEVENNESS 5.0

typedef struct {
    double price;
    BtfPoint size;
    int row_end;
} Rest;

/* The best way to set the tiles from `first` on, given that for each later start. */
static Rest best_from(BtfFlow flow, const Rest *rest, int first)
{
    Rest best = {.price = HUGE_VAL};
    BtfPoint row = {-flow.gap, 0};
    for (int end = first + 1; end <= flow.count; end++) {
        row.x += flow.gap + flow.tiles[end - 1].width;
        row.y = MAX(row.y, flow.tiles[end - 1].height);
        if (row.x > flow.width && end > first + 1)
            break;
        double empty = row.x < flow.width ? 1 - row.x / flow.width : 0;
        double price = rest[end].price + row.y + flow.gap * (1 + UNEVENNESS * empty * empty);
        BtfPoint size = {MAX(row.x, rest[end].size.x), row.y + flow.gap + rest[end].size.y};
        if (price < best.price)
            best = (Rest){price, size, end};
    }
    return best;
}

BtfPoint btf_flow_break(BtfFlow flow, int *row_end)
{
    if (flow.count == 0)
        return (BtfPoint){0, 0};
    g_autofree Rest *rest = BTF_NEW(Rest, flow.count + 1);
    rest[flow.count].size.y = -flow.gap;
    for (int first = flow.count - 1; first >= 0; first--) {
        rest[first] = best_from(flow, rest, first);
        if (row_end)
            row_end[first] = rest[first].row_end;
    }
    return rest[0].size;
}

int btf_flow_count_within(BtfFlow flow, double height)
{
    int first = 0;
    for (double top = 0; first < flow.count;) {
        int end = first;
        double left = 0, row_height = 0;
        for (; end < flow.count && left + flow.tiles[end].width <= flow.width; end++) {
            left += flow.tiles[end].width + flow.gap;
            row_height = MAX(row_height, flow.tiles[end].height);
        }
        if (end == first || top + row_height > height)
            break;
        top += row_height + flow.gap;
        first = end;
    }
    return first;
}

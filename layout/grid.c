#include "layout/grid.h"

enum { MOST_COLUMNS = 60 };

BtfPoint btf_grid_place(BtfTile *tiles, int count, int columns, double gap)
{
    BtfPoint size = {-gap, -gap};
    for (int column = 0; column < MIN(columns, count); column++) {
        double width = 0;
        for (int i = column; i < count; i += columns)
            width = MAX(width, tiles[i].width);
        for (int i = column; i < count; i += columns)
            tiles[i].corner.x = size.x + gap + (width - tiles[i].width) / 2;
        size.x += gap + width;
    }
    for (int first = 0; first < count; first += columns) {
        double height = 0;
        for (int i = first; i < MIN(first + columns, count); i++)
            height = MAX(height, tiles[i].height);
        for (int i = first; i < MIN(first + columns, count); i++) {
            tiles[i].corner.y = size.y + gap;
            tiles[i].row_height = height;
        }
        size.y += gap + height;
    }
    return size;
}

int btf_grid_columns(BtfTile *tiles, int count, double gap, double aspect)
{
    int best = 1;
    double least = HUGE_VAL;
    for (int columns = 1; columns <= MIN(count, MOST_COLUMNS); columns++) {
        BtfPoint size = btf_grid_place(tiles, count, columns, gap);
        int empty = (columns - count % columns) % columns;
        double price = fabs(log(size.x / size.y / aspect)) + 4.0 * empty / (count + empty);
        if (price < least) {
            least = price;
            best = columns;
        }
    }
    return best;
}

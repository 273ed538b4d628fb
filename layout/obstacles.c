#include "layout/obstacles.h"

enum { MOST_CELLS = 1 << 20 };

/* A line has no radius, and a disc no length. */
typedef struct {
    BtfPoint from, direction;
    double length, radius;
    int group;
} Obstacle;

typedef struct {
    int obstacle, next;
} Link;

struct BtfObstacles {
    BtfBox bounds;
    double room, per_cell;
    int columns, rows;
    int *first; /* link of each cell; link 0 ends a list */
    GArray *links, *obstacles;
    GByteArray *removed; /* by group */
};

BtfObstacles *btf_obstacles_new(BtfBox bounds, double room)
{
    double width = bounds.right - bounds.left, height = bounds.bottom - bounds.top;
    double cell = MAX(2.5 * room, sqrt(width * height / MOST_CELLS));
    BtfObstacles *obstacles = g_new(BtfObstacles, 1);
    int columns = (int)(width / cell) + 1, rows = (int)(height / cell) + 1;
    *obstacles = (BtfObstacles){bounds,
                                room,
                                1 / cell,
                                columns,
                                rows,
                                BTF_NEW(int, columns *rows),
                                g_array_new(FALSE, TRUE, sizeof(Link)),
                                g_array_new(FALSE, FALSE, sizeof(Obstacle)),
                                g_byte_array_new()};
    g_array_set_size(obstacles->links, 1);
    return obstacles;
}

void btf_obstacles_free(BtfObstacles *obstacles)
{
    g_free(obstacles->first);
    g_array_unref(obstacles->links);
    g_array_unref(obstacles->obstacles);
    g_byte_array_unref(obstacles->removed);
    g_free(obstacles);
}

int btf_obstacles_group(BtfObstacles *obstacles)
{
    g_byte_array_append(obstacles->removed, &(uint8_t){0}, 1);
    return BTF_LEN(obstacles->removed) - 1;
}

void btf_obstacles_remove(BtfObstacles *obstacles, int group)
{
    obstacles->removed->data[group] = 1;
}

static int cell_along(double offset, double per_cell, int cells)
{
    return (int)CLAMP(offset * per_cell, 0, cells - 1);
}

static int column_of(const BtfObstacles *obstacles, double x)
{
    return cell_along(x - obstacles->bounds.left, obstacles->per_cell, obstacles->columns);
}

static int row_of(const BtfObstacles *obstacles, double y)
{
    return cell_along(y - obstacles->bounds.top, obstacles->per_cell, obstacles->rows);
}

/* Lists the newest obstacle in the cells within `reach` of `at`. */
static void list_near(BtfObstacles *obstacles, BtfPoint at, double reach)
{
    int newest = BTF_LEN(obstacles->obstacles) - 1;
    for (int row = row_of(obstacles, at.y - reach); row <= row_of(obstacles, at.y + reach); row++) {
        for (int column = column_of(obstacles, at.x - reach);
             column <= column_of(obstacles, at.x + reach); column++) {
            int *first = &obstacles->first[row * obstacles->columns + column];
            if (*first && g_array_index(obstacles->links, Link, *first).obstacle == newest)
                continue;
            Link link = {newest, *first};
            *first = BTF_LEN(obstacles->links);
            g_array_append_val(obstacles->links, link);
        }
    }
}

void btf_obstacles_add_disc(BtfObstacles *obstacles, int group, BtfPoint centre, double radius)
{
    Obstacle disc = {centre, {0, 0}, 0, radius, group};
    g_array_append_val(obstacles->obstacles, disc);
    list_near(obstacles, centre, radius + obstacles->room);
}

void btf_obstacles_add_line(BtfObstacles *obstacles, int group, BtfPoint from, BtfPoint to)
{
    Obstacle line = {from, btf_point_towards(from, to), btf_point_distance(from, to), 0, group};
    g_array_append_val(obstacles->obstacles, line);
    int pieces = (int)(line.length / obstacles->room) + 1;
    for (int i = 0; i < pieces; i++)
        list_near(obstacles, btf_point_between(from, to, (i + 0.5) / pieces),
                  1.2 * obstacles->room);
}

typedef struct {
    const BtfObstacles *obstacles;
    BtfPoint at;
    int spared, link;
    const Obstacle *obstacle;
    double clearance; /* as a share of the room */
} Search;

static inline Search search_at(const BtfObstacles *obstacles, BtfPoint at, int spared)
{
    int cell = row_of(obstacles, at.y) * obstacles->columns + column_of(obstacles, at.x);
    return (Search){obstacles, at, spared, obstacles->first[cell], NULL, 0};
}

/* Finds the next obstacle that is closer than is comfortable. */
static inline bool search_next(Search *search)
{
    const BtfObstacles *obstacles = search->obstacles;
    while (search->link) {
        Link link = g_array_index(obstacles->links, Link, search->link);
        const Obstacle *obstacle = &g_array_index(obstacles->obstacles, Obstacle, link.obstacle);
        search->link = link.next;
        if (obstacle->group == search->spared || obstacles->removed->data[obstacle->group])
            continue;
        BtfPoint offset = btf_point_minus(search->at, obstacle->from);
        double along = btf_point_dot(offset, obstacle->direction);
        if (along < 0 || along > obstacle->length)
            continue;
        offset = btf_point_along(offset, obstacle->direction, -along);
        double square = btf_point_dot(offset, offset), reach = obstacle->radius + obstacles->room;
        if (square >= reach * reach)
            continue;
        search->obstacle = obstacle;
        search->clearance = (sqrt(square) - obstacle->radius) / obstacles->room;
        return true;
    }
    return false;
}

double btf_obstacles_price(const BtfObstacles *obstacles, BtfPoint at, BtfPoint direction,
                           int spared)
{
    double price = 0;
    for (Search search = search_at(obstacles, at, spared); search_next(&search);) {
        double nearness = 1 - search.clearance;
        if (search.obstacle->radius > 0) {
            price += search.clearance < 0.3 ? BTF_CLASH : 14 * nearness * nearness;
            continue;
        }
        double cosine = btf_point_dot(direction, search.obstacle->direction);
        double parallel = cosine * cosine * cosine * cosine;
        bool merges = parallel > 0.87 && search.clearance < 0.4;
        price += merges ? BTF_CLASH / 4 : nearness * nearness * (1.5 + 9 * parallel * parallel);
    }
    return price;
}

double btf_obstacles_head_price(const BtfObstacles *obstacles, BtfPoint at, double radius,
                                int spared)
{
    double price = 0;
    for (Search search = search_at(obstacles, at, spared); search_next(&search);) {
        double clearance = search.clearance - radius / obstacles->room;
        price += clearance < 0.2 ? BTF_CLASH : 10 * (1 - search.clearance);
    }
    return price;
}

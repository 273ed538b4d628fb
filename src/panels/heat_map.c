#include "panels/heat_map.h"

#define FAINTEST_FADE 0.85 /* which must still be unlike the background */
#define DEEPEST_FADE 0.15  /* and this unlike "always", in the colour of text */
#define TITLED_GROWTH 2    /* from which a key has a title */

/* In label sizes. */
#define ROOMIEST_CELL 1.9
#define USUAL_CELL 1.2
#define LOWEST_ROW 0.95
#define NARROWEST_COLUMN 0.3
#define USUAL_SIDE 24
#define HEAD_GAP 1.1 /* between a row's head and the frame */
#define DOT_PITCH 0.26
#define SWATCH 2.8
#define WIDEST_PLAIN_FRAME 45 /* beyond it, the axis and the key grow with the frame */
#define KEY_LINE 1.5
#define BELOW_FRAME 11.5 /* for the axis, the key and a caption */

typedef struct {
    const BtfTheme *theme;
    const BtfHeatMap *map;
    BtfPanel *panel;
    int n;
    BtfPoint cell;
    const int *row; /* by vertex */
} Grid;

/* The more labels a vertex can take, the smaller the shares that must be told apart. */
const int *btf_shade_bounds(const BtfLabelRange *range, int n)
{
    enum { FEW_LABELS = 5, MANY_LABELS = 20 };
    static const int EVEN[BTF_SHADE_ALWAYS] = {0, 20, 40, 60, 80, 100};
    static const int LOW[BTF_SHADE_ALWAYS] = {0, 5, 10, 20, 40, 100};
    static const int LOWEST[BTF_SHADE_ALWAYS] = {0, 1, 2, 4, 10, 100};
    int cells = 0;
    for (int v = 0; v < n; v++)
        cells += range[v].greatest - range[v].least + 1;
    if (cells <= FEW_LABELS * n)
        return EVEN;
    return cells <= MANY_LABELS * n ? LOW : LOWEST;
}

static int *rows_by_mean(const double *mean, int n)
{
    int *row = BTF_NEW(int, n);
    for (int v = 0; v < n; v++)
        for (int other = 0; other < v; other++)
            row[mean[other] > mean[v] + 1e-9 ? other : v]++;
    return row;
}

/* The middle of a cell; a mean label lies between two. */
static BtfPoint place(const Grid *grid, int v, double label)
{
    return (BtfPoint){(label + 0.5) * grid->cell.x, (grid->row[v] + 0.5) * grid->cell.y};
}

static BtfBox cells_box(const Grid *grid, int v, int first, int end)
{
    return (BtfBox){.left = first * grid->cell.x,
                    .top = grid->row[v] * grid->cell.y,
                    .right = end * grid->cell.x,
                    .bottom = (grid->row[v] + 1) * grid->cell.y};
}

static void add_text(const Grid *grid, const char *markup, BtfPoint at, double align)
{
    BtfLine line = {markup, true, grid->theme->font_size};
    btf_panel_add_text(grid->panel, (BtfText){.line = line, .at = at, .align = align});
}

static void add_number(const Grid *grid, int number, BtfPoint at)
{
    g_autofree char *markup = g_strdup_printf("$%d$", number);
    add_text(grid, markup, at, 0.5);
}

static void add_line(const Grid *grid, BtfPaint paint, BtfPoint from, BtfPoint to)
{
    BtfShape line = {
        .kind = BTF_SEGMENTS, .stroke = paint, .width = grid->theme->line_width, .points = 2};
    btf_panel_add_shape(grid->panel, line, (BtfPoint[]){from, to});
}

static void add_frame(const Grid *grid, BtfPaint paint, double width, BtfBox box)
{
    btf_panel_add_rectangle(grid->panel,
                            (BtfShape){.kind = BTF_POLYGON, .stroke = paint, .width = width}, box);
}

static void add_shade(const Grid *grid, int shade, BtfBox box)
{
    if (shade == BTF_SHADE_NEVER)
        return;
    BtfShape cell = {.kind = BTF_POLYGON, .fill = BTF_TEXT};
    if (shade != BTF_SHADE_ALWAYS) {
        double depth = (shade - 1.0) / (BTF_SHADE_ALWAYS - 2);
        cell.fill = BTF_SERIES;
        cell.fade = FAINTEST_FADE + depth * (DEEPEST_FADE - FAINTEST_FADE);
    }
    btf_panel_add_rectangle(grid->panel, cell, box);
}

static BtfBox inset(BtfBox box, double by)
{
    return (BtfBox){box.left + by, box.top + by, box.right - by, box.bottom - by};
}

/* In two colours, to show on every shade. */
static void add_outline(const Grid *grid, BtfBox box)
{
    double width = MIN(1.5 * grid->theme->line_width, grid->cell.x / 8);
    add_frame(grid, BTF_BACKGROUND, width, inset(box, width));
    add_frame(grid, BTF_TEXT, width, box);
}

static void add_discs(const Grid *grid, BtfPaint paint, double width, const BtfPoint *at, int count)
{
    BtfShape discs = {.kind = BTF_DISCS, .fill = paint, .width = width, .points = count};
    btf_panel_add_shape(grid->panel, discs, at);
}

/* Dotted with discs, as DOT would draw a line beneath the cells. */
static void add_dotted_line(const Grid *grid, BtfPoint from, BtfPoint to)
{
    double width = 1.3 * grid->theme->red_width;
    int steps = (int)(hypot(to.x - from.x, to.y - from.y) / (DOT_PITCH * grid->theme->font_size));
    g_autofree BtfPoint *dots = BTF_NEW(BtfPoint, steps);
    for (int i = 1; i < steps; i++)
        dots[i - 1] = btf_point_between(from, to, (double)i / steps);
    if (steps > 1)
        add_discs(grid, BTF_RED_EDGE, width, dots, steps - 1);
}

/* Its branchings have a rim of the background, to show on every shade. */
static void add_red_path(const Grid *grid, const BtfPoint *points, int count)
{
    for (int j = 1; j < count; j++)
        add_dotted_line(grid, points[j - 1], points[j]);
    double disc = MIN(btf_dot_size(grid->theme), 0.8 * grid->cell.x);
    add_discs(grid, BTF_BACKGROUND, 1.3 * disc, points, count);
    add_discs(grid, BTF_RED_EDGE, disc, points, count);
}

/* A line leads from the head to the first cell. Neighbours of one shade share a rectangle. */
static void add_row(const Grid *grid, int v)
{
    const uint8_t *shade = grid->map->shade + (ptrdiff_t)v * grid->n;
    double size = grid->theme->font_size, y = place(grid, v, 0).y;
    add_text(grid, grid->map->heads[v], (BtfPoint){-HEAD_GAP * size, y + 0.15 * size}, 1);
    if (btf_historic_is_branching(grid->map->dag->black, v))
        add_discs(grid, BTF_RED_EDGE, btf_dot_size(grid->theme),
                  &(BtfPoint){-HEAD_GAP * size / 2, y}, 1);
    for (int first = 0, end; first < grid->n; first = end) {
        end = first + 1;
        while (end < grid->n && shade[end] == shade[first])
            end++;
        BtfBox box = cells_box(grid, v, first, end);
        add_shade(grid, shade[first], box);
        if (first == 0 && shade[first] == BTF_SHADE_NEVER)
            add_line(grid, BTF_GRID, (BtfPoint){0, y}, (BtfPoint){box.right, y});
    }
}

/* 1, 2 or 5 times a power of ten, so that the numbers keep apart. */
static int tick_step(const Grid *grid)
{
    static const int STEPS[] = {1, 2, 5, 10, 20, 50, 100};
    double pitch = (floor(log10(grid->n)) / 2 + 1.2) * grid->theme->font_size;
    int i = 0;
    while (i + 1 < BTF_COUNT(STEPS) && STEPS[i] * grid->cell.x < pitch)
        i++;
    return STEPS[i];
}

/* Returns the baseline of its title. */
static double add_axis(const Grid *grid)
{
    double size = grid->theme->font_size;
    BtfBox frame = {.right = grid->n * grid->cell.x, .bottom = grid->n * grid->cell.y};
    add_frame(grid, BTF_OUTLINE, grid->theme->line_width, frame);
    int step = MIN(tick_step(grid), grid->n);
    for (int label = step; label <= grid->n; label += step) {
        double x = place(grid, 0, label - 1).x;
        add_line(grid, BTF_OUTLINE, (BtfPoint){x, frame.bottom},
                 (BtfPoint){x, frame.bottom + size / 3});
        add_number(grid, label, (BtfPoint){x, frame.bottom + 1.35 * size});
    }
    double baseline = frame.bottom + 2.6 * size;
    add_text(grid, "label", (BtfPoint){frame.right / 2, baseline}, 0.5);
    return baseline;
}

/* A swatch that stands on a baseline. */
static BtfBox swatch_at(const Grid *grid, BtfPoint at, double width)
{
    double size = grid->theme->font_size;
    return (BtfBox){.left = at.x,
                    .top = at.y - 0.75 * size,
                    .right = at.x + width,
                    .bottom = at.y + 0.2 * size};
}

static void add_named_shade(const Grid *grid, int shade, const char *name, BtfPoint at)
{
    double size = grid->theme->font_size;
    BtfBox box = swatch_at(grid, at, size);
    add_shade(grid, shade, box);
    add_frame(grid, BTF_GRID, grid->theme->line_width, box);
    add_text(grid, name, (BtfPoint){at.x + 1.4 * size, at.y}, 0);
}

static void add_scale(const Grid *grid, BtfPoint at)
{
    double size = grid->theme->font_size, swatch = SWATCH * size;
    for (int shade = 0; shade < BTF_SHADE_ALWAYS; shade++) {
        double right = at.x + shade * swatch;
        add_shade(grid, shade, swatch_at(grid, (BtfPoint){right - swatch, at.y}, swatch));
        add_number(grid, grid->map->bounds[shade], (BtfPoint){right, at.y + 1.15 * size});
    }
    add_text(grid, "%",
             (BtfPoint){at.x + (BTF_SHADE_ALWAYS - 1) * swatch + size, at.y + 1.15 * size}, 0);
}

static void add_key(const Grid *grid, double top)
{
    double size = grid->theme->font_size, width = (BTF_SHADE_ALWAYS - 1) * SWATCH * size;
    BtfPoint at = {(grid->n * grid->cell.x - width) / 2, top + 1.8 * size};
    add_scale(grid, at);
    at.y += (1.15 + KEY_LINE) * size;
    add_named_shade(grid, BTF_SHADE_NEVER, "never", at);
    add_named_shade(grid, BTF_SHADE_ALWAYS, "always", (BtfPoint){at.x + 0.34 * width, at.y});
    if (grid->map->own) {
        double left = at.x + 0.71 * width;
        add_outline(grid, swatch_at(grid, (BtfPoint){left, at.y}, size));
        add_text(grid, "input", (BtfPoint){left + 1.4 * size, at.y}, 0);
    }
    if (grid->map->dag->n1 > 0) {
        at.y += KEY_LINE * size;
        add_red_path(grid, &(BtfPoint){at.x + size / 2, at.y - 0.27 * size}, 1);
        add_text(grid, "a branching, at its mean label", (BtfPoint){at.x + 1.4 * size, at.y}, 0);
    }
}

/* A large map is seen from afar, so what explains it grows, as far as there is room. */
static double key_growth(const Grid *grid, BtfPoint room)
{
    double size = grid->theme->font_size;
    double wanted = grid->n * grid->cell.x / (WIDEST_PLAIN_FRAME * size);
    double allowed = (room.y - grid->n * grid->cell.y) / (BELOW_FRAME * size);
    return fmax(1, fmin(wanted, allowed));
}

static BtfPoint cell_within(BtfCanvas *canvas, const BtfHeatMap *map, BtfPoint room)
{
    int n = map->dag->black->n;
    double size = canvas->theme->font_size, heads = 0;
    for (int v = 0; v < n; v++) {
        BtfBox head = btf_canvas_line_box(canvas, (BtfLine){map->heads[v], true, size});
        heads = fmax(heads, head.right - head.left);
    }
    double side = size * CLAMP((double)USUAL_SIDE / n, USUAL_CELL, ROOMIEST_CELL);
    double across = (room.x - heads - (HEAD_GAP + 1) * size) / n;
    double down = (room.y - BELOW_FRAME * size) / n;
    double height = fmax(fmin(side, fmin(across, down)), LOWEST_ROW * size);
    return (BtfPoint){fmax(fmin(height, across), NARROWEST_COLUMN * size), height};
}

BtfPanel *btf_heat_map_panel(BtfCanvas *canvas, const char *name, const BtfHeatMap *map,
                             BtfPoint room)
{
    const BtfDag *dag = map->dag;
    int n = dag->black->n;
    g_autofree int *row = rows_by_mean(map->mean, n);
    Grid grid = {.theme = canvas->theme,
                 .map = map,
                 .panel = btf_panel_new(name),
                 .n = n,
                 .cell = cell_within(canvas, map, room),
                 .row = row};
    for (int v = 0; v < n; v++)
        add_row(&grid, v);
    double growth = key_growth(&grid, room);
    BtfTheme grown = *canvas->theme;
    grown.font_size *= growth;
    grown.line_width *= growth;
    Grid margin = grid;
    margin.theme = &grown;
    double foot = add_axis(&margin);
    for (int v = 0; map->own && v < n; v++)
        add_outline(&grid, cells_box(&grid, v, map->own[v], map->own[v] + 1));
    g_autofree BtfPoint *path = BTF_NEW(BtfPoint, dag->n1);
    for (int j = 0; j < dag->n1; j++)
        path[j] = place(&grid, dag->path[j], map->mean[dag->path[j]]);
    if (dag->n1 > 0)
        add_red_path(&grid, path, dag->n1);
    if (map->title && growth >= TITLED_GROWTH) {
        foot += KEY_LINE * grown.font_size;
        add_text(&margin, map->title, (BtfPoint){n * grid.cell.x / 2, foot}, 0.5);
    }
    add_key(&margin, foot);
    return grid.panel;
}

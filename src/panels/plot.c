#include "panels/plot.h"

enum { WANTED_TICKS = 6, SIZING_ROUNDS = 6 };

/* In label sizes. */
#define LEAST_WIDTH 10
#define LEAST_HEIGHT 6
#define TICK_CLEARANCE 1.0 /* between the numbers of an axis */

#define FLATTEST_FRAME 2.6 /* width over height, unless the theme's is flatter */

typedef struct {
    BtfSeriesKind kind;
    int colour;
    char *label;
    GArray *points;
} Series;

typedef struct {
    double low, high, step;
    double length; /* in points */
} Axis;

typedef struct {
    const BtfTheme *theme;
    BtfPanel *panel;
    Axis x, y;
} Frame;

#define SERIES(plot, i) (&g_array_index((plot)->series, Series, i))

static void clear_series(void *data)
{
    g_free(((Series *)data)->label);
    g_array_unref(((Series *)data)->points);
}

BtfPlot btf_plot_new(const char *x_title, const char *y_title)
{
    BtfPlot plot = {g_strdup(x_title), g_strdup(y_title),
                    g_array_new(FALSE, FALSE, sizeof(Series))};
    g_array_set_clear_func(plot.series, clear_series);
    return plot;
}

void btf_plot_clear(BtfPlot *plot)
{
    g_clear_pointer(&plot->series, g_array_unref);
    g_clear_pointer(&plot->x_title, g_free);
    g_clear_pointer(&plot->y_title, g_free);
}

BtfPlot *btf_plot_copy(const BtfPlot *plot)
{
    BtfPlot copy = {g_strdup(plot->x_title), g_strdup(plot->y_title), g_array_ref(plot->series)};
    return BTF_DUP(&copy, 1);
}

void btf_plot_free(BtfPlot *plot)
{
    btf_plot_clear(plot);
    g_free(plot);
}

void btf_plot_series(BtfPlot *plot, BtfSeriesKind kind, int colour, const char *label)
{
    Series series = {kind, colour, g_strdup(label), g_array_new(FALSE, FALSE, sizeof(BtfPoint))};
    g_array_append_val(plot->series, series);
}

void btf_plot_point(BtfPlot *plot, double x, double y)
{
    BtfPoint point = {x, y};
    g_array_append_val(SERIES(plot, plot->series->len - 1)->points, point);
}

char *btf_order_markup(BtfOrder order)
{
    return btf_order_is_odd(order) ? g_strdup_printf("$m=%d$", btf_order_least(order))
                                   : g_strdup_printf("order %d", order.order);
}

/* 1, 2 or 5 times a power of ten. */
static double round_step(double rough)
{
    double power = pow(10, floor(log10(rough)));
    if (rough > 6 * power)
        return 10 * power;
    if (rough > 2.5 * power)
        return 5 * power;
    return rough > 1.2 * power ? 2 * power : power;
}

/* With `rounded` the axis ends on ticks. `pitch` is the room that each of its numbers needs. */
static Axis axis_for(double low, double high, double least_step, bool rounded, double length,
                     double pitch)
{
    if (high - low < 1e-9 * MAX(1, fabs(high))) {
        low -= 0.5;
        high += 0.5;
    }
    double step = round_step(MAX((high - low) / WANTED_TICKS, least_step));
    while (step < high - low && length * step / (high - low) < pitch)
        step = round_step(2 * step);
    double first = step * floor(low / step + 1e-9), last = step * ceil(high / step - 1e-9);
    return (Axis){rounded || low - first < step / 4 ? first : low, rounded ? last : high, step,
                  length};
}

static double along(const Axis *axis, double value)
{
    return axis->length * (value - axis->low) / (axis->high - axis->low);
}

static BtfPoint place(const Frame *frame, BtfPoint point)
{
    return (BtfPoint){along(&frame->x, point.x), -along(&frame->y, point.y)};
}

static void add_segment(const Frame *frame, BtfPaint paint, BtfPoint from, BtfPoint to)
{
    btf_panel_add_shape(
        frame->panel,
        (BtfShape){BTF_SEGMENTS, paint, .width = frame->theme->line_width, .points = 2},
        (BtfPoint[]){from, to});
}

/* Returns the width of the widest number. */
static double add_ticks(const Frame *frame, bool vertical)
{
    const Axis *axis = vertical ? &frame->y : &frame->x;
    double size = frame->theme->font_size, widest = 0;
    char format[16], number[G_ASCII_DTOSTR_BUF_SIZE];
    g_snprintf(format, sizeof format, "%%.%df", MAX(0, (int)-floor(log10(axis->step) + 1e-9)));
    for (int64_t i = llround(ceil(axis->low / axis->step - 1e-9));
         (double)i <= axis->high / axis->step + 1e-9; i++) {
        double value = (double)i * axis->step, at = along(axis, value);
        g_autofree char *label =
            g_strconcat("$", g_ascii_formatd(number, sizeof number, format, value), "$", NULL);
        BtfText text = {{label, true, size}, {at, 1.45 * size}, 0.5, false};
        if (vertical) {
            text = (BtfText){text.line, {-0.6 * size, BTF_BASELINE_DROP * size - at}, 1, false};
            add_segment(frame, BTF_GRID, (BtfPoint){0, -at}, (BtfPoint){frame->x.length, -at});
            add_segment(frame, BTF_OUTLINE, (BtfPoint){-size / 3, -at}, (BtfPoint){0, -at});
        } else {
            add_segment(frame, BTF_OUTLINE, (BtfPoint){at, 0}, (BtfPoint){at, size / 3});
        }
        btf_panel_add_text(frame->panel, text);
        widest = MAX(widest, btf_text_measure(frame->theme, text.line, NULL).width);
    }
    return widest;
}

/* Curves differ by their dashes where the theme or the number of them repeats a colour. */
static BtfShape shape_of(const BtfTheme *theme, const Series *series)
{
    BtfPaint paint = series->colour == BTF_NONE
                         ? BTF_TEXT
                         : (BtfPaint)(BTF_SERIES + series->colour % BTF_SERIES_COUNT);
    if (series->kind == BTF_BARS)
        return (BtfShape){BTF_POLYGON, paint, paint, theme->line_width, .fade = 0.75};
    if (series->kind == BTF_MARKERS)
        return (BtfShape){BTF_DISCS, .fill = paint, .width = 0.36 * theme->font_size};
    if (series->kind == BTF_DASHED)
        return (BtfShape){BTF_POLYLINE, paint, .width = theme->line_width,
                          .dash = 0.4 * theme->font_size};
    int repeats = 0;
    for (int before = 0; before < series->colour; before++) {
        BtfColour a = theme->colour[BTF_SERIES + before % BTF_SERIES_COUNT],
                  b = theme->colour[paint];
        repeats += a.red == b.red && a.green == b.green && a.blue == b.blue;
    }
    return (BtfShape){
        BTF_POLYLINE, paint, .width = 1.1 * theme->red_width,
        .dash = repeats ? 0.6 * theme->font_size / (repeats * repeats) + theme->line_width : 0};
}

static void add_bar(const Frame *frame, BtfShape shape, BtfPoint a, BtfPoint b)
{
    btf_panel_add_rectangle(frame->panel, shape, (BtfBox){a.x, a.y, b.x, b.y});
}

static void add_series(const Frame *frame, const Series *series)
{
    BtfShape shape = shape_of(frame->theme, series);
    g_autofree BtfPoint *points =
        BTF_DUP((BtfPoint *)(void *)series->points->data, series->points->len);
    shape.points = BTF_LEN(series->points);
    for (int i = 0; i < shape.points; i++) {
        if (series->kind == BTF_BARS)
            add_bar(frame, shape, place(frame, (BtfPoint){points[i].x - 0.5, 0}),
                    place(frame, (BtfPoint){points[i].x + 0.5, points[i].y}));
        points[i] = place(frame, points[i]);
    }
    if (series->kind != BTF_BARS)
        btf_panel_add_shape(frame->panel, shape, points);
}

/* In rows above the frame, where it can hide nothing. Returns the number of rows; it draws only
   once it is told that number. */
static int add_legend(const Frame *frame, const BtfPlot *plot, int rows)
{
    double size = frame->theme->font_size, x = 0;
    int row = 0;
    for (int i = 0; i < BTF_LEN(plot->series); i++) {
        const Series *series = SERIES(plot, i);
        if (!series->label)
            continue;
        BtfLine line = {series->label, true, size};
        double width = 2.3 * size + btf_text_measure(frame->theme, line, NULL).width;
        if (x > 0 && x + width > frame->x.length) {
            row++;
            x = 0;
        }
        double y = -frame->y.length - 1.5 * size * (rows - row);
        BtfShape shape = shape_of(frame->theme, series);
        shape.points = series->kind == BTF_MARKERS ? 1 : 2;
        const BtfPoint sample[] = {{x + (shape.points == 1 ? size : 0), y}, {x + 1.8 * size, y}};
        if (rows && series->kind == BTF_BARS)
            add_bar(frame, shape, (BtfPoint){x + 0.5 * size, y - size / 3},
                    (BtfPoint){x + 1.8 * size, y + size / 3});
        else if (rows)
            btf_panel_add_shape(frame->panel, shape, sample);
        if (rows)
            btf_panel_add_text(frame->panel,
                               (BtfText){line, {x + 2.3 * size, y + 0.28 * size}, 0, false});
        x += width + 1.3 * size;
    }
    return row + 1;
}

static BtfBox bounds_of(const BtfPlot *plot)
{
    BtfBox data = BTF_EMPTY_BOX;
    for (int i = 0; i < BTF_LEN(plot->series); i++) {
        const Series *series = SERIES(plot, i);
        for (int j = 0; j < BTF_LEN(series->points); j++) {
            BtfPoint point = g_array_index(series->points, BtfPoint, j);
            /* Bars and markers need room, and a dashed limit must not lie on the axis. */
            static const double room[] = {[BTF_MARKERS] = 0.3, [BTF_BARS] = 0.8};
            btf_box_include(&data, point, room[series->kind],
                            series->kind == BTF_DASHED ? 1e-6 : 0);
            data.top = series->kind == BTF_BARS ? MIN(data.top, 0) : data.top;
        }
    }
    return data;
}

static BtfPanel *framed_panel(const BtfTheme *theme, const BtfPlot *plot, BtfPoint lengths)
{
    BtfBox data = bounds_of(plot);
    double digits = floor(log10(MAX(data.right, 1))) + 1;
    double across = (digits / 2 + TICK_CLEARANCE) * theme->font_size;
    double down = (1 + TICK_CLEARANCE) * theme->font_size;
    Frame frame = {theme, btf_panel_new("plot"),
                   axis_for(data.left, data.right, 1, false, lengths.x, across),
                   axis_for(data.top, data.bottom, 0, true, lengths.y, down)};
    add_ticks(&frame, false);
    double numbers = add_ticks(&frame, true);
    for (int i = 0; i < BTF_LEN(plot->series); i++)
        add_series(&frame, SERIES(plot, i));
    const BtfPoint axes[] = {{0, -frame.y.length}, {0, 0}, {frame.x.length, 0}};
    btf_panel_add_shape(
        frame.panel, (BtfShape){BTF_POLYLINE, BTF_OUTLINE, .width = theme->line_width, .points = 3},
        axes);
    add_legend(&frame, plot, add_legend(&frame, plot, 0));

    double size = theme->caption_size;
    btf_panel_add_text(frame.panel,
                       (BtfText){{plot->x_title, true, size},
                                 {frame.x.length / 2, 1.6 * theme->font_size + 1.4 * size},
                                 0.5,
                                 false});
    btf_panel_add_text(frame.panel,
                       (BtfText){{plot->y_title, true, size},
                                 {-numbers - 0.6 * theme->font_size - size, -frame.y.length / 2},
                                 0.5,
                                 true});
    return frame.panel;
}

/* The frame for a plot whose numbers, titles and legend leave it `room`. */
static BtfPoint frame_within(const BtfTheme *theme, BtfPoint room)
{
    double aspect = theme->plot_width / theme->plot_height;
    double height = MAX(MIN(room.y, room.x / aspect), LEAST_HEIGHT * theme->font_size);
    double width = MIN(room.x, MAX(aspect, FLATTEST_FRAME) * height);
    return (BtfPoint){MAX(width, LEAST_WIDTH * theme->font_size), height};
}

BtfPanel *btf_plot_panel(BtfCanvas *canvas, const BtfPlot *plot, BtfPoint room)
{
    const BtfTheme *theme = canvas->theme;
    if (isinf(room.x))
        return framed_panel(theme, plot, (BtfPoint){theme->plot_width, theme->plot_height});
    /* What surrounds the frame changes with it, as ticks thin out and the legend wraps. */
    BtfPoint border = {0, 0};
    for (int round = 1;; round++) {
        BtfPoint frame = frame_within(theme, btf_point_minus(room, border));
        g_autoptr(BtfPanel) panel = framed_panel(theme, plot, frame);
        btf_panel_measure(panel, theme, NULL);
        BtfPoint size = {panel->ink.right - panel->ink.left, panel->ink.bottom - panel->ink.top};
        if (round == SIZING_ROUNDS || (size.x <= room.x && size.y <= room.y))
            return g_steal_pointer(&panel);
        border.x = MAX(border.x, ceil(size.x - frame.x));
        border.y = MAX(border.y, ceil(size.y - frame.y));
    }
}

/* Plots in the style of the figures: a frame with round ticks, series, and a legend above. */
#pragma once

#include "core/order.h"
#include "panels/canvas.h"

typedef enum { BTF_CURVE, BTF_DASHED, BTF_MARKERS, BTF_BARS } BtfSeriesKind;

typedef struct {
    char *x_title, *y_title; /* markup */
    GArray *series;
} BtfPlot;

BtfPlot btf_plot_new(const char *x_title, const char *y_title);

/* Starts a series in the theme's colour number `colour`, or the colour of text for BTF_NONE.
   `label` is markup for the legend, or NULL. Bars are one unit wide. */
void btf_plot_series(BtfPlot *plot, BtfSeriesKind kind, int colour, const char *label);

/* Adds a point to the last series. */
void btf_plot_point(BtfPlot *plot, double x, double y);

void btf_plot_clear(BtfPlot *plot);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BtfPlot, btf_plot_clear)

/* The copy shares the series. */
BtfPlot *btf_plot_copy(const BtfPlot *plot);
void btf_plot_free(BtfPlot *plot);

/* The plot takes the width of `room` and stays within its height, as far as it can. If that width
   is HUGE_VAL, its frame is the theme's. */
BtfPanel *btf_plot_panel(BtfCanvas *canvas, const BtfPlot *plot, BtfPoint room);

/* "$m=2$" at odd order, and "order 4" at even. */
char *btf_order_markup(BtfOrder order);

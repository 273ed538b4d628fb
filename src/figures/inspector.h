/* The page that steps through labellings and time. Its script is in templates/html/. */
#pragma once

#include "figures/canvas.h"

/* Draws the panels that the page works from: G, and H with its external vertices. */
void btf_draw_inspected(BtfCanvas *canvas);

/* Appends the page for a scene of btf_draw_inspected. With `all` it offers every labelling, and
   otherwise only the subject's history. */
void btf_append_inspector(GString *out, BtfCanvas *canvas, const BtfScene *scene, bool all);

/* The theme's colours as CSS properties, named by their keys. */
void btf_append_css_colours(GString *out, const BtfTheme *theme);

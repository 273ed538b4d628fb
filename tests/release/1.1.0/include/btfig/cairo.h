/* Painting a figure with the program's own Cairo. A program that includes this links Cairo too. */
#ifndef BTFIG_CAIRO_H
#define BTFIG_CAIRO_H

#include <btfig/btfig.h>
#include <cairo.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Paints a page within the box from (0, 0) to its width and height, in the user space of `cairo`.
   The context's transformation and clip apply; its state and path are left as they were. With the
   option "transparent" there is no background. */
BTF_API btf_status btf_figure_paint(btf_figure *figure, cairo_t *cairo, int page);

#ifdef __cplusplus
}
#endif

#endif

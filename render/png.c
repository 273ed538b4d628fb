#include "render/paint.h"
#include "render/writers.h"

#include <png.h>
#include <zlib.h>

static void append_bytes(png_structp png, png_bytep bytes, size_t count)
{
    g_string_append_len(png_get_io_ptr(png), (const char *)bytes, (gssize)count);
}

static void flush_nothing(png_structp png)
{
    (void)png;
}

static void jump_out(png_structp png, png_const_charp message)
{
    (void)message;
    png_longjmp(png, 1);
}

/* From Cairo's premultiplied words to PNG's bytes. */
static void convert_row(png_byte *to, const uint32_t *from, int width, bool alpha)
{
    for (int x = 0; x < width; x++) {
        uint32_t pixel = from[x], cover = pixel >> 24;
        for (int shift = 16; shift >= 0; shift -= 8) {
            uint32_t value = (pixel >> shift) & 0xff;
            if (alpha && cover > 0)
                value = (value * 255 + cover / 2) / cover;
            *to++ = (png_byte)value;
        }
        if (alpha)
            *to++ = (png_byte)cover;
    }
}

static void write_image(png_structp png, png_infop info, cairo_surface_t *image, double dpi,
                        png_byte *row)
{
    int width = cairo_image_surface_get_width(image),
        height = cairo_image_surface_get_height(image);
    bool alpha = cairo_image_surface_get_format(image) == CAIRO_FORMAT_ARGB32;
    png_uint_32 per_metre = (png_uint_32)lround(dpi / 0.0254);
    png_set_IHDR(png, info, (png_uint_32)width, (png_uint_32)height, 8,
                 alpha ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_set_pHYs(png, info, per_metre, per_metre, PNG_RESOLUTION_METER);
    /* Line art is long runs of one colour, for which trying every filter is time lost. */
    png_set_filter(png, 0, PNG_FILTER_NONE);
    png_set_compression_level(png, 3);
    png_write_info(png, info);
    const unsigned char *data = cairo_image_surface_get_data(image);
    for (int y = 0; y < height; y++, data += cairo_image_surface_get_stride(image)) {
        convert_row(row, (const void *)data, width, alpha);
        png_write_row(png, row);
    }
    png_write_end(png, NULL);
}

static bool encode(GString *out, cairo_surface_t *image, double dpi, png_byte *row, GError **error)
{
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, jump_out, NULL);
    png_infop info = png_create_info_struct(png);
    if (!info || setjmp(png_jmpbuf(png))) {
        png_destroy_write_struct(&png, &info);
        return btf_fail(error, BTF_ERROR_SYSTEM, "libpng failed");
    }
    png_set_write_fn(png, out, append_bytes, flush_nothing);
    write_image(png, info, image, dpi, row);
    png_destroy_write_struct(&png, &info);
    return true;
}

bool btf_write_png(GString *out, const BtfScene *scene, const BtfPrint *print, GError **error)
{
    const BtfPage *page = BTF_PAGE(scene, print->first_page);
    double zoom = print->dpi / 72;
    int width = (int)MAX(1, lround(zoom * scene->scale * page->width));
    int height = (int)MAX(1, lround(zoom * scene->scale * page->height));
    cairo_surface_t *image = cairo_image_surface_create(
        scene->theme.transparent ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24, width, height);
    g_autofree png_byte *row = BTF_NEW(png_byte, 4 * width);
    bool done = btf_paint_page(image, scene, page, zoom, error);
    cairo_surface_flush(image);
    return btf_paint_finish(image, done && encode(out, image, print->dpi, row, error), error);
}

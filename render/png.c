#include "render/indexed.h"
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

/* What is written, and the room for it. All is made before libpng runs, as that may jump out. */
typedef struct {
    cairo_surface_t *image;
    int width, height;
    double dpi;
    bool alpha;
    const BtfIndexed *indexed; /* or NULL for true colour */
    png_byte *row;
} Picture;

static void set_palette(png_structp png, png_infop info, const BtfIndexed *indexed)
{
    png_color palette[BTF_MOST_INDEXED_COLOURS];
    for (int i = 0; i < indexed->colours; i++) {
        uint32_t colour = indexed->palette[i];
        palette[i] =
            (png_color){(png_byte)(colour >> 16), (png_byte)(colour >> 8), (png_byte)colour};
    }
    png_set_PLTE(png, info, palette, indexed->colours);
    /* Otherwise libpng reads every row once more, for an index that the palette lacks. */
    png_set_check_for_invalid_index(png, -1);
}

static int colour_type(const Picture *picture)
{
    if (picture->indexed)
        return PNG_COLOR_TYPE_PALETTE;
    return picture->alpha ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB;
}

/* Line art is long runs of one colour, for which trying every filter is time lost. With a palette,
   the difference from the row above is runs of one byte, which zlib finds without a search. */
static void set_compression(png_structp png, const Picture *picture)
{
    png_set_filter(png, 0, picture->indexed ? PNG_FILTER_UP : PNG_FILTER_NONE);
    png_set_compression_level(png, 3);
    png_set_compression_mem_level(png, 6);
    if (picture->indexed)
        png_set_compression_strategy(png, Z_RLE);
}

static void write_header(png_structp png, png_infop info, const Picture *picture)
{
    png_uint_32 per_metre = (png_uint_32)lround(picture->dpi / 0.0254);
    png_set_IHDR(png, info, (png_uint_32)picture->width, (png_uint_32)picture->height, 8,
                 colour_type(picture), PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT,
                 PNG_FILTER_TYPE_DEFAULT);
    png_set_pHYs(png, info, per_metre, per_metre, PNG_RESOLUTION_METER);
    if (picture->indexed)
        set_palette(png, info, picture->indexed);
    set_compression(png, picture);
    png_write_info(png, info);
}

static const png_byte *row_of(const Picture *picture, size_t y)
{
    if (picture->indexed)
        return picture->indexed->pixels + y * (size_t)picture->width;
    const unsigned char *data = cairo_image_surface_get_data(picture->image);
    size_t stride = (size_t)cairo_image_surface_get_stride(picture->image);
    convert_row(picture->row, (const void *)(data + y * stride), picture->width, picture->alpha);
    return picture->row;
}

static void write_picture(png_structp png, png_infop info, const Picture *picture)
{
    write_header(png, info, picture);
    for (int y = 0; y < picture->height; y++)
        png_write_row(png, row_of(picture, (size_t)y));
    png_write_end(png, NULL);
}

static bool run_libpng(GString *out, const Picture *picture, GError **error)
{
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, jump_out, NULL);
    png_infop info = png_create_info_struct(png);
    if (!info || setjmp(png_jmpbuf(png))) {
        png_destroy_write_struct(&png, &info);
        return btf_fail(error, BTF_ERROR_SYSTEM, "libpng failed");
    }
    png_set_write_fn(png, out, append_bytes, flush_nothing);
    write_picture(png, info, picture);
    png_destroy_write_struct(&png, &info);
    return true;
}

static bool encode(GString *out, cairo_surface_t *image, double dpi, GError **error)
{
    bool alpha = cairo_image_surface_get_format(image) == CAIRO_FORMAT_ARGB32;
    int width = cairo_image_surface_get_width(image);
    g_autoptr(BtfIndexed) indexed = alpha ? NULL : btf_indexed_new(image);
    g_autofree png_byte *row = BTF_NEW(png_byte, 4 * width);
    Picture picture = {.image = image,
                       .width = width,
                       .height = cairo_image_surface_get_height(image),
                       .dpi = dpi,
                       .alpha = alpha,
                       .indexed = indexed,
                       .row = row};
    return run_libpng(out, &picture, error);
}

bool btf_write_png(GString *out, const BtfScene *scene, const BtfPrint *print, GError **error)
{
    const BtfPage *page = BTF_PAGE(scene, print->first_page);
    double zoom = print->dpi / 72;
    int width = (int)MAX(1, lround(zoom * scene->scale * page->width));
    int height = (int)MAX(1, lround(zoom * scene->scale * page->height));
    cairo_surface_t *image = cairo_image_surface_create(
        scene->theme.transparent ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24, width, height);
    bool done = btf_paint_page(image, scene, page, zoom, error);
    cairo_surface_flush(image);
    return btf_paint_finish(image, done && encode(out, image, print->dpi, error), error);
}

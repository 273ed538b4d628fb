/* The palette of a PNG, judged by what Cairo reads back from the file. */
#include "../support/support.h"

#include "render/indexed.h"
#include "render/paint.h"

enum { COLOUR_TYPE_OFFSET = 25, PALETTE_TYPE = 3, ALPHA_TYPE = 6 };

static uint32_t *pixel_at(cairo_surface_t *image, int x, int y)
{
    ptrdiff_t stride = cairo_image_surface_get_stride(image);
    return (uint32_t *)(void *)(cairo_image_surface_get_data(image) + y * stride) + x;
}

static int largest_channel_difference(uint32_t a, uint32_t b)
{
    int largest = 0;
    for (int shift = 0; shift < 24; shift += 8)
        largest = MAX(largest, abs((int)(a >> shift & 0xff) - (int)(b >> shift & 0xff)));
    return largest;
}

/* One row of these pixels. */
static BtfIndexed *index_pixels(const uint32_t *pixels, int count)
{
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, count, 1);
    BTF_COPY(pixel_at(image, 0, 0), pixels, count);
    BtfIndexed *indexed = btf_indexed_new(image);
    cairo_surface_destroy(image);
    return indexed;
}

TEST(a_flat_colour_outvotes_the_blends_near_it)
{
    const uint32_t pixels[] = {0xfdfdfd, 0xffffff, 0xffffff, 0x000001, 0xffffff,
                               0xfcfefd, 0x000000, 0x000000, 0xffffff};
    g_autoptr(BtfIndexed) indexed = index_pixels(pixels, BTF_COUNT(pixels));
    assert_int_equal(indexed->colours, 2);
    for (int x = 0; x < BTF_COUNT(pixels); x++)
        assert_int_equal(indexed->palette[indexed->pixels[x]], pixels[x] > 1 ? 0xffffff : 0);
}

TEST(one_colour_too_many_means_no_palette)
{
    uint32_t pixels[BTF_MOST_INDEXED_COLOURS + 1];
    for (uint32_t i = 0; i <= BTF_MOST_INDEXED_COLOURS; i++)
        pixels[i] = (i / 32) << 18 | (i % 32) << 2;
    g_autoptr(BtfIndexed) full = index_pixels(pixels, BTF_MOST_INDEXED_COLOURS);
    for (int x = 0; x < BTF_MOST_INDEXED_COLOURS; x++)
        assert_int_equal(full->palette[full->pixels[x]], pixels[x]);
    assert_null(index_pixels(pixels, BTF_COUNT(pixels)));
}

static cairo_status_t read_bytes(void *rest, unsigned char *to, unsigned count)
{
    const char **from = rest;
    memcpy(to, *from, count);
    *from += count;
    return CAIRO_STATUS_SUCCESS;
}

static void assert_file_is_as_painted(const char *figure, const char *options)
{
    g_autoptr(GString) file = file_of(figure, "png", options);
    assert_int_equal(file->str[COLOUR_TYPE_OFFSET], PALETTE_TYPE);
    const char *rest = file->str;
    cairo_surface_t *stored = cairo_image_surface_create_from_png_stream(read_bytes, &rest);
    int width = cairo_image_surface_get_width(stored);
    int height = cairo_image_surface_get_height(stored);

    g_autoptr(BtfScene) scene = scene_of(figure, "%s", options);
    cairo_surface_t *painted = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
    assert_true(btf_paint_page(painted, scene, BTF_PAGE(scene, 0), 300.0 / 72, NULL));
    cairo_surface_flush(painted);
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++)
            assert_in_range(
                largest_channel_difference(*pixel_at(stored, x, y), *pixel_at(painted, x, y)), 0,
                BTF_INDEXED_TOLERANCE);
    assert_int_equal(largest_channel_difference(*pixel_at(stored, 0, 0), *pixel_at(painted, 0, 0)),
                     0);
    cairo_surface_destroy(stored);
    cairo_surface_destroy(painted);
}

TEST(a_file_with_a_palette_shows_what_was_painted)
{
    assert_file_is_as_painted("dag", PAPER_KEYS);
    assert_file_is_as_painted("btree", "--random 30 --theme dark");
}

TEST(a_transparent_figure_keeps_its_alpha)
{
    g_autoptr(GString) file = file_of("dag", "png", PAPER_KEYS " --transparent");
    assert_int_equal(file->str[COLOUR_TYPE_OFFSET], ALPHA_TYPE);
}

RUN_TESTS(CASE(a_flat_colour_outvotes_the_blends_near_it),
          CASE(one_colour_too_many_means_no_palette),
          CASE(a_file_with_a_palette_shows_what_was_painted),
          CASE(a_transparent_figure_keeps_its_alpha))

/* Figures against the reference images in tests/images, as PNG and through other programs'
   readers of PDF and SVG. With BTFIG_ACCEPT=1 it writes new references: look at them first. */
#include "../support/support.h"

#include <cairo.h>
#include <glib/gstdio.h>

enum { BLOCK = 4 };

typedef cairo_surface_t Image;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Image, cairo_surface_destroy)

static const char *const FIGURES[][3] = {
    {"figure-1", "bijection", PAPER_KEYS},
    {"figure-2", "walkthrough", PAPER_KEYS},
    {"highlight", "history", "E A S Y Q U T I O N --highlight --theme slides --steps 5..9"},
    {"labellings", "labellings", PAPER_KEYS " --timeline --theme dark"},
    {"dag", "dag", "--random 24 --layout tidy --theme mono"},
    {"unfold", "unfold", PAPER_KEYS},
    {"leaves", "plot leaves", "-n 100 --simulate 500"},
    {"silhouette", "historic", "--random 6000"},
};

static double block_mean(Image *image, int left, int top, int shift)
{
    const unsigned char *data = cairo_image_surface_get_data(image);
    size_t stride = (size_t)cairo_image_surface_get_stride(image);
    double sum = 0;
    for (int y = top; y < top + BLOCK; y++)
        for (int x = left; x < left + BLOCK; x++)
            sum += ((const uint32_t *)(const void *)(data + (size_t)y * stride))[x] >> shift & 0xff;
    return sum / (BLOCK * BLOCK * 255);
}

/* The greatest difference of any small block, from 0 to 1. Smoothing differs between readers and
   versions, but a missing or different mark changes some block a lot. */
static double difference(const char *path, const char *reference)
{
    g_autoptr(Image) a = cairo_image_surface_create_from_png(path),
                     b = cairo_image_surface_create_from_png(reference);
    int width = cairo_image_surface_get_width(b), height = cairo_image_surface_get_height(b);
    int wider = cairo_image_surface_get_width(a) - width,
        higher = cairo_image_surface_get_height(a) - height;
    if (width == 0 || abs(wider) > 1 || abs(higher) > 1)
        return 1;
    double worst = 0;
    for (int y = 0; y + BLOCK < height; y++)
        for (int x = 0; x + BLOCK < width; x++)
            for (int shift = 0; shift <= 16; shift += 8)
                worst = fmax(worst, fabs(block_mean(a, x, y, shift) - block_mean(b, x, y, shift)));
    return worst;
}

static void save(const char *path, const char *const *figure, const char *format)
{
    g_autofree char *options = g_strconcat(figure[2], " --dpi 144", NULL);
    g_autoptr(GString) file = file_of(figure[1], format, options);
    assert_true(g_file_set_contents(path, file->str, (gssize)file->len, NULL));
}

static void compare(const char *const *figure, const char *format, const char *reader, double least,
                    double most)
{
    g_autofree char *reference = g_strdup_printf(TESTS_FOLDER "/images/%s.png", figure[0]);
    g_autofree char *file = g_strconcat("seen.", format, NULL);
    save(file, figure, format);
    int status = 0;
    assert_true(!reader ||
                (g_spawn_command_line_sync(reader, NULL, NULL, &status, NULL) && status == 0));
    double found = difference("seen.png", reference);
    if (found < least || found > most)
        fail_msg("%s as %s differs by %.2f; see seen.png in the tests' build folder", figure[0],
                 format, found);
    g_unlink(file);
}

TEST(png_matches)
{
    for (int i = 0; i < BTF_COUNT(FIGURES); i++) {
        g_autofree char *reference = g_strdup_printf(TESTS_FOLDER "/images/%s.png", FIGURES[i][0]);
        if (g_getenv("BTFIG_ACCEPT"))
            save(reference, FIGURES[i], "png");
        compare(FIGURES[i], "png", NULL, 0, 0.15);
    }
}

TEST(pdf_and_svg_match)
{
    for (int i = 0; i < BTF_COUNT(FIGURES) - 1; i++) {
        compare(FIGURES[i], "pdf", "pdftocairo -png -r 144 -singlefile seen.pdf seen", 0, 0.3);
        compare(FIGURES[i], "svg", "rsvg-convert -d 144 -p 144 seen.svg -o seen.png", 0, 0.3);
    }
}

TEST(two_swapped_labels_do_not_match)
{
    compare((const char *const[]){"figure-2", "walkthrough", PAPER_KEYS " --index 2"}, "png", NULL,
            0.3, 0.99);
}

RUN_TESTS(CASE(png_matches), CASE(pdf_and_svg_match), CASE(two_swapped_labels_do_not_match))

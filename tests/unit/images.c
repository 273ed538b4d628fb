/* Figures against the reference images in tests/images, as PNG and through other programs'
   readers of PDF and SVG. With BTFIG_ACCEPT=1 it writes new references: look at them first. */
#include "../support/support.h"

#include <cairo.h>
#include <glib/gstdio.h>

/* Some releases of Cairo put glyphs on whole pixels and some between them. So figures are drawn
   finer than the references and then reduced, which leaves little of that difference. */
enum { BLOCK = 4, FINER = 3 };
#define FINE_DPI "432"

/* The most that a block may differ by, which is less than a thin line makes it. */
#define TOLERANCE 0.12

typedef cairo_surface_t Image;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Image, cairo_surface_destroy)

static const char *const FIGURES[][3] = {
    {"figure-1", "bijection", PAPER_KEYS},
    {"figure-2", "walkthrough", PAPER_KEYS},
    {"highlight", "history", "E A S Y Q U T I O N --highlight --theme slides --steps 5..9"},
    {"labellings", "labellings", PAPER_KEYS " --timeline --theme dark"},
    {"dag", "dag", "--random 24 --layout tidy --theme mono"},
    {"unfold", "unfold", PAPER_KEYS},
    {"slots", "btree", "2,3,5,7,11,17,19,23,29,31 --variant bplus --order 4 --slots --mark key:19"},
    {"deletion", "history", "1,2,3,4,5 --variant bplus --delete 1 --steps 6 --explain"},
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

static Image *read_reduced(const char *path)
{
    g_autoptr(Image) fine = cairo_image_surface_create_from_png(path);
    Image *reduced =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, cairo_image_surface_get_width(fine) / FINER,
                                   cairo_image_surface_get_height(fine) / FINER);
    cairo_t *cairo = cairo_create(reduced);
    cairo_scale(cairo, 1.0 / FINER, 1.0 / FINER);
    cairo_set_source_surface(cairo, fine, 0, 0);
    cairo_paint(cairo);
    cairo_destroy(cairo);
    cairo_surface_flush(reduced);
    return reduced;
}

static char *reference_path(const char *name)
{
    return g_strdup_printf(TESTS_FOLDER "/images/%s.png", name);
}

/* The greatest difference of any small block of seen.png from a reference, from 0 to 1. Smoothing
   differs between readers and versions, but a missing or different mark changes some block a lot.
 */
static double difference(const char *name)
{
    g_autofree char *reference = reference_path(name);
    g_autoptr(Image) a = read_reduced("seen.png");
    g_autoptr(Image) b = cairo_image_surface_create_from_png(reference);
    int width = cairo_image_surface_get_width(b), height = cairo_image_surface_get_height(b);
    int wider = cairo_image_surface_get_width(a) - width,
        higher = cairo_image_surface_get_height(a) - height;
    if (width == 0 || abs(wider) > 1 || abs(higher) > 1)
        return 1;
    double worst = 0;
    for (int y = 0; y + BLOCK < height; y += BLOCK / 2)
        for (int x = 0; x + BLOCK < width; x += BLOCK / 2)
            for (int shift = 0; shift <= 16; shift += 8)
                worst = fmax(worst, fabs(block_mean(a, x, y, shift) - block_mean(b, x, y, shift)));
    return worst;
}

/* Makes seen.png, through `reader` if there is one. */
static void draw(const char *const *figure, const char *format, const char *reader)
{
    g_autofree char *options = g_strconcat(figure[2], " --dpi " FINE_DPI, NULL);
    g_autofree char *path = g_strconcat("seen.", format, NULL);
    g_autoptr(GString) file = file_of(figure[1], format, options);
    assert_true(g_file_set_contents(path, file->str, (gssize)file->len, NULL));
    if (!reader)
        return;
    int status = 0;
    assert_true(g_spawn_command_line_sync(reader, NULL, NULL, &status, NULL) && status == 0);
    g_unlink(path);
}

static void assert_matches(const char *const *figure, const char *format, const char *reader)
{
    draw(figure, format, reader);
    double found = difference(figure[0]);
    if (found > TOLERANCE)
        fail_msg("%s as %s differs by %.2f; see seen.png in the tests' build folder", figure[0],
                 format, found);
}

static void accept(const char *const *figure)
{
    draw(figure, "png", NULL);
    g_autoptr(Image) image = read_reduced("seen.png");
    g_autofree char *reference = reference_path(figure[0]);
    assert_int_equal(cairo_surface_write_to_png(image, reference), CAIRO_STATUS_SUCCESS);
}

TEST(png_matches)
{
    for (int i = 0; i < BTF_COUNT(FIGURES); i++) {
        if (g_getenv("BTFIG_ACCEPT"))
            accept(FIGURES[i]);
        assert_matches(FIGURES[i], "png", NULL);
    }
}

TEST(pdf_and_svg_match)
{
    for (int i = 0; i < BTF_COUNT(FIGURES) - 1; i++) {
        assert_matches(FIGURES[i], "pdf",
                       "pdftocairo -png -r " FINE_DPI " -singlefile seen.pdf seen");
        assert_matches(FIGURES[i], "svg",
                       "rsvg-convert -d " FINE_DPI " -p " FINE_DPI " seen.svg -o seen.png");
    }
}

static double difference_of_scene(const BtfScene *scene, const char *name)
{
    g_autoptr(GString) file = g_string_new(NULL);
    BtfPrint print = {.pages = 1, .dpi = g_ascii_strtod(FINE_DPI, NULL)};
    assert_true(btf_write_png(file, scene, &print, NULL));
    assert_true(g_file_set_contents("seen.png", file->str, (gssize)file->len, NULL));
    return difference(name);
}

/* The last edge of H is a dotted one, the faintest that there is. */
TEST(a_missing_or_mirrored_edge_does_not_match)
{
    g_autoptr(BtfScene) scene = scene_of("bijection", PAPER_KEYS);
    const GPtrArray *panels = BTF_PAGE(scene, 0)->panels;
    BtfPanel *historic = panels->pdata[panels->len - 1];
    assert_true(difference_of_scene(scene, "figure-1") < TOLERANCE);

    const BtfEdge *last = BTF_EDGE(historic, historic->edges->len - 1);
    assert_true(last->kind == BTF_DOTTED && last->side == 'R');
    BtfPoint *ends = BTF_POINTS(historic, last->first_point);
    for (int i = 0; i < 2; i++)
        ends[i].x = 2 * BTF_NODE(historic, last->from)->centre.x - ends[i].x;
    assert_true(difference_of_scene(scene, "figure-1") > TOLERANCE);

    g_array_set_size(historic->edges, historic->edges->len - 1);
    assert_true(difference_of_scene(scene, "figure-1") > TOLERANCE);
}

TEST(two_swapped_labels_do_not_match)
{
    draw((const char *const[]){"figure-2", "walkthrough", PAPER_KEYS " --index 2"}, "png", NULL);
    double found = difference("figure-2");
    assert_true(found > 0.3 && found < 1);
}

RUN_TESTS(CASE(png_matches), CASE(pdf_and_svg_match),
          CASE(a_missing_or_mirrored_edge_does_not_match), CASE(two_swapped_labels_do_not_match))

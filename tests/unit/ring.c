/* Discs and rings on pixels, against the share of each pixel that a grid of points finds. */
#include "../support/support.h"

#include "render/ring.h"

enum { SIDE = 80, ZOOM = 2, POINTS_A_SIDE = 16 };

static double covered_share(BtfRing ring, int x, int y)
{
    int inside = 0;
    for (int i = 0; i < POINTS_A_SIDE; i++) {
        for (int j = 0; j < POINTS_A_SIDE; j++) {
            double distance = hypot((x + (i + 0.5) / POINTS_A_SIDE) / ZOOM - ring.centre.x,
                                    (y + (j + 0.5) / POINTS_A_SIDE) / ZOOM - ring.centre.y);
            inside += distance >= ring.inner && distance <= ring.outer;
        }
    }
    return (double)inside / (POINTS_A_SIDE * POINTS_A_SIDE);
}

/* The opacities of a square of SIDE pixels, or NULL if the ring was left to Cairo. */
static uint8_t *paint(BtfRing ring)
{
    int pixels = SIDE * SIDE;
    g_autofree uint8_t *opacities = BTF_NEW(uint8_t, pixels);
    cairo_surface_t *image =
        cairo_image_surface_create_for_data(opacities, CAIRO_FORMAT_A8, SIDE, SIDE, SIDE);
    cairo_t *cairo = cairo_create(image);
    cairo_scale(cairo, ZOOM, ZOOM);
    bool painted = btf_ring_paint(cairo, ring);
    cairo_destroy(cairo);
    cairo_surface_destroy(image);
    return painted ? g_steal_pointer(&opacities) : NULL;
}

/* Some of these hang over the image's edge. */
TEST(pixels_are_as_dark_as_they_are_covered)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int round = 0; round < rounds(12); round++) {
        BtfRing ring = {.outer = g_rand_double_range(random, 3, 18)};
        ring.centre.x = g_rand_double_range(random, 0, (double)SIDE / ZOOM);
        ring.centre.y = g_rand_double_range(random, 0, (double)SIDE / ZOOM);
        if (round % 2)
            ring.inner = ring.outer - g_rand_double_range(random, 0.1, 1.5);
        g_autofree uint8_t *opacities = paint(ring);
        assert_non_null(opacities);
        for (int y = 0; y < SIDE; y++)
            for (int x = 0; x < SIDE; x++)
                assert_float_equal(opacities[y * SIDE + x] / 255.0, covered_share(ring, x, y), 0.1);
    }
}

TEST(specks_and_huge_circles_are_left_to_cairo)
{
    assert_null(paint((BtfRing){.outer = 1}));
    assert_null(paint((BtfRing){.inner = 0.5, .outer = 5}));
    assert_null(paint((BtfRing){.outer = 33}));
    g_autofree uint8_t *largest = paint((BtfRing){.centre = {0.49, 0.49}, .outer = 32});
    assert_int_equal(largest[0], 255);
}

RUN_TESTS(CASE(pixels_are_as_dark_as_they_are_covered),
          CASE(specks_and_huge_circles_are_left_to_cairo))

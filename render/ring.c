#include "render/ring.h"

/* In pixels. A smaller circle bends too much within one, and a larger one's mask is mostly empty.
 */
enum { LEAST_RADIUS = 3, MOST_RADIUS = 64 };

enum { MOST_SIDE = 2 * MOST_RADIUS + 4 };

/* The share of a pixel that a disc covers, if its rim is `depth` past the pixel's centre. */
static double cover(double depth)
{
    return CLAMP(depth + 0.5, 0, 1);
}

static uint8_t opacity(const BtfRing *ring, double x, double y)
{
    double square = x * x + y * y, outside = ring->outer + 0.5, hole = ring->inner - 0.5;
    if (square >= outside * outside || (hole > 0 && square <= hole * hole))
        return 0;
    double distance = sqrt(square), share = cover(ring->outer - distance);
    if (ring->inner > 0)
        share -= cover(ring->inner - distance);
    return (uint8_t)(255 * share + 0.5);
}

static BtfRing in_pixels(cairo_t *cairo, BtfRing ring)
{
    cairo_user_to_device(cairo, &ring.centre.x, &ring.centre.y);
    cairo_user_to_device_distance(cairo, &ring.inner, &ring.outer);
    return ring;
}

static void paint_in_pixels(cairo_t *cairo, const BtfRing *ring)
{
    double left = floor(ring->centre.x - ring->outer), top = floor(ring->centre.y - ring->outer);
    int side = (int)(2 * ring->outer) + 2;
    int stride = cairo_format_stride_for_width(CAIRO_FORMAT_A8, side);
    _Alignas(uint32_t) uint8_t opacities[MOST_SIDE * MOST_SIDE];
    for (int y = 0; y < side; y++)
        for (int x = 0; x < side; x++)
            opacities[y * stride + x] =
                opacity(ring, left + x + 0.5 - ring->centre.x, top + y + 0.5 - ring->centre.y);

    cairo_surface_t *mask =
        cairo_image_surface_create_for_data(opacities, CAIRO_FORMAT_A8, side, side, stride);
    cairo_matrix_t matrix;
    cairo_get_matrix(cairo, &matrix);
    cairo_identity_matrix(cairo);
    cairo_mask_surface(cairo, mask, left, top);
    cairo_set_matrix(cairo, &matrix);
    cairo_surface_destroy(mask);
}

bool btf_ring_paint(cairo_t *cairo, BtfRing ring)
{
    ring = in_pixels(cairo, ring);
    bool has_small_hole = ring.inner != 0 && ring.inner < LEAST_RADIUS;
    if (has_small_hole || ring.outer < LEAST_RADIUS || ring.outer > MOST_RADIUS)
        return false;
    paint_in_pixels(cairo, &ring);
    return true;
}

/* Colours that differ only in the two lowest bits of each channel make a class, and a class takes
   one place in the palette. */
#include "render/indexed.h"

enum { CLASSES = 1 << 18, COLOUR_BITS = 0xffffff };

typedef struct {
    BtfIndexed *indexed;
    uint8_t *place_of_class; /* 0 also for a class that has not been seen */
    int lead[BTF_MOST_INDEXED_COLOURS];
} Indexer;

static uint32_t class_of(uint32_t colour)
{
    return (colour >> 6 & 0x3f000) | (colour >> 4 & 0xfc0) | (colour >> 2 & 0x3f);
}

/* BTF_NONE if the colour needs a new place and the palette is full. */
static int place_of(Indexer *indexer, uint32_t colour)
{
    BtfIndexed *indexed = indexer->indexed;
    uint32_t class = class_of(colour);
    int place = indexer->place_of_class[class];
    if (place < indexed->colours && class_of(indexed->palette[place]) == class)
        return place;
    if (indexed->colours == BTF_MOST_INDEXED_COLOURS)
        return BTF_NONE;
    place = indexed->colours++;
    indexed->palette[place] = colour;
    indexer->place_of_class[class] = (uint8_t)place;
    return place;
}

/* Boyer and Moore's majority vote for the colour that stands for a class. */
static void vote(Indexer *indexer, int place, uint32_t colour, int pixels)
{
    uint32_t *leader = &indexer->indexed->palette[place];
    indexer->lead[place] += *leader == colour ? pixels : -pixels;
    if (indexer->lead[place] < 0) {
        *leader = colour;
        indexer->lead[place] = -indexer->lead[place];
    }
}

/* How many of the `count` pixels are like the first. Most of a figure is long runs. */
static int run_length(const uint32_t *pixels, int count)
{
    enum { STRIDE = 8 };
    int length = 1;
    while (length + STRIDE <= count &&
           memcmp(pixels + length - 1, pixels + length, STRIDE * sizeof *pixels) == 0)
        length += STRIDE;
    while (length < count && pixels[length] == pixels[0])
        length++;
    return length;
}

static bool index_row(Indexer *indexer, uint8_t *to, const uint32_t *from, int width)
{
    for (int x = 0, length; x < width; x += length) {
        uint32_t colour = from[x] & COLOUR_BITS;
        int place = place_of(indexer, colour);
        if (place == BTF_NONE)
            return false;
        length = run_length(from + x, width - x);
        vote(indexer, place, colour, length);
        memset(to + x, place, (size_t)length);
    }
    return true;
}

BtfIndexed *btf_indexed_new(cairo_surface_t *image)
{
    int width = cairo_image_surface_get_width(image);
    int height = cairo_image_surface_get_height(image);
    g_autoptr(BtfIndexed) indexed = g_new0(BtfIndexed, 1);
    indexed->pixels = g_malloc_n((gsize)width, (gsize)height);
    g_autofree uint8_t *place_of_class = BTF_NEW(uint8_t, CLASSES);
    Indexer indexer = {.indexed = indexed, .place_of_class = place_of_class};

    const unsigned char *from = cairo_image_surface_get_data(image);
    uint8_t *to = indexed->pixels;
    for (int y = 0; y < height; y++) {
        if (!index_row(&indexer, to, (const void *)from, width))
            return NULL;
        from += cairo_image_surface_get_stride(image);
        to += width;
    }
    return g_steal_pointer(&indexed);
}

void btf_indexed_free(BtfIndexed *indexed)
{
    g_free(indexed->pixels);
    g_free(indexed);
}

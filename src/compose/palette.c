#include "compose/palette.h"

#include <math.h>

/* Lightnesses between which a mark keeps a hue, and shows against rims. */
enum { DARKEST = 28, LIGHTEST = 92, WIDEST_STEP = 8 };

#define LEGIBLE 7 /* a contrast */

static const BtfColour BLACK = {0, 0, 0}, WHITE = {1, 1, 1};

static double linear(double channel)
{
    return channel <= 0.04045 ? channel / 12.92 : pow((channel + 0.055) / 1.055, 2.4);
}

static double luminance(BtfColour colour)
{
    return 0.2126 * linear(colour.red) + 0.7152 * linear(colour.green) +
           0.0722 * linear(colour.blue);
}

double btf_lightness(BtfColour colour)
{
    double y = luminance(colour);
    return y > 0.008856 ? 116 * cbrt(y) - 16 : 903.3 * y;
}

double btf_contrast(BtfColour a, BtfColour b)
{
    double ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
    return MAX(ratio, 1 / ratio);
}

static BtfColour mix(BtfColour a, BtfColour b, double share)
{
    return (BtfColour){a.red + share * (b.red - a.red), a.green + share * (b.green - a.green),
                       a.blue + share * (b.blue - a.blue)};
}

static bool is_grey(BtfColour colour)
{
    return fabs(colour.red - colour.green) + fabs(colour.green - colour.blue) < 0.01;
}

static bool has_hues(const BtfTheme *theme)
{
    for (BtfPaint paint = BTF_BACKGROUND; paint <= BTF_SPLIT_FILL; paint++)
        if (!is_grey(theme->colour[paint]))
            return true;
    return false;
}

static bool is_dark(const BtfTheme *theme)
{
    return btf_lightness(theme->colour[BTF_BACKGROUND]) < 50;
}

/* `hue` is 0xRRGGBB, and is mixed with black or white. */
static BtfPaint paint_of_lightness(const BtfTheme *theme, unsigned hue, double lightness)
{
    enum { BISECTIONS = 12 };
    BtfColour base = has_hues(theme) ? btf_theme_colour(theme, BTF_OWN_COLOUR + hue, 0) : BLACK;
    bool lightens = btf_lightness(base) < lightness;
    BtfColour darker = lightens ? base : BLACK, lighter = lightens ? WHITE : base;
    for (int i = 0; i < BISECTIONS; i++) {
        BtfColour middle = mix(darker, lighter, 0.5);
        if (btf_lightness(middle) < lightness)
            darker = middle;
        else
            lighter = middle;
    }
    return btf_paint_of_colour(lighter);
}

static bool is_apart_from_fills(const BtfTheme *theme, int lightness, int step)
{
    for (BtfPaint fill = BTF_VERTEX_FILL; fill <= BTF_SPLIT_FILL; fill++)
        if (fabs(btf_lightness(theme->colour[fill]) - lightness) < step)
            return false;
    return fabs(btf_lightness(theme->colour[BTF_BACKGROUND]) - lightness) >= step;
}

/* Lists free lightnesses from the background's end on. False if there are too few at this step. */
static bool find_lightnesses(const BtfTheme *theme, int step, int *found)
{
    int count = 0;
    for (int away = 0; away <= LIGHTEST - DARKEST && count < BTF_MARK_COLOURS; away++) {
        int lightness = is_dark(theme) ? DARKEST + away : LIGHTEST - away;
        bool is_apart = count == 0 || abs(lightness - found[count - 1]) >= step;
        if (is_apart && is_apart_from_fills(theme, lightness, step))
            found[count++] = lightness;
    }
    return count == BTF_MARK_COLOURS;
}

BtfPaint btf_mark_paint(const BtfTheme *theme, int number)
{
    /* No red or yellow, which would pass for G's edges or the theme's marks. */
    static const unsigned hues[BTF_MARK_COLOURS] = {0x2f9be8, 0x1fa463, 0xf57c20,
                                                    0x9a55d6, 0x8a6a1c, 0x0c8c9c};
    /* Marks that follow each other are two steps apart. */
    static const int places[BTF_MARK_COLOURS] = {0, 2, 1, 3, 5, 4};
    int lightness[BTF_MARK_COLOURS], step = WIDEST_STEP;
    while (!find_lightnesses(theme, step, lightness))
        step--;
    number %= BTF_MARK_COLOURS;
    return paint_of_lightness(theme, hues[number], lightness[places[number]]);
}

BtfPaint btf_match_paint(const BtfTheme *theme, int place)
{
    static const unsigned hues[] = {0x2f9be8, 0xf57c20, 0x1fb463, 0xa060e8, 0xe8c010, 0x10c0c8,
                                    0xf060b0, 0x8cc020, 0x5868f0, 0xb07850, 0x70909c};
    static const int from_background[] = {26, 34, 18};
    int away = from_background[place % BTF_COUNT(from_background)];
    double lightness = is_dark(theme) ? DARKEST + away : 100 - away;
    return paint_of_lightness(theme, hues[place % BTF_COUNT(hues)], lightness);
}

BtfPaint btf_text_paint_on(const BtfTheme *theme, BtfPaint fill)
{
    BtfColour ground = btf_theme_colour(theme, fill, 0);
    if (btf_contrast(theme->colour[BTF_TEXT], ground) >= LEGIBLE)
        return BTF_TEXT;
    bool takes_black = btf_contrast(BLACK, ground) >= btf_contrast(WHITE, ground);
    return btf_paint_of_colour(takes_black ? BLACK : WHITE);
}

BtfPaint btf_paint_beneath(const BtfTheme *theme, BtfPaint paint, double fade, BtfPaint ink,
                           double contrast)
{
    const double step = 0.05, most = 0.8;
    BtfColour above = btf_theme_colour(theme, ink, 0);
    while (fade < most && btf_contrast(above, btf_theme_colour(theme, paint, fade)) < contrast)
        fade += step;
    return btf_paint_of_colour(btf_theme_colour(theme, paint, fade));
}

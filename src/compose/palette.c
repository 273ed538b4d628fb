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

/* `hue` is 0xRRGGBB. */
static BtfColour colour_of_hue(const BtfTheme *theme, unsigned hue)
{
    // NOLINTNEXTLINE(clang-analyzer-optin.core.EnumCastOutOfRange): a paint may hold a colour
    return btf_theme_colour(theme, BTF_OWN_COLOUR + hue, 0);
}

/* Mixes `hue` with black or white. */
static BtfPaint paint_of_lightness(const BtfTheme *theme, unsigned hue, double lightness)
{
    enum { BISECTIONS = 12 };
    BtfColour base = has_hues(theme) ? colour_of_hue(theme, hue) : BLACK;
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

/* Lightnesses for marks, from the background's end on. */
typedef struct {
    int first, last;
} Range;

/* Pairs take every hue, so beside them marks keep to lightnesses that no pair has. */
static Range range_of(const BtfTheme *theme, BtfColoursInUse in_use)
{
    static const Range above_pairs = {78, 96}, below_pairs = {46, 16};
    if (is_dark(theme))
        return in_use.match ? above_pairs : (Range){DARKEST, LIGHTEST};
    return in_use.match ? below_pairs : (Range){LIGHTEST, DARKEST};
}

/* Lists free lightnesses. False if there are too few at this step. */
static bool find_lightnesses(const BtfTheme *theme, Range range, int step, int *found)
{
    int count = 0;
    for (int away = 0; away <= abs(range.last - range.first) && count < BTF_MARK_COLOURS; away++) {
        int lightness = range.first < range.last ? range.first + away : range.first - away;
        bool is_apart = count == 0 || abs(lightness - found[count - 1]) >= step;
        if (is_apart && is_apart_from_fills(theme, lightness, step))
            found[count++] = lightness;
    }
    return count == BTF_MARK_COLOURS;
}

static double hue_angle(BtfColour colour)
{
    return atan2(sqrt(3) * (colour.green - colour.blue),
                 2 * colour.red - colour.green - colour.blue);
}

static bool resembles_split(const BtfTheme *theme, unsigned hue)
{
    const double least_angle = G_PI / 4;
    BtfColour own = colour_of_hue(theme, hue);
    BtfColour split = theme->colour[BTF_SPLIT_FILL];
    return !is_grey(split) && cos(hue_angle(own) - hue_angle(split)) > cos(least_angle);
}

static unsigned hue_of_mark(const BtfTheme *theme, BtfColoursInUse in_use, int number)
{
    /* No red or yellow, which would pass for G's edges or the theme's marks. There are spares for
       those that resemble a split. */
    static const unsigned usual[] = {0x2f9be8, 0x1fa463, 0xf57c20, 0x9a55d6, 0x8a6a1c,
                                     0x0c8c9c, 0xe0409c, 0x7ca018, 0xb030c0};
    static const unsigned beside_pairs[] = {0xb01c84, 0x1c3ca0, 0x68700c, 0x0c6858, 0x803c10,
                                            0x582890, 0x783048, 0x287018, 0x105870};
    const unsigned *hues = in_use.match ? beside_pairs : usual;
    for (int i = 0, fit = 0; in_use.highlight && i < BTF_COUNT(usual); i++)
        if (!resembles_split(theme, hues[i]) && fit++ == number)
            return hues[i];
    return hues[number];
}

BtfPaint btf_mark_paint(const BtfTheme *theme, BtfColoursInUse in_use, int number)
{
    /* Marks that follow each other are two steps apart. */
    static const int places[BTF_MARK_COLOURS] = {0, 2, 1, 3, 5, 4};
    int lightness[BTF_MARK_COLOURS], step = WIDEST_STEP;
    while (!find_lightnesses(theme, range_of(theme, in_use), step, lightness))
        step--;
    number %= BTF_MARK_COLOURS;
    return paint_of_lightness(theme, hue_of_mark(theme, in_use, number), lightness[places[number]]);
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

#include "command/box.h"

#include "base/format.h"
#include "base/limits.h"

#define TEX_POINT (72 / 72.27)

static const struct {
    const char *name, *size;
} NAMED[] = {{"column", "8.5x22cm"}, {"page", "14x20cm"}, {"slide", "14x7cm"}};

/* The letters at the end. */
static const char *unit_of(const char *text)
{
    const char *unit = text + strlen(text);
    while (unit > text && g_ascii_isalpha(unit[-1]))
        unit--;
    return unit;
}

static bool parse_side(const char *text, const char *usual_unit, double *side)
{
    g_autofree char *length = g_strconcat(text, *unit_of(text) ? "" : usual_unit, NULL);
    if (!btf_parse_length(length, side) || !(*side >= 1 && *side <= BTF_MAX_PAGE_POINTS))
        return false;
    const char *unit = unit_of(length);
    if (!*unit || g_ascii_strcasecmp(unit, "pt") == 0)
        *side *= TEX_POINT;
    return true;
}

/* The sign between width and height, or NULL. */
static const char *find_times(const char *text)
{
    const char *letter = strpbrk(text, "xX");
    return letter ? letter : strstr(text, "×");
}

bool btf_parse_box(const char *text, BtfPoint *box)
{
    for (int i = 0; i < BTF_COUNT(NAMED); i++)
        if (g_ascii_strcasecmp(text, NAMED[i].name) == 0)
            text = NAMED[i].size;
    const char *times = find_times(text);
    box->y = HUGE_VAL;
    if (!times)
        return parse_side(text, "", &box->x);
    g_autofree char *width = g_strstrip(g_strndup(text, (gsize)(times - text)));
    g_autofree char *height = g_strstrip(g_strdup(g_utf8_next_char(times)));
    return parse_side(width, unit_of(height), &box->x) &&
           parse_side(height, unit_of(width), &box->y);
}

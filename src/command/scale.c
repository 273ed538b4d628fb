#include "command/scale.h"

#include "base/format.h"
#include "base/limits.h"

#define USUAL_DPI 300
#define LEAST_LABEL_POINTS 2.0
#define LEAST_LABEL_PIXELS 4.0

BtfScale btf_scale_of(const BtfScene *scene, const BtfSettings *settings, bool in_pixels)
{
    const BtfPage *page = BTF_PAGE(scene, 0);
    double longest = MAX(page->width, page->height);
    double wanted = settings->width > 0 ? settings->width / page->width : 1;
    BtfScale scale = {.scale = MIN(wanted, BTF_MAX_PAGE_POINTS / longest), .dpi = USUAL_DPI};
    scale.shrunk = scale.scale < wanted * (1 - 1e-12);
    if (!in_pixels)
        return scale;

    double by_side = BTF_MAX_SIDE_PIXELS / longest;
    double by_area = 0.999 * sqrt(BTF_MAX_PIXELS / (page->width * page->height));
    double most_dpi = 72 / scale.scale * MIN(by_side, by_area);
    double wanted_dpi = settings->dpi > 0 ? settings->dpi : USUAL_DPI;
    scale.coarsened = wanted_dpi > most_dpi;
    scale.dpi = scale.coarsened ? floor(most_dpi) : wanted_dpi;
    return scale;
}

static bool has_labelled_tree(const BtfScene *scene)
{
    const GPtrArray *panels = BTF_PAGE(scene, 0)->panels;
    for (int i = 0; i < BTF_LEN(panels); i++) {
        const BtfPanel *panel = panels->pdata[i];
        if (!panel->silhouette && panel->edges->len > 0)
            return true;
    }
    return false;
}

bool btf_scale_is_legible(const BtfScene *scene, BtfScale scale)
{
    if (!has_labelled_tree(scene) || (scale.scale >= 0.5 && !scale.coarsened))
        return true;
    double points = scale.scale * scene->theme.font_size;
    double pixels = points * scale.dpi / 72;
    return points >= LEAST_LABEL_POINTS && (!scale.coarsened || pixels >= LEAST_LABEL_PIXELS);
}

/* Two digits, rounded down so that a share below 1 is never 100. */
static char *percent_text(double share)
{
    int decimals = MAX(0, 1 - (int)floor(log10(100 * share)));
    double unit = pow(10, -decimals);
    GString *text = g_string_new(NULL);
    btf_append_number(text, floor(100 * share / unit) * unit, MIN(decimals, 9));
    return g_string_free(text, FALSE);
}

bool btf_scale_accept(BtfScale scale, const BtfSettings *settings, BtfNotes *notes, GError **error)
{
    if (scale.shrunk && settings->width > 0)
        return btf_past_limit(
            error,
            "at this --width the page would be higher than the limit of %d pt; use a smaller one",
            BTF_MAX_PAGE_POINTS);
    if (scale.coarsened && (settings->width > 0 || settings->dpi > 0))
        return btf_past_limit(
            error,
            "this PNG would pass the limit of %d pixels a side or %d in all; use --dpi %.0f or "
            "less, a smaller --width, or PDF",
            BTF_MAX_SIDE_PIXELS, BTF_MAX_PIXELS, scale.dpi);
    if (scale.shrunk) {
        g_autofree char *percent = percent_text(scale.scale);
        btf_note(notes, "scaled to %s%% to fit the limit of %d pt on a page", percent,
                 BTF_MAX_PAGE_POINTS);
    }
    if (scale.coarsened)
        btf_note(notes, "the PNG is scaled to fit the limit on pixels, at %.0f dpi", scale.dpi);
    return true;
}

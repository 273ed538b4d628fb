#include "command/scale.h"

#include "base/format.h"
#include "base/limits.h"

#define USUAL_DPI 300
#define LEAST_LABEL_POINTS 2.0
#define LEAST_LABEL_PIXELS 4.0

/* Labels between these sizes suit a page of text. */
#define SMALL_LABEL_POINTS 6.0
#define LARGE_LABEL_POINTS 14.0

/* A picture has whole pixels, to the nearest, and the last must not pass the box. */
static double within_pixels(BtfScale scale, double length, double most)
{
    double pixels = length * scale.scale * scale.dpi / 72;
    double most_pixels = MAX(1, floor(most * scale.dpi / 72));
    return scale.scale * (round(pixels) > most_pixels ? most_pixels / pixels : 1);
}

BtfScale btf_scale_of(const BtfScene *scene, double fitted, const BtfSettings *settings,
                      bool in_pixels)
{
    const BtfPage *page = BTF_PAGE(scene, 0);
    double longest = MAX(page->width, page->height);
    double wanted = settings->width > 0 ? settings->width / page->width : fitted;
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
    if (btf_settings_have_box(settings)) {
        scale.scale = within_pixels(scale, page->width, settings->fit.box.x);
        scale.scale = within_pixels(scale, page->height, settings->fit.box.y);
    }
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

/* A silhouette has only its caption. */
static bool is_all_silhouettes(const BtfScene *scene)
{
    const GPtrArray *panels = BTF_PAGE(scene, 0)->panels;
    bool any = false;
    for (int i = 0; i < BTF_LEN(panels); i++)
        any = any || ((const BtfPanel *)panels->pdata[i])->silhouette;
    return any && !has_labelled_tree(scene);
}

void btf_scale_note_width(const BtfScene *scene, BtfNotes *notes)
{
    double points = scene->scale * scene->theme.font_size;
    if (is_all_silhouettes(scene) || (points >= SMALL_LABEL_POINTS && points <= LARGE_LABEL_POINTS))
        return;
    double tenths = points < SMALL_LABEL_POINTS ? floor(10 * points) : ceil(10 * points);
    btf_note(notes,
             "at this --width the labels are %s pt; --fit arranges the figure for a width instead "
             "of scaling it",
             btf_number(tenths / 10).text);
}

void btf_scale_note_fit(const BtfScene *scene, double fitted, const char *help, BtfNotes *notes)
{
    bool has_labels = !is_all_silhouettes(scene);
    double points = fitted * (has_labels ? scene->theme.font_size : scene->theme.caption_size);
    g_autofree char *percent = percent_text(fitted);
    btf_note(notes,
             "to fit the box this is scaled to %s%%, so its %s are %s pt; try %sa larger box",
             percent, has_labels ? "labels" : "captions", btf_number(floor(10 * points) / 10).text,
             help);
}

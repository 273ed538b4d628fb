#include "figures/job.h"

#include "base/decode.h"
#include "base/format.h"
#include "base/limits.h"
#include "base/save.h"
#include "figures/inspector.h"
#include "figures/steps.h"
#include "render/markup.h"

#define DEFAULT_DPI 300
#define THUMBNAIL_PIXELS 180
#define LEAST_LABEL_POINTS 2.0
#define LEAST_LABEL_PIXELS 4.0

/* The ways in which one figure is drawn for different formats. */
typedef enum { PLAIN = 0, PAGED = 1, SILHOUETTE = 2, FULL = 4, VARIANTS = 6 } Variant;

struct BtfJob {
    const BtfFigure *figure;
    BtfTheme theme;
    BtfCanvas canvas; /* as it is before drawing */
    GString *caption;
    BtfScene *scenes[VARIANTS];
    BtfScene *text_scene;
    GError *verdict;
};

bool btf_options_theme(BtfOptions *options, BtfTheme *theme, BtfNotes *notes, GError **error)
{
    const char *name = btf_options_text(options, BTF_OPT_THEME);
    const BtfValue *settings = btf_options_value(options, BTF_OPT_SET);
    if (!btf_theme_load(theme, name ? name : "paper", NULL, notes, error))
        return false;
    for (int i = 0; settings && i < BTF_LEN(settings->texts); i++)
        if (!btf_theme_assign(theme, settings->texts->pdata[i], error))
            return false;
    theme->transparent = btf_options_flag(options, BTF_OPT_TRANSPARENT);
    return true;
}

static bool read_caption(BtfJob *job, GError **error)
{
    if (!btf_options_has(job->canvas.options, BTF_OPT_CAPTION))
        return true;
    job->caption =
        btf_options_notation(job->canvas.options, BTF_OPT_CAPTION, job->canvas.notes, error);
    g_autoptr(GArray) pieces = job->caption ? btf_markup_parse(job->caption->str, error) : NULL;
    if (pieces && *g_strstrip(g_strdelimit(job->caption->str, "\n\t", ' ')))
        job->canvas.caption = job->caption->str;
    return pieces != NULL;
}

BtfJob *btf_job_new(const BtfFigure *figure, BtfOptions *options, BtfNotes *notes, GError **error)
{
    g_autoptr(BtfJob) job = g_new0(BtfJob, 1);
    job->figure = figure;
    /* Whether the looks matter depends on the formats; see mark_looks. */
    BtfOptions view = btf_options_view(options);
    job->canvas =
        (BtfCanvas){.options = options,
                    .theme = &job->theme,
                    .notes = notes,
                    .detail = (BtfDetail)btf_options_int(&view, BTF_OPT_DETAIL, BTF_DETAIL_AUTO)};
    if (!btf_options_theme(&view, &job->theme, notes, error) || !read_caption(job, error))
        return NULL;
    if (btf_figure_is_plot(figure) || (figure->input_optional && !btf_options_have_input(options)))
        return g_steal_pointer(&job);
    /* G has the labels of --index unless an option gives it others. */
    if (figure->draw == btf_draw_dag && !btf_options_has(options, BTF_OPT_CHECK) &&
        !btf_options_flag(&view, BTF_OPT_RANGES))
        btf_options_mark_need(options, BTF_NEEDS_HISTORY);
    job->canvas.subject = btf_subject_read(options, figure->need, BTF_MAX_DRAWN_KEYS, notes, error);
    return job->canvas.subject ? g_steal_pointer(&job) : NULL;
}

void btf_job_free(BtfJob *job)
{
    for (int i = 0; i < VARIANTS; i++)
        g_clear_pointer(&job->scenes[i], btf_scene_free);
    g_clear_pointer(&job->text_scene, btf_scene_free);
    g_clear_pointer(&job->canvas.subject, btf_subject_free);
    g_clear_error(&job->verdict);
    if (job->caption)
        g_string_free(job->caption, TRUE);
    g_free(job);
}

static BtfScene *draw(BtfJob *job, BtfDraw *figure, int variant, GError **error)
{
    BtfCanvas canvas = job->canvas;
    canvas.paged = variant & PAGED;
    canvas.detail = variant & SILHOUETTE ? BTF_DETAIL_SILHOUETTE
                    : variant & FULL     ? BTF_DETAIL_FULL
                                         : canvas.detail;
    btf_canvas_start(&canvas);
    figure(&canvas);
    g_clear_error(&job->verdict);
    job->verdict = canvas.verdict;
    return btf_canvas_finish(&canvas, error);
}

/* The size at which a scene is written. */
typedef struct {
    double scale, dpi;
    bool shrunk, coarsened; /* whether a limit lowered the one or the other */
} Fit;

static Fit fit_of(const BtfJob *job, const BtfScene *scene, bool pixels)
{
    BtfOptions *options = job->canvas.options;
    const BtfPage *page = BTF_PAGE(scene, 0);
    double longest = MAX(page->width, page->height);
    double scale = btf_options_real(options, BTF_OPT_WIDTH, page->width) / page->width;
    Fit fit = {.scale = MIN(scale, BTF_MAX_PAGE_POINTS / longest), .dpi = DEFAULT_DPI};
    fit.shrunk = fit.scale < scale * (1 - 1e-12);
    if (pixels) {
        double wanted = btf_options_real(options, BTF_OPT_DPI, DEFAULT_DPI);
        double most = 72 / fit.scale *
                      MIN(BTF_MAX_SIDE_PIXELS / longest,
                          0.999 * sqrt(BTF_MAX_PIXELS / (page->width * page->height)));
        fit.coarsened = wanted > most;
        fit.dpi = fit.coarsened ? floor(most) : wanted;
    }
    return fit;
}

static bool is_legible(const BtfJob *job, const BtfScene *scene, Fit fit)
{
    const GPtrArray *panels = BTF_PAGE(scene, 0)->panels;
    bool labelled = false;
    for (int i = 0; i < BTF_LEN(panels); i++) {
        const BtfPanel *panel = panels->pdata[i];
        labelled = labelled || (!panel->silhouette && panel->edges->len > 0);
    }
    double size = fit.scale * job->theme.font_size;
    return !labelled || job->canvas.detail != BTF_DETAIL_AUTO ||
           (fit.scale >= 0.5 && !fit.coarsened) ||
           (size >= LEAST_LABEL_POINTS &&
            (!fit.coarsened || size * fit.dpi / 72 >= LEAST_LABEL_PIXELS));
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

static bool accept_fit(const BtfJob *job, Fit fit, GError **error)
{
    const BtfOptions *options = job->canvas.options;
    bool has_width = btf_options_has(options, BTF_OPT_WIDTH);
    if (fit.shrunk && has_width)
        return btf_past_limit(
            error,
            "at this --width the page would be higher than the limit of %d pt; use a smaller one",
            BTF_MAX_PAGE_POINTS);
    if (fit.coarsened && (has_width || btf_options_has(options, BTF_OPT_DPI)))
        return btf_past_limit(
            error,
            "this PNG would pass the limit of %d pixels a side or %d in all; use --dpi %.0f or "
            "less, a smaller --width, or PDF",
            BTF_MAX_SIDE_PIXELS, BTF_MAX_PIXELS, fit.dpi);
    if (fit.shrunk) {
        g_autofree char *percent = percent_text(fit.scale);
        btf_note(job->canvas.notes, "scaled to %s%% to fit the limit of %d pt on a page", percent,
                 BTF_MAX_PAGE_POINTS);
    }
    if (fit.coarsened)
        btf_note(job->canvas.notes, "the PNG is scaled to fit the limit on pixels, at %.0f dpi",
                 fit.dpi);
    return true;
}

static bool is_format(const BtfFormat *format, const char *name)
{
    return g_str_equal(format->name, name);
}

/* These formats list every node, so they cannot show a silhouette. */
static bool has_every_label(const BtfFormat *format)
{
    return is_format(format, "txt") || is_format(format, "dot");
}

/* Marks as read those options for the looks of a figure that show in `format`, which is not
   text. */
static void mark_looks(const BtfJob *job, const BtfFormat *format)
{
    BtfOptions *options = job->canvas.options;
    btf_options_mark_read(options, BTF_OPT_THEME);
    btf_options_mark_read(options, BTF_OPT_SET);
    if (!is_format(format, "json"))
        btf_options_mark_read(options, BTF_OPT_TRANSPARENT);
    if (!has_every_label(format) && !btf_figure_is_plot(job->figure))
        btf_options_mark_read(options, BTF_OPT_DETAIL);
}

/* Text has a layout of its own, so --layout does not count as read for it. */
static BtfScene *text_scene(BtfJob *job, GError **error)
{
    BtfOptions *options = job->canvas.options;
    bool layout_matters = options->value[BTF_OPT_LAYOUT].read;
    if (!job->text_scene)
        job->text_scene = draw(job, job->figure->draw, FULL, error);
    if (!layout_matters)
        btf_options_mark_unread(options, BTF_OPT_LAYOUT);
    return job->text_scene;
}

static BtfScene *scene_for(BtfJob *job, const BtfFormat *format, BtfPrint *print, GError **error)
{
    if (is_format(format, "txt"))
        return text_scene(job, error);
    mark_looks(job, format);
    bool labelled = has_every_label(format);
    int variant = format->paged && job->figure->flows ? PAGED : PLAIN;
    if (labelled)
        variant |= FULL;
    for (;; variant |= SILHOUETTE) {
        if (!job->scenes[variant])
            job->scenes[variant] = draw(job, job->figure->draw, variant, error);
        BtfScene *scene = job->scenes[variant];
        if (!scene)
            return NULL;
        Fit fit = fit_of(job, scene, is_format(format, "png"));
        if (labelled || variant & SILHOUETTE || is_legible(job, scene, fit)) {
            scene->scale = fit.scale;
            print->dpi = fit.dpi;
            return accept_fit(job, fit, error) ? scene : NULL;
        }
    }
}

static bool render_inspector(BtfJob *job, const char *path, GArray *files, GError **error)
{
    if (job->canvas.subject->n > BTF_MAX_INSPECTED_KEYS)
        return btf_past_limit(error, "the inspector has a limit of %d keys; use svg or pdf",
                              BTF_MAX_INSPECTED_KEYS);
    g_autoptr(BtfScene) scene = draw(job, btf_draw_inspected, FULL, error);
    if (!scene)
        return false;
    btf_options_mark_read(job->canvas.options, BTF_OPT_THEME);
    btf_options_mark_read(job->canvas.options, BTF_OPT_SET);
    GString *out = g_string_new(NULL);
    btf_append_inspector(out, &job->canvas, scene, job->figure->draw == btf_draw_labellings);
    btf_files_add(files, path, out);
    return true;
}

static bool has_frames(const BtfJob *job)
{
    return job->figure->framed && btf_options_flag(job->canvas.options, BTF_OPT_FRAMES);
}

static bool has_frame_files(const BtfJob *job, const BtfFormat *format, const char *path)
{
    bool inspected = is_format(format, "html") && job->figure->inspected;
    return !inspected && has_frames(job) && !format->paged && !btf_path_is_stream(path);
}

bool btf_job_render(BtfJob *job, const BtfFormat *format, const char *path, GArray *files,
                    GError **error)
{
    BtfOptions *options = job->canvas.options;
    if (is_format(format, "html") && job->figure->inspected)
        return render_inspector(job, path, files, error);
    if (is_format(format, "txt") && btf_figure_is_plot(job->figure))
        return btf_bad_input(
            error, "a plot has no text form; use -o with svg, pdf or png, or 'btfig stats'");
    BtfPrint print = {.standalone = is_format(format, "tex") &&
                                    btf_options_flag(options, BTF_OPT_STANDALONE)};
    bool has_svg = g_str_equal(format->name, "svg") || g_str_equal(format->name, "html");
    print.svg_text = has_svg && btf_options_flag(options, BTF_OPT_SVG_TEXT);
    print.summary = job->figure->summary;
    const BtfScene *scene = scene_for(job, format, &print, error);
    if (!scene)
        return false;

    bool stream = btf_path_is_stream(path);
    int pages = BTF_LEN(scene->pages);
    if (pages > 1 && stream && !format->streams)
        return btf_bad_input(error, "frames in %s are one file each; name them with -o, or use pdf",
                             format->name);
    print.pages = format->paged || stream ? pages : 1;
    bool file_a_frame = has_frame_files(job, format, path);
    for (; print.first_page < pages; print.first_page += print.pages) {
        g_autofree char *numbered =
            file_a_frame ? btf_frame_path(path, print.first_page, pages) : NULL;
        GString *out = g_string_new(NULL);
        btf_files_add(files, numbered ? numbered : path, out);
        if (!format->write(out, scene, &print, error))
            return false;
    }
    return true;
}

bool btf_job_thumbnail(BtfJob *job, const char *path, GArray *files, GError **error)
{
    BtfPrint print = {.pages = 1};
    const BtfScene *scene = scene_for(job, btf_format_find("pdf", NULL), &print, error);
    if (!scene)
        return false;
    const BtfPage *page = BTF_PAGE(scene, 0);
    print.dpi = 72 * THUMBNAIL_PIXELS / (scene->scale * MAX(page->width / 1.4, page->height));
    GString *out = g_string_new(NULL);
    btf_files_add(files, path, out);
    return btf_write_png(out, scene, &print, error);
}

int btf_job_frames(BtfJob *job)
{
    if (!has_frames(job))
        return 0;
    BtfCanvas canvas = job->canvas;
    BtfSteps steps;
    if (!btf_canvas_steps(&canvas, 1, &steps))
        steps = (BtfSteps){1, 1};
    g_clear_error(&canvas.error);
    return steps.last - steps.first + 1;
}

void btf_job_note_old_frames(BtfJob *job, const BtfFormat *format, const char *path)
{
    if (has_frame_files(job, format, path))
        btf_note_old_frames(path, btf_job_frames(job), job->canvas.notes);
}

bool btf_job_verdict(const BtfJob *job, GError **error)
{
    if (job->verdict)
        g_propagate_error(error, g_error_copy(job->verdict));
    return !job->verdict;
}

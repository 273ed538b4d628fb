#include "command/job.h"

#include "base/limits.h"
#include "base/progress.h"
#include "base/save.h"
#include "command/annotations.h"
#include "command/combination.h"
#include "command/fit_help.h"
#include "command/job_private.h"
#include "command/parameters.h"
#include "command/scale.h"
#include "figures/steps.h"

#define THUMBNAIL_PIXELS 180
#define THUMBNAIL_ASPECT 1.4

static void take_objects(BtfJob *job)
{
    const BtfSubject *subject = job->subject;
    if (subject->keys) {
        job->names = BTF_NEW(const char *, subject->n);
        for (int rank = 0; rank < subject->n; rank++)
            job->names[rank] = btf_key_name(subject->keys, rank, NULL);
    }
    job->objects = (BtfObjects){.order = subject->order,
                                .n = subject->n,
                                .n1 = subject->n1,
                                .names = job->names,
                                .tree = subject->tree,
                                .script = subject->script,
                                .tree_ranks = subject->result.tree.keys,
                                .pi1 = subject->pi1,
                                .historic = subject->historic,
                                .own = btf_subject_own(subject),
                                .own_permutation = btf_subject_own_permutation(subject),
                                .permutation = subject->permutation};
}

static bool read_input(BtfJob *job, GError **error)
{
    const BtfFigure *figure = job->figure;
    if (figure->need == BTF_NEEDS_NOTHING ||
        (figure->input_optional && !btf_options_have_input(job->options)))
        return true;
    BtfNeed need = figure->need_of ? figure->need_of(&job->parameters) : figure->need;
    job->subject = (figure->operates ? btf_subject_read_any : btf_subject_read)(
        job->options, need, BTF_MAX_DRAWN_KEYS, job->notes, error);
    if (!job->subject)
        return false;
    take_objects(job);
    return btf_parameters_read_proposal(&job->parameters, job->options, job->subject, job->notes,
                                        error);
}

BtfJob *btf_job_new(const BtfFigure *figure, BtfOptions *options, BtfNotes *notes, GError **error)
{
    return btf_job_with_parts(figure, options, NULL, notes, error);
}

BtfJob *btf_job_with_parts(const BtfFigure *figure, BtfOptions *options, const GPtrArray *parts,
                           BtfNotes *notes, GError **error)
{
    g_autoptr(BtfJob) job = g_new0(BtfJob, 1);
    job->figure = figure;
    job->options = options;
    job->notes = notes;
    if (figure->combines) {
        job->combination = btf_combination_new(parts, notes, error);
        if (!job->combination)
            return NULL;
    }
    if (!btf_settings_read(&job->settings, options, notes, error) ||
        !btf_parameters_read(&job->parameters, figure, options, error) ||
        !btf_job_check_animation(job, error) || !read_input(job, error) ||
        !btf_annotations_read(&job->annotations, options, job->subject, notes, error))
        return NULL;
    if (btf_settings_have_box(&job->settings))
        job->annotations.least_font = job->settings.fit.least_font;
    if (job->combination)
        btf_combination_lend(job->combination, &job->parameters);
    return g_steal_pointer(&job);
}

void btf_job_free(BtfJob *job)
{
    for (BtfJobForm form = 0; form < BTF_FORMS; form++)
        for (int detail = 0; detail < BTF_COUNT(job->variants[0]); detail++)
            btf_drawn_clear(&job->variants[form][detail].drawn);
    g_clear_pointer(&job->subject, btf_subject_free);
    g_clear_pointer(&job->combination, btf_combination_free);
    g_free(job->names);
    btf_parameters_clear(&job->parameters);
    btf_annotations_clear(&job->annotations);
    btf_settings_clear(&job->settings);
    g_free(job);
}

BtfLook btf_job_look(const BtfJob *job, bool paged, BtfDetail detail)
{
    const BtfSettings *settings = &job->settings;
    return (BtfLook){.theme = &settings->theme,
                     .engine = settings->engine,
                     .detail = detail,
                     .rows = settings->rows,
                     .printed_width = settings->width,
                     .caption = settings->caption,
                     .annotations = &job->annotations,
                     .no_captions = settings->no_captions,
                     .has_time_limit = settings->has_time_limit,
                     .most_seconds = settings->most_seconds,
                     .paged = paged};
}

BtfLog btf_job_log(const BtfJob *job)
{
    return (BtfLog){.notes = job->notes, .advice = btf_command_advice};
}

/* Fails for an annotation that the drawing lacks a place for, and marks the options that it used.
 */
static bool accept_drawn(const BtfJob *job, const BtfDrawn *drawn, GError **error)
{
    btf_parameters_mark_read(job->options, job->figure->takes & ~drawn->ignored);
    if (drawn->dropped_caption)
        btf_options_mark_read(job->options, BTF_OPT_NO_CAPTIONS);
    return btf_annotations_check(&job->annotations, drawn, job->options, error);
}

static bool accept_as_part(void *owner, const BtfDrawn *drawn, GError **error)
{
    BtfJob *job = owner;
    if (drawn->chose_rows)
        btf_options_mark_read(job->options, BTF_OPT_ROWS);
    return accept_drawn(job, drawn, error);
}

BtfPart btf_job_as_part(BtfJob *job, const char *name)
{
    return (BtfPart){.name = name,
                     .draw = job->figure->draw,
                     .objects = job->subject ? &job->objects : NULL,
                     .parameters = &job->parameters,
                     .look = btf_job_look(job, false, job->settings.detail),
                     .accept = accept_as_part,
                     .owner = job};
}

bool btf_job_has_plot(const BtfJob *job)
{
    return job->combination ? btf_combination_has_plot(job->combination)
                            : btf_figure_is_plot(job->figure) || job->figure->has_plot;
}

/* Draws each variant once, however many formats want it. */
static BtfJobVariant *draw(BtfJob *job, BtfJobForm form, BtfDetail detail, GError **error)
{
    BtfJobVariant *variant = &job->variants[form][detail];
    BtfDrawn *drawn = &variant->drawn;
    if (drawn->scene)
        return variant;
    job->verdict = NULL;
    btf_drawn_clear(drawn);
    BtfLog log = btf_job_log(job);
    BtfLook look = btf_job_look(job, form == BTF_PAGED, detail);
    const BtfObjects *objects = job->subject ? &job->objects : NULL;
    BtfParameters parameters = job->parameters;
    parameters.frames = parameters.frames || form == BTF_MOVING;
    if (form != BTF_UNFITTED && btf_settings_have_box(&job->settings))
        *drawn = btf_drawing_fit(job->figure->draw, objects, &parameters, &look, job->settings.fit,
                                 &log);
    else
        *drawn = btf_drawing_run(job->figure->draw, objects, &parameters, &look, &log);
    if (log.error) {
        g_propagate_error(error, log.error);
        return NULL;
    }
    if (!accept_drawn(job, drawn, error)) {
        btf_drawn_clear(drawn);
        return NULL;
    }
    if (drawn->has_silhouette && job->settings.detail == BTF_DETAIL_AUTO)
        btf_log_note(&log, BTF_REMEDY_FULL_DETAIL,
                     "the labels would be too small to read, so this is a silhouette");
    job->verdict = drawn->verdict;
    variant->fitted = drawn->scene->scale;
    return variant;
}

void btf_job_mark_settings(const BtfJob *job, const BtfFormat *format)
{
    bool has_trees = !btf_figure_is_plot(job->figure);
    bool has_geometry = !format->characters;
    const struct {
        BtfOptionId option;
        bool shows;
    } settings[] = {
        {BTF_OPT_THEME, has_geometry},
        {BTF_OPT_SET, has_geometry},
        {BTF_OPT_FIT, has_geometry},
        {BTF_OPT_MIN_FONT, has_geometry && btf_settings_have_box(&job->settings)},
        {BTF_OPT_WIDTH, has_geometry},
        {BTF_OPT_LAYOUT, has_geometry && has_trees},
        {BTF_OPT_DETAIL, has_trees && !format->lists_nodes},
        {BTF_OPT_TRANSPARENT, format->background},
        {BTF_OPT_DPI, format->pixels},
        {BTF_OPT_STANDALONE, format->write == btf_write_tex},
        {BTF_OPT_SVG_TEXT, format->write == btf_write_svg || format->web_page},
    };
    for (int i = 0; i < BTF_COUNT(settings); i++)
        if (settings[i].shows)
            btf_options_mark_read(job->options, settings[i].option);
    if (job->combination)
        btf_combination_mark_read(job->combination, format);
}

static BtfJobForm form_for(const BtfJob *job, const BtfFormat *format)
{
    bool has_box = btf_settings_have_box(&job->settings);
    if (btf_job_moves(job, format))
        return BTF_MOVING;
    if (has_box && format->characters)
        return BTF_UNFITTED;
    bool takes_pages = has_box ? job->figure->breaks : job->figure->flows;
    return format->paged && takes_pages && !job->parameters.frames ? BTF_PAGED : BTF_ONE_PAGE;
}

/* The variant for `format` with its scene's scale set, and the resolution to write it at. */
static const BtfJobVariant *variant_for(BtfJob *job, const BtfFormat *format, double *dpi,
                                        GError **error)
{
    BtfJobForm form = form_for(job, format);
    BtfDetail detail = format->lists_nodes ? BTF_DETAIL_FULL : job->settings.detail;
    btf_job_mark_settings(job, format);
    if (!btf_job_check_cost(job, format, error))
        return NULL;
    const BtfJobVariant *variant = draw(job, form, detail, error);
    if (!variant || format->characters)
        return variant;
    if (variant->drawn.chose_rows)
        btf_options_mark_read(job->options, BTF_OPT_ROWS);

    const BtfSettings *settings = &job->settings;
    BtfScale scale = btf_scale_of(variant->drawn.scene, variant->fitted, settings, format->pixels);
    if (detail == BTF_DETAIL_AUTO && !btf_scale_is_legible(variant->drawn.scene, scale)) {
        variant = draw(job, form, BTF_DETAIL_SILHOUETTE, error);
        if (!variant)
            return NULL;
        scale = btf_scale_of(variant->drawn.scene, variant->fitted, settings, format->pixels);
    }
    variant->drawn.scene->scale = scale.scale;
    *dpi = scale.dpi;
    return btf_scale_accept(scale, settings, job->notes, error) ? variant : NULL;
}

/* It notes what --width or --fit came to. */
const BtfScene *btf_job_scene_for(BtfJob *job, const BtfFormat *format, double *dpi, GError **error)
{
    const BtfJobVariant *variant = variant_for(job, format, dpi, error);
    if (!variant)
        return NULL;
    const BtfScene *scene = variant->drawn.scene;
    if (job->settings.width > 0 && !format->characters)
        btf_scale_note_width(scene, job->notes);
    bool has_frames = job->parameters.frames || btf_job_moves(job, format);
    if (btf_settings_have_box(&job->settings) && !has_frames && scene->pages->len > 1)
        btf_note(job->notes, "this is too much for one box, so the PDF has %d pages",
                 BTF_LEN(scene->pages));
    if (variant->fitted < 1) {
        BtfParameters drawn = job->parameters;
        drawn.frames = has_frames;
        g_autofree char *help = btf_help_to_fit(scene, job->figure, &drawn, &job->settings, format);
        btf_scale_note_fit(scene, variant->fitted, help, job->notes);
    }
    return scene;
}

const BtfScene *btf_job_scene(BtfJob *job, const BtfFormat *format, GError **error)
{
    double dpi;
    if (job->settings.animates && btf_job_moves(job, format))
        btf_options_mark_read(job->options, BTF_OPT_ANIMATE);
    return btf_job_scene_for(job, format, &dpi, error);
}

BtfScene *btf_job_draw(BtfJob *job, GError **error)
{
    BtfJobVariant *variant = draw(job, BTF_ONE_PAGE, job->settings.detail, error);
    return variant ? g_steal_pointer(&variant->drawn.scene) : NULL;
}

static bool has_frame_files(const BtfJob *job, const BtfFormat *format, const char *path)
{
    return job->parameters.frames && !btf_job_is_inspector(job, format) && !format->paged &&
           !btf_path_is_stream(path);
}

static bool add_file(GArray *files, const char *path, const BtfFormat *format,
                     const BtfScene *scene, const BtfPrint *print, GError **error)
{
    GString *out = g_string_new(NULL);
    btf_files_add(files, path, out);
    return format->write(out, scene, print, error);
}

bool btf_job_render(BtfJob *job, const BtfFormat *format, const char *path, GArray *files,
                    GError **error)
{
    if (btf_job_moves(job, format))
        return btf_job_render_moving(job, format, path, files, error);
    btf_job_note_stillness(job, format);
    if (btf_job_is_inspector(job, format))
        return btf_job_render_inspector(job, path, files, error);
    if (format->characters && btf_job_has_plot(job))
        return btf_bad_input(
            error, "a plot has no text form; use -o with svg, pdf or png, or 'btfig stats'");
    BtfPrint print = {.standalone = job->settings.standalone,
                      .svg_text = job->settings.svg_text,
                      .summary = job->figure->summary};
    const BtfScene *scene = btf_job_scene_for(job, format, &print.dpi, error);
    if (!scene)
        return false;

    int pages = BTF_LEN(scene->pages);
    if (!has_frame_files(job, format, path)) {
        if (pages > 1 && !format->streams)
            return btf_bad_input(error,
                                 "frames in %s are one file each; name them with -o, or use pdf",
                                 format->name);
        print.pages = pages;
        return add_file(files, path, format, scene, &print, error);
    }
    print.pages = 1;
    for (; print.first_page < pages; print.first_page++) {
        g_autofree char *numbered = btf_frame_path(path, print.first_page, pages);
        if (!add_file(files, numbered, format, scene, &print, error))
            return false;
        btf_progress_report(print.first_page + 1, pages);
    }
    return true;
}

bool btf_job_thumbnail(BtfJob *job, const char *path, GArray *files, GError **error)
{
    double dpi;
    const BtfJobVariant *variant = variant_for(job, btf_format_find("pdf", NULL), &dpi, error);
    if (!variant)
        return false;
    const BtfScene *scene = variant->drawn.scene;
    const BtfPage *page = BTF_PAGE(scene, 0);
    double side = scene->scale * MAX(page->width / THUMBNAIL_ASPECT, page->height);
    BtfPrint print = {.pages = 1, .dpi = 72 * THUMBNAIL_PIXELS / side};
    return add_file(files, path, btf_format_find("png", NULL), scene, &print, error);
}

int btf_job_frames(const BtfJob *job)
{
    return job->parameters.frames ? btf_steps_count_frames(&job->objects, &job->parameters) : 0;
}

void btf_job_note_old_frames(BtfJob *job, const BtfFormat *format, const char *path)
{
    if (has_frame_files(job, format, path))
        btf_note_old_frames(path, btf_job_frames(job), job->notes);
}

bool btf_job_verdict(const BtfJob *job, GError **error)
{
    if (job->verdict)
        g_propagate_error(error, g_error_copy(job->verdict));
    return !job->verdict;
}

#include "api/error.h"
#include "api/request.h"
#include "base/save.h"
#include "btfig/cairo.h"
#include "command/job.h"
#include "render/names.h"
#include "render/paint.h"

struct btf_figure {
    BtfOptions *options;
    const BtfFigure *kind;
    GPtrArray *parts;         /* of BtfPartSpec */
    BtfNotes *notes;          /* in the command's words */
    BtfNotes *reworded_notes; /* the same, as the program gets them */
    BtfJob *job;
    const BtfScene *scene; /* the job's */
    GError *error;
};

static bool lay_out(btf_figure *figure, const btf_request *request, const char *name)
{
    if (!request)
        return btf_bad_input(&figure->error, "there is no request to make a figure from");
    if (!btf_request_check(request, &figure->error))
        return false;
    btf_options_copy(figure->options, request->options);
    figure->kind = btf_figure_find(name ? name : "", &figure->error);
    if (!figure->kind)
        return false;
    if (figure->kind->combines && figure->parts->len == 0)
        return btf_bad_input(&figure->error,
                             "a combined figure needs parts, which btf_figure_combine takes");
    figure->job = btf_job_with_parts(figure->kind, figure->options, figure->parts, figure->notes,
                                     &figure->error);
    if (!figure->job)
        return false;
    figure->scene = btf_job_scene(figure->job, btf_format_find("svg", NULL), &figure->error);
    return figure->scene != NULL;
}

static void add_first_notes(btf_figure *figure)
{
    g_autoptr(GError) verdict = NULL;
    if (!btf_job_verdict(figure->job, &verdict))
        btf_note(figure->notes, "%s", verdict->message);

    /* These have their effect in a format that may yet be asked for. */
    static const BtfOptionId for_later[] = {BTF_OPT_DPI, BTF_OPT_STANDALONE, BTF_OPT_SVG_TEXT};
    for (int i = 0; i < BTF_COUNT(for_later); i++)
        btf_options_mark_read(figure->options, for_later[i]);
    btf_options_note_unread(figure->options, figure->notes);
    btf_part_specs_note_unread(figure->parts, figure->notes);
}

/* Ends each call that may have added a note or an error. */
static void reword_messages(btf_figure *figure, const char *path)
{
    for (guint i = figure->reworded_notes->len; i < figure->notes->len; i++)
        g_ptr_array_add(figure->reworded_notes,
                        btf_reworded(figure->notes->pdata[i], figure->options, path));
    btf_error_reword(figure->error, figure->options, path);
}

static btf_figure *empty_figure(void)
{
    btf_figure *figure = g_new0(btf_figure, 1);
    figure->options = btf_options_new();
    figure->notes = btf_notes_new();
    figure->reworded_notes = btf_notes_new();
    figure->parts = btf_part_specs_new();
    return figure;
}

btf_figure *btf_figure_new(const btf_request *request, const char *name)
{
    btf_figure *figure = empty_figure();
    if (lay_out(figure, request, name))
        add_first_notes(figure);
    reword_messages(figure, NULL);
    return figure;
}

static bool copy_part(btf_figure *figure, const btf_figure *part)
{
    int number = BTF_LEN(figure->parts) + 1;
    if (!part)
        return btf_bad_input(&figure->error, "part %d is NULL", number);
    if (part->error)
        return btf_fail(&figure->error, part->error->code, "part %d: %s", number,
                        part->error->message);
    BtfPartSpec spec = {.figure = part->kind, .options = part->options, .parts = part->parts};
    btf_part_specs_add_copy(figure->parts, &spec);
    return true;
}

btf_figure *btf_figure_combine(const btf_request *request, btf_figure *const *parts, size_t count)
{
    btf_figure *figure = empty_figure();
    bool copied = true;
    for (size_t i = 0; parts && copied && i < count; i++)
        copied = copy_part(figure, parts[i]);
    if (copied && lay_out(figure, request, "combine"))
        add_first_notes(figure);
    reword_messages(figure, NULL);
    return figure;
}

void btf_figure_free(btf_figure *figure)
{
    if (!figure)
        return;
    g_clear_pointer(&figure->job, btf_job_free);
    btf_options_free(figure->options);
    g_ptr_array_unref(figure->parts);
    g_ptr_array_unref(figure->notes);
    g_ptr_array_unref(figure->reworded_notes);
    g_clear_error(&figure->error);
    g_free(figure);
}

btf_status btf_figure_status(const btf_figure *figure)
{
    return btf_error_status(figure->error);
}

const char *btf_figure_error(const btf_figure *figure)
{
    return btf_error_text(figure->error);
}

const char *btf_figure_note(const btf_figure *figure, size_t index)
{
    return index < figure->reworded_notes->len ? figure->reworded_notes->pdata[index] : NULL;
}

int btf_figure_pages(const btf_figure *figure)
{
    return figure->error ? 0 : BTF_LEN(figure->scene->pages);
}

/* NULL if it is not there. */
static const BtfPage *page_of(const btf_figure *figure, int page)
{
    return page >= 0 && page < btf_figure_pages(figure) ? BTF_PAGE(figure->scene, page) : NULL;
}

double btf_figure_width(const btf_figure *figure, int page)
{
    const BtfPage *own = page_of(figure, page);
    return own ? figure->scene->scale * own->width : 0;
}

double btf_figure_height(const btf_figure *figure, int page)
{
    const BtfPage *own = page_of(figure, page);
    return own ? figure->scene->scale * own->height : 0;
}

int btf_figure_locate(const btf_figure *figure, int page, const char *name, btf_box *box)
{
    if (box)
        *box = (btf_box){0};
    const BtfPage *own = page_of(figure, page);
    BtfNamed named;
    if (!own || !name || !btf_page_find(own, name, &named) || named.node == BTF_NONE)
        return 0;
    if (!box)
        return 1;
    BtfBox found = btf_named_box(figure->scene, &named);
    *box = (btf_box){
        .x = found.left,
        .y = found.top,
        .width = found.right - found.left,
        .height = found.bottom - found.top,
    };
    return 1;
}

/* The job refuses frames in one stream in words that are about the command's output. */
static void explain_frames(btf_figure *figure, const char *format)
{
    if (!figure->error || !g_str_has_prefix(figure->error->message, "frames in "))
        return;
    g_clear_error(&figure->error);
    g_set_error(&figure->error, BTF_ERROR, BTF_ERROR_INPUT,
                "memory holds one file, but frames in %s are one file each; use pdf, or "
                "btf_figure_render_file",
                format);
}

btf_status btf_figure_render(btf_figure *figure, const char *format, char **bytes, size_t *size)
{
    btf_give_bytes(NULL, bytes, size);
    if (figure->error)
        return btf_figure_status(figure);
    g_autoptr(GArray) files = btf_files_new();
    const BtfFormat *found = btf_format_find(format ? format : "", &figure->error);
    if (found && btf_job_render(figure->job, found, "-", files, &figure->error))
        btf_give_bytes(g_array_index(files, BtfFile, 0).content, bytes, size);
    explain_frames(figure, format);
    reword_messages(figure, NULL);
    return btf_figure_status(figure);
}

btf_status btf_figure_render_file(btf_figure *figure, const char *path)
{
    if (figure->error)
        return btf_figure_status(figure);
    g_autoptr(GArray) files = btf_files_new();
    const BtfFormat *format = btf_format_of_path(path ? path : "", &figure->error);
    if (format && btf_job_render(figure->job, format, path, files, &figure->error) &&
        btf_files_save(files, &figure->error))
        btf_job_note_old_frames(figure->job, format, path);
    reword_messages(figure, path);
    return btf_figure_status(figure);
}

static bool paint(btf_figure *figure, cairo_t *cairo, int page)
{
    const BtfPage *own = page_of(figure, page);
    if (!cairo)
        return btf_bad_input(&figure->error, "there is no Cairo context to paint on");
    int pages = btf_figure_pages(figure);
    if (!own)
        return btf_bad_input(&figure->error,
                             "there is no page %d: the figure has %d page%s, counted from 0", page,
                             pages, btf_plural(pages));
    return btf_paint_on(cairo, figure->scene, own, &figure->error);
}

btf_status btf_figure_paint(btf_figure *figure, cairo_t *cairo, int page)
{
    if (!figure->error)
        paint(figure, cairo, page);
    return btf_figure_status(figure);
}

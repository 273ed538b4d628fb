#include "base/limits.h"
#include "base/save.h"
#include "command/job_private.h"
#include "figures/player.h"

#define LIMITS "%d frames, and %d cells and vertices in all of them"

static bool is_animated(const BtfJob *job)
{
    return job->settings.animates && job->figure->takes & BTF_TAKES_FRAMES;
}

/* Whoever arranges the panels wants to see them side by side. */
static bool plays_unasked(const BtfJob *job)
{
    const BtfParameters *parameters = &job->parameters;
    return job->figure->draw == btf_draw_history && !parameters->frames && !parameters->panels &&
           parameters->columns == 0 && !job->is_too_long_to_play;
}

bool btf_job_moves(const BtfJob *job, const BtfFormat *format)
{
    if (format->web_page)
        return is_animated(job) || plays_unasked(job);
    return format->write == btf_write_svg && is_animated(job);
}

bool btf_job_check_animation(const BtfJob *job, GError **error)
{
    if (is_animated(job) && job->parameters.frames)
        return btf_bad_input(error, "--animate puts the steps into one picture, and --frames "
                                    "keeps them apart; choose one");
    return true;
}

void btf_job_note_stillness(const BtfJob *job, const BtfFormat *format)
{
    if (!is_animated(job))
        return;
    btf_options_mark_read(job->options, BTF_OPT_ANIMATE);
    btf_note(job->notes, "--animate has no effect on %s; only svg and html can move", format->name);
}

static bool is_within_limits(const BtfScene *scene)
{
    int cells = 0;
    for (int frame = 0; frame < BTF_LEN(scene->pages); frame++) {
        const GPtrArray *panels = BTF_PAGE(scene, frame)->panels;
        for (int i = 0; i < BTF_LEN(panels); i++) {
            const BtfPanel *panel = panels->pdata[i];
            for (int v = 0; v < BTF_LEN(panel->nodes); v++)
                cells += MAX(BTF_NODE(panel, v)->labels, 1);
        }
    }
    return BTF_LEN(scene->pages) <= BTF_MAX_ANIMATED_FRAMES && cells <= BTF_MAX_ANIMATED_CELLS;
}

bool btf_job_render_moving(BtfJob *job, const BtfFormat *format, const char *path, GArray *files,
                           GError **error)
{
    BtfPrint print = {.svg_text = job->settings.svg_text, .summary = job->figure->summary};
    const BtfScene *scene = btf_job_scene_for(job, format, &print.dpi, error);
    if (!scene)
        return false;
    if (!is_within_limits(scene)) {
        if (is_animated(job))
            return btf_past_limit(error, "an animation has a limit of " LIMITS "; use --steps",
                                  BTF_MAX_ANIMATED_FRAMES, BTF_MAX_ANIMATED_CELLS);
        btf_note(job->notes,
                 "the player has a limit of " LIMITS ", so this page stands still; use --steps",
                 BTF_MAX_ANIMATED_FRAMES, BTF_MAX_ANIMATED_CELLS);
        job->is_too_long_to_play = true;
        return btf_job_render(job, format, path, files, error);
    }
    if (!format->web_page || !plays_unasked(job))
        btf_options_mark_read(job->options, BTF_OPT_ANIMATE);
    GString *out = g_string_new(NULL);
    btf_files_add(files, path, out);
    BtfWriter *write = format->web_page ? btf_write_player : btf_write_animated_svg;
    return write(out, scene, &print, error);
}

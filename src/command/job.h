/* One figure with one set of options, from its input to the bytes of its files. */
#pragma once

#include "command/formats.h"
#include "command/frames.h"
#include "command/part_spec.h"
#include "command/settings.h"
#include "figures/combine.h"
#include "figures/figures.h"

typedef struct BtfJob BtfJob;

/* Reads the options, once and for all, and the input. `options` and `notes` must outlive the job.
 */
BtfJob *btf_job_new(const BtfFigure *figure, BtfOptions *options, BtfNotes *notes, GError **error);

/* The same for a figure that may combine `parts`, an array of BtfPartSpec that outlives the job. */
BtfJob *btf_job_with_parts(const BtfFigure *figure, BtfOptions *options, const GPtrArray *parts,
                           BtfNotes *notes, GError **error);
void btf_job_free(BtfJob *job);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfJob, btf_job_free)

/* Adds the figure to `files` (see save.h) under `path`, or "-" for a stream. Frames in a format
   without pages become NAME-1.EXT, NAME-2.EXT and so on. */
bool btf_job_render(BtfJob *job, const BtfFormat *format, const char *path, GArray *files,
                    GError **error);

/* Once what btf_job_render gave for `format` and `path` is saved: notes frames of an earlier run
   that are still there. Does nothing unless the frames are a file each. */
void btf_job_note_old_frames(BtfJob *job, const BtfFormat *format, const char *path);

/* The scene as it is written in `format`, which belongs to the job. */
const BtfScene *btf_job_scene(BtfJob *job, const BtfFormat *format, GError **error);

/* A new scene of the figure as it is before any format pages or scales it. */
BtfScene *btf_job_draw(BtfJob *job, GError **error);

/* Adds a small PNG of the first page. */
bool btf_job_thumbnail(BtfJob *job, const char *path, GArray *files, GError **error);

/* The number of frames, or 0 for a figure without --frames. */
int btf_job_frames(const BtfJob *job);

/* False if the figure shows a mistake of the user's, as `dag --check` may. */
bool btf_job_verdict(const BtfJob *job, GError **error);

/* What another job needs to draw this one as a part. It lasts as long as this job and `name`. */
BtfPart btf_job_as_part(BtfJob *job, const char *name);

/* Marks as read the settings that show in `format`. */
void btf_job_mark_settings(const BtfJob *job, const BtfFormat *format);

/* Whether it is a plot, or has one among its parts. */
bool btf_job_has_plot(const BtfJob *job);

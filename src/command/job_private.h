/* What job.c shares with the files that render a job in a way of their own. */
#pragma once

#include "command/annotations.h"
#include "command/combination.h"
#include "command/job.h"

/* The ways in which formats differ in what is drawn for them. */
typedef enum { BTF_ONE_PAGE, BTF_PAGED, BTF_UNFITTED, BTF_MOVING, BTF_FORMS } BtfJobForm;

typedef struct {
    BtfDrawn drawn;
    double fitted; /* the scale at which it fits the box, or 1 */
} BtfJobVariant;

struct BtfJob {
    const BtfFigure *figure;
    BtfOptions *options; /* only to mark those that have an effect */
    BtfNotes *notes;
    BtfSettings settings;
    BtfParameters parameters;
    BtfAnnotations annotations;
    BtfSubject *subject;         /* NULL for a figure without input */
    BtfCombination *combination; /* NULL for one without parts */
    const char **names;
    BtfObjects objects;
    BtfJobVariant variants[BTF_FORMS][BTF_DETAIL_SILHOUETTE + 1];
    const GError *verdict;
    bool is_too_long_to_play;
};

BtfLook btf_job_look(const BtfJob *job, bool paged, BtfDetail detail);
BtfLog btf_job_log(const BtfJob *job);

/* The scene as it is written in `format`, and the resolution to write it at. */
const BtfScene *btf_job_scene_for(BtfJob *job, const BtfFormat *format, double *dpi,
                                  GError **error);

/* In job_animation.c. Whether `format` gets all frames in one file: an animated SVG or a player. */
bool btf_job_moves(const BtfJob *job, const BtfFormat *format);
bool btf_job_render_moving(BtfJob *job, const BtfFormat *format, const char *path, GArray *files,
                           GError **error);

/* Refuses --animate with --frames. */
bool btf_job_check_animation(const BtfJob *job, GError **error);

/* Notes an --animate that a format which does not move has to ignore. */
void btf_job_note_stillness(const BtfJob *job, const BtfFormat *format);

/* In job_inspector.c. */
bool btf_job_is_inspector(const BtfJob *job, const BtfFormat *format);
bool btf_job_render_inspector(BtfJob *job, const char *path, GArray *files, GError **error);

/* Refuses a large labelled tree that is predicted to pass a limit that the user gave. */
bool btf_job_check_cost(const BtfJob *job, const BtfFormat *format, GError **error);

/* What job.c shares with the files that render a job in a way of their own. */
#pragma once

#include "command/annotations.h"
#include "command/combination.h"
#include "command/job.h"

/* The ways in which formats differ in what is drawn for them. */
typedef enum { BTF_ONE_PAGE, BTF_PAGED, BTF_UNFITTED, BTF_FORMS } BtfJobForm;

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
};

BtfLook btf_job_look(const BtfJob *job, bool paged, BtfDetail detail);
BtfLog btf_job_log(const BtfJob *job);

/* In job_inspector.c. */
bool btf_job_is_inspector(const BtfJob *job, const BtfFormat *format);
bool btf_job_render_inspector(BtfJob *job, const char *path, GArray *files, GError **error);

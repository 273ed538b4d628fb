/* Where a piece of work leaves its notes and its first error.

   The layers that draw know what would help, but not how their caller lets a user ask for it. So
   they name a remedy, and the caller has the words. */
#pragma once

#include "base/base.h"

typedef enum {
    BTF_NO_REMEDY,
    BTF_REMEDY_TIDY_LAYOUT,
    BTF_REMEDY_FULL_DETAIL,
    BTF_REMEDY_FEWER_KEYS,
    BTF_REMEDY_FEWER_STEPS,
    BTF_REMEDY_FEWER_HISTORIES,
    BTF_REMEDY_SHORTER_HISTORIES,
    BTF_REMEDY_OTHER_LABELLINGS,
    BTF_REMEDY_SAMPLES,
    BTF_REMEDY_SEPARATE_FIGURES,
    BTF_REMEDY_COUNT
} BtfRemedy;

typedef struct {
    BtfNotes *notes;           /* may be NULL */
    GError *error;             /* the first; work may go on after it */
    const char *const *advice; /* the words for each remedy, or NULL to give none */
} BtfLog;

void btf_log_note(BtfLog *log, BtfRemedy remedy, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Sets the error, unless there is one, and returns false. */
bool btf_log_fail(BtfLog *log, BtfErrorCode code, BtfRemedy remedy, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* What to pass to a function that takes a GError **, so that the first error stays. */
static inline GError **btf_log_error(BtfLog *log)
{
    return log->error ? NULL : &log->error;
}

/* The commands that answer in words and numbers. */
#pragma once

#include "request/options.h"

typedef struct {
    BtfOptions *options;
    BtfNotes *notes;
    GString *out;
    /* Takes what is in `out` away, so that a list can be endless. False stops the list. */
    bool (*flush)(GString *out, void *data);
    void *data;
} BtfReport;

typedef enum { BTF_AS_TEXT, BTF_AS_JSON, BTF_AS_CSV, BTF_AS_TEX } BtfReportFormat;

/* What -f, --json or the extension after -o choose, up to `last`. */
bool btf_report_format(BtfReport *report, BtfReportFormat last, BtfReportFormat *format,
                       GError **error);

/* `what` is the word after the command, or NULL. */
typedef bool BtfReporter(BtfReport *report, const char *what, GError **error);

BtfReporter btf_report_info, btf_report_count, btf_report_list, btf_report_sample, btf_report_stats;

/* Runs the one of those that `command` names. */
bool btf_report(BtfReport *report, const char *command, const char *what, GError **error);

/* The words that count, list and sample take, and those that stats takes. */
extern const char *const btf_counted_things[], *const btf_statistics[];

/* The position of `what` among `words`; BTF_NONE with an error. */
int btf_report_word(const char *command, const char *what, const char *const *words,
                    GError **error);

/* The commands that answer in words and numbers. */
#pragma once

#include "command/options.h"

typedef enum { BTF_AS_TEXT, BTF_AS_JSON, BTF_AS_CSV, BTF_AS_TEX } BtfReportFormat;
enum { BTF_REPORT_FORMATS = BTF_AS_TEX + 1 };

/* One run of a command, written in any number of its formats at once. */
typedef struct {
    BtfOptions *options;
    BtfNotes *notes;
    GString *out[BTF_REPORT_FORMATS]; /* NULL for a format that is not wanted */
    /* Is called on each `out` after each object of a list. It may take text away, so that a list
       can be endless. False stops the list. */
    bool (*flush)(GString *out, void *data);
    void *data;
} BtfAnswer;

/* `what` is the word after the command, or NULL. */
typedef bool BtfReporter(BtfAnswer *answer, const char *what, GError **error);

BtfReporter btf_report_info, btf_report_count, btf_report_list, btf_report_sample, btf_report_stats;

/* Runs the one of those that `command` names. */
bool btf_answer(BtfAnswer *answer, const char *command, const char *what, GError **error);

/* The format that -f, --json and the name `path` choose for `command`. `path` may be NULL. Fails if
   they disagree, or if the name promises a format that the command does not have. */
bool btf_report_format(BtfOptions *options, const char *command, const char *path,
                       BtfReportFormat *format, GError **error);

/* The format that the extension of `path` promises, whether or not btfig's reports have it. NULL
   for a name such as x.txt or x.dat, which suits any text. */
const char *btf_promised_format(const char *path);

/* An answer in the one format that its options choose. */
typedef struct {
    BtfOptions *options;
    BtfNotes *notes;
    GString *out;
    bool (*flush)(GString *out, void *data);
    void *data;
} BtfReport;

bool btf_report(BtfReport *report, const char *command, const char *what, GError **error);

/* The words that count, list and sample take, and those that stats takes. */
extern const char *const btf_counted_things[], *const btf_statistics[];

/* The position of `what` among `words`; BTF_NONE with an error. */
int btf_report_word(const char *command, const char *what, const char *const *words,
                    GError **error);

/* How far the long loop of the moment has come. Any thread may report or read. Reporting prints
   nothing and changes no result; only the command reads it. */
#pragma once

typedef struct {
    int done, total;
    int expected_seconds; /* of the whole command, or 0 */
} BtfProgress;

/* A loop ends its report with `done` equal to `total`. */
void btf_progress_report(int done, int total);

void btf_progress_expect(int seconds);

/* The latest report; a loop is under way if its `done` is less than its `total`. */
BtfProgress btf_progress_read(void);

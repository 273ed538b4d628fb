#include "base/progress.h"

#include <stdatomic.h>

/* A reader may pair the numbers of two reports, which the next reading mends. */
static atomic_int latest_done, latest_total, expected_seconds;

void btf_progress_report(int done, int total)
{
    atomic_store(&latest_total, total);
    atomic_store(&latest_done, done);
}

void btf_progress_expect(int seconds)
{
    atomic_store(&expected_seconds, seconds);
}

BtfProgress btf_progress_read(void)
{
    return (BtfProgress){.done = atomic_load(&latest_done),
                         .total = atomic_load(&latest_total),
                         .expected_seconds = atomic_load(&expected_seconds)};
}

#include "cli/ticker.h"

#include "base/base.h"
#include "base/progress.h"

#include <stdio.h>
#include <unistd.h>

#define CLEAR_LINE "\r\033[K"

enum { QUIET_MICROSECONDS = 2 * G_USEC_PER_SEC, TICK_MICROSECONDS = G_USEC_PER_SEC / 4 };

static GThread *thread;
static GMutex lock;
static GCond stopped;
static bool is_stopped; /* under the lock */

/* A job in the background must not write over the prompt. */
static bool is_in_background(void)
{
    pid_t foreground = tcgetpgrp(STDERR_FILENO);
    return foreground > 0 && foreground != getpgrp();
}

static void show(int seconds)
{
    BtfProgress progress = btf_progress_read();
    if (progress.done < progress.total)
        fprintf(stderr, CLEAR_LINE "btfig: working, %d s, %d of %d steps done", seconds,
                progress.done, progress.total);
    else if (seconds < progress.expected_seconds)
        fprintf(stderr, CLEAR_LINE "btfig: working, %d s of about %d", seconds,
                progress.expected_seconds);
    else
        fprintf(stderr, CLEAR_LINE "btfig: working, %d s", seconds);
}

static void *tick(void *unused)
{
    (void)unused;
    gint64 start = g_get_monotonic_time(), next = start + QUIET_MICROSECONDS;
    bool is_shown = false;
    g_mutex_lock(&lock);
    while (!is_stopped) {
        if (g_cond_wait_until(&stopped, &lock, next))
            continue;
        gint64 now = g_get_monotonic_time();
        next = now + TICK_MICROSECONDS;
        is_shown = !is_in_background();
        if (is_shown)
            show((int)((now - start) / G_USEC_PER_SEC));
    }
    g_mutex_unlock(&lock);
    if (is_shown)
        fputs(CLEAR_LINE, stderr);
    return NULL;
}

void btf_ticker_start(void)
{
    if (isatty(STDERR_FILENO) && g_strcmp0(g_getenv("TERM"), "dumb") != 0)
        thread = g_thread_try_new("ticker", tick, NULL, NULL);
}

void btf_ticker_stop(void)
{
    if (!thread)
        return;
    g_mutex_lock(&lock);
    is_stopped = true;
    g_cond_signal(&stopped);
    g_mutex_unlock(&lock);
    g_thread_join(g_steal_pointer(&thread));
}

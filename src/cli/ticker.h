/* One line on a terminal that says how long a slow command has worked. For the main thread. */
#pragma once

/* Starts a thread, but only if standard error is a terminal that can rewrite a line. */
void btf_ticker_start(void);

/* Clears the line and ends the thread, if there is one. Call it before any other output. */
void btf_ticker_stop(void);

/* Putting off the signals that end a process, for a moment in which it must not end. */
#pragma once

/* Until btf_signals_resume, SIGINT, SIGTERM, SIGHUP, SIGQUIT and SIGXFSZ wait, whichever thread
   they reach. One thread at a time does this; others, and fork, wait their turn. It does not nest.
 */
void btf_signals_defer(void);

/* Gives the program its handlers back, and sends it the signals that came meanwhile. */
void btf_signals_resume(void);

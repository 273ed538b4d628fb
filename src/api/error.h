/* Errors as the library's objects give them. The layers below word theirs for the command. */
#pragma once

#include "btfig/btfig.h"
#include "command/options.h"

/* `error` may be NULL. */
btf_status btf_error_status(const GError *error);
const char *btf_error_text(const GError *error);

/* Rewords "cause; advice" for a program: advice that speaks of the command line goes, and in the
   cause --order becomes "order". The user's text stays as it is: what is in single quotes, the
   lines after the first, and the names of files, which are `path` and those in `options`. Those
   two may be NULL. */
char *btf_reworded(const char *text, const BtfOptions *options, const char *path);

/* The same in place, for an error or NULL. */
void btf_error_reword(GError *error, const BtfOptions *options, const char *path);

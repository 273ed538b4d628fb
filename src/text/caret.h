/* Errors that show the user's text with a caret under the fault. */
#pragma once

#include "base/base.h"

void btf_set_caret_error(GError **error, const char *text, const char *at, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* The same, and yields false. */
#define btf_bad_at(...) (btf_set_caret_error(__VA_ARGS__), false)

static inline const char *btf_skip_space(const char *at)
{
    while (*at == ' ' || *at == '\n' || *at == '\t')
        at++;
    return at;
}

/* All SVGs inside one HTML page share their ids, and Cairo gives every file the same ones. */
#pragma once

#include "base/base.h"

/* Appends Cairo's markup with each id, and each reference to it, renamed. The new names depend on
   the drawing alone, and two drawings share one only if they are the same drawing. The markup must
   hold no text of the user's. */
void btf_append_with_own_ids(GString *out, const char *markup);

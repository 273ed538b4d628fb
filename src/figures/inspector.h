/* The page that steps through labellings and time. Its script is in templates/html/. */
#pragma once

#include "figures/drawing.h"

enum { BTF_INSPECTOR_TAKES = BTF_TAKES_INDEX | BTF_TAKES_BUDGET };

/* With `all` it offers every labelling, and otherwise only the objects' history. NULL after an
   error. */
GString *btf_inspector_page(const BtfObjects *objects, const BtfParameters *parameters,
                            const BtfLook *look, bool all, BtfLog *log);

/* The theme's colours as CSS properties, named by their keys. */
void btf_append_css_colours(GString *out, const BtfTheme *theme);

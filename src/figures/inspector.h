/* The page that steps through labellings and time. Its script is in templates/html/. */
#pragma once

#include "figures/drawing.h"

enum { BTF_INSPECTOR_TAKES = BTF_TAKES_INDEX | BTF_TAKES_BUDGET };

typedef struct {
    bool all; /* whether it offers every labelling, or only the objects' history */
    bool has_named_theme;
} BtfInspection;

/* NULL after an error. */
GString *btf_inspector_page(const BtfObjects *objects, const BtfParameters *parameters,
                            const BtfLook *look, BtfInspection inspection, BtfLog *log);

/* The files of templates/, which the build embeds. */
#pragma once

#include "base/base.h"

typedef struct {
    const char *name; /* the path below templates/ */
    const unsigned char *text;
} BtfTemplate;

/* Ends with a NULL name. */
extern const BtfTemplate btf_templates[];

/* NULL if there is no such file. */
const char *btf_template(const char *name);

/* The names in a folder of templates/, without their extensions. */
GStrv btf_template_names(const char *folder);

/* Appends a template with each {{word}} filled in from `fields` (word, value, ..., NULL), or else
   with the template of that name. Values go in as they are and are not searched again. */
void btf_template_fill(GString *out, const char *name, const char *const *fields);

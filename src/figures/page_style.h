/* Themes as CSS, for the pages of templates/html/. */
#pragma once

#include "render/theme.h"

/* The theme's colours as CSS properties, named by their keys. */
void btf_append_css_colours(GString *out, const BtfTheme *theme);

/* The rules that page.css builds on. A theme that the user has neither named nor recoloured gives
   way to the dark one where the reader's system asks for that. */
char *btf_page_style(const BtfTheme *theme, bool is_named);

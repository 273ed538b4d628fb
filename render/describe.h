/* A page in words, for readers who cannot see it. */
#pragma once

#include "render/scene.h"

/* The caption of the whole page as plain text, or NULL. */
char *btf_page_caption(const BtfPage *page);

/* One line: the `summary` of the kind of figure, which may be NULL, and the page's caption. */
char *btf_page_title(const BtfPage *page, const char *summary);

/* A paragraph for each panel: what it is, its children, its red path and its marks. A large figure
   has sentences for its beginning and then only labels, and ends within 30,000 bytes. */
char *btf_page_description(const BtfPage *page);

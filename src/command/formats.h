/* The table of formats. A new format is a file with one BtfWriter, and a row in formats.c. */
#pragma once

#include "render/writers.h"

typedef struct {
    const char *name; /* and the extension of its files */
    BtfWriter *write;
    bool paged;       /* whether sheets flow on to further pages, and frames go into one file */
    bool streams;     /* whether several pages can share standard output */
    bool pixels;      /* whether it has a resolution */
    bool background;  /* whether it paints one */
    bool lists_nodes; /* and so cannot show a silhouette */
    bool characters;  /* whether it lays the trees out anew, as text */
    bool web_page;
} BtfFormat;

const BtfFormat *btf_format_find(const char *name, GError **error);

/* The format that a file's extension names. */
const BtfFormat *btf_format_of_path(const char *path, GError **error);

/* One rule for pasted lists: where the keys are plainly numbers or single letters, in one run,
   what surrounds them is decoration. Nothing that might be a key is ever dropped. */
#pragma once

#include "base/base.h"

typedef struct {
    GString *list; /* the keys and their separators alone, with ranges as ranges.h has them */
    bool numbers;
    char *dropped;     /* for a note, or NULL */
    char *doubt;       /* something outside the list that may be a key or change them, or NULL */
    bool is_generated; /* whether the list is only the arguments of range() or the like */
    int direction;     /* 1 or -1 if the words say that the keys rise or fall */
    bool is_no_table;  /* whether its lines cannot be rows, with a title above them */
} BtfBareList;

/* NULL if the text is no such list, or has no decoration: then it is read literally. */
BtfBareList *btf_decoration_strip(const char *first, const char *end);
void btf_bare_list_free(BtfBareList *bare);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfBareList, btf_bare_list_free)

/* Whether a word that was read literally has what no one means as part of a key. */
bool btf_looks_decorated(const char *word);

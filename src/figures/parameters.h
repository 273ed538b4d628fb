/* What a figure is drawn from: the objects, and the parameters that say what to show of them. */
#pragma once

#include "core/btree.h"
#include "core/historic.h"
#include "count/exact.h"
#include "tree/script.h"

/* How much of the objects a figure needs. Each fixes all that comes before it. */
typedef enum {
    BTF_NEEDS_NOTHING,
    BTF_NEEDS_TREE,
    BTF_NEEDS_PI1,
    BTF_NEEDS_HISTORY,
    BTF_NEEDS_PERMUTATION,
} BtfNeed;

/* Those beyond the figure's need may be NULL. */
typedef struct {
    BtfOrder order;
    int n, n1;
    const char *const *names; /* of the keys, by rank; NULL where keys are their ranks */
    const BtfBtree *tree;
    const int *pi1;
    const BtfHistoric *historic;
    const int *permutation;
    const BtfHistoric
        *own; /* the history that the input itself fixes, whatever the need; or NULL */
    const int *own_permutation; /* likewise the order of the keys */

    /* With a script, `n` counts all the keys that it names, and `tree` is the shape of its result,
       whose keys have the `tree_ranks`. There is nothing else. */
    const BtfScript *script;
    const int *tree_ranks;
} BtfObjects;

/* What stands for a key. */
typedef enum { BTF_SHOW_KEYS, BTF_SHOW_RANKS, BTF_SHOW_DOTS } BtfShow;

/* From 1. A last step of 0 is the history's last. */
typedef struct {
    int first, last;
} BtfSteps;

/* The index that stands for the input's own labelling. */
static inline bool btf_means_own(const char *index)
{
    return g_strcmp0(index, "own") == 0;
}

/* Which histories a sheet shows. */
typedef struct {
    const char *index; /* of the first, from 1, in decimal, or "own"; NULL if none was chosen */
    int limit;         /* BTF_NONE leaves it to the figure */
    int samples;       /* if not 0, it shows these instead */
    BtfRandom random;
} BtfSelection;

typedef struct BtfPart BtfPart;

typedef struct {
    BtfShow show;
    int trim;
    bool slots;
    bool externals, reduced;
    BtfSteps steps; /* all 0 if none were chosen */
    bool highlight, explains, frames;
    bool timeline, ranges;
    bool checks;
    int *proposal; /* the labels that it checks, by vertex of G and from 0 */
    bool with_history;
    int columns;   /* 0 leaves it to the figure */
    char **panels; /* the names of those to show, NULL-ended; NULL for all */
    BtfSelection selection;

    /* For a figure that combines others. */
    const BtfPart *parts;
    int part_count;
    char *between; /* markup, or NULL */

    BtfBudget budget;
    bool has_time_limit; /* whether the budget's seconds are the user's own */

    /* For figures without objects. */
    int n; /* 0 leaves it to the figure */
    BtfOrder *orders;
    int order_count;
    bool by_m; /* whether the orders were given as the paper's m */
    int trials;
    BtfRandom simulation;

    /* For a sheet of `n` questions. */
    BtfTreeRules rules;
    uint64_t seed;
} BtfParameters;

/* Sets of parameters, by which a figure tells those that it takes. */
typedef enum {
    BTF_TAKES_SHOW = 1 << 0,
    BTF_TAKES_TRIM = 1 << 1,
    BTF_TAKES_FORM = 1 << 2, /* externals and reduced */
    BTF_TAKES_STEPS = 1 << 3,
    BTF_TAKES_HIGHLIGHT = 1 << 4,
    BTF_TAKES_FRAMES = 1 << 5,
    BTF_TAKES_TIMELINE = 1 << 6,
    BTF_TAKES_RANGES = 1 << 7,
    BTF_TAKES_PROPOSAL = 1 << 8,
    BTF_TAKES_WITH_HISTORY = 1 << 9,
    BTF_TAKES_COLUMNS = 1 << 10,
    BTF_TAKES_INDEX = 1 << 11,
    BTF_TAKES_LIMIT = 1 << 12,
    BTF_TAKES_SAMPLES = 1 << 13,
    BTF_TAKES_BUDGET = 1 << 14,
    BTF_TAKES_N = 1 << 15,
    BTF_TAKES_TRIALS = 1 << 16,
    BTF_TAKES_SEED = 1 << 17, /* for samples that were not asked for */
    BTF_TAKES_EXPLAIN = 1 << 18,
    BTF_TAKES_PANELS = 1 << 20,
    BTF_TAKES_BETWEEN = 1 << 21,
    BTF_TAKES_SLOTS = 1 << 24,
} BtfTakes;

typedef unsigned BtfParameterSet;

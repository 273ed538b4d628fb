/* Independent truth: the B-tree of the textbooks, with nodes and pointers, and every permutation.
 */
#pragma once

#include "core/order.h"

enum { TEXTBOOK_KEYS = 200 };

/* What inserting a permutation of 0 to n - 1 did. */
typedef struct {
    int n, splits, leaf_count;
    int entered[TEXTBOOK_KEYS];    /* the leaf at each step, from 0 */
    int split_step[TEXTBOOK_KEYS]; /* from 0 */
    int pushed[TEXTBOOK_KEYS];     /* the key that left the leaves then */
    int leaf_size[TEXTBOOK_KEYS];
    char tree[8 * TEXTBOOK_KEYS]; /* in the notation of --tree */
} Textbook;

void textbook_insert(Textbook *result, BtfOrder order, const int *permutation, int n);

/* Start from 0, 1, 2, ...; false after the last. */
bool next_permutation(int *values, int count);

/* Values from 0 as "1,2,3". */
char *list_text(const int *values, int count);

/* Counts strings. Takes `key` over. */
GHashTable *tally_new(void);
void tally_add(GHashTable *tally, char *key);
int tally_of(GHashTable *tally, const char *key);

/* The questions of an exercise sheet, chosen by seed. */
#pragma once

#include "core/dag.h"
#include "tree/script.h"

/* Beyond this order, a tree that is worth a question is wider than a page. */
enum { BTF_MOST_EXERCISE_ORDER = 8, BTF_MOST_QUESTIONS = 40 };

/* In the order in which a sheet has them. */
typedef enum {
    BTF_ASK_BUILD,
    BTF_ASK_INSERT,
    BTF_ASK_DELETE,
    BTF_ASK_INSERT_AND_DELETE,
    BTF_ASK_HISTORIC, /* this and the rest are on the paper, and so only for bottom-up trees */
    BTF_ASK_LEAVES,
    BTF_ASK_LABELLINGS,
} BtfQuestionKind;

typedef struct {
    BtfQuestionKind kind;
    BtfScript *script;
    char **names; /* of the keys, by rank; NULL for a question on the paper */

    /* For a question on the paper: what the script's insertions give. */
    BtfHistoric *historic;
    BtfBtree *tree;
    BtfDag *dag;
} BtfQuestion;

static inline bool btf_question_is_on_the_paper(BtfQuestionKind kind)
{
    return kind >= BTF_ASK_HISTORIC;
}

/* An array of `count` BtfQuestion *. None is trivial, and no two differ only in the names of their
   keys. Teachers keep a sheet as its seed, so what a seed gives must not change. */
GPtrArray *btf_questions_new(BtfTreeRules rules, int count, uint64_t seed);

/* The sentences of an exercise sheet. All are markup, for the caller to free. */
#pragma once

#include "figures/questions.h"

/* The rules that leave each question one answer. */
char *btf_word_nodes(BtfTreeRules rules);
char *btf_word_insertion(BtfTreeRules rules);
char *btf_word_deletion(BtfTreeRules rules);

/* The terms and signs that the questions on the paper use. */
char *btf_word_definitions(void);

char *btf_word_question(const BtfQuestion *question);

/* The reasoning that goes with the pictures of a solution; NULL where their captions give it. */
char *btf_word_solution(const BtfQuestion *question);

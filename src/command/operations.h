/* The rules of a tree, and the operations that follow the input. */
#pragma once

#include "command/subject.h"

/* From --variant, -t, the order and --split. The conventions of deletion are left to the script. */
bool btf_options_rules(BtfOptions *options, BtfTreeRules *rules, GError **error);

/* Adds --replace, --borrow and --merge to the rules. */
void btf_options_conventions(BtfOptions *options, BtfTreeRules *rules);

/* Puts in the place of the subject's input, which is a permutation, a tree or nothing, the script
   that does the same and goes on with --then; and works out its result. */
bool btf_subject_operate(BtfSubject *subject, BtfOptions *options, BtfTreeRules rules,
                         BtfKeyRules key_rules, BtfNotes *notes, GError **error);

/* Whether the script only inserts into an empty tree, in the paper's way. */
bool btf_script_is_history(const BtfScript *script);

/* Puts in the place of the subject's script, which starts from no tree, the permutation that it
   inserts. Fails if it deletes. */
bool btf_subject_keep_insertions(BtfSubject *subject, BtfNotes *notes, GError **error);

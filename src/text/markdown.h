/* The numbering and the rules that exercise sheets and Markdown put round keys. Each function
   overwrites them with blanks, so that the rest of the text keeps its place. */
#pragma once

#include "base/base.h"

/* The "1." or "(a)" before a list of numbers or single letters. */
void btf_blank_exercise_label(char *text, BtfNotes *notes);

/* The numbers of a list whose items are one number or letter each. */
void btf_blank_item_numbers(char *text, BtfNotes *notes);

/* Leaves the cells of a Markdown table with tabs between them. Returns whether the text starts
   with a row of names, and other rows follow. */
bool btf_blank_table_rules(char *text);

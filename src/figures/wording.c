#include "figures/wording.h"

#include "core/history.h"

char *btf_word_nodes(BtfTreeRules rules)
{
    GString *text = g_string_new(NULL);
    g_string_append_printf(text, "All trees are %s of order %d",
                           rules.variant == BTF_B_PLUS ? "B$^{+}$-trees" : "B-trees", rules.order);
    if (rules.variant == BTF_TOP_DOWN)
        g_string_append_printf(text, " (minimum degree $t=%d$)", rules.order / 2);
    g_string_append_printf(text, ": a node has at most %d children and %d keys", rules.order,
                           rules.order - 1);
    int least = btf_tree_rules_least(rules, false);
    int least_in_leaf = btf_tree_rules_least(rules, true);
    g_string_append_printf(text, ", and unless it is the root at least %d key%s", least,
                           btf_plural(least));
    if (least_in_leaf != least)
        g_string_append_printf(text, ", or %d if it is a leaf", least_in_leaf);
    g_string_append(text, ".");
    if (rules.variant == BTF_B_PLUS)
        g_string_append(text, " All keys are in the leaves. A separator always equals the least "
                              "key to its right, after a deletion too.");
    return g_string_free(text, FALSE);
}

static const char *ordinal(int place)
{
    static const char *const words[] = {"first", "second", "third", "fourth", "fifth"};
    G_STATIC_ASSERT(G_N_ELEMENTS(words) > BTF_MOST_EXERCISE_ORDER / 2);
    return words[place];
}

char *btf_word_insertion(BtfTreeRules rules)
{
    int half = rules.order / 2;
    if (rules.variant == BTF_TOP_DOWN)
        return g_strdup_printf("Insertion. On the way down to the key’s leaf, split every node of "
                               "%d keys before you enter it, the root and the leaf included: its "
                               "middle key goes up.",
                               rules.order - 1);
    if (rules.variant == BTF_B_PLUS)
        return g_strdup_printf("Insertion. A leaf that reaches %d keys splits: it keeps the first "
                               "%d, and the first key of the new leaf is copied up. An inner node "
                               "that reaches %d keys splits, and its %s key goes up.",
                               rules.order, half, rules.order, ordinal(half));
    return g_strdup_printf("Insertion. A key goes into its leaf. A node that reaches %d keys "
                           "splits, and its %s key goes up.",
                           rules.order, ordinal(rules.kept_left));
}

static void append_replacement(GString *text, BtfTreeRules rules)
{
    static const char *const stand_ins[] = {"predecessor", "successor"};
    static const char *const children[] = {"before", "after"};
    int first = rules.replace == BTF_RIGHT_FIRST;
    if (rules.variant == BTF_BOTTOM_UP)
        g_string_append_printf(
            text, " A key of an inner node is replaced by its %s, which is taken from its leaf.",
            stand_ins[first]);
    else if (rules.variant == BTF_TOP_DOWN)
        g_string_append_printf(text,
                               " A key of an inner node is replaced by its %s if the child %s it "
                               "can spare a key, else by its %s if the child %s it can; else "
                               "these two merge round it, and it is deleted from there.",
                               stand_ins[first], children[first], stand_ins[!first],
                               children[!first]);
}

char *btf_word_deletion(BtfTreeRules rules)
{
    static const char *const sides[] = {"left", "right"};
    bool is_top_down = rules.variant == BTF_TOP_DOWN;
    int lender = rules.borrow == BTF_RIGHT_FIRST;
    int partner = rules.merge == BTF_USUAL_FIRST ? is_top_down : rules.merge == BTF_RIGHT_FIRST;
    GString *text = g_string_new("Deletion.");
    append_replacement(text, rules);
    g_string_append(text, is_top_down ? " Before you go down into a node with no key to spare, it"
                                      : " A node that is left with too few keys");
    g_string_append_printf(text,
                           " borrows one key %sfrom its %s sibling if that can spare one, else "
                           "from its %s. If neither can, it merges with its %s sibling, or with "
                           "its %s if it has no %s one.",
                           rules.variant == BTF_B_PLUS ? "" : "through the parent, ", sides[lender],
                           sides[!lender], sides[partner], sides[!partner], sides[partner]);
    if (rules.variant == BTF_B_PLUS)
        g_string_append(text, " Inner nodes borrow through the parent, and a merge of leaves drops "
                              "their separator.");
    g_string_append(text, " An empty root goes.");
    return g_string_free(text, FALSE);
}

char *btf_word_definitions(void)
{
    return g_strdup("Historic trees. A history is the sequence of B-trees that insertions into an "
                    "empty tree give. "
                    "Its historic tree $H$ has a numbered vertex for each insertion. One that "
                    "splits a leaf is a branching: it is drawn bold or shaded, and "
                    "has a left and a right place for a child. Any other vertex has one place. The "
                    "free places are the external vertices, "
                    "drawn as small circles; from left to right, they stand for the leaves of the "
                    "B-tree. Vertex 1 is the root, and each later "
                    "vertex takes the place that stands for the leaf which its key enters. A graph "
                    "$G$ is a historic tree without its numbers, "
                    "with arrows from parent to child. Further arrows, red or dashed, fix the "
                    "order of its branchings.");
}

static char *list_keys(const BtfQuestion *question, BtfVerb verb)
{
    GString *list = g_string_new(NULL);
    for (int i = 0; i < BTF_LEN(question->script->operations); i++) {
        BtfOperation operation = BTF_OPERATION(question->script, i);
        if (operation.verb == verb)
            g_string_append_printf(list, "%s%s", list->len ? ", " : "",
                                   question->names[operation.key]);
    }
    return g_string_free(list, FALSE);
}

static char *word_operations(const BtfQuestion *question)
{
    g_autofree char *inserted = list_keys(question, BTF_INSERT);
    g_autofree char *deleted = list_keys(question, BTF_DELETE);
    if (question->kind == BTF_ASK_BUILD)
        return g_strdup_printf("Insert %s into an empty tree, in this order. Draw the tree after "
                               "each split, and at the end.",
                               inserted);
    const char *task = "in this order. Draw the tree after each operation.";
    if (question->kind == BTF_ASK_INSERT)
        return g_strdup_printf("Insert %s into this tree, %s", inserted, task);
    if (question->kind == BTF_ASK_DELETE)
        return g_strdup_printf("Delete %s from this tree, %s", deleted, task);
    return g_strdup_printf("Insert %s into this tree and then delete %s, %s", inserted, deleted,
                           task);
}

char *btf_word_question(const BtfQuestion *question)
{
    switch (question->kind) {
    case BTF_ASK_HISTORIC:
        return g_strdup("Draw the historic tree of this history. Each dot is a key.");
    case BTF_ASK_LEAVES:
        return g_strdup("Add the external vertices to this historic tree, and find the number of "
                        "keys in each leaf of its last B-tree.");
    case BTF_ASK_LABELLINGS:
        return g_strdup_printf("Find every topological labelling of this graph $G$: number its "
                               "vertices from 1 to %d so that the numbers rise along each arrow.",
                               question->historic->n);
    default:
        return word_operations(question);
    }
}

static char *list_numbers(const int *numbers, int count, int added)
{
    GString *list = g_string_new(NULL);
    for (int i = 0; i < count; i++)
        g_string_append_printf(list, "%s%d", i ? ", " : "", numbers[i] + added);
    return g_string_free(list, FALSE);
}

static char *word_historic(const BtfHistoric *historic)
{
    int count;
    g_autofree int *branchings = btf_historic_branchings(historic, &count);
    g_autofree int *leaves = btf_history_from_historic(historic);
    g_autofree char *entered = list_numbers(leaves, historic->n, 1);
    g_autofree char *splitting = list_numbers(branchings, count, 1);
    return g_strdup_printf("Counted from the left, the steps enter the leaves %s. A step that "
                           "enters leaf $i$ puts its number on external vertex $i$. Steps %s split "
                           "a leaf, so these are the branchings.",
                           entered, splitting);
}

static char *word_leaves(const BtfBtree *tree)
{
    int count;
    g_autofree int *sizes = btf_btree_leaf_sizes(tree, &count);
    g_autofree char *list = list_numbers(sizes, count, 0);
    return g_strdup_printf("A branching has two children, and any other vertex one. Each external "
                           "vertex stands for a leaf. That has the keys which the last split above "
                           "it left there, and one more for each vertex since. From the left, the "
                           "leaves have %s keys.",
                           list);
}

char *btf_word_solution(const BtfQuestion *question)
{
    switch (question->kind) {
    case BTF_ASK_HISTORIC:
        return word_historic(question->historic);
    case BTF_ASK_LEAVES:
        return word_leaves(question->tree);
    case BTF_ASK_LABELLINGS:
        return g_strdup("The next number may go to any vertex whose predecessors all have theirs. "
                        "Trying these from left to right gives each labelling once.");
    default:
        return NULL;
    }
}

/* Questions are drawn at random until one is both worth asking and new. */
#include "figures/questions.h"

#include "core/history.h"
#include "core/insertion.h"
#include "core/labelling.h"
#include "core/random.h"

enum {
    LEAST_NAME = 10, /* keys have two digits, so that all cells are alike */
    NAMES = 90,
    SIZES = 3, /* that the trees of one kind come in */
    FEWEST_LABELLINGS = 3,
    MOST_LABELLINGS = 6,
    PAPER_KINDS = 3,
    /* Few graphs have so few labellings, but each has a mirror image. */
    MOST_PAPER_QUESTIONS = 2 * PAPER_KINDS,
};

/* The keys of a question: those of the given tree, and those that come and go. */
typedef struct {
    int given, inserted, deleted;
} Plan;

static void free_question(void *data)
{
    BtfQuestion *question = data;
    btf_script_free(question->script);
    g_strfreev(question->names);
    g_clear_pointer(&question->historic, btf_historic_free);
    g_clear_pointer(&question->tree, btf_btree_free);
    g_clear_pointer(&question->dag, btf_dag_free);
    g_free(question);
}

static Plan plan_of(BtfQuestionKind kind, int order, BtfRandom *random)
{
    int keys = 2 * order + 2 + btf_random_below(random, SIZES);
    switch (kind) {
    case BTF_ASK_INSERT:
        return (Plan){.given = keys, .inserted = 3};
    case BTF_ASK_DELETE:
        return (Plan){.given = keys + 2, .deleted = 3};
    case BTF_ASK_INSERT_AND_DELETE:
        return (Plan){.given = keys + 1, .inserted = 2, .deleted = 2};
    case BTF_ASK_LEAVES:
        return (Plan){.inserted = keys + 2};
    case BTF_ASK_LABELLINGS:
        return (Plan){.inserted = keys - (order + 1) / 2};
    default:
        return (Plan){.inserted = keys};
    }
}

static BtfScript *random_script(BtfTreeRules rules, Plan plan, BtfRandom *random)
{
    g_autofree int *keys = btf_random_permutation(random, plan.given + plan.inserted);
    g_autoptr(BtfLiveTree) given = btf_live_tree_new(rules);
    for (int i = 0; i < plan.given; i++)
        btf_live_tree_insert(given, keys[i]);
    BtfScript *script = btf_script_new(rules);
    script->start = btf_live_tree_flatten(given);
    for (int i = 0; i < plan.inserted; i++)
        btf_script_add(script, BTF_INSERT, keys[plan.given + i]);
    btf_random_shuffle(random, keys, plan.given);
    for (int i = 0; i < plan.deleted; i++)
        btf_script_add(script, BTF_DELETE, keys[i]);
    return script;
}

/* Rising numbers. */
static char **random_names(int count, BtfRandom *random)
{
    char **names = g_new0(char *, (gsize)count + 1);
    for (int i = 0, chosen = 0; chosen < count; i++)
        if (btf_random_below(random, NAMES - i) < count - chosen)
            names[chosen++] = g_strdup_printf("%d", LEAST_NAME + i);
    return names;
}

static void add_objects_of_the_paper(BtfQuestion *question)
{
    const BtfScript *script = question->script;
    int n = BTF_LEN(script->operations);
    g_autofree int *permutation = BTF_NEW(int, n);
    for (int i = 0; i < n; i++)
        permutation[i] = BTF_OPERATION(script, i).key;
    bool is_upper = script->rules.kept_left == script->rules.order / 2;
    question->historic =
        btf_insert_historic(btf_order(script->rules.order, is_upper), permutation, n);
    g_autoptr(BtfOutcome) outcome = btf_history_outcome(question->historic);
    question->tree = btf_btree_copy(outcome->tree);
    question->dag = btf_dag_new(question->tree, outcome->pi1);
}

static bool has_a_handful_of_labellings(const BtfDag *dag)
{
    g_autoptr(BtfLabelling) labelling = btf_labelling_new(dag);
    btf_labelling_complete(labelling);
    int count = 1;
    while (count <= MOST_LABELLINGS && btf_labelling_next(labelling))
        count++;
    return count >= FEWEST_LABELLINGS && count <= MOST_LABELLINGS;
}

static bool is_worth_asking(const BtfQuestion *question)
{
    BtfScriptResult result;
    btf_script_run(question->script, &result);
    int splits = result.splits, borrows = result.borrows, merges = result.merges;
    btf_script_result_clear(&result);
    switch (question->kind) {
    case BTF_ASK_DELETE:
        return borrows > 0 && merges > 0;
    case BTF_ASK_INSERT_AND_DELETE:
        return splits > 0 && borrows + merges > 0;
    case BTF_ASK_LABELLINGS:
        return question->dag->n1 >= 2 && has_a_handful_of_labellings(question->dag);
    default:
        return splits >= 2;
    }
}

/* What two questions share if they are the same but for the names of their keys. The paper's
   questions show no keys, and G no order of its vertices either. */
static char *essence_of(const BtfQuestion *question)
{
    GString *essence = g_string_new(NULL);
    if (btf_question_is_on_the_paper(question->kind)) {
        g_autoptr(BtfHistoric) first = btf_labelling_first_historic(question->dag);
        g_autofree int *leaves = btf_history_from_historic(first);
        for (int i = 0; i < first->n; i++)
            g_string_append_printf(essence, "leaf %d ", leaves[i]);
        return g_string_free(essence, FALSE);
    }
    const BtfScript *script = question->script;
    for (int i = 0; i < script->start.count; i++)
        g_string_append_printf(essence, "%d ", script->start.levels[i]);
    for (int i = 0; i < BTF_LEN(script->operations); i++)
        g_string_append_printf(essence, "%s %d ", btf_verbs[BTF_OPERATION(script, i).verb],
                               BTF_OPERATION(script, i).key);
    return g_string_free(essence, FALSE);
}

/* Adds its essence to those that are `asked`. */
static BtfQuestion *new_question(BtfQuestionKind kind, BtfTreeRules rules, GHashTable *asked,
                                 BtfRandom *random)
{
    for (;;) {
        Plan plan = plan_of(kind, rules.order, random);
        BtfQuestion *question = g_new(BtfQuestion, 1);
        *question = (BtfQuestion){.kind = kind, .script = random_script(rules, plan, random)};
        if (btf_question_is_on_the_paper(kind))
            add_objects_of_the_paper(question);
        else
            question->names = random_names(plan.given + plan.inserted, random);
        if (is_worth_asking(question) && g_hash_table_add(asked, essence_of(question)))
            return question;
        free_question(question);
    }
}

GPtrArray *btf_questions_new(BtfTreeRules rules, int count, uint64_t seed)
{
    static const BtfQuestionKind ordinary[] = {BTF_ASK_INSERT, BTF_ASK_DELETE,
                                               BTF_ASK_BUILD,  BTF_ASK_INSERT_AND_DELETE,
                                               BTF_ASK_DELETE, BTF_ASK_INSERT};
    int on_the_paper = rules.variant == BTF_BOTTOM_UP ? MIN(count / 3, MOST_PAPER_QUESTIONS) : 0;
    int wanted[BTF_ASK_LABELLINGS + 1] = {0};
    for (int i = 0; i < count - on_the_paper; i++)
        wanted[ordinary[i % BTF_COUNT(ordinary)]]++;
    for (int i = 0; i < on_the_paper; i++)
        wanted[BTF_ASK_HISTORIC + i % PAPER_KINDS]++;

    BtfRandom random = {seed};
    g_autoptr(GHashTable) asked = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    GPtrArray *questions = g_ptr_array_new_with_free_func(free_question);
    for (BtfQuestionKind kind = 0; kind <= BTF_ASK_LABELLINGS; kind++)
        for (int i = 0; i < wanted[kind]; i++)
            g_ptr_array_add(questions, new_question(kind, rules, asked, &random));
    return questions;
}

/* Over many seeds, no sheet asks the same thing twice. */
#include "figures/questions.h"
#include "../support/support.h"

static bool have_same_graph(const BtfDag *a, const BtfDag *b)
{
    return a->black->n == b->black->n && a->n1 == b->n1 &&
           memcmp(a->black->vertex, b->black->vertex, (size_t)a->black->n * sizeof(BtfVertex)) ==
               0 &&
           memcmp(a->path, b->path, (size_t)a->n1 * sizeof(int)) == 0;
}

/* Keys are ranks, so this holds whatever their names. */
static bool have_same_script(const BtfScript *a, const BtfScript *b)
{
    if (a->start.count != b->start.count || a->operations->len != b->operations->len)
        return false;
    for (int i = 0; i < a->start.count; i++)
        if (a->start.levels[i] != b->start.levels[i])
            return false;
    return memcmp(a->operations->data, b->operations->data,
                  a->operations->len * sizeof(BtfOperation)) == 0;
}

static void assert_all_differ(const GPtrArray *questions)
{
    for (int i = 0; i < BTF_LEN(questions); i++) {
        for (int j = 0; j < i; j++) {
            const BtfQuestion *a = questions->pdata[i], *b = questions->pdata[j];
            assert_false(have_same_script(a->script, b->script));
            assert_false(a->dag && b->dag && have_same_graph(a->dag, b->dag));
        }
    }
}

TEST(no_question_comes_twice)
{
    for (int seed = 0; seed < rounds(200); seed++) {
        int order = seed % 2 ? 3 : 3 + seed / 2 % (BTF_MOST_EXERCISE_ORDER - 2);
        BtfTreeRules rules = {.order = order, .kept_left = (order - 1) / 2};
        g_autoptr(GPtrArray) questions =
            btf_questions_new(rules, BTF_MOST_QUESTIONS, (uint64_t)seed);
        assert_int_equal(questions->len, BTF_MOST_QUESTIONS);
        assert_all_differ(questions);
    }
}

RUN_TESTS(CASE(no_question_comes_twice))

#include "core/step3.h"

enum { SMALL, PIVOT, LARGE };

static void add_choice(BtfStep3 *step3, BtfSpan range, BtfSlot end, int **letters)
{
    BtfOrder order = step3->historic->order;
    bool leaf = range.pivot == BTF_NONE;
    int length = leaf ? range.count : order.order, left = order.kept[BTF_LEFT];
    step3->choices[step3->count++] = (BtfChoice){range, end, length, *letters};
    for (int i = 0; i < length; i++)
        *(*letters)++ = leaf ? i : (i >= left) + (i > left);
}

BtfStep3 *btf_step3_new(const BtfHistoric *historic)
{
    int n = historic->n;
    BtfStep3 *step3 = g_new(BtfStep3, 1);
    *step3 = (BtfStep3){historic, 0, BTF_NEW(BtfChoice, n), BTF_NEW(int, 3 * n)};
    g_autofree BtfSpan *span = btf_historic_spans(historic);
    int *letters = step3->letters;
    for (int v = 0; v < n; v++) {
        const int *child = historic->vertex[v].child;
        bool branching = btf_historic_is_branching(historic, v);
        if (branching || child[BTF_LEFT] == BTF_NONE)
            add_choice(step3, span[v], (BtfSlot){v, BTF_LEFT}, &letters);
        for (BtfSide side = BTF_LEFT; branching && side <= BTF_RIGHT; side++) {
            BtfSpan half = {side == BTF_LEFT ? span[v].first : span[v].pivot + 1,
                            historic->order.kept[side], BTF_NONE};
            if (child[side] == BTF_NONE)
                add_choice(step3, half, (BtfSlot){v, side}, &letters);
        }
    }
    return step3;
}

void btf_step3_free(BtfStep3 *step3)
{
    g_free(step3->choices);
    g_free(step3->letters);
    g_free(step3);
}

static void swap(int *a, int *b)
{
    int kept = *a;
    *a = *b;
    *b = kept;
}

/* The next arrangement in lexicographic order. After the last: false, and the first again. */
static bool next_word(int *word, int length)
{
    int i = length - 2;
    while (i >= 0 && word[i] >= word[i + 1])
        i--;
    if (i >= 0) {
        int j = length - 1;
        while (word[j] <= word[i])
            j--;
        swap(&word[i], &word[j]);
    }
    for (int a = i + 1, b = length - 1; a < b; a++, b--)
        swap(&word[a], &word[b]);
    return i >= 0;
}

bool btf_step3_next(BtfStep3 *step3)
{
    for (int i = step3->count - 1; i >= 0; i--)
        if (next_word(step3->choices[i].word, step3->choices[i].length))
            return true;
    return false;
}

void btf_step3_shuffle(BtfStep3 *step3, BtfRandom *random)
{
    for (int i = 0; i < step3->count; i++)
        btf_random_shuffle(random, step3->choices[i].word, step3->choices[i].length);
}

int *btf_step3_permutation(const BtfStep3 *step3)
{
    /* The positions that a range has inherited wait, in order, at its start in `waiting`. */
    const BtfHistoric *historic = step3->historic;
    int *permutation = BTF_NEW(int, historic->n);
    g_autofree int *waiting = BTF_NEW(int, historic->n);
    g_autofree int *positions = BTF_NEW(int, historic->order.order);
    for (int i = 0; i < step3->count; i++) {
        const BtfChoice *choice = &step3->choices[i];
        BtfSpan range = choice->range;
        bool leaf = range.pivot == BTF_NONE;
        BTF_COPY(positions, waiting + range.first, choice->length);
        int v = choice->end.vertex;
        if (!leaf) {
            positions[choice->length - 1] = v;
            v = historic->vertex[v].parent;
        }
        for (; v != BTF_NONE && !btf_historic_is_branching(historic, v);
             v = historic->vertex[v].parent)
            positions[historic->vertex[v].held - 1] = v;

        int small = range.first, large = range.pivot + 1;
        for (int j = 0; j < choice->length; j++) {
            int letter = choice->word[j];
            if (leaf || letter == PIVOT)
                permutation[positions[j]] = leaf ? range.first + letter : range.pivot;
            else
                waiting[letter == SMALL ? small++ : large++] = positions[j];
        }
    }
    return permutation;
}

int *btf_step3_first_permutation(const BtfHistoric *historic)
{
    g_autoptr(BtfStep3) step3 = btf_step3_new(historic);
    return btf_step3_permutation(step3);
}

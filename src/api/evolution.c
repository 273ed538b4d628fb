#include "api/request.h"
#include "base/limits.h"
#include "command/subject.h"
#include "core/history.h"
#include "text/btree_text.h"
#include "text/historic_text.h"

enum { SEQUENCES = BTF_PI_IOTA + 1 };

struct btf_evolution {
    GString *tree, *historic;
    int *sequence[SEQUENCES];
    int count[SEQUENCES];
};

btf_evolution *btf_evolution_new(btf_request *request)
{
    btf_request_begin(request);
    g_autoptr(BtfSubject) subject = btf_subject_read(request->options, BTF_NEEDS_PERMUTATION,
                                                     BTF_MAX_KEYS, request->notes, &request->error);
    if (!subject)
        return NULL;
    g_autoptr(BtfOutcome) outcome = btf_history_outcome(subject->historic);
    int n = subject->n, n1 = subject->n1, count;
    btf_evolution *evolution = g_new(btf_evolution, 1);
    *evolution = (btf_evolution){
        g_string_new(NULL),
        g_string_new(NULL),
        {g_steal_pointer(&subject->permutation), btf_history_from_historic(subject->historic),
         btf_btree_leaf_sizes(subject->tree, &count),
         btf_historic_branchings(subject->historic, &count), g_steal_pointer(&outcome->pi1),
         g_steal_pointer(&outcome->pi_iota)},
        {n, n, n1 + 1, n1, n1, n1}};
    for (int which = 0; which < SEQUENCES; which++)
        for (int i = 0; which != BTF_LEAF_SIZES && i < evolution->count[which]; i++)
            evolution->sequence[which][i]++;
    btf_append_btree(evolution->tree, subject->tree, subject->keys);
    btf_append_historic(evolution->historic, subject->historic);
    btf_request_end(request);
    return evolution;
}

void btf_evolution_free(btf_evolution *evolution)
{
    if (!evolution)
        return;
    g_string_free(evolution->tree, TRUE);
    g_string_free(evolution->historic, TRUE);
    for (int which = 0; which < SEQUENCES; which++)
        g_free(evolution->sequence[which]);
    g_free(evolution);
}

const char *btf_evolution_tree(const btf_evolution *evolution)
{
    return evolution->tree->str;
}

const char *btf_evolution_historic(const btf_evolution *evolution)
{
    return evolution->historic->str;
}

const int *btf_evolution_sequence(const btf_evolution *evolution, btf_sequence which, size_t *count)
{
    bool known = (unsigned)which < SEQUENCES;
    *count = known ? (size_t)evolution->count[which] : 0;
    return known ? evolution->sequence[which] : NULL;
}

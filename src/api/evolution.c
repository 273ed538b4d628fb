#include "api/evolution.h"

#include "api/request.h"
#include "base/limits.h"
#include "command/subject.h"
#include "core/history.h"
#include "text/btree_text.h"
#include "text/historic_text.h"

/* Takes `values` over. */
static BtfSequence counted_from_one(int *values, int count)
{
    for (int i = 0; i < count; i++)
        values[i]++;
    return (BtfSequence){.values = values, .count = count};
}

/* Takes the subject's permutation. */
static void fill_sequences(BtfSequence *sequences, BtfSubject *subject)
{
    g_autoptr(BtfOutcome) outcome = btf_history_outcome(subject->historic);
    int leaves, branchings;
    int *sizes = btf_btree_leaf_sizes(subject->tree, &leaves);
    int *steps = btf_historic_branchings(subject->historic, &branchings);
    sequences[BTF_PERMUTATION] =
        counted_from_one(g_steal_pointer(&subject->permutation), subject->n);
    sequences[BTF_LEAVES] =
        counted_from_one(btf_history_from_historic(subject->historic), subject->n);
    sequences[BTF_LEAF_SIZES] = (BtfSequence){.values = sizes, .count = leaves};
    sequences[BTF_BRANCHINGS] = counted_from_one(steps, branchings);
    sequences[BTF_PI1] = counted_from_one(g_steal_pointer(&outcome->pi1), outcome->n1);
    sequences[BTF_PI_IOTA] = counted_from_one(g_steal_pointer(&outcome->pi_iota), outcome->n1);
}

btf_evolution *btf_evolution_new(btf_request *request)
{
    btf_request_begin(request);
    g_autoptr(BtfSubject) subject = btf_subject_read(request->options, BTF_NEEDS_PERMUTATION,
                                                     BTF_MAX_KEYS, request->notes, &request->error);
    if (!subject)
        return NULL;
    btf_evolution *evolution = g_new0(btf_evolution, 1);
    fill_sequences(evolution->sequences, subject);
    evolution->tree_text = g_string_new(NULL);
    btf_append_btree(evolution->tree_text, subject->tree, NULL, subject->keys);
    evolution->historic_text = g_string_new(NULL);
    btf_append_historic(evolution->historic_text, subject->historic);
    evolution->historic = g_steal_pointer(&subject->historic);
    btf_request_check(request, &evolution->rejection);
    btf_request_end(request);
    return evolution;
}

void btf_evolution_free(btf_evolution *evolution)
{
    if (!evolution)
        return;
    g_string_free(evolution->tree_text, TRUE);
    g_string_free(evolution->historic_text, TRUE);
    for (int which = 0; which < BTF_SEQUENCES; which++)
        g_free(evolution->sequences[which].values);
    btf_historic_free(evolution->historic);
    g_clear_error(&evolution->rejection);
    g_free(evolution);
}

const char *btf_evolution_tree(const btf_evolution *evolution)
{
    return evolution ? evolution->tree_text->str : "";
}

const char *btf_evolution_historic(const btf_evolution *evolution)
{
    return evolution ? evolution->historic_text->str : "";
}

const int *btf_evolution_sequence(const btf_evolution *evolution, btf_sequence which, size_t *count)
{
    bool known = evolution && (unsigned)which < BTF_SEQUENCES;
    if (count)
        *count = known ? (size_t)evolution->sequences[which].count : 0;
    return known ? evolution->sequences[which].values : NULL;
}

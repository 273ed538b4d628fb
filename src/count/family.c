#include "count/family.h"

#include "base/limits.h"
#include "core/history.h"
#include "core/reach.h"
#include "count/histories.h"
#include "count/labellings.h"
#include "count/sampler.h"

BtfFamily btf_family_of_labellings(const BtfDag *dag, BtfBudget budget)
{
    BtfFamily family = btf_family_of_length(dag->black->order, dag->black->n, budget);
    family.dag = dag;
    return family;
}

BtfFamily btf_family_of_tree(const BtfBtree *tree, BtfBudget budget)
{
    BtfFamily family = btf_family_of_length(tree->order, tree->n, budget);
    family.tree = tree;
    return family;
}

BtfFamily btf_family_of_length(BtfOrder order, int n, BtfBudget budget)
{
    return (BtfFamily){.order = order, .n = n, .weight = BTF_BY_HISTORIES, .budget = budget};
}

bool btf_family_count(mpz_t count, const BtfFamily *family, GError **error)
{
    if (family->dag)
        return btf_labellings_count(count, family->dag, family->budget, error);
    if (family->tree && !btf_reach_check(family->tree, NULL)) {
        mpz_set_ui(count, 0);
        return true;
    }
    if (family->tree) {
        g_autoptr(BtfAncestry) ancestry = btf_ancestry_new(family->tree, family->budget, error);
        if (ancestry)
            mpz_set(count, btf_ancestry_count(ancestry, family->weight));
        return ancestry != NULL;
    }
    g_autoptr(BtfIntegers) counts =
        btf_histories_counts(family->order, family->n, family->budget, error);
    if (counts)
        mpz_set(count, counts->at[family->n]);
    return counts != NULL;
}

BtfLabelling *btf_labelling_of(const BtfDag *dag, const BtfHistoric *historic)
{
    BtfLabelling *labelling = btf_labelling_new(dag);
    g_autofree int *vertex = btf_historic_preorder(historic);
    for (int label = 0; label < historic->n; label++)
        btf_labelling_place(labelling, vertex[label]);
    return labelling;
}

typedef struct {
    const BtfBtree *tree;
    BtfHistoryVisitor *visit;
    void *data;
} Listing;

/* Takes `historic` over. */
static bool hand_over(const Listing *listing, BtfHistoric *historic)
{
    g_autoptr(BtfHistoric) owned = historic;
    return listing->visit(owned, listing->data);
}

static bool list_labellings(const Listing *listing, const BtfDag *dag, const BtfHistoric *start)
{
    g_autoptr(BtfLabelling) labelling =
        start ? btf_labelling_of(dag, start) : btf_labelling_new(dag);
    btf_labelling_complete(labelling);
    do {
        if (!hand_over(listing, btf_labelling_historic(labelling)))
            return false;
    } while (btf_labelling_next(labelling));
    return true;
}

static bool list_for_pi1(const int *pi1, void *data)
{
    const Listing *listing = data;
    g_autoptr(BtfDag) dag = btf_dag_new(listing->tree, pi1);
    return list_labellings(listing, dag, NULL);
}

bool btf_family_list(const BtfFamily *family, const BtfHistoric *start, BtfHistoryVisitor *visit,
                     void *data, GError **error)
{
    Listing listing = {family->tree, visit, data};
    if (family->dag) {
        list_labellings(&listing, family->dag, start);
    } else if (family->tree) {
        if (family->n > BTF_MAX_LISTED_TREE_KEYS)
            return btf_past_limit(error,
                                  "listing over every π⁽¹⁾ has a limit of %d keys; 'list "
                                  "labellings' lists the histories of one π⁽¹⁾",
                                  BTF_MAX_LISTED_TREE_KEYS);
        if (btf_reach_check(family->tree, NULL))
            btf_reach_each_pi1(family->tree, list_for_pi1, &listing);
    } else {
        g_autofree int *leaves = start ? btf_history_from_historic(start) : BTF_NEW(int, family->n);
        bool more = true;
        while (more)
            more = hand_over(&listing, btf_history_to_historic(family->order, leaves, family->n)) &&
                   btf_history_next(family->order, leaves, family->n);
    }
    return true;
}

static BtfHistoric *draw_labelling(const BtfDag *dag, const BtfSampler *sampler, BtfRandom *random)
{
    g_autofree int *sequence = btf_sampler_draw(sampler, random);
    return btf_historic_relabel(dag->black, sequence, dag->black->n);
}

bool btf_family_sample(const BtfFamily *family, BtfRandom *random, BtfHistoryVisitor *visit,
                       void *data, GError **error)
{
    g_autoptr(BtfSampler) sampler = NULL;
    g_autoptr(BtfAncestry) ancestry = NULL;
    g_autoptr(BtfIntegers) counts = NULL;
    if (family->dag)
        sampler = btf_sampler_new(family->dag, family->budget, error);
    else if (!family->tree)
        counts = btf_histories_counts(family->order, family->n, family->budget, error);
    else if (btf_reach_check(family->tree, error))
        ancestry = btf_ancestry_new(family->tree, family->budget, error);
    if (!sampler && !ancestry && !counts)
        return false;
    Listing listing = {NULL, visit, data};
    for (bool more = true; more;) {
        BtfHistoric *sample;
        if (sampler)
            sample = draw_labelling(family->dag, sampler, random);
        else if (ancestry)
            sample = btf_ancestry_sample(ancestry, family->weight, random);
        else
            sample = btf_histories_sample(family->order, counts, random);
        more = hand_over(&listing, sample);
    }
    return true;
}

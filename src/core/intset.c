#include "core/intset.h"

enum { MOST_TIERS = 6 };

struct BtfIntSet {
    int tiers;
    uint64_t *words[MOST_TIERS]; /* a bit is set where the word below it is not zero */
};

BtfIntSet *btf_intset_new(int most)
{
    BtfIntSet *set = g_new0(BtfIntSet, 1);
    do {
        most /= 64;
        set->words[set->tiers++] = BTF_NEW(uint64_t, most + 2);
    } while (most > 0);
    return set;
}

void btf_intset_free(BtfIntSet *set)
{
    for (int tier = 0; tier < set->tiers; tier++)
        g_free(set->words[tier]);
    g_free(set);
}

void btf_intset_add(BtfIntSet *set, int member)
{
    for (int tier = 0; tier < set->tiers; tier++, member /= 64)
        set->words[tier][member / 64] |= UINT64_C(1) << member % 64;
}

void btf_intset_remove(BtfIntSet *set, int member)
{
    for (int tier = 0; tier < set->tiers; tier++, member /= 64) {
        uint64_t *word = &set->words[tier][member / 64];
        *word &= ~(UINT64_C(1) << member % 64);
        if (*word)
            break;
    }
}

int btf_intset_floor(const BtfIntSet *set, int value)
{
    for (int tier = 0; tier < MIN(set->tiers, MOST_TIERS) && value >= 0;
         tier++, value = value / 64 - 1) {
        uint64_t below = set->words[tier][value / 64] << (63 - value % 64);
        if (!below)
            continue;
        value -= __builtin_clzll(below);
        for (int lower = tier - 1; lower >= 0; lower--)
            value = value * 64 + 63 - __builtin_clzll(set->words[lower][value]);
        return value;
    }
    return BTF_NONE;
}

int btf_intset_ceiling(const BtfIntSet *set, int value)
{
    for (int tier = 0; tier < set->tiers; tier++, value = value / 64 + 1) {
        uint64_t above = set->words[tier][value / 64] >> value % 64;
        if (!above)
            continue;
        value += __builtin_ctzll(above);
        for (int lower = tier - 1; lower >= 0; lower--)
            value = value * 64 + __builtin_ctzll(set->words[lower][value]);
        return value;
    }
    return BTF_NONE;
}

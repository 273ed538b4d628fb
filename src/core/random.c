#include "core/random.h"

uint64_t btf_random_next(BtfRandom *random)
{
    uint64_t bits = random->state += 0x9e3779b97f4a7c15U;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31);
}

int btf_random_below(BtfRandom *random, int bound)
{
    uint32_t range = (uint32_t)bound, biased = -range % range;
    uint64_t product;
    do
        product = (btf_random_next(random) >> 32) * range;
    while ((uint32_t)product < biased);
    return (int)(product >> 32);
}

void btf_random_shuffle(BtfRandom *random, int *values, int count)
{
    for (int i = count - 1; i > 0; i--) {
        int j = btf_random_below(random, i + 1), value = values[i];
        values[i] = values[j];
        values[j] = value;
    }
}

int *btf_random_permutation(BtfRandom *random, int n)
{
    int *permutation = BTF_NEW(int, n);
    for (int i = 0; i < n; i++)
        permutation[i] = i;
    btf_random_shuffle(random, permutation, n);
    return permutation;
}

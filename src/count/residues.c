/* The loops are plain enough for the compiler to use vectors. Each is compiled once for every set
   of instructions. */
#include "count/residues.h"

#define INLINE static inline __attribute__((always_inline))

/* Below the prime, the difference wraps round and is the larger. */
INLINE BtfResidue reduce(BtfResidue sum, BtfResidue prime)
{
    BtfResidue less = sum - prime;
    return less < sum ? less : sum;
}

INLINE void add(BtfResidue *restrict sum, const BtfResidue *term, size_t count, BtfResidue prime)
{
    for (size_t i = 0; i < count; i++)
        sum[i] = reduce(sum[i] + term[i], prime);
}

INLINE void subtract(BtfResidue *restrict out, const BtfResidue *from, const BtfResidue *taken,
                     size_t count, BtfResidue prime)
{
    for (size_t i = 0; i < count; i++)
        out[i] = reduce(from[i] + prime - taken[i], prime);
}

INLINE void scale(BtfResidue *restrict out, const BtfResidue *in, BtfFactors factors, size_t count,
                  BtfResidue prime)
{
    for (size_t i = 0; i < count; i++) {
        BtfResidue quotient = (BtfResidue)(((uint64_t)in[i] * factors.quotients[i]) >> 32);
        out[i] = reduce(in[i] * factors.values[i] - quotient * prime, prime);
    }
}

static const BtfResidueLoops PORTABLE = {.add = add, .subtract = subtract, .scale = scale};

const BtfResidueLoops *btf_residue_loops_portable(void)
{
    return &PORTABLE;
}

#ifdef __x86_64__

#include <immintrin.h>

#define WITH_AVX2 static __attribute__((target("avx2")))

WITH_AVX2 void add_avx2(BtfResidue *sum, const BtfResidue *term, size_t count, BtfResidue prime)
{
    add(sum, term, count, prime);
}

WITH_AVX2 void subtract_avx2(BtfResidue *out, const BtfResidue *from, const BtfResidue *taken,
                             size_t count, BtfResidue prime)
{
    subtract(out, from, taken, count, prime);
}

WITH_AVX2 inline __m256i load(const BtfResidue *from)
{
    return _mm256_loadu_si256((const __m256i *)from);
}

/* By hand, as compilers shuffle too much for the high halves of products. */
WITH_AVX2 void scale_avx2(BtfResidue *out, const BtfResidue *in, BtfFactors factors, size_t count,
                          BtfResidue prime)
{
    enum { LANES = 8, ODD_LANES = 0xAA };
    __m256i primes = _mm256_set1_epi32((int)prime);
    size_t i = 0;
    for (; i + LANES <= count; i += LANES) {
        __m256i x = load(in + i), by = load(factors.quotients + i);
        __m256i even = _mm256_srli_epi64(_mm256_mul_epu32(x, by), 32);
        __m256i odd = _mm256_mul_epu32(_mm256_srli_epi64(x, 32), _mm256_srli_epi64(by, 32));
        __m256i quotient = _mm256_blend_epi32(even, odd, ODD_LANES);
        __m256i rest = _mm256_sub_epi32(_mm256_mullo_epi32(x, load(factors.values + i)),
                                        _mm256_mullo_epi32(quotient, primes));
        _mm256_storeu_si256((__m256i *)(out + i),
                            _mm256_min_epu32(rest, _mm256_sub_epi32(rest, primes)));
    }
    scale(out + i, in + i, (BtfFactors){factors.values + i, factors.quotients + i}, count - i,
          prime);
}

const BtfResidueLoops *btf_residue_loops_best(void)
{
    static const BtfResidueLoops avx2 = {
        .add = add_avx2, .subtract = subtract_avx2, .scale = scale_avx2};
    return __builtin_cpu_supports("avx2") ? &avx2 : &PORTABLE;
}

#else

const BtfResidueLoops *btf_residue_loops_best(void)
{
    return &PORTABLE;
}

#endif
